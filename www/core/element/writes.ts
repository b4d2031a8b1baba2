// What each attribute does to the session: at the start, and when it changes.

import type { Action, Showing } from "../timeline/command.js";
import type { Edit } from "../timeline/edit.js";
import { withCursor, withEdit } from "../timeline/history.js";
import { DETOUR, newSession, type Property, type Session } from "../timeline/session.js";
import { type Attributes, kit, type Script } from "./kit.js";

type Write = Action & Showing;

const scriptOfTools = (options: Attributes): Script | undefined =>
  kit.tools.map((tool) => tool.script?.(options)).find(Boolean);

const followersOf = (name: string) => kit.tools.flatMap(({ follows }) => follows?.[name] ?? []);

/** The history that `a`, `b` and `steps` give, unless a tool has a script of its own. */
function scripted(options: Attributes): Session {
  const { a = "", b = "", steps = [] } = scriptOfTools(options) ?? options;
  const start = newSession(options.structure ?? "K", a, b);
  const session = (steps as Edit[]).reduce((now, edit) => withEdit(now, edit), start);
  return options.autoplay ? { ...withCursor(session, 1), position: 0 } : session;
}

/** The session of a new element. An attribute that is present overrides what `state` says. */
export function freshSession(options: Attributes): Session {
  const session = options.state ?? scripted(options);
  const has = (name: string): boolean => options.present.has(name);
  const own: Session = {
    ...session,
    source: session.source === DETOUR ? DETOUR : "page",
    structure: options.structure ?? session.structure,
    unit: options.unit ?? session.unit,
    ...(has("details") && session.open && { open: { ...session.open, details: undefined } }),
    ...(has("event") && { position: options.event ?? 0 }),
    ...(has("pick") && { pick: options.pick }),
    ...(has("seaweeds") && { seaweeds: !!options.seaweeds }),
    ...(has("density") && { density: options.density }),
    ...(has("hide-scores") && { scores: !options["hide-scores"] }),
  };
  return [...options.present]
    .flatMap(followersOf)
    .reduce((now, follow) => follow(now, options), own);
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
 * a tool's script. */
function writesOfProperty(name: Property, options: Attributes, session: Session): Write[] {
  const { a = "", b = "", state, steps, event, pick } = options;
  const { structure = state?.structure ?? "K", unit = state?.unit ?? "character" } = options;
  const isString = name === "a" || name === "b";
  if (isString && steps) return [restart(options)];
  const value = { a, b, structure, unit }[name];
  const isNew = value !== session[name];
  if (isNew && !isString && !state && scriptOfTools(options)) return [restart(options)];
  // `event` and `pick` hold for the new scene too, whichever a framework happens to set first.
  const showing = { position: event, play: paceOf(options) };
  if (name === "unit") return [{ type: "unit", unit, ...showing }];
  const write: Write = isString
    ? { type: "edit", edit: { type: "set", [name]: value }, ...showing }
    : { type: "structure", structure, ...showing };
  return pick && isNew ? [write, { type: "pick", pick }] : [write];
}

/** The changes that an attribute's new value makes to a session. */
export function writesOf(name: string, options: Attributes, session: Session): Write[] {
  const { event, pick, seaweeds = false, density } = options;
  const play = paceOf(options);
  if (kit.attributes[name]?.restarts) return [restart(options)];
  switch (name) {
    case "a":
    case "b":
    case "structure":
    case "unit":
      return writesOfProperty(name, options, session);
    case "event":
      return [{ type: "seek", position: event ?? 0, play }];
    case "autoplay": {
      const rewinds = options.autoplay && options.steps;
      const seek = { type: "seek", position: rewinds ? 0 : undefined, play } as const;
      return rewinds ? [{ type: "go-to", entry: 1 }, seek] : [seek];
    }
    case "pick":
      return [{ type: "pick", pick }];
    case "seaweeds":
      return [{ type: "display", display: { seaweeds } }];
    case "density":
      return [{ type: "display", display: { density } }];
    case "hide-scores":
      return [{ type: "display", display: { scores: !options["hide-scores"] } }];
    default:
      return followersOf(name).map((follow) => ({
        type: "apply",
        apply: (now) => follow(now, options),
      }));
  }
}
