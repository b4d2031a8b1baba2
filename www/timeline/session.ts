// Everything a user would want back: the strings, how they came about, and where playback stands.

import { edgeOf, normalised } from "../engine/symbols.js";
import {
  type Cell,
  grownSide,
  joined,
  type Matrix,
  prepends,
  type Step,
  type Strings,
  type Structure,
} from "../engine/terms.js";
import type { Unit } from "../engine/units.js";
import { afterEdit, type Provenances } from "./provenance.js";

export type Edit =
  /** One that is `joined` is undone together with the edit before it. */
  | { type: "add"; step: Step; text: string; joined?: true }
  /** Removes the character at the end where `step` would add one, in any unit. */
  | { type: "remove"; step: Step }
  | { type: "set"; a?: string; b?: string };

export interface Entry {
  a: string;
  b: string;
  /** What led here from the entry before. */
  edit?: Edit;
  /** Set on an entry of a saved session, which must open even if it is past the limit on a
   * build. */
  wasSaved?: true;
  /** Names the run of edits that made this entry, so that the run's next edit can replace it. */
  run?: symbol;
  provenance?: Provenances;
}

/** A score, numbered as after the current step. */
export interface PickedCell {
  matrix: Matrix;
  i: number;
  j: number;
  /** Set if the pick is of that cell in C, which holds the score's gain. */
  gain?: true;
  /** Set if it was made in a density, and so asks about that. */
  density?: true;
}

/** Whether two picks are of the same cell. */
export const samePick = (x: PickedCell, y?: PickedCell): boolean =>
  x.matrix === y?.matrix && x.i === y.i && x.j === y.j;

export const QUESTIONS = ["steps", "pivots"] as const;
export type Question = (typeof QUESTIONS)[number];

/** How far the reader has come with a question. */
export interface Answer {
  /** The cells that are marked, numbered as after the step. */
  marks: Cell[];
  /** The current block, from 0, when working block by block. */
  block?: number;
  /** The rows or columns that were wrong, while a hint shows. */
  hinted?: number[];
  revealed?: true;
  /** Set if the question included the pivot that passes between K and J. */
  withTransfer?: true;
}

/** An answer, with the step and the question that it answers. */
export interface Answered extends Strings {
  structure: Structure;
  unit: Unit;
  question?: Question;
  step?: Step;
  answer: Answer;
}

/** Where a session began: in the page's attributes, in a file or a link, or in a random exercise. */
export const SOURCES = ["page", "opened", "exercise"] as const;

/** The parts of a session that a host reads and writes as properties, and hears of in `change`. */
export const PROPERTIES = ["a", "b", "structure", "unit"] as const;
export type Property = (typeof PROPERTIES)[number];

/** Who made a change. */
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

/** Which of the paper's view, Uses and the whole alignment are open. */
export interface OpenViews {
  details?: boolean;
  uses?: boolean;
  alignment?: boolean;
}

export interface Session extends Display {
  structure: Structure;
  unit: Unit;
  /** The history, which is never empty. Entries after the cursor can be redone. */
  entries: readonly Entry[];
  cursor: number;
  /** The number of the current step's events that have been shown. */
  position: number;
  pick?: PickedCell;
  question?: Question;
  /** The seed of the random exercise that the session began as. */
  seed?: number;
  /** The answers begun, to this step and to others that the reader may go back to. */
  answers?: readonly Answered[];
  source: (typeof SOURCES)[number];
  /** Who has edited the session, if anyone. An edited session must not be lost when another takes its
   * place. Once the reader has edited it, this stays "reader", whatever the host does later. */
  editedBy?: "reader" | "host";
  /** Who last changed each property. */
  changedBy?: Partial<Record<Property, Author>>;
  /** The views that were open when the session was saved. The screen reads this once, on opening the
   * session, and keeps its own state from then on. */
  open?: OpenViews;
  /** The sessions whose place it has taken. Going back leads to the first. */
  setAside?: readonly Session[];
}

/** A position past the end of any scan. It is the largest index that a saved session may hold. */
export const END = 2 ** 32 - 1;
export const MAX_EDITS = 500;
const MAX_HISTORY_CHARACTERS = 20_000_000;

