// Text to symbols. A symbol is one grapheme cluster, after NFC.

import { maxSymbols } from "../generated/bindings.js";
import { at } from "./at.js";
import type { Work } from "./work.js";

const FIRST_CLUSTER_CODE = 0x110000;
/** Intl.Segmenter is quadratic in Node 20, so it gets short pieces. */
const PIECE = 128;

const MOST_CODE_POINTS = 1000;

function refuseSymbol(): never {
  throw new Error("A symbol is past the limit of 1,000 code points. Use fewer combining marks.");
}

/** Normalising a run of marks takes quadratic time, so a long one is refused first. */
export function checkMarks(text: string): string {
  const runs = /[\u0300-\uffff]/.test(text) ? text.matchAll(/\p{M}{1,1000}/gu) : [];
  for (const [run] of runs)
    if (run.length >= MOST_CODE_POINTS && [...run].length >= MOST_CODE_POINTS) refuseSymbol();
  return text;
}

export const normalised = (text: string): string => checkMarks(text).normalize();

let segmenter: Intl.Segmenter | undefined;

function segments(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter("en");
  return segmenter.segment(text);
}

/** Two such characters in a row are always two symbols, and already NFC. */
export const standsAlone = (code: number): boolean =>
  (code < 0x300 && code !== 0x0d) || (code >= 0x4e00 && code <= 0x9fff);

/** The first or last symbol of normalised text, or "". */
export function edgeSymbol(text: string, first: boolean): string {
  // The segmenter would copy the whole text.
  const edge = first ? text.slice(0, 2) : text.slice(-2);
  if (edge.length === 2 && standsAlone(edge.charCodeAt(0)) && standsAlone(edge.charCodeAt(1)))
    return edge.charAt(first ? 0 : 1);
  return segments(text).containing(first ? 0 : text.length - 1)?.segment ?? "";
}

/** The next few symbols of the text. A symbol must begin at `start`. */
function clustersAt(text: string, start: number): string[] {
  for (let size = PIECE; ; size *= 2) {
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const end = start + size + Number(splitsPair);
    const piece = segments(text.slice(start, end));
    const first = piece.containing(0)?.segment ?? "";
    if (first.length > MOST_CODE_POINTS && [...first].length > MOST_CODE_POINTS) refuseSymbol();
    if (start + first.length >= end && end < text.length) continue;
    if (size > PIECE) return [first];
    const clusters = Array.from(piece, ({ segment }) => segment);
    // The last one may go on past the piece.
    return end < text.length ? clusters.slice(0, -1) : clusters;
  }
}

/** Numbers for symbols: a lone code point is its own, and longer clusters count up from there. */
export class Alphabet {
  readonly #codes = new Map<string, number>();
  readonly #clusters: string[] = [];

  code(symbol: string): number {
    const point = symbol.codePointAt(0) ?? 0;
    if (symbol.length === (point > 0xffff ? 2 : 1)) return point;
    let code = this.#codes.get(symbol);
    if (code === undefined) {
      code = FIRST_CLUSTER_CODE + this.#clusters.push(symbol) - 1;
      this.#codes.set(symbol, code);
    }
    return code;
  }

  symbol(code: number): string {
    if (code < FIRST_CLUSTER_CODE) return String.fromCodePoint(code);
    return this.#clusters[code - FIRST_CLUSTER_CODE] as string;
  }

  /** The offset in their text at which each of these symbols starts, and then the text's length. */
  places(codes: Uint32Array): Uint32Array {
    const places = new Uint32Array(codes.length + 1);
    codes.forEach((code, k) => {
      places[k + 1] = at(places, k) + (code <= 0xffff ? 1 : this.symbol(code).length);
    });
    return places;
  }

  /** `text` must be normalised. */
  *encode(text: string): Work<Uint32Array> {
    const limit = maxSymbols();
    const codes = new Uint32Array(Math.min(text.length, limit));
    let count = 0;
    let effort = 0;
    for (let at = 0; at < text.length; ) {
      const run = copyLoneCharacters(text, at, codes, count);
      at += run;
      count += run;
      effort += run;
      for (const cluster of run ? [] : clustersAt(text, at)) {
        codes[count++] = this.code(cluster);
        at += cluster.length;
        effort += 50;
      }
      if (count > limit) {
        const most = limit.toLocaleString("en");
        throw new Error(`The text is past the limit of ${most} symbols. Use a shorter one.`);
      }
      if (effort > 100_000) {
        effort = 0;
        yield 0;
      }
    }
    return codes.subarray(0, count);
  }
}

/** Copies a bounded run of characters that need no segmenter, and returns its length. */
function copyLoneCharacters(text: string, from: number, codes: Uint32Array, to: number): number {
  const longest = Math.min(text.length - from, 100_000);
  let run = 0;
  for (; run < longest && standsAlone(text.charCodeAt(from + run)); run++) {
    codes[to + run] = text.charCodeAt(from + run);
  }
  // The last may be the base of a longer cluster.
  return from + run === text.length ? run : Math.max(0, run - 1);
}
