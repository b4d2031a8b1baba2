// Files and pastes, on their way from the reader into the strings.

import { at } from "../../engine/at.js";
import { messageOf } from "../../engine/checks.js";
import { isCancellation, Task } from "../../engine/task.js";
import { SIDES, type Side, type Strings } from "../../engine/terms.js";
import type { Unit } from "../../engine/units.js";
import { type FileForm, formOf } from "../../input/file-form.js";
import { titleOf } from "../../input/formats.js";
import {
  type Reading,
  type ReadOptions,
  readSequences,
  type SequenceRecord,
} from "../../input/read.js";
import { isNucleic } from "../../input/residues.js";
import type { Delivery, Host, Target } from "../../screen/tool.js";
import type { Edit } from "../../timeline/edit.js";
import { entryAt } from "../../timeline/history.js";
import { editTo } from "../../timeline/keys.js";
import type { Provenances } from "../../timeline/provenance.js";
import { isSavedSession } from "../../timeline/saved.js";
import type { Entry } from "../../timeline/session.js";
import { counted } from "../../words/names.js";

/** Which record goes into each string, by its index. */
export type Assignment = Partial<Record<Side, number>>;

/** What was read. */
export interface Opened {
  delivery: Delivery;
  summary: string;
  /** Whether it gets a note. Plain text that was pasted, and went in as it was, needs none. */
  isNoteworthy: boolean;
  /** How the reader asked for it to be read, and the encoding if there is a choice of that. */
  options: ReadOptions;
  encoding?: string;
  /** Whether reading as plain text would keep more. */
  interpreted: boolean;
  mayBeSequences: boolean;
  /** The unit in force when it arrived. */
  unit: Unit;
  records: FileRecord[];
  choice: Assignment;
  /** The strings before, and the name of the run of edits, so that a new choice replaces the last. */
  start?: { strings: Strings; run: symbol };
}

/** A record, with the form of the file that it was in. */
type FileRecord = SequenceRecord & { file?: FileForm };
interface SourceReading extends Reading {
  records: FileRecord[];
  isTrimmed?: boolean;
}

/** One line of bases or amino acids that was copied with its line end, as from a spreadsheet. */
const isLoneSequence = (line: string): boolean => isNucleic(line) || /^[A-Z]{6,}$/.test(line);

async function read(
  source: File | string,
  options: ReadOptions,
  unit: Unit,
): Promise<SourceReading> {
  const name = typeof source === "string" ? "the text" : source.name;
  const reading = await readSequences(source, options).catch((error: unknown) => {
    throw isCancellation(error) ? error : new Error(`Cannot read ${name}. ${messageOf(error)}`);
  });
  const { format, records } = reading;
  const count = format === "text" ? "" : ` (${counted(records.length, "record")})`;
  const notes = [`Read ${name} as ${titleOf(format)}${count}.`, ...reading.notes];
  if (format !== "text") {
    const file = typeof source === "string" ? undefined : { name, isConverted: true as const };
    return { ...reading, notes, records: records.map((record) => ({ ...record, file })) };
  }
  const { text } = at(records, 0);
  if (typeof source !== "string")
    return { ...reading, notes, records: [{ name, text, file: await formOf(source, text) }] };
  // The reader drops a final line end, but a paste should keep it, unless it follows a sequence.
  const ending = /[\r\n]$/.test(source) ? "\n" : "";
  const isTrimmed =
    !!ending && !options.plain && unit === "character" && isLoneSequence(text.trim());
  if (isTrimmed) notes.push("The line end after the sequence was left out.");
  return {
    ...reading,
    notes,
    isTrimmed,
    records: [{ name, text: isTrimmed ? text.trim() : text + ending }],
  };
}

/** The indices of the first two records that have residues, or else of the first. */
function withResidues(records: SequenceRecord[]): number[] {
  const first = records.findIndex(({ text }) => text);
  const second = records.findIndex(({ text }, index) => text && index > first);
  return second < 0 ? [Math.max(0, first)] : [first, second];
}

/** The edit that puts text in at an end or over a range. With neither, there is none. */
function editFor({ side, step, range }: Target, strings: Strings, text: string): Edit | undefined {
  if (!range) return step && { type: "add", step, text };
  const head = strings[side].slice(0, range[0]) + text;
  return editTo(side, strings[side], head + strings[side].slice(range[1]), head.length);
}

