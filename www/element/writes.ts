// What each attribute does to the session: at the start, and when it changes.

import type { Action, Showing } from "../timeline/change.js";
import type { Edit } from "../timeline/edit.js";
import { withCursor, withEdit } from "../timeline/history.js";
import { newSession, type Property, type Session } from "../timeline/session.js";
import { exercise } from "../tools/practice/exercise.js";
import type { Attribute } from "./attribute-names.js";
import type { Attributes } from "./attributes.js";

type Write = Action & Showing;

/** The history that `seed` gives, or else `a`, `b` and `steps`. */
function scripted({
  structure = "K",
  unit,
  seed,
  a,
  b,
  steps = [],
  autoplay,
}: Attributes): Session {
  const drawn = seed === undefined ? undefined : exercise(structure, seed, unit);
  const edits: Edit[] = drawn ? [{ type: "add", step: drawn.step, text: drawn.symbol }] : steps;
  const start = newSession(structure, drawn?.a ?? a, drawn?.b ?? b);
  const session = edits.reduce((now, edit) => withEdit(now, edit), start);
  return autoplay ? { ...withCursor(session, 1), position: 0 } : session;
}

/** The session of a new element. An attribute that is present overrides what `state` says. */
export function freshSession(options: Attributes): Session {
  const session = options.state ?? scripted(options);
  const has = (name: Attribute): boolean => options.present.has(name);
  return {
    ...session,
    source: session.source === "exercise" ? "exercise" : "page",
    structure: options.structure ?? session.structure,
    unit: options.unit ?? session.unit,
    ...(has("details") && session.open && { open: { ...session.open, details: undefined } }),
    ...(has("event") && { position: options.event ?? 0 }),
    ...(has("pick") && { pick: options.pick }),
    ...(has("practice") && { question: options.practice }),
    ...(has("seaweeds") && { seaweeds: options.seaweeds }),
    ...(has("density") && { density: options.density }),
    ...(has("hide-scores") && { scores: options.scores }),
  };
}

const paceOf = ({ autoplay }: Attributes): Showing["play"] => (autoplay ? "reading" : undefined);

export const restart = (options: Attributes): Write => ({
  type: "restart",
  session: freshSession(options),
  hasWayBack: options.controls.has("history"),
  play: paceOf(options),
});

/** The changes that a new `a`, `b`, `structure` or `unit` makes. The widget restarts if its history
 * was made from that value: from the strings with `steps`, or from the structure and unit with
 * `seed`. */
function writesOfProperty(name: Property, options: Attributes, session: Session): Write[] {
  const { a, b, state, steps, seed, event, pick } = options;
  const { structure = state?.structure ?? "K", unit = state?.unit ?? "character" } = options;
  const isString = name === "a" || name === "b";
  if (isString && steps) return [restart(options)];
  const value = { a, b, structure, unit }[name];
  const isNew = value !== session[name];
  if (isNew && !isString && seed !== undefined && !state) return [restart(options)];
  // `event` and `pick` hold for the new scene too, whichever a framework happens to set first.
  const showing = { position: event, play: paceOf(options) };
  if (name === "unit") return [{ type: "unit", unit, ...showing }];
  const write: Write = isString
    ? { type: "edit", edit: { type: "set", [name]: value }, ...showing }
    : { type: "structure", structure, ...showing };
  return pick && isNew ? [write, { type: "pick", pick }] : [write];
}

/** The changes that an attribute's new value makes to a session. */
export function writesOf(name: Attribute, options: Attributes, session: Session): Write[] {
  const { event, pick, seaweeds, density, scores } = options;
  const play = paceOf(options);
  switch (name) {
    case "a":
    case "b":
    case "structure":
    case "unit":
      return writesOfProperty(name, options, session);
    case "steps":
    case "seed":
    case "state":
      return [restart(options)];
    case "event":
      return [{ type: "seek", position: event ?? 0, play }];
    case "autoplay": {
      const rewinds = options.autoplay && options.steps;
      const seek = { type: "seek", position: rewinds ? 0 : undefined, play } as const;
      return rewinds ? [{ type: "go-to", entry: 1 }, seek] : [seek];
    }
    case "pick":
      return [{ type: "pick", pick }];
    case "practice":
      return [{ type: "ask", question: options.practice }];
    case "seaweeds":
      return [{ type: "display", display: { seaweeds } }];
    case "density":
      return [{ type: "display", display: { density } }];
    case "hide-scores":
      return [{ type: "display", display: { scores } }];
    default:
      return [];
  }
}
