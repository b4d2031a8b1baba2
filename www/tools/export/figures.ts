// The figures that can be exported. Each shows what the screen does, at a size of its own.

import { MATRICES_OF } from "../../engine/terms.js";
import {
  frameOf,
  panelPicture,
  type Setting,
  stripPicture,
  titling,
  wantedFor,
} from "../../screen/pictures/pictures.js";
import { settingOf } from "../../screen/pictures/setting.js";
import { SlowParts } from "../../screen/pictures/slow-parts.js";
import type { Figure, Host } from "../../screen/tool.js";
import type { Frame } from "../../timeline/frame.js";
import { costPicture } from "../../views/cost.js";
import { layOut } from "../../views/layout.js";
import {
  isOfAStep,
  type Layout,
  OF_A_STEP,
  type PanelName,
  type PanelView,
  panelsOf,
} from "../../views/panel.js";
import { scanPicture } from "../../views/scan.js";
import { FIGURE_WIDTH, type Part, type Picture } from "../../views/shapes.js";
import { titleOfMatrices, titlesOf } from "../../views/titles.js";

/** Pixels for each panel, with its labels. Strings of 20 symbols and one step keep their digits. */
const PANEL = { width: 520, height: 450 };
const LARGEST_CELL = 32;
const MOST_PER_LINE = 3;
/** The block scan is as wide as its list, up to this many pixels, which hold 21 pivots. */
const WIDEST_LIST = 2100;
const WORK_HEIGHT = 66;

const ALL = ["graph", "density", ...OF_A_STEP] as const;

/** The panels of these views. In the paper's view they are its figures. */
export function sheetLayout(host: Host, { scene }: Frame, views: readonly PanelView[]): Layout {
  const { camera, figures, arrangement } = host;
  const wanted =
    views === ALL && figures ? arrangement.wanted(scene) : panelsOf(scene, new Set(views));
  const isLeftOut = (name: PanelName): boolean =>
    views === ALL && isOfAStep(name) && (!scene.scan || (!figures && name !== "change"));
  const names = wanted.filter((name) => !isLeftOut(name));
  const perLine = Math.ceil(names.length / Math.ceil(names.length / MOST_PER_LINE));
  const room = { width: perLine * PANEL.width, height: PANEL.height, perLine, figures };
  return layOut(scene, names, room, camera.viewport, LARGEST_CELL);
}

type Draw = (setting: Setting, slow: SlowParts) => Part[];

/** Draws some views once their slow parts are in. If the scene changes meanwhile, it draws the new
 * one. */
async function drawn(host: Host, views: readonly PanelView[], draw: Draw): Promise<Part[]> {
  const slow = new SlowParts(host.timeline);
  for (let { frame } = host; frame; ) {
    const onScreen = settingOf(host, frame, sheetLayout(host, frame, views));
    const setting = {
      ...onScreen,
      isDetailed: true,
      isAnswering: true,
      // A page that exports a step without playing it wants C, and not an empty grid.
      followsScan: onScreen.followsScan && (onScreen.isPaper || frame.position > 0),
    };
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
    const { titles, age } = titlesOf(frameOf(setting, panel), panel, titling(setting));
    const title = [titles[0], age].filter(Boolean).join(", ");
    return { ...panel, title, picture: panelPicture(setting, panel, slow) };
  });

const alone = (picture?: Picture): Part[] => (picture ? [{ title: "", row: 1, picture }] : []);
const list: Draw = ({ frame, attention, isPaper }) =>
  alone(scanPicture(frame, WIDEST_LIST, attention, isPaper ? "paper" : "plain"));
const work: Draw = ({ frame }) =>
  alone(frame.scene.scan && costPicture(frame, frame.scene.scan, FIGURE_WIDTH, WORK_HEIGHT));
const strip: Draw = (setting, slow) => alone(stripPicture(setting, slow, FIGURE_WIDTH));

/** The figures, by the names that `exportFigure` takes. An exercise keeps back any that answer
 * it. */
export function figuresOf(host: Host, frame: Frame): Record<string, Figure> {
  const figure = (title: string, views: readonly PanelView[], draw = panels): Figure => ({
    title,
    parts: () => drawn(host, views, draw),
  });
  const own = {
    all: figure("All pictures", ALL),
    graph: figure("Alignment graph", ["graph"]),
    density: figure(titleOfMatrices(MATRICES_OF[frame.scene.structure]), ["density"]),
    change: figure("C", ["change"]),
    "change-density": figure("C’s density", ["change-density"]),
    scan: figure("Block scan", ["density"], list),
    ...(frame.scene.scan && { cost: figure("Work for the step", ["density"], work) }),
    lcs: figure("Aligned strings", ["density"], strip),
  };
  const all = Object.assign(own, ...host.tools.map((tool) => tool.figures?.(frame)));
  const isOffered = ([, { isOfResult }]: [string, Figure]): boolean =>
    !isOfResult || !host.withheld;
  return Object.fromEntries(Object.entries<Figure>(all).filter(isOffered));
}
