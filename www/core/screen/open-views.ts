// Which views are open, on their way from the screen into a saved session and back.

import type { OpenViews } from "../timeline/session.js";
import { type Host, idOf, type Ui } from "./tool.js";

/** The views that the reader has opened or closed, if any. Those of tools that this script lacks stay as
 * they were saved. */
export function openViewsOf({
  presentation,
  options,
  ui,
  tools,
  shown,
}: Host): OpenViews | undefined {
  const isPaper = presentation.telling === "paper";
  const views: OpenViews = {
    ...shown.open,
    details: isPaper === options.details ? undefined : isPaper,
  };
  for (const tool of tools.filter(({ isReopened }) => isReopened))
    views[idOf(tool)] = tool === ui.aside || tool === ui.staged || undefined;
  return Object.values(views).some((own) => own !== undefined) ? views : undefined;
}

/** What opens a saved session's views, as far as this widget offers them. */
export function uiFor({ options, tools, ui }: Host, views: OpenViews): Ui {
  const open = tools.filter((tool) => tool.isReopened && views[idOf(tool)]);
  return {
    isPaper: (options.offersDetails ? views.details : undefined) ?? ui.isPaper,
    aside: open.find((tool) => tool.aside && options.tools.has(idOf(tool))),
    staged: open.find((tool) => tool.stage),
  };
}