export class Opener {
  readonly task: Task;
  /** What was opened, with the entry of the history that it made. While a new choice is being
   * built the one before is still on show, so there can be two. */
  #made: { opened: Opened; entry: Entry }[] = [];
  #dismissed?: Opened;

  constructor(private readonly host: Host) {
    this.task = new Task(host.timeline);
  }

  /** What was last opened, until the reader dismisses its note. */
  get current(): Opened | undefined {
    return this.#last === this.#dismissed ? undefined : this.#last;
  }

  /** What was last opened, for as long as the strings are those that it gave. */
  get #last(): Opened | undefined {
    return this.#made.findLast(({ entry }) => entry === entryAt(this.host.shown))?.opened;
  }

  dismiss(): void {
    this.#dismissed = this.#last;
    this.host.redraw();
  }

  /** Reads files or text into the strings. With `again`, they replace what they gave the first
   * time. */
  async open(delivery: Delivery, options: ReadOptions = {}, again?: Opened): Promise<void> {
    const { unit } = this.host.timeline.session;
    try {
      const readings = await this.task.watch((watchers) =>
        Promise.all(
          delivery.sources.map((source) => read(source, { ...options, ...watchers }, unit)),
        ),
      );
      const records = readings.flatMap((reading) => reading.records);
      const isFile = typeof delivery.sources[0] !== "string";
      const saved = records.find(({ text }) => isFile && isSavedSession(text));
      if (saved && records.length > 1)
        throw new Error(`${saved.name} is a saved session. Open it on its own.`);
      if (saved) return await this.host.dispatch(this.host.opening(saved.text));
      const keepsChoice = again && records.length === again.records.length;
      this.choose({
        delivery,
        summary: [...new Set(readings.flatMap(({ notes }) => notes))].join(" "),
        isNoteworthy:
          isFile ||
          !!again ||
          readings.some(
            ({ format, notes, mayBeSequences }) =>
              format !== "text" || notes.length > 1 || mayBeSequences,
          ),
        options,
        encoding:
          options.encoding ?? readings.find((reading) => reading.guessedEncoding)?.guessedEncoding,
        mayBeSequences: !!options.plain || readings.some((reading) => reading.mayBeSequences),
        interpreted: readings.some(({ format, isTrimmed }) => format !== "text" || isTrimmed),
        records,
        unit,
        choice: keepsChoice ? again.choice : this.#defaultChoice(delivery, readings),
        start: again?.start,
      });
    } catch (error) {
      if (!isCancellation(error)) this.host.timeline.report(error);
    }
  }

  /** Puts the chosen records into the strings. */
  choose(opened: Opened): void {
    const { delivery, records, choice } = opened;
    const a = records[choice.a ?? -1]?.text;
    const b = records[choice.b ?? -1]?.text;
    const isLone = withResidues(records).length === 1;
    const insertion = isLone ? delivery.target : undefined;
    const { start = { strings: this.host.timeline.session, run: Symbol("opened") } } = opened;
    const edit = (insertion && editFor(insertion, start.strings, a ?? b ?? "")) ?? {
      type: "set",
      a,
      b,
    };
    const fit = !insertion?.step && !insertion?.range;
    const onShow = this.#made.filter(({ entry }) => entry === entryAt(this.host.shown)).slice(-1);
    const provenance: Provenances = {};
    for (const side of fit ? SIDES : []) {
      const record = records[choice[side] ?? -1];
      if (record) provenance[side] = record.file && { file: record.file };
    }
    this.host.dispatch({
      type: "edit",
      edit,
      provenance: fit ? provenance : undefined,
      run: start.run,
      play: "brief",
      fit,
    });
    const entry = entryAt(this.host.timeline.session);
    this.#made = [...onShow, { opened: { ...opened, start }, entry }];
    this.host.redraw();
  }

  /** Which records go in at first: each source's first, or the first two of a lone source. */
  #defaultChoice({ target }: Delivery, readings: Reading[]): Assignment {
    const [first = [], second] = readings.map(({ records }) => withResidues(records));
    if (second) return { a: first[0], b: (readings[0]?.records.length ?? 0) + (second[0] ?? 0) };
    if (first.length > 1) return { a: first[0], b: first[1] };
    // Two files opened one after the other are A, then B.
    const last = this.#last?.choice;
    const next = last?.a !== undefined && last.b === undefined ? "b" : "a";
    return { [target?.side ?? next]: first[0] };
  }
}
