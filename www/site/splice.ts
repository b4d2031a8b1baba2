// What the iframe page says to its host, in the SPLICE protocol. docs/hosts.md lists the messages.

import type { AllScoresElement } from "../api/element.js";

type Saved = Record<string, unknown>;

/** Posts to the host, whatever its origin. That is safe, as none of the reader's text is posted. */
const post = (message: object): void => parent.postMessage(message, "*");

export function reportHeight(): void {
  let reported: number | undefined;
  new ResizeObserver(() => {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    if (height !== reported) post({ subject: "lti.frameResize", height });
    reported = height;
  }).observe(document.body);
}

/** Says which exercise a saved session is. Edits that were undone are no part of it. */
function identity({ structure, unit, a, b, edits, cursor, question }: Saved): string {
  const applied = Array.isArray(edits) ? edits.slice(0, Number(cursor)) : [];
  // A host's database may reorder an object's keys.
  const steps = applied.map((edit) => Object.entries(Object(edit)).sort());
  return JSON.stringify([structure, unit, a, b, steps, question]);
}

/** Reads the state that a host hands back, which may come as JSON text. */
function parsed(text: string): Saved {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** Only the exercise that the host set is reported. Any other is the reader's own business. */
export async function reportExercise(widget: AllScoresElement): Promise<void> {
  await widget.ready;
  const exercise = parsed(widget.save());
  if (!exercise.question) return;
  const isExercise = (saved: Saved): boolean => identity(saved) === identity(exercise);

  widget.addEventListener("answer", ({ detail: { right, wrong, missed } }) => {
    const now = parsed(widget.save());
    if (!isExercise(now)) return;
    const cells = right.length + wrong.length + missed.length;
    const state = { ...exercise, answer: now.answer };
    post({ subject: "SPLICE.reportScoreAndState", score: cells ? right.length / cells : 1, state });
  });

  const request = `all-scores ${Math.random()}`;
  addEventListener("message", ({ source, data }) => {
    const isReply = data?.subject === "SPLICE.getState.response" && data.message_id === request;
    if (source !== parent || !isReply || !data.state) return;
    const text = typeof data.state === "string" ? data.state : JSON.stringify(data.state);
    const state = parsed(text);
    const now = parsed(widget.save());
    // The host may have changed its exercise since, and the reader may have begun already.
    const isStale = Array.isArray(state.edits) && !isExercise(state);
    if (isStale || now.answer || !isExercise(now)) return;
    // Anything that is not an object is refused as a damaged file, never opened as a link.
    widget.load(JSON.stringify(state)).catch(() => {});
  });
  post({ subject: "SPLICE.getState", message_id: request });
}
