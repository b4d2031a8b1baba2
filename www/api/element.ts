// The public face of <all-scores>.
// Importing "all-scores" registers the element, and exports only types.

import type { Matrix, Step, Structure } from "../core/engine/terms.js";
import type { Unit } from "../core/engine/units.js";
import type { AllScoresEvents } from "./events.js";

export type FigureView =
  | "all"
  | "graph"
  | "density"
  | "new-scores"
  | "change"
  | "change-density"
  | "match-tables"
  | "scan"
  | "cost"
  | "lcs"
  | "windows"
  | "overlaps";

export type { AllScoresTags } from "./jsx.js";
export type { AllScoresEvents };

/** Our own events come first, as `change` is also the name of a built-in one. */
interface Listening<Options> {
  <Name extends keyof AllScoresEvents>(
    type: Name,
    listener: (this: AllScoresElement, event: AllScoresEvents[Name]) => void,
    options?: boolean | Options,
  ): void;
  <Name extends keyof HTMLElementEventMap>(
    type: Name,
    listener: (this: AllScoresElement, event: HTMLElementEventMap[Name]) => void,
    options?: boolean | Options,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | Options): void;
}

export interface AllScoresElement extends HTMLElement {
  /** A string or setting that is set to null or undefined goes back to its attribute, or its
   * default. */
  get a(): string;
  set a(a: string | null | undefined);
  get b(): string;
  set b(b: string | null | undefined);
  get structure(): Structure;
  set structure(structure: Structure | null | undefined);
  get unit(): Unit;
  set unit(unit: Unit | null | undefined);
  /** The LCS score of A and B. It is undefined until `ready`. */
  readonly lcs: number | undefined;
  /** Resolves once everything asked for so far is computed and drawn. On long strings, the
   * alignment and the strands may follow later. */
  readonly ready: Promise<void>;
  /** How many of the current step's events have been shown. */
  readonly position: number;
  readonly eventCount: number;
  readonly playing: boolean;

  /** Adds text at one end, as if typed. */
  step(step: Step, text: string): Promise<void>;
  undo(): Promise<void>;
  redo(): Promise<void>;
  play(): Promise<void>;
  pause(): Promise<void>;
  /** Pauses at a position, clipped to the step's events. */
  seek(position: number): Promise<void>;
  /** Picks a score, as a click does. With "C", it asks why that score gains or does not. */
  pickScore(matrix: Matrix | "C", i: number, j: number): Promise<void>;
  /** Highlights cells, rows and columns, as in "K 2 5, C 0 5, rows 1 3". With no targets, it clears
   * the highlight. */
  highlight(targets?: string | null): Promise<void>;
  /** The session, as the text of a saved file. `withSetAside` adds the reader's work that files and
   * links have set aside, for a page that will open it again for the same reader. */
  save(options?: { withSetAside?: boolean }): string;
  /** Opens a saved file's text, or a share link. */
  load(saved: string): Promise<void>;
  exportFigure(format: "svg" | "tikz" | "png", view?: FigureView): Promise<Blob>;

  addEventListener: Listening<AddEventListenerOptions>;
  removeEventListener: Listening<EventListenerOptions>;
}

declare global {
  interface HTMLElementTagNameMap {
    "all-scores": AllScoresElement;
  }
}
