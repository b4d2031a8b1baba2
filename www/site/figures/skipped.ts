// The lesson's figure of the lanes that the block scan skips.

import { html, render, svg } from "lit-html";
import { CELL, label } from "./strand-drawing.js";
import { WALK_IN_K as walk } from "./walk.js";
import { picture } from "./walk-parts.js";

const HATCH = svg`
  <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
    <path class="hatch" d="M1 0v7"></path>
  </pattern>
`;

const hasPivot = (lane: number): boolean => walk.exitOf(walk.strandOf(lane)).matrix === "K";

export function showSkipped(figure: HTMLElement): void {
  const marks = walk.lanes.map((lane) => {
    if (!hasPivot(lane)) {
      return svg`
        <rect class="skipped" y=${lane * CELL} width=${(walk.a.length + 1) * CELL} height=${CELL}></rect>
        ${label(-1.3, lane + 0.5, "remark", "skipped")}
      `;
    }
    if (lane && hasPivot(lane - 1)) return svg``;
    const end = walk.lanes.find((other) => other > lane && !hasPivot(other)) ?? walk.b.length;
    return svg`
      <path class="brace" d="M-38 ${lane * CELL + 4}h-6V${end * CELL - 4}h6"></path>
      ${label(-1.3, (lane + end) / 2, "remark latest", "block")}
    `;
  });
  const visited = walk.lanes.filter(hasPivot).length;
  const name = "The graph before the walk, with its blocks and the lanes between them";
  const content = html`
    ${picture(walk, { done: 0, marks: [HATCH, ...marks], name })}
    <p>The walk visits ${walk.b.length} lanes. The blocks have only ${visited}, one for each pivot.</p>
  `;
  render(content, figure);
}
