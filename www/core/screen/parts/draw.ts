// Pictures on screen: shapes as SVG.

import { html, type TemplateResult } from "lit-html";
import { guard } from "lit-html/directives/guard.js";
import { ref } from "lit-html/directives/ref.js";
import { memo } from "../../engine/memo.js";
import { nextTask } from "../../engine/work.js";
import type { Picture, Shape } from "../../views/shapes.js";
import { node, nodeOf, type SvgNode, written } from "../../views/svg.js";

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion)").matches;

export const afterPaint = (window: Window): Promise<void> =>
  new Promise((resolve) => window.requestAnimationFrame(resolve)).then(nextTask);

/** The font size, in pixels, that pictures are laid out for. A larger one magnifies them. */
export const USUAL_FONT_SIZE = 16;

/** What each element was last made to show. */
const shown = new WeakMap<Element, SvgNode>();

/** Changes only what differs. A picture has too many small elements for a template each. */
function patch(element: Element, wanted: SvgNode): void {
  const old = shown.get(element);
  if (old === wanted) return;
  const { attributes, content = [] } = wanted;
  shown.set(element, wanted);
  for (const name in old?.attributes) if (!(name in attributes)) element.removeAttribute(name);
  for (const name in attributes) {
    const value = attributes[name] as string | number;
    if (old?.attributes[name] !== value) element.setAttribute(name, written(value));
  }
  if (typeof content !== "string") patchChildren(element, content);
  else if (content !== old?.content) element.textContent = content;
}

const kindOf = (node?: SvgNode): string => `${node?.name} ${node?.attributes.class}`;

/** A child keeps its element while shapes of other roles come and go before it. */
function patchChildren(parent: Element, children: SvgNode[]): void {
  const kinds = children.map(kindOf);
  let next = parent.firstElementChild;
  const dropNext = (): void => {
    const spare = next;
    next = next?.nextElementSibling ?? null;
    spare?.remove();
  };
  children.forEach((child, k) => {
    while (next && !kinds.includes(kindOf(shown.get(next)), k)) dropNext();
    const kept = next && kindOf(shown.get(next)) === kinds[k] ? next : undefined;
    const own = kept ?? parent.ownerDocument.createElementNS(parent.namespaceURI, child.name);
    patch(own, child);
    if (kept) next = kept.nextElementSibling;
    else parent.insertBefore(own, next);
  });
  while (next) dropNext();
}

/** Each picture's sliding pivots, and the moment that they belong to. */
const slides = new WeakMap<Element, { moment?: object; running: Animation[] }>();

/** A pivot slides once, however often its frame is drawn. */
function slide(picture: Element, moment?: object): void {
  const last = slides.get(picture);
  if (last?.moment === moment) return;
  for (const animation of last?.running ?? []) animation.cancel();
  const groups =
    moment && !prefersStillness() ? [...(picture.firstElementChild?.children ?? [])] : [];
  const running = groups.flatMap((group) => {
    const from = shown.get(group)?.from;
    const frames = from && { translate: [`${from[0]}px ${from[1]}px`, "0 0"] };
    return frames ? [group.animate(frames, { duration: 240, easing: "ease-in-out" })] : [];
  });
  slides.set(picture, { moment, running });
}

const nodes = (shapes: Shape[]): SvgNode[] =>
  shapes.map((shape) => memo(shape, "node", () => nodeOf(shape)));

/** Puts a picture in a template. Given a `moment` of playback, its pivots slide into place. */
export function draw(picture: Picture, moment?: object): TemplateResult {
  const [x, y, width, height] = picture.clip;
  const [outerWidth, outerHeight] = [Math.ceil(picture.width), Math.ceil(picture.height)];
  const size = {
    width: `${outerWidth / USUAL_FONT_SIZE}em`,
    height: `${outerHeight / USUAL_FONT_SIZE}em`,
    viewBox: `0 0 ${outerWidth} ${outerHeight}`,
  };
  const clip = { x, y, width, height, viewBox: picture.clip.map(written).join(" ") };
  const whole = node("svg", size, [
    node("svg", clip, nodes(picture.shapes)),
    ...nodes(picture.margins),
  ]);
  const fill = (svg?: Element): void => {
    if (!svg) return;
    patch(svg, whole);
    slide(svg, moment);
  };
  return html`<svg class="picture" aria-hidden="true" ${ref(fill)}></svg>`;
}

/** What an argument consists of: the values of a plain object or a list, or else just itself. */
function partsOf(argument: unknown, depth = 2): unknown[] {
  const isPlain = [Object, Array].some((kind) => kind === argument?.constructor);
  if (!isPlain || !depth) return [argument];
  return Object.values(argument as object).flatMap((part) => partsOf(part, depth - 1));
}

/** Draws a view, and again exactly when its arguments change. */
export function drawn<Arguments extends unknown[]>(
  view: (...all: Arguments) => Picture | undefined,
  all: Arguments,
  moment?: object,
): unknown {
  return guard([view, ...all.flatMap((argument) => partsOf(argument))], () => {
    const picture = view(...all);
    return picture && draw(picture, moment);
  });
}
