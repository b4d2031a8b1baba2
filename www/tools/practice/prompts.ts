// The question, the feedback and the buttons.

import { html, nothing } from "lit-html";
import { at } from "../../core/engine/at.js";
import { byRowThenColumn, SIDES_OF } from "../../core/engine/terms.js";
import { reveal } from "../../core/screen/focus.js";
import { button, type Markup, prose, select, when } from "../../core/screen/parts/controls.js";
import type { Frame } from "../../core/timeline/frame.js";
import type { PickedCell } from "../../core/timeline/session.js";
import { range } from "../../core/views/numbers.js";
import { cellName } from "../../core/words/answers.js";
import { capitalised, counted, quoted } from "../../core/words/names.js";
import { wordsFor } from "../../core/words/scan-words.js";
import type { Attempt } from "./attempt.js";
import { explanation, hint, otherMatrix, questionOf, rule } from "./feedback.js";
import { type Exercise, faultyLines, hasCell, mark, transferLine } from "./marking.js";

/** How to answer. It makes way for the feedback once there is some. */
const HOW_TO_MARK = "Click or tap a cell, or use the arrow keys and Enter.";

/** The red rows and the pivots, for a reader who cannot see them. */
function inWords(frame: Frame, { scan }: Exercise): string {
  const { line, byRows, matches } = wordsFor(scan);
  const { matrix } = scan.recording;
  const red = range(1, scan.before.length(SIDES_OF[matrix][byRows ? 0 : 1])).filter(matches);
  const pivots = frame.pivots(matrix).within().sort(byRowThenColumn);
  const names = pivots.map(([i, j]) => `(${cellName(frame, { matrix, i, j })})`);
  return `Red ${line}s: ${red.join(", ") || "none"}. Pivots: ${names.join(", ") || "none"}.`;
}

/** The question. It describes the picture that takes the answer, so it is read out with the
 * focus. */
export function question(frame: Frame, { exercise, answer }: Attempt): Markup {
  const [step, task, caveat] = questionOf(exercise);
  return html`
      <p id="question">
        <b>${prose(step)}</b> ${task}
        <small>${caveat} <span class="unprinted">${answer.hinted || answer.revealed ? "" : HOW_TO_MARK}</span></small>
        <span class="spoken unprinted">${inWords(frame, exercise)}</span>
      </p>
  `;
}

/** The menu for the pivot that passes between K and J, as that one has no cell to be marked in. */
export function transferChoice({ scene }: Frame, attempt: Attempt): Markup {
  const { exercise, answer } = attempt;
  const column = transferLine(exercise);
  if (!column || answer.revealed) return nothing;
  const pivots = scene.pivots(exercise.scan.recording.matrix, 0).within().sort(byRowThenColumn);
  const choices = pivots.map(([row, own]) => [row, `(${row}, ${own})`] as const);
  const [chosen = 0] = answer.marks.find(([, own]) => own === column) ?? [];
  const label = `Passes into ${otherMatrix(exercise.scan)}`;
  const menu = select(label, [[0, "no pivot"], ...choices], chosen, (row) =>
    attempt.chooseTransfer(row),
  );
  return html`<div class="row">${menu}</div>`;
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
    <p><small>${rule(exercise)} <b>If this is still wrong, the next Check shows the answer.</b></small></p>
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

/** A cell's two symbols, and whether its row or column is red. */
function cellInWords(frame: Frame, { scan }: Exercise, { matrix, i, j }: PickedCell): string {
  const { line, byRows, matches } = wordsFor(scan);
  const cell = frame.named(matrix, [i, j]);
  const symbols = SIDES_OF[matrix].flatMap((side, axis) => {
    const index = at(cell, axis);
    return index > 0
      ? `${axis ? "column" : "row"} ${quoted(frame.scene.after.symbolAt(side, axis ? j : i))}`
      : [];
  });
  const index = at(cell, byRows ? 0 : 1);
  return capitalised(
    `${[...symbols, `the ${line} is ${index > 0 && matches(index) ? "" : "not "}red`].join(", ")}.`,
  );
}

/** Tells a keyboard user where the cursor is. */
function cursorNote(
  frame: Frame,
  { exercise, answer: { marks } }: Attempt,
  pick?: PickedCell,
): Markup {
  const total = `${counted(marks.length, "cell")} marked.`;
  if (!pick) return html`<small class="unprinted">${total}</small>`;
  const pivot = frame.pivots(pick.matrix).has(pick.i, pick.j) ? ", a pivot" : "";
  const marked = hasCell(marks, [pick.i, pick.j]) ? ", marked" : "";
  return html`
    <small class="unprinted">
      ${total} At (${cellName(frame, pick)})${pivot}${marked}.
      <span class="spoken">${cellInWords(frame, exercise, pick)}</span>
    </small>
  `;
}

export function feedback(frame: Frame, attempt: Attempt, pick?: PickedCell): Markup {
  const { hinted, revealed } = attempt.answer;
  return html`
    <div role="status">
      ${blockNote(attempt)}
      ${when(hinted, () => hints(attempt))}
      ${revealed ? result(attempt) : cursorNote(frame, attempt, pick)}
    </div>
  `;
}

type Offer = [label: string, act: () => void];

/** The exercise's buttons. The first keeps its place, and so the focus, whatever it says. */
export function actions(attempt: Attempt, another?: () => void): Markup {
  const { block, blocks, exercise, verdict } = attempt;
  const { hinted, revealed } = attempt.answer;
  const mayStartBlocks = !block && !revealed && blocks.length > 1;
  const isSolved = revealed && !block && !faultyLines(exercise, verdict).length;
  const own: Offer = revealed
    ? ["Try again", () => attempt.retry()]
    : [block ? "Check this block" : "Check", () => attempt.check()];
  const next: Offer | undefined = another && ["Another exercise", another];
  const [[label, act], last] = isSolved && next ? [next, own] : [own, next];
  // The feedback comes above the button, and could push both out of sight.
  const press = ({ target }: Event): void => {
    act();
    requestAnimationFrame(() => reveal(target as HTMLElement));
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
