// What the lesson adds to its widgets. It uses only their public API, as any page could.

import { html, render } from "lit-html";
import type { AllScoresElement } from "../element/api.js";
import { nextTask } from "../engine/work.js";
import { counted } from "../words/names.js";
import { showCombing } from "./combing.js";
import { showPayoff } from "./payoff.js";
import { showTextbookTable } from "./textbook-table.js";
import { showGains, showSkipped, showWalk } from "./walk.js";

const widgetBeside = (phrase: Element) => phrase.closest(".idea")?.querySelector("all-scores");

/** A phrase that says "pick" picks its score. */
function wirePick(phrase: HTMLElement): void {
  const [matrix, i, j] = (phrase.dataset.pick ?? "").split(" ");
  const pick = (): unknown =>
    widgetBeside(phrase)?.pickScore(matrix as "K" | "J", Number(i), Number(j));
  phrase.addEventListener("click", pick);
}

/** Any other phrase lights what it names in the picture of its idea. */
function wirePhrase(phrase: HTMLElement): void {
  const widget = widgetBeside(phrase);
  const light = (): unknown => widget?.highlight(phrase.dataset.light);
  const putOut = (): unknown => widget?.highlight();
  phrase.addEventListener("pointerenter", light);
  phrase.addEventListener("focus", light);
  phrase.addEventListener("blur", putOut);
  // A finger leaves as soon as it has tapped, and the tap must still light the phrase.
  phrase.addEventListener("pointerleave", putOut);
  phrase.addEventListener("click", light);
}

/** The second widget shows the piece that is picked in the first, alone and level with its lanes. */
function wirePiece(figure: HTMLElement): void {
  const [whole, alone] = [...figure.querySelectorAll("all-scores")] as [
    AllScoresElement,
    AllScoresElement,
  ];
  const status = figure.querySelector("[role=status]") as HTMLElement;
  whole.addEventListener("pick", ({ detail: { i, j, score } }) => {
    alone.style.cssText = `--first: ${i}; --lanes: ${j - i}`;
    alone.b = whole.b.slice(i, j);
    alone.pickScore("K", 0, j - i);
    const lost = j - i - score;
    const sum = Object.assign(document.createElement("span"), {
      className: "math",
      textContent: `${j - i} − ${lost} = ${score}`,
    });
    status.replaceChildren(
      `Lanes ${i + 1} to ${j} hold ${counted(lost, "whole strand")}, so they score `,
      sum,
      ".",
    );
  });
}

const PICTURE_NAMES: Record<string, string> = {
  graph: "Graph",
  density: "Matrix",
  change: "Gains, C",
};

/** On a phone, two pictures side by side would be too small, so the reader chooses one at a time. */
function wireTurns(figure: HTMLElement): void {
  const widget = figure.querySelector("all-scores") as AllScoresElement;
  const pictures = (figure.dataset.turns ?? "").split(" ");
  const views = (widget.getAttribute("views") ?? "").split(" ");
  const phone = matchMedia("screen and (width < 720px)");
  const show = (chosen = pictures[0]): void => {
    const isShown = (view: string): boolean =>
      !phone.matches || view === chosen || !pictures.includes(view);
    widget.setAttribute("views", views.filter(isShown).join(" "));
    const choice = (view: string) =>
      html`<button aria-pressed=${view === chosen} @click=${() => show(view)}>${PICTURE_NAMES[view]}</button>`;
    render(html`<div class="choices turns">${pictures.map(choice)}</div>`, figure);
  };
  phone.addEventListener("change", () => show());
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

/** The lesson's own figures, by their ids. */
const FIGURES = {
  textbook: showTextbookTable,
  combing: showCombing,
  walk: showWalk,
  gains: showGains,
  skipped: showSkipped,
  payoff: showPayoff,
};

/** None is on the first screen, so each gets a task of its own, as the widgets do. */
async function showFigures(): Promise<void> {
  for (const [id, show] of Object.entries(FIGURES)) {
    await nextTask();
    show(find(`#${id}`));
  }
}

wirePiece(find("#piece"));
for (const figure of document.querySelectorAll<HTMLElement>("[data-turns]")) wireTurns(figure);
for (const phrase of document.querySelectorAll<HTMLElement>("[data-pick]")) wirePick(phrase);
for (const phrase of document.querySelectorAll<HTMLElement>("[data-light]")) wirePhrase(phrase);
showFigures().then(returnToLinkedSection);
