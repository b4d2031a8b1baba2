// The room that the widget has, and which pictures stand in it.

import { at } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import type { Frame } from "../../timeline/frame.js";
import type { Scene } from "../../timeline/scene.js";
import type { Session } from "../../timeline/session.js";
import { isMinor } from "../../views/grids.js";
import { layOut } from "../../views/layout.js";
import {
  FIT,
  isMatrix,
  isOfAStep,
  matrixOf,
  type PanelName,
  panelsOf,
  type Room,
} from "../../views/panel.js";
import type { Options } from "../options.js";
import type { Presentation } from "../presentation.js";
import type { Tool } from "../tool.js";
import { toolWidth, widthBeside } from "./aside.js";

interface Box {
  width: number;
  height: number;
}

/** The boxes that the renderer measures, in pixels at the usual font size. */
export interface Space {
  /** For the pictures and a tool beside them. Its width is 0 while the element is hidden. */
  room: Room;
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

/** Pixels of height that an enlarged picture takes from the list and the pseudocode. */
const FREED_BY_ENLARGING = 170;
/** Milliseconds after a key for which C keeps its room, as the next key may bring a scan. */
const TYPING_PAUSE = 3000;
/** The smallest cell, in pixels, with which the graph still stands beside its matrix. */
const SMALLEST_SIDE_BY_SIDE = 20;

/** The panels that must be on show, with any other major ones that fit on their line and make no
 * cell smaller. */
function filledLine(scene: Scene, needed: PanelName[], all: PanelName[], room: Room): PanelName[] {
  const cellOf = (names: PanelName[]): number => {
    const { panels } = layOut(scene, names, { ...room, perLine: names.length }, FIT);
    return Math.min(...panels.map(({ x, y }) => Math.min(x.scale, y.scale)));
  };
  return memo(scene, JSON.stringify(["line", needed, all, room]), () => {
    const line = [...needed];
    for (const name of all.filter((own) => !isMinor(scene, own)))
      if (!line.includes(name) && cellOf([...line, name]) >= cellOf(needed)) line.push(name);
    return line;
  });
}

/** What the arrangement needs of its widget. */
interface Subject {
  readonly options: Options;
  readonly presentation: Presentation;
  readonly shown: Session;
  readonly figures?: Room["figures"];
  readonly frame?: Frame;
  readonly withheld: boolean;
  /** The open tools that stand by the pictures. */
  readonly asides: Tool[];
  redraw(): void;
}

export class Arrangement {
  #space = UNMEASURED;
  #enlarged?: PanelName;
  /** When only some pictures are shown: the reader's choice, and those that the words speak of. */
  #chosen?: PanelName;
  #named: PanelName[] = [];
  #keepingC?: ReturnType<typeof setTimeout>;

  constructor(private readonly subject: Subject) {}

  get space(): Space {
    return this.#space;
  }

