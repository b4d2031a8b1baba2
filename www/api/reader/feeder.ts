// Lines to parsers.

import type { Work } from "../../core/engine/work.js";
import type { Collector } from "./collector.js";
import { formatAt, type Row } from "./formats.js";
import type { LineSpan } from "./parsers.js";

/** Characters between pauses. A longer line of FASTA residues is fed in pieces of this size. */
const PIECE = 1 << 16;
/** With this many more characters skipped than read, it is a document, and not worth reading on. */
const HOPELESS = 1 << 20;

/** Feeds `text` to a format's parser, and to the next one's where files were joined. `fence` is the
 * Markdown fence that it starts within. If a line does not fit, this returns the format it is
 * in. */
export function* feedLines(text: string, row: Row, into: Collector, fence = ""): Work<Row | null> {
  let parser = row.parser(into);
  const feed = (line: string, place: LineSpan): boolean => {
    if (parser(line, place)) return true;
    // A missing line end leaves GenBank's closing // in front of the next file.
    const rest = line.replace(/^\/\//, "");
    const next = formatAt(rest, text, place.end);
    if (!next || next.title === row.title) return !!parser.takeOdd?.(line, place);
    parser.end?.();
    row = next;
    parser = row.parser(into);
    return parser(rest, place);
  };
  let isOutside = false;
  for (let at = 0, pause = PIECE; at < text.length; ) {
    const lineEnd = text.indexOf("\n", at);
    const end = lineEnd < 0 ? text.length : lineEnd;
    // Joined files keep their byte-order marks, and DOS ends a file with Ctrl+Z.
    const trimmed = text
      .slice(at, end)
      .replace(/^\p{Cf}+/u, "")
      .trim();
    const line = trimmed.endsWith("\x1a") ? trimmed.slice(0, -1) : trimmed;
    const isFence: boolean = !!fence && (isOutside ? line.startsWith(fence) : line === fence);
    const size = row.format === "fasta" && /^[A-Z]/i.test(line) ? PIECE : line.length + 1;
    into.line++;
    for (let from = 0; from === 0 || from < line.length; from += size) {
      const piece = line.slice(from, from + size);
      if (isFence || isOutside) into.skip(piece);
      else if (!feed(piece, { text, start: at, end })) return row;
      if (at + from < pause) continue;
      if (into.skipped > into.read + HOPELESS) return row;
      pause = at + from + PIECE;
      yield (at + from) / text.length;
    }
    if (isFence) isOutside = !isOutside;
    at = end + 1;
  }
  parser.end?.();
  return null;
}
