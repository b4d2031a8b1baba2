// The room that the widget has, and which pictures stand in it.

import { memo } from "../../engine/memo.js";
import type { Frame } from "../../timeline/frame.js";
import type { Session } from "../../timeline/session.js";
import { cellSizeIn, layOut } from "../../views/layout.js";
import { densitiesIn, type Lineup } from "../../views/lineup.js";
import { clamp, range } from "../../views/numbers.js";
import { FIT, isOfAStep, type PanelName, type Room, SHOWS } from "../../views/panel.js";
import type { Options } from "../options.js";
import type { Presentation } from "../presentation.js";
import type { Overlay, Tool } from "../tool.js";
import { byImportance, neededIn } from "./spotlight.js";

interface Box {
  width: number;
  height: number;
}

/** The boxes that the renderer measures, in pixels at the usual font size. */
export interface Space {
  /** For the pictures and a tool beside them. Its width is 0 while the element is hidden. */
  room: Room;
  /** The most height for the pictures, where the widget sets its own. */
  tallestLine?: number;
  /** The widths of the whole widget's content, of the aligned strings, and of the list of pivots. */
  width: number;
  strip: number;
  list: number;
  cost: Box;
  /** The average width of a letter in the sentences' typeface, in ems. */
  letter: number;
}

const NO_BOX = { width: 0, height: 0 };
export const UNMEASURED: Space = {
  room: NO_BOX,
  width: 0,
  strip: 0,
  list: 0,
  cost: NO_BOX,
  letter: 0,
};

/** Milliseconds after a key for which C keeps its room, as the next key may bring a scan. */
const TYPING_PAUSE = 3000;
/** A picture is left out if it would make the cells smaller than both of these: so many pixels, and this
 * share of their size in the chief picture alone. One that is needed or named may, if it leaves the digits.
 * Beside a tool, the cells keep that share of the size that they had without it. */
const LEAST_CELL = 21;
const KEPT_SIZE = 0.8;
/** The least width, in pixels, at which a page is sure to show more than three pictures. */
const NARROWEST_FOR_FOUR = 900;
/** Pixels for a tool beside the pictures. With less, its sentences would be a column of words. */
const TOOL_WIDTH = { least: 290, share: 0.27, most: 360 };

/** What the arrangement needs of its widget. */
interface Owner {
  readonly options: Options;
  readonly presentation: Presentation;
  readonly shown: Session;
  readonly frame?: Frame;
  /** The open tools that stand by the pictures. */
  readonly asides: Tool[];
  readonly overlay?: Overlay;
  lineup(frame: Frame): Lineup;
  redraw(): void;
}

export class Arrangement {
  #space = UNMEASURED;
  /** The picture that the reader has given the whole stage. */
  #enlarged?: PanelName;
  /** The pictures that the words speak of, which are the last to be left out. */
  spokenOf: PanelName[] = [];
  #keepingC?: ReturnType<typeof setTimeout>;

  constructor(private readonly owner: Owner) {}

  get space(): Space {
    return this.#space;
  }

  /** Takes a new measurement, and says whether it differs from the last. */
  resize(space: Space): boolean {
    const differs = JSON.stringify(space) !== JSON.stringify(this.#space);
    if (differs) this.#space = space;
    return differs;
  }

  /** The pictures that have something to show. Some have nothing when there is no step. */
  offered(frame: Frame): PanelName[] {
    const { names } = this.owner.lineup(frame);
    const lasting = names.filter((name) => !isOfAStep(name));
    return frame.scene.scan || this.#keepingC || !lasting.length ? names : lasting;
  }

  get enlarged(): PanelName | undefined {
    const { frame } = this.owner;
    return frame && this.offered(frame).find((name) => name === this.#enlarged);
  }

  enlarge(name: PanelName | undefined): void {
    this.#enlarged = name;
    this.owner.redraw();
  }

  /** Brings forward the pictures that an answer speaks of, even if another was enlarged. */
  bringForward(names: PanelName[]): void {
    this.spokenOf = names;
    if (this.#enlarged && !names.includes(this.#enlarged)) this.#enlarged = undefined;
  }

  /** Pixels that the open tools take beside the pictures. It is 0 if they stand below. */
  get asideWidth(): number {
    const { asides, presentation, frame } = this.owner;
    if (!asides.length || presentation.form === "phone" || !frame || !this.offered(frame).length)
      return 0;
    const { least, share, most } = TOOL_WIDTH;
    return Math.round(clamp(this.space.room.width * share, least, most));
  }

  /** Whether pictures may be left out. A page has room for all that its author named. */
  takeTurns(frame: Frame): boolean {
    const { presentation, options } = this.owner;
    const isNarrow = this.space.room.width < NARROWEST_FOR_FOUR && this.offered(frame).length > 3;
    return presentation.docks || (!options.namesViews && (isNarrow || this.asideWidth > 0));
  }

  /** The pictures on screen while the words speak of some, and the room that they have. */
  stage(frame: Frame, spokenOf = this.spokenOf): { names: PanelName[]; room: Room } {
    const lineup = this.owner.lineup(frame);
    const { asideWidth, enlarged } = this;
    const room = {
      height: Math.min(
        this.space.room.height,
        (!enlarged && this.space.tallestLine) || Number.POSITIVE_INFINITY,
      ),
      width: Math.max(0, this.space.room.width - asideWidth),
      densities: densitiesIn(lineup),
      mayGrow: this.owner.options.controls.has("typing"),
    };
    const offered = this.offered(frame);
    if (enlarged || !this.takeTurns(frame)) return { names: enlarged ? [enlarged] : offered, room };
    // C is what a tool withholds, and the graph holds the strands and what a tool finds.
    const others: PanelName[] = this.owner.overlay ? ["change"] : [];
    if (this.owner.shown.seaweeds || asideWidth) others.push("graph");
    const needed = neededIn(lineup, spokenOf, others).filter((name) => offered.includes(name));
    const ranked = [...new Set([...needed, ...byImportance(lineup)])].filter((name) =>
      offered.includes(name),
    );
    // A strand, and the path that a tool finds, need their graph at any size.
    const needsGraph =
      lineup.inquiry?.kind === "strand" || this.owner.asides.some((tool) => tool.found);
    const wanted = this.owner.options.namesViews ? ranked.length : needed.length;
    const fitting = (): PanelName[] => {
      const first = (count: number): PanelName[] =>
        offered.filter((name) => ranked.indexOf(name) < count);
      const cellWith = (count: number, width = room.width): number =>
        cellSizeIn(layOut(frame.scene, first(count), { ...room, width }, FIT));
      const least = (count: number): number =>
        asideWidth
          ? KEPT_SIZE * cellWith(ranked.length, room.width + asideWidth)
          : Math.min(count > wanted ? LEAST_CELL : SHOWS.numbers, KEPT_SIZE * cellWith(1));
      const fits = (count: number): boolean =>
        count <= (needsGraph ? needed.length : 1) || cellWith(count) >= least(count);
      return first(range(1, ranked.length).findLast(fits) ?? 0);
    };
    return {
      names: memo(frame.scene, JSON.stringify([needed, ranked, room, needsGraph, wanted]), fitting),
      room,
    };
  }

  /** Call this at each key, so that the pictures stay where they are during typing. */
  holdStill(): void {
    const { frame, redraw } = this.owner;
    if (!frame?.scene.scan && !this.#keepingC) return;
    clearTimeout(this.#keepingC);
    this.#keepingC = setTimeout(() => {
      this.#keepingC = undefined;
      if (!this.owner.frame?.scene.scan) redraw();
    }, TYPING_PAUSE);
  }
}
