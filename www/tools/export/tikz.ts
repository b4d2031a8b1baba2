// A document for pdfLaTeX that needs only TikZ and geometry, around a figure that needs only TikZ.

import {
  decimal,
  onBaselines,
  PALETTE,
  type Points,
  paintOf,
  type Shape,
} from "../../core/views/shapes.js";
import type { Layer, Sheet } from "./sheet.js";

/** TeX points in a CSS pixel, near enough. */
const POINT = 0.75;

/** The share of a page's height that the figure may take. */
const TALLEST = 0.8;

const MACROS: Record<string, string> = {
  "−": "$-$",
  "′": "$'$",
  "“": "``",
  "”": "''",
  "’": "'",
  Δ: "$\\Delta$",
  "∞": "$\\infty$",
  "□": "{\\fboxsep=0.3ex\\raisebox{1.2ex}{\\fbox{}}}",
  "…": "\\dots{}",
  "␣": "\\textvisiblespace{}",
  "⇥": "$\\mapsto$",
  "↵": "$\\hookleftarrow$",
  ß: "\\ss{}",
};

const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0308": '"',
  "\u030a": "r",
  "\u030c": "v",
  "\u0327": "c",
};

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (/[A-Za-z0-9 .,:;()[\]*=+/?!@-]/.test(character)) return character;
  // The typewriter font has every ASCII character at its own code.
  if (code < 128) return `{\\ttfamily\\upshape\\mdseries\\symbol{${code}}}`;
  const [, letter, mark = ""] = character.normalize("NFD").match(/^([A-Za-z])(.)$/) ?? [];
  if (ACCENTS[mark]) return `\\${ACCENTS[mark]}{${letter}}`;
  // The code is written out each time, as a Beamer frame cannot define a macro with a parameter.
  const hex = code.toString(16).toUpperCase().padStart(4, "0");
  const standIn = `\\scalebox{0.45}[0.7]{\\ttfamily\\upshape\\mdseries ${hex}}`;
  return MACROS[character] ?? `{\\ifdefined\\glyph\\glyph{${hex}}\\else${standIn}\\fi}`;
}

/** Where TeX may join two characters into another, such as two hyphens into a dash: between any two
 * signs, and after an f. */
const LIGATURE = /(?<=[^\p{L}\p{N}\s])(?=[^\p{L}\p{N}\s])|(?<=f)(?=[fil])/u;

const escapeText = (text: string): string =>
  text
    .split(LIGATURE)
    .map((part) => Array.from(part, escapeCharacter).join(""))
    .join("\\kern0pt{}");

/** A label that has been given a width keeps to it, as TeX's typeface is wider than ours. */
const fitted = (text: string, width?: number): string =>
  width ? `\\resizebox{${decimal(width * POINT)}pt}{\\height}{${text}}` : text;

const point = (x = 0, y = 0): string => `(${decimal(x)},${decimal(y)})`;

function polyline(points: Points, closed: boolean): string {
  const corners = points.flatMap((x, k) => (k % 2 ? [] : [point(x, points[k + 1])]));
  return [...corners, ...(closed ? ["cycle"] : [])].join("--");
}

function commands(shape: Shape): string[] {
  const { stroke, width = 1, dash, fill, tint, italic, bold } = paintOf(shape);
  const colour = `as-${fill ?? stroke}`;
  if (shape.kind === "text") {
    const size = decimal(shape.size * POINT);
    const style = `${italic ? "\\itshape" : ""}${bold ? "\\bfseries" : ""}`;
    const font = `\\fontsize{${size}}{${size}}\\selectfont${style}`;
    const anchor = { start: "base west", middle: "base", end: "base east" }[shape.anchor];
    const nodes = onBaselines(shape).map(
      ([x, y, text, width]) =>
        `\\node${shape.isUpright ? "[rotate=90]" : ""} at ${point(x, y)} {${fitted(escapeText(text), width)}};`,
    );
    return [
      `\\begin{scope}[every node/.style={text=${colour},${tint ? `opacity=${tint},` : ""}anchor=${anchor},font=${font}}]`,
      ...nodes,
      "\\end{scope}",
    ];
  }
  const outline = [`as-${stroke}`, `line width=${decimal(width * POINT)}pt`];
  if (dash) outline.push(`dash pattern=on ${dash[0] * POINT}pt off ${dash[1] * POINT}pt`);
  const paths =
    shape.kind === "circles"
      ? shape.items.map(
          ([x, y, radius]) => `${point(x, y)} circle[radius=${decimal(radius * POINT)}pt]`,
        )
      : shape.items.map((points) => polyline(points, shape.kind === "polygons"));
  // A tint is one path, so that overlaps do not darken. The rest go singly, which TeX does faster.
  const fills = tint
    ? [`\\fill[${colour},opacity=${tint}] ${paths.join("\n  ")};`]
    : paths.map((path) => `\\fill[${colour}] ${path};`);
  const outlines = paths.map((path) => `\\draw[${outline.join(",")}] ${path};`);
  return [...(fill ? fills : []), ...(stroke ? outlines : [])];
}

function scope({ x, y, clip, shapes }: Layer): string[] {
  const clipping = ([left, top, width, height]: NonNullable<Layer["clip"]>): string =>
    `\\clip ${point(left, top)} rectangle ${point(left + width, top + height)};`;
  const lines = [...(clip ? [clipping(clip)] : []), ...shapes.flatMap(commands)];
  return [`\\begin{scope}[shift={${point(x, y)}}]`, ...lines, "\\end{scope}"];
}

export function toTikz({ width, height, layers }: Sheet): string {
  // The figure is scaled to the paper's width, so any spare width would make it too tall for the page.
  const paper = `paperwidth=${width * POINT}pt,paperheight=${height * POINT + 2}pt`;
  // The width at which it is as tall as a slide has room for. TeX fails on huge lengths.
  const widest = `${Math.min(6, (TALLEST * width) / height).toFixed(2)}\\textheight`;
  return [
    "% Made with all-scores. To use it in an article or a Beamer frame, load the package tikz and",
    "% copy the lines between the two marked FIGURE. It takes the width of the line, or less if tall.",
    "% A character that pdfLaTeX has no font for shows as its code point. With LuaLaTeX or XeLaTeX",
    '% and a font that has it, put \\newcommand\\glyph[1]{\\symbol{"#1}} in the preamble.',
    "\\RequirePackage{fix-cm}",
    "\\documentclass{article}",
    `\\usepackage[${paper},margin=0pt]{geometry}`,
    "\\usepackage{tikz}",
    "\\pagestyle{empty}",
    "\\begin{document}\\textheight=\\dimexpr2\\paperheight+\\paperwidth",
    "% FIGURE",
    `\\noindent\\resizebox{\\ifdim${widest}<\\linewidth${widest}\\else\\linewidth\\fi}{!}{%`,
    `\\begin{tikzpicture}[x=${POINT}pt,y=-${POINT}pt,inner sep=0pt,line join=round]`,
    ...Object.entries(PALETTE).map(
      ([name, [light]]) => `\\definecolor{as-${name}}{HTML}{${light.slice(1).toUpperCase()}}`,
    ),
    `\\useasboundingbox (0,0) rectangle ${point(width, height)};`,
    ...layers.flatMap(scope),
    "\\end{tikzpicture}}",
    "% FIGURE",
    "\\end{document}\n",
  ].join("\n");
}
