// The words under the pictures: the answer to a pick, or a hint.

import { html } from "lit-html";
import { cellSizeIn } from "../../views/layout.js";
import type { Lineup } from "../../views/lineup.js";
import { isMatrix, SHOWS } from "../../views/panel.js";
import { isInWindow } from "../../views/plot.js";
import { answer, cellName, type Evidence } from "../../words/answers.js";
import { tablesNote } from "../../words/outcome.js";
import { say } from "../../words/text.js";
import { type Markup, when } from "../parts/controls.js";
import { typeset } from "../parts/typeset.js";
import type { Widget } from "../widget.js";
import { type Setting, wovenPanel } from "./pictures.js";

function hint({ shown, options, withheld, presentation }: Widget, setting: Setting): string {
  const { views } = options;
  const { scene } = setting.frame;
  const { quantity } = setting.lineup.subjects.K;
  const cell = cellSizeIn(setting.layout);
  if (withheld) return "";
  const tables = setting.layout.panels.find(({ name }) => name === "match-tables");
  if (tables) return tablesNote(scene, setting.lineup.subjects[tables.name].state);
  const zoom = shown.seaweeds && cell < SHOWS.grid ? "Zoom in to see the strands." : "";
  if (!views.has("density") || !views.has("legend")) return zoom;
  if (wovenPanel(setting))
    return (
      "Strands turn at each match. Each blue one is a dot, or pivot: " +
      "its row and column say where the strand enters and leaves."
    );
  if (cell < SHOWS.marks) return `The graph shows runs of matches, and one best alignment. ${zoom}`;
  if (zoom) return zoom;
  // The paper's view has little height to spare, and its sentence says enough.
  if (scene.scan && presentation.telling === "paper" && views.has("sentence")) return "";
  if (quantity === "density")
    return "Each cell compares four scores, and is 0 except at a pivot. Pick one to see them.";
  if (quantity === "pivots")
    return "The dots, or pivots, decide every score. Pick a cell to ask why.";
  if (scene.structure === "L") return "K* and J* swap A and B. Pick a cell to ask why.";
  if (cell < SHOWS.numbers) return "Darker cells score higher. Pick one to ask why.";
  if (presentation.shows.legend) return "Each cell is an LCS length. Pick one to ask why.";
  return "Each cell is an LCS length, and the dots, or pivots, decide them all. Pick a cell to ask why.";
}

/** The marks on screen that the answer about a score can point to. */
function evidenceIn(setting: Setting, { slow }: Widget): Evidence {
  const { inquiry, subjects } = setting.lineup;
  if (slow.meeting && setting.layout.panels.some(({ name }) => name === "graph")) return "paths";
  const panel = setting.layout.panels.find(({ name }) => name === inquiry?.home);
  if (inquiry && panel && !setting.options.hidden.has("pivots")) {
    const { frame, state, telling } = subjects[panel.name];
    const haveMoved =
      telling === "strands" && isMatrix(panel.name) && frame.position && !frame.finished;
    const { i, j } = inquiry.pick;
    const isRectangleInSight =
      [i, panel.y.last].every((row) => isInWindow(panel.y, row)) &&
      [Math.min(1, j), j].every((column) => isInWindow(panel.x, column));
    if (!isRectangleInSight) return "part";
    if (state === inquiry.readout.state && !haveMoved) return "pivots";
    if (Math.min(panel.x.scale, panel.y.scale) >= SHOWS.grid) return "rings";
  }
  return wovenPanel(setting) ? "strands" : undefined;
}

/** The answer to a pick, or else a hint if it `mayHint`. */
export function caption(widget: Widget, setting: Setting, mayHint: boolean): Markup {
  const { inquiry } = setting.lineup;
  const words = inquiry
    ? answerTo(inquiry, setting, evidenceIn(setting, widget))
    : mayHint
      ? hint(widget, setting)
      : "";
  return html`<p class="reading ${inquiry?.kind ?? "hint"}" role="status">${words}</p>`;
}

function answerTo(
  inquiry: NonNullable<Lineup["inquiry"]>,
  setting: Setting,
  evidence: Evidence,
): Markup {
  const { frame, lineup, options } = setting;
  const { pick, kind } = inquiry;
  const home = lineup.subjects[inquiry.home];
  const hasPivots = !options.hidden.has("pivots");
  const [claim, reason] = answer(
    frame,
    inquiry,
    evidence,
    home.telling === "paper" || !!home.table,
  );
  const why = kind === "gain" && !hasPivots ? "" : typeset(say`${reason}`);
  const isPivot = hasPivots && options.views.has("density") && !pick.gain && frame.isPivot(pick);
  const pivot = when(
    isPivot,
    () => html`<span class="spoken"> It is the pivot (${cellName(frame, pick)}).</span>`,
  );
  return html`<b>${typeset(claim)}</b> ${why}${pivot}`;
}
