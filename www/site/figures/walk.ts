// The whole walk up a new strip, which visits every lane. The element shows only the block scan, so
// the lesson works this out for itself.

import { below, comb, type Meeting, rightOf } from "./strand-drawing.js";

/** Where a strand leaves the old part: by a lane on the right, or under a letter of A at the bottom.
 * Both count from 1, so each is the column of the strand's pivot in that matrix. */
export interface Exit {
  matrix: "K" | "J";
  column: number;
}

/** Strands are numbered as `comb` numbers them, and lanes count from 0. */
export class Walk {
  readonly lanes: number[];
  /** The old part, moved right to leave room for the strip. */
  readonly old: Meeting[];
  /** The strands in the order of their ends: down the right side, and then leftward along the
   * bottom. The strip's own strand is the last. */
  readonly ends: number[];
  /** The strip's cells from the bottom up. The strand that is held afterwards is each one's `top`. */
  readonly strip: Meeting[];

  constructor(
    /** The matrix whose strands are being watched. */
    readonly matrix: Exit["matrix"],
    readonly a: string,
    readonly b: string,
    readonly added: string,
  ) {
    this.lanes = [...b].map((_, lane) => lane);
    this.old = comb(a, b).map((meeting) => ({ ...meeting, letter: meeting.letter + 1 }));
    const onRight = this.old.filter(({ letter }) => letter === a.length).map(rightOf);
    const atBottom = this.old.filter(({ lane }) => lane + 1 === b.length).map(below);
    this.ends = [...onRight, ...atBottom.reverse(), this.ownStrand];
    this.strip = this.#walkUp();
  }

  get ownStrand(): number {
    return this.a.length + this.b.length;
  }

  /** The strand that enters the old part by a lane. */
  strandOf(lane: number): number {
    return this.b.length - 1 - lane;
  }

  /** The strip's own strand leaves under the new letter, which is numbered 0. */
  exitOf(strand: number): Exit {
    const end = this.ends.indexOf(strand);
    return end < this.b.length
      ? { matrix: "K", column: end + 1 }
      : { matrix: "J", column: this.ownStrand - end };
  }

  /** The strand in hand once `done` lanes have been walked. */
  heldAfter(done: number): number {
    return this.strip[done - 1]?.top ?? this.ownStrand;
  }

  #walkUp(): Meeting[] {
    let held = this.ownStrand;
    return this.lanes.toReversed().map((lane) => {
      const [met, isMatch] = [this.strandOf(lane), this.b[lane] === this.added];
      const turns = isMatch || this.ends.indexOf(met) > this.ends.indexOf(held);
      const left = turns ? held : met;
      if (turns) held = met;
      return { lane, letter: 0, left, top: held, isMatch, turns };
    });
  }
}

export const WALK_IN_K: Walk = new Walk("K", "bbcac", "ccabaccaa", "a");
export const WALK_IN_J: Walk = new Walk("J", "bbcbbaa", "aacbbba", "a");
