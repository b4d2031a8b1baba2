// The session, and the frame that is worked out from it. No DOM.
//
// An edit changes the session at once, and starts a job that works out its scene. A newer edit
// replaces that job. If the job is refused or cancelled, the session goes back to the one on show.
//
// A scene's wasm memory is freed by hand, so nothing may outlast it. The scene that was last drawn
// is kept until another has been, and work on a scene is cancelled as soon as it is replaced. What
// stays on screen for longer, as a field's marks do, must be plain data.

import { messageOf } from "../engine/checks.js";
import type { Telling } from "../engine/scan.js";
import type { Landmark } from "../engine/state.js";
import { Task } from "../engine/task.js";
import { init, isStarted } from "../engine/wasm.js";
import type { Work } from "../engine/work.js";
import { type Command, fittedTo, type Pace, reduce } from "./command.js";
import { Deferred } from "./deferred.js";
import { Frame } from "./frame.js";
import { Player } from "./player.js";
import type { Scene } from "./scene.js";
import { SceneMaker } from "./scene-maker.js";
import { type Author, newSession, type PickedCell, type Session } from "./session.js";
import { stopAt, stopBeside } from "./stops.js";
import { isWithheld } from "./tool-rules.js";

export const NO_SUCH_SCORE = "This structure has no such score.";

interface Job {
  /** How to play the scan, once it is on show. */
  play?: Pace;
  isStarted: boolean;
  /** Settles when the job ends. The jobs that this one replaced share it. */
  outcome: Deferred;
}

const SCENE_DEPENDS_ON = ["entries", "cursor", "structure", "unit"] as const;

export class Timeline {
  readonly player: Player = new Player(this);
  readonly task: Task = new Task(this);
  /** Why the last thing asked for was refused. */
  problem?: string;
  #session = newSession("K", "", "");
  #shown?: Session;
  #frame?: Frame;
  #job?: Job;
  #telling: Telling = "strands";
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

  get telling(): Telling {
    return this.#telling;
  }

  get busy(): boolean {
    return !!this.#job;
  }

  /** Whether the step on show must stay hidden, as a tool has said. */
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

  /** Starts the job now if it is waiting, for example for the typed text to be painted. */
  hurry(): void {
    if (this.#job) this.#start(this.#job);
  }

  /** Resolves when no job is left. A job that is waiting starts now. */
  async idle(): Promise<void> {
    await init();
    while (this.#job) {
      const { outcome } = this.#job;
      this.hurry();
      await outcome.promise.catch(() => {});
    }
  }

  /** The one way to change the session. The promise resolves when the result, or a later session, is
   * on show, and short work is on show before this returns. The reader is told of a refusal, so a
   * caller may ignore it. If the command needs a job, that waits for `notBefore`, unless `hurry` or
   * `idle` is called first. */
  dispatch(command: Command, notBefore?: Promise<void>): Promise<void> {
    const old = this.#session;
    let next: Session;
    try {
      next = reduce(old, command);
    } catch (error) {
      this.report(error);
      return Deferred.refused(error);
    }
    if (SCENE_DEPENDS_ON.some((part) => next[part] !== old[part])) {
      this.#session = next;
      return this.#replaceJob(command.play, notBefore);
    }
    // While a job runs, the reader's position and pick are of the step on show, and a host's are of
    // the one to come.
    const { type, origin, play } = command;
    const isOfShown = !!this.#job && origin !== "host" && (type === "seek" || type === "pick");
    if (!isOfShown) this.#session = next;
    const showsAtOnce =
      isOfShown || type === "display" || (type === "apply" && command.showsAtOnce);
    if (this.#frame && !this.#job) this.#show(this.#frame.scene, next);
    else if (this.#frame && showsAtOnce) this.#show(this.#frame.scene, reduce(this.shown, command));
    if (type === "seek" && origin !== "page") {
      if (this.#job && !isOfShown) this.#job.play = play;
      else this.#playAt(play);
    }
    return this.#job?.outcome.promise ?? Promise.resolve();
  }

  /** Checks a pick, and gives it as the scene has it: a cell of C is moved to the matrix that the step
   * changes. It throws if the step on show lacks that cell. */
  existing(pick: PickedCell): PickedCell {
    const own = this.#frame?.scene.fitted(pick);
    if (own && own.gain === pick.gain) return own;
    throw new Error(`${NO_SUCH_SCORE} Check the matrix, i and j.`);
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

  /** Sets the telling whose stops playback keeps to. */
  setTelling(telling: Telling): void {
    if (telling === this.#telling) return;
    this.#telling = telling;
    if (this.#frame) this.#show(this.#frame.scene, this.shown);
  }

  /** The position of the next stop, or of the one before. */
  neighbour(onward: boolean): number {
    const scene = this.#frame?.scene;
    return scene ? stopBeside(scene, this.shown.position, this.#telling, onward) : 0;
  }

  /** Goes to the stop that holds a position. The reader's seek also pauses. */
  seek(wanted = this.shown.position, origin: Author["origin"] = "reader"): void {
    const position = this.#frame ? stopAt(this.#frame.scene, wanted, this.#telling) : wanted;
    this.dispatch({ type: "seek", position, origin });
  }

  /** Goes to the stop with this number, from 1. */
  seekStop(number: number): void {
    this.seek(this.#frame?.scene.scan?.recording.endOfStop(number, this.#telling));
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
    if (this.#frame?.finished) this.seek(0);
    this.#playAt("reading");
  }

  /** Frees all wasm memory and keeps the session. Call it only when no job is running. */
  release(): void {
    this.player.suspend();
    this.#endSceneWork();
    this.#frame = this.#drawn = undefined;
    this.#maker.free();
  }

  #playAt(pace: Pace | undefined): void {
    if (pace) this.player.start(pace);
    else this.player.stop();
    this.redraw();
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

  *#work(job: Job): Work<void> {
    this.#tidy();
    const scene = yield* this.#maker.scene(this.#session);
    if (this.prepare) yield* this.prepare(scene);
    this.#job = this.problem = undefined;
    this.#show(scene, this.#session);
    this.#tidy();
    this.#playAt(job.play);
    job.outcome.resolve();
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
    this.#shown = fittedTo(scene, session);
    // The sentence tells a whole stop, so the pictures show all of it, whichever event was sought.
    const position = stopAt(scene, this.#shown.position, this.#telling);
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
