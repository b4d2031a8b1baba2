// Long work is a generator that yields the fraction done wherever it can pause. Run in slices, it
// needs no worker, and so no special headers on a host's page.

import type { Progress } from "./terms.js";

export type Work<T> = Generator<number, T, void>;

export const SLICE_MILLISECONDS = 8;
/** Work yields this fraction or more before a long piece that cannot pause, to start a new
 * slice. */
const FINISHING = 0.99;

export function runNow<T>(work: Work<T>): T {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Runs some work, and scales its progress to the range between two fractions. */
export function* between<T>(from: number, to: number, work: Work<T>): Work<T> {
  try {
    for (;;) {
      const next = work.next();
      if (next.done) return next.value;
      yield from + (to - from) * Math.min(1, next.value);
    }
  } finally {
    // Runs the work's own clean-up if it was cut short.
    work.return(undefined as T);
  }
}

/** Lets the browser run. It waits for a message, as timers are slowed in a background tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

let mayPause = true;

/** Runs `act` with pauses turned off, so any work that it starts in slices is done when this
 * returns. */
export function withoutPauses(act: () => void): void {
  mayPause = false;
  try {
    act();
  } finally {
    mayPause = true;
  }
}

/** Runs work with pauses. The first slice runs at once, so short work is done when this returns. */
export async function runInSlices<T>(work: Work<T>, watchers: Progress = {}): Promise<T> {
  const { onProgress, signal } = watchers;
  let furthest = 0;
  try {
    for (let deadline = performance.now() + SLICE_MILLISECONDS; ; ) {
      signal?.throwIfAborted();
      const next = work.next();
      if (next.done) return next.value;
      if (!mayPause || (next.value < FINISHING && performance.now() < deadline)) continue;
      furthest = Math.max(furthest, next.value);
      onProgress?.(furthest);
      await nextTask();
      deadline = performance.now() + SLICE_MILLISECONDS;
    }
  } finally {
    // Runs the work's own clean-up if it was cut short.
    work.return(undefined as T);
  }
}

/** Whether work on a graph of this size is over within a slice. */
export const isBrief = (m: number, n: number): boolean => m * n < 2e7 && m + n < 5e4;
