// What a view makes, and how each role looks. The screen and every export draw from this alone.

/** Each colour in the light theme, and then in the dark. */
export const PALETTE = {
  paper: ["#fffefb", "#16181d"],
  ink: ["#1d2129", "#e9e7e1"],
  muted: ["#5f6672", "#a3a9b4"],
  grid: ["#dcdcd6", "#343944"],
  faint: ["#c2c5c8", "#4d535f"],
  pivot: ["#1f5fbf", "#7fb0ff"],
  match: ["#c2322b", "#ff8a80"],
  step: ["#ad5a00", "#ffb454"],
  new: ["#1c7a45", "#68d391"],
  picked: ["#8a2fb5", "#d9a0ff"],
  strand: ["#00777f", "#4fd8de"],
} as const;

export type Colour = keyof typeof PALETTE;

export interface Paint {
  stroke?: Colour;
  width?: number;
  dash?: [on: number, off: number];
  fill?: Colour;
  /** The fill's opacity. */
  tint?: number;
  italic?: boolean;
  bold?: boolean;
}

const paints = {
  grid: { stroke: "grid", width: 0.6 },
  border: { stroke: "muted", width: 0.6 },
  diagonal: { stroke: "muted", width: 1.2 },
  index: { fill: "muted" },
  symbol: { fill: "ink", italic: true },
  score: { fill: "ink" },
  faint: { fill: "muted" },
  receded: { fill: "muted", tint: 0.6 },
  negative: { fill: "muted", tint: 0.55 },
  paper: { fill: "paper" },
  pivot: { fill: "pivot" },
  "on-pivot": { fill: "paper", bold: true },
  ghost: { stroke: "pivot", dash: [2, 2] },
  arrow: { stroke: "pivot", width: 1.5 },
  filing: { stroke: "pivot", width: 1.2, dash: [4, 2] },
  cursor: { stroke: "ink", width: 2 },
  scanned: { fill: "ink", tint: 0.07 },
  brace: { stroke: "muted" },
  shade: { fill: "ink", tint: 0.035 },
  run: { stroke: "ink", width: 2 },
  "pivot-dot": { stroke: "pivot", width: 2 },
  "match-band": { fill: "match", tint: 0.11 },
  "match-line": { stroke: "match", width: 1 },
  match: { stroke: "match", width: 2.4 },
  "match-symbol": { fill: "match", italic: true, bold: true },
  "new-band": { fill: "new", tint: 0.16 },
  "new-symbol": { fill: "new", italic: true, bold: true },
  ones: { fill: "step", tint: 0.15 },
  step: { stroke: "step", width: 2 },
  "latest-ones": { fill: "step", tint: 0.22 },
  "step-ahead": { stroke: "step", width: 0.8 },
  carried: { fill: "step" },
  dropped: { stroke: "step", width: 3 },
  "carried-text": { fill: "step", bold: true },
  met: { fill: "ink" },
  "met-text": { fill: "ink", bold: true },
  corner: { fill: "step" },
  tested: { stroke: "step", width: 1.5 },
  vertex: { fill: "muted" },
  "block-name": { fill: "muted", italic: true },
  "match-text": { fill: "match", bold: true },
  picked: { stroke: "picked", width: 2.6 },
  "picked-area": { fill: "picked", tint: 0.12 },
  "picked-text": { fill: "picked", bold: true },
  "matched-symbol": { fill: "picked", italic: true, bold: true },
  join: { stroke: "picked", width: 1.2 },
  "old-path": { stroke: "ink", width: 2, dash: [5, 4] },
  "other-path": { stroke: "step", width: 3, dash: [3, 3] },
  swapped: { stroke: "grid", width: 12 },
  blocked: { stroke: "picked", width: 2, dash: [5, 3] },
  lit: { stroke: "strand", width: 2.6 },
  // An outline, as a tint would turn the red rows grey.
  "lit-area": { stroke: "strand", width: 2.6 },
  "lit-tint": { fill: "strand", tint: 0.18 },
  "lit-text": { fill: "strand", bold: true },
  "moved-text": { fill: "pivot", bold: true },
  "strand-picked": { stroke: "strand", width: 4 },
  "strand-k": { stroke: "pivot", width: 2.6 },
  "strand-j": { stroke: "pivot", width: 2.6, dash: [6, 3] },
  "fine-strand-k": { stroke: "pivot", width: 1.2 },
  "fine-strand-j": { stroke: "pivot", width: 1.2, dash: [3, 2] },
  "strand-skipped": { stroke: "faint", width: 1.2 },
  "strand-held": { stroke: "step", width: 5.5 },
  "strand-met": { stroke: "ink", width: 3.4 },
  casing: { stroke: "paper", width: 10 },
  crossing: { stroke: "ink", width: 1.2 },
  "work-ahead": { stroke: "pivot", width: 1.2 },
  "work-spared": { fill: "muted", tint: 0.4 },
  guess: { stroke: "ink", width: 2.4 },
  right: { stroke: "new", width: 2.6 },
  wrong: { stroke: "match", width: 2.6 },
  missed: { stroke: "step", width: 2.6, dash: [4, 3] },
} satisfies Record<string, Paint>;

