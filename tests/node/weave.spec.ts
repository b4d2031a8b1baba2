// The seaweeds that the graph draws.
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { init } from "../../www/core/engine/wasm.ts";
import { runNow } from "../../www/core/engine/work.ts";
import { growthOf } from "../../www/core/timeline/growth.ts";
import { withEdit } from "../../www/core/timeline/history.ts";
import { SceneMaker } from "../../www/core/timeline/scene-maker.ts";
import { newSession } from "../../www/core/timeline/session.ts";
import { range } from "../support/claims.ts";
import * as oracle from "../support/oracle.ts";

test.beforeAll(init);

const text = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(..."abc"), minLength, maxLength });
const addition = fc.record({
  type: fc.constant("add"),
  step: fc.constantFrom(...oracle.STRUCTURES.L.steps),
  text: text(1, 2),
});

/** For each cell of a window, row by row: the strands at its left and top, and whether they turn. */
function cellsOf(state, session, [top, bottom], [left, right], namesByEnd) {
  const flat = [
    ...runNow(state.weave([top, bottom], [left, right], growthOf(session), namesByEnd)),
  ];
  return range(top, bottom).map(() => range(left, right).map(() => flat.splice(0, 3)));
}

/** Follows a strand from the border through the cells, and gives its names there and its way out. */
function follow(cells, row, column, isDown) {
  const names = new Set();
  while (row < cells.length && column < cells[0].length) {
    const cell = cells[row][column];
    names.add(cell[Number(isDown)]);
    if (cell[2]) isDown = !isDown;
    if (isDown) row++;
    else column++;
  }
  return { names: [...names], isDown, end: 1 + (isDown ? column : row) };
}

test("each strand is a pivot, and a step leaves the old part's routes alone", () => {
  const property = fc.property(
    text(2, 6),
    text(2, 6),
    fc.array(addition, { minLength: 1, maxLength: 5 }),
    (first, second, edits) => {
      const maker = new SceneMaker();
      let [session, oldTurns] = [newSession("L", first, second)];
      for (const edit of [undefined, ...edits]) {
        if (edit) session = withEdit(session, edit);
        const { after } = runNow(maker.scene(session));
        const { a, b } = after;
        const byEnd = !!edit?.step.startsWith("prepend");
        const cells = cellsOf(after, session, [1, b.length], [1, a.length], byEnd);
        for (const [matrix, fromTop, toBottom] of [
          ["K", false, false],
          ["J", false, true],
          ["K-swapped", true, true],
          ["J-swapped", true, false],
        ]) {
          for (const [start, end] of oracle.pivots(matrix, a, b)) {
            const name = byEnd ? 2 * end + toBottom : 2 * start + fromTop;
            const route = fromTop
              ? follow(cells, 0, start - 1, true)
              : follow(cells, start - 1, 0, false);
            expect(route).toEqual({ names: [name], isDown: toBottom, end });
          }
        }
        expect(cellsOf(after, session, [2, b.length], [2, a.length - 1], byEnd).flat()).toEqual(
          cells.slice(1).flatMap((row) => row.slice(1, -1)),
        );
        const turns = cells.map((row) => row.map(([, , does]) => does));
        const [down, right] = ["b", "a"].map((side) =>
          edit?.step === `prepend-${side}` ? edit.text.length : 0,
        );
        if (oldTurns)
          expect(oldTurns.map((row, i) => row.map((_, j) => turns[i + down][j + right]))).toEqual(
            oldTurns,
          );
        oldTurns = turns;
      }
      maker.free();
    },
  );
  fc.assert(property, { seed: 2018, numRuns: 60 });
});
