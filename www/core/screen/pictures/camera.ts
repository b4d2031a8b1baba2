// Which part of the pictures is in view.

import { memo } from "../../engine/memo.js";
import { grownSide, SIDES_OF } from "../../engine/terms.js";
import type { Frame } from "../../timeline/frame.js";
import type { PickedCell } from "../../timeline/session.js";
import { LARGEST_CELL, layOut } from "../../views/layout.js";
import { FIT, type Layout, type PanelName, type Viewport } from "../../views/panel.js";
import { panned, revealing, zoomed } from "../../views/viewport.js";
import type { Arrangement } from "./arrangement.js";

/** Pixels a cell when zooming to something. */
export const READABLE_CELL = 28;

export class Camera {
  viewport = FIT;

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

  fit(): void {
    this.move(FIT);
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
    this.move(revealing(this.layout(frame), this.viewport, targets));
  }

  /** Keeps the scan's cursor in sight. */
  follow(frame: Frame): void {
    if (this.viewport.zoom === 1) return;
    this.viewport = revealing(this.layout(frame), this.viewport, whereIsScan(frame));
  }

  zoomToScan(frame: Frame): void {
    const zoom = Math.max(1, this.layout(frame).zoomPerPixel * READABLE_CELL);
    this.move({ zoom, centre: whereIsScan(frame) });
  }

  move(viewport: Viewport): void {
    this.viewport = viewport;
    this.redraw();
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
