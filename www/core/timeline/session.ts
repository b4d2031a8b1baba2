// Everything a user would want back: the strings, how they came about, and where playback stands.

import { normalised } from "../engine/symbols.js";
import type { Matrix, Side, Strings, Structure } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import type { Edit, Splice } from "./edit.js";
import type { KeptProvenances } from "./provenance.js";

export interface Entry {
  /** What led here from the entry before, and what leads back. The first entry has neither. */
  edit?: Edit;
  undo?: Record<Side, Splice>;
  /** Set on an entry of a saved session, which must open even if it is past the limit on a
   * build. */
  wasSaved?: true;
  /** Names the run of edits that made this entry, so that the run's next edit can replace it. */
  run?: symbol;
  provenance?: KeptProvenances;
}

export const TABLES = ["old", "new"] as const;

/** A score, numbered as after the current step. */
export interface PickedCell {
  matrix: Matrix;
  i: number;
  j: number;
  /** Set if the pick is of that cell in C, which holds the score's gain. */
  gain?: true;
  /** Set if it was made in a density, and so asks about that. */
  density?: true;
  /** Which of the old table and the new it was made in, if both were there. */
  table?: (typeof TABLES)[number];
}

/** Whether two picks are of the same cell. */
export const samePick = (x: PickedCell, y?: PickedCell): boolean =>
  x.matrix === y?.matrix && x.i === y.i && x.j === y.j;

/** Where a session began: in the page's attributes, in a file or a link, or as a detour from the
 * session that it set aside. Saved files call a detour an "exercise". */
export const DETOUR = "exercise";
export const SOURCES = ["page", "opened", DETOUR] as const;

/** The parts of a session that a host reads and writes as properties, and hears of in `change`. */
export const PROPERTIES = ["a", "b", "structure", "unit"] as const;
export type Property = (typeof PROPERTIES)[number];

/** Who gave a command. */
export interface Author {
  /** The person at the widget; the host's script; or the page by itself, which opens on its
   * attributes and plays on. */
  origin: "reader" | "host" | "page";
  /** Whether it came by an attribute or a property, and not by a method. */
  isWrite?: boolean;
}

export interface Display {
  scores: boolean;
  seaweeds: boolean;
  /** The density's own values, in place of the scores. If it is unset, the view decides. */
  density?: boolean;
}

/** Whether the paper's view is open, as `details`, and whether each tool is, by its name. */
export type OpenViews = Partial<Record<string, boolean>>;

/** `a` and `b` are the strings at the cursor. */
export interface Session extends Strings, Display {
  structure: Structure;
  unit: Unit;
  /** The history, which is never empty. Entries after the cursor can be redone. */
  entries: readonly Entry[];
  cursor: number;
  /** The number of the current step's events that have been shown. */
  position: number;
  pick?: PickedCell;
  /** The fields of a saved file that nothing in this script has read. They are saved again as they are. */
  unread?: Record<string, unknown>;
  source: (typeof SOURCES)[number];
  /** Who has edited the session, if anyone. An edited session must not be lost when another takes its
   * place. Once the reader has edited it, this stays "reader", whatever the host does later. */
  editedBy?: "reader" | "host";
  /** Who last changed each property, and whether by an edit. */
  changedBy?: Partial<Record<Property, Author & { isEdit: boolean }>>;
  /** The views that were open when the session was saved. The screen reads this once, on opening the
   * session, and keeps its own state from then on. */
  open?: OpenViews;
  /** The sessions whose place it has taken. Going back leads to the first. */
  setAside?: readonly Session[];
}

/** A position past the end of any scan. It is the largest index that a saved session may hold. */
export const END = 2 ** 32 - 1;

export function newSession(structure: Structure, a: string, b: string): Session {
  return {
    a: normalised(a),
    b: normalised(b),
    structure,
    unit: "character",
    entries: [{}],
    cursor: 0,
    position: 0,
    scores: true,
    seaweeds: false,
    source: "page",
  };
}