export function newSession(structure: Structure, a: string, b: string): Session {
  const entries = [{ a: normalised(a), b: normalised(b) }];
  return {
    structure,
    unit: "character",
    entries,
    cursor: 0,
    position: 0,
    scores: true,
    seaweeds: false,
    source: "page",
  };
}

export function entryAt(session: Session, index = session.cursor): Entry {
  return session.entries[index] ?? { a: "", b: "" };
}

export const propertyOf = (session: Session, name: Property): string =>
  name === "a" || name === "b" ? entryAt(session)[name] : session[name];

export function applied({ a, b }: Entry, edit: Edit): Entry {
  if (edit.type === "set") return { a: normalised(edit.a ?? a), b: normalised(edit.b ?? b), edit };
  const entry = { a, b, edit };
  const side = grownSide(edit.step);
  const first = prepends(edit.step);
  const old = entry[side];
  if (edit.type === "add") entry[side] = normalised(joined(edit.step, old, edit.text));
  else entry[side] = edgeOf(old, first).rest;
  return entry;
}

/** Appends an edit at the cursor, unless it changes nothing. If the history then has too many entries
 * or characters, the oldest are dropped. */
export function withEdit(session: Session, edit: Edit, run?: symbol): Session {
  const current = entryAt(session);
  const next = applied(current, edit);
  if (next.a === current.a && next.b === current.b) return session;
  const provenance = afterEdit(current, next);
  const entries = [...session.entries.slice(0, session.cursor + 1), { ...next, run, provenance }];
  let characters = entries.reduce((sum, { a, b }) => sum + a.length + b.length, 0);
  while (
    entries.length > MAX_EDITS + 1 ||
    (characters > MAX_HISTORY_CHARACTERS && entries.length > 2)
  ) {
    const [dropped, oldest] = entries.splice(0, 2) as [Entry, Entry];
    characters -= dropped.a.length + dropped.b.length;
    entries.unshift({ a: oldest.a, b: oldest.b, provenance: oldest.provenance });
  }
  const pick = edit.type === "set" ? undefined : session.pick;
  return { ...session, entries, cursor: entries.length - 1, position: 0, pick };
}

/** Says where the current strings came from. A string that is not named keeps what it has. */
export function withProvenance(session: Session, given?: Provenances): Session {
  if (!given) return session;
  const entry = entryAt(session);
  const provenance = { ...entry.provenance, ...given };
  return { ...session, entries: session.entries.with(session.cursor, { ...entry, provenance }) };
}

/** The step before the current one, if that was at the other end of its string. The current trace
 * then opens by putting the pivots in order, which takes two events. */
export function stepAtOtherEnd(session: Session): Step | undefined {
  const { edit } = entryAt(session);
  const { edit: previous } = entryAt(session, session.cursor - 1);
  if (edit?.type !== "add" || previous?.type !== "add") return undefined;
  return prepends(previous.step) === prepends(edit.step) ? undefined : previous.step;
}

/** A session with only the current strings and the steps that their trace depends on. Those steps only
 * add, so sharing it reveals no text that has been deleted. */
export function withoutHistory(session: Session): Session {
  const steps = stepAtOtherEnd(session) ? 2 : Number(entryAt(session).edit?.type === "add");
  const start = session.cursor - steps;
  const { a, b, provenance } = entryAt(session, start);
  const entries = [{ a, b, provenance }, ...session.entries.slice(start + 1, session.cursor + 1)];
  return { ...session, entries, cursor: steps };
}

/** Whether an entry is only the first half of a pair of joined edits. The cursor never rests
 * there. */
export function isHalfway(session: Session, index: number): boolean {
  const { edit } = entryAt(session, index + 1);
  return index > 0 && edit?.type === "add" && !!edit.joined;
}

/** Goes to another entry of the history, and shows its result. */
export function withCursor(session: Session, index: number): Session {
  let cursor = Math.max(0, Math.min(index, session.entries.length - 1));
  if (isHalfway(session, cursor)) cursor += Math.sign(cursor - session.cursor);
  return cursor === session.cursor ? session : { ...session, cursor, position: END };
}

/** Whether the scores are written in the cells. The density's values take their place. */
export const showsScores = ({ scores, density }: Display): boolean => scores && !density;
