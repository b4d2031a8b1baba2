// The room that the pictures have, and which part of them is in view.

import { memo } from "../../engine/memo.js";
import { grownSide, MATRICES_OF, SIDES_OF } from "../../engine/terms.js";
import type { Frame } from "../../timeline/frame.js";
import type { Pick } from "../../timeline/session.js";
import {
  FIT,
  LARGEST_CELL,
  type Layout,
  layOut,
  type PanelName,
  type Room,
  type Viewport,
  viewOf,
} from "../../views/layout.js";
import { panned, revealing, zoomed } from "../../views/viewport.js";
import type { Options, View } from "../options.js";
import type { Quiz } from "../tool.js";

/** Pixels a cell when zooming to the scan. */
const READABLE_CELL = 28;
/** Pixels below which there is room for only one column of parts. */
const NARROW = 660;
export const UNMEASURED: Room = { width: 0, height: 0 };
/** A widget that fills a larger element than this is magnified. */
const FULL = { width: 1280, height: 760 };
/** For an export from a hidden widget. */
const USUAL_ROOM: Room = { width: 960, height: 360 };

/** What the camera needs of its widget. */
interface Subject {
  readonly options: Options;
  readonly frame?: Frame;
  readonly quiz?: Quiz;
  redraw(): void;
}

/** How the widget sits in its element. */
export interface Mount {
  /** Whether it takes the element's height, and by how much it is then magnified. */
  fills: boolean;
  scale: number;
  isFullScreen: boolean;
}

export class Camera {
  /** Its width is 0 while the element is hidden. */
  room = UNMEASURED;
  /** Pixels for the aligned strings. */
  alignmentWidth = 0;
  mount: Mount = { fills: false, scale: 1, isFullScreen: false };
  viewport = FIT;
  #enlarged?: PanelName;

  constructor(private readonly subject: Subject) {}

  /** The panel that has the whole widget, if the structure has it. */
  get enlarged(): PanelName | undefined {
    const { frame } = this.subject;
    return frame && this.#names(frame).find((name) => name === this.#enlarged);
  }

  get narrow(): boolean {
    return this.room.width > 0 && this.room.width < NARROW;
  }

  /** Fits the widget to an element of this size. */
  mountIn(width: number, height: number, isFullScreen: boolean): void {
    const fills = (isFullScreen || this.subject.options.fill) && width >= NARROW + 20;
    const scale = fills ? Math.max(1, Math.min(width / FULL.width, height / FULL.height)) : 1;
    this.mount = { fills, scale, isFullScreen };
  }

  /** The panels on screen. It is the same object for as long as nothing moves. */
  layout(frame: Frame): Layout {
    const { quiz } = this.subject;
    // On a narrow screen, an exercise shows only the matrix that it is about.
    const alone = this.enlarged ?? (this.narrow && frame.position === 0 ? quiz?.matrix : undefined);
    const names = alone ? [alone] : this.#names(frame);
    const key = JSON.stringify([names, this.room, this.viewport, this.enlarged]);
    return memo(frame.scene, key, () => this.#layOut(frame, names));
  }

  /** For an export: as on screen, with any of these views that are not. */
  layoutWith(frame: Frame, views: View[]): Layout {
    const isOnlyEnlarged = this.enlarged && String(views) === viewOf(this.enlarged);
    return isOnlyEnlarged ? this.layout(frame) : this.#layOut(frame, this.#names(frame, views));
  }

  enlarge(name: PanelName | undefined): void {
    this.#enlarged = name;
    this.subject.redraw();
  }

  fit(): void {
    this.#move(FIT);
  }

  /** Zooms about a point, given as fractions of every window's width and height. */
  zoom(frame: Frame, factor: number, x = 0.5, y = 0.5): void {
    this.#move(zoomed(this.layout(frame), this.viewport, factor, x, y));
  }

  /** Moves a panel's window by this many pixels. */
  pan(frame: Frame, name: PanelName, right: number, down: number): void {
    const panel = this.layout(frame).panels.find((other) => other.name === name);
    if (panel) this.#move(panned(this.viewport, panel, right, down));
  }

  reveal(frame: Frame, { matrix, i, j }: Pick): void {
    const [rows, columns] = SIDES_OF[matrix];
    const targets = { [`${rows}-rows`]: i, [`${columns}-columns`]: j };
    this.#move(revealing(this.layout(frame), this.viewport, targets));
  }

  /** Keeps the scan's cursor in sight. */
  follow(frame: Frame): void {
    if (this.viewport.zoom === 1) return;
    this.viewport = revealing(this.layout(frame), this.viewport, whereIsScan(frame));
  }

  zoomToScan(frame: Frame): void {
    const zoom = Math.max(1, this.layout(frame).zoomPerPixel * READABLE_CELL);
    this.#move({ zoom, centre: whereIsScan(frame) });
  }

  #names({ scene }: Frame, extra: View[] = []): PanelName[] {
    const all: PanelName[] = ["graph", ...MATRICES_OF[scene.structure], "change"];
    const { views } = this.subject.options;
    return all.filter((name) => views.has(viewOf(name)) || extra.includes(viewOf(name)));
  }

  #layOut({ scene }: Frame, names: PanelName[]): Layout {
    const room = this.room.width ? this.room : USUAL_ROOM;
    const largest = this.enlarged ? 2 * LARGEST_CELL : LARGEST_CELL;
    return layOut(scene, names, room, this.viewport, largest);
  }

  #move(viewport: Viewport): void {
    this.viewport = viewport;
    this.subject.redraw();
  }
}

/** The pivot that the scan is at or about to visit, and the new symbol's line of the graph. */
function whereIsScan({ scene, moment, byRows }: Frame): Viewport["centre"] {
  const { focus, event, cursor } = moment;
  const { scan, after } = scene;
  const [visited] = scan?.recording.entries(cursor, cursor + 1) ?? [];
  if (!scan || !visited) return {};
  const pivot = (event?.type === "move" ? event.to : focus) ?? visited;
  const [rows, columns] = SIDES_OF[pivot.matrix];
  const grown = grownSide(scan.step);
  return {
    [grown === "a" ? "a-columns" : "b-rows"]: byRows ? 0 : after.length(grown),
    [`${rows}-rows`]: pivot.row,
    [`${columns}-columns`]: pivot.column,
  };
}
