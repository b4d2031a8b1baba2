// Where the panels go, and which cells each shows.
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { FAR_GUTTER, LARGEST_CELL, LINE_OVERHEAD, layOut } from "../../www/core/views/layout.ts";
import { FIT, panelsOf, SHOWS } from "../../www/core/views/panel.ts";

/** The layout reads only a scene's structure, its unit and the lengths of its strings. */
const sceneOf = (structure, a, b, unit = "character") => ({
  structure,
  after: { unit, length: (side) => ({ a, b })[side] },
});
const ALL = ["graph", "density", "change"];
const laidOut = (scene, room, viewport = FIT) =>
  layOut(scene, panelsOf(scene, ALL), room, viewport);

const scenes = fc
  .tuple(
    fc.constantFrom("K", "J", "KJ", "L"),
    ...[0, 1].map(() => fc.oneof(fc.nat(12), fc.nat(60), fc.nat(20_000))),
    fc.constantFrom("character", "word", "line"),
  )
  .map((values) => sceneOf(...values));
const rooms = fc.record({
  width: fc.integer({ min: 300, max: 1900 }),
  height: fc.integer({ min: 180, max: 700 }),
  mayGrow: fc.boolean(),
});
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 2018, numRuns: 400 });

test("every panel has a place of its own, and each line fits the room", () =>
  holds(scenes, rooms, (scene, room) => {
    const { panels } = laidOut(scene, room);
    expect(panels.map(({ name }) => name).sort()).toEqual(panelsOf(scene, ALL).sort());
    expect(new Set(panels.map(({ row, column, tier }) => `${row} ${column} ${tier}`)).size).toBe(
      panels.length,
    );
    const widths = [];
    for (const { column, gutter, x } of panels)
      widths[column - 1] = Math.max(widths[column - 1] ?? 0, gutter + x.extent + FAR_GUTTER);
    expect(widths.reduce((sum, width) => sum + width)).toBeLessThanOrEqual(room.width);
    for (const { y } of panels) expect(y.extent).toBeLessThanOrEqual(room.height + 1e-6);
  }));

test("unzoomed, every cell is in view, and large panels agree on where a row is", () =>
  holds(scenes, rooms, (scene, room) => {
    const { panels, large } = laidOut(scene, room);
    for (const { x, y } of panels) {
      for (const axis of [x, y])
        expect(axis.visible.map(Math.abs)).toEqual([0, scene.after.length(axis.side)]);
      if (!large) expect(x.scale).toBe(y.scale);
    }
    const rows = panels
      .filter(({ tier, y }) => tier === undefined && y.side === "b")
      .map(({ y }) => y.scale);
    expect(Math.max(...rows) - Math.min(...rows)).toBeLessThan(1e-6);
  }));

test("zoomed, a window holds its centre and never leaves its matrix", () =>
  holds(
    scenes,
    rooms,
    fc.integer({ min: 1, max: 500 }),
    fc.nat(100),
    (scene, room, zoom, percent) => {
      const row = Math.round((scene.after.length("b") * percent) / 100);
      for (const { y } of laidOut(scene, room, { zoom, centre: { "b-rows": row } }).panels) {
        expect([y.visible[0] >= 0, y.visible[1] <= y.last, y.scale <= LARGEST_CELL]).toEqual([
          true,
          true,
          true,
        ]);
        if (y.side === "b")
          expect([y.visible[0] <= row, row <= y.visible[1]]).toEqual([true, true]);
      }
    },
  ));

test("cells take the height or the width, whichever runs out first", () => {
  const cell = (room) => laidOut(sceneOf("K", 6, 9), { mayGrow: true, ...room }).panels[1].y.scale;
  expect(cell({ width: 1346, height: 330 })).toBe(33);
  expect(cell({ width: 1002, height: 480 })).toBe(30);
  expect(cell({ width: 1900, height: 700 })).toBe(LARGEST_CELL);
});

test("a narrow room wraps, with the pivots first, and a fixed height is shared", () => {
  const scene = sceneOf("K", 6, 9);
  const places = (room) => laidOut(scene, room).panels.map(({ name, row }) => `${name} ${row}`);
  expect(places({ width: 1000, height: 320 })).toEqual(["graph 1", "K 1", "change 1"]);
  expect(places({ width: 420, height: 600 })).toEqual(["K 1", "change 1", "graph 2"]);
  const { panels } = laidOut(scene, { width: 480, height: 700, mayGrow: true });
  const lines = panels.at(-1).row;
  expect(lines).toBeGreaterThan(1);
  expect(lines * (panels[0].y.extent + LINE_OVERHEAD)).toBeLessThanOrEqual(700 + LINE_OVERHEAD);
});

test("four-sided stacks the swapped matrices, and words lose their labels before cells get tiny", () => {
  const room = { width: 1260, height: 420, mayGrow: true };
  const stacked = laidOut(sceneOf("L", 6, 9), { ...room, height: 300 }).panels.filter(
    ({ tier }) => tier !== undefined,
  );
  expect(stacked.map(({ name }) => name)).toEqual(["K-swapped", "J-swapped"]);
  const labelled = (count) => laidOut(sceneOf("K", count, count, "word"), room).panels[1];
  expect(
    [8, 28, 200].map((count) => Object.values(labelled(count).labelRoom).map(Boolean)),
  ).toEqual([
    [true, true],
    [false, true],
    [false, false],
  ]);
  expect(labelled(8).y.scale).toBeGreaterThanOrEqual(SHOWS.numbers);
});
