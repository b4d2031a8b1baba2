// What the tools add to the core's types: their options, and what one tool asks of the others.

import type { ToolClass } from "../../core/element/kit.js";
import type { Frame } from "../../core/timeline/frame.js";
import type { Session } from "../../core/timeline/session.js";
import type { Picture } from "../../core/views/shapes.js";
import type { Question, TOOL_NAMES } from "../names.js";

/** Pixels, for the export of a picture that on screen is as wide as its room. */
export const FIGURE_WIDTH = 720;

/** A picture in a grid of them, which counts from 1. */
export interface Part {
  title: string;
  picture: Picture;
  row: number;
  column?: number;
}

export interface Figure {
  title: string;
  /** Whether it is of the strings after the step, wherever the scan stands. */
  isOfResult?: boolean;
  /** Its pictures, once their slow parts are in. */
  parts(): Part[] | Promise<Part[]>;
}

type Word = (typeof TOOL_NAMES)["views" | "controls" | "hide"][number];

declare module "../../core/screen/options.js" {
  interface ToolWords extends Record<Word, true> {}

  interface Options {
    window?: number;
    practice?: Question;
    seed?: number;
    site?: string;
  }
}

declare module "../../core/screen/tool.js" {
  interface Tool {
    /** What it offers for export, by the names that `exportFigure` takes. */
    figures?(frame: Frame): Record<string, Figure>;
    /** The session with only as much of the tool's own as may be shared. */
    shared?(session: Session, frame: Frame): Session;
  }

  interface Ui {
    /** The label of the button whose text was just copied. */
    copied?: string;
  }
}

/** Each tool adds itself to this list as it is imported. */
export const TOOLS: ToolClass[] = [];
