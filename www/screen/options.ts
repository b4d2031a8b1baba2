// How a widget is shown: which parts it has, and how they behave.

import type { Question } from "../timeline/session.js";
import type { Detail } from "../views/inquiry.js";

export const VIEWS = [
  "strings",
  "lcs",
  "graph",
  "density",
  "change",
  "change-density",
  "new-scores",
  "legend",
  "scan",
  "sentence",
  "code",
  "uses",
] as const;

/** The controls that `readonly` removes. */
export const EDITING = ["structure", "typing", "open", "examples", "history", "practice"] as const;
export const CONTROLS = [...EDITING, "playback", "display", "uses", "share", "export"] as const;
export const THEMES = ["auto", "light", "dark", "page"] as const;

export type View = (typeof VIEWS)[number];
export type Control = (typeof CONTROLS)[number];

export interface Options {
  views: ReadonlySet<View>;
  controls: ReadonlySet<Control>;
  hidden: ReadonlySet<Detail>;
  /** Whether it starts in the paper's telling. */
  details: boolean;
  /** Whether `views` was given, and `controls`. With neither, the reader has a button for the telling. */
  namesViews: boolean;
  namesControls: boolean;
  offersDetails: boolean;
  /** The question that the page asks of its step, if any. */
  practice?: Question;
  /** Whether the strings start opened up, to wrap. */
  wrap: boolean;
  /** Whether a pick is a two-by-two square of scores. */
  square: boolean;
  /** Whether the widget takes the height of its element, instead of setting it. */
  fill: boolean;
  /** The seed of the strings and the step, if the page gave one. */
  seed?: number;
  /** The position that the page opens on, if it gave one. */
  event?: number;
  autoplay: boolean;
  loop: boolean;
  speed: number;
  theme: (typeof THEMES)[number];
  /** The width of the windows of B, in Uses. */
  window?: number;
  /** The address of a playground, for links. */
  site?: string;
}
