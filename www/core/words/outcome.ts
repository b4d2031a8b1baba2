// What a step has come to, in a few words.

import { memo } from "../engine/memo.js";
import type { State } from "../engine/state.js";
import { grownSide, isSubstringType, otherSide, prepends } from "../engine/terms.js";
import { lineOf } from "../timeline/frame.js";
import type { Scan, Scene } from "../timeline/scene.js";
import { grouped, quoted } from "./names.js";

/** How many entries of P are searched for a pivot of the right matrix. Only four-sided has others. */
const MOST_SEARCHED = 200;

/** Whether any score gains. C is all 0 just if its density is. */
export const hasGains = (scan: Scan): boolean =>
  memo(scan, "has gains", () => scan.recording.find("density", 0, true) !== undefined);

/** A symbol that would gain at this end. In K, it must match a line with a pivot. In J, any match will do. */
function gainingSymbol({ step, before, recording }: Scan): string | undefined {
  const { matrix } = recording;
  const pivot = recording.entries(0, MOST_SEARCHED).find((own) => own.matrix === matrix);
  const line = isSubstringType(matrix) ? pivot && lineOf(pivot, prepends(step)) : 1;
  return line ? before.symbols(otherSide(grownSide(step)), line - 1, line)[0] : undefined;
}

export const lcsAfter = ({ lcs }: State, { before }: Scan): string =>
  `the LCS is ${lcs > before.lcs ? "now" : "still"}\u00a0${grouped(lcs)}`;

export function outcomeOf(after: State, scan: Scan): string {
  if (hasGains(scan)) return `${lcsAfter(after, scan)}.`;
  const symbol = gainingSymbol(scan);
  return `no score gains.${symbol === undefined ? "" : ` Try ${quoted(symbol)}.`}`;
}

/** What an append to B has changed in the match tables, or else what they hold. */
export function tablesNote({ scan, after }: Scene, shown: State): string {
  if (scan?.step !== "append-b" || shown !== after)
    return "PrevTable has PrevMatch for every row. NextTable has NextMatch only in row 0 and at each match.";
  const n = scan.before.length("b");
  const [[last] = [0]] = scan.before.lookUps("b", scan.symbol, [n, n]);
  const symbol = quoted(scan.symbol);
  return `Row ${n + 1} of PrevTable copies row ${n}, but for ${symbol}. One old cell of NextTable changes: in row ${last}, ${symbol} goes from ∞ to ${n + 1}.`;
}
