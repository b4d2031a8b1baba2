// The one interface between the screen and a tool. The screen knows no more of a tool than this.

import type { Cell, Matrix, Piece, Side, Step } from "../engine/terms.js";
import type { Action, Showing } from "../timeline/change.js";
import type { Frame } from "../timeline/frame.js";
import type { Spot } from "../timeline/inquiry.js";
import type { PickedCell, Session } from "../timeline/session.js";
import type { Timeline } from "../timeline/timeline.js";
import type { Lineup } from "../views/lineup.js";
import type { Marks } from "../views/matrix.js";
import type { PanelName, Viewport } from "../views/panel.js";
import type { Part } from "../views/shapes.js";
import type { Term } from "../words/glossary.js";
import type { Emit } from "./events.js";
import type { Control, Options } from "./options.js";
import type { Markup } from "./parts/controls.js";
import type { Presentation } from "./presentation.js";

/** The widget, as a tool sees it. */
export interface Host {
  readonly options: Options;
  /** The session that the frame shows. */
  readonly shown: Session;
  readonly frame?: Frame;
  readonly timeline: Timeline;
  readonly ui: Ui;
  readonly window: Window;
  readonly camera: { readonly viewport: Viewport };
  readonly arrangement: { enlarge(name: PanelName | undefined): void };
  readonly tools: readonly Tool[];
  /** The open tools that stand by the pictures. */
  readonly asides: Tool[];
  readonly quiz?: Quiz;
  /** Whether the step must stay hidden, because the reader has yet to answer. */
  readonly withheld: boolean;
  readonly presentation: Presentation;
  showDetails(open: boolean): void;
  /** What each picture of a frame shows. */
  lineup(frame: Frame): Lineup;
  /** What the tools light and find in the frame on show. */
  attended(frame: Frame): { spots: Spot[]; found?: Piece };

  /** Makes a change of the reader's, as the timeline's `dispatch` does. */
  dispatch(change: Action & Showing): Promise<void>;
  /** The change that opens the text of a saved file, and leaves a way back if it can. */
  opening(saved: string): Action & Showing;
  /** Hands what was pasted or dropped to the tool that reads it. Says whether there was
   * anything. */
  receive(data: DataTransfer | null, target?: Target): boolean;
  pick(pick: PickedCell | undefined): void;
  show(change: Ui): void;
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
  /** The term being explained. */
  term?: Term;
  /** Where the symbol buttons add, once the reader has chosen. */
  end?: Step;
  /** The label of the button whose text was just copied. */
  copied?: string;
  /** Set once the reader has opened or closed the paper's view. */
  isPaper?: boolean;
  hasMore?: boolean;
  /** The citation whose statement is open. */
  cited?: string;
  /** The work that was set aside when the reader closed the banner about it. */
  closedAside?: Session["setAside"];
  hasTallFields?: boolean;
  isAlignmentOpen?: boolean;
  /** A selector for what should take the focus once it is drawn. */
  focus?: string;
}

export interface Figure {
  title: string;
  /** Whether it is of the strings after the step, wherever the scan stands. */
  isOfResult?: boolean;
  /** Its pictures, once their slow parts are in. */
  parts(): Part[] | Promise<Part[]>;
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

/** A question that is answered by marking cells of a matrix. */
export interface Quiz {
  matrix: Matrix;
  /** The question in words, and the seed that gave it, if one did. */
  question: string;
  seed?: number;
  marks: Marks;
  toggle(cell: Cell): void;
}

/** What a tool adds. Every part is optional. */
export interface Tool {
  /** Its button in the toolbar. One that `joins` the tool before it shares that button and
   * drawer. */
  readonly button: { control: Control; label: string; joins?: true };
  /** The button opens a drawer, which lies over the page; or an aside, which stands by the pictures
   * and has so many pixels of width; or else it calls `press`. */
  drawer?(frame: Frame): Markup;
  aside?(frame: Frame, width: number): Markup;
  press?(): void;
  /** Whether the aside shows without its button being pressed. */
  readonly isCalledFor?: boolean;
  /** Called before each drawing. This is the place to start work, as templates only draw. */
  update?(frame: Frame): void;
  /** What it shows under the toolbar. */
  notice?(frame: Frame): Markup;
  quiz?(frame: Frame): Quiz | undefined;
  /** What it lights in the pictures. */
  spots?(frame: Frame): Spot[] | undefined;
  /** The piece of B that it has found. Unless a score is picked, every picture shows that piece. */
  found?(frame: Frame): Piece | undefined;
  figures?(frame: Frame): Record<string, Figure>;
  receive?(delivery: Delivery): void;
  /** The widget left its page: stop any work. */
  release?(): void;
}

export interface ToolClass {
  new (host: Host): Tool;
  readonly styles?: string;
}
