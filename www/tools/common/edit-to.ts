import { edgeOf } from "../../core/engine/symbols.js";
import type { Side } from "../../core/engine/terms.js";
import type { Edit } from "../../core/timeline/edit.js";

/** The edit that turns one string into `text`. The caret settles which end of "aa" took an "a". */
export function editTo(side: Side, old: string, text: string, caret: number): Edit {
  const added = text.length - old.length;
  if (caret === text.length && text.startsWith(old))
    return { type: "add", step: `append-${side}`, text: text.slice(old.length) };
  if (caret === added && text.endsWith(old))
    return { type: "add", step: `prepend-${side}`, text: text.slice(0, added) };
  const isFirst = caret < text.length;
  if (text !== edgeOf(old, isFirst).rest) return { type: "set", [side]: text };
  return { type: "remove", step: isFirst ? `prepend-${side}` : `append-${side}` };
}
