// Section 4.2's PrevTable and NextTable, with what an append to B changes in them.

import type { Cell } from "../engine/terms.js";
import { labelOf } from "../words/names.js";
import { withAxes } from "./axes.js";
import type { Subject } from "./lineup.js";
import { range, sum } from "./numbers.js";
import { type Panel, SHOWS, tabledSymbols } from "./panel.js";
import { isInWindow, isWholeInWindow, Plot } from "./plot.js";
import { drawNumbers } from "./scores.js";
import { type Label, type Picture, symbolLabels, text, widthWithin } from "./shapes.js";

export function matchTablesPicture(subject: Subject, panel: Panel): Picture {
  const plot = new Plot(subject, panel);
  const { frame, state } = subject;
  const { scan, after } = frame.scene;
  const symbols = tabledSymbols(frame.scene);
  const [top] = frame.scene.originOf(state, "J");
  const [first, last] = [
    Math.max(0, panel.y.visible[0] - top),
    Math.min(state.length("b"), panel.y.visible[1] - top),
  ];
  /** The first column of NextTable. An empty one parts it from PrevTable. */
  const next = symbols.length + 1;
  const isGrown = scan?.step === "append-b" && state === after;
  const n = after.length("b");
  const isLegible = plot.cell >= SHOWS.numbers && first <= last;

  const labels: [Cell, string][] = [];
  const changed: Cell[] = [];
  symbols.forEach((symbol, column) => {
    for (const [k, [previous, following]] of (isLegible
      ? state.lookUps("b", symbol, [first, last])
      : []
    ).entries()) {
      const i = first + k;
      labels.push([[i + top, column], `${previous || "−∞"}`]);
      // NextTable is kept only in row 0 and at the matches, as PrevTable leads from any row to one of those.
      if (previous !== i) continue;
      labels.push([[i + top, next + column], `${following || "∞"}`]);
      if (isGrown && i === n) changed.push([i, column]);
      if (isGrown && following === n) changed.push([i, next + column]);
    }
  });
  for (const left of symbols.length ? [0, next] : []) {
    const right = left + symbols.length - 1;
    if (scan?.step === "append-b") plot.polygons("new-band", [plot.cells(n, left, n, right)]);
    const rows = plot.cell >= SHOWS.grid ? range(...panel.y.visible) : [];
    plot.polygons(
      "grid",
      rows.flatMap((row) => range(left, right).map((column) => plot.cells(row, column))),
    );
    plot.polygons("border", [plot.cells(0, left, n, right)]);
  }
  plot.polygons(
    "step",
    changed.map((cell) => plot.cells(...cell, ...cell, 1.5)),
  );
  const size = Math.min(plot.fontSize, (1.5 * plot.cell) / Math.max(2, `${n}`.length));
  drawNumbers(plot, { size, labels }, (label, cell) =>
    changed.some((own) => `${own}` === `${cell}`)
      ? "carried-text"
      : label.endsWith("∞")
        ? "faint"
        : "score",
  );

  const heads = [0, next].flatMap((left) =>
    symbols.flatMap((symbol, k): Label[] =>
      isInWindow(panel.x, left + k) ? [[plot.x(left + k), panel.top - 9, labelOf(symbol, 3)]] : [],
    ),
  );
  const names = ["PrevTable", "NextTable"].flatMap((name, k): Label[] => {
    // A name stands over as much of its table as is in the window.
    const columns = range(k * next, k * next + symbols.length - 1).filter((column) =>
      isWholeInWindow(panel.x, column),
    );
    if (!columns.length) return [];
    const width = widthWithin(columns.length * panel.x.scale, 13, name.length);
    return [[plot.x(sum(columns) / columns.length), panel.top - 25, name, width]];
  });
  plot.margins.push(...symbolLabels("symbol", 16, heads), text("faint", 13, names));
  return withAxes(plot);
}
