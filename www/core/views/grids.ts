// The ways to set panels out in lines and stacks, and which of them is best.

import { at } from "../engine/at.js";
import { SIDES_OF } from "../engine/terms.js";
import type { Scene } from "../timeline/scene.js";
import { isMatrix, isOfAStep, type PanelName, type Room, SHOWS } from "./panel.js";

/** How many small panels are stacked in the place of one. */
export const TIERS = 2;
/** The least width of a panel in pixels, with its labels and without. */
const NARROWEST_PANEL = 170;
const NARROWEST_PICTURE = 100;
/** The least pixels that a picture is given across or down, even if its room has fewer. */
export const LEAST_EXTENT = 40;
/** Rows are read across the panels. So a grid that puts them on a second line, or draws the graph
 * small, is chosen only if its cells are this many times as large. */
const WORTH_WRAPPING = 1.25;

/** Places for panels, line by line. A place holds one panel, or a stack of small ones. */
export interface Grid {
  places: PanelName[][];
  perLine: number;
}

/** Whether a panel is a matrix that the scan leaves alone, or with no scan a swapped one. */
const isMinor = (scene: Scene, name: PanelName): boolean =>
  isMatrix(name) && !(scene.scan ? scene.scans(name) : SIDES_OF[name][0] === "b");

/** The ways to set the panels out, from one line to one column. */
export function gridsFor(scene: Scene, names: PanelName[], { perLine }: Room): Grid[] {
  const singly = (list: PanelName[]): PanelName[][] => list.map((name) => [name]);
  if (perLine) return [{ places: singly(names), perLine }];
  const grids = [{ places: singly(names), perLine: names.length }];
  // In four-sided, the two matrices that the scan leaves alone can be stacked.
  const minor = names.filter((name) => isMinor(scene, name));
  const major = singly(names.filter((name) => !minor.includes(name)));
  if (minor.length === TIERS) grids.push({ places: [...major, minor], perLine: major.length + 1 });
  // With no scan to speak of them, the graph and J can be stacked too, if K is then far larger.
  if (minor.length === TIERS && !scene.scan && names.includes("graph") && !names.some(isOfAStep))
    grids.push({ places: [["graph", "J"], ["K"], minor], perLine: 3 });
  // On several lines the pivots come first.
  const graphLast = names.toSorted((x, y) => Number(x === "graph") - Number(y === "graph"));
  for (const perLine of [3, 2, 1].filter((count) => count < names.length))
    grids.push({ places: singly(graphLast), perLine });
  return grids;
}

/** A grid, with the pixels that its pictures have and the side of the largest square cell that
 * fits. */
export interface SizedGrid extends Grid {
  lines: number;
  width: number;
  height: number;
  /** Cells across, in each column of the grid. */
  columns: number[];
  square: number;
}

function worth({ square, lines, places }: SizedGrid): number {
  const hasSmallGraph = places.some((place) => place.length > 1 && place.includes("graph"));
  return square / WORTH_WRAPPING ** (lines - 1 + Number(hasSmallGraph));
}

/** The grid with the largest cells whose numbers can be read, or failing that of those that are not too
 * narrow. */
export function bestGrid(grids: SizedGrid[], { width }: Room): SizedGrid {
  const allowed = grids.filter(({ lines, height }) => lines === 1 || height > LEAST_EXTENT);
  const legible = allowed.filter(
    (grid) => grid.square >= SHOWS.numbers && grid.width / grid.perLine >= NARROWEST_PICTURE,
  );
  const roomy = allowed.filter(({ perLine }) => width >= NARROWEST_PANEL * perLine);
  const largest = (list: SizedGrid[]) => list.toSorted((x, y) => worth(y) - worth(x))[0];
  return largest(legible) ?? largest(roomy) ?? allowed.at(-1) ?? at(grids, 0);
}
