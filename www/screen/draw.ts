// Pictures on screen: shapes as SVG.

import { html, svg, type TemplateResult } from "lit-html";
import { ref } from "lit-html/directives/ref.js";
import { unsafeSVG } from "lit-html/directives/unsafe-svg.js";
import type { Picture, Shape } from "../views/shapes.js";
import { markupOf } from "../views/svg.js";

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion)").matches;

/** Pixels. Pictures are laid out for this font size, and magnified as the browser's exceeds it. */
export const USUAL_FONT_SIZE = 16;

/** A moved pivot slides once, however often its frame is drawn. */
const slid = new WeakMap<Element, object>();

function slide(from: [number, number], moment: object): (element?: Element) => void {
  return (element) => {
    if (!element || slid.get(element) === moment || prefersStillness()) return;
    slid.set(element, moment);
    element.animate(
      { translate: [`${from[0]}px ${from[1]}px`, "0 0"] },
      { duration: 240, easing: "ease-in-out" },
    );
  };
}

/** `markupOf` escapes all text. A shape whose markup is as before is left alone. */
function drawShape(shape: Shape, moment: object): unknown {
  const markup = unsafeSVG(markupOf(shape));
  if (shape.kind !== "circles" || !shape.from) return markup;
  return svg`<g ${ref(slide(shape.from, moment))}>${markup}</g>`;
}

/** `moment` identifies the playback position that the picture shows. */
export function draw(picture: Picture, moment: object): TemplateResult {
  const [x, y, width, height] = picture.clip;
  const all = (shapes: Shape[]) => shapes.map((shape) => drawShape(shape, moment));
  return html`
    <svg
      class="picture"
      aria-hidden="true"
      width="${Math.ceil(picture.width) / USUAL_FONT_SIZE}em"
      height="${Math.ceil(picture.height) / USUAL_FONT_SIZE}em"
      viewBox="0 0 ${Math.ceil(picture.width)} ${Math.ceil(picture.height)}"
    >
      <svg x=${x} y=${y} width=${width} height=${height} viewBox=${picture.clip.join(" ")}>
        ${all(picture.shapes)}
      </svg>
      ${all(picture.margins)}
    </svg>
  `;
}
