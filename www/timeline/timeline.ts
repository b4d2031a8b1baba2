// The session, its scene and playback. No DOM.

import { messageOf } from "../engine/checks.js";
import { init } from "../engine/wasm.js";
import { runInSlices, type Work } from "../engine/work.js";
import { Frame } from "./frame.js";
import { type Scene, Stage } from "./scene.js";
import { newSession, type Session, withCursor } from "./session.js";

const MILLISECONDS_AN_EVENT = 900;
/** A finished scan rests this many events' time before a script goes on. */
const REST = 2;

export type Plan = (session: Session) => Session;

export class Timeline {
  session = newSession("K", "", "");
  /** Absent before the first plan has run, and after `release`. */
  frame?: Frame;
  /** The fraction done of work that has outlasted a slice. */
  progress?: number;
  /** Why the last plan was refused. */
  problem?: string;
  playing = false;
  speed = 1;
  /** Whether playback goes on into the next edit, and round again from the first. */
  script?: "once" | "loop";
  /** Playback marks time while this is true. */
  isHeld = (): boolean => false;

  readonly #stage = new Stage();
  #abort = new AbortController();
  #waiting = 1;
  #tail: Promise<void>;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(readonly changed: () => void) {
    this.#tail = init().then(
      () => void this.#waiting--,
      () => {},
    );
  }

  get busy(): boolean {
    return this.#waiting > 0;
  }

  /** Resolves when no plan is waiting. */
  async idle(): Promise<void> {
    await init();
    while (this.#waiting) await this.#tail;
  }

  /** Moves to the session that `plan` makes of the current one. Short work is done on return;
   * long work queues. If it is refused or cancelled, nothing changes. */
  run(plan: Plan, play = false): Promise<void> {
    const { signal } = this.#abort;
    let settled = false;
    const settle = (): void => {
      this.#waiting -= Number(!settled);
      settled = true;
      this.progress = undefined;
      this.#stage.tidy(this.frame?.scene);
      this.changed();
    };
    const onProgress = (fraction: number): void => {
      this.progress = fraction;
      this.changed();
    };
    const start = (): Promise<void> =>
      runInSlices(this.#perform(plan, play, settle), { onProgress, signal });
    const started = this.#waiting++ ? this.#tail.then(init).then(start) : start();
    const result = started.catch((error: unknown) => {
      if (!signal.aborted) this.problem = messageOf(error);
      else if (!this.frame) this.problem = "The build was cancelled.";
      settle();
      throw error;
    });
    this.#tail = result.catch(() => {});
    return result;
  }

  *#perform(plan: Plan, play: boolean, settle: () => void): Work<void> {
    const base = this.session;
    let session = plan(base);
    // With nothing to fall back on, later plans should start from what was asked for.
    if (!this.frame) this.session = session;
    const scene = yield* this.#stage.scene(session);
    yield* scene.prepare();
    // Display switches flipped during the work stand.
    for (const key of this.frame ? (["scores", "seaweeds"] as const) : []) {
      if (this.session[key] !== base[key]) session = { ...session, [key]: this.session[key] };
    }
    this.frame?.scene.scan?.recording.free();
    this.problem = undefined;
    this.#show(scene, session.question ? { ...session, position: 0 } : session);
    this.#setPlaying(play && !session.question);
    settle();
  }

  /** Changes what needs no engine work. */
  adjust(change: Partial<Omit<Session, "structure" | "entries" | "cursor">>): void {
    if (this.frame) this.#show(this.frame.scene, { ...this.session, ...change });
    this.changed();
  }

  #show(scene: Scene, session: Session): void {
    const position = Math.max(0, Math.min(session.position, scene.length));
    const wanted = session.pick;
    const pick =
      wanted && scene.after.hasCell(wanted.matrix, wanted.i, wanted.j) ? wanted : undefined;
    this.session = { ...session, position, pick };
    if (scene !== this.frame?.scene || position !== this.frame.position) {
      this.frame = new Frame(scene, position);
    }
  }

  /** Pauses at a position, clipped to the scan. */
  seek(position: number): void {
    this.#setPlaying(false);
    this.adjust({ position });
  }

  /** Goes to the event that finds the next or the previous block. */
  seekBlock(direction: 1 | -1): void {
    const blocks = this.frame?.scene.scan?.recording.blocks;
    if (!blocks || !this.frame) return;
    const { position, scene } = this.frame;
    const index =
      direction > 0 ? blocks.countBefore(position) : blocks.countBefore(position - 1) - 1;
    if (index < 0) this.seek(0);
    else this.seek(index < blocks.length ? blocks.at(index)[0] + 1 : scene.length);
  }

  play(): void {
    if (this.frame?.finished) this.adjust({ position: 0 });
    this.#setPlaying(true);
    this.changed();
  }

  pause(): void {
    this.seek(this.session.position);
  }

  cancel(): void {
    this.#abort.abort();
    this.#abort = new AbortController();
  }

  /** Once idle: frees all wasm memory and keeps the session. Any plan brings the scene back. */
  release(): void {
    clearTimeout(this.#timer);
    this.frame?.scene.scan?.recording.free();
    this.frame = undefined;
    this.#stage.tidy();
  }

  #setPlaying(playing: boolean): void {
    clearTimeout(this.#timer);
    const { cursor, entries } = this.session;
    const [finished, isLast] = [this.frame?.finished, cursor + 1 === entries.length];
    const goesOn = this.script && entries.length > 1 && (this.script === "loop" || !isLast);
    this.playing = playing && !!(!finished || goesOn);
    if (!this.playing) return;
    const next = (): void => {
      if (this.busy || this.isHeld()) this.#setPlaying(true);
      else if (finished) {
        this.run((session) => withCursor(session, isLast ? 1 : cursor + 1, 0), true).catch(
          () => {},
        );
      } else {
        this.adjust({ position: this.session.position + 1 });
        this.#setPlaying(true);
      }
    };
    this.#timer = setTimeout(next, ((finished ? REST : 1) * MILLISECONDS_AN_EVENT) / this.speed);
  }
}
