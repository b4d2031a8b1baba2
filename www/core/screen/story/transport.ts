// The buttons and the slider that move through a scan.

import { html } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { Landmark } from "../../engine/state.js";
import type { Frame } from "../../timeline/frame.js";
import type { Scene } from "../../timeline/scene.js";
import { stopCount } from "../../timeline/stops.js";
import type { Timeline } from "../../timeline/timeline.js";
import { grouped } from "../../words/names.js";
import { iconButton, type Markup, select, when } from "../parts/controls.js";
import type { Widget } from "../widget.js";

const SPEEDS = [0.5, 1, 2, 4, 16];

export function playOrPause(timeline: Timeline, scene: Scene): Markup {
  const name = timeline.player.pace ? "Pause" : "Play";
  const act = (): void => (timeline.player.pace ? timeline.seek() : timeline.play());
  return iconButton(timeline.player.pace ? "pause" : "play", name, act, scene.length > 0, name);
}

export function transport(widget: Widget, frame: Frame): Markup {
  const { timeline } = widget;
  const hasFinerControls = widget.presentation.shows.finerControls;
  const { finished, scene } = frame;
  const { telling } = timeline;
  const [number, count] = [frame.stop(telling)?.number ?? 0, stopCount(scene, telling)];
  const started = number > 0;
  const speeds = [...new Set([...SPEEDS, timeline.player.speed])]
    .sort((x, y) => x - y)
    .map((speed) => [speed, `${speed}×`] as const);
  const nearest = (kind: Landmark, onward: boolean) => () => timeline.seekNearest(kind, onward);
  const scrub = ({ target }: Event): void =>
    timeline.seekStop((target as HTMLInputElement).valueAsNumber);
  const setSpeed = (speed: number): void => {
    timeline.player.setSpeed(speed);
    timeline.redraw();
  };
  const backward = (): Markup => html`
    ${iconButton("start", "Go to the start", () => timeline.seek(0), started)}
    ${iconButton("block-back", "Previous block", nearest("block", false), started)}
    ${iconButton("move-back", "Previous moved pivot", nearest("move", false), started)}
  `;
  const onward = (): Markup => html`
    ${iconButton("move-forward", "Next moved pivot", nearest("move", true), !finished)}
    ${iconButton("block-forward", "Next block", nearest("block", true), !finished)}
    ${iconButton("end", "Go to the end", () => timeline.seek(scene.length), !finished)}
  `;
  const pace = (): Markup => html`
    <span class="position">${grouped(number)} / ${grouped(count)}</span>
    ${select("Speed", speeds, timeline.player.speed, setSpeed)}
  `;
  return html`
    <div class="transport" role="group" aria-label="Scan controls">
      ${playOrPause(timeline, scene)}
      ${when(hasFinerControls, backward)}
      ${iconButton("back", "Step back", () => widget.step(false), started)}
      ${iconButton("forward", "Step forward", () => widget.step(true), !finished)}
      ${when(hasFinerControls, onward)}
      <input
        type="range"
        aria-label="Position in the scan"
        min="0"
        max=${count}
        .value=${live(`${number}`)}
        @input=${scrub}
      >
      ${when(hasFinerControls, pace)}
    </div>
  `;
}
