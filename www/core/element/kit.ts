// What a script adds to the core: its tools, and the names of all that any tool answers to.

import type { Options } from "../screen/options.js";
import type { Host, Tool } from "../screen/tool.js";
import type { Edit } from "../timeline/edit.js";
import type { Session } from "../timeline/session.js";
import { type SessionRules, toolRules } from "../timeline/tool-rules.js";
import {
  type CoreAttributes,
  coreAttributes,
  type Description,
  type ExtraWords,
} from "./attribute-table.js";

/** The attributes, once they are read. */
export type Attributes = Omit<Parsed, keyof Options> &
  Options & {
    /** What is wrong with them, and which were ignored for that. */
    problems: string[];
    ignored: string[];
    present: ReadonlySet<string>;
  };

type Parsed = {
  [Name in keyof CoreAttributes]?: ReturnType<CoreAttributes[Name]["kind"]["parse"]>;
};

/** The strings that a widget starts from, and the steps that it takes. */
export interface Script {
  a: string;
  b: string;
  steps: Edit[];
}

export interface ToolClass {
  new (host: Host): Tool;
  /** Its word in `controls` and `views`, and in a saved session. */
  readonly id: string;
  readonly styles?: string;
  readonly rules?: SessionRules;
  /** Whether these attributes open it by the pictures. */
  opensAside?(attributes: Attributes): boolean;
  /** The script that its attributes give, in place of `a`, `b` and `steps`. */
  script?(attributes: Attributes): Script | undefined;
  /** What each of its other attributes does to a session. */
  readonly follows?: Record<string, (session: Session, attributes: Attributes) => Session>;
}

export interface ToolNames extends ExtraWords {
  attributes: Record<string, Description>;
  /** The tool that each method of the element calls on, and that each field of a saved file needs. */
  methods: Record<string, string>;
  savedFields: Record<string, string>;
}

export const allAttributes = (names: ToolNames): Record<string, Description> => ({
  ...coreAttributes(names),
  ...names.attributes,
});

/** A script has one kit, which it installs before it defines the element. */
export let kit: {
  tools: readonly ToolClass[];
  names: ToolNames;
  attributes: Record<string, Description>;
};

export function install(names: ToolNames, tools: readonly ToolClass[]): void {
  kit = { tools, names, attributes: allAttributes(names) };
  for (const { rules } of tools) if (rules) toolRules.add(rules);
}

export const hasTool = (id: string): boolean => kit.tools.some((tool) => tool.id === id);

export const lackOf = (ids: string[]): string =>
  `This needs the tool${ids.length > 1 ? "s" : ""} ${ids.map((id) => `“${id}”`).join(", ")}. ` +
  "Load all-scores.js in place of all-scores-core.js, or before it.";
