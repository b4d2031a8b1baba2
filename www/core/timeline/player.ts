// Playback: moves a timeline on as time passes.

import { at } from "../engine/at.js";
import type { Command, Pace } from "./command.js";
import type { Frame } from "./frame.js";
import type { Scene } from "./scene.js";
import type { Session } from "./session.js";

/** Milliseconds at reading pace: before the first stop, and at each stop, whose sentence gives a reason. */
const OPENING = 900;
const READING = 4000;

/** Milliseconds that a brief scan stays at one stop. */
const BRIEF_STOP = 350;
/** The most stops in a brief scan. Each draws every picture again, and the eye takes in no more. */
const MOST_STOPS = 3;
/** Past this many events one move is too small to see, so the stops are evenly spaced. */
const MOST_EVENTS_SEARCHED = 500;
const HIGHLIGHTS = ["block", "move", "drop", "transfer", "add"];

/** The positions that a brief scan shows. The last is its end. */
function stopsOf({ scan, length }: Scene): number[] {
  const events = length <= MOST_EVENTS_SEARCHED ? scan?.recording.events() : undefined;
  const all = events?.flatMap(({ type }, k) => (HIGHLIGHTS.includes(type) ? [k + 1] : []));
  const count = Math.min(MOST_STOPS, all?.length ?? MOST_STOPS);
  const stops = Array.from({ length: count }, (_, k) =>
    all
      ? at(all, Math.floor(((k + 0.5) * all.length) / count))
      : Math.ceil((length * (k + 1)) / (count + 1)),
  );
  return [...stops.filter((stop) => stop < length), length];
}

/** Whether playback goes on into the next edit, and round again from the first. */
interface Script {
  repeat: "once" | "loop";
  /** Playback waits while this is true. */
  isHeld(): boolean;
}

/** What the player needs of its timeline. */
interface Playable {
  readonly shown: Session;
  readonly frame?: Frame;
  readonly busy: boolean;
  readonly withheld: boolean;
  neighbour(onward: boolean): number;
  seek(position: number, origin: "page"): void;
  dispatch(command: Command): unknown;
}

export class Player {
  #speed = 1;
  #script?: Script;
  /** The pace of playback, or none while it is paused. */
  pace?: Pace;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly timeline: Playable) {}

  /** A multiple of the normal speed. */
  get speed(): number {
    return this.#speed;
  }

  setSpeed(speed: number): void {
    this.#speed = speed;
  }

  /** Sets the script that playback follows. With none, it stops at the end of the scan. */
  follow(script: Script | undefined): void {
    this.#script = script;
  }

  /** Plays on from where the timeline stands, if there is anything left to play. */
  start(pace: Pace): void {
    this.stop();
    const { frame, withheld } = this.timeline;
    if (withheld) return;
    if (pace === "brief" && frame && !frame.finished) this.#playBriefly(frame.scene);
    else this.#playInFull();
  }

  stop(): void {
    this.suspend();
    this.pace = undefined;
  }

  /** Stops the clock, but remembers the pace. */
  suspend(): void {
    clearTimeout(this.#timer);
  }

  /** Plays a brief scan by the clock, so that a slow machine skips stops instead of running
   * late. */
  #playBriefly(scene: Scene): void {
    const stops = stopsOf(scene);
    const began = performance.now();
    const next = (): void => {
      const elapsed = performance.now() - began;
      const due = stops.slice(0, Math.max(1, Math.round(elapsed / BRIEF_STOP)));
      // No stop is drawn during a build, as that would slow down the work on the next key.
      if (!this.timeline.busy)
        this.timeline.seek(Math.max(...due, this.timeline.shown.position), "page");
      if (this.timeline.frame?.finished) this.start("reading");
      else this.#timer = setTimeout(next, BRIEF_STOP);
    };
    this.pace = "brief";
    this.#timer = setTimeout(next, BRIEF_STOP);
  }

  #playInFull(): void {
    const { frame, shown } = this.timeline;
    const isLast = shown.cursor + 1 === shown.entries.length;
    const repeat = this.#script?.repeat;
    const goesOn = shown.entries.length > 1 && (repeat === "loop" || (!!repeat && !isLast));
    if (frame?.finished && !goesOn) return;
    // A loop goes back to the first edit.
    const entry = isLast ? 1 : shown.cursor + 1;
    const next = (): void => {
      if (this.timeline.busy || this.#script?.isHeld()) this.start("reading");
      else if (frame?.finished && entry !== shown.cursor)
        this.timeline.dispatch({
          type: "go-to",
          entry,
          position: 0,
          play: "reading",
          origin: "page",
        });
      else {
        this.timeline.seek(frame?.finished ? 0 : this.timeline.neighbour(true), "page");
        this.start("reading");
      }
    };
    const wait = frame?.position ? READING : OPENING;
    this.pace = "reading";
    this.#timer = setTimeout(next, wait / this.speed);
  }
}
