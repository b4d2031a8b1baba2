// The session and its frame, and the only ways to change them. No DOM.

import { at } from "../engine/at.js";
import { messageOf } from "../engine/checks.js";
import type { Landmark } from "../engine/state.js";
import { isCancellation, Task } from "../engine/task.js";
import type { Unit } from "../engine/units.js";
import { init, isStarted } from "../engine/wasm.js";
import type { Work } from "../engine/work.js";
import { Frame } from "./frame.js";
import { type Pace, Player } from "./player.js";
import type { Scene } from "./scene.js";
import {
  type Display,
  type Entry,
  entryAt,
  newSession,
  type Pick,
  type Session,
} from "./session.js";
import { Stage } from "./stage.js";

export type Plan = (session: Session) => Session;

/** A plan that is waiting for the engine. */
interface Request {
  plan: Plan;
  play?: Pace;
  /** What the plan made of the session before it. */
  planned?: Session;
  resolve(): void;
  reject(error: unknown): void;
}

function plannedAfter(session: Session, request: Request): Session {
  request.planned ??= request.plan(session);
  return request.planned;
}

/** The pick, if this scene has its cell. A pick in C moves to the matrix that the step changes,
 * and with no step it becomes a pick of the score itself. */
function fitted({ after, scan }: Scene, pick: Pick): Pick | undefined {
  const matrix = (pick.gain && scan?.recording.matrix) || pick.matrix;
  if (!after.hasCell(matrix, pick.i, pick.j)) return undefined;
  const isUnchanged = !pick.gain || (scan && matrix === pick.matrix);
  return isUnchanged ? pick : { ...pick, matrix, gain: scan && true };
}

export class Timeline {
  readonly player: Player = new Player(this);
  readonly task: Task = new Task(this);
  /** Why the last thing asked for was refused. */
  problem?: string;
  #session = newSession("K", "", "");
  #frame?: Frame;
  #hasBuilt = false;
  readonly #stage = new Stage();
  readonly #queue: Request[] = [];
  /** The strings that have been built, and in which unit. */
  readonly #accepted = new WeakMap<Entry, Unit>();
  /** Whether the first waiting plan has yet to be let start. */
  #isHeld = false;
  #lastSettled?: Promise<void>;

  /** `prepare` may do the slow parts of a scene's pictures before it is shown. */
  constructor(
    readonly redraw: () => void,
    private readonly prepare?: (scene: Scene) => Work<void>,
  ) {}

  /** The session that the frame shows. */
  get session(): Session {
    return this.#session;
  }

