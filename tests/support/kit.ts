// Installs the parts of the tools that need no DOM, as all-scores.js does with the whole tools.
import { install } from "../../www/core/element/kit.ts";
import { PROVENANCE_RULES } from "../../www/tools/common/provenance.ts";
import { TOOL_NAMES } from "../../www/tools/names.ts";
import { seededScript, withAskedQuestion } from "../../www/tools/practice/attributes.ts";
import { PRACTICE_RULES } from "../../www/tools/practice/rules.ts";

const PARTS = {
  open: { rules: PROVENANCE_RULES },
  practice: {
    rules: PRACTICE_RULES,
    script: seededScript,
    follows: { practice: withAskedQuestion },
  },
};
install(
  TOOL_NAMES,
  TOOL_NAMES.controls.map((id) => ({ id, ...PARTS[id] })),
);
