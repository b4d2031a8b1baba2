export type Point = [x: number, y: number];

/** The pointer's place in the picture that the listening element holds, in that picture's units.
 * The font size, `fill` or a slide deck may have scaled it. */
export function locate(event: MouseEvent): Point {
  const picture = (event.currentTarget as Element).querySelector("svg") as SVGSVGElement;
  const { left, top, width } = picture.getBoundingClientRect();
  const scale = width / picture.viewBox.baseVal.width;
  return [(event.clientX - left) / scale, (event.clientY - top) / scale];
}
