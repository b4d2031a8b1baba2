// The kinds of value that attributes have, and how each is read from text.

import { checkCell, checkChoice, refuse } from "../engine/checks.js";
import { MATRICES, type Span, STEPS } from "../engine/terms.js";
import type { Edit } from "../timeline/edit.js";
import type { Spot } from "../timeline/inquiry.js";
import { restore } from "../timeline/saved.js";
import { END, type PickedCell, type Session, TABLES } from "../timeline/session.js";

export interface Kind<Value = unknown> {
  /** Its type in TypeScript's notation, and any other ways in which TSX may spell it. */
  type: string;
  spellings?: string;
  parse(text: string): Value;
}

function whole(text: string, expected = "a whole number"): number {
  return /^\d{1,9}$/.test(text.trim()) ? Number(text) : refuse("It", expected, text);
}

function steps(text: string): (Edit & { type: "add" })[] {
  return Array.from(
    text.matchAll(/([^\s:]*):("(?:[^"\\]|\\.)*"|\S+)|\S+/gs),
    ([token, step, added]) => {
      if (!added) refuse("Each step", "an end and its text, as in prepend-a:x", token);
      const isQuoted = /^".*"$/s.test(added);
      return {
        type: "add",
        step: checkChoice("Each end", step, STEPS),
        text: isQuoted ? JSON.parse(added) : added,
      };
    },
  );
}

/** A cell of C is given as one of K. The timeline moves it to the matrix that the step changes. */
export function cellOf(name: string, matrix: unknown, i: unknown, j: unknown): PickedCell {
  const isGain = checkChoice(name, matrix, [...MATRICES, "C"]) === "C";
  return isGain ? { ...checkCell("K", i, j), gain: true } : checkCell(matrix, i, j);
}

function pick(text: string): PickedCell {
  const [matrix, i = "", j = "", ...words] = text.trim().split(/[\s,]+/);
  const expected = 'a matrix, a row and a column, as in "K 2 6"';
  const cell = cellOf("Its first word", matrix, whole(i, expected), whole(j, expected));
  const chosen = words.map((word) =>
    checkChoice("A word after the cell", word, ["density", ...TABLES]),
  );
  const table = TABLES.find((own) => chosen.includes(own));
  return { ...cell, density: chosen.includes("density") || undefined, table };
}

/** Cells, rows and columns, as in "K 2 5, rows 1 3". */
export function spotsOf(text: string): Spot[] {
  return (text.match(/[^,\s][^,]*/g) ?? []).map((part) => {
    const [, name, first, last] =
      part.match(/^(\S+)\s+(\d{1,9})\s+(\d{1,9})\s*$/) ??
      refuse("Each target", 'a name and two numbers, as in "K 2 5" or "rows 1 3"', part);
    const lines: Span = [Number(first), Number(last)];
    if (name !== "rows" && name !== "columns") return cellOf("A cell's matrix", name, ...lines);
    return lines[0] <= lines[1]
      ? { byRows: name === "rows", lines }
      : refuse("A range", "in rising order", part);
  });
}

// biome-ignore lint/suspicious/noTemplateCurlyInString: it is the text of a type
const NUMERAL = "`${number}`";
const quoted = (choices: readonly string[]): string[] => choices.map((own) => `"${own}"`);

export const TEXT: Kind<string> = { type: "string", parse: (text) => text };
export const WHOLE_NUMBER: Kind<number> = { type: "number", spellings: NUMERAL, parse: whole };
export const STEP_LIST: Kind<ReturnType<typeof steps>> = { type: "string", parse: steps };
export const CELL: Kind<PickedCell> = { type: "string", parse: pick };
export const SAVED_SESSION: Kind<Session> = { type: "string", parse: restore };

export const FLAG: Kind<boolean> = {
  type: "boolean",
  spellings: '"" | "true" | "false"',
  parse: (text) => text !== "false",
};

export const POSITION: Kind<number> = {
  type: 'number | "end"',
  spellings: NUMERAL,
  parse: (text) => (text === "end" ? END : whole(text, 'a whole number or "end"')),
};

export const SPEED: Kind<number> = {
  type: "number",
  spellings: NUMERAL,
  parse: (text) =>
    Number(text) > 0 && Number(text) <= 100
      ? Number(text)
      : refuse("It", "a number above 0, up to 100", text),
};

export const WEB_ADDRESS: Kind<string> = {
  type: "string",
  parse(text) {
    const url = new URL(text, document.baseURI);
    return /^(https?|file):$/.test(url.protocol)
      ? url.href.replace(/[?#].*/, "")
      : refuse("It", "a web address", text);
  },
};

/** One of some words. With `ifEmpty`, the attribute may also stand without a value. */
export const choice = <Word extends string>(
  choices: readonly Word[],
  ifEmpty?: Word,
): Kind<Word> => ({
  type: quoted(choices).join(" | "),
  spellings: ifEmpty && 'true | ""',
  parse: (text) => checkChoice("It", text || (ifEmpty ?? text), choices),
});

/** Any of some words, or "none". */
export const wordList = <Word extends string>(choices: readonly Word[]): Kind<Word[]> => ({
  type: "string",
  parse: (text) =>
    text
      .split(/[\s,]+/)
      .filter((word) => word && word !== "none")
      .map((word) => checkChoice("Each word", word, choices)),
});
