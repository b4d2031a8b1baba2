// Attributes to options. A wrong one is reported and then treated as absent.

import { messageOf } from "../engine/checks.js";
import { STEPS_OF } from "../engine/terms.js";
import { CONTROLS, EDITING, VIEWS } from "../screen/options.js";
import { type Attributes, hasTool, kit, lackOf } from "./kit.js";

/** Naming one of these views chooses the paper's telling, unless `details` says otherwise. */
const OF_THE_PAPER = ["code", "change-density", "new-scores"];

/** The value of each attribute that is present and right. */
function parsed(get: (name: string) => string | null) {
  const values: Record<string, unknown> = {};
  const problems: string[] = [];
  const ignored: string[] = [];
  const present = new Set<string>();
  for (const [name, { kind }] of Object.entries(kit.attributes)) {
    const text = get(name);
    if (text === null) continue;
    present.add(name);
    try {
      values[name] = kind.parse(text);
    } catch (error) {
      ignored.push(name);
      problems.push(`The attribute ${name} was ignored. ${messageOf(error)}`);
    }
  }
  return { ...values, problems, ignored, present } as unknown as Omit<
    Attributes,
    "views" | "controls"
  > &
    Partial<Record<"views" | "controls", string[]>>;
}

/** The tools that the attributes ask for, and that this script lacks. */
function lackedTools({ views = [], controls = [], state, present }: ReturnType<typeof parsed>) {
  const { names, attributes } = kit;
  const asked = [
    ...[...views, ...controls].filter((word) => [...names.views, ...names.controls].includes(word)),
    ...[...present].flatMap((name) => attributes[name]?.tool ?? []),
    ...Object.keys(state?.unread ?? {}).flatMap((field) => names.savedFields[field] ?? []),
  ];
  return [...new Set(asked)].filter((id) => !hasTool(id));
}

/** A step that the structure cannot scan is reported, unless a sentence is there to explain it. */
function unscannedStep({ structure = "K", steps, views, state }: Attributes): string[] {
  const able = STEPS_OF[structure];
  const lacking = steps?.find(({ step }) => !able.includes(step));
  if (!lacking || views.has("sentence") || state) return [];
  return [
    `Structure ${structure} has no scan for ${lacking.step}, only for ${able.join(" and ")}.`,
  ];
}

export function readAttributes(get: (name: string) => string | null): Attributes {
  const given = parsed(get);
  const { names } = kit;
  const removed: string[] = given.readonly ? [...EDITING, ...names.editingControls] : [];
  const controls = (given.controls ?? [...CONTROLS, ...names.controls]).filter(
    (word) => !removed.includes(word) && (!names.controls.includes(word) || hasTool(word)),
  );
  const attributes = {
    ...{
      wrap: false,
      square: false,
      fill: false,
      clicker: false,
      autoplay: false,
      loop: false,
      speed: 1,
      theme: "auto",
    },
    ...(given as object),
    views: new Set(given.views ?? VIEWS),
    controls: new Set(controls),
    tools: new Set(controls.filter(hasTool)),
    hidden: new Set(given.hide),
    details: given.details ?? !!given.views?.some((view) => OF_THE_PAPER.includes(view)),
    namesViews: !!given.views,
    namesControls: !!given.controls,
    offersDetails: !given.views && !given.controls,
  } as unknown as Attributes;
  attributes.hasAside = kit.tools.some((tool) => tool.opensAside?.(attributes));
  const lacked = lackedTools(given);
  attributes.problems.push(
    ...(lacked.length ? [lackOf(lacked)] : []),
    ...unscannedStep(attributes),
  );
  return attributes;
}
