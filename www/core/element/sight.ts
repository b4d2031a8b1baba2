import { lineageOf } from "../screen/surroundings.js";

/** Slide decks keep the next slide laid out, but transparent or off screen. */
const isPainted = (element: Element): boolean =>
  getComputedStyle(element).visibility === "visible" &&
  lineageOf(element).every((outer) => getComputedStyle(outer).opacity !== "0");

/** Whether the window holds more than half of an element, or is more than half filled by it. */
export function isMostlyInSight(element: Element): boolean {
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const { innerWidth = 0, innerHeight = 0 } = element.ownerDocument.defaultView ?? {};
  const isMostly = (start: number, end: number, extent: number): boolean =>
    2 * (Math.min(end, extent) - Math.max(start, 0)) > Math.min(end - start, extent);
  return (
    isMostly(top, bottom, innerHeight) && isMostly(left, right, innerWidth) && isPainted(element)
  );
}

/** Whether the reader can see any of an element. */
export class Sight {
  #intersects = true;
  /** Tells when the element is on screen. An observer also knows of the page around an iframe. */
  readonly #observer = new IntersectionObserver((entries) => {
    this.#intersects = !!entries.at(-1)?.isIntersecting;
  });

  constructor(private readonly element: Element) {}

  get isClear(): boolean {
    return this.#intersects && isPainted(this.element);
  }

  watch(isWanted: boolean): void {
    if (isWanted) this.#observer.observe(this.element);
    else this.#observer.disconnect();
  }
}
