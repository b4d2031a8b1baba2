// Pictures arranged on one sheet, ready for any output format.

import { type Label, type Picture, type Shape, text } from "../../core/views/shapes.js";
import type { Part } from "../common/hooks.js";

export interface Layer {
  x: number;
  y: number;
  clip?: Picture["clip"];
  shapes: Shape[];
}

export interface Sheet {
  width: number;
  height: number;
  layers: Layer[];
}

const MARGIN = 8;
const TITLE = 24;
/** Pixels for a letter of a title, in the widest typeface that may stand in for ours. */
const TITLE_LETTER = 7.6;

/** Pixels: from one line of a question to the next, and the least width that it is set in. */
const LINE = 19;
const NARROWEST_QUESTION = 380;

/** The same sheet, under a question. */
export function withQuestion(sheet: Sheet, question: string): Sheet {
  const width = Math.max(sheet.width, NARROWEST_QUESTION);
  const letters = Math.floor((width - 2 * MARGIN) / TITLE_LETTER);
  const lines =
    question.match(new RegExp(`\\S.{0,${letters - 1}}(?= |$)|\\S{1,${letters}}`, "gu")) ?? [];
  const labels = lines.map((line, k): Label => [0, (k + 0.5) * LINE, line]);
  const top = MARGIN + lines.length * LINE;
  const layers = sheet.layers.map((layer) => ({ ...layer, y: layer.y + top }));
  layers.push({ x: MARGIN, y: MARGIN, shapes: [text("score", 14, labels, "start")] });
  return { width, height: sheet.height + top, layers };
}

export function arrange(parts: Part[]): Sheet {
  const heading = parts.length > 1 ? TITLE : 0;
  const wide = ({ picture, title }: Part): number =>
    Math.max(picture.width, heading && picture.clip[0] + TITLE_LETTER * title.length);
  const offset = (key: "row" | "column", index: number, size: (part: Part) => number): number => {
    let total = MARGIN;
    for (let earlier = 1; earlier < index; earlier++) {
      total += Math.max(0, ...parts.filter((part) => part[key] === earlier).map(size));
    }
    return total;
  };
  const sheet: Sheet = { width: 0, height: 0, layers: [] };
  for (const part of parts) {
    const { title, picture, row, column = 1 } = part;
    const x = offset("column", column, (other) => wide(other) + MARGIN);
    const y = heading + offset("row", row, (other) => other.picture.height + heading);
    const caption = heading
      ? [text("score", 14, [[picture.clip[0], -TITLE / 2, title]], "start")]
      : [];
    const drawable = (shapes: Shape[]): Shape[] => shapes.filter(({ items }) => items.length);
    sheet.layers.push(
      { x, y, clip: picture.clip, shapes: drawable(picture.shapes) },
      { x, y, shapes: drawable([...picture.margins, ...caption]) },
    );
    sheet.width = Math.max(sheet.width, Math.ceil(x + wide(part) + MARGIN));
    sheet.height = Math.max(sheet.height, Math.ceil(y + picture.height + MARGIN));
  }
  return sheet;
}
