// An edit of the strings, and what takes it back.

import { sharedEnds } from "../engine/at.js";
import { detached, edgeOf, normalised } from "../engine/symbols.js";
import {
  grownSide,
  joined,
  prepends,
  SIDES,
  type Side,
  type Step,
  type Strings,
} from "../engine/terms.js";

/** Text that takes the place of a string's characters from one offset up to another. */
export type Splice = [from: number, to: number, text: string];

export type Edit =
  /** One that is `joined` is undone together with the edit before it. */
  | { type: "add"; step: Step; text: string; joined?: true }
  /** Removes the character at the end where `step` would add one, in any unit. */
  | { type: "remove"; step: Step }
  | ({ type: "set" } & Partial<Record<Side, string | Splice>>);

/** The most unchanged characters that a `set` keeps again. With more, it is kept as a splice. */
const MOST_KEPT_AGAIN = 1000;

export const areSame = (x: Strings, y: Strings): boolean => x.a === y.a && x.b === y.b;

export const spliced = (old: string, [from, to, text]: Splice): string =>
  old.slice(0, from) + text + old.slice(to);

/** The smallest splice that turns one text into another. */
export function spliceTo(old: string, now: string): Splice {
  const [head, tail] = old === now ? [old.length, 0] : sharedEnds(old, now);
  return [head, old.length - tail, detached(now.slice(head, now.length - tail))];
}

export function applied({ a, b }: Strings, edit: Edit): Strings {
  const strings = { a, b };
  if (edit.type === "set") {
    for (const side of SIDES) {
      const given = edit[side];
      if (given !== undefined)
        strings[side] = normalised(
          typeof given === "string" ? given : spliced(strings[side], given),
        );
    }
    return strings;
  }
  const side = grownSide(edit.step);
  const old = strings[side];
  if (edit.type === "add") strings[side] = normalised(joined(edit.step, old, edit.text));
  else strings[side] = edgeOf(old, prepends(edit.step)).rest;
  return strings;
}

/** An edit from `old` to `now` as the history keeps it, which is with no copy of a long string. */
export function compacted(edit: Edit, old: Strings, now: Strings): Edit {
  if (edit.type !== "set")
    return edit.type === "add" ? { ...edit, text: detached(edit.text) } : edit;
  const [a, b] = SIDES.map((side) => {
    if (edit[side] === undefined) return undefined;
    const splice = spliceTo(old[side], now[side]);
    return now[side].length - splice[2].length > MOST_KEPT_AGAIN ? splice : now[side];
  });
  return { type: "set", a, b };
}
