// The one interface between the screen and a tool. The screen knows no more of a tool than this.

import type { Cell, Matrix, Piece, Side, Step } from "../engine/terms.js";
import type { Action, Showing } from "../timeline/command.js";
import type { Frame } from "../timeline/frame.js";
import type { Spot } from "../timeline/inquiry.js";
import type { PickedCell, Session } from "../timeline/session.js";
import type { Timeline } from "../timeline/timeline.js";
import type { Lineup } from "../views/lineup.js";
import type { Layout, PanelName, Viewport } from "../views/panel.js";
import type { Plot } from "../views/plot.js";
import type { Term } from "../words/glossary.js";
import type { Emit } from "./events.js";
import type { Options } from "./options.js";
import type { Markup } from "./parts/controls.js";
import type { Solution } from "./pictures/slow-parts.js";
import type { Presentation } from "./presentation.js";
import type { Marking } from "./strings/marking.js";

/** The widget, as a tool sees it. */
export interface Host {
  readonly options: Options;
  readonly presentation: Presentation;
  /** The session that the frame shows. */
  readonly shown: Session;
  readonly frame?: Frame;
  readonly timeline: Timeline;
  readonly ui: Ui;
  readonly window: Window;
  readonly root: ShadowRoot;
  readonly camera: {
    readonly viewport: Viewport;
    layout(frame: Frame): Layout;
    move(viewport: Viewport): void;
  };
  readonly arrangement: { enlarge(name: PanelName | undefined): void };
  readonly slow: { readonly solution: Solution };
  readonly tools: readonly Tool[];
  tool(id: string): Tool | undefined;
  /** The open tools that stand by the pictures, and the one that stands in their place. */
  readonly asides: Tool[];
  readonly staged?: Tool;
  readonly overlay?: Overlay;
  /** Whether the step must stay hidden. */
  readonly withheld: boolean;
  readonly hasTallFields: boolean;
  showDetails(open: boolean): void;
  /** What each picture of a frame shows. */
  lineup(frame: Frame): Lineup;
  /** What the tools light and find in the frame on show. */
  attended(frame: Frame): { spots: Spot[]; found?: Piece };
  /** What to mark in a string. There is nothing for a moment after a key. */
  marking(frame: Frame, side: Side): Marking | undefined;

  /** Gives a command of the reader's, as the timeline's `dispatch` does. */
  dispatch(action: Action & Showing): Promise<void>;
  /** The action that opens the text of a saved file, and leaves a way back if it can. */
  opening(saved: string): Action & Showing;
  /** Hands what was pasted or dropped to a tool that reads it. Says whether one took anything. */
  receive(data: DataTransfer | null, target?: Target): boolean;
  pick(pick: PickedCell | undefined): void;
  show(ui: Ui): void;
  emit: Emit;
  redraw(): void;
}

/** What is open or chosen on screen. Of this, only the open views are saved. */
export interface Ui {
  /** The tool whose drawer is open, and the outcome of the last action there. */
  drawer?: Tool;
  feedback?: string;
  /** The tool that the reader has opened beside the pictures. */
  aside?: Tool;
  /** The tool that the reader has opened in their place. */
  staged?: Tool;
  /** The term being explained. */
  term?: Term;
  /** Where the symbol buttons add, once the reader has chosen. */
  end?: Step;
  /** Set once the reader has opened or closed the paper's view. */
  isPaper?: boolean;
  hasMore?: boolean;
  /** The citation whose statement is open. */
  cited?: string;
  /** The work that was set aside when the reader closed the banner about it. */
  closedAside?: Session["setAside"];
  hasTallFields?: boolean;
  /** A selector for what should take the focus once it is drawn. */
  focus?: string;
}

/** Where something was pasted or dropped: at an end, over a range of the text, or else over all. */
export interface Target {
  side: Side;
  step?: Step;
  range?: [from: number, to: number];
}

/** Files or text that were opened, dropped or pasted. */
export interface Delivery {
  sources: (File | string)[];
  target?: Target;
}

/** A matrix that a tool draws over, and whose presses it gets. It is a new object when it changes. */
export interface Overlay {
  matrix: Matrix;
  draw(plot: Plot): void;
  press(cell: Cell): void;
  /** The id of the words that say what to do there. */
  describedBy: string;
  /** The same as text, and a short name, for a figure that leaves the page. */
  caption: string;
  name: string;
}

/** What a tool adds. Every part is optional. */
export interface Tool {
  /** Its button in the toolbar. One that `joins` a tool, by its id, shares that one's button and drawer. */
  readonly button?: { label: string; joins?: string };
  /** The button opens a drawer, which lies over the widget; or an aside, which stands by the pictures
   * and has so many pixels of width; or else it calls `press`. */
  drawer?(frame: Frame): Markup;
  aside?(frame: Frame, width: number): Markup;
  press?(): void;
  /** Whether the aside shows without its button being pressed. */
  readonly isCalledFor?: boolean;
  /** What takes the pictures' place while it is the `staged` tool. */
  stage?(frame: Frame): Markup;
  /** Whether a saved session says that it was open. */
  readonly isReopened?: boolean;

  /** What it shows under the toolbar, beside the LCS, and in place of "Zoom to scan". */
  notice?(frame: Frame): Markup;
  besideLcs?(frame: Frame): Markup;
  zoomButton?(frame: Frame): Markup | undefined;
  /** What takes the place of a string's marked text. */
  field?(side: Side): HTMLElement | undefined;
  overlay?(frame: Frame): Overlay | undefined;
  /** What it lights in the pictures. */
  spots?(frame: Frame): Spot[] | undefined;
  /** The piece of B that it has found. Unless a score is picked, every picture shows that piece. */
  found?(frame: Frame): Piece | undefined;
  /** Takes what is pasted, and dropped files if it `takesFiles`. */
  receive?(delivery: Delivery): void;
  readonly takesFiles?: boolean;

  /** Called in a task of its own before the first drawing. */
  prepare?(): void;
  /** Called before each drawing, as templates only draw: `update` before the paths are looked for, and
   * `follow` afterwards, with the width of the stage. */
  update?(frame: Frame): void;
  follow?(frame: Frame, width: number): void;
  /** Starts any work that is delayed, and gives its promise. */
  hurry?(): Promise<void> | undefined;
  /** The widget is now drawn in another root. */
  moveTo?(root: ShadowRoot): void;
  /** The widget left its page: stop any work. */
  release?(): void;
}

/** A tool's word in `controls` and `views`, and in a saved session. */
export const idOf = (tool: Tool): string => Reflect.get(tool.constructor, "id");
