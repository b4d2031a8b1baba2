// The saved form of a session. docs/formats.md describes it; every release reads all versions.

import { Inflate } from "pako";
import {
  checkCell,
  checkChoice,
  checkIndex,
  checkList,
  checkObject,
  checkText,
  messageOf,
} from "../engine/checks.js";
import { SIDES, STEPS, STRUCTURES } from "../engine/terms.js";
import { UNITS } from "../engine/units.js";
import { fromBase64 } from "../engine/wasm.js";
import type { Edit, Splice } from "./edit.js";
import { MAX_EDITS, stringsAt, withCursor, withEdit } from "./history.js";
import {
  DETOUR,
  type Entry,
  newSession,
  type OpenViews,
  type Session,
  SOURCES,
  TABLES,
} from "./session.js";
import { toolFields, toolRules } from "./tool-rules.js";

export const VERSION = 3;
/** The most bytes that a link may unpack to. Those that we make hold a small part of this. */
const LARGEST_LINK = 64 * 1024 * 1024;

/** The sessions to save: this one, and with `withSetAside` all that it has set aside. A detour
 * always includes the first of those, as leaving the detour goes back to it. */
function chainOf(session: Session, withSetAside = false): [Session, ...Session[]] {
  const { setAside = [], source } = session;
  const count = withSetAside ? setAside.length : Number(source === DETOUR);
  return [session, ...setAside.slice(0, count)];
}

/** Each session of the chain is written inside the one before it. */
function toObject(chain: readonly Session[], withSetAside: boolean): object | undefined {
  const [session, ...rest] = chain;
  if (!session) return undefined;
  const { structure, entries, cursor, position, pick, scores, seaweeds } = session;
  const { a, b } = stringsAt(session, 0);
  const edits = entries.slice(1).map(({ edit }) => edit);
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
    ...toolFields(session, withSetAside),
    ...(withSetAside && { source: session.source, edited: !!session.editedBy }),
    own: toObject(rest, withSetAside),
  };
}

export const toJson = (session: Session, withSetAside = false): string =>
  JSON.stringify(toObject(chainOf(session, withSetAside), withSetAside));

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

function readOpen(value: unknown): OpenViews {
  const views = Object.entries(checkObject("open", value));
  return Object.fromEntries(views.filter(([, own]) => typeof own === "boolean")) as OpenViews;
}

/** Gives the entries their provenance. Each that was saved holds from its entry until the next. */
function readProvenance(value: unknown, entries: readonly Entry[]): void {
  const read = (item: unknown) => {
    const { entry, ...sides } = checkObject("a provenance", item);
    const [a, b] = SIDES.map((side) =>
      sides[side] === undefined ? undefined : checkObject("a provenance", sides[side]),
    );
    return [checkIndex("entry", entry), { a, b }] as const;
  };
  const starts = new Map(checkList("provenance", value, MAX_EDITS + 1, read));
  for (const [index, entry] of entries.entries())
    entry.provenance = starts.get(index) ?? entries[index - 1]?.provenance;
}

/** The fields of a saved file that are the core's own. */
const OWN_FIELDS = (
  "format version structure unit a b edits cursor position pick scores seaweeds density " +
  "open provenance source edited own"
).split(" ");

/** One session, without those that are set aside in it. */
function readSession(saved: Record<string, unknown>, isSetAside: boolean): Session {
  checkChoice("format", saved.format, ["all-scores"]);
  const version = checkIndex("version", saved.version);
  if (version > VERSION) throw new Newer(version);
  const structure = checkChoice("structure", saved.structure, STRUCTURES);
  const start = newSession(structure, checkText("a", saved.a), checkText("b", saved.b));
  const edits = checkList("edits", saved.edits, MAX_EDITS, readEdit);
  const edited = edits.reduce((session, edit) => withEdit(session, edit), start);
  for (const entry of edited.entries) entry.wasSaved = true;
  readProvenance(saved.provenance ?? [], edited.entries);
  const pick = saved.pick === undefined ? undefined : checkObject("pick", saved.pick);
  // Without `source`, only a detour has `own`, and that is the reader's work.
  const source = saved.source ?? (saved.own === undefined ? "opened" : DETOUR);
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
    open: saved.open === undefined ? undefined : readOpen(saved.open),
    source: checkChoice("source", source, SOURCES),
    editedBy: (saved.edited ?? isSetAside) === true ? "reader" : undefined,
    unread: Object.fromEntries(
      Object.entries(saved).filter(([name]) => !OWN_FIELDS.includes(name)),
    ),
  };
  return [...toolRules].reduce((now, rules) => rules.read?.(now) ?? now, session);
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

function unzipped(packed: Uint8Array): string {
  const [stream, decoder] = [new Inflate(), new TextDecoder()];
  let text = "";
  stream.onData = (chunk) => {
    text += decoder.decode(chunk, { stream: true });
    if (text.length > LARGEST_LINK) throw new Error("It is too large.");
  };
  stream.push(packed, true);
  if (stream.err || !stream.ended) throw new Error(stream.msg);
  return text;
}

function unpack(link: string): string {
  // The code ends at the first character that cannot be part of it, as a sentence or a mail program
  // may have put a full stop, a slash or a query after it. Mail may also have wrapped it.
  const [, version, payload] = link.trim().match(/(?:^|#)v(\d+)\.([\w\s-]*)[^#]*$/) ?? [];
  if (payload === undefined) throw new Error("It does not start with a version, such as v1.");
  if (Number(version) > VERSION) throw new Newer(Number(version));
  try {
    const packed = fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"));
    return unzipped(packed);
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
