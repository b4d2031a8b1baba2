// Text to symbols, after NFC. A character is one grapheme cluster; units.ts has words and lines.

import { at } from "./at.js";
import { MAX_SYMBOLS } from "./terms.js";
import { edgeMatch, matchesIn, symbolOf, type TextUnit, type Unit } from "./units.js";
import type { Work } from "./work.js";

const FIRST_CLUSTER_CODE = 0x110000;
/** Characters given to Intl.Segmenter at a time, as it takes quadratic time in Node 20. */
const PIECE = 128;

const MOST_CODE_POINTS = 1000;

const SYMBOLS_BETWEEN_PAUSES = 5000;

function checkCount(symbols: number): void {
  if (symbols <= MAX_SYMBOLS) return;
  const most = MAX_SYMBOLS.toLocaleString("en");
  throw new Error(`The text is past the limit of ${most} symbols. Use a shorter one.`);
}

function refuseSymbol(): never {
  throw new Error("A symbol is past the limit of 1,000 code points. Use fewer combining marks.");
}

/** Refuses a long run of combining marks, as normalising one takes quadratic time. */
export function checkMarks(text: string): string {
  const runs = /[\u0300-\uffff]/.test(text) ? text.matchAll(/\p{M}{1,1000}/gu) : [];
  for (const [run] of runs)
    if (run.length >= MOST_CODE_POINTS && [...run].length >= MOST_CODE_POINTS) refuseSymbol();
  return text;
}

export const normalised = (text: string): string => checkMarks(text).normalize();

/** A copy of a piece of a text. The piece itself would keep all of that text alive. */
export const detached = (piece: string): string => ` ${piece}`.slice(1);

let segmenter: Intl.Segmenter | undefined;

function segments(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter("en");
  return segmenter.segment(text);
}

/** Whether a character is a whole symbol by itself: two in a row never merge, and are NFC. */
export const standsAlone = (code: number): boolean =>
  (code < 0x300 && code !== 0x0d) || (code >= 0x4e00 && code <= 0x9fff);

/** The first or last character of normalised text, or "". */
function edgeCharacter(text: string, first: boolean): string {
  // The edge is cut off first, as the segmenter would copy the whole text.
  const edge = first ? text.slice(0, 2) : text.slice(-2);
  if (edge && standsAlone(edge.charCodeAt(0)) && standsAlone(edge.charCodeAt(edge.length - 1)))
    return edge.charAt(first ? 0 : edge.length - 1);
  return segments(text).containing(first ? 0 : text.length - 1)?.segment ?? "";
}

/** Text parted at its first or last symbol. */
interface Edge {
  /** The symbol. There is none in empty text, nor by word in white space. */
  symbol?: string;
  /** The symbol with any white space beyond it or line end after it, and the rest of the text. */
  piece: string;
  rest: string;
}

export function edgeOf(text: string, first: boolean, unit: Unit = "character"): Edge {
  const parted = (symbol: string, cut: number): Edge => {
    const [head, tail] = [text.slice(0, cut), text.slice(cut)];
    return first ? { symbol, piece: head, rest: tail } : { symbol, piece: tail, rest: head };
  };
  if (unit === "character") {
    const symbol = edgeCharacter(text, first);
    if (symbol) return parted(symbol, first ? symbol.length : text.length - symbol.length);
  } else {
    const match = edgeMatch(text, unit, first);
    if (match) return parted(symbolOf(match, unit), match.index + (first ? match[0].length : 0));
  }
  return { piece: text, rest: "" };
}

export function charactersOf(text: string): string[] {
  const points = [...text];
  if (points.every((point) => standsAlone(point.charCodeAt(0)))) return points;
  return Array.from(segments(text), ({ segment }) => segment);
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
    // The last cluster is left out, as it may go on past the piece.
    return end < text.length ? clusters.slice(0, -1) : clusters;
  }
}

/** Numbers for symbols: a lone code point is its own, and longer symbols count up from there. */
export class Alphabet {
  readonly #codes = new Map<string, number>();
  readonly #symbols = new Map<number, string>();
  #nextCode = FIRST_CLUSTER_CODE;
  #size = 0;

  constructor(readonly unit: Unit = "character") {}

  /** How many characters the alphabet holds. */
  get size(): number {
    return this.#size;
  }

  code(symbol: string): number {
    const point = symbol.codePointAt(0) ?? 0;
    if (symbol.length === (point > 0xffff ? 2 : 1)) return point;
    return this.#codes.get(symbol) ?? this.#keep(detached(symbol), this.#nextCode++);
  }

  symbol(code: number): string {
    if (code < FIRST_CLUSTER_CODE) return String.fromCodePoint(code);
    return this.#symbols.get(code) as string;
  }

  /** Another alphabet with only the symbols of these strings, under the same codes. */
  narrowedTo(...strings: Uint32Array[]): Alphabet {
    const narrow = new Alphabet(this.unit);
    narrow.#nextCode = this.#nextCode;
    for (const codes of strings)
      for (const code of new Set(codes))
        if (code >= FIRST_CLUSTER_CODE && !narrow.#symbols.has(code))
          narrow.#keep(this.symbol(code), code);
    return narrow;
  }

  #keep(symbol: string, code: number): number {
    this.#codes.set(symbol, code);
    this.#symbols.set(code, symbol);
    this.#size += symbol.length;
    return code;
  }

  /** The offset at which each symbol of a text starts, given its codes, and then the text's end. */
  starts(text: string, codes: Uint32Array): Uint32Array {
    const starts = new Uint32Array(codes.length + 1).fill(text.length, -1);
    if (this.unit === "character") {
      for (let k = 1; k < codes.length; k++)
        starts[k] = at(starts, k - 1) + this.symbol(at(codes, k - 1)).length;
    } else starts.set(Array.from(matchesIn(text, this.unit), ({ index }) => index));
    return starts;
  }

  /** Turns normalised text into the codes of its symbols. */
  encode(text: string): Work<Uint32Array> {
    return this.unit === "character"
      ? this.#encodeCharacters(text)
      : this.#encodeBy(this.unit, text);
  }

  *#encodeBy(unit: TextUnit, text: string): Work<Uint32Array> {
    const codes: number[] = [];
    for (const match of matchesIn(text, unit)) {
      if (codes.push(this.code(symbolOf(match, unit))) % SYMBOLS_BETWEEN_PAUSES) continue;
      checkCount(codes.length);
      yield 0;
    }
    checkCount(codes.length);
    return Uint32Array.from(codes);
  }

  *#encodeCharacters(text: string): Work<Uint32Array> {
    const codes = new Uint32Array(Math.min(text.length, MAX_SYMBOLS));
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
      checkCount(count);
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
  // The last character is left out, as it may be the base of a longer cluster.
  return from + run === text.length ? run : Math.max(0, run - 1);
}
