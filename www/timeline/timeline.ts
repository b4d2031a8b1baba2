// The session, and the frame that is worked out from it. No DOM.
//
// An edit changes the session at once, and starts a job that works out its scene. A newer edit
// replaces that job. If the job is refused or cancelled, the session goes back to the one on show.
//
// A scene's wasm memory is freed by hand, so nothing may outlast it. The scene that was last drawn
// is kept until another has been, and work on a scene is cancelled as soon as it is replaced. What
// stays on screen for longer, as a field's marks do, must be plain data.

import { messageOf } from "../engine/checks.js";
import type { Landmark } from "../engine/state.js";
import { Task } from "../engine/task.js";
import { init, isStarted } from "../engine/wasm.js";
import type { Work } from "../engine/work.js";
import { Deferred } from "./deferred.js";
import { Frame } from "./frame.js";
import { type Pace, Player } from "./player.js";
import { isWithheld } from "./question.js";
import type { Scene } from "./scene.js";
import { SceneMaker } from "./scene-maker.js";
import { type Display, newSession, type Session } from "./session.js";

/** Makes the next session from the current one. It changes nothing, so it can be tried ahead. */
export type Plan = (session: Session) => Session;

interface Job {
  /** How to play the scan, once it is on show. */
  play?: Pace;
  isStarted: boolean;
  /** Settles when the job ends. The jobs that this one replaced share it. */
  outcome: Deferred;
}

/** The rules of a session. Every change passes through here on its way to being shown. */
function withRules(session: Session, scene: Scene): Session {
  const furthest = isWithheld(session, scene) ? 0 : scene.length;
  const position = Math.max(0, Math.min(session.position, furthest));
  return { ...session, position, pick: session.pick && scene.fitted(session.pick) };
}

export class Timeline {
  readonly player: Player = new Player(this);
  readonly task: Task = new Task(this);
  /** Why the last thing asked for was refused. */
  problem?: string;
  #session = newSession("K", "", "");
  #shown?: Session;
  #frame?: Frame;
  #job?: Job;
  #drawn?: Scene;
  /** Stops the work that reads the scene on show, when that scene is replaced. */
  #sceneWork = new AbortController();
  readonly #maker = new SceneMaker();

  /** `prepare` may do the slow parts of a scene's pictures before it is shown. */
  constructor(
    readonly redraw: () => void,
    private readonly prepare?: (scene: Scene) => Work<void>,
  ) {}

  get session(): Session {
    return this.#session;
  }

  /** The session that the frame shows. It differs from `session` only while a job runs. */
  get shown(): Session {
    return this.#shown ?? this.#session;
  }

  /** The frame on show. There is none until the first job has ended, or after `release`. */
  get frame(): Frame | undefined {
    return this.#frame;
  }

  /** Whether there has ever been a frame. */
  get hasBuilt(): boolean {
    return !!this.#shown;
  }

  get busy(): boolean {
    return !!this.#job;
  }

  /** Whether the step on show must stay hidden, because the reader has yet to answer. */
  get withheld(): boolean {
    return !!this.#frame && isWithheld(this.shown, this.#frame.scene);
  }

  /** A task for work that reads the scene on show. It is cancelled when that scene is replaced. */
  sceneTask<T>(): Task<T> {
    return new Task(this, () => this.#sceneWork.signal);
  }

  /** Says that the screen now holds the frame on show, so that an earlier scene can be freed. */
  markDrawn(): void {
    this.#drawn = this.#frame?.scene;
    if (!this.#job) this.#tidy();
  }

  /** Resolves when no job is left. A job that is waiting for its text to be painted starts now. */
  async idle(): Promise<void> {
    await init();
    while (this.#job) {
      const { outcome } = this.#job;
      this.#start(this.#job);
      await outcome.promise.catch(() => {});
    }
  }

  /** Changes the session. The promise resolves when that session, or a later one, is on show.
   * Short work is on show before this returns. The reader is told of a refusal, so a caller may
   * ignore it. */
  run(plan: Plan, play?: Pace, notBefore?: Promise<void>): Promise<void> {
    try {
      const next = plan(this.#session);
      if (next === this.#session) return this.#job?.outcome.promise ?? Promise.resolve();
      this.#session = next;
      return this.#replaceJob(play, notBefore);
    } catch (error) {
      this.report(error);
      return Deferred.refused(error);
    }
  }

  /** Works the scene out again, after `release` or a first job that did not end. */
  rebuild(): void {
    if (!this.#frame && !this.#job) this.#replaceJob(this.player.pace);
  }

  cancel(): void {
    if (!this.#frame) this.problem = "The build was cancelled.";
    this.#goBack(new DOMException("The build was cancelled.", "AbortError"));
  }

  report(error: unknown): void {
    this.problem = error === undefined ? undefined : messageOf(error);
    this.redraw();
  }

  /** Changes how the step on show is seen, and needs no new scene. The position and the pick
   * belong to that step alone. A session that is still being worked out gets the rest too. */
  adjust(change: Partial<Pick<Session, "position" | "pick" | "answers"> & Display>): void {
    const { position: _position, pick: _pick, ...lasting } = change;
    this.#session = { ...this.#session, ...lasting };
    if (this.#frame) this.#show(this.#frame.scene, { ...this.shown, ...change });
  }

  /** Pauses at a position, clipped to the scan. */
  seek(position = this.shown.position): void {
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
    this.#endSceneWork();
    this.#frame = this.#drawn = undefined;
    this.#maker.free();
  }

  #replaceJob(play?: Pace, notBefore?: Promise<void>): Promise<void> {
    const job = { play, isStarted: false, outcome: this.#job?.outcome ?? new Deferred() };
    this.#job = job;
    this.task.cancel();
    if (notBefore) notBefore.then(() => this.#start(job));
    else this.#start(job);
    this.redraw();
    return job.outcome.promise;
  }

  async #start(job: Job): Promise<void> {
    if (job.isStarted) return;
    job.isStarted = true;
    try {
      if (!isStarted()) await init();
      if (job === this.#job) await this.task.run(this.#work(job));
    } catch (error) {
      if (job !== this.#job) return;
      this.report(error);
      this.#goBack(error);
    }
  }

  *#work({ play, outcome }: Job): Work<void> {
    this.#tidy();
    const scene = yield* this.#maker.scene(this.#session);
    if (this.prepare) yield* this.prepare(scene);
    this.#job = this.problem = undefined;
    this.#show(scene, this.#session);
    this.#tidy();
    if (play) this.player.start(play);
    else this.player.stop();
    outcome.resolve();
  }

  #goBack(error: unknown): void {
    this.#job?.outcome.reject(error);
    this.#job = undefined;
    this.#session = this.shown;
    this.task.cancel();
    this.#tidy();
    this.redraw();
  }

  #show(scene: Scene, session: Session): void {
    this.#shown = withRules(session, scene);
    const { position } = this.#shown;
    if (!this.#job) this.#session = this.#shown;
    if (scene !== this.#frame?.scene) this.#endSceneWork();
    if (scene !== this.#frame?.scene || position !== this.#frame.position)
      this.#frame = new Frame(scene, position);
    if (this.withheld) this.player.stop();
    this.redraw();
  }

  #endSceneWork(): void {
    this.#sceneWork.abort();
    this.#sceneWork = new AbortController();
  }

  #tidy(): void {
    this.#maker.tidy(this.#frame?.scene, this.#drawn);
  }
}
