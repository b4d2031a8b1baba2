// The attributes as editors read them: custom-elements.json, and the types for TSX. Only the build runs this.

import { allAttributes } from "../core/element/kit.js";
import { TOOL_NAMES } from "../tools/names.js";

const described = Object.entries(allAttributes(TOOL_NAMES));

const members = described.map(([name, { about, kind }]) => {
  const type = [kind.type, kind.spellings, "null"].filter(Boolean).join(" | ");
  return `  /** ${about}. */\n  "${name}"?: ${type};\n`;
});

/** The types are written out, as inferred ones would bring the element's inner types into a user's project. */
export const attributeTypes = `export interface Attributes {\n${members.join("")}}\n`;

const attributes = described.map(([name, description]) => ({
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
