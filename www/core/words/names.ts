// How things are named on screen.

import { at } from "../engine/at.js";
import { charactersOf } from "../engine/symbols.js";
import { grownSide, type Matrix, prepends, type Step, type Structure } from "../engine/terms.js";
import type { Unit } from "../engine/units.js";

export const STRUCTURE_NAMES: Record<Structure, string> = {
  K: "K",
  J: "J",
  KJ: "K + J",
  L: "four-sided",
};

export const STRUCTURE_CHOICES: [Structure, string][] = [
  ["K", "K: A against every piece of B"],
  ["J", "J: starts of A against ends of B"],
  ["KJ", "K + J: both together"],
  ["L", "Four-sided: every kind of score"],
];

export const MATRIX_NAMES: Record<Matrix, string> = {
  K: "K",
  J: "J",
  "K-swapped": "K*",
  "J-swapped": "J*",
};

export const stringName = (step: Step): string => grownSide(step).toUpperCase();
export const stepName = (step: Step): string =>
  `${prepends(step) ? "Prepend" : "Append"} to ${stringName(step)}`;
export const endName = (step: Step): string =>
  `${prepends(step) ? "start" : "end"} of ${stringName(step)}`;

/** A cell as "(row, column)", with a no-break space so that it stays on one line. */
export const place = ({ row, column }: { row: number; column: number }): string =>
  `(${signed(row)},\u00a0${signed(column)})`;

// Intl.NumberFormat would do, but making the first one takes longer than drawing a figure.
export const grouped = (value: number): string => String(value).replace(/\B(?=(\d{3})+$)/g, ",");
let inWords: Intl.NumberFormat | undefined;
/** A count that is in words from a million on, as in "136 million". */
export function roughly(value: number): string {
  if (value < 1e6) return grouped(value);
  inWords ??= new Intl.NumberFormat("en", { notation: "compact", compactDisplay: "long" });
  return inWords.format(value);
}
export const signed = (value: number): string => (value < 0 ? `−${-value}` : String(value));
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

const GLYPHS: Record<string, string> = { " ": "␣", "\t": "⇥", "\n": "↵", "\r\n": "↵" };

/** Characters that cannot be told apart by eye: a label that fits a cell, and the full name. */
const UNSEEN: Record<string, [label: string, name: string]> = {
  "\u00a0": ["nbsp", "no-break space"],
  "\u00ad": ["shy", "soft hyphen"],
  "\u2002": ["ensp", "en space"],
  "\u2003": ["emsp", "em space"],
  "\u2009": ["thsp", "thin space"],
  "\u200a": ["hsp", "hair space"],
  "\u200b": ["zwsp", "zero-width space"],
  "\u200e": ["lrm", "left-to-right mark"],
  "\u200f": ["rlm", "right-to-left mark"],
  "\u202f": ["nnbsp", "narrow no-break space"],
  "\u2060": ["wj", "word joiner"],
  "\u3000": ["idsp", "ideographic space"],
  "\ufeff": ["bom", "zero-width no-break space"],
};

/** A symbol as it is drawn: never blank, and never acting on the text around it. */
export function glyph(symbol: string): string {
  const code = symbol.codePointAt(0) ?? 0;
  if (code <= 32)
    return (
      GLYPHS[symbol] ?? (symbol[1] ? `␣${symbol.slice(1)}` : String.fromCharCode(0x2400 + code))
    );
  if (/^[\p{Z}\p{Cc}\p{Cf}\p{Cs}\uFFFE\uFFFF]/u.test(symbol))
    return UNSEEN[symbol]?.[0] ?? `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  return /^\p{M}/u.test(symbol) ? `◌${symbol}` : symbol;
}

/** A character's width in letters. Han, kana and emoji take the room of two. */
export const widthOf = (character: string): number => (character < "\u2e80" ? 1 : 2);

/** The room of a capital in a label, in letters. */
const CAPITAL = 1.5;

/** The room that text takes in a label, in letters. */
export const roomOf = (text: string): number =>
  charactersOf(text).reduce((sum, own) => sum + (/^\p{Lu}/u.test(own) ? CAPITAL : widthOf(own)), 0);

/** Any symbol as it is drawn, in the room of at most so many letters. */
export function labelOf(symbol: string, most: number): string {
  if (!symbol) return "↵";
  const characters = charactersOf((symbol.trim() || symbol).slice(0, 16 * most));
  if (characters.length === 1) return glyph(at(characters, 0));
  const shown = characters.map((own) => (own === " " && symbol.trim() ? own : glyph(own)));
  let room = most;
  const fitting = shown.filter((own) => {
    room -= /^\p{Lu}/u.test(own) ? CAPITAL : widthOf(own);
    return room >= 0;
  });
  return room < 0 ? `${fitting.slice(0, -1).join("")}…` : shown.join("");
}

const LONGEST_QUOTED = 28;

export const nameOf = (symbol: string): string =>
  symbol ? (UNSEEN[symbol]?.[1] ?? labelOf(symbol, LONGEST_QUOTED)) : "empty line";

export const nounOf = (unit: Unit): string => (unit === "character" ? "symbol" : unit);

/** Whether text runs from right to left. Its first letter decides, as with `dir="auto"`. */
export const isRightToLeft = (text: string): boolean =>
  /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u.test(text.slice(0, 200));

/** Keeps Hebrew or Arabic from reordering the text around it. */
export const isolated = (text: string): string =>
  /[\u0590-\uffff]/.test(text) ? `\u2068${text}\u2069` : text;

/** A symbol for use in a sentence. */
export const quoted = (symbol: string): string => `“${isolated(nameOf(symbol))}”`;
