import { lineageOf } from "../screen/surroundings.js";

/** Whether the reader can see an element. */
export class Sight {
  #intersects = true;
  /** Tells when the element is on screen. An observer also knows of the page around an iframe. */
  readonly #observer = new IntersectionObserver((entries) => {
    this.#intersects = !!entries.at(-1)?.isIntersecting;
  });

  constructor(private readonly element: Element) {}

  /** Slide decks keep the next slide laid out, but transparent or off screen. */
  get isClear(): boolean {
    if (!this.#intersects || getComputedStyle(this.element).visibility !== "visible") return false;
    return lineageOf(this.element).every((outer) => getComputedStyle(outer).opacity !== "0");
  }

  watch(isWanted: boolean): void {
    if (isWanted) this.#observer.observe(this.element);
    else this.#observer.disconnect();
  }
}