export type Role = keyof typeof paints;
export const PAINTS: Record<Role, Paint> = paints;

export const FONT = '"STIX Two Text", "Latin Modern Roman", Cambria, "Times New Roman", serif';

/** Points in pixels, as x, y, x, y… */
export type Points = number[];
export type Circle = [x: number, y: number, radius: number];
/** A label with a `width` is set to just that many pixels, whatever the typeface. */
export type Label = [x: number, y: number, text: string, width?: number];
export type Anchor = "start" | "middle" | "end";

/** A shape's `dash` takes the place of its role's own. */
export type Shape = { role: Role } & (
  | { kind: "lines" | "polygons"; items: Points[]; dash?: Paint["dash"] }
  /** `from` is the offset that the screen slides them in from. */
  | { kind: "circles"; items: Circle[]; from?: [x: number, y: number] }
  /** Centred on y; or, if it `isUpright`, running upward and centred on x. */
  | { kind: "text"; items: Label[]; size: number; anchor: Anchor; isUpright: boolean }
);

export interface Picture {
  width: number;
  height: number;
  /** The window that `shapes` are clipped to. */
  clip: [x: number, y: number, width: number, height: number];
  shapes: Shape[];
  /** Labels and braces, outside the window. */
  margins: Shape[];
}

/** From the middle of a line of text down to its baseline, in ems. Not every SVG reader has
 * dominant-baseline. */
const BASELINE = 0.32;

/** The sign of a density, which is a superscript: its size and its rise are in ems. */
export const SQUARE = { sign: "□", size: 0.7, rise: 0.4 };

/** The labels of a text shape, each at its baseline. */
export const onBaselines = ({ items, size, isUpright }: Shape & { kind: "text" }): Label[] =>
  items.map(([x, y, ...rest]) =>
    isUpright ? [x + BASELINE * size, y, ...rest] : [x, y + BASELINE * size, ...rest],
  );

/** A coordinate or a size as text, to one decimal. It is joined from whole numbers, which browsers write twice
 * as fast as fractions, and a picture has thousands. */
export function decimal(value: number): string {
  const tenths = Math.round(value * 10);
  const last = Math.abs(tenths) % 10;
  return `${tenths < 0 ? "-" : ""}${(Math.abs(tenths) - last) / 10}${last ? `.${last}` : ""}`;
}

export function box(left: number, top: number, right: number, bottom: number): Points {
  return [left, top, right, top, right, bottom, left, bottom];
}

/** A straight arrow, as its shaft and its head. */
export function arrowTo([x, y]: [number, number], tip: [number, number]): Points[] {
  const heading = Math.atan2(y - tip[1], x - tip[0]);
  const barb = (turn: number): Points => [
    tip[0] + 7 * Math.cos(heading + turn),
    tip[1] + 7 * Math.sin(heading + turn),
  ];
  return [
    [x, y, ...tip],
    [...barb(0.55), ...tip, ...barb(-0.55)],
  ];
}

