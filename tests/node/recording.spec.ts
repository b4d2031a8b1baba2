// The page's trace is replayed in pieces. It must equal the whole one.
import assert from "node:assert/strict";
import { expect, test } from "@playwright/test";
import { dna } from "../../benches/inputs.mjs";
import { AllScores } from "../../www/api/all-scores.ts";
import { State } from "../../www/core/engine/state.ts";
import { init } from "../../www/core/engine/wasm.ts";
import { runNow } from "../../www/core/engine/work.ts";
import { Scene } from "../../www/core/timeline/scene.ts";
import { grown, STRUCTURES } from "../support/oracle.ts";

test.beforeAll(init);

const sorted = (cells) => cells.map(String).sort();

/** The lines on which an event draws, or none. */
function linesOf(event, byRows) {
  const of = ({ row, column }) => (byRows ? row : column);
  const edge = byRows ? 0 : Number.POSITIVE_INFINITY;
  return {
    block: () => [event.first, event.last],
    step: () => [event.from, event.to].map((cell) => cell[byRows ? 0 : 1]),
    density: () => [of(event)],
    move: () => [of(event.from), of(event.to)],
    transfer: () => [of(event.from), edge],
    drop: () => [of(event.pivot), edge],
  }[event.type]?.();
}

for (const [structure, { steps, matrices }] of Object.entries(STRUCTURES)) {
  test(`a replay in ${structure} gives the trace's events, marks and pivots`, () => {
    const pairs = [
      [dna(1, 400), dna(2, 500)],
      [dna(3, 9), `${dna(4, 300)}x${dna(5, 200)}`],
      [`x${dna(6, 400)}`, dna(7, 300)],
    ];
    const cases = pairs.flatMap((pair) =>
      steps.flatMap((s) => [..."Ax?"].map((c) => [pair, s, c])),
    );
    for (const [pair, step, symbol] of cases) {
      const before = runNow(State.build(structure, ...pair));
      const { events } = new AllScores(...pair, { structure }).step(step, symbol);
      const [a, b] = grown(pair, step, symbol);
      const [after, recording] = runNow(before.record(step, symbol, step, { a, b }));
      const scene = new Scene(after, undefined, { step, symbol, before, recording });
      expect(JSON.stringify(recording.events())).toBe(JSON.stringify(events));

      for (const telling of ["strands", "paper"])
        for (let [number, start] = [1, 0]; start < events.length; number++) {
          const stop = recording.stop(start + 1, telling);
          assert.deepEqual(
            [stop.number, stop.start, stop.end],
            [number, start, recording.endOfStop(number, telling)],
          );
          start = stop.end;
        }

      for (const low of [0, 97, 290, 395]) {
        const touching = [...events.entries()].filter(([, event]) => {
          const lines = linesOf(event, step.startsWith("prepend"));
          return lines && Math.min(...lines) <= low + 20 && low <= Math.max(...lines);
        });
        expect(JSON.stringify(recording.marks(low, low + 20))).toBe(JSON.stringify(touching));
      }

      const live = new Set(
        matrices.flatMap((m) =>
          before
            .pivots(m)
            .within()
            .map((cell) => `${m},${cell}`),
        ),
      );
      const name = ({ matrix, row, column }) => `${matrix},${row},${column}`;
      events.forEach((event, number) => {
        if (["move", "transfer", "drop"].includes(event.type))
          live.delete(name(event.from ?? event.pivot));
        if (["move", "transfer", "add"].includes(event.type))
          live.add(name(event.to ?? event.pivot));
        if (number % 131 && number < events.length - 3) return;
        const drawn = matrices.flatMap((matrix) => {
          const [down, right] = scene.place(matrix, 0, 0);
          const cells = scene.pivots(matrix, number + 1).within();
          return cells.map(([row, column]) => [matrix, row - down, column - right]);
        });
        expect(sorted(drawn).join()).toBe(sorted([...live]).join());
        const next = events.findIndex(({ type }, k) => k >= number && type === "block");
        const last = events.findLastIndex(({ type }, k) => k < number && type === "block");
        const found = [true, false].map((onward) => recording.find("block", number, onward) ?? -1);
        expect(found).toEqual([next, last]);
      });
    }
  });
}
