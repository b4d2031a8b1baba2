// The saved form of a session. docs/formats.md describes it; every release reads all versions.

import {
  checkCell,
  checkChoice,
  checkIndex,
  checkObject,
  checkText,
  messageOf,
  refuse,
} from "../engine/checks.js";
import { type Cell, STEPS, STRUCTURES } from "../engine/terms.js";
import { UNITS } from "../engine/units.js";
import { fromBase64 } from "../engine/wasm.js";
import { runNow } from "../engine/work.js";
import { gunzip } from "../input/gzip.js";
import type { Edit, Splice } from "./edit.js";
import { MAX_EDITS, stringsAt, withCursor, withEdit } from "./history.js";
import { checkProvenances } from "./provenance.js";
import { answerOf, otherAnswers, subjectOf, withAnswer } from "./question.js";
import {
  type Answer,
  type Answered,
  type Entry,
  newSession,
  type OpenViews,
  QUESTIONS,
  type Session,
  SOURCES,
  TABLES,
} from "./session.js";

const VERSION = 3;

/** The most marks that a saved answer may have, which is more than the cells of any exercise. */
const MOST_MARKS = 4000;

/** The sessions to save: this one, and with `withSetAside` all that it has set aside. A random
 * exercise always includes the first of those, as leaving the exercise goes back to it. */
function chainOf(session: Session, withSetAside = false): [Session, ...Session[]] {
  const { setAside = [], source, question } = session;
  const count = withSetAside ? setAside.length : Number(source === "exercise" && !!question);
  return [session, ...setAside.slice(0, count)];
}

/** Each session of the chain is written inside the one before it. */
function toObject(chain: readonly Session[], withSetAside: boolean): object | undefined {
  const [session, ...rest] = chain;
  if (!session) return undefined;
  const { structure, entries, cursor, position, pick, scores, seaweeds, question } = session;
  const { a, b } = stringsAt(session, 0);
  const edits = entries.slice(1).map(({ edit }) => edit);
  const others = otherAnswers(session, subjectOf(session));
  const provenance = entries.flatMap(({ provenance: own }, entry) =>
    own === entries[entry - 1]?.provenance ? [] : [{ entry, ...own }],
  );
  const view = { position, pick, scores, seaweeds, density: session.density };
  return {
    format: "all-scores",
    version: VERSION,
    structure,
    unit: session.unit === "character" ? undefined : session.unit,
    a,
    b,
    edits,
    cursor,
    ...view,
    open: session.open,
    provenance: provenance.length ? provenance : undefined,
    ...(question && { question, answer: answerOf(session), seed: session.seed }),
    ...(withSetAside && { source: session.source, edited: !!session.editedBy }),
    answers: withSetAside && others.length ? others : undefined,
    own: toObject(rest, withSetAside),
  };
}

export const toJson = (session: Session, withSetAside = false): string =>
  JSON.stringify(toObject(chainOf(session, withSetAside), withSetAside));

