// Uses: what the matrices are for.

import { html, nothing } from "lit-html";
import type { Attributes } from "../../core/element/kit.js";
import { at } from "../../core/engine/at.js";
import type { State } from "../../core/engine/state.js";
import type { Task } from "../../core/engine/task.js";
import { MATRICES_OF, type Matrix, type Piece, type Side } from "../../core/engine/terms.js";
import { runInSlices } from "../../core/engine/work.js";
import { button, type Markup, when } from "../../core/screen/parts/controls.js";
import { draw } from "../../core/screen/parts/draw.js";
import type { Host, Tool } from "../../core/screen/tool.js";
import type { Frame } from "../../core/timeline/frame.js";
import type { Spot } from "../../core/timeline/inquiry.js";
import { END } from "../../core/timeline/session.js";
import { range } from "../../core/views/numbers.js";
import { FIGURE_WIDTH, type Figure, TOOLS } from "../common/hooks.js";
import { PROVENANCE_RULES, provenanceOf } from "../common/provenance.js";
import { bothStrands, compareStrands, hasTwoStrands, type StrandFigures } from "./both-strands.js";
import { orientationNote } from "./orientation.js";
import { bestPiece, viewportAround } from "./piece.js";
import { seriesPicture } from "./plot.js";
import { mayBeCopies, type RotationFinding, rotationOffer, searchRotations } from "./rotation.js";
import { Search } from "./search.js";
import { type Finding, overlaps, windows } from "./series.js";
import styles from "./styles.css?inline";

/** The greatest width of a plot, in pixels. Two fit side by side on a laptop. */
const WIDEST_PLOT = 470;
/** The windows' cells are outlined only if B is this short, or the outlines would hide the
 * matrix. */
const LONGEST_DIAGONAL = 30;
/** The largest graph whose strands are compared without being asked. That takes under a second. */
const MOST_UNASKED_CELLS = 1e9;

const holds = ({ scene }: Frame, matrix: Matrix): boolean =>
  MATRICES_OF[scene.structure].includes(matrix);

export class Uses implements Tool {
  static readonly id = "uses";
  static readonly rules = PROVENANCE_RULES;
  static readonly styles: string = styles;
  static readonly opensAside = ({ views, controls, state }: Attributes): boolean =>
    views.has("uses") || (controls.has("uses") && !!state?.open?.uses);
  readonly button = { label: "Uses" } as const;
  readonly isReopened = true;
  readonly #strands: Search<StrandFigures[]>;
  readonly #rotations: Search<RotationFinding>;
  readonly #overlaps: Task<Finding & { first: Side }>;
  /** The window's width that the reader chose. It holds until the `window` attribute changes. */
  #chosen?: { size: number; over?: number };

  /** Which of the best places is on show, from 0, and in which strings. */
  #place?: { rank: number; state: State };
  /** The middle of the piece that was last found. */
  #middle?: number;

  constructor(private readonly host: Host) {
    this.#strands = new Search(host, compareStrands);
    this.#rotations = new Search(host, searchRotations);
    this.#overlaps = host.timeline.sceneTask();
  }

  get isCalledFor(): boolean {
    return this.host.options.views.has("uses");
  }

