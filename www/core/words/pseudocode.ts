// The paper's algorithm in its notation, with the values that its variables have now.

import type { ScanEvent } from "../engine/terms.js";
import type { Frame } from "../timeline/frame.js";
import type { Scan } from "../timeline/scene.js";
import { place } from "./names.js";
import { notationFor } from "./notation.js";
import { joinedBy, math, say, type Text } from "./text.js";

export interface CodeLine {
  text: Text;
  depth: number;
  value?: Text;
  /** Whether the stop on show carries it out. */
  isCurrent: boolean;
}

export function pseudocode(frame: Frame, scan: Scan): CodeLine[] {
  const words = notationFor(frame, scan);
  const { byRows, consecutive, dense, line, across, along, running, extreme, lookUp, matrix } =
    words;
  const told = frame.stop("paper");
  const stop = frame.isSummed ? undefined : told;
  const { event, run, former, steps, found = [] } = stop ?? {};
  const is = (...types: ScanEvent["type"][]): boolean => types.some((type) => type === event?.type);
  const at = (
    depth: number,
    text: Text,
    isCurrent: boolean,
    value?: Text | "" | false,
  ): CodeLine => ({
    text,
    depth,
    isCurrent,
    value: value || undefined,
  });
  const met = event?.type === "backward" ? event.pivot : undefined;
  const kept = stop?.running && words.valueOf(stop.running);
  const compared =
    met && former && !dense ? `${extreme}(${words.valueOf(former)}, ${words.valueOf(met)}) = ` : "";
  const runningValue = kept !== undefined && math`${running} = ${compared}${kept}`;
  const signs = found.map((cell) => say`${cell.sign > 0 ? "+1" : "−1"} at ${place(cell)}`);
  const entries = found.length > 0 && joinedBy(", ", signs);
  const list = say`${math`P`}, by ${byRows ? "rising row" : "falling column"}`;
  const blocks = at(
    0,
    say`for each block of ${list}:`,
    is("scatter", "gather"),
    run && words.block && math`${words.block}`,
  );
  const stepIndices = steps && say`${words.stepIndices(steps)}`;
  const other = scan.before.structure === "KJ" && (words.isK ? "J" : "K");
  const transfer = told?.event.type === "transfer" && told.event;
  const sum = at(
    0,
    say`${math`${matrix}′□ ← ${matrix}□ + C□`}${other ? say`; update ${math`${other}□`}` : ""}`,
    frame.isSummed || is("transfer"),
    other && transfer && say`${math`${other}□`} gains ${place(transfer.to)}`,
  );
  /** A forward scan that finds no match says which of its two reasons it had. */
  const noMatch =
    event?.type === "abandon" && event.reason !== "no-match" ? say`a gap comes first` : say`none`;
  const halts = is("match", "abandon");
  const ends = is("move", "drop", "transfer");

  if (consecutive || dense) {
    const source = byRows ? "i + 1" : "j";
    const update = dense
      ? say`keep that ${line}’s pivot, or the one from before`
      : say`${math`${running} ← ${extreme}(${running},`} the pivot’s ${across} in ${line} ${math`${source})`}`;
    return [
      blocks,
      at(
        1,
        say`scan forward to each ${math`k = ${lookUp}(${along}, σ)`}`,
        halts,
        run && (run.match ? math`k = ${run.match}` : noMatch),
      ),
      at(
        1,
        say`for ${math`${along}`} from ${math`${byRows ? "k − 1" : "k"}`} back:`,
        false,
        met && math`${along} = ${words.decidedBy(words.lineOf(met))}`,
      ),
      at(
        2,
        update,
        !!met,
        dense ? stop?.running && say`${words.cell(stop.running)}` : runningValue,
      ),
      at(
        2,
        say`${math`(i, j)`} is a step index${dense ? `, if that is ${matrix}’s` : ""}`,
        !!steps,
        stepIndices,
      ),
      at(
        2,
        say`${math`C□`} is ±1 where ${math`${running}`} starts or ends`,
        ends || is("add") || !!entries,
        entries,
      ),
      sum,
    ];
  }
  const [low, high] = words.bounds ?? [];
  const bounds = run && (run.match ? math`k⁻ = ${low ?? ""}, k⁺ = ${high ?? ""}` : say`none`);
  const [sign, own] = byRows ? ["<", "j"] : [">", "i"];
  const cellAt = (index: string): string =>
    byRows ? `${index}, ${running}` : `${running}, ${index}`;
  const edge = byRows ? "PrevMatch(n, σ), 0" : "n + 1, NextMatch(0, σ)";
  return [
    blocks,
    at(1, say`scan forward, between the matches ${math`k⁻`} and ${math`k⁺`}`, halts, bounds),
    at(
      1,
      say`for each pivot ${math`(i, j)`} back, if ${math`${own} ${sign} ${running}`}:`,
      !!met,
      met &&
        say`${words.cell(met)}, ${math`${running} = ${former ? words.valueOf(former) : words.unset}`}`,
    ),
    at(
      2,
      math`C□[i, j] ← +1; C□[${cellAt(along)}] ← −1; ${running} ← ${own}`,
      !!met && !!entries,
      met && entries && math`${running} = ${kept ?? ""}`,
    ),
    at(1, math`C□[${cellAt(byRows ? "k⁻" : "k⁺")}] ← −1`, ends, ends && (entries || runningValue)),
    at(0, math`C□[${edge}] ← −1`, is("add"), is("add") && entries),
    sum,
  ];
}
