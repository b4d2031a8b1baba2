// Attributes to options. A wrong one is reported and then treated as absent.

import { checkCell, checkChoice, messageOf, refuse } from "../engine/checks.js";
import { MATRICES, type Span, STEPS, STEPS_OF, STRUCTURES } from "../engine/terms.js";
import { UNITS } from "../engine/units.js";
import { CONTROLS, type Control, EDITING, THEMES, VIEWS, type View } from "../screen/options.js";
import type { Edit } from "../timeline/edit.js";
import type { Spot } from "../timeline/inquiry.js";
import { restore } from "../timeline/saved.js";
import { END, type PickedCell, QUESTIONS, TABLES } from "../timeline/session.js";
import { DETAILS } from "../views/inquiry.js";
import { ATTRIBUTES, type Attribute } from "./attribute-names.js";

type Get = (name: Attribute) => string | null;

function whole(text: string, expected = "a whole number"): number {
  return /^\d{1,9}$/.test(text.trim()) ? Number(text) : refuse("It", expected, text);
}

function words<T extends string>(text: string, choices: readonly T[]): T[] {
  const list = text.split(/[\s,]+/).filter((word) => word && word !== "none");
  return list.map((word) => checkChoice("Each word", word, choices));
}

function steps(text: string): (Edit & { type: "add" })[] {
  return Array.from(
    text.matchAll(/([^\s:]*):("(?:[^"\\]|\\.)*"|\S+)|\S+/gs),
    ([token, step, added]) => {
      if (!added) refuse("Each step", "an end and its text, as in prepend-a:x", token);
      const isQuoted = /^".*"$/s.test(added);
      return {
        type: "add",
        step: checkChoice("Each end", step, STEPS),
        text: isQuoted ? JSON.parse(added) : added,
      };
    },
  );
}

/** A cell of C is given as one of K. The timeline moves it to the matrix that the step changes. */
export function cellOf(name: string, matrix: unknown, i: unknown, j: unknown): PickedCell {
  const isGain = checkChoice(name, matrix, [...MATRICES, "C"]) === "C";
  return isGain ? { ...checkCell("K", i, j), gain: true } : checkCell(matrix, i, j);
}

function pick(text: string): PickedCell {
  const [matrix, i = "", j = "", ...words] = text.trim().split(/[\s,]+/);
  const expected = 'a matrix, a row and a column, as in "K 2 6"';
  const cell = cellOf("Its first word", matrix, whole(i, expected), whole(j, expected));
  const chosen = words.map((word) =>
    checkChoice("A word after the cell", word, ["density", ...TABLES]),
  );
  const table = TABLES.find((own) => chosen.includes(own));
  return { ...cell, density: chosen.includes("density") || undefined, table };
}

/** Cells, rows and columns, as in "K 2 5, rows 1 3". */
export function spotsOf(text: string): Spot[] {
  return (text.match(/[^,\s][^,]*/g) ?? []).map((part) => {
    const [, name, first, last] =
      part.match(/^(\S+)\s+(\d{1,9})\s+(\d{1,9})\s*$/) ??
      refuse("Each target", 'a name and two numbers, as in "K 2 5" or "rows 1 3"', part);
    const lines: Span = [Number(first), Number(last)];
    if (name !== "rows" && name !== "columns") return cellOf("A cell's matrix", name, ...lines);
    return lines[0] <= lines[1]
      ? { byRows: name === "rows", lines }
      : refuse("A range", "in rising order", part);
  });
}

function speed(text: string): number {
  return Number(text) > 0 && Number(text) <= 100
    ? Number(text)
    : refuse("It", "a number above 0, up to 100", text);
}

function site(text: string): string {
  const url = new URL(text, document.baseURI);
  return /^(https?|file):$/.test(url.protocol)
    ? url.href.replace(/[?#].*/, "")
    : refuse("It", "a web address", text);
}

export function readAttributes(get: Get) {
  const problems: string[] = [];
  const ignored: Attribute[] = [];
  const read = <T>(name: Attribute, parse: (text: string) => T): T | undefined => {
    const text = get(name);
    try {
      return text === null ? undefined : parse(text);
    } catch (error) {
      ignored.push(name);
      problems.push(`The attribute ${name} was ignored. ${messageOf(error)}`);
      return undefined;
    }
  };
  const flag = (name: Attribute): boolean => ![null, "false"].includes(get(name));
  const readonly = flag("readonly");
  const controls = read("controls", (text) => words(text, CONTROLS)) ?? CONTROLS;
  const named = read("views", (text) => words(text, VIEWS));
  const namesControls = get("controls") !== null;
  const isOfPaper = (view: View): boolean =>
    ["code", "change-density", "new-scores"].includes(view);
  const options = {
    a: get("a") ?? "",
    b: get("b") ?? "",
    structure: read("structure", (text) => checkChoice("It", text, STRUCTURES)),
    unit: read("unit", (text) => checkChoice("It", text, UNITS)),
    steps: read("steps", steps),
    seed: read("seed", whole),
    state: read("state", restore),
    event: read("event", (text) => (text === "end" ? END : whole(text, 'a whole number or "end"'))),
    pick: read("pick", pick),
    practice: read("practice", (text) => checkChoice("It", text || "steps", QUESTIONS)),
    seaweeds: flag("seaweeds"),
    density: get("density") === null ? undefined : flag("density"),
    fill: flag("fill"),
    scores: !flag("hide-scores"),
    views: new Set<View>(named ?? VIEWS.filter((view) => view !== "uses")),
    controls: new Set<Control>(
      controls.filter((control) => !readonly || !(EDITING as readonly Control[]).includes(control)),
    ),
    hidden: new Set(read("hide", (text) => words(text, DETAILS))),
    details: get("details") === null ? !!named?.some(isOfPaper) : flag("details"),
    namesViews: !!named,
    namesControls,
    offersDetails: !named && !namesControls,
    wrap: flag("wrap"),
    square: flag("square"),
    autoplay: flag("autoplay"),
    loop: flag("loop"),
    speed: read("speed", speed) ?? 1,
    theme: read("theme", (text) => checkChoice("It", text, THEMES)) ?? "auto",
    window: read("window", whole),
    site: read("site", site),
    present: new Set(ATTRIBUTES.filter((name) => get(name) !== null)),
    problems,
    ignored,
  };
  // A step that the structure cannot scan is reported, unless a sentence is there to explain it.
  const { structure = "K", views } = options;
  const able = STEPS_OF[structure];
  const lacking = options.steps?.find(({ step }) => !able.includes(step));
  if (lacking && !views.has("sentence") && !options.state) {
    problems.push(
      `Structure ${structure} has no scan for ${lacking.step}, only for ${able.join(" and ")}.`,
    );
  }
  return options;
}

export type Attributes = ReturnType<typeof readAttributes>;
