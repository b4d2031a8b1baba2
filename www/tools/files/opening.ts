// Files and pastes, on their way from the reader into the strings.

import { EncodingError } from "../../api/reader/decode.js";
import type { ReadOptions, SequenceRecord } from "../../api/reader/read.js";
import { messageOf } from "../../core/engine/checks.js";
import { isCancellation, Task } from "../../core/engine/task.js";
import { SIDES, type Side, type Strings } from "../../core/engine/terms.js";
import type { Unit } from "../../core/engine/units.js";
import type { Delivery, Host, Target } from "../../core/screen/tool.js";
import type { Edit } from "../../core/timeline/edit.js";
import { entryAt } from "../../core/timeline/history.js";
import type { Entry } from "../../core/timeline/session.js";
import { editTo } from "../common/edit-to.js";
import type { Provenances } from "../common/provenance.js";
import { unitThatFits } from "./advice.js";
import { type Content, contentOf, type FileRecord } from "./content.js";

/** Which record goes into each string, by its index. */
export type Assignment = Partial<Record<Side, number>>;

/** What is to be read, and how. Each source has its own encoding, once the reader has chosen one. */
export interface Request extends Delivery, Pick<ReadOptions, "plain" | "trust"> {
  encodings?: Record<number, string>;
}

/** What was read. */
export interface Opened {
  request: Request;
  /** What each source held. */
  contents: Content[];
  /** Whether it gets a note. Plain text that was pasted, and went in as it was, needs none. */
  isNoteworthy: boolean;
  /** The unit in force when it arrived. */
  unit: Unit;
  records: FileRecord[];
  choice: Assignment;
  /** The strings before, and the name of the run of edits, so that a new choice replaces the last. */
  start?: { strings: Strings; run: symbol };
  /** The unit that it is compared by instead, as it has too many characters. */
  coarserUnit?: Unit;
}

/** A request that waits for the encoding of one of its sources. */
export interface Undecoded {
  request: Request;
  index: number;
  message: string;
  again?: Opened;
}

/** Whether text is meant to be a saved session, sound or not. */
const isSavedSession = (text: string): boolean =>
  /^\s*\{/.test(text) && /"format"\s*:\s*"all-scores"/.test(text);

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
  undecoded?: Undecoded;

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
    if (!this.undecoded) this.#dismissed = this.#last;
    this.undecoded = undefined;
    this.host.redraw();
  }

  /** Reads files or text into the strings. With `again`, they replace what they gave the first
   * time. */
  async open(request: Request, again?: Opened): Promise<void> {
    const { host } = this;
    const { sources, encodings, plain, trust } = request;
    const { unit } = host.timeline.session;
    const contents: Content[] = [];
    this.undecoded = undefined;
    try {
      await this.task.watch(async (watchers) => {
        for (const [index, source] of sources.entries()) {
          const options = { plain, trust, encoding: encodings?.[index], ...watchers };
          contents.push(await contentOf(source, options, unit));
        }
      });
      const records = contents.flatMap((content) => content.records);
      const isFile = typeof sources[0] !== "string";
      const saved = records.find(({ text }) => isFile && isSavedSession(text));
      if (saved && records.length > 1)
        throw new Error(`${saved.name} is a saved session. Open it on its own.`);
      if (saved) return await host.dispatch(host.opening(saved.text));
      const keepsChoice = again && records.length === again.records.length;
      this.choose({
        request,
        contents,
        isNoteworthy:
          isFile ||
          !!again ||
          contents.some(({ notes, mayBeSequences }) => notes.length > 1 || mayBeSequences),
        records,
        unit,
        choice: keepsChoice ? again.choice : this.#defaultChoice(request, contents),
        start: again?.start,
      });
    } catch (error) {
      if ((error as Error).cause instanceof EncodingError)
        this.undecoded = { request, index: contents.length, message: messageOf(error), again };
      else if (!isCancellation(error)) host.timeline.report(error);
      host.redraw();
    }
  }

  /** Puts the chosen records into the strings. */
  choose(opened: Opened): void {
    const { request, records, choice } = opened;
    const a = records[choice.a ?? -1]?.text;
    const b = records[choice.b ?? -1]?.text;
    const isLone = withResidues(records).length === 1;
    const insertion = isLone ? request.target : undefined;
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
    const { session } = this.host.timeline;
    const unit = this.host.options.controls.has("structure") ? unitThatFits(session) : undefined;
    if (unit) this.host.dispatch({ type: "unit", unit, fit: true });
    const made = { ...opened, start, coarserUnit: unit };
    this.#made = [...onShow, { opened: made, entry: entryAt(session) }];
    this.host.redraw();
  }

  /** Which records go in at first: each source's first, or the first two of a lone source. */
  #defaultChoice({ target }: Delivery, contents: Content[]): Assignment {
    const [first = [], second] = contents.map(({ records }) => withResidues(records));
    if (second) return { a: first[0], b: (contents[0]?.records.length ?? 0) + (second[0] ?? 0) };
    if (first.length > 1) return { a: first[0], b: first[1] };
    // Two files opened one after the other are A, then B.
    const last = this.#last?.choice;
    const next = last?.a !== undefined && last.b === undefined ? "b" : "a";
    return { [target?.side ?? next]: first[0] };
  }
}
