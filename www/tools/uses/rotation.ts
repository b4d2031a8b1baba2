// The best place to cut a circular B.

import { html } from "lit-html";
import { rotationOfCodes } from "../../api/searches.js";
import type { State } from "../../core/engine/state.js";
import { between, type Work } from "../../core/engine/work.js";
import { button, type Markup, when } from "../../core/screen/parts/controls.js";
import type { Host } from "../../core/screen/tool.js";
import { counted, grouped } from "../../core/words/names.js";
import { provenanceOf } from "../common/provenance.js";
import { isTooShortToJudge, judge } from "./chance.js";
import type { Search } from "./search.js";

/** The result of the search in words, and the rotation if it is worth making. */
export interface RotationFinding {
  sentence: string;
  offset?: number;
}

const ABOUT =
  "If B is a circle, as many genomes are, one K of A against B + B scores every place to cut it.";

/** Whether B could be a sequence, and A a copy of it. Prose and code have spaces. */
export const mayBeCopies = (state: State): boolean =>
  state.unit === "character" &&
  !/\s/.test(state.b.slice(0, 1000)) &&
  2 * state.length("a") >= state.length("b");

export function* searchRotations(state: State): Work<RotationFinding> {
  const [a, b] = [state.codes("a"), state.codes("b")];
  const { offset, lcs } = yield* between(0, 0.1, rotationOfCodes(a, b));
  if (!offset) return { sentence: `No rotation beats B as it is, with L = ${grouped(lcs)}.` };
  const rise = `raises L from ${grouped(state.lcs)} to ${grouped(lcs)}`;
  const search = function* (copy: Uint32Array): Work<number> {
    return (yield* rotationOfCodes(copy, b)).lcs;
  };
  const verdict = judge(lcs, a, search, { cells: 2 * a.length * b.length });
  if (!isTooShortToJudge(a, b) && !(yield* between(0.1, 1, verdict)).counts)
    return { sentence: `No rotation is beyond chance. The best ${rise}.` };
  return {
    sentence: `Moving the first ${counted(offset, "symbol")} of B to its end ${rise}.`,
    offset,
  };
}

export function rotationOffer(host: Host, state: State, search: Search<RotationFinding>): Markup {
  const { sentence = ABOUT, offset = 0 } = search.result ?? {};
  const apply = (): void => {
    const { isOtherStrand, rotation = 0 } = provenanceOf(host.shown).b ?? {};
    const [cut] = state.placeOf("b", offset + 1);
    host.dispatch({
      type: "edit",
      edit: { type: "set", b: state.b.slice(cut) + state.b.slice(0, cut) },
      provenance: {
        b: { isOtherStrand, rotation: (rotation + offset) % state.length("b") || undefined },
      },
    });
  };
  return html`
    <p role="status">${sentence}</p>
    <div class="row">
      ${search.controls(state, "Find the best rotation")}
      ${when(offset && host.options.controls.has("typing"), () => button("Apply the rotation", apply))}
    </div>
  `;
}
