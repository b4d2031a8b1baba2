// The style sheet: the views' palette and paints, then the widget's own rules.

import { memo } from "../engine/memo.js";
import rules from "../screen/styles/index.css?inline";
import { type Colour, FONT, PAINTS, PALETTE, paintProperties, type Role } from "../views/shapes.js";
import { kit } from "./kit.js";

/** On screen the host may set any colour, and the paper may be its own. In print, and under forced
 * colours, they are fixed. */
function colours(theme: 0 | 1, medium: "screen" | "fixed"): string {
  const variables = Object.entries(PALETTE).map(([name, pair]) => {
    const own =
      name === "paper" && medium === "screen" ? `var(--page-paper,${pair[theme]})` : pair[theme];
    return `--${name}:${medium === "screen" ? `var(--all-scores-${name},${own})` : own}`;
  });
  // Without `only`, Chrome's automatic dark mode darkens the paper and leaves the scores black.
  return `{color-scheme:${theme ? "dark" : "only light"};${variables.join(";")}}`;
}

function paint(role: Role): string {
  const properties = paintProperties(role, (name: Colour) => `var(--${name})`);
  return `svg .${role}{${properties.map((property) => property.join(":")).join(";")}}`;
}

const styleText = (): string => `
  ${rules}
  ${kit.tools.map(({ styles = "" }) => styles).join("")}
  .widget { --serif: var(--all-scores-font, ${FONT}) }
  .widget ${colours(0, "screen")}
  .widget[data-theme=dark] ${colours(1, "screen")}
  @media (prefers-color-scheme: dark) { .widget[data-theme=auto] ${colours(1, "screen")} }
  @media (forced-colors: active) {
    .widget[data-theme] ${colours(0, "fixed")}
    @media (prefers-color-scheme: dark) { .widget[data-theme] ${colours(1, "fixed")} }
    .widget[data-theme] { --paper: Canvas; --ink: CanvasText; --muted: CanvasText }
  }
  @media print {
    .widget[data-theme] ${colours(0, "fixed")}
    .widget[data-theme] { --paper: white }
  }
  ${(Object.keys(PAINTS) as Role[]).map(paint).join("")}
`;

/** Styles the widget with a constructed sheet, because a strict CSP forbids <style>. Each document
 * needs its own sheet. */
export function applyStyles(root: ShadowRoot): void {
  const view = root.ownerDocument.defaultView;
  // A browser with no constructed sheets also lacks wasm SIMD, so it shows only an error.
  if (!view || !root.adoptedStyleSheets) return;
  const make = (): CSSStyleSheet => {
    const sheet = new view.CSSStyleSheet();
    sheet.replaceSync(styleText());
    return sheet;
  };
  root.adoptedStyleSheets = [memo(root.ownerDocument, "styles", make)];
}
