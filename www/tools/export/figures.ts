// The figures that can be exported. Each shows what the screen does, at a size of its own.

import { MATRICES_OF } from "../../core/engine/terms.js";
import {
  panelPicture,
  type Setting,
  settingOf,
  stripPicture,
  wantedFor,
} from "../../core/screen/pictures/pictures.js";
import { SlowParts } from "../../core/screen/pictures/slow-parts.js";
import type { Host } from "../../core/screen/tool.js";
import type { Frame } from "../../core/timeline/frame.js";
import { costPicture } from "../../core/views/cost.js";
import { LINE_OVERHEAD, layOut } from "../../core/views/layout.js";
import { densitiesIn } from "../../core/views/lineup.js";
import { isOfAStep, type Layout, type PanelView, panelsOf } from "../../core/views/panel.js";
import { scanPicture } from "../../core/views/scan.js";
import type { Picture } from "../../core/views/shapes.js";
import { fullTitle, titleOfMatrices } from "../../core/views/titles.js";
import { FIGURE_WIDTH, type Figure, type Part } from "../common/hooks.js";

/** Pixels for each panel, with its labels. Strings of 20 symbols and one step keep their digits. */
const PANEL = { width: 520, height: 450 };
const LARGEST_CELL = 32;
const MOST_PER_LINE = 3;
/** The block scan is as wide as its list, up to this many pixels, which hold 21 pivots. */
const WIDEST_LIST = 2100;
const WORK_HEIGHT = 66;

/** The layout of some views, or with none of the pictures that the screen has. */
export function sheetLayout(host: Host, frame: Frame, view?: PanelView): Layout {
  const { scene } = frame;
  const lineup = host.lineup(frame);
  const wanted = lineup.names.filter((name) => scene.scan || !isOfAStep(name));
  const names = view || !wanted.length ? panelsOf(scene, [view ?? "density"]) : wanted;
  const lines = Math.ceil(names.length / MOST_PER_LINE);
  const perLine = Math.ceil(names.length / lines);
  const height = lines * (PANEL.height + LINE_OVERHEAD) - LINE_OVERHEAD;
  const room = { width: perLine * PANEL.width, height, perLine, densities: densitiesIn(lineup) };
  return layOut(scene, names, room, host.camera.viewport, LARGEST_CELL);
}

type Draw = (setting: Setting, slow: SlowParts) => Part[];

/** Draws some views once their slow parts are in. If the scene changes meanwhile, it draws the new
 * one. */
async function drawn(host: Host, view: PanelView | undefined, draw: Draw): Promise<Part[]> {
  const slow = new SlowParts(host.timeline);
  for (let { frame } = host; frame; ) {
    const { spots, found } = host.attended(frame);
    const setting = settingOf(host, frame, sheetLayout(host, frame, view), spots, found);
    slow.update(frame, wantedFor(setting, draw === strip, true));
    const pending = slow.hurry();
    if (!pending) return draw(setting, slow);
    await pending;
    frame = host.frame;
  }
  return [];
}

const panels: Draw = (setting, slow) =>
  setting.layout.panels.map((panel) => {
    const title = fullTitle(
      setting.lineup.subjects[panel.name],
      !setting.options.hidden.has("pivots"),
    );
    return { ...panel, title, picture: panelPicture(setting, panel, slow) };
  });

const alone = (picture?: Picture): Part[] => (picture ? [{ title: "", row: 1, picture }] : []);
const list: Draw = ({ frame, attention, lineup }) =>
  alone(scanPicture(frame, WIDEST_LIST, attention, lineup.subjects.graph.telling));
const work: Draw = ({ frame }) =>
  alone(frame.scene.scan && costPicture(frame, frame.scene.scan, FIGURE_WIDTH, WORK_HEIGHT));
const strip: Draw = (setting, slow) => alone(stripPicture(setting, slow, FIGURE_WIDTH));

/** The figures, by the names that `exportFigure` takes. An exercise keeps back any that answer
 * it. */
export function figuresOf(host: Host, frame: Frame): Record<string, Figure> {
  const figure = (title: string, view?: PanelView, draw = panels): Figure => ({
    title,
    parts: () => drawn(host, view, draw),
  });
  const own = {
    all: figure("All pictures"),
    graph: figure("Alignment graph", "graph"),
    density: figure(titleOfMatrices(MATRICES_OF[frame.scene.structure]), "density"),
    "new-scores": figure("The new scores", "new-scores"),
    change: figure("C", "change"),
    "change-density": figure("C’s density", "change-density"),
    "match-tables": figure("PrevTable and NextTable", "match-tables"),
    scan: figure("Block scan", "density", list),
    ...(frame.scene.scan && { cost: figure("Work for the step", "density", work) }),
    lcs: figure("Aligned strings", "density", strip),
  };
  const all = Object.assign(own, ...host.tools.map((tool) => tool.figures?.(frame)));
  const isOffered = ([, { isOfResult }]: [string, Figure]): boolean =>
    !isOfResult || !host.withheld;
  return Object.fromEntries(Object.entries<Figure>(all).filter(isOffered));
}
