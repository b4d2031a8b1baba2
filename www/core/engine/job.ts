// Long work in wasm. Kept apart from work.ts, whose types are published.

import { hasRoomFor, type Job } from "../../generated/bindings.js";
import { SLICE_MILLISECONDS, type Work } from "./work.js";

/** Call this before work whose memory grows with the strings, which have this many symbols. */
export function requireRoom(symbols: number): void {
  if (hasRoomFor(symbols)) return;
  const size = symbols.toLocaleString("en");
  throw new Error(
    `Memory ran out for strings of ${size} symbols. Use shorter ones, or free what is not in use.`,
  );
}

/** Runs a wasm job and takes its result. A job that is `brief` never pauses. */
export function* runJob<T>(job: Job, take: (job: Job) => T, brief: boolean): Work<T> {
  try {
    if (!brief) yield 0;
    for (let done = 0; done < 1; ) {
      done = job.advance(brief ? Number.POSITIVE_INFINITY : SLICE_MILLISECONDS / 2);
      if (done < 1 && !brief) yield done;
    }
    return take(job);
  } finally {
    job.free();
  }
}

export const numbersOf = (job: Job): Uint32Array => job.numbers();
