// The tools, in the toolbar's order. To leave one out, delete its line here, and its folder if you like.

import "./examples/index.js";
import "./files/index.js";
import "./uses/index.js";
import "./practice/index.js";
import "./share/index.js";
import "./export/index.js";
import "./alignment/index.js";
import "./editor/index.js";

export { TOOLS } from "./common/hooks.js";