export const lines = (role: Role, items: Points[]): Shape => ({ kind: "lines", role, items });
export const polygons = (role: Role, items: Points[]): Shape => ({ kind: "polygons", role, items });

export function text(
  role: Role,
  size: number,
  items: Label[],
  anchor: Anchor = "middle",
  isUpright = false,
): Shape {
  // Each new size is a new font to the browser, so sizes are whole.
  return { kind: "text", role, size: Math.round(size), anchor, items, isUpright };
}

/** Symbols, among which the name of an unseen character is set small, to fit one cell. */
export function symbolLabels(role: Role, size: number, items: Label[]): Shape[] {
  const isName = ([, , label]: Label): boolean => /^[\w+]{2,}$/.test(label);
  const names = items.filter(isName);
  const own = text(
    role,
    size,
    items.filter((item) => !isName(item)),
  );
  return names.length ? [own, text(role, 8, names)] : [own];
}

/** The outline of any shape but text, as SVG path data, which a canvas takes too. */
export function pathData(shape: Exclude<Shape, { kind: "text" }>): string {
  if (shape.kind === "circles")
    return shape.items.map(([x, y, r]) => `M${x - r} ${y}a${r} ${r} 0 1 0 0 -0.01Z`).join("");
  const end = shape.kind === "polygons" ? "Z" : "";
  return shape.items.map((points) => `M${points.map(decimal).join(" ")}${end}`).join("");
}

/** A shape's paint: that of its role, with any dash of its own. */
export const paintOf = (shape: Shape): Paint =>
  "dash" in shape ? { ...PAINTS[shape.role], dash: shape.dash } : PAINTS[shape.role];

/** A role's paint as SVG attributes, which are also CSS properties. */
export function paintProperties(role: Role, colour: (name: Colour) => string): [string, string][] {
  const { stroke, width = 1, dash, fill, tint, italic, bold } = PAINTS[role];
  const properties = {
    fill: fill ? colour(fill) : "none",
    "fill-opacity": tint,
    stroke: stroke && colour(stroke),
    "stroke-width": stroke && width,
    "stroke-dasharray": dash?.join(" "),
    "font-style": italic && "italic",
    "font-weight": bold && 600,
  };
  return Object.entries(properties).flatMap(([name, value]) => (value ? [[name, `${value}`]] : []));
}

/** The width of a letter in ems: in our typeface, and in the widest that may stand in for it. */
const USUAL_LETTER = 0.44;
const WIDEST_LETTER = 0.56;
/** The same for a label's letters, which may be bold or all wide. */
const WIDEST_IN_LABEL = 0.7;

/** The width to give a label, if it could otherwise be wider than its room. `letters` is its
 * length, with a wide one counted as more. */
export const widthWithin = (room: number, size: number, letters: number): number | undefined =>
  letters * size * WIDEST_IN_LABEL > room
    ? Math.min(room, letters * size * USUAL_LETTER)
    : undefined;

/** A picture of these shapes that ends where they do, within the room that it has. */
export function trimmed(shapes: Shape[], widest: number, tallest: number): Picture {
  const corners = shapes.flatMap((shape): Points[] => {
    if (shape.kind === "circles") return shape.items.map(([x, y, r]) => [x + r, y + r]);
    if (shape.kind !== "text") return shape.items;
    const letter = PAINTS[shape.role].bold ? WIDEST_IN_LABEL : WIDEST_LETTER;
    const reach = { start: 1, middle: 0.5, end: 0 }[shape.anchor] * letter * shape.size;
    return shape.items.map(([x, y, label]) => [x + reach * label.length, y + 0.7 * shape.size]);
  });
  const furthest = (axis: number): number =>
    2 + Math.max(0, ...corners.flat().filter((_, k) => k % 2 === axis));
  const [width, height] = [Math.min(widest, furthest(0)), Math.min(tallest, furthest(1))];
  return { width, height, clip: [0, 0, width, height], shapes, margins: [] };
}
