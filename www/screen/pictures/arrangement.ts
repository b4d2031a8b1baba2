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
  space = UNMEASURED;
  #enlarged?: PanelName;
  /** The pictures on show when they take turns: the reader's choice, or those that the sentence
   * names. */
  #spotlit: PanelName[] = [];
  #keepingC?: ReturnType<typeof setTimeout>;

  constructor(private readonly subject: Subject) {}

  get narrow(): boolean {
    return this.space.room.width > 0 && this.space.room.width < NARROW;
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
  asideWidth({ scene }: Frame): number {
    if (!this.subject.asides.length) return 0;
    const [names, room] = [this.enlarged ? [this.enlarged] : this.offered(scene), this.#room];
    return memo(scene, JSON.stringify(["aside", names, room]), () =>
      widthBeside(scene, names, room),
    );
  }

  /** The panels on screen, and the room that is left for them. */
  stage(frame: Frame): { names: PanelName[]; room: Room } {
    const room = { ...this.#room, width: this.#room.width - this.asideWidth(frame) };
    if (this.enlarged) return { names: [this.enlarged], room };
    const offered = this.offered(frame.scene);
    if (this.takesTurns(frame)) {
      const names = this.#inSpotlight(frame, offered);
      return { names, room: { ...room, perLine: names.length } };
    }
    return { names: offered, room };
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
    // A strand is read against its pivot, so the graph joins a lone matrix.
    const withGraph = seaweeds && !withheld && names.length === 1 && names[0] !== "change";
    return withGraph ? offered.filter((name) => name === "graph" || name === names[0]) : names;
  }
}
