// HTML that embeds a session.

import type { Options } from "../../core/screen/options.js";
import { FALLBACK } from "../../core/screen/toolbar/toolbar.js";
import { stringsAt } from "../../core/timeline/history.js";
import { toJson } from "../../core/timeline/saved.js";
import type { Session } from "../../core/timeline/session.js";
import { toolFields } from "../../core/timeline/tool-rules.js";
import { escapeMarkup } from "../common/markup.js";

/** Characters that HTML parsers, and the tools that snippets are pasted into, would alter. */
const FRAGILE = /[\p{Cc}\p{Cs}]/u;

type Attributes = Record<string, string | false | undefined>;

/** Attributes that a person can edit, if they can say everything; otherwise the link's code. */
function attributesFor(session: Session, code: string): Attributes {
  const { structure, entries, cursor, position, pick, scores, seaweeds, open } = session;
  const { question, seed } = toolFields(session) as { question?: string; seed?: number };
  const { a, b } = stringsAt(session, 0);
  const steps = entries.flatMap(({ edit }) =>
    edit?.type === "add"
      ? [`${edit.step}:${/^\w+$/.test(edit.text) ? edit.text : JSON.stringify(edit.text)}`]
      : [],
  );
  if (
    steps.length !== cursor ||
    cursor + 1 !== entries.length ||
    [a, b, ...steps].some((text) => FRAGILE.test(text)) ||
    seed !== undefined ||
    open?.uses ||
    open?.alignment ||
    entries.some(({ provenance }) => provenance)
  ) {
    return { state: code };
  }
  return {
    a,
    b,
    structure,
    unit: session.unit !== "character" && session.unit,
    steps: steps.join(" ") || undefined,
    event: position > 0 && `${position}`,
    pick:
      pick &&
      [pick.gain ? "C" : pick.matrix, `${pick.i} ${pick.j}`, pick.density && "density", pick.table]
        .filter(Boolean)
        .join(" "),
    "hide-scores": !scores && "",
    seaweeds: seaweeds && "",
    density: session.density === false ? "false" : session.density && "",
    practice: question,
    details: !!open?.details && "",
  };
}

/** Markup that means the same on a page of any encoding. */
const inAscii = (markup: string): string =>
  markup.replace(/[^\n -~]/gu, (character) => `&#${character.codePointAt(0)};`);

/** Pixels of height for each telling. A snippet gives its own, so that it has its room before the script
 * has run. */
const HEIGHTS = { strands: 620, paper: 720 };

/** A figure that names its parts passes them on, as its pick may be in a picture that only it has. */
function partsOf({ open }: Session, { namesViews, views }: Options): Attributes {
  return namesViews ? { views: [...views].join(" "), details: open?.details ? "" : "false" } : {};
}

export function snippet(session: Session, options: Options, code: string, script: string): string {
  const named = { ...attributesFor(session, code), ...partsOf(session, options) };
  const attributes = Object.entries(named).map(([name, value]) =>
    typeof value === "string" ? ` ${name}="${escapeMarkup(value)}"` : "",
  );
  const height = HEIGHTS[session.open?.details ? "paper" : "strands"];
  attributes.push(` fill style="display: block; height: ${height}px"`);
  return inAscii(
    `<script src="${escapeMarkup(script)}"></script>\n<all-scores${attributes.join("")}>${FALLBACK}</all-scores>`,
  );
}

export function iframe(page: string): string {
  const allow = 'allow="fullscreen; clipboard-write"';
  return `<iframe src="${escapeMarkup(page)}" title="all-scores" width="100%" height="860" ${allow}></iframe>`;
}

/** One file that needs no other. */
export function webPage(session: Session, script: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>all-scores</title>
<style>body { margin: 0 } @media screen { all-scores { height: 100svh } }</style>
<main><all-scores fill state="${escapeMarkup(toJson(session))}">${FALLBACK}</all-scores></main>
<script>${script}</script>
</html>
`;
}
