// The tools, in the toolbar's order.

import type { ToolClass } from "../screen/tool.js";
import { Examples } from "../tools/examples/index.js";
import { Export } from "../tools/export/index.js";
import { Open } from "../tools/open/index.js";
import { Practice } from "../tools/practice/index.js";
import { Share } from "../tools/share/index.js";
import { Uses } from "../tools/uses/index.js";

export const TOOLS: readonly ToolClass[] = [Examples, Open, Uses, Practice, Share, Export];
