// Shapes as SVG, for the screen and for files alike.

import { escapeMarkup } from "../words/markup.js";
import { BASELINE, type Label, pathData, rounded, type Shape } from "./shapes.js";

type Attributes = Record<string, string | number>;

export function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes).map(
    ([key, value]) =>
      ` ${key}="${typeof value === "number" ? rounded(value) : escapeMarkup(value)}"`,
  );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** A file gives its `paint` as attributes, and has an element for each label, as editors expect.
 * On screen the class is painted by the style sheet. There layout costs by the element, so all
 * the lone letters and digits share one. */
export function markupOf(shape: Shape, paint?: Attributes): string {
  const style = { class: shape.role, ...paint };
  if (shape.kind === "circles") {
    const circles = shape.items.map(([cx, cy, r]) => tag("circle", { cx, cy, r }));
    return tag("g", style, circles.join(""));
  }
  if (shape.kind !== "text") return tag("path", { ...style, d: pathData(shape) });
  const { size, anchor, items } = shape;
  const shares = ([, , text]: Label): boolean => !paint && /^\w$/.test(text);
  const runs = [
    items.filter(shares),
    ...items.filter((item) => !shares(item)).map((item) => [item]),
  ];
  const texts = runs
    .filter((run) => run.length)
    .map((run) => {
      const x = run.map(([x]) => rounded(x)).join(" ");
      const y = run.map(([, y]) => rounded(y + BASELINE * size)).join(" ");
      return tag("text", { x, y }, escapeMarkup(run.map(([, , text]) => text).join("")));
    });
  return tag("g", { ...style, "font-size": size, "text-anchor": anchor }, texts.join(""));
}
