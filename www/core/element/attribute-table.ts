// Each attribute, described once. The parser, the types for TSX, custom-elements.json and a check of
// the manual's table all read this.

import { STRUCTURES } from "../engine/terms.js";
import { UNITS } from "../engine/units.js";
import { CONTROLS, EDITING, HIDEABLE, THEMES, VIEWS } from "../screen/options.js";
import {
  CELL,
  choice,
  FLAG,
  type Kind,
  POSITION,
  SAVED_SESSION,
  SPEED,
  STEP_LIST,
  TEXT,
  wordList,
} from "./attribute-kinds.js";

export interface Description {
  kind: Kind;
  /** What it does, in Markdown. */
  about: string;
  /** What holds without it, if that is more than nothing. */
  default?: string;
  /** Whether a new value starts the widget again. */
  restarts?: boolean;
  /** The tool that it asks for, if any. */
  tool?: string;
}

/** The words that tools add to the core's attributes. Those of `views` and `controls` name tools. */
export type ExtraWords = Record<
  "views" | "controls" | "editingControls" | "hide",
  readonly string[]
>;

function anyOf(own: readonly string[], extra: readonly string[]) {
  const words = [...own, ...extra];
  return { kind: wordList(words), about: `Any of \`${words.join(" ")}\`, or \`none\`` };
}

const flag = (about: string) => ({ kind: FLAG, about });

export const coreAttributes = (extra: ExtraWords) =>
  ({
    a: { kind: TEXT, about: "The string A, before any `steps`" },
    b: { kind: TEXT, about: "The string B, before any `steps`" },
    structure: {
      kind: choice(STRUCTURES),
      about: "`K`, `J`, `KJ` or `L` (four-sided). Each scans its own ends of the strings",
      default: "`K`",
    },
    unit: {
      kind: choice(UNITS),
      about: "`character`, `word` or `line`: what one symbol is",
      default: "`character`",
    },
    steps: { kind: STEP_LIST, about: "Such as `prepend-a:x append-b:y`", restarts: true },
    state: {
      kind: SAVED_SESSION,
      about: "A share link, its code or the text from `save()`, in place of the strings and steps",
      restarts: true,
    },
    event: {
      kind: POSITION,
      about: "How many of the current step's events have been shown, or `end`",
      default: "`0`",
    },
    pick: {
      kind: CELL,
      about: "A score, such as `K 2 6`, or its gain, `C 2 6`, numbered as after the step",
    },
    details: flag("Tells the scan as the paper does, and not by strands"),
    seaweeds: flag("Draws the strands in the graph"),
    "hide-scores": flag("Leaves the scores out of the matrices"),
    density: flag("Writes the density in the matrices, in place of the scores"),
    views: { ...anyOf(VIEWS, extra.views), default: "all but a tool's" },
    controls: { ...anyOf(CONTROLS, extra.controls), default: "all" },
    hide: anyOf(HIDEABLE, extra.hide),
    square: flag("A picked score ends a two-by-two square, and the caption gives both of its sums"),
    wrap: flag("The strings start opened up, to wrap"),
    readonly: flag(`Removes the controls \`${[...EDITING, ...extra.editingControls].join(" ")}\``),
    fill: flag("The widget takes the height that you give the element"),
    clicker: flag(
      "While it is in sight, the page's Page Down, Page Up and arrows step through the scan",
    ),
    autoplay: flag(
      "Plays through the steps while in sight, unless the reader prefers reduced motion",
    ),
    loop: flag("Playback goes round again"),
    speed: {
      kind: SPEED,
      about: "A multiple of the normal speed, above 0 and at most 100",
      default: "`1`",
    },
    theme: {
      kind: choice(THEMES),
      about: "`light`, `dark`, `auto` (as the system is) or `page` (as the text around it is)",
      default: "`auto`",
    },
  }) satisfies Record<string, Description>;

export type CoreAttributes = ReturnType<typeof coreAttributes>;
