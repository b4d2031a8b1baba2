// Sentences as typed parts, so that the screen can set each part without reading the English.

type Kind =
  /** The pivot in hand, or the running maximum or minimum; and the pivot that it meets. */
  | "held"
  | "met"
  /** The score whose path is drawn solid. */
  | "traced"
  /** A row or column that matches the new symbol. */
  | "match"
  /** The paper's notation. A formula is kept on one line, and `_` starts a subscript. */
  | "math"
  | "formula"
  /** The name of a result of the paper. */
  | "citation";

export type Part = string | { kind: Kind; content: Text };

export class Text {
  constructor(readonly parts: readonly Part[]) {}

  toString(): string {
    return this.parts.map((part) => (typeof part === "string" ? part : part.content)).join("");
  }
}

type Value = Text | string | number | undefined;

/** A tag for templates whose values may be texts. */
export function say(strings: TemplateStringsArray, ...values: Value[]): Text {
  const partsOf = (value?: Value): readonly Part[] =>
    value instanceof Text ? value.parts : [`${value ?? ""}`];
  return new Text(strings.flatMap((string, k) => [string, ...partsOf(values[k])]).filter(Boolean));
}

const marking =
  (kind: Kind) =>
  (strings: TemplateStringsArray, ...values: Value[]): Text =>
    new Text([{ kind, content: say(strings, ...values) }]);

export const held = marking("held");
export const met = marking("met");
export const traced = marking("traced");
export const match = marking("match");
export const math = marking("math");
export const formula = marking("formula");
export const citation = marking("citation");

/** Moves a text's citations to its end, as one between two sentences would seem to open the second. */
export function withCitationsLast({ parts }: Text): Text {
  const isCitation = (part: Part): boolean => typeof part !== "string" && part.kind === "citation";
  return new Text([...parts.filter((part) => !isCitation(part)), ...parts.filter(isCitation)]);
}

export const joinedBy = (separator: string, texts: Text[]): Text =>
  new Text(texts.flatMap(({ parts }, k) => (k ? [separator, ...parts] : parts)));

/** Text whose notation stands between dollar signs. */
export const withNotation = (source: string): Text =>
  joinedBy(
    "",
    source.split("$").map((piece, k) => (k % 2 ? math`${piece}` : say`${piece}`)),
  );

type Token = [kind: "subscript" | "superscript" | "prime" | "variable" | "plain", text: string];

/** A subscript, the density's square, a prime, a variable, or else a whole word or other characters. */
const TOKEN = /_\w+|[□′]|[A-Za-z]{2,}|[A-Za-zσ]|[^_□′A-Za-zσ]+/gu;

/** Notation in the pieces that are set differently. */
export const tokensOf = (source: string): Token[] =>
  (source.match(TOKEN) ?? []).map((token) => {
    if (token.startsWith("_")) return ["subscript", token.slice(1)];
    if (token === "□") return ["superscript", token];
    if (token === "′") return ["prime", token];
    return [/^[A-Za-zσ]$/u.test(token) ? "variable" : "plain", token];
  });