  update(frame: Frame): void {
    const { after } = frame.scene;
    if (this.#chosen?.over !== this.host.options.window) this.#chosen = undefined;
    this.#followPiece(this.found(frame));
    if (!this.#isShown) return;
    if (holds(frame, "J")) this.#overlaps.get(after, () => overlaps(after));
    const isCheap = after.length("a") * after.length("b") <= MOST_UNASKED_CELLS && !after.isHuge;
    if (isCheap && !this.host.options.hidden.has("searches") && hasTwoStrands(after))
      this.#strands.start(after);
  }

  /** While Uses is closed, the note on B's orientation stands under the toolbar. */
  notice(): Markup {
    const note = this.#note;
    return when(note && !this.#isShown, () => html`<div class="notice row"><p>${note}</p></div>`);
  }

  aside(frame: Frame, width: number): Markup {
    if (this.host.withheld)
      return html`<p>Uses reads the scores from after the step, so it waits until you answer.</p>`;
    const { after } = frame.scene;
    // The other strand comes first, as no rotation helps a B that is the wrong way round.
    const searches = (): Markup => html`
      <div>
        ${this.#exchange(after)}
        ${when(hasTwoStrands(after), () => bothStrands(this.host, after, this.#strands))}
        ${when(mayBeCopies(after), () => rotationOffer(this.host, after, this.#rotations))}
        ${this.#whatIsMissing(frame)}
      </div>
    `;
    const { window } = this.host.options;
    const hasWindows = this.host.presentation.telling === "paper" || window !== undefined;
    const plotWidth = Math.min(WIDEST_PLOT, width);
    return html`
      <div class="uses">
        ${when(this.#note, () => html`<b>${this.#note}</b>`)}
        ${when(holds(frame, "K") && window === undefined, () => this.#piece(frame))}
        ${when(holds(frame, "K") && hasWindows, () => this.#windows(frame, plotWidth))}
        ${when(holds(frame, "J"), () => this.#overlapPlot(frame, plotWidth))}
        ${when(!this.host.options.hidden.has("searches"), searches)}
      </div>
    `;
  }

  found(frame: Frame): Piece | undefined {
    if (!this.#isShown || !holds(frame, "K")) return undefined;
    const { after } = frame.scene;
    if (!this.#isByWindows) return after.bestPieces(this.#rank(after) + 2)[this.#rank(after)];
    const { stretch, scores, best } = windows(after, this.#size(frame));
    return { start: stretch[0], end: stretch[1], lcs: at(scores, best) };
  }

  /** The best piece's score, and with it the other windows', which are one diagonal of K. The best
   * comes first, as its path is the one lit. */
  spots(frame: Frame): Spot[] | undefined {
    const best = this.host.shown.pick && !this.#isByWindows ? undefined : this.found(frame);
    const n = frame.scene.after.length("b");
    if (!best || n > LONGEST_DIAGONAL) return undefined;
    const size = best.end - best.start;
    const others = this.#isByWindows ? range(0, n - size) : [];
    return [...new Set([best.start, ...others])].map((i) => ({
      matrix: "K",
      i,
      j: i + size,
    }));
  }

  zoomButton(frame: Frame): Markup | undefined {
    const { camera, slow } = this.host;
    const { isFound, readout } = slow.solution;
    const zoom = (): void => camera.move(viewportAround(frame, camera.layout(frame), readout));
    return isFound ? button("Zoom to piece", zoom) : undefined;
  }

  figures(frame: Frame): Record<string, Figure> {
    const { after } = frame.scene;
    const figure = (title: string, find: () => Finding | Promise<Finding>): Figure => ({
      title,
      isOfResult: true,
      parts: async () => [{ title, row: 1, picture: seriesPicture(await find(), FIGURE_WIDTH) }],
    });
    const ofK = { windows: figure("Window scores", () => windows(after, this.#size(frame))) };
    const ofJ = { overlaps: figure("Overlap scores", () => runInSlices(overlaps(after))) };
    return { ...(holds(frame, "K") && ofK), ...(holds(frame, "J") && ofJ) };
  }

  get #isShown(): boolean {
    return this.host.asides.includes(this) && !this.host.withheld;
  }

  get #note(): string {
    return orientationNote(provenanceOf(this.host.shown));
  }

  /** Whether the author or the reader has asked for pieces of one width. */
  get #isByWindows(): boolean {
    return (
      this.host.options.window !== undefined ||
      (!!this.#chosen && this.host.presentation.telling === "paper")
    );
  }

  /** Moves a zoomed window to a piece, if that is not the one that was found before. */
  #followPiece(piece?: Piece): void {
    const { camera } = this.host;
    const { viewport } = camera;
    const middle = piece && (piece.start + piece.end) / 2;
    if (piece && middle !== this.#middle && viewport.zoom > 1)
      camera.move({
        ...viewport,
        centre: { ...viewport.centre, "b-rows": middle, "b-columns": middle },
      });
    this.#middle = middle;
  }

  #rank(state: State): number {
    return this.#place?.state === state ? this.#place.rank : 0;
  }

  /** Pieces are of B, so a short string that is looked for in a long one belongs in A. */
  #exchange(state: State): Markup {
    const { host } = this;
    if (state.length("a") <= 2 * state.length("b") || !host.options.controls.has("typing"))
      return nothing;
    const exchange = (): void => {
      const { a, b } = provenanceOf(host.shown);
      const edit = { type: "set", a: state.b, b: state.a } as const;
      host.dispatch({ type: "edit", edit, provenance: { a: b, b: a }, fit: true });
    };
    return html`
      <p>Uses looks for A within B, but A is much the longer.</p>
      <div class="row">${button("Exchange A and B", exchange)}</div>
    `;
  }

  #piece({ scene: { after: state } }: Frame): Markup {
    const go = (rank: number): void => {
      this.#place = { rank, state };
      this.#chosen = undefined;
      this.host.pick(undefined);
    };
    if (!this.#isByWindows)
      return bestPiece(state, provenanceOf(this.host.shown).b ?? {}, this.#rank(state), go);
    return html`
      <div class="piece">
        <p>The pictures show the best window of the width that you chose.</p>
        <div class="row">${button("Show the best piece", () => go(0))}</div>
      </div>
    `;
  }

  #size({ scene: { after } }: Frame): number {
    const { window } = this.host.options;
    const n = after.length("b");
    return Math.min(
      n,
      this.#chosen?.size ?? window ?? Math.min(after.length("a"), Math.ceil(n / 2)),
    );
  }

  #windows(frame: Frame, width: number): Markup {
    const { after } = frame.scene;
    const size = this.#size(frame);
    const resize = (event: Event): void => {
      const field = event.target as HTMLInputElement;
      if (!field.value || !field.reportValidity()) return;
      this.#chosen = { size: field.valueAsNumber, over: this.host.options.window };
      this.host.redraw();
    };
    const heading = html`
      <label>
        <span>Each window of B of width</span>
        <input type="number" min="0" max=${after.length("b")} .value=${`${size}`} @input=${resize}>
      </label>
    `;
    return this.#plot(frame, "window", heading, windows(after, size), width);
  }

  /** The last plot stands in until that of these strings is ready, but cannot be picked from. */
  #overlapPlot(frame: Frame, width: number): Markup {
    const { latest, pending } = this.#overlaps;
    if (!latest)
      return html`<div class="series"><small>The overlaps are being found…</small></div>`;
    const [first, second] = latest.first === "b" ? ["B", "A"] : ["A", "B"];
    const heading = html`<small>${first}’s end against ${second}’s start, at each width.</small>`;
    return this.#plot(
      frame,
      "overlap",
      heading,
      pending ? { ...latest, pick: undefined } : latest,
      width,
    );
  }

  #plot(frame: Frame, noun: string, heading: Markup, finding: Finding, width: number): Markup {
    const { host } = this;
    const { controls, hidden } = host.options;
    const isHeld = !!finding.pick && holds(frame, finding.pick.matrix);
    const pickBest = async (): Promise<void> => {
      if (!isHeld) await host.dispatch({ type: "structure", structure: "L" });
      host.timeline.seek(END);
      host.pick(finding.pick);
    };
    const mayPick =
      finding.pick && (isHeld || controls.has("structure")) && !hidden.has("searches");
    const label = `Pick the best ${noun}${isHeld ? "" : ", in four-sided"}`;
    return html`
      <div class="series">
        <div class="${noun}s" role="img" aria-label="Scores by ${noun}; ${finding.label}">
          ${width > 0 ? draw(seriesPicture(finding, width)) : nothing}
        </div>
        <div class="row">${heading}${when(mayPick, () => button(label, pickBest))}</div>
      </div>
    `;
  }

  #whatIsMissing(frame: Frame): Markup {
    const { host } = this;
    const maySwitch = host.options.controls.has("structure");
    // Overlaps are of use with sequences, and a widget that is fixed on K need not mention them.
    const mentionsJ = maySwitch && mayBeCopies(frame.scene.after);
    if (holds(frame, "K") && (holds(frame, "J") || !mentionsJ)) return nothing;
    const toBoth = (): unknown => host.dispatch({ type: "structure", structure: "KJ" });
    const missing = holds(frame, "K")
      ? "Overlaps are read from J"
      : "The best piece of B is read from K";
    return html`
      <p>
        ${missing}, which this structure does not hold.
        ${when(maySwitch, () => button("Switch to K + J", toBoth))}
      </p>
    `;
  }
}

TOOLS.push(Uses);
