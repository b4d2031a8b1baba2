// The note on how something was read, with each other way to read it one click away.

import { html, nothing } from "lit-html";
import { SIDES, type Side } from "../../engine/terms.js";
import { LEGACY_ENCODINGS } from "../../input/decode.js";
import type { ReadOptions, SequenceRecord } from "../../input/read.js";
import { button, iconButton, type Markup, select, when } from "../../screen/parts/controls.js";
import { grouped } from "../../words/names.js";
import type { Opened, Opener } from "./opening.js";

const MOST_RECORDS_LISTED = 1000;
const LONGEST_NAME = 32;
const ENCODINGS = ["UTF-8", ...LEGACY_ENCODINGS].map((name) => [name, name] as const);

/** A label for each record. Labels that would be the same are numbered. */
function labelsOf(records: SequenceRecord[]): [number, string][] {
  const names = records
    .slice(0, MOST_RECORDS_LISTED)
    .map(({ name }) =>
      name.length > LONGEST_NAME ? `${name.slice(0, 20)}…${name.slice(-11)}` : name || "unnamed",
    );
  const areDistinct = new Set(names).size === names.length;
  return names.map((name, index) => {
    const length = grouped(records[index]?.text.length ?? 0);
    return [index, `${areDistinct ? "" : `${index + 1}. `}${name} (${length})`];
  });
}

function picker(opener: Opener, opened: Opened, side: Side): Markup {
  const { records, choice } = opened;
  const choose = (index: number): unknown =>
    opener.choose({ ...opened, choice: { ...choice, [side]: index < 0 ? undefined : index } });
  const choices: [number, string][] = [[-1, "as it was"], ...labelsOf(records)];
  return select(`${side.toUpperCase()} is`, choices, choice[side] ?? -1, choose);
}

export function readingNote(opener: Opener, opened: Opened): Markup {
  const { delivery, records, summary, interpreted, options, encoding } = opened;
  const hasChoice = records.length > delivery.sources.length || !delivery.target;
  const isCut = records.length > MOST_RECORDS_LISTED;
  const reread = (change: ReadOptions): unknown =>
    opener.open(delivery, { ...options, ...change }, opened);
  const decodeAs = (encoding: string): unknown => reread({ encoding });
  const trust = (): unknown => reread({ plain: false, trust: true });
  return html`
    <div class="notice row">
      <p role="status">
        ${summary} ${isCut ? `The first ${grouped(MOST_RECORDS_LISTED)} are listed.` : ""}
      </p>
      ${hasChoice ? SIDES.map((side) => picker(opener, opened, side)) : nothing}
      ${encoding ? select("Encoding", ENCODINGS, encoding, decodeAs) : nothing}
      ${when(interpreted, () => button("Read as plain text", () => reread({ plain: true })))}
      ${when(opened.mayBeSequences, () => button("Read as sequences", trust))}
      ${iconButton("close", "Dismiss", () => opener.dismiss())}
    </div>
  `;
}
