// Gathers what the pictures of a frame are drawn from, for the screen and for export alike.

import { memo } from "../../engine/memo.js";
import type { Frame } from "../../timeline/frame.js";
import type { Spot } from "../../timeline/inquiry.js";
import type { Layout } from "../../views/panel.js";
import type { Host } from "../tool.js";
import type { Setting } from "./pictures.js";

/** The setting with nothing picked, found or asked. It suits a frame that is not yet on show. */
export function bareSetting(host: Host, frame: Frame, layout: Layout): Setting {
  const { shown, display, options, isDetailed } = host;
  const { isPaper } = host.presentation;
  return { frame, layout, shown, display, options, isDetailed, isPaper, attention: { spots: [] } };
}

/** The setting of the frame on show. `pointed` is lit along with what the tools light. */
export function settingOf(
  host: Host,
  frame: Frame,
  layout: Layout,
  pointed: readonly Spot[] = [],
): Setting {
  const { tools, quiz, withheld, followsScan } = host;
  const spots = [...pointed, ...tools.flatMap((tool) => tool.spots?.(frame) ?? [])];
  return {
    ...bareSetting(host, frame, layout),
    attention: {
      inquiry: host.inquiry(frame),
      // A picture is drawn again when an argument is a new object, so equal spots are one array.
      spots: memo(frame, JSON.stringify(spots), () => spots),
    },
    found: tools.map((tool) => tool.found?.(frame)).find(Boolean),
    quiz,
    withheld,
    followsScan,
  };
}
