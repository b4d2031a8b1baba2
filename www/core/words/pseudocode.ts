// The paper's algorithms in its notation, with the values that their variables have now.
// tests/node/pseudocode.spec.ts runs these very lines against brute force, so each must be complete.

import type { Stop } from "../engine/scan.js";
import type { ScanEvent } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { sumOf } from "../timeline/stops.js";
import { place } from "./names.js";
import { type Notation, notationFor } from "./notation.js";
import { type Text, withNotation } from "./text.js";

export interface CodeLine {
  text: Text;
  depth: number;
  value?: Text;
  /** Whether the stop on show carries it out. */
  isCurrent: boolean;
}

/** A line, with notation between dollar signs. */
type Line = [depth: number, text: string, isCurrent: unknown, value?: string | false];

const isAt = ({ event }: Partial<Stop>, ...types: ScanEvent["type"][]): boolean =>
  types.some((type) => type === event?.type);

const heading = ({ byRows }: Notation): string =>
  `for each block of $P$, by ${byRows ? "rising row" : "falling column"}`;

/** The cell of C's density with this sign that a stop finds, if any. */
function foundIn({ found = [] }: Partial<Stop>, sign: string): string | undefined {
  const cell = found.find((own) => own.sign > 0 === (sign === "+1"));
  return cell && `${sign} at ${place(cell)}`;
}

/** Sections 3.1, 4.1 and 5. K and J differ in how they find a run, and in their signs. */
function scanLines(words: Notation, stop: Partial<Stop>, scan: Scan): Line[] {
  const {
    byRows,
    isK,
    line,
    running,
    unset,
    lookUp,
    prevMatch,
    nextMatch,
    block,
    bounds = [],
  } = words;
  const { event, run, former, steps } = stop;
  const [leaves, arrives] = isK ? ["−1", "+1"] : ["+1", "−1"];
  const [own, beats] = [byRows ? "j" : "i", words.extreme === "max" ? ">" : "<"];
  const cell = (along: string): string =>
    byRows ? `${along}, ${running}` : `${running}, ${along}`;
  const start = byRows ? "h − 1" : "h";
  const [reached, landing] = isK
    ? ["k", byRows ? start : "h + 1"]
    : byRows
      ? ["k⁺", "k⁻"]
      : ["k⁻", "k⁺"];
  const hasOther = scan.before.structure === "KJ";
  const orGains = (pivot: string): string =>
    hasOther ? `, else $${isK ? "J" : "K"}□$ gains $(${pivot})$` : "";

  const met = event?.type === "backward" ? event.pivot : undefined;
  const isForward = isAt(stop, "match", "abandon");
  const h = run && words.lineOf(run.from);
  const now = stop.running && `$${running} = ${words.valueOf(stop.running)}$`;
  const [left, arrived] = [foundIn(stop, leaves), foundIn(stop, arrives)];
  const gained = event?.type === "transfer" ? event.to : event?.type === "add" && event.pivot;
  const result = arrived ?? (gained ? `$${gained.matrix}□$ gains ${place(gained)}` : now);
  const isEnd = isAt(stop, "move", "drop", "transfer");
  const backward = `for each pivot $(i, j)$, from ${line} $${reached}$ back to $h$:`;
  const before = `$${running} = ${former ? words.valueOf(former) : unset}$`;
  const visit = (depth: number, guard = ""): Line[] => [
    [depth, guard + backward, met, met && `${place(met)}, ${before}`],
    [
      depth + 1,
      `if $${own} ${beats} ${running} ${beats} ${unset}$: $C□[${cell(byRows ? "i" : "j")}] ← ${arrives}$`,
      met && arrived,
      met && arrived,
    ],
    [
      depth + 1,
      `if $${own} ${beats} ${running}$: $C□[i, j] ← ${leaves}$; $${running} ← ${own}$`,
      left,
      left && `${left}, ${now}`,
    ],
  ];
  const blocks: Line = [
    0,
    `${heading(words)}: $h ←$ its ${byRows ? "first" : "last"} ${line}`,
    isForward && (!isK || h === words.blockStart),
    run && block && `$${block}$`,
  ];
  const put = `$C□[${cell(landing)}] ← ${arrives}$`;
  if (isK)
    return [
      blocks,
      [
        1,
        `while $k ← ${lookUp}(${start}, σ)$ is in the block: $${running} ← ${unset}$`,
        isForward,
        run && (run.match ? `$h = ${h}, k = ${run.match}$` : `$h = ${h}$, no such $k$`),
      ],
      ...visit(2),
      [
        3,
        `$(${cell(byRows ? "i − 1" : "j")})$ is a step index`,
        steps,
        steps && words.stepIndices(steps),
      ],
      [
        2,
        `${put} if $${byRows ? "h > 1" : "h < n"}$${orGains(`${running}, m + 1`)}; $h ← k ${byRows ? "+" : "−"} 1$`,
        isEnd,
        isEnd && result,
      ],
    ];
  const finite = (name: string): string => `$${name} ${name === "k⁺" ? "< ∞" : "> −∞"}$`;
  const edge = byRows ? `${prevMatch}(n, σ), 0` : `n + 1, ${nextMatch}(0, σ)`;
  return [
    blocks,
    [
      1,
      `$k⁻ ← ${prevMatch}(${start}, σ)$; $k⁺ ← ${nextMatch}(${start}, σ)$; $${running} ← ${unset}$`,
      isForward,
      run && `$k⁻ = ${bounds[0]}, k⁺ = ${bounds[1]}$`,
    ],
    ...visit(1, `if ${finite(reached)}, `),
    [
      1,
      `if $${running} ${beats} ${unset}$: ${put} if ${finite(landing)}${orGains(`${running}, n + 1`)}`,
      isEnd,
      isEnd && result,
    ],
    [
      0,
      `$C□[${edge}] ← −1$ if $σ$ is in $${words.scanned}$${orGains("n + 1, n + 1")}`,
      isAt(stop, "add"),
      isAt(stop, "add") && result,
    ],
  ];
}

