// The room that the widget has, and which pictures stand in it.

import { memo } from "../../engine/memo.js";
import type { Frame } from "../../timeline/frame.js";
import type { Scene } from "../../timeline/scene.js";
import type { Session } from "../../timeline/session.js";
import { FIT, layOut, matrixOf, type PanelName, panelsOf, type Room } from "../../views/layout.js";
import type { Options } from "../options.js";
import type { Tool } from "../tool.js";
import { widthBeside } from "./aside.js";
import { namedPanels } from "./spotlight.js";

/** What the renderer measures. Lengths are in pixels at the usual font size. */
export interface Space {
  /** For the pictures and a tool beside them. Its width is 0 while the element is hidden. */
  room: Room;
  /** For the strip of aligned strings. */
  stripWidth: number;
  /** How much a widget that fills its element is magnified. */
  scale: number;
  isFullScreen: boolean;
  /** Whether a widget that fills its element has too little height for all its parts. */
  isShort?: boolean;
}

export const UNMEASURED: Space = {
  room: { width: 0, height: 0 },
  stripWidth: 0,
  scale: 1,
  isFullScreen: false,
};

/** Pixels below which there is room for only one column of parts. */
export const NARROW = 660;
/** Pixels of height that an enlarged picture takes from the list and the pseudocode. */
const FREED_BY_ENLARGING = 170;
/** Milliseconds after a key for which C keeps its room, as the next key may bring a scan. */
const TYPING_PAUSE = 3000;
/** The smallest cell, in pixels, with which the graph still stands beside its matrix. */
const SMALLEST_SIDE_BY_SIDE = 20;

/** What the arrangement needs of its widget. */
interface Subject {
  readonly options: Options;
  readonly shown: Session;
  readonly frame?: Frame;
  readonly withheld: boolean;
  /** The open tools that stand by the pictures. */
  readonly asides: Tool[];
  redraw(): void;
}

export class Arrangement {
  #space = UNMEASURED;
  #enlarged?: PanelName;
  /** The pictures on show when they take turns: the reader's choice, or those that the sentence
   * names. */
  #spotlit: PanelName[] = [];
  #keepingC?: ReturnType<typeof setTimeout>;

  constructor(private readonly subject: Subject) {}

  get space(): Space {
    return this.#space;
  }

