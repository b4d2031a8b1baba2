// Export: figures as SVG, PNG or TikZ, and numbers as CSV.

import { html } from "lit-html";
import { checkChoice } from "../../engine/checks.js";
import { MATRICES_OF, type Matrix } from "../../engine/terms.js";
import { button, type Markup, select } from "../../screen/parts/controls.js";
import { download } from "../../screen/parts/download.js";
import type { Figure, Host, Tool } from "../../screen/tool.js";
import type { Frame } from "../../timeline/frame.js";
import { MATRIX_NAMES } from "../../words/names.js";
import { pivotsCsv, scoresCsv } from "./csv.js";
import { figuresOf, sheetLayout } from "./figures.js";
import { toPng } from "./png.js";
import { arrange, withQuestion } from "./sheet.js";
import { toSvg } from "./svg.js";
import { toTikz } from "./tikz.js";

const FORMATS = ["svg", "png", "tikz"] as const;

export async function figureFile(host: Host, format: string, view: string): Promise<Blob> {
  if (!host.frame) throw new Error("The element is not in a document. Attach it first.");
  checkChoice("format", format, FORMATS);
  const figures = figuresOf(host, host.frame);
  const name = host.withheld ? "Until the exercise is answered, view" : "view";
  const figure = figures[checkChoice(name, view, Object.keys(figures))] as Figure;
  const pictures = arrange(await figure.parts());
  const { quiz } = host;
  const seed = quiz?.seed === undefined ? "" : ` (Seed ${quiz.seed})`;
  const sheet = quiz ? withQuestion(pictures, quiz.question + seed) : pictures;
  if (format === "png") return toPng(sheet);
  if (format === "svg") return new Blob([toSvg(sheet)], { type: "image/svg+xml" });
  return new Blob([toTikz(sheet)], { type: "application/x-tex" });
}

const csvFile = (text: string): Blob => new Blob([text], { type: "text/csv" });

/** A file's name says which moment of a step it holds. */
function momentOf(
  { scene, position, finished }: Frame,
  changesMidScan = true,
  isOfResult = false,
): string {
  if (!scene.scan) return "";
  if (finished || isOfResult) return "-after-step";
  return position && changesMidScan ? `-at-event-${position}` : "-before-step";
}

/** An exercise and its answer get different names, each with its seed. */
function exerciseOf({ quiz, withheld }: Host): string {
  const seed = quiz?.seed === undefined ? "" : `-${quiz.seed}`;
  return quiz ? `-${withheld ? "exercise" : "answer"}${seed}` : "";
}

export class Export implements Tool {
  readonly button = { control: "export", label: "Export", joins: true } as const;
  #view = "all";

  constructor(private readonly host: Host) {}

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
    const subject = view === "density" ? (matrices.length > 1 ? "matrices" : matrices[0]) : view;
    const moment = momentOf(frame, true, figures[view]?.isOfResult);
    const figure = (label: string, format: string, extension = format): Markup =>
      this.#saveButton(
        label,
        `all-scores-${subject}${exerciseOf(host)}${moment}.${extension}`,
        () => figureFile(host, format, view),
      );
    const scores = (matrix: Matrix): Markup =>
      this.#saveButton(
        `${MATRIX_NAMES[matrix]} scores as CSV`,
        `scores-${matrix}${momentOf(frame, false)}.csv`,
        () => {
          const panel = sheetLayout(host, frame, ["density"]).panels.find(
            ({ name }) => name === matrix,
          );
          return csvFile(scoresCsv(frame, matrix, panel));
        },
      );
    return html`
      <div class="row">
        ${select("Figure", views, view, choose)}
        ${figure("SVG", "svg")}
        ${figure("PNG", "png")}
        ${figure("TikZ", "tikz", "tex")}
      </div>
      <div class="row">
        ${matrices.map(scores)}
        ${this.#saveButton("Pivots as CSV", `pivots${momentOf(frame)}.csv`, () => csvFile(pivotsCsv(frame)))}
        <small>
          ${frame.finished ? "" : "These are the scores before the step, as its scan has not ended."}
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
