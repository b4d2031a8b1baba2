// How a widget is shown: which parts it has, and how they behave.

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
  /** Whether it starts with all its details, and whether the reader has a button for them. */
  details: boolean;
  /** Whether `views` was given. If not, the widget may choose among its pictures. */
  namesViews: boolean;
  offersDetails: boolean;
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