  /** Takes a new measurement, and says whether it differs from the last. */
  resize(space: Space): boolean {
    const differs = JSON.stringify(space) !== JSON.stringify(this.#space);
    this.#space = space;
    return differs;
  }

  get narrow(): boolean {
    return this.space.room.width > 0 && this.space.room.width < NARROW;
  }

  /** Whether the sentence and the buttons are kept in sight in a dock, as the page must scroll. */
  get docks(): boolean {
    return this.narrow || !!this.space.isShort;
  }

  /** Whether the widget takes its element's height. */
  get fills(): boolean {
    return !!this.space.room.isFixed;
  }

  /** The panel that has the whole stage, if the structure has it. */
  get enlarged(): PanelName | undefined {
    const { frame } = this.subject;
    return frame && this.offered(frame.scene).find((name) => name === this.#enlarged);
  }

  /** The panels that have something to show. C has nothing when there is no step. */
  offered(scene: Scene): PanelName[] {
    const all = panelsOf(scene, this.subject.options.views);
    const hasC = scene.scan || this.#keepingC || all.length === 1;
    return hasC ? all : all.filter((name) => name !== "change");
  }

  /** Whether the pictures take turns, as stacked they would push the sentence out of sight. */
  takesTurns({ scene }: Frame): boolean {
    const { options, shown } = this.subject;
    const isTold = options.views.has("sentence") && options.controls.has("playback");
    if (!this.narrow || this.enlarged || !(isTold || shown.question)) return false;
    const [names, { room }] = [this.offered(scene), this.space];
    const isStacked = (): boolean =>
      layOut(scene, names, room, FIT).panels.some(({ row }) => row > 1);
    return memo(scene, JSON.stringify(["stacked", names, room]), isStacked);
  }

  /** Pixels that the open tools take beside the pictures. It is 0 if they stand below. */
  asideWidth(frame: Frame): number {
    return this.#besideTools(frame).width;
  }

  /** The panels on screen, and the room that is left for them. */
  stage(frame: Frame): { names: PanelName[]; room: Room } {
    const { names, width } = this.#besideTools(frame);
    const room = { ...this.#room, width: this.#room.width - width };
    if (!this.takesTurns(frame)) return { names, room };
    const lit = this.#inSpotlight(frame, names);
    const inLine = { names: lit, room: { ...room, perLine: lit.length } };
    if (!this.subject.options.fill || lit[0] !== "graph") return inLine;
    // With a whole screen to itself, the graph goes under its matrix if they are small side by side.
    const [graph] = layOut(frame.scene, lit, inLine.room, FIT).panels;
    const isSmall = !!graph && graph.y.scale < SMALLEST_SIDE_BY_SIDE;
    return isSmall ? { names: lit.toReversed(), room: { ...room, perLine: 1 } } : inLine;
  }

  enlarge(name: PanelName | undefined): void {
    this.#enlarged = name;
    this.subject.redraw();
  }

  choose(name: PanelName): void {
    this.#spotlit = [name];
    this.subject.redraw();
  }

  /** Turns to what the sentence of this frame names. */
  follow(frame: Frame, isDetailed: boolean): void {
    this.#spotlit = namedPanels(frame, isDetailed);
  }

  /** Call this at each key, so that the pictures stay where they are during typing. */
  holdStill(): void {
    const { frame, redraw } = this.subject;
    if (!frame?.scene.scan && !this.#keepingC) return;
    clearTimeout(this.#keepingC);
    this.#keepingC = setTimeout(() => {
      this.#keepingC = undefined;
      if (!this.subject.frame?.scene.scan) redraw();
    }, TYPING_PAUSE);
  }

  /** The panels that stand beside the open tools, and the tools' width. Where the height is fixed,
   * a tool below would be out of sight. So it may take the place of the picture that it needs least:
   * C, or the graph once C is the answer to an exercise. */
  #besideTools({ scene }: Frame): { names: PanelName[]; width: number } {
    const { asides, shown, withheld, options } = this.subject;
    const [all, room] = [this.enlarged ? [this.enlarged] : this.offered(scene), this.#room];
    if (!asides.length) return { names: all, width: 0 };
    const spare = shown.question && !withheld ? "graph" : "change";
    const mayReplace = room.isFixed && options.offersDetails && all.length > 2;
    const choices = mayReplace ? [all, all.filter((name) => name !== spare)] : [all];
    // A tool keeps its place as scans come and go, so C counts even while it has nothing to show.
    const usual = room.isFixed && !this.enlarged ? panelsOf(scene, options.views) : all;
    return memo(scene, JSON.stringify(["aside", choices, room]), () => {
      const sized = choices.map((names) => ({
        names,
        width: widthBeside(scene, usual, names, room),
      }));
      return sized.find(({ width }) => width) ?? { names: all, width: 0 };
    });
  }

  get #room(): Room {
    const { room } = this.space;
    const grows = this.enlarged && !room.isFixed;
    return grows ? { ...room, height: room.height + FREED_BY_ENLARGING } : room;
  }

  #inSpotlight({ scene }: Frame, offered: PanelName[]): PanelName[] {
    const { shown, withheld } = this.subject;
    const { pick, seaweeds } = shown;
    const usual = pick ? (pick.gain ? "change" : pick.matrix) : matrixOf(scene, "change");
    const wanted = this.#spotlit.length && !withheld ? this.#spotlit : [usual];
    const names = offered.filter((name) => wanted.includes(name));
    if (!names.length) return offered.slice(-1);
    // A strand is read against its pivot, so the graph joins a lone matrix. With a whole screen it
    // always stays, so that the page keeps its length.
    const isLone = names.length === 1 && names[0] !== "change";
    const withGraph = seaweeds && !withheld && (isLone || this.subject.options.fill);
    return withGraph ? offered.filter((name) => name === "graph" || name === names.at(-1)) : names;
  }
}
