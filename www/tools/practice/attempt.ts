// A student's work on one exercise. It is kept in the session, so a reload loses none of it.

import { memo } from "../../engine/memo.js";
import { byRowThenColumn, type Cell, prepends, type Span } from "../../engine/terms.js";
import type { Host, Quiz } from "../../screen/tool.js";
import type { Spot } from "../../timeline/inquiry.js";
import type { Answer } from "../../timeline/session.js";
import { decidingLines } from "./feedback.js";
import {
  allLines,
  blockLines,
  type Exercise,
  faultyLines,
  hasCell,
  isOnLines,
  mark,
  type Verdict,
} from "./marking.js";

const UNBEGUN: Answer = { marks: [] };

export class Attempt {
  readonly blocks: Span[];

  constructor(
    private readonly host: Host,
    readonly exercise: Exercise,
  ) {
    this.blocks = blockLines(exercise);
  }

  get answer(): Answer {
    return this.host.shown.answer ?? UNBEGUN;
  }

  /** The lines of the current block, if the student works block by block. */
  get block(): Span | undefined {
    return this.blocks[this.answer.block ?? -1];
  }

  /** The marking of the current block, or else of the whole answer. */
  get verdict(): Verdict {
    return mark(this.exercise, this.answer.marks, this.block ?? allLines(this.exercise));
  }

  get quiz(): Quiz {
    // The pictures are redrawn whenever this is a new object.
    return memo(this, JSON.stringify(this.answer), () => this.#makeQuiz());
  }

  /** The lines that a hint is about, or else the current block. */
  get spots(): Spot[] {
    const { exercise, answer, block } = this;
    const lit =
      answer.hinted?.map((line) => decidingLines(exercise, line)) ?? (block ? [block] : []);
    return lit.map((lines) => ({ byRows: prepends(exercise.scan.step), lines }));
  }

  /** A first miss gets a hint, and a second the answer. */
  check(): void {
    const { marks, block, hinted } = this.answer;
    const faulty = faultyLines(this.exercise, this.verdict);
    const isWhole = !this.block;
    if (!isWhole && !faulty.length) this.nextBlock();
    else if (faulty.length && !hinted) this.#keep({ marks, block, hinted: faulty });
    else this.reveal();
    if (isWhole) this.#announce();
  }

  reveal(): void {
    const { marks, block } = this.answer;
    this.#keep({ marks, block, revealed: true });
  }

  retry(): void {
    const { marks, block } = this.answer;
    this.host.timeline.seek(0);
    this.#keep({ marks, block });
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
    this.host.timeline.adjust({ answer });
    this.host.pick(undefined);
  }

  #announce(): void {
    const { verdict, exercise } = this;
    const correct = !faultyLines(exercise, verdict).length;
    this.host.emit("answer", { question: exercise.question, correct, ...verdict });
  }

  #makeQuiz(): Quiz {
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
      if (isOpen(cell))
        this.host.timeline.adjust({
          answer: { ...answer, marks: hasCell(marks, cell) ? others : [...others, cell] },
        });
    };
    return {
      matrix: exercise.scan.recording.matrix,
      marks: {
        guess: marks.filter(isOpen),
        right: all("right"),
        wrong: all("wrong"),
        missed: all("missed"),
      },
      withheld: !revealed || !!block,
      toggle,
    };
  }
}
