import { decimal, FONT, PALETTE, paintProperties, type Shape } from "../../core/views/shapes.js";
import { node, nodeOf, type SvgNode, written } from "../../core/views/svg.js";
import { escapeMarkup } from "../common/markup.js";
import type { Layer, Sheet } from "./sheet.js";

/** An SVG node as text. The sheet and its layers put each child on a line of its own. */
function markupOf({ name, attributes, content }: SvgNode): string {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeMarkup(written(value))}"`,
  );
  const opening = `<${name}${pairs.join("")}`;
  if (content === undefined) return `${opening}/>`;
  if (typeof content === "string") return `${opening}>${escapeMarkup(content)}</${name}>`;
  const gap = name === "svg" || attributes.transform ? "\n" : "";
  return [`${opening}>`, ...content.map(markupOf), `</${name}>`].join(gap);
}

const painted = (shape: Shape): SvgNode =>
  nodeOf(shape, Object.fromEntries(paintProperties(shape.role, (name) => PALETTE[name][0])));

/** A name that follows from a sheet's content, by the FNV-1a hash. Figures that are pasted into one
 * HTML page share its ids, so each needs its own. */
function nameOf(layers: Layer[]): string {
  let hash = 0x811c9dc5;
  for (const character of JSON.stringify(layers))
    hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return `all-scores-${(hash >>> 0).toString(36)}`;
}

function layer({ x, y, clip, shapes }: Layer, id: string): SvgNode[] {
  const transform = `translate(${decimal(x)} ${decimal(y)})`;
  if (!clip) return [node("g", { transform }, shapes.map(painted))];
  const [left, top, width, height] = clip;
  return [
    node("clipPath", { id }, [node("rect", { x: left, y: top, width, height })]),
    node("g", { transform, "clip-path": `url(#${id})` }, shapes.map(painted)),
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
  const paper = node("rect", { width, height, fill: "white" });
  const name = nameOf(layers);
  const content = layers.flatMap((own, index) => layer(own, `${name}-${index}`));
  return `${markupOf(node("svg", root, [paper, ...content]))}\n`;
}
