// Export: figures as SVG, PNG or TikZ, and numbers as CSV.

import { html } from "lit-html";
import { checkChoice } from "../../core/engine/checks.js";
import { MATRICES_OF } from "../../core/engine/terms.js";
import { button, type Markup, select } from "../../core/screen/parts/controls.js";
import type { Host, Tool } from "../../core/screen/tool.js";
import type { Frame } from "../../core/timeline/frame.js";
import type { Subject } from "../../core/views/lineup.js";
import { viewOf } from "../../core/views/panel.js";
import { matrixName } from "../../core/views/titles.js";
import { download } from "../common/download.js";
import { type Figure, TOOLS } from "../common/hooks.js";
import { pivotsCsv, scoresCsv } from "./csv.js";
import { figuresOf, sheetLayout } from "./figures.js";
import { toPng } from "./png.js";
import { arrange, withQuestion } from "./sheet.js";
import { toSvg } from "./svg.js";
import { toTikz } from "./tikz.js";

const FORMATS = ["svg", "png", "tikz"] as const;

async function figureFile(host: Host, format: string, view: string): Promise<Blob> {
  if (!host.frame) throw new Error("The element is not in a document. Attach it first.");
  checkChoice("format", format, FORMATS);
  const figures = figuresOf(host, host.frame);
  const name = host.withheld ? "Until the exercise is answered, view" : "view";
  const figure = figures[checkChoice(name, view, Object.keys(figures))] as Figure;
  const pictures = arrange(await figure.parts());
  const sheet = host.overlay ? withQuestion(pictures, host.overlay.caption) : pictures;
  if (format === "png") return toPng(sheet);
  if (format === "svg") return new Blob([toSvg(sheet)], { type: "image/svg+xml" });
  return new Blob([toTikz(sheet)], { type: "application/x-tex" });
}

const csvFile = (text: string): Blob => new Blob([text], { type: "text/csv" });

/** A file's name says which moment of a step it holds. */
function momentOf({ scene, position, finished }: Frame, isOfResult = false): string {
  if (!scene.scan) return "";
  if (finished || isOfResult) return "-after-step";
  return position ? `-at-event-${position}` : "-before-step";
}

const ageOf = ({ frame: { scene }, state }: Subject): string =>
  scene.scan ? `-${state === scene.after ? "after" : "before"}-step` : "";

export class Export implements Tool {
  static readonly id = "export";
  readonly button = { label: "Export", joins: "share" } as const;
  #view = "all";

  constructor(private readonly host: Host) {}

  /** The element's method of this name. */
  exportFigure(format: string, view = "all"): Promise<Blob> {
    return figureFile(this.host, format, view);
  }

  drawer(frame: Frame): Markup {
    const { host } = this;
    const figures = figuresOf(host, frame);
    const views = Object.entries(figures).map(([view, { title }]) => [view, title] as const);
    const view = this.#view in figures ? this.#view : "all";
    const choose = (chosen: string): void => {
      this.#view = chosen;
      host.redraw();
    };
    const matrices = MATRICES_OF[frame.scene.structure];
    const { names, subjects } = host.lineup(frame);
    const hasNewTable =
      names.includes("new-scores") && frame.scene.scan && subjects["new-scores"].reveals === "all";
    const tables = [...matrices, ...(hasNewTable ? (["new-scores"] as const) : [])].map(
      (name) => subjects[name],
    );
    const first = subjects[matrices[0]];
    const topic = view === "density" ? (matrices.length > 1 ? "matrices" : matrices[0]) : view;
    const moment = momentOf(view === "density" ? first.frame : frame, figures[view]?.isOfResult);
    const figure = (label: string, format: string, extension = format): Markup =>
      this.#saveButton(
        label,
        `all-scores-${topic}${host.overlay ? `-${host.overlay.name}` : ""}${moment}.${extension}`,
        () => figureFile(host, format, view),
      );
    const scores = (subject: Subject): Markup =>
      this.#saveButton(
        `${matrixName(subject)} scores as CSV`,
        `scores-${subject.matrix}${ageOf(subject)}.csv`,
        () => {
          const { panels } = sheetLayout(host, frame, viewOf(subject.name));
          return csvFile(
            scoresCsv(
              subject,
              panels.find(({ name }) => name === subject.name),
            ),
          );
        },
      );
    const isOld = tables.every(({ state }) => state !== frame.scene.after);
    return html`
      <div class="row">
        ${select("Figure", views, view, choose)}
        ${figure("SVG", "svg")}
        ${figure("PNG", "png")}
        ${figure("TikZ", "tikz", "tex")}
      </div>
      <div class="row">
        ${tables.map(scores)}
        ${this.#saveButton("Pivots as CSV", `pivots${hasNewTable ? "" : ageOf(first)}.csv`, () => csvFile(pivotsCsv(tables)))}
        <small>
          ${isOld ? "These are from before the step, as the pictures’ scores are." : ""}
        </small>
      </div>
    `;
  }

  #saveButton(label: string, name: string, make: () => Blob | Promise<Blob>): Markup {
    return button(label, async () => {
      try {
        this.host.show({ feedback: download(name, await make()) });
      } catch (error) {
        this.host.timeline.report(error);
      }
    });
  }
}

TOOLS.push(Export);
