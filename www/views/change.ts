// C = new − old: its staircase of ones, with its step indices, and the corners found so far.

import { memo } from "../engine/memo.js";
import { packScale } from "../engine/pivots.js";
import type { Numbered } from "../engine/scan.js";
import { type Cell, isSubstringType } from "../engine/terms.js";
import type { Scan } from "../timeline/scene.js";
import { withAxes } from "./axes.js";
import { type Attention, type Detail, drawAreas, drawRings } from "./inquiry.js";
import { clamp, range, SHOWS } from "./layout.js";
import type { Plot } from "./plot.js";
import { drawNumbers } from "./scores.js";
import { type Picture, type Points, text } from "./shapes.js";

type Rectangle = [top: number, left: number, bottom: number, right: number];

/** With `withheld`, only the empty grid: the student is still predicting. */
export function changePicture(
  plot: Plot,
  attention: Attention,
  withheld: boolean,
  hidden?: ReadonlySet<Detail>,
): Picture {
  const { frame, panel } = plot;
  const scan = withheld ? undefined : frame.scene.scan;
  if (!scan) {
    const { x, y, gutter } = panel;
    plot.grid(false);
    const note = withheld ? "hidden until you answer" : "no step yet";
    if (x.extent > 150)
      plot.shapes.push(
        text("faint", 14, [[gutter + x.extent / 2, panel.top + y.extent / 2, note]]),
      );
    return withAxes(plot);
  }
  // A step index casts a shadow: to its right for a prepend, above it for an append. K's ones are
  // the shadows. J's are what the shadows leave of the lines up to the furthest match.
  const { found, ahead, shadows } = visibleSteps(plot, scan);
  const isK = isSubstringType(scan.recording.matrix);
  const lit = isK ? undefined : litByMatches(plot, scan);
  plot.still("ones", () => {
    if (lit) plot.polygons("ones", [plot.cells(...lit)]);
    plot.polygons(
      isK ? "ones" : "paper",
      shadows.map((shadow) => plot.cells(...shadow)),
    );
  });
  drawAreas(plot, scan.recording.matrix, attention, false);
  plot.scanLine(frame.byRows);
  plot.grid();
  // A second tint would blur the staircase.
  if (plot.cell < SHOWS.numbers) plot.matchLines(frame.byRows, false);

  plot.still("numbers", () => {
    if (plot.cell < SHOWS.numbers) return;
    const valueAt = (row: number, column: number): [Cell, string] => {
      const covers = ([top, left, bottom, right]: Rectangle): boolean =>
        top <= row && row <= bottom && left <= column && column <= right;
      const isOne = isK ? shadows.some(covers) : !!lit && covers(lit) && !shadows.some(covers);
      return [[row, column], isOne ? "1" : "0"];
    };
    const columns = range(...panel.x.visible);
    const labels = range(...panel.y.visible).flatMap((i) => columns.map((j) => valueAt(i, j)));
    drawNumbers(plot, { size: plot.fontSize, labels }, [], (label) => label === "0");
  });
  const inset = plot.cell >= SHOWS.grid ? Math.min(2.5, plot.cell / 7) : 0;
  plot.polygons(
    inset ? "step" : "corner",
    found.map((run) => plot.cells(...run, inset)),
  );
  if (inset && !hidden?.has("pivots"))
    plot.polygons(
      "step-ahead",
      ahead.map((run) => plot.cells(...run, inset)),
    );
  if (plot.cell >= SHOWS.symbols && !hidden?.has("corners")) drawCorners(plot, scan);
  drawRings(plot, scan.recording.matrix, attention);
  return withAxes(plot);
}

/** The runs of step indices that reach into the window, thinned to one a pixel when zoomed out. */
function visibleSteps(
  plot: Plot,
  { recording }: Scan,
): Record<"found" | "ahead" | "shadows", Rectangle[]> {
  const { frame, panel } = plot;
  const found: Rectangle[] = [];
  const ahead: Rectangle[] = [];
  const shadows: Rectangle[] = [];
  const lines = frame.byRows ? panel.y : panel.x;
  const thinned = (): Numbered[] => recording.thinnedSteps(packScale(lines));
  const marks = lines.scale < SHOWS.marks ? memo(frame.scene, plot.window, thinned) : plot.marks();
  for (const [number, event] of marks) {
    if (event.type !== "step") continue;
    const [top, left] = frame.scene.place(recording.matrix, ...event.from);
    const [bottom, right] = frame.scene.place(recording.matrix, ...event.to);
    const run: Rectangle = [top, left, bottom, right];
    const shadow: Rectangle = frame.byRows
      ? [top, left, bottom, panel.x.last]
      : [0, left, top - 1, right];
    if (!plot.shows(...shadow) && !plot.shows(...run)) continue;
    shadows.push(shadow);
    (number < frame.position ? found : ahead).push(run);
  }
  return { found, ahead, shadows };
}

/** The cells of J that the new symbol's matches can help: those that count the pivot it adds. */
function litByMatches({ frame, panel }: Plot, { recording }: Scan): Rectangle | undefined {
  const [, added] = recording.arrivals.at(-1) ?? [];
  if (added?.matrix !== recording.matrix) return undefined;
  const [row, column] = frame.scene.placeOf(added);
  return [0, column, row - 1, panel.x.last];
}

/** A density cell (i, j) compares four scores, so its sign sits on the corner between them. */
function drawCorners(plot: Plot, { recording }: Scan): void {
  const radius = clamp(plot.cell * 0.26, 3, 7);
  const arm = radius * 0.6;
  const centres: Cell[] = [];
  const signs: Points[] = [];
  for (const [number, event] of plot.marks().toReversed()) {
    if (event.type !== "density" || number >= plot.frame.position) continue;
    const [row, column] = plot.frame.scene.place(recording.matrix, event.row, event.column);
    if (!plot.shows(row, column)) continue;
    const x = plot.x(column - 0.5);
    const y = plot.y(row - 0.5);
    centres.push([row - 0.5, column - 0.5]);
    signs.push([x - arm, y, x + arm, y]);
    if (event.sign > 0) signs.push([x, y - arm, x, y + arm]);
  }
  plot.circles("corner", centres, radius);
  plot.lines("sign", signs);
}
