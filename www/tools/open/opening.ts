// Files and pastes, on their way from the reader into the strings.

import { messageOf } from "../../engine/checks.js";
import { isCancellation, Task } from "../../engine/task.js";
import { grownSide, type Side } from "../../engine/terms.js";
import { titleOf } from "../../input/formats.js";
import {
  type Reading,
  type ReadOptions,
  readSequences,
  type SequenceRecord,
} from "../../input/read.js";
import type { Delivery, Host } from "../../screen/tool.js";
import { isSavedSession } from "../../timeline/saved.js";
import { type Edit, type Entry, entryAt, type Session, withEdit } from "../../timeline/session.js";
import { counted } from "../../words/names.js";

/** Indices into the records. */
export type Assignment = Partial<Record<Side, number>>;

/** What was read. */
export interface Opened {
  delivery: Delivery;
  summary: string;
  /** How the reader asked for it to be read, and the encoding if there is a choice of that. */
  options: ReadOptions;
  encoding?: string;
  /** Whether reading as plain text would keep more. */
  interpreted: boolean;
  mayBeSequences: boolean;
  records: SequenceRecord[];
  choice: Assignment;
  /** The session before, so that choosing again replaces the choice. */
  base?: Session;
}

async function read(source: File | string, options: ReadOptions): Promise<Reading> {
  const name = typeof source === "string" ? "the text" : source.name;
  const reading = await readSequences(source, options).catch((error: unknown) => {
    throw isCancellation(error) ? error : new Error(`Cannot read ${name}. ${messageOf(error)}`);
  });
  const { format, records, notes } = reading;
  if (format === "text" && records[0]) records[0].name = name;
  const count = format === "text" ? "" : ` (${counted(records.length, "record")})`;
  return {
    ...reading,
    notes: [`Read ${name} as ${titleOf(format)}${count}.`, ...notes],
  };
}

/** The indices of the first two records that have residues, or else of the first. */
function withResidues(records: SequenceRecord[]): number[] {
  const first = records.findIndex(({ text }) => text);
  const second = records.findIndex(({ text }, index) => text && index > first);
  return second < 0 ? [Math.max(0, first)] : [first, second];
}

export class Opener {
  readonly task: Task;
  #last?: { opened: Opened; entry: Entry };

  constructor(private readonly host: Host) {
    this.task = new Task(host.timeline);
  }

  /** What was last opened, for as long as the strings are those that it gave. */
  get current(): Opened | undefined {
    return this.#last?.entry === entryAt(this.host.session) ? this.#last.opened : undefined;
  }

  forget(): void {
    this.#last = undefined;
    this.host.redraw();
  }

  /** Says whether the sources went in. With `again`, they replace what they gave the first time. */
  async open(delivery: Delivery, options: ReadOptions = {}, again?: Opened): Promise<boolean> {
    try {
      const readings = await this.task.watch((watchers) =>
        Promise.all(delivery.sources.map((source) => read(source, { ...options, ...watchers }))),
      );
      const records = readings.flatMap((reading) => reading.records);
      const isFile = typeof delivery.sources[0] !== "string";
      const saved = records.find(({ text }) => isFile && isSavedSession(text));
      if (saved && records.length > 1)
        throw new Error(`${saved.name} is a saved session. Open it on its own.`);
      if (saved) return await this.host.load(saved.text).then(() => true);
      const keepsChoice = again && records.length === again.records.length;
      return await this.choose({
        delivery,
        summary: [...new Set(readings.flatMap(({ notes }) => notes))].join(" "),
        options,
        encoding:
          options.encoding ?? readings.find((reading) => reading.guessedEncoding)?.guessedEncoding,
        mayBeSequences: !!options.plain || readings.some((reading) => reading.mayBeSequences),
        interpreted: readings.some(({ format }) => format !== "text"),
        records,
        choice: keepsChoice ? again.choice : this.#defaultChoice(delivery, readings),
        base: again?.base,
      });
    } catch (error) {
      if (!isCancellation(error)) this.host.timeline.report(error);
      return false;
    }
  }

  /** Puts the chosen records into the strings. */
  async choose(opened: Opened): Promise<boolean> {
    const { delivery, records, choice } = opened;
    const a = records[choice.a ?? -1]?.text;
    const b = records[choice.b ?? -1]?.text;
    const step = withResidues(records).length === 1 ? delivery.step : undefined;
    const edit: Edit = step ? { type: "add", step, text: a ?? b ?? "" } : { type: "set", a, b };
    let result: { opened: Opened; entry: Entry } | undefined;
    const plan = (current: Session): Session => {
      const base = { ...(opened.base ?? current), structure: current.structure };
      const session = withEdit(base, edit);
      result = { opened: { ...opened, base }, entry: entryAt(session) };
      return session;
    };
    const done = await this.host.run(plan, { play: "brief", fit: !step }).then(
      () => true,
      () => false,
    );
    if (done) this.#last = result;
    this.host.redraw();
    return done;
  }

  /** Each source's first record goes to its own string. A lone source with several fills both. */
  #defaultChoice({ sides, step }: Delivery, readings: Reading[]): Assignment {
    const [first = [], second] = readings.map(({ records }) => withResidues(records));
    if (second) return { a: first[0], b: (readings[0]?.records.length ?? 0) + (second[0] ?? 0) };
    if (first.length > 1) return { a: first[0], b: first[1] };
    // Two files opened one after the other are A, then B.
    const last = this.current?.choice;
    const next = last?.a !== undefined && last.b === undefined ? "b" : "a";
    return { [sides?.[0] ?? (step ? grownSide(step) : next)]: first[0] };
  }
}
