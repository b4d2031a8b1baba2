// C = new − old: its staircase of ones, with its step indices; and its density.

import { memo } from "../engine/memo.js";
import { covers, type Gains } from "../engine/scan.js";
import type { Cell } from "../engine/terms.js";
import type { Scan } from "../timeline/scene.js";
import { hasGains } from "../words/outcome.js";
import { wordsFor } from "../words/scan-words.js";
import { withAxes } from "./axes.js";
import { type Attention, attentionIn, drawAreas, drawRings } from "./inquiry.js";
import type { Subject } from "./lineup.js";
import { range } from "./numbers.js";
import { type Panel, SHOWS } from "./panel.js";
import { Plot } from "./plot.js";
import { drawNumbers, type NumberRole } from "./scores.js";
import { type Label, type Picture, type Points, type Role, text, widthWithin } from "./shapes.js";

/** Pixels across a picture that has room for a note. */
const NOTE_WIDTH = 170;
const NOTE_SIZE = 15;

function drawNote(plot: Plot, lines: string[]): void {
  const { x, y, gutter, top } = plot.panel;
  const place = (line: string, k: number): Label => [
    gutter + x.extent / 2,
    top + y.extent / 2 + 19 * (k - (lines.length - 1) / 2),
    line,
    widthWithin(x.extent - 12, NOTE_SIZE, line.length),
  ];
  if (x.extent > NOTE_WIDTH) plot.shapes.push(text("faint", NOTE_SIZE, lines.map(place)));
}

/** The empty grid, for when there is no step to show. */
export function emptyPicture(plot: Plot): Picture {
  plot.grid(false);
  drawNote(plot, [plot.frame.scene.scan ? "hidden until you answer" : "no step yet"]);
  return withAxes(plot);
}

/** The lines of C in the window, as they are drawn. Zoomed out, each stands for the `stride` lines that
 * share its pixel, so the shaded share of the picture is that of the cells that gain. */
function linesInView(
  { frame, panel }: Plot,
  { recording }: Scan,
): { lines: Gains[]; stride: number } {
  const [along, across] = frame.byRows ? [panel.y, panel.x] : [panel.x, panel.y];
  return memo(panel, "gains", () => {
    const [first, last] = along.visible;
    const stride = Math.ceil(1 / along.scale);
    const shift = frame.scene.shift(across.side);
    const drawn = ({ line, ones: [start, end], step }: Gains): Gains => ({
      line,
      ones: [start + shift, Math.min(end + shift, across.last + 1)],
      step: step && [step[0], step[1] + shift],
    });
    return {
      lines: recording.gains(first, stride, Math.floor((last - first) / stride) + 1).map(drawn),
      stride,
    };
  });
}

/** The lines in the window that the picture may show. A row is decided by the rows below it. */
export function revealedLines(plot: Plot, scan: Scan): Gains[] {
  const { position, moment, byRows } = plot.frame;
  const isDecided = ({ line, step }: Gains): boolean =>
    step ? step[0] < position : covers(moment.passed, line + Number(byRows));
  const { lines } = linesInView(plot, scan);
  return plot.subject.reveals === "all" ? lines : lines.filter(isDecided);
}

