// Long work in wasm. Kept apart from work.ts, whose types are published.

import type { Job } from "../generated/bindings.js";
import { SLICE_MILLISECONDS, type Work } from "./work.js";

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
