// The note on how something was read, with each other way to read it one click away.

import { html, nothing } from "lit-html";
import type { SequenceRecord } from "../../api/reader/read.js";
import { SIDES, type Side } from "../../core/engine/terms.js";
import { button, iconButton, type Markup, select, when } from "../../core/screen/parts/controls.js";
import { grouped } from "../../core/words/names.js";
import type { Content } from "./content.js";
import type { Opened, Opener, Request, Undecoded } from "./opening.js";

const MOST_RECORDS_LISTED = 1000;
const LONGEST_NAME = 32;
const WESTERN = "Windows-1252";

/** The encodings on offer, each with the languages that are usually saved in it. */
const ENCODINGS = Object.entries({
  "UTF-8": "Unicode",
  "UTF-16LE": "Unicode",
  "UTF-16BE": "Unicode",
  [WESTERN]: "Western",
  Macintosh: "Western",
  "Windows-1250": "Central European",
  "ISO-8859-2": "Central European",
  "Windows-1257": "Baltic",
  "Windows-1251": "Cyrillic",
  "KOI8-R": "Cyrillic",
  "Windows-1253": "Greek",
  "Windows-1254": "Turkish",
  "Windows-1255": "Hebrew",
  "Windows-1256": "Arabic",
  "Windows-874": "Thai",
  "Windows-1258": "Vietnamese",
  GBK: "Simplified Chinese",
  Big5: "Traditional Chinese",
  Shift_JIS: "Japanese",
  "EUC-JP": "Japanese",
  "EUC-KR": "Korean",
}).map(([name, languages]) => [name, `${name} (${languages})`] as const);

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

/** Reads a request again, with another encoding for one of its sources. */
const decodingAs =
  (opener: Opener, request: Request, index: number, again?: Opened) =>
  (encoding: string): unknown =>
    opener.open({ ...request, encodings: { ...request.encodings, [index]: encoding } }, again);

function encodingMenu(opener: Opener, request: Request, index: number, again?: Opened): Markup {
  const label = `Encoding of ${(request.sources[index] as File).name}`;
  const chosen = request.encodings?.[index] ?? "UTF-8";
  return select(label, ENCODINGS, chosen, decodingAs(opener, request, index, again));
}

/** Says why a file was not read, and asks for its encoding. */
export function encodingQuestion(
  opener: Opener,
  { request, index, message, again }: Undecoded,
): Markup {
  const decodeAs = decodingAs(opener, request, index, again);
  return html`
    <div class="problem row">
      <p role="alert">${message}</p>
      ${button(`Read as Western (${WESTERN})`, () => decodeAs(WESTERN))}
      ${encodingMenu(opener, request, index, again)}
      ${iconButton("close", "Dismiss", () => opener.dismiss())}
    </div>
  `;
}

export function readingNote(opener: Opener, opened: Opened): Markup {
  const { request, contents, records, coarserUnit } = opened;
  const hasChoice = records.length > request.sources.length || !request.target;
  const notes = new Set(contents.flatMap((content) => content.notes));
  if (coarserUnit)
    notes.add(`They are compared by ${coarserUnit}, as they have too many characters.`);
  if (records.length > MOST_RECORDS_LISTED)
    notes.add(`The first ${grouped(MOST_RECORDS_LISTED)} are listed.`);
  const offer = (sign: keyof Content, label: string, how: Partial<Request>): Markup =>
    when(
      contents.some((content) => content[sign]),
      () => button(label, () => opener.open({ ...request, ...how }, opened)),
    );
  return html`
    <div class="notice row">
      <p role="status">${[...notes].join(" ")}</p>
      ${hasChoice ? SIDES.map((side) => picker(opener, opened, side)) : nothing}
      ${contents.map(({ encoding }, index) => when(encoding, () => encodingMenu(opener, request, index, opened)))}
      ${offer("isInterpreted", "Read as plain text", { plain: true })}
      ${offer("mayBeSequences", "Read as sequences", { plain: false, trust: true })}
      ${iconButton("close", "Dismiss", () => opener.dismiss())}
    </div>
  `;
}
