// What the lesson adds to its widgets. It uses only their public API, as any page could.

import type { AllScoresElement } from "../element/api.js";
import { randomText, seededRandom } from "../timeline/random.js";
import { showCombing } from "./combing.js";
import { showTextbookTable } from "./textbook-table.js";

/** A phrase lights what it names in the picture of its idea. */
function wirePhrase(phrase: HTMLElement): void {
  const widget = phrase.closest(".idea")?.querySelector("all-scores");
  const light = (): unknown => widget?.highlight(phrase.dataset.light);
  const putOut = (): unknown => widget?.highlight();
  phrase.addEventListener("pointerenter", light);
  phrase.addEventListener("focus", light);
  phrase.addEventListener("blur", putOut);
  // A finger leaves as soon as it has tapped, and the tap must still light the phrase.
  phrase.addEventListener("pointerleave", putOut);
  phrase.addEventListener("click", light);
}

/** A is B with all but some of its symbols crossed out. */
function wireLikeness(slider: HTMLInputElement, widget: AllScoresElement): void {
  const length = Number(slider.max);
  // With a first symbol of its own, L stays as it is, so Δ is the same before and after the step.
  const b = `d${randomText(seededRandom(3), length - 1, "abc")}`;
  // A stride with no factor in common with the length visits every index, well spread.
  const isKept = (index: number): boolean => (index * 17) % length < slider.valueAsNumber;
  const show = (): void => {
    widget.setAttribute("a", [...b].map((symbol, k) => (isKept(k) ? symbol : "x")).join(""));
  };
  widget.setAttribute("b", b);
  slider.addEventListener("input", show);
  show();
}

/** Safari does not keep its place while the widgets above a linked section take their heights. */
async function returnToLinkedSection(): Promise<void> {
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const section = document.getElementById(location.hash.slice(1));
  if (!section || visit?.type !== "navigate") return;
  await Promise.all(Array.from(document.querySelectorAll("all-scores"), ({ ready }) => ready));
  section.scrollIntoView();
}

const find = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;

showTextbookTable(find("#textbook"));
showCombing(find("#combing"));
wireLikeness(find("#likeness"), find("#why all-scores"));
for (const phrase of document.querySelectorAll<HTMLElement>("[data-light]")) wirePhrase(phrase);
returnToLinkedSection();
