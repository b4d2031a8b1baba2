// The scan as it is told: the list P, the sentence and the pseudocode, over their controls.

import { html, nothing } from "lit-html";
import { classMap } from "lit-html/directives/class-map.js";
import { grownSide, otherSide, SIDES_OF } from "../../engine/terms.js";
import type { Frame } from "../../timeline/frame.js";
import type { Scan } from "../../timeline/scene.js";
import { counted, grouped, STRUCTURE_NAMES } from "../../words/names.js";
import { headline, narrate } from "../../words/narration.js";
import { type CodeLine, pseudocode } from "../../words/pseudocode.js";
import { whyRebuilt } from "../../words/rebuild.js";
import { button, type Markup, prose, when } from "../parts/controls.js";
import { prefersStillness } from "../parts/draw.js";
import type { Setting } from "../pictures/pictures.js";
import type { Widget } from "../widget.js";
import { history } from "./history.js";
import { pivotList } from "./pivot-list.js";
import { playOrPause, transport } from "./transport.js";

/** Pixels, with its gap. */
const CODE_WIDTH = 330;

function rebuildNote(widget: Widget, { scene }: Frame): Markup | undefined {
  if (!scene.edit || scene.scan) return undefined;
  const { why, able } = whyRebuilt(scene.after, scene.edit);
  const offer =
    able && widget.options.controls.has("structure")
      ? button(`Watch it in ${STRUCTURE_NAMES[able]}`, () =>
          widget.run((session) => ({ ...session, structure: able, position: 0 }), {
            play: "reading",
          }),
        )
      : nothing;
  return html`<b class="tag">Rebuild</b> ${why} ${offer}`;
}

function sentence(widget: Widget, frame: Frame): Markup {
  const { timeline, options } = widget;
  const { scan } = frame.scene;
  // With autoplay, announcing each sentence would interrupt a screen reader for ever.
  const isAmbient = timeline.player.pace && options.autoplay;
  const words =
    scan && timeline.player.pace === "brief"
      ? headline(scan)
      : narrate(frame, widget.isDetailed, options.views.has("change"));
  return html`
    <p class="sentence" aria-live=${isAmbient ? "off" : "polite"} aria-atomic="true">
      ${rebuildNote(widget, frame) ?? prose(words)}
    </p>
  `;
}

/** The work so far, against the two other ways to take the step. */
function cost({ scene: { after }, moment: { touched } }: Frame, { recording, step }: Scan): Markup {
  const [rows, columns] = SIDES_OF[recording.matrix];
  const cells = (after.length(rows) + 1) * (after.length(columns) + 1);
  const strands = after.length(otherSide(grownSide(step)));
  return html`
    <p class="cost">
      <span class="meter" .style=${`--share:${touched / Math.max(1, strands)}`}></span>
      Touched ${grouped(touched)} of ${counted(strands, "strand")}. The scan visits only the
      ${counted(recording.touched, "pivot")}; a full table has ${counted(cells, "cell")}.
    </p>
  `;
}

function code(frame: Frame, scan: Scan): Markup {
  const line = ({ text, depth, isCurrent }: CodeLine): Markup =>
    html`<li class="depth-${depth}" aria-current=${isCurrent ? "step" : nothing}>${prose(text)}</li>`;
  return html`<ol class="code" aria-label="Pseudocode">${pseudocode(frame, scan).map(line)}</ol>`;
}

/** Scrolls just far enough for the pictures to clear the dock that was pressed. */
function uncoverPictures({ currentTarget }: Event): void {
  const dock = currentTarget as HTMLElement;
  const stage = dock.parentElement?.querySelector<HTMLElement>(".stage.steady");
  if (!stage) return;
  stage.style.scrollMarginBottom = `${dock.offsetHeight + 1}px`;
  stage.scrollIntoView({ block: "nearest" });
}

const some = (...parts: Markup[]): boolean => parts.some((part) => part !== nothing);

export function story(widget: Widget, setting: Setting): Markup {
  const { frame } = setting;
  const { options, withheld, arrangement, timeline, isDetailed } = widget;
  const { views, controls } = options;
  const { narrow, enlarged, fills } = arrangement;
  const scan = withheld || enlarged ? undefined : frame.scene.scan;
  const lines = scan && views.has("code") && isDetailed ? code(frame, scan) : nothing;
  const width = arrangement.space.room.width - (lines === nothing || narrow ? 0 : CODE_WIDTH);
  const listed = views.has("scan") && width > 0 ? scan : undefined;
  const pivots = listed ? pivotList(widget, setting, width) : nothing;
  const work = listed && isDetailed && !options.hidden.has("cost") ? cost(frame, listed) : nothing;
  // Where the height is fixed, the story keeps its room during an exercise, and the pictures theirs.
  const secret = when(
    fills,
    () => html`<p class="secret">The scan is hidden until you answer.</p>`,
  );
  const told = when(views.has("sentence"), () => (withheld ? secret : sentence(widget, frame)));
  // With reduced motion, autoplay waits to be asked, so it needs a button whatever `controls` says.
  const player = controls.has("playback")
    ? when(!withheld, () => transport(timeline, frame, isDetailed))
    : when(options.autoplay && prefersStillness(), () => playOrPause(timeline, frame.scene));
  const past = when(controls.has("history"), () => history(widget));
  const hasBar = some(player, past) || (fills && controls.has("playback"));
  const bar = when(hasBar, () => html`<div class="bar">${player}${past}</div>`);

  if (narrow) {
    // The page is longer than the screen, so the sentence and the buttons stay in sight.
    const sticks = scan && !widget.asides.length && !widget.showsAlignment && player !== nothing;
    const dock = html`<div class=${sticks ? "dock" : ""} @click=${sticks ? uncoverPictures : nothing}>${told}${bar}</div>`;
    return html`${some(told, bar) ? dock : nothing}${pivots}${lines}${work}`;
  }
  // An edit with no scan leaves the room of one, so that nothing moves.
  const isTall = (views.has("scan") || views.has("code")) && !enlarged && (fills || !withheld);
  const telling = html`
    <div class="story ${classMap({ tall: isTall, extras: isDetailed })}">
      <div>${pivots}${told}${work}</div>
      ${lines}
    </div>
  `;
  return html`${some(pivots, told, lines) || (fills && isTall) ? telling : nothing}${bar}`;
}
