// B and its reverse complement, side by side. No rule could say which suits A, as that depends on
// what the reader is looking for, so this gives only the figures.

import { html } from "lit-html";
import { isNucleic } from "../../api/reader/residues.js";
import { readBuilt } from "../../api/searches.js";
import { at } from "../../core/engine/at.js";
import { toPieces } from "../../core/engine/pivots.js";
import type { State } from "../../core/engine/state.js";
import type { Piece } from "../../core/engine/terms.js";
import { between, type Work } from "../../core/engine/work.js";
import { button, type Markup, when } from "../../core/screen/parts/controls.js";
import type { Host } from "../../core/screen/tool.js";
import { grouped } from "../../core/words/names.js";
import { provenanceOf } from "../common/provenance.js";
import { placeAsOpened, turned } from "./orientation.js";
import { bestOverlap, type Overlap } from "./overlap.js";
import type { Search } from "./search.js";

/** The IUPAC codes for bases, each above its complement. */
const CODES = "ACGTUNRYKMBVDHSWacgtunrykmbvdhsw";
const COMPLEMENTS = "TGCAANYRMKVBHDSWtgcaanyrmkvbhdsw";

/** What one strand has in common with A. */
export interface StrandFigures {
  piece?: Piece;
  overlap: Overlap;
}

/** Whether B is DNA or RNA. A word of a, b and c is spelt with codes for bases too. */
export const hasTwoStrands = ({ b, unit }: State): boolean =>
  unit === "character" && isNucleic(b) && /[GTU]/i.test(b);

function otherStrand({ a, b }: State): string {
  const paired = Array.from(b, (base) => COMPLEMENTS.charAt(CODES.indexOf(base)))
    .reverse()
    .join("");
  // Where B has neither T nor U, A tells whether these are RNA.
  const isRna = /u/i.test(/[tu]/i.test(b) ? b : a);
  return isRna ? paired.replaceAll("T", "U").replaceAll("t", "u") : paired;
}

function* figuresOf(a: Uint32Array, b: Uint32Array): Work<StrandFigures> {
  const pieces = readBuilt("K", a, b, (scores) => toPieces(scores.bestPieces(1)));
  const [piece] = yield* between(0, 0.4, pieces);
  return { piece, overlap: yield* between(0.4, 1, bestOverlap(a, b)) };
}

/** The figures of B as it is, and of its other strand. */
export function* compareStrands(state: State): Work<StrandFigures[]> {
  const [a, b] = [state.codes("a"), state.codes("b")];
  const other = new Uint32Array(new TextEncoder().encode(otherStrand(state)));
  return [yield* between(0, 0.5, figuresOf(a, b)), yield* between(0.5, 1, figuresOf(a, other))];
}

export function bothStrands(host: Host, state: State, search: Search<StrandFigures[]>): Markup {
  const [m, n] = [state.length("a"), state.length("b")];
  const own = provenanceOf(host.shown).b ?? {};
  const provenances = [own, turned(own, n)];
  const row = (
    name: string,
    cell: (figures: StrandFigures, strand: number) => string | undefined,
  ): Markup =>
    html`<tr><th scope="row">${name}</th>${search.result?.map((figures, strand) => html`<td>${cell(figures, strand) ?? "none"}</td>`)}</tr>`;
  const table = (): Markup => html`
    <table class="both-strands">
      <tr><td></td><th scope="col">This strand</th><th scope="col">The other</th></tr>
      ${row("A matched", ({ piece }) => piece && `${grouped(piece.lcs)} of ${grouped(m)}`)}
      ${row("Piece length", ({ piece }) => piece && grouped(piece.end - piece.start))}
            ${row("As opened", ({ piece }, strand) => piece && placeAsOpened(piece, at(provenances, strand), n))}
      ${row("Overlap", ({ overlap: { width, scores } }) => (width ? `${grouped(at(scores, width))} of ${grouped(width)}` : undefined))}
    </table>
  `;
  const turn = (): unknown =>
    host.dispatch({
      type: "edit",
      edit: { type: "set", b: otherStrand(state) },
      provenance: { b: provenances[1] },
    });
  return html`
    ${search.result ? table() : html`<p>A may match B’s other strand, its reverse complement.</p>`}
    <div class="row">
      ${search.controls(state, "Compare both strands")}
      ${when(host.options.controls.has("typing"), () => button("Use B’s other strand", turn))}
    </div>
  `;
}
