// The question, the feedback and the buttons.

import { html, nothing } from "lit-html";
import { button, type Markup, prose, when } from "../../screen/parts/controls.js";
import type { Frame } from "../../timeline/frame.js";
import type { Pick } from "../../timeline/session.js";
import { counted, MATRIX_NAMES, signed } from "../../words/names.js";
import { wordsFor } from "../../words/scan-words.js";
import type { Attempt } from "./attempt.js";
import { explanation, hint, rule } from "./feedback.js";
import { faultyLines, hasCell, mark } from "./marking.js";

/** This gives up its room to the feedback. */
const HOW_TO_MARK = "Click or tap a cell, or use the arrow keys and Enter.";

export function question({ exercise: { scan, question }, answer }: Attempt): Markup {
  const { action, line, byRows, isK } = wordsFor(scan);
  const [gaining, not] = ["that gains 1", "that gains nothing"];
  const ofRow = isK ? `its first cell ${gaining}` : `the cell ${not} just right of one that does`;
  const ofColumn = isK
    ? `the cell ${not} just below one that does`
    : `the cell ${gaining} just below one that does not`;
  const target =
    question === "steps"
      ? `${line}’s step index: ${byRows ? ofRow : ofColumn}`
      : "cell that will hold a pivot afterwards, moved or not";
  return html`
      <p>
        <b>${prose(action)}.</b>
        On the picture of ${MATRIX_NAMES[scan.recording.matrix]}, mark each ${target}.
        <small>Some ${line}s have none. ${answer.hinted || answer.revealed ? "" : HOW_TO_MARK}</small>
      </p>
  `;
}

function result({ exercise, verdict, mistake }: Attempt): Markup {
  const { right, wrong, missed } = verdict;
  const found = `You found ${right.length === 1 ? "it" : `all ${right.length}`}.`;
  if (!mistake) {
    return html`
      <p>
        <b class="correct">Correct.</b>
        ${right.length ? found : `There are none. ${rule(exercise)}`}
      </p>
    `;
  }
  const { line, number, count } = mistake;
  return html`
    <p>
      <b class="incorrect">Not quite.</b>
      ${right.length} right (solid), ${wrong.length} wrong (crossed), ${missed.length} missed
      (dashed).
    </p>
    <p class="mistake">${explanation(exercise, line)} ${count > 1 ? html`<small>${number} of ${count}</small>` : ""}</p>
  `;
}

function hints({ exercise, mistake }: Attempt): Markup {
  return html`
    <p class="mistake"><b class="incorrect">Not yet.</b> ${mistake && hint(exercise, mistake.line)}</p>
    <p><small>${rule(exercise)}</small></p>
  `;
}

function blockNote({ answer, block, blocks, exercise }: Attempt): Markup {
  if (!block) return nothing;
  const done = answer.block ?? 0;
  const last = blocks[done - 1];
  const wasRight = last && !faultyLines(exercise, mark(exercise, answer.marks, last)).length;
  const lines = wordsFor(exercise.scan).span(...block);
  return html`
    <p>
      ${when(wasRight, () => html`<b class="correct">Block ${done} is right.</b>`)}
      <b>Block ${done + 1} of ${blocks.length}</b> decides ${lines}.
      Mark any cells that belong there.
    </p>
  `;
}

/** Tells a keyboard user where the cursor is. */
function cursorNote(frame: Frame, { answer: { marks } }: Attempt, pick?: Pick): string {
  const total = `${counted(marks.length, "cell")} marked.`;
  if (!pick) return total;
  const { matrix, i, j } = pick;
  const pivot = frame.pivots(matrix).has(i, j) ? ", a pivot" : "";
  const marked = hasCell(marks, [i, j]) ? ", marked" : "";
  return `${total} At (${frame.named(matrix, [i, j]).map(signed).join(", ")})${pivot}${marked}.`;
}

export function feedback(frame: Frame, attempt: Attempt, pick?: Pick): Markup {
  const { hinted, revealed } = attempt.answer;
  return html`
    <div role="status">
      ${blockNote(attempt)}
      ${when(hinted, () => hints(attempt))}
      ${revealed ? result(attempt) : html`<small>${cursorNote(frame, attempt, pick)}</small>`}
    </div>
  `;
}

type Action = [label: string, act: () => void];

/** The first button keeps its place, and so the focus, whatever it says. */
export function actions(attempt: Attempt, another?: () => void): Markup {
  const { block, blocks, exercise, verdict } = attempt;
  const { hinted, revealed } = attempt.answer;
  const mayStartBlocks = !block && !revealed && blocks.length > 1;
  const isSolved = revealed && !block && !faultyLines(exercise, verdict).length;
  const own: Action = revealed
    ? ["Try again", () => attempt.retry()]
    : [block ? "Check this block" : "Check", () => attempt.check()];
  const next: Action | undefined = another && ["Another exercise", another];
  const [[label, act], last] = isSolved && next ? [next, own] : [own, next];
  // The feedback comes above the button, and could push both out of sight.
  const press = ({ target }: Event): void => {
    act();
    requestAnimationFrame(() => (target as Element).scrollIntoView({ block: "nearest" }));
  };
  return html`
    <button class="primary" @click=${press}>${label}</button>
    ${when(hinted, () => button("Show the answer", () => attempt.reveal()))}
    ${when(revealed && (attempt.mistake?.count ?? 0) > 1, () => button("Next mistake", () => attempt.nextMistake()))}
    ${when(block && revealed, () => button("Go on", () => attempt.nextBlock()))}
    ${when(mayStartBlocks, () => button("Block by block", () => attempt.startBlocks()))}
    ${last ? button(...last) : nothing}
  `;
}
