// Pictures on screen: shapes as SVG.

import { html, type TemplateResult } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { nextTask } from "../../engine/work.js";
import type { Picture } from "../../views/shapes.js";
import { node, nodeOf, type SvgNode, written } from "../../views/svg.js";

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion)").matches;

export const afterPaint = (window: Window): Promise<void> =>
  new Promise((resolve) => window.requestAnimationFrame(resolve)).then(nextTask);

/** Pixels. Pictures are laid out for this font size, and magnified as the browser's exceeds it. */
export const USUAL_FONT_SIZE = 16;

/** What each element was last made to show. */
const shown = new WeakMap<Element, SvgNode & { moment: object }>();

/** Changes only what differs. A picture has too many small elements for a template each. */
function patch(element: Element, wanted: SvgNode, moment: object): void {
  const old = shown.get(element);
  const { attributes, content = [], from } = wanted;
  shown.set(element, { ...wanted, moment });
  for (const name in old?.attributes) if (!(name in attributes)) element.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes))
    if (old?.attributes[name] !== value) element.setAttribute(name, written(value));
  // A pivot slides once, however often its frame is drawn. Its element may be another's by now.
  if (old?.from && old.moment !== moment)
    for (const slide of element.getAnimations()) slide.cancel();
  if (from && old?.moment !== moment && !prefersStillness())
    element.animate(
      { translate: [`${from[0]}px ${from[1]}px`, "0 0"] },
      { duration: 240, easing: "ease-in-out" },
    );
  if (typeof content === "string") {
    if (content !== old?.content) element.textContent = content;
    return;
  }
  const children = [...element.children];
  content.forEach((child, k) => {
    const existing = children[k];
    const own =
      existing?.localName === child.name
        ? existing
        : document.createElementNS(element.namespaceURI, child.name);
    patch(own, child, moment);
    if (!existing) element.append(own);
    else if (own !== existing) existing.replaceWith(own);
  });
  for (const spare of children.slice(content.length)) spare.remove();
}

/** `moment` identifies the playback position that the picture shows. */
export function draw(picture: Picture, moment: object): TemplateResult {
  const [x, y, width, height] = picture.clip;
  const [outerWidth, outerHeight] = [Math.ceil(picture.width), Math.ceil(picture.height)];
  const size = {
    width: `${outerWidth / USUAL_FONT_SIZE}em`,
    height: `${outerHeight / USUAL_FONT_SIZE}em`,
    viewBox: `0 0 ${outerWidth} ${outerHeight}`,
  };
  const clip = { x, y, width, height, viewBox: picture.clip.map(written).join(" ") };
  const inside = node(
    "svg",
    clip,
    picture.shapes.map((shape) => nodeOf(shape)),
  );
  const whole = node("svg", size, [inside, ...picture.margins.map((shape) => nodeOf(shape))]);
  const fill = (svg?: Element): void => svg && patch(svg, whole, moment);
  return html`<svg class="picture" aria-hidden="true" ${ref(fill)}></svg>`;
}
