// Phrases in a page's prose that drive a figure, by markup alone. docs/embedding.md describes them.

import { checkChoice } from "../engine/checks.js";
import { MATRICES, MATRICES_OF } from "../engine/terms.js";
import type { Widget } from "../screen/widget.js";
import { END } from "../timeline/session.js";
import { PANEL_VIEWS, type PanelName } from "../views/panel.js";
import { CELL, POSITION, spotsOf } from "./attribute-kinds.js";
import { isMostlyInSight } from "./sight.js";

const PHRASE = "[data-light], [data-pick], [data-picture], [data-stop]";

/** What a phrase needs of a figure. `call` acts in its turn, as a method of the element does. */
interface Figure {
  widget: Widget;
  call(act: () => unknown): Promise<void>;
}

const figures = new WeakMap<Element, Figure>();

/** The figure that `data-all-scores` names by its id, or else the first within the element that has it. */
function figureOf(phrase: HTMLElement): Figure | undefined {
  const scope = phrase.closest<HTMLElement>("[data-all-scores]");
  const id = scope?.dataset.allScores;
  const element = id
    ? (phrase.getRootNode() as Document).getElementById(id)
    : scope?.querySelector("all-scores");
  return element ? figures.get(element) : undefined;
}

export function light(widget: Widget, targets: string): void {
  const spots = spotsOf(targets);
  widget.point(spots.map((spot) => ("lines" in spot ? spot : widget.timeline.existing(spot))));
}

/** The pictures that a phrase names, or else those of the cells that it lights. */
function picturesOf({ picture, light = "" }: DOMStringMap, { shown }: Widget): PanelName[] {
  if (!picture)
    return spotsOf(light).flatMap((spot) =>
      "lines" in spot ? [] : spot.gain ? "change" : spot.matrix,
    );
  const view = checkChoice("data-picture", picture, [...PANEL_VIEWS, ...MATRICES]);
  return view === "density" ? [...MATRICES_OF[shown.structure]] : [view];
}

function press(widget: Widget, phrase: DOMStringMap): void {
  const { timeline, arrangement, element } = widget;
  const stop = phrase.stop === undefined ? undefined : POSITION.parse(phrase.stop);
  if (stop === END) timeline.seek(END);
  else if (stop !== undefined) timeline.seekStop(stop);
  if (phrase.pick !== undefined)
    widget.pick(phrase.pick ? timeline.existing(CELL.parse(phrase.pick)) : undefined);
  const pictures = picturesOf(phrase, widget);
  // The stop and the pick bring their own pictures forward as they are drawn, and the phrase's come after.
  const bringForward = (): void => {
    arrangement.bringForward(pictures);
    widget.redraw();
  };
  if (pictures.length) queueMicrotask(bringForward);
  if (!isMostlyInSight(element)) element.scrollIntoView({ block: "nearest" });
}

function onEvent({ type, target, relatedTarget }: Partial<MouseEvent>): void {
  const phrase = (target as Element).closest?.<HTMLElement>(PHRASE);
  const figure = phrase && !phrase.contains(relatedTarget as Node | null) && figureOf(phrase);
  if (!figure) return;
  const { widget } = figure;
  const { light: targets } = phrase.dataset;
  const act = (): void => {
    if (type === "click") press(widget, phrase.dataset);
    // A finger leaves as soon as it has tapped, so the click lights the phrase again.
    if (targets) light(widget, type?.endsWith("out") ? "" : targets);
  };
  figure.call(act).catch((error) => widget.timeline.report(error));
}

/** Lets the phrases around a widget drive it. The listeners are shared by all the widgets of a page. */
export function hearPhrases(figure: Figure): void {
  const { element } = figure.widget;
  figures.set(element, figure);
  for (const type of ["click", "pointerover", "pointerout", "focusin", "focusout"])
    element.getRootNode().addEventListener(type, onEvent);
}
