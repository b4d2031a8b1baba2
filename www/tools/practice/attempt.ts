// A student's work on one exercise. It is kept in the session, so a reload loses none of it.

import { memo } from "../../core/engine/memo.js";
import { byRowThenColumn, type Cell, prepends, type Span } from "../../core/engine/terms.js";
import type { Host, Overlay } from "../../core/screen/tool.js";
import type { Spot } from "../../core/timeline/inquiry.js";
import type { ToolEvents } from "../events.js";
import { answerWith } from "./actions.js";
import { type Answer, answerOf, askedIn } from "./answers.js";
import { seedOf } from "./exercise.js";
import { decidingLines, questionOf } from "./feedback.js";
import {
  allLines,
  blockLines,
  type Exercise,
  faultyLines,
  hasCell,
  isOnLines,
  mark,
  transferLine,
  type Verdict,
} from "./marking.js";
import { drawMarks } from "./marks.js";

declare module "../../core/screen/events.js" {
  interface AllScoresEvents extends ToolEvents {}
}

const UNBEGUN: Answer = { marks: [] };

export class Attempt {
  /** How many mistakes the student has gone past, once the answer is shown. */
  #mistakesRead = 0;

  constructor(
    private readonly host: Host,
    readonly asked: Exercise,
  ) {}

  /** An answer that was shown by a release that asked for no transfer keeps its marking. */
  get exercise(): Exercise {
    const { asked, answer } = this;
    const hasTransfer = asked.scene.structure === "KJ" && asked.question === "pivots";
    const asksTransfer = hasTransfer && (!answer.revealed || answer.withTransfer);
    return asksTransfer ? memo(asked, "with transfer", () => ({ ...asked, asksTransfer })) : asked;
  }

  get seed(): number | undefined {
    return seedOf(this.host, this.asked.scene);
  }

  get blocks(): Span[] {
    const { exercise } = this;
    return memo(exercise, "blocks", () => blockLines(exercise));
  }

  get answer(): Answer {
    return answerOf(this.host.shown) ?? UNBEGUN;
  }

  /** The lines of the current block, if the student works block by block. */
  get block(): Span | undefined {
    return this.blocks[this.answer.block ?? -1];
  }

  /** The marking of the current block, or else of the whole answer. */
  get verdict(): Verdict {
    return mark(this.exercise, this.answer.marks, this.block ?? allLines(this.exercise));
  }

  get overlay(): Overlay {
    // The pictures are redrawn whenever this is a new object.
    return memo(this, JSON.stringify(this.answer), () => this.#makeOverlay());
  }

  /** The one line that a hint or an explanation is about, and its place among the mistakes. */
  get mistake(): { line: number; number: number; count: number } | undefined {
    const { hinted = [], revealed } = this.answer;
    const lines = revealed ? faultyLines(this.exercise, this.verdict) : hinted;
    const index = revealed ? this.#mistakesRead % lines.length : 0;
    const line = lines[index];
    return line === undefined ? undefined : { line, number: index + 1, count: lines.length };
  }

  /** The lines that decide the mistake in hand, or else the current block. A played scan has
   * none. */
  get spots(): Spot[] {
    const { exercise, mistake, block } = this;
    const lines = mistake ? decidingLines(exercise, mistake.line) : block;
    if (!lines || this.host.shown.position) return [];
    const [, last] = allLines(this.asked);
    return [
      {
        byRows: prepends(exercise.scan.step),
        lines: [Math.min(lines[0], last), Math.min(lines[1], last)],
      },
    ];
  }

  /** Checks the answer. A mistake gets a hint, and the answer if it is still there at the next
   * check. */
  check(): void {
    const { marks, block, hinted } = this.answer;
    const faulty = faultyLines(this.exercise, this.verdict);
    const isWhole = !this.block;
    if (!isWhole && !faulty.length) this.nextBlock();
    else if (faulty.length && !faulty.includes(hinted?.[0] ?? -1))
      this.#keep({ marks, block, hinted: faulty });
    else this.#keep({ marks, block, revealed: true });
    if (isWhole) this.#announce();
  }

  /** Showing the answer marks what is there now, so the host hears of that too. */
  reveal(): void {
    const { marks, block } = this.answer;
    this.#keep({ marks, block, revealed: true });
    if (!this.block) this.#announce();
  }

  nextMistake(): void {
    this.#mistakesRead++;
    this.host.redraw();
  }

  retry(): void {
    const { marks, block } = this.answer;
    this.#keep({ marks, block });
  }

  /** Says that this row's pivot passes into the other matrix, or with 0 that none does. */
  chooseTransfer(row: number): void {
    const column = transferLine(this.exercise) ?? 0;
    const others = this.answer.marks.filter(([, own]) => own !== column);
    this.#store({ ...this.answer, marks: row ? [...others, [row, column]] : others });
  }

  startBlocks(): void {
    this.#keep({ marks: this.answer.marks, block: 0 });
  }

  nextBlock(): void {
    const { marks, block = 0 } = this.answer;
    const isLast = block + 1 >= this.blocks.length;
    this.#keep(isLast ? { marks, revealed: true } : { marks, block: block + 1 });
    if (isLast) this.#announce();
  }

  #keep(answer: Answer): void {
    this.#mistakesRead = 0;
    this.#store(answer);
    this.host.pick(undefined);
  }

  #store(given: Answer): void {
    const answer: Answer = { ...given, withTransfer: this.exercise.asksTransfer || undefined };
    this.host.dispatch(answerWith({ ...askedIn(this.host.shown), answer }));
  }

  #announce(): void {
    const { verdict, exercise } = this;
    const correct = !faultyLines(exercise, verdict).length;
    this.host.emit("answer", { question: exercise.question, correct, ...verdict });
  }

  #makeOverlay(): Overlay {
    const { exercise, answer, block } = this;
    const { marks, revealed } = answer;
    // The blocks before the current one have been marked.
    const marked = block
      ? this.blocks.slice(0, (answer.block ?? 0) + Number(!!revealed))
      : revealed
        ? [allLines(exercise)]
        : [];
    const verdicts = marked.map((lines) => mark(exercise, marks, lines));
    const all = (kind: keyof Verdict): Cell[] => verdicts.flatMap((verdict) => verdict[kind]);
    const isOpen = (cell: Cell): boolean =>
      !marked.some((lines) => isOnLines(exercise, cell, lines));
    const toggle = (cell: Cell): void => {
      const others = marks.filter((other) => byRowThenColumn(other, cell));
      if (isOpen(cell) && this.host.withheld)
        this.#store({ ...answer, marks: hasCell(marks, cell) ? others : [...others, cell] });
    };
    const drawn = {
      guess: marks.filter(isOpen),
      right: all("right"),
      wrong: all("wrong"),
      missed: all("missed"),
    };
    const { seed } = this;
    return {
      matrix: exercise.scan.recording.matrix,
      describedBy: "question",
      caption: questionOf(exercise).join(" ") + (seed === undefined ? "" : ` (Seed ${seed})`),
      name: [this.host.withheld ? "exercise" : "answer", seed ?? []].flat().join("-"),
      draw: (plot) => drawMarks(plot, drawn),
      press: toggle,
    };
  }
}
