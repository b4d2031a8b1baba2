// How a widget is shown: which parts it has, and how they behave.

export const VIEWS = [
  "strings",
  "lcs",
  "graph",
  "density",
  "change",
  "change-density",
  "new-scores",
  "match-tables",
  "legend",
  "scan",
  "sentence",
  "code",
] as const;

/** The controls that `readonly` removes, and then all of them. */
export const EDITING = ["structure", "typing", "history"] as const;
export const CONTROLS = [...EDITING, "playback", "display"] as const;
export const THEMES = ["auto", "light", "dark", "page"] as const;

export type View = (typeof VIEWS)[number];
export type Control = (typeof CONTROLS)[number];

/** What `hide` can leave out, as a lesson may not have explained it yet. */
export const HIDEABLE = [
  "counts",
  "caption",
  "pivots",
  "blocks",
  "corners",
  "cost",
  "list",
] as const;
export type Hideable = (typeof HIDEABLE)[number];

/** The tools add their own words for `views`, `controls` and `hide` to this, and their attributes to
 * `Options`. The core is also compiled alone, so it cannot use them. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be added to
export interface ToolWords {}

export interface Options {
  views: ReadonlySet<View | keyof ToolWords>;
  controls: ReadonlySet<Control | keyof ToolWords>;
  hidden: ReadonlySet<Hideable | keyof ToolWords>;
  /** Whether it starts in the paper's telling. */
  details: boolean;
  /** Whether `views` was given, and `controls`. With neither, the reader has a button for the telling. */
  namesViews: boolean;
  namesControls: boolean;
  offersDetails: boolean;
  /** The names of the tools that have a button. */
  tools: ReadonlySet<string>;
  /** Whether the page itself opens a tool by the pictures. */
  hasAside: boolean;
  /** Whether the strings start opened up, to wrap. */
  wrap: boolean;
  /** Whether a pick is a two-by-two square of scores. */
  square: boolean;
  /** Whether the widget takes the height of its element, instead of setting it. */
  fill: boolean;
  /** The position that the page opens on, if it gave one. */
  event?: number;
  /** Whether the page's keys step it while it is in sight. */
  clicker: boolean;
  autoplay: boolean;
  loop: boolean;
  speed: number;
  theme: (typeof THEMES)[number];
}

export const hasToolbar = ({ controls, tools }: Options): boolean =>
  controls.has("structure") || tools.size > 0;