  /** Takes a new measurement, and says whether it differs from the last. */
  resize(space: Space): boolean {
    const differs = JSON.stringify(space) !== JSON.stringify(this.#space);
    if (differs) this.#space = space;
    return differs;
  }

  /** The panel that has the whole stage, if the structure has it. */
  get enlarged(): PanelName | undefined {
    const { frame } = this.subject;
    return frame && this.offered(frame.scene).find((name) => name === this.#enlarged);
  }

  /** The panels that the widget's views give a scene. Of the paper's, only its tables have the new
   * scores, and unless they were asked for those take the graph's place. */
  wanted(scene: Scene): PanelName[] {
    const { options, figures, shown } = this.subject;
    const { views, hidden, namesViews } = options;
    const hasFigures = !!figures && (scene.structure !== "L" || namesViews);
    const isTabled = hasFigures && figures === "tables" && views.has("new-scores");
    const isLeftOut = (name: PanelName): boolean =>
      (name === "new-scores" && !isTabled) ||
      (name === "change-density" && (!hasFigures || hidden.has("corners"))) ||
      (name === "graph" && isTabled && !namesViews && !shown.seaweeds && !!scene.scan);
    return panelsOf(scene, views).filter((name) => !isLeftOut(name));
  }

  /** The panels that have something to show. Some have nothing when there is no step. */
  offered(scene: Scene): PanelName[] {
    const { presentation, options, figures } = this.subject;
    const [wanted, room] = [this.wanted(scene), { ...this.space.room, figures }];
    // An embed's host has fixed its height, so C's density may not push a picture onto a second line.
    const wraps = (): boolean => layOut(scene, wanted, room, FIT).panels.some(({ row }) => row > 1);
    const isSpared =
      presentation.form === "embed" &&
      figures === "density" &&
      !options.namesViews &&
      memo(scene, JSON.stringify(["wraps", wanted, room]), wraps);
    const all = wanted.filter((name) => !isSpared || name !== "change-density");
    const lasting = all.filter((name) => !isOfAStep(name));
    return scene.scan || this.#keepingC || !lasting.length ? all : lasting;
  }

  /** Whether only some pictures are shown at a time. All together they would be too small in a low
   * window, and in a narrow one they would push the sentence out of sight. */
  showsOnlySome({ scene }: Frame): boolean {
    const { options, shown, presentation } = this.subject;
    const isTold = options.views.has("sentence") && options.controls.has("playback");
    if (!presentation.docks || this.enlarged || !(isTold || shown.question)) return false;
    const [names, room] = [this.offered(scene), this.#room];
    const isCrowded = (): boolean => {
      const { panels } = layOut(scene, names, room, FIT);
      const [alone] = layOut(scene, [matrixOf(scene, "change")], room, FIT).panels;
      const least = Math.min(SMALLEST_SIDE_BY_SIDE, 0.9 * (alone?.y.scale ?? 0));
      const isSqueezed =
        !!room.isFixed && names.length > 2 && panels.some(({ y }) => y.scale < least);
      return isSqueezed || panels.some(({ row }) => row > 1);
    };
    return memo(scene, JSON.stringify(["crowded", names, room]), isCrowded);
  }

  /** Whether the stage keeps its height whatever is drawn. What is under it must not move as the
   * reader types, or when a hidden slide is shown. */
  isSteady(frame: Frame): boolean {
    const { presentation, options } = this.subject;
    const isTyped = options.controls.has("typing") && !presentation.narrow;
    return !this.space.room.width || presentation.fills || isTyped || this.showsOnlySome(frame);
  }

  /** How many lines of pictures have room while only some are shown. It holds for a whole scan, so that
   * nothing moves. With a whole window, two pictures that are small side by side get a line each. */
  linesOf(frame: Frame): number {
    const { presentation, shown, withheld } = this.subject;
    const { scene } = frame;
    const isPair =
      !withheld &&
      (presentation.isPaper || (shown.seaweeds && this.offered(scene).includes("graph")));
    if (!presentation.narrow || !presentation.ownsWindow || !isPair || !this.showsOnlySome(frame))
      return 1;
    const room = { ...this.#room, perLine: 2 };
    const other = presentation.isPaper ? "change" : "graph";
    const [first] = layOut(scene, [other, matrixOf(scene, "change")], room, FIT).panels;
    return first && first.y.scale < SMALLEST_SIDE_BY_SIDE ? 2 : 1;
  }

  /** Pixels that the open tools take beside the pictures. It is 0 if they stand below. */
  asideWidth(frame: Frame): number {
    return this.#besideTools(frame).width;
  }

  /** The panels on screen while the words speak of the `named` ones, and the room that they have. */
  stage(frame: Frame, named = this.#named): { names: PanelName[]; room: Room } {
    const { names, width } = this.#besideTools(frame);
    const room = { ...this.#room, width: this.#room.width - width };
    if (!this.showsOnlySome(frame)) return { names, room };
    const lit = this.#inSpotlight(frame, names, named);
    // Of two places, the upper one is always in sight.
    if (this.linesOf(frame) > 1) return { names: lit, room: { ...room, perLine: 1 } };
    const line = room.isFixed ? filledLine(frame.scene, lit, names, room) : lit;
    const inOrder = names.filter((name) => line.includes(name));
    return { names: inOrder, room: { ...room, perLine: line.length } };
  }

  enlarge(name: PanelName | undefined): void {
    this.#enlarged = name;
    this.subject.redraw();
  }

  /** Keeps to one picture, or with none lets them follow the scan again. */
  choose(name: PanelName | undefined): void {
    this.#chosen = name;
    this.subject.redraw();
  }

  get chosen(): PanelName | undefined {
    return this.#chosen;
  }

  /** Brings forward the picture that an answer speaks of, unless it is on show. */
  bringForward(frame: Frame, name: PanelName): void {
    if (!this.stage(frame).names.includes(name)) [this.#chosen, this.#named] = [undefined, [name]];
  }

  /** Brings forward the pictures that the sentence speaks of. */
  follow(named: PanelName[]): void {
    this.#named = named;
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
   * a tool below would be out of sight. So it may take the place of the pictures that it needs least:
   * C's density and then C, or the graph once C is the answer to an exercise. */
  #besideTools({ scene }: Frame): { names: PanelName[]; width: number } {
    const { asides, shown, withheld, options, presentation } = this.subject;
    const [all, room] = [this.enlarged ? [this.enlarged] : this.offered(scene), this.#room];
    if (!asides.length) return { names: all, width: 0 };
    const spare = shown.question && !withheld ? "graph" : "change";
    const mayReplace = room.isFixed && (options.offersDetails || shown.question) && all.length > 2;
    const withoutDensity = all.filter((name) => name !== "change-density");
    const choices = mayReplace
      ? [all, withoutDensity, withoutDensity.filter((name) => name !== spare)]
      : [all];
    // A tool keeps its place as scans come and go, so C counts even while it has nothing to show.
    const usual = room.isFixed && !this.enlarged ? this.wanted(scene) : all;
    return memo(scene, JSON.stringify(["aside", choices, room, shown.question]), () => {
      const sized = choices.map((names) => ({
        names,
        width: widthBeside(scene, usual, names, room),
      }));
      // An exercise must be in sight, whatever it costs the pictures that it does not ask about. So
      // must any tool in a low window, where one below the pictures would scroll them away.
      const needed = shown.question ? "change" : "graph";
      const kept = all.filter((name) => name === matrixOf(scene, "change") || name === needed);
      const isForced = room.isFixed && (shown.question || presentation.docks) && kept.length;
      const last = isForced ? { names: kept, width: toolWidth(room) } : { names: all, width: 0 };
      return sized.find(({ width }) => width) ?? last;
    });
  }

  get #room(): Room {
    const room = { ...this.space.room, figures: this.subject.figures };
    const grows = this.enlarged && !room.isFixed;
    return grows ? { ...room, height: room.height + FREED_BY_ENLARGING } : room;
  }

  /** The one or two pictures that are on show when not all fit, the chief one first. */
  #inSpotlight({ scene }: Frame, offered: PanelName[], spokenOf: PanelName[]): PanelName[] {
    const { shown, withheld, presentation } = this.subject;
    const scanned = matrixOf(scene, "change");
    const chosen = offered.filter((name) => name === this.#chosen);
    const wanted = chosen.length ? chosen : spokenOf;
    const named = offered.filter((name) => wanted.includes(name) && !withheld);
    const [main = offered.includes(scanned) ? scanned : at(offered, offered.length - 1)] = named;
    // An embed has one line, which is too narrow for two of the paper's pictures.
    const isSingle = presentation.isPaper && !presentation.ownsWindow && !named.every(isMatrix);
    if (named.length > 1) return isSingle ? [main] : named;
    // A strand or a gain is read against its pivot. C is too wide to share an embed's one line.
    const hasPair =
      (shown.seaweeds || (presentation.isPaper && presentation.ownsWindow)) &&
      !withheld &&
      (presentation.ownsWindow || main !== "change");
    const other = !isMatrix(main) ? scanned : "graph";
    const isJoined = (hasPair || (presentation.fills && !withheld)) && offered.includes(other);
    return isJoined && other !== main ? [main, other] : [main];
  }
}
