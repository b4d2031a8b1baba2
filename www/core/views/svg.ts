// Shapes as SVG elements, for the screen and for files alike.

import { decimal, type Label, onBaselines, pathData, type Shape, SQUARE } from "./shapes.js";

type Attributes = Record<string, string | number>;

export interface SvgNode {
  name: string;
  attributes: Attributes;
  content?: SvgNode[] | string;
  /** The offset that the screen slides it in from. */
  from?: [x: number, y: number];
}

export const node = (
  name: string,
  attributes: Attributes,
  content?: SvgNode["content"],
): SvgNode => ({ name, attributes, content });

export const written = (value: string | number): string =>
  typeof value === "number" ? decimal(value) : value;

/** A label, in which the density's square is raised. */
function withRaisedSquares(label: string, size: number): SvgNode["content"] {
  if (!label.includes(SQUARE.sign) || label === SQUARE.sign) return label;
  const rise = SQUARE.rise * size;
  return label
    .split(SQUARE.sign)
    .flatMap((part, k) => [
      ...(k ? [node("tspan", { dy: -rise, "font-size": SQUARE.size * size }, SQUARE.sign)] : []),
      ...(part ? [node("tspan", { dy: k ? rise : 0 }, part)] : []),
    ]);
}

/** A file gives its `paint` as attributes, and has an element for each label, as editors expect.
 * On screen the class is painted by the style sheet. There layout costs by the element, so all
 * the lone letters and digits share one. */
export function nodeOf(shape: Shape, paint?: Attributes): SvgNode {
  const style = { class: shape.role, ...paint };
  if (shape.kind === "circles") {
    const circles = shape.items.map(([cx, cy, r]) => node("circle", { cx, cy, r }));
    return { ...node("g", style, circles), from: shape.from };
  }
  if (shape.kind !== "text") {
    const dash = shape.dash && { "stroke-dasharray": shape.dash.join(" ") };
    return node("path", { ...style, ...dash, d: pathData(shape) });
  }
  const { size, anchor, isUpright } = shape;
  const items = onBaselines(shape);
  const shares = ([, , text]: Label): boolean => !paint && anchor === "middle" && /^\w$/.test(text);
  const runs = [
    items.filter(shares),
    ...items.filter((item) => !shares(item)).map((item) => [item]),
  ];
  const texts = runs
    .filter((run) => run.length)
    .map((run) => {
      const x = run.map(([x]) => decimal(x)).join(" ");
      const y = run.map(([, y]) => decimal(y)).join(" ");
      const textLength = run[0]?.[3];
      return node(
        "text",
        {
          x,
          y,
          ...(textLength && { textLength, lengthAdjust: "spacingAndGlyphs" }),
          ...(isUpright && { transform: `rotate(-90 ${x} ${y})` }),
        },
        withRaisedSquares(run.map(([, , text]) => text).join(""), size),
      );
    });
  return node("g", { ...style, "font-size": size, "text-anchor": anchor }, texts);
}
