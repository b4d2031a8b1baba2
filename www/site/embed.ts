// The iframe page: its query gives the attributes, and its fragment a share code.

import type {} from "../api/element.js";
import { reportExercise, reportHeight } from "./splice.js";

const widget = document.createElement("all-scores");
const query = new URLSearchParams(location.search);
for (const name of Reflect.get(widget.constructor, "observedAttributes")) {
  const value = query.get(name);
  if (value !== null) widget.setAttribute(name, value);
}
widget.setAttribute("site", "index.html");

function readFragment(): void {
  if (location.hash) widget.setAttribute("state", location.hash);
}

readFragment();
addEventListener("hashchange", readFragment);
document.documentElement.dataset.theme = query.get("theme") ?? "auto";
document.querySelector("main")?.append(widget);
if (parent !== window) {
  // Until it is drawn the widget has no height, and a host would collapse the frame to match.
  widget.ready.then(reportHeight, reportHeight);
  // The widget itself reports an engine that cannot start.
  reportExercise(widget).catch(() => {});
}
