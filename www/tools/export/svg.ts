import { FONT, PALETTE, paintProperties, rounded, type Shape } from "../../views/shapes.js";
import { markupOf, tag } from "../../views/svg.js";
import type { Layer, Sheet } from "./sheet.js";

const element = (shape: Shape): string =>
  markupOf(shape, Object.fromEntries(paintProperties(shape.role, (name) => PALETTE[name][0])));

function layer({ x, y, clip, shapes }: Layer, index: number): string[] {
  const id = `window${index}`;
  const transform = `translate(${rounded(x)} ${rounded(y)})`;
  const content = ["", ...shapes.map(element), ""].join("\n");
  if (!clip) return [tag("g", { transform }, content)];
  const [left, top, width, height] = clip;
  return [
    tag("clipPath", { id }, tag("rect", { x: left, y: top, width, height })),
    tag("g", { transform, "clip-path": `url(#${id})` }, content),
  ];
}

export function toSvg({ width, height, layers }: Sheet): string {
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": FONT,
    "stroke-linejoin": "round",
  };
  const lines = ["", tag("rect", { width, height, fill: "white" }), ...layers.flatMap(layer), ""];
  return `${tag("svg", root, lines.join("\n"))}\n`;
}
