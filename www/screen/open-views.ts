// Which views are open, on their way from the screen into a saved session and back.

import type { OpenViews } from "../timeline/session.js";
import type { Host, Ui } from "./tool.js";

/** The views that the reader has opened or closed, if any. */
export function openViewsOf({ presentation, options, ui }: Host): OpenViews | undefined {
  const isPaper = presentation.telling === "paper";
  const views = {
    details: isPaper === options.details ? undefined : isPaper,
    uses: ui.aside?.button.control === "uses" || undefined,
    alignment: ui.isAlignmentOpen || undefined,
  };
  return Object.values(views).some((own) => own !== undefined) ? views : undefined;
}

/** What opens a saved session's views, as far as this widget offers them. */
export function uiFor({ options, tools, ui }: Host, views: OpenViews): Ui {
  const uses = tools.find(({ button }) => button.control === "uses");
  return {
    isPaper: (options.offersDetails ? views.details : undefined) ?? ui.isPaper,
    aside: views.uses && options.controls.has("uses") ? uses : undefined,
    isAlignmentOpen: views.alignment,
  };
}