export function gainsPicture(
  subject: Subject,
  panel: Panel,
  all: Attention,
  hasPivots: boolean,
  isBesideMatrix: boolean,
): Picture {
  const plot = new Plot(subject, panel);
  const { frame, matrix, telling, reveals } = subject;
  const { byRows, position, scene } = frame;
  const { scan } = scene;
  if (!scan || reveals === "nothing") return emptyPicture(plot);
  const attention = attentionIn(subject, all);
  const { inquiry } = attention;
  const { stride } = linesInView(plot, scan);
  const lines = revealedLines(plot, scan);
  const cellOf = (line: number, index: number): Cell => (byRows ? [line, index] : [index, line]);
  const stretch = (line: number, first: number, last: number, inset = 0): Points =>
    plot.cells(...cellOf(line, first), ...cellOf(line + stride - 1, last), inset);
  const ones = (some: Gains[]): Points[] =>
    some.flatMap(({ line, ones: [start, end] }) =>
      start < end ? [stretch(line, start, end - 1)] : [],
    );
  const foundIn = (from: number, to: number): Gains[] =>
    lines.filter(({ step }) => step && from <= step[0] && step[0] < to);

  plot.polygons("ones", ones(lines));
  if (!frame.showsResult(telling))
    plot.polygons("latest-ones", ones(foundIn(plot.stop?.start ?? 0, position)));
  plot.scanLine(byRows);
  // Strands need only the 1s. The paper's table has its zeros and its grid, and so does a sum of four cells.
  const isFull = telling === "paper" || inquiry?.kind === "density";
  plot.grid(isFull);
  // If the matrix is out of sight, C has the marks that the answer about a gain speaks of.
  const test = inquiry?.kind === "gain" && hasPivots && !isBesideMatrix ? inquiry.test : undefined;
  if (test) plot.polygons("match-band", [plot.band(byRows, [test.match, test.match])]);
  drawAreas(plot, matrix, attention, !!test);
  if (reveals === "found" && !position && !isFull)
    drawNote(plot, [`The scan lights each ${wordsFor(scan).line}`, "that gains."]);
  if (reveals === "all" && !isFull && !hasGains(scan)) drawNote(plot, ["No score gains."]);

  if (plot.cell >= SHOWS.numbers) {
    const indices = range(...(byRows ? panel.x : panel.y).visible);
    const labels = lines.flatMap(({ line, ones: [start, end] }) =>
      indices.map((index): [Cell, string] => [
        cellOf(line, index),
        start <= index && index < end ? "1" : "0",
      ]),
    );
    drawNumbers(plot, { size: plot.fontSize, labels }, (label) =>
      label === "1" ? "score" : isFull ? "faint" : undefined,
    );
  }
  const isBoxed = plot.cell >= SHOWS.grid;
  const inset = isBoxed ? Math.min(2.5, plot.cell / 7) : 0;
  const drawSteps = (role: Role, some: Gains[]): void =>
    plot.polygons(
      role,
      some.flatMap(({ line, step: [, index] = [0, 0] }) =>
        plot.shows(...cellOf(line, index)) ? [stretch(line, index, index, inset)] : [],
      ),
    );
  drawSteps(isBoxed ? "step" : "corner", foundIn(0, position));
  if (isBoxed && hasPivots) drawSteps("step-ahead", foundIn(position, scene.length));
  drawRings(plot, matrix, attention, test && 0.4 * plot.cell);
  return withAxes(plot);
}

/** Draws the signs of cells that are too small for numbers, each with a shape and a colour of its own. */
function drawSigns(plot: Plot, labels: [Cell, string][]): void {
  const arm = Math.max(2, 0.42 * plot.cell);
  const strokes = (label: string): Points[] =>
    labels.flatMap(([[row, column], own]) => {
      const [x, y] = [plot.x(column), plot.y(row)];
      const across = [x - arm, y, x + arm, y];
      return own !== label ? [] : label === "+1" ? [across, [x, y - arm, x, y + arm]] : [across];
    });
  plot.lines("step", strokes("+1"));
  plot.lines("cursor", strokes("−1"));
}

/** C's density: the ±1s that the scan has found, of which the latest stand out. */
export function gainsDensityPicture(subject: Subject, panel: Panel, attention: Attention): Picture {
  const plot = new Plot(subject, panel);
  const { frame, matrix, reveals, telling } = subject;
  const { scene, position } = frame;
  if (!scene.scan || reveals === "nothing") return emptyPicture(plot);
  plot.grid();
  const labels: [Cell, string][] = [];
  const latest: Cell[] = [];
  for (const [number, event] of plot.cell >= SHOWS.marks ? plot.marks() : []) {
    if (event.type !== "density" || (number >= position && reveals === "found")) continue;
    const cell = scene.place(matrix, event.row, event.column);
    labels.push([cell, event.sign > 0 ? "+1" : "−1"]);
    if (
      !frame.showsResult(telling) &&
      number >= (plot.stop?.start ?? position) &&
      number < position
    )
      latest.push(cell);
  }
  plot.polygons(
    "latest-ones",
    latest.map((cell) => plot.cells(...cell)),
  );
  plot.polygons(
    "scanned",
    labels.map(([cell]) => plot.cells(...cell)),
  );
  const roleOf = (_: string, cell: Cell): NumberRole =>
    latest.some((own) => `${own}` === `${cell}`) ? "carried-text" : "score";
  if (plot.cell >= SHOWS.numbers)
    drawNumbers(plot, { size: Math.min(plot.fontSize + 1, 0.7 * plot.cell), labels }, roleOf);
  else drawSigns(plot, labels);
  if (plot.cell < SHOWS.marks) drawNote(plot, ["Zoom in to see it."]);
  drawRings(plot, matrix, attentionIn(subject, attention));
  return withAxes(plot);
}