/** The four-sided scan is not the paper's, and is told in words. */
function fourSidedLines(words: Notation, stop: Partial<Stop>): Line[] {
  const { byRows, cell } = words;
  const { event, run, former, running, left } = stop;
  const isVisit = event?.type === "backward";
  return [
    [
      0,
      `${heading(words)}, that ends at a match:`,
      isAt(stop, "match", "abandon"),
      run?.match ? `$k = ${run.match}$` : undefined,
    ],
    [1, "take the pivot of the match in hand", isVisit && !former],
    [
      1,
      "for each other pivot of the block, going back:",
      isVisit && former,
      isVisit && former && cell(event.pivot),
    ],
    [2, "swap the two, if their strands already cross", left, left && running && cell(running)],
    [
      1,
      "put it down at the match past the block, or else pass it on",
      isAt(stop, "move", "drop", "transfer"),
    ],
    [
      0,
      `add the new strand’s pivot, at the ${byRows ? "last" : "first"} match if there is one`,
      isAt(stop, "add"),
    ],
  ];
}

/** Section 3.2, for K. The paper sorts the pivots of J. */
function reorderingLines({ byRows, consecutive }: Notation, stop: Partial<Stop>): Line[] {
  const [isFiled, isRead] = [isAt(stop, "scatter"), isAt(stop, "gather")];
  const order = byRows ? "rising row" : "falling column";
  if (!consecutive)
    return [
      [0, "if the last step was at the other end:", isFiled],
      [1, `sort $P$ by ${order}`, isRead],
    ];
  const [at, own, back, on] = byRows ? ["i", "j", "i − 1", "i + 1"] : ["j", "i", "j + 1", "j − 1"];
  const pivot = byRows ? "i, BA[i]" : "BA[j], j";
  return [
    [0, `for each pivot $(i, j)$ of $P$: $BA[${at}] ← ${own}$`, isFiled],
    [0, `for each pivot $(i, j)$ of $P$ with $BA[${at}] ≠ 0$:`, isRead],
    [1, `while $BA[${back}] ≠ 0$: $${at} ← ${back}$`, isRead],
    [
      1,
      `while $BA[${at}] ≠ 0$: add $(${pivot})$ to $P′$; $BA[${at}] ← 0$; $${at} ← ${on}$`,
      isRead,
    ],
    [0, "$P ← P′$, whose blocks may come in any order. We show them sorted", isRead],
  ];
}

function linesAt(frame: Frame, scan: Scan): Line[] {
  const words = notationFor(frame, scan);
  const told = frame.stop("paper");
  if (frame.isReordering) return reorderingLines(words, told ?? {});
  // The stop for the sum also holds the scan's last event, which is told there unless it has been.
  const stop = !told || (frame.isSummed && !words.isUntold(told)) ? {} : told;
  const sum = words.dense
    ? "the pivots now give every new score"
    : `$${words.matrix}′□ ← ${words.matrix}□ + C□$`;
  // A step that is numbered anew has one more stop for that.
  const renumbering =
    sumOf(scan) < frame.scene.length ? `; count $${words.grown}$ from 1 again` : "";
  return [
    ...(words.dense ? fourSidedLines(words, stop) : scanLines(words, stop, scan)),
    [0, sum + renumbering, frame.isSummed],
  ];
}

export const pseudocode = (frame: Frame, scan: Scan): CodeLine[] =>
  linesAt(frame, scan).map(([depth, text, isCurrent, value]) => ({
    depth,
    text: withNotation(text),
    isCurrent: !!isCurrent,
    value: value ? withNotation(value) : undefined,
  }));
