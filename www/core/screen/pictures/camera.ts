// Which part of the pictures is in view.

import { memo } from "../../engine/memo.js";
import { grownSide, SIDES_OF } from "../../engine/terms.js";
import type { Frame } from "../../timeline/frame.js";
import type { Scene } from "../../timeline/scene.js";
import type { PickedCell } from "../../timeline/session.js";
import { LARGEST_CELL, layOut } from "../../views/layout.js";
import { FIT, type Layout, type PanelName, SHOWS, type Viewport } from "../../views/panel.js";
import { panned, revealing, zoomed } from "../../views/viewport.js";
import type { Arrangement } from "./arrangement.js";

/** Pixels a cell when zooming to something. */
export const READABLE_CELL = 28;

export class Camera {
  viewport = FIT;
  /** Whether the camera has zoomed in by itself, and so zooms out again. */
  #isFollowing = false;
  /** Whether the reader has moved the camera in this scene, and so keeps it. */
  #isMoved = false;
  #scene?: Scene;

  constructor(
    private readonly arrangement: Arrangement,
    private readonly redraw: () => void,
  ) {}

  /** The panels on screen, or those that would be if the words spoke of others. It is the
   * same object for as long as nothing moves. */
  layout(frame: Frame, spokenOf?: PanelName[]): Layout {
    const { names, room } = this.arrangement.stage(frame, spokenOf);
    const largest = this.arrangement.enlarged ? 2 * LARGEST_CELL : LARGEST_CELL;
    return memo(frame.scene, JSON.stringify([names, room, this.viewport, largest]), () =>
      layOut(frame.scene, names, room, this.viewport, largest),
    );
  }

  /** The panels that a scan starts with. The zoom buttons go by these, so as not to come and go. */
  openingLayout(frame: Frame): Layout {
    return this.layout(frame, []);
  }

  /** Zooms out for other strings, or if `isAsked` because the reader wants to see the whole. */
  fit(isAsked = true): void {
    this.move(FIT);
    this.#isMoved = isAsked;
  }

  /** Zooms about a point, given as fractions of every window's width and height. */
  zoom(frame: Frame, factor: number, x = 0.5, y = 0.5): void {
    this.move(zoomed(this.layout(frame), this.viewport, factor, x, y));
  }

  /** Moves a panel's window by this many pixels. */
  pan(frame: Frame, name: PanelName, right: number, down: number): void {
    const panel = this.layout(frame).panels.find((other) => other.name === name);
    if (panel) this.move(panned(this.viewport, panel, right, down));
  }

  reveal(frame: Frame, { matrix, i, j }: PickedCell): void {
    const [rows, columns] = SIDES_OF[matrix];
    const targets = { [`${rows}-rows`]: i, [`${columns}-columns`]: j };
    this.viewport = revealing(this.layout(frame), this.viewport, targets);
    this.redraw();
  }

  /** Whether a scan's pictures are too small for their numbers, unless they are zoomed. */
  isCramped(frame: Frame): boolean {
    return this.openingLayout(frame).zoomPerPixel * SHOWS.numbers > 1;
  }

  /** Keeps the scan's cursor in sight. If it `isStepped` and too small to read, the camera zooms in on it
   * until its end. */
  follow(frame: Frame, isStepped: boolean): void {
    const isUnderWay = frame.position > 0 && !frame.finished;
    if (frame.scene !== this.#scene) [this.#scene, this.#isMoved] = [frame.scene, false];
    if (this.#isFollowing && !isUnderWay) [this.viewport, this.#isFollowing] = [FIT, false];
    if (frame.finished) return;
    if (this.viewport.zoom > 1)
      this.viewport = revealing(this.layout(frame), this.viewport, whereIsScan(frame));
    else if (isUnderWay && isStepped && !this.#isMoved && this.isCramped(frame))
      [this.viewport, this.#isFollowing] = [this.#atScan(frame), true];
  }

  zoomToScan(frame: Frame): void {
    this.move(this.#atScan(frame));
  }

  move(viewport: Viewport): void {
    this.viewport = viewport;
    this.#isFollowing = false;
    this.#isMoved = true;
    this.redraw();
  }

  #atScan(frame: Frame): Viewport {
    const zoom = Math.max(1, this.layout(frame).zoomPerPixel * READABLE_CELL);
    return { zoom, centre: whereIsScan(frame) };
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
