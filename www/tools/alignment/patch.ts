// An alignment of lines as a patch, which turns the file that A was read from into that of B.

import { fileText } from "../../api/reader/file-form.js";
import type { State } from "../../core/engine/state.js";
import { SIDES, type Side } from "../../core/engine/terms.js";
import { columnsOf } from "../../core/timeline/alignment.js";
import type { Path } from "../../core/timeline/path.js";
import { counted } from "../../core/words/names.js";
import type { Provenances } from "../common/provenance.js";
import { SIGNS } from "./diff.js";

export const NO_PATCH = "A and B are equal, so there is no patch";
const NO_LINE_END = "\n\\ No newline at end of file\n";

/** A sentence that names the pieces, if the path aligns only parts of the strings, as that of a picked
 * score or a found piece may. It is empty for the whole strings. */
export function extentOf(state: State, path: Path): string {
  const pieces = SIDES.flatMap((side) => {
    const [from, to] = [path.start, path.end].map((vertex) => vertex[side === "a" ? 1 : 0]);
    return from || to !== state.length(side) ? `${side.toUpperCase()}[${from}..${to}]` : [];
  });
  return pieces.length ? `Only ${pieces.join(" and ")}, not the whole strings` : "";
}

/** Each string's lines with their ends, as its file writes them. If B is not from a plain UTF-8 file,
 * it is written in the form of A's file, so that the patch changes only what was typed. */
function linesOf(state: State, { a, b }: Provenances): Record<Side, string[]> {
  const likeA = a?.file && {
    ...a.file,
    exact: undefined,
    hasLastLineEnd: /(^|\n)$/.test(state.b) ? undefined : a.file.hasLastLineEnd,
  };
  const split = (text: string): string[] => text.match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? [];
  return {
    a: split(fileText(state.a, a?.file)),
    b: split(fileText(state.b, b?.file && !b.file.isConverted ? b.file : likeA)),
  };
}

/** A line of each file, or "" for none, and whether the screen shows them as no change. */
type Pair = Record<Side, string> & { isMatch: boolean };

function pairsOf(state: State, path: Path, provenance: Provenances): Pair[] {
  const lines = linesOf(state, provenance);
  const pair = (a = 0, b = 0, isMatch = true): Pair => ({
    a: lines.a[a - 1] ?? "",
    b: lines.b[b - 1] ?? "",
    isMatch,
  });
  const pairs = Array.from(columnsOf(path, false), ({ a, b, isMatch }) => pair(a, b, isMatch));
  // A file's empty last line is no line of the string, as reading drops the line end after it.
  if (!extentOf(state, path)) pairs.push(pair(state.length("a") + 1, state.length("b") + 1));
  return pairs;
}

/** A file's name as git reads it in a header. */
function headerName(prefix: Side, name: string): string {
  const path = `${prefix}/${name}`;
  if (/["\\\p{Cc}]/u.test(name)) return JSON.stringify(path);
  return name.includes(" ") ? `${path}\t` : path;
}

/** The patch, as one hunk with every line. A line that matches but has other bytes, such as another
 * line end, is removed and added. An alignment of pieces gets no header, so that no program takes it
 * for a patch of the whole. Two equal files have no patch, and give "". */
export function patch(state: State, path: Path, provenance: Provenances = {}): string {
  const counts = { a: 0, b: 0, both: 0 };
  const signed = (kind: keyof typeof SIGNS, text: string): string => {
    const lines = text.match(/[^\n]*\n|[^\n]+/g) ?? [];
    counts[kind] += lines.length;
    return lines
      .map((line) => SIGNS[kind] + line + (line.endsWith("\n") ? "" : NO_LINE_END))
      .join("");
  };
  let [hunk, removed, added] = ["", "", ""];
  const isAfterCr = { a: false, b: false };
  for (const { a: old, b: now } of pairsOf(state, path, provenance)) {
    // A lone CR ends a line for us but not in a patch, so text next to one counts as changed.
    if (old === now && !old.endsWith("\r") && !isAfterCr.a && !isAfterCr.b) {
      hunk += signed("a", removed) + signed("b", added) + signed("both", old);
      [removed, added] = ["", ""];
    } else [removed, added] = [removed + old, added + now];
    if (old) isAfterCr.a = old.endsWith("\r");
    if (now) isAfterCr.b = now.endsWith("\r");
  }
  hunk += signed("a", removed) + signed("b", added);
  const extent = extentOf(state, path);
  if (extent) return `${extent}:\n${hunk}`;
  if (!counts.a && !counts.b) return "";
  const [inA, inB] = SIDES.map((side) => counts[side] + counts.both).map(
    (count) => `${count && 1},${count}`,
  );
  const [from, to] = SIDES.map((side) => headerName(side, provenance.a?.file?.name ?? "A"));
  return `--- ${from}\n+++ ${to}\n@@ -${inA} +${inB} @@\n${hunk}`;
}

/** What the reader should know before taking the patch: what it cannot do, and what it holds that the
 * screen does not show. */
export function patchWarning(state: State, path: Path, provenance: Provenances = {}): string {
  const extent = extentOf(state, path);
  if (extent) return `${extent}, so its copy is no patch`;
  const pairs = pairsOf(state, path, provenance);
  if (pairs.every(({ a, b }) => a === b)) return NO_PATCH;
  const [first, second] = SIDES.map((side) => provenance[side]?.file);
  if (first?.isConverted)
    return `The patch will not apply to ${first.name}, which was not read as plain UTF-8 text`;
  if (first && provenance.a?.isEdited)
    return `A has been edited, so the patch may not apply to ${first.name}`;
  if (second?.isConverted)
    return `The patch gives the text of ${second.name} but not its bytes, which were not read as plain UTF-8 text`;
  const unseen = pairs.filter(({ a, b, isMatch }) => isMatch && a !== b);
  return unseen.length
    ? `The patch also changes ${counted(unseen.length, "line")} that ${unseen.length > 1 ? "differ" : "differs"} only in line ends or other bytes that do not show`
    : "";
}
