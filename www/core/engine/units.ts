// What counts as one symbol: a character, a word or a line.

export const UNITS = ["character", "word", "line"] as const;
export type Unit = (typeof UNITS)[number];

// Words have a rule of our own. Intl.Segmenter's differ between browsers, and saved links must not.
const HAN_AND_KANA = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー`;
/** Letters, marks and digits are what is left of Unicode without these categories. */
const LETTER = String.raw`[^\p{P}\p{S}\p{Z}\p{C}${HAN_AND_KANA}]`;
/** Any number of a pattern. A plain * remembers every place to go back to, and overflows the stack
 * on millions of them. A lookahead forgets those places, so this takes them in batches. */
const anyNumberOf = (pattern: string, name: string): string =>
  String.raw`(?:(?=(?<${name}>(?:${pattern}){1,1000}))\k<${name}>)*`;
/** Persian and Indic words have invisible joiners inside them, and any word a soft hyphen. */
const WORD = `${LETTER}{1,1000}${anyNumberOf(String.raw`[\u200c\u200d\u00ad]?${LETTER}`, "letters")}`;
const FLAG = String.raw`\p{RI}{2}`;
/** The marks and the parts of an emoji that belong to the character before them. */
const ATTACHED = String.raw`[\p{M}\p{EMod}\u{e0020}-\u{e007f}]|\u200d\p{ExtPict}`;
/** Any other visible character. */
const LONE = String.raw`[^\p{Z}\p{Cc}\p{Cf}]${anyNumberOf(ATTACHED, "attached")}`;

/** The pattern of one symbol in each unit. That of a line takes its line end too. */
const PATTERNS = {
  word: new RegExp(`${WORD}|${FLAG}|${LONE}`, "gu"),
  line: /[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n/g,
};

/** The units that a pattern can find. Characters need a segmenter, and are found in symbols.ts. */
export type TextUnit = keyof typeof PATTERNS;

export const matchesIn = (text: string, unit: TextUnit): Iterable<RegExpExecArray> =>
  text.matchAll(PATTERNS[unit]);

export const symbolOf = ([match]: RegExpExecArray, unit: TextUnit): string =>
  unit === "line" ? match.replace(/\r?\n?$/, "") : match;

/** The first or last match, with its index in the whole text. */
export function edgeMatch(
  text: string,
  unit: TextUnit,
  first: boolean,
): RegExpExecArray | undefined {
  if (first) return matchesIn(text, unit)[Symbol.iterator]().next().value;
  for (let size = 256; ; size *= 2) {
    const start = Math.max(0, text.length - size);
    const tail = text.slice(start);
    const matches = [...matchesIn(tail, unit)];
    // The tail may begin inside a symbol, or between the two halves of a flag.
    if (start && (matches.length < 3 || /^.?\p{RI}/u.test(tail))) continue;
    const last = matches.at(-1);
    return last && Object.assign(last, { index: start + last.index });
  }
}

/** What a tab counts as, where a line is measured or shown. */
export const TAB = "    ";

export const SEPARATORS: Record<Unit, string> = { character: "", word: " ", line: "\n" };

/** What must follow this text, so that the next symbol does not merge with its last. */
const separatorAfter = (text: string, unit: Unit): string =>
  !text || (unit === "line" ? /[\r\n]$/ : /\s$/).test(text.slice(-1)) ? "" : SEPARATORS[unit];

/** The text that adds one whole symbol at the start or the end of a string. */
export function addition(symbol: string, unit: Unit, text: string, first: boolean): string {
  if (first) return symbol + SEPARATORS[unit];
  return separatorAfter(text, unit) + symbol + (unit === "line" ? "\n" : "");
}
