// Strings that are probably not being compared as their reader means them to be.

import { isNucleic } from "../../api/reader/residues.js";
import { isSurelyAllowed } from "../../core/engine/builder.js";
import { memo } from "../../core/engine/memo.js";
import type { State } from "../../core/engine/state.js";
import type { Unit } from "../../core/engine/units.js";
import type { Action } from "../../core/timeline/command.js";
import type { Session } from "../../core/timeline/session.js";

export interface Advice {
  noticed: string;
  offer: string;
  action: Action;
}

/** The fewest letters that count as bases if N is among them. Fewer may be a word, such as
 * "tuna". */
const SHORTEST_WITH_UNKNOWNS = 8;

/** The fewest letters that count as a protein, and not as a word. */
const SHORTEST_PROTEIN = 12;

const WITHOUT_SPACES = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const switchTo = (unit: Unit, noticed: string): Advice => ({
  noticed,
  offer: `Compare by ${unit}`,
  action: { type: "unit", unit },
});

const looksLike = (kind: string, current: Unit): string =>
  `This looks like ${kind}, and it is being compared by ${current}.`;

function find({ a, b, unit }: State): Advice | undefined {
  const inBoth = (fix: (text: string) => string): Action => ({
    type: "edit",
    edit: { type: "set", a: fix(a), b: fix(b) },
  });
  if (unit === "word" && [a, b].some((text) => WITHOUT_SPACES.test(text))) {
    const scripts = "Thai, Lao, Khmer and Burmese have no spaces between words";
    return switchTo("character", `${scripts}, so a whole phrase counts as one word.`);
  }
  if (unit !== "character") {
    // A sequence would be one long word.
    if (![a, b].some((text) => /^[A-Z]{30,}$/.test(text))) return undefined;
    return switchTo("character", looksLike("a sequence", unit));
  }
  const areBases = [a, b].every((text) => text.length >= 4 && isNucleic(text));
  const areLetters = [a, b].every((text) => /^[A-Za-z*]{2,}$/.test(text));
  const lowered = Object.entries({ A: a, B: b }).filter(([, text]) => /[a-z]/.test(text));
  const isSequence = areBases || lowered.every(([, text]) => text.length >= SHORTEST_PROTEIN);
  const isUnfolded = areLetters && lowered.length > 0 && /[A-Z]{2}/.test(a + b) && a !== b;
  if (isUnfolded && (isSequence || a.toUpperCase() === b.toUpperCase())) {
    const who = lowered.length > 1 ? "Both have" : `Only ${lowered[0]?.[0]} has`;
    return {
      noticed: `${who} lower case, which never matches upper case.`,
      offer: "Fold both to upper case",
      action: inBoth((text) => text.toUpperCase()),
    };
  }
  if (!areBases) return undefined;
  const isRna = (text: string): boolean => /u/i.test(text) && !/t/i.test(text);
  if (isRna(a) !== isRna(b) && /t/i.test(a + b)) {
    return {
      noticed: `${isRna(a) ? "A" : "B"} looks like RNA and the other like DNA, and U never matches T.`,
      offer: "Read U as T",
      action: inBoth((text) => text.replaceAll("U", "T").replaceAll("u", "t")),
    };
  }
  if (![a, b].every((text) => text.length >= SHORTEST_WITH_UNKNOWNS && /n/i.test(text)))
    return undefined;
  return {
    noticed: "Both have N for unknown bases. N matches N, so those raise the score.",
    offer: "Remove every N",
    action: inBoth((text) => text.replace(/n/gi, "")),
  };
}

export const adviceOn = (state: State): Advice | undefined =>
  memo(state, "advice", () => find(state));

/** Advice to change the unit after Undo, which brings back strings but not their unit. */
export function adviceAfterUndo({ a, b, unit }: State): Advice | undefined {
  if (unit === "character" || !a || !b || [a, b].some((text) => /\s/.test(text))) return undefined;
  return switchTo("character", `These strings have no spaces, and are being compared by ${unit}.`);
}

/** Fewer words than this are as well compared by character, and fewer lines by word. */
const FEWEST_WORDS = 8;
const FEWEST_LINES = 3;
/** A sign of code. Prose seldom indents a line, or ends one with a bracket or a semicolon. */
const LINE_OF_CODE = /^\s|[;{}()[\]:>]$/;

/** For text that has just arrived: the unit that suits it, if that is not the current one. */
export function unitAdvice(arrived: string, current: Unit): Advice | undefined {
  const sample = arrived.slice(0, 5000).trim();
  const lines = sample.split("\n").filter((line) => line.trim());
  const isCode =
    lines.length >= FEWEST_LINES &&
    3 * lines.filter((line) => LINE_OF_CODE.test(line)).length > lines.length;
  const isProse = sample.split(/\s+/).length >= FEWEST_WORDS && !WITHOUT_SPACES.test(sample);
  const unit = isCode ? "line" : "word";
  if (!(isCode || isProse) || unit === current) return undefined;
  return switchTo(unit, looksLike(isCode ? "code" : "prose", current));
}

/** The unit by which texts can be compared if they have too many characters. */
export function unitThatFits(session: Session): Unit | undefined {
  if (session.unit !== "character" || isSurelyAllowed(session)) return undefined;
  const longer = session.a.length > session.b.length ? session.a : session.b;
  if (longer.split("\n", FEWEST_LINES).length >= FEWEST_LINES) return "line";
  return longer.split(" ", FEWEST_WORDS).length >= FEWEST_WORDS ? "word" : undefined;
}
