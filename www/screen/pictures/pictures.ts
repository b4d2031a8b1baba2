// Feeds the widget's state to the views, for the screen and for export alike.

import { at } from "../../engine/at.js";
import { Task } from "../../engine/task.js";
import { MATRICES_OF } from "../../engine/terms.js";
import type { Work } from "../../engine/work.js";
import { Frame } from "../../timeline/frame.js";
import { type Reading, read, wholeScore } from "../../timeline/inquiry.js";
import { hasPath, Path } from "../../timeline/path.js";
import type { Scene } from "../../timeline/scene.js";
import type { Session } from "../../timeline/session.js";
import type { Timeline } from "../../timeline/timeline.js";
import { alignmentPicture } from "../../views/alignment.js";
import { changePicture } from "../../views/change.js";
import { densityPicture } from "../../views/density.js";
import { type GraphExtras, graphPicture } from "../../views/graph.js";
import type { Attention } from "../../views/inquiry.js";
import { type Layout, type Panel, viewOf } from "../../views/layout.js";
import { Plot } from "../../views/plot.js";
import { scanPicture } from "../../views/scan.js";
import { type Weave, weaveWindow } from "../../views/seaweeds.js";
import { FIGURE_WIDTH, type Part, type Picture } from "../../views/shapes.js";
import { ageOf, titleOf } from "../../views/titles.js";
import type { Options, View } from "../options.js";
import type { Figure, Quiz } from "../tool.js";
import type { Camera } from "./camera.js";

/** A graph of up to this many cells is small enough for a path to be found at once. */
const SMALL = 1_000_000;
/** Milliseconds. The whole alignment of long strings can wait for a pause in the typing. */
const OVERVIEW_DELAY = 250;

/** What the pictures need of their widget. */
interface Subject {
  readonly options: Options;
  readonly shown: Session;
  readonly frame?: Frame;
  readonly camera: Camera;
  readonly quiz?: Quiz;
  readonly timeline: Timeline;
  attention(frame: Frame): Attention;
}

/** The picked score, or else the whole strings', with a path for it once that is found. */
export interface Solution {
  reading: Reading;
  isPicked: boolean;
  path?: Path;
}

const isSmall = ({ scene: { after } }: Frame): boolean =>
  after.length("a") * after.length("b") <= SMALL;

export class Pictures {
  readonly #path: Task<Path>;
  readonly #oldPath: Task<Path>;
  readonly #pointedPath: Task<Path>;
  readonly #weave: Task<Uint32Array>;

  constructor(private readonly subject: Subject) {
    this.#path = new Task(subject.timeline);
    this.#oldPath = new Task(subject.timeline);
    this.#pointedPath = new Task(subject.timeline);
    this.#weave = new Task(subject.timeline);
  }

  get #slowParts(): Task<Path | Uint32Array>[] {
    return [this.#path, this.#oldPath, this.#pointedPath, this.#weave];
  }

  /** All that a panel's picture depends on. Progress, drawers and messages do not redraw it. */
  inputs(frame: Frame, { name }: Panel, layout: Layout): unknown[] {
    const { shown, options, quiz } = this.subject;
    const { spots } = this.subject.attention(frame);
    const slow = name === "graph" ? this.#slowParts.map(({ latest }) => latest) : [];
    return [name, frame, layout, shown, options, JSON.stringify(spots), quiz?.marks, ...slow];
  }

