// The piece of B that is most like A, and the next best places.

import { html } from "lit-html";
import type { State } from "../../core/engine/state.js";
import type { Piece } from "../../core/engine/terms.js";
import { iconButton, type Markup } from "../../core/screen/parts/controls.js";
import { READABLE_CELL } from "../../core/screen/pictures/camera.js";
import type { Frame } from "../../core/timeline/frame.js";
import type { PickedCell } from "../../core/timeline/session.js";
import type { Layout, Viewport } from "../../core/views/panel.js";
import { counted, grouped, nounOf } from "../../core/words/names.js";
import type { Provenance } from "../common/provenance.js";
import { placeAsOpened } from "./orientation.js";

/** Characters that are quoted on each side of a piece, and at most from each end of it. */
const AROUND = 24;
const FROM_EACH_END = 40;
const NO_BREAK = "\u2060";

/** Drops the half of a character that a cut may leave at either end. */
const withoutHalves = (text: string): string => text.replace(/\p{Cs}/gu, "");

function quotation(state: State, { start, end }: Piece): Markup {
  const { b } = state;
  const [[from], [, to]] = [state.placeOf("b", start + 1), state.placeOf("b", end)];
  const before = (from > AROUND ? `…${NO_BREAK}` : "") + b.slice(Math.max(0, from - AROUND), from);
  const after = b.slice(to, to + AROUND) + (to + AROUND < b.length ? "…" : "");
  const piece =
    to - from > 2 * FROM_EACH_END
      ? `${b.slice(from, from + FROM_EACH_END)} … ${b.slice(to - FROM_EACH_END, to)}`
      : b.slice(from, to);
  const [left, middle, right] = [before, piece, after].map(withoutHalves);
  return html`<p class="quotation" translate="no" dir="auto">${left}<mark>${middle}</mark>${right}</p>`;
}

/** The best piece in words. `rank` counts the places from 0, and `go` shows another. */
export function bestPiece(
  state: State,
  provenance: Provenance,
  rank: number,
  go: (rank: number) => void,
): Markup {
  const pieces = state.bestPieces(rank + 2);
  const piece = pieces[rank];
  if (!piece)
    return html`<div class="piece"><p>No piece of B has anything in common with A.</p></div>`;
  const { start, end, lcs } = piece;
  const m = state.length("a");
  const isTurned = provenance.isOtherStrand || provenance.rotation;
  const others = end - start - lcs;
  return html`
    <div class="piece">
      <div class="row">
        <b>${rank ? `Place ${rank + 1}` : "Best piece"}: B[${start}..${end}]</b>
        ${iconButton("back", "Better place", () => go(rank - 1), rank > 0)}
        ${iconButton("forward", "Next best place", () => go(rank + 1), rank + 1 < pieces.length)}
      </div>
      ${quotation(state, piece)}
      <p role="status">
        It matches ${grouped(lcs)} of A’s ${counted(m, nounOf(state.unit))},
        and leaves ${others ? grouped(others) : "none"} of its own unmatched.
        ${isTurned ? `In B as it was opened, it runs from ${placeAsOpened(piece, provenance, state.length("b"))}.` : ""}
      </p>
    </div>
  `;
}

/** The length of a piece with the text that is shown around it, as a multiple of its own. */
const WITH_SURROUNDINGS = 1.3;

/** The viewport that shows B[i..j] with some of the text on each side, against all of A. */
export function viewportAround({ scene }: Frame, layout: Layout, { i, j }: PickedCell): Viewport {
  const readable = layout.zoomPerPixel * READABLE_CELL;
  const fitting = scene.after.length("b") / (WITH_SURROUNDINGS * (j - i));
  const zoom = Math.max(1, Math.min(readable, fitting));
  const middle = (i + j) / 2;
  return { zoom, centre: { "b-rows": middle, "b-columns": middle }, wholeAUpTo: zoom };
}
