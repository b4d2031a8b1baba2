// The content of custom-elements.json, which editors read to complete the tag. Only the build runs this.

import { allAttributes } from "../core/element/kit.js";
import { TOOL_NAMES } from "../tools/names.js";

const attributes = Object.entries(allAttributes(TOOL_NAMES)).map(([name, description]) => ({
  name,
  type: { text: description.kind.type },
  description: description.about,
  default: description.default,
}));

const element = {
  kind: "class",
  name: "AllScoresElement",
  tagName: "all-scores",
  customElement: true,
  attributes,
};

export const manifest = {
  schemaVersion: "2.1.0",
  modules: ["all-scores.js", "all-scores-core.js"].map((script) => ({
    kind: "javascript-module",
    path: `dist/${script}`,
    declarations: [element],
    exports: [
      {
        kind: "custom-element-definition",
        name: element.tagName,
        declaration: { name: element.name },
      },
    ],
  })),
};