  panel(frame: Frame, layout: Layout, panel: Panel): Picture {
    const { shown, options, quiz } = this.subject;
    const { name } = panel;
    const attention = this.subject.attention(frame);
    const plot = new Plot(frame, panel);
    if (name === "change") return changePicture(plot, attention, !!quiz?.withheld, options.hidden);
    if (name === "graph") {
      const weave = this.weave(frame, panel);
      return graphPicture(plot, { attention, weave, paths: this.#paths(frame, layout) });
    }
    return densityPicture(plot, name, {
      display: shown,
      attention,
      hidden: options.hidden,
      marks: quiz?.matrix === name && frame.position === 0 ? quiz.marks : undefined,
      cursor: quiz?.withheld ? shown.pick : undefined,
    });
  }

  /** With very long strings, draws each matrix ahead, in a slice of its own. The views remember
   * their passes over the pivots, so no frame then has to wait for them all. */
  *prepare(scene: Scene): Work<void> {
    if (!scene.after.isHuge) return;
    const { camera, shown } = this.subject;
    const attention = { spots: [] };
    for (const position of new Set([0, scene.length])) {
      const frame = new Frame(scene, position);
      for (const panel of camera.layout(frame).panels) {
        const plot = new Plot(frame, panel);
        yield 1;
        if (panel.name === "graph") graphPicture(plot, { attention, paths: [] });
        else if (panel.name === "change") changePicture(plot, attention, false);
        else densityPicture(plot, panel.name, { display: shown, attention });
      }
    }
    yield 1;
  }

  weave({ scene, byRows }: Frame, panel: Panel): Weave | undefined {
    const window = this.subject.shown.seaweeds ? weaveWindow(panel) : undefined;
    const cells =
      window && this.#weave.get(String(window), () => scene.after.weave(...window, byRows));
    return cells && { rows: window[0], columns: window[1], cells };
  }

  solution(frame: Frame): Solution {
    const { inquiry } = this.subject.attention(frame);
    const picked = inquiry?.kind === "strand" ? undefined : inquiry?.reading;
    const reading = picked ?? wholeScore(frame.scene, MATRICES_OF[frame.scene.structure][0]);
    const delay = picked || isSmall(frame) ? 0 : OVERVIEW_DELAY;
    return { reading, isPicked: !!picked, path: this.#find(this.#path, frame, reading, delay) };
  }

  alignment(frame: Frame, width: number): Picture | undefined {
    const { path } = this.solution(frame);
    const rows = this.subject.camera.layout(frame).panels.find(({ y }) => y.side === "b")?.y;
    return path && alignmentPicture(frame.scene.after, path, rows?.visible[0] ?? 0, width);
  }

  figures(frame: Frame): Record<string, Figure> {
    const settled = (title: string, parts: (frame: Frame) => Part[]): Figure => ({
      title,
      parts: () => this.#settled(parts),
    });
    const panels = (title: string, ...views: View[]): Figure =>
      settled(title, (now) => this.#panelParts(now, views));
    const alone = (picture?: Picture): Part[] => (picture ? [{ title: "", row: 1, picture }] : []);
    const attention = this.subject.attention(frame);
    return {
      all: panels("All pictures", "graph", "density", "change"),
      graph: panels("Alignment graph", "graph"),
      density: panels("Density matrix", "density"),
      change: panels("C", "change"),
      scan: settled("Block scan", (now) => alone(scanPicture(now, FIGURE_WIDTH, attention))),
      lcs: settled("Aligned strings", (now) => alone(this.alignment(now, FIGURE_WIDTH))),
    };
  }

  /** Call this when the scene changes, as the last one's states may have been freed. */
  stop(): void {
    for (const part of this.#slowParts) part.cancel();
  }

  async #settled(make: (frame: Frame) => Part[]): Promise<Part[]> {
    for (;;) {
      const { frame } = this.subject;
      const parts = frame ? make(frame) : [];
      const pending = this.#slowParts.find((part) => part.pending)?.pending;
      if (!pending) return parts;
      await pending;
    }
  }

  #panelParts(frame: Frame, wanted: View[]): Part[] {
    const { camera, shown, options } = this.subject;
    const hidesPivots = options.hidden.has("pivots");
    const layout = camera.layoutWith(frame, wanted);
    return layout.panels
      .filter(({ name }) => wanted.includes(viewOf(name)))
      .map((panel) => ({
        ...panel,
        title: [titleOf(frame, panel, shown, hidesPivots), ageOf(frame, panel, shown)]
          .filter(Boolean)
          .join(", "),
        picture: this.panel(frame, layout, panel),
      }));
  }

  #find(part: Task<Path>, { scene }: Frame, reading?: Reading, delay = 0): Path | undefined {
    if (!reading || !hasPath(reading)) return undefined;
    const key = `${reading.matrix} ${reading.i} ${reading.j} ${reading.state === scene.after}`;
    return part.get(key, () => Path.find(scene, reading), delay);
  }

  #paths(frame: Frame, { large }: Layout): GraphExtras["paths"] {
    const { shown, camera, quiz } = this.subject;
    const { inquiry, spots } = this.subject.attention(frame);
    const old = inquiry?.kind === "gain" ? inquiry.old : undefined;
    // With seaweeds on, a pivot lights its strand instead.
    const [pointed] = spots.filter((spot) => "matrix" in spot);
    const isLit =
      pointed && isSmall(frame) && !quiz?.withheld && !(shown.seaweeds && frame.isPivot(pointed));

    // Long strings show their whole alignment when nothing is picked.
    const isWanted = large || (inquiry && inquiry.kind !== "strand");
    const solution = isWanted ? this.solution(frame) : undefined;
    // Zoomed out, a keystroke hardly moves the path, so the last path is shown until the next is found.
    const last = this.#path.latest;
    const size = [frame.scene.after.length("b"), frame.scene.after.length("a")];
    const isNear = last?.end.every(
      (end, k) => Math.abs(end - at(size, k)) <= end / 100 && !last.start[k],
    );
    const standIn =
      solution && !solution.isPicked && isNear && camera.viewport.zoom === 1 ? last : undefined;
    return [
      ["lit", isLit ? this.#find(this.#pointedPath, frame, read(frame, pointed)) : undefined],
      ["picked", solution?.path ?? standIn],
      ["old-path", this.#find(this.#oldPath, frame, old)],
    ];
  }
}