/** Whether text is meant to be a saved session, sound or not. */
export const isSavedSession = (text: string): boolean =>
  /^\s*\{/.test(text) && /"format"\s*:\s*"all-scores"/.test(text);

class Newer extends Error {
  constructor(version: number) {
    super(`This was saved by a newer all-scores (format ${version}). Update to open it.`);
  }
}

/** What a `set` gives for a string: all of its new text, or a splice. */
function readNewText(name: string, value: unknown): string | Splice | undefined {
  if (!Array.isArray(value)) return value === undefined ? undefined : checkText(name, value);
  const [from, to, text] = value;
  return [checkIndex("from", from), checkIndex("to", to), checkText(name, text)];
}

function readEdit(value: unknown): Edit {
  const { type, step, text, joined, a, b } = checkObject("an edit", value);
  switch (checkChoice("an edit's type", type, ["add", "remove", "set"])) {
    case "add":
      return {
        type: "add",
        step: checkChoice("step", step, STEPS),
        text: checkText("text", text),
        joined: joined === true || undefined,
      };
    case "remove":
      return { type: "remove", step: checkChoice("step", step, STEPS) };
    case "set":
      return { type: "set", a: readNewText("a", a), b: readNewText("b", b) };
  }
}

function readList<T>(name: string, value: unknown, most: number, read: (item: unknown) => T): T[] {
  if (!Array.isArray(value) || value.length > most)
    refuse(name, `a list of at most ${most}`, value);
  return value.map(read);
}

function readAnswer(value: unknown): Answer {
  const { marks, block, hinted, revealed, withTransfer } = checkObject("answer", value);
  const index = (item: unknown): number => checkIndex("an index in answer", item);
  const cell = (item: unknown): Cell => {
    const [row, column] = readList("a mark", item, 2, index);
    return [index(row), index(column)];
  };
  return {
    marks: readList("marks", marks, MOST_MARKS, cell),
    block: block === undefined ? undefined : index(block),
    hinted: hinted === undefined ? undefined : readList("hinted", hinted, MOST_MARKS, index),
    revealed: revealed === true || undefined,
    withTransfer: withTransfer === true || undefined,
  };
}

function readAnswered(value: unknown): Answered {
  const { structure, unit, question, a, b, step, answer } = checkObject("an answer", value);
  return {
    structure: checkChoice("structure", structure, STRUCTURES),
    unit: checkChoice("unit", unit, UNITS),
    question: checkChoice("question", question, QUESTIONS),
    a: checkText("a", a),
    b: checkText("b", b),
    step: checkChoice("step", step, STEPS),
    answer: readAnswer(answer),
  };
}

function readOpen(value: unknown): OpenViews {
  const { details, uses, alignment } = checkObject("open", value);
  const flag = (own: unknown): boolean | undefined => (typeof own === "boolean" ? own : undefined);
  return { details: flag(details), uses: flag(uses), alignment: flag(alignment) };
}

/** Gives the entries their provenance. Each that was saved holds from its entry until the next. */
function readProvenance(value: unknown, entries: readonly Entry[]): void {
  const read = (item: unknown) => {
    const saved = checkObject("a provenance", item);
    return [checkIndex("entry", saved.entry), checkProvenances(saved)] as const;
  };
  const starts = new Map(readList("provenance", value, MAX_EDITS + 1, read));
  for (const [index, entry] of entries.entries())
    entry.provenance = starts.get(index) ?? entries[index - 1]?.provenance;
}

/** One session, without those that are set aside in it. */
function readSession(saved: Record<string, unknown>, isSetAside: boolean): Session {
  checkChoice("format", saved.format, ["all-scores"]);
  const version = checkIndex("version", saved.version);
  if (version > VERSION) throw new Newer(version);
  const structure = checkChoice("structure", saved.structure, STRUCTURES);
  const start = newSession(structure, checkText("a", saved.a), checkText("b", saved.b));
  const edits = readList("edits", saved.edits, MAX_EDITS, readEdit);
  const edited = edits.reduce((session, edit) => withEdit(session, edit), start);
  for (const entry of edited.entries) entry.wasSaved = true;
  readProvenance(saved.provenance ?? [], edited.entries);
  const pick = saved.pick === undefined ? undefined : checkObject("pick", saved.pick);
  // Without `source`, only a random exercise has `own`, and that is the reader's work.
  const source = saved.source ?? (saved.own === undefined ? "opened" : "exercise");
  const session: Session = {
    ...withCursor(edited, checkIndex("cursor", saved.cursor)),
    position: checkIndex("position", saved.position),
    unit: checkChoice("unit", (version > 1 ? saved.unit : undefined) ?? "character", UNITS),
    pick: pick && {
      ...checkCell(pick.matrix, pick.i, pick.j),
      gain: pick.gain === true || undefined,
      density: pick.density === true || undefined,
      table: TABLES.find((table) => table === pick.table),
    },
    scores: saved.scores !== false,
    seaweeds: saved.seaweeds === true,
    density: typeof saved.density === "boolean" ? saved.density : undefined,
    question:
      saved.question === undefined ? undefined : checkChoice("question", saved.question, QUESTIONS),
    seed: saved.seed === undefined ? undefined : checkIndex("seed", saved.seed),
    open: saved.open === undefined ? undefined : readOpen(saved.open),
    source: checkChoice("source", source, SOURCES),
    editedBy: (saved.edited ?? isSetAside) === true ? "reader" : undefined,
    answers: readList("answers", saved.answers ?? [], Number.POSITIVE_INFINITY, readAnswered),
  };
  if (saved.answer === undefined || !session.question) return session;
  return withAnswer(session, { ...subjectOf(session), answer: readAnswer(saved.answer) });
}

function parse(value: unknown): Session {
  let saved = checkObject("the content", value);
  const session = readSession(saved, false);
  const setAside: Session[] = [];
  while (saved.own !== undefined) {
    saved = checkObject("own", saved.own);
    setAside.push(readSession(saved, true));
  }
  return { ...session, setAside };
}

/** What follows the # of a link. */
export async function toCode(session: Session): Promise<string> {
  const stream = new Blob([toJson(session)]).stream().pipeThrough(new CompressionStream("gzip"));
  const packed = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

function unpack(link: string): string {
  // The code ends at the first character that cannot be part of it, as a sentence or a mail program
  // may have put a full stop, a slash or a query after it. Mail may also have wrapped it.
  const [, version, payload] = link.trim().match(/(?:^|#)v(\d+)\.([\w\s-]*)[^#]*$/) ?? [];
  if (payload === undefined) throw new Error("It does not start with a version, such as v1.");
  if (Number(version) > VERSION) throw new Newer(Number(version));
  try {
    const packed = fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"));
    return new TextDecoder().decode(runNow(gunzip(packed)));
  } catch (cause) {
    throw new Error("Part of it is missing or changed.", { cause });
  }
}

/** Reads a saved file's text, a link, or a link's code. */
export function restore(text: string): Session {
  const isFile = /^\s*\{/.test(text);
  try {
    return parse(JSON.parse(isFile ? text : unpack(text)));
  } catch (error) {
    if (error instanceof Newer) throw error;
    const why = error instanceof SyntaxError ? "It is not complete JSON." : messageOf(error);
    throw new Error(
      `This ${isFile ? "saved file" : "link"} is damaged. ${why} Ask for a new copy.`,
    );
  }
}