  /** The session as it will be once the waiting plans are done. */
  get latest(): Session {
    return this.#queue.reduce((session, request) => {
      try {
        return plannedAfter(session, request);
      } catch {
        // It is refused when its turn comes.
        return session;
      }
    }, this.#session);
  }

  /** Absent before the first plan has run, and after `release`. */
  get frame(): Frame | undefined {
    return this.#frame;
  }

  /** Whether there has ever been a frame. */
  get hasBuilt(): boolean {
    return this.#hasBuilt;
  }

  get busy(): boolean {
    return this.#queue.length > 0;
  }

  /** Resolves when no plan is waiting. */
  async idle(): Promise<void> {
    await init();
    this.#letStart();
    while (this.busy) await this.#lastSettled;
  }

  /** Moves to the session that `plan` makes of the current one. Short work is done on return;
   * long work queues. If it is refused or cancelled, nothing changes. The reader is told of a
   * refusal, so a caller is free to ignore the promise. With `notBefore`, the work waits for that, or for `idle`. */
  run(plan: Plan, play?: Pace, notBefore?: Promise<void>): Promise<void> {
    const done = new Promise<void>((resolve, reject) => {
      this.#queue.push({ plan, play, resolve, reject });
    });
    if (this.#queue.length === 1) {
      this.#isHeld = true;
      if (notBefore) notBefore.then(() => this.#letStart());
      else this.#letStart();
    }
    this.redraw();
    this.#lastSettled = done.catch(() => {});
    return done;
  }

  report(error: unknown): void {
    this.problem = error === undefined ? undefined : messageOf(error);
    this.redraw();
  }

  /** Changes what needs no engine work. A pick of a cell that the structure lacks is cleared. */
  adjust(change: Partial<Omit<Session, "structure" | "unit" | "entries" | "cursor">>): void {
    if (this.#frame) this.#show(this.#frame.scene, { ...this.#session, ...change });
    this.redraw();
  }

  /** As `adjust`, but the switches also hold for the plans that are waiting. */
  display(switches: Partial<Display>): void {
    for (const request of this.#queue) request.planned &&= { ...request.planned, ...switches };
    this.adjust(switches);
  }

  /** Pauses at a position, clipped to the scan. */
  seek(position = this.#session.position): void {
    this.player.stop();
    this.adjust({ position });
  }

  /** Goes to the next or the previous event of a kind, or else to that end of the scan. */
  seekNearest(kind: Landmark, onward: boolean): void {
    if (!this.#frame) return;
    const { position, scene } = this.#frame;
    const found = scene.scan?.recording.find(kind, onward ? position : position - 1, onward);
    if (found !== undefined) this.seek(found + 1);
    else this.seek(onward ? scene.length : 0);
  }

  play(): void {
    if (this.#frame?.finished) this.adjust({ position: 0 });
    this.player.start("reading");
    this.redraw();
  }

  /** Once idle: frees all wasm memory and keeps the session. */
  release(): void {
    this.player.suspend();
    this.#frame = undefined;
    this.#stage.free();
  }

  /** Brings back the scene that `release` freed. */
  resume(): void {
    if (this.#hasBuilt && !this.#frame) this.run((session) => session, this.player.pace);
  }

  #letStart(): void {
    if (!this.#isHeld) return;
    this.#isHeld = false;
    this.#start();
  }

  /** Goes straight to the last of the waiting plans, so that the pictures catch up with typing. */
  #start(count = this.#queue.length): void {
    const work = (): Promise<void> => this.task.run(this.#perform(count));
    (isStarted() ? work() : init().then(work)).catch((error: unknown) => {
      // Taken one at a time, only the plan at fault is refused.
      if (count > 1 && !isCancellation(error)) this.#start(1);
      else this.#refuse(error);
    });
  }

  *#perform(count: number): Work<void> {
    const base = this.#session;
    const request = at(this.#queue, count - 1);
    const planned = this.#queue.slice(0, count).reduce(plannedAfter, base);
    // With nothing to fall back on, later plans should start from what was asked for.
    if (!this.#frame) this.#session = planned;
    const entry = entryAt(planned);
    const isKnown = entry.wasSaved || this.#accepted.get(entry) === planned.unit;
    const scene = yield* this.#stage.scene(planned, !isKnown);
    this.#accepted.set(entry, planned.unit);
    if (this.prepare) yield* this.prepare(scene);

    const session = { ...plannedAfter(base, request) };
    // An answer belongs to one question about one step.
    const isSameQuestion =
      entryAt(session) === entryAt(base) &&
      session.structure === base.structure &&
      session.unit === base.unit &&
      session.question === base.question;
    if (session.answer === base.answer && !isSameQuestion) session.answer = undefined;
    if (session.question) session.position = 0;
    this.problem = undefined;
    this.#hasBuilt = true;
    this.#show(scene, session);
    if (request.play && !session.question) this.player.start(request.play);
    else this.player.stop();
    for (const { resolve } of this.#dequeue(count)) resolve();
  }

  /** Cancelling drops every waiting plan. After a refusal, the others start over without it. */
  #refuse(error: unknown): void {
    const isCancelled = isCancellation(error);
    if (!isCancelled) this.problem = messageOf(error);
    else if (!this.#frame) this.problem = "The build was cancelled.";
    for (const request of this.#queue) request.planned = undefined;
    for (const { reject } of this.#dequeue(isCancelled ? this.#queue.length : 1)) reject(error);
  }

  #dequeue(count: number): Request[] {
    const requests = this.#queue.splice(0, count);
    this.#stage.tidy(this.#frame?.scene);
    if (this.busy) queueMicrotask(() => this.#start());
    this.redraw();
    return requests;
  }

  #show(scene: Scene, session: Session): void {
    const position = Math.max(0, Math.min(session.position, scene.length));
    this.#session = { ...session, position, pick: session.pick && fitted(scene, session.pick) };
    if (scene !== this.#frame?.scene || position !== this.#frame.position) {
      this.#frame = new Frame(scene, position);
    }
  }
}
