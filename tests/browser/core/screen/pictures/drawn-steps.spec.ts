// What is drawn for a step: the paper's figures, and the pivots that a scan moves.
import { readFileSync } from "node:fs";
import {
  BOXES,
  box,
  boxed,
  button,
  choose,
  circles,
  eventCount,
  expect,
  labels,
  plot,
  seek,
  setStrings,
  state,
  test,
} from "../../../../support/browser.ts";

const STEPS = JSON.parse(readFileSync("tests/data/steps.json", "utf8"));

test("Figure 2 is ready to play, all on one screen with its details", async ({ page, widget }) => {
  expect(await state(widget)).toEqual({ a: "abbcac", b: "ccabaccaa", structure: "K", lcs: 4 });
  expect(await circles(widget, "K")).toEqual(STEPS[2].pivotsBefore);
  await expect(widget.locator(".counts")).toHaveText(/m 5→6\s+n 9\s+L 3→4\s+Δ 6→5/);
  await expect(widget.locator(".cost")).toContainText("6 pivots");
  for (const name of ["K", "J", "L"]) {
    await choose(widget, name);
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(
      800,
    );
  }
});

test("row i is at one height in all three pictures", async ({ widget }) => {
  const heights = async (view) => {
    const { y: top } = await plot(widget, view).boundingBox();
    return (await labels(widget, view, "index")).slice(-10).map(({ y }) => top + y);
  };
  expect(await heights("graph")).toEqual(await heights("K"));
  expect(await heights("change")).toEqual(await heights("K"));
});

for (const step of STEPS) {
  test(`draws ${step.name}`, async ({ widget }) => {
    await setStrings(widget, step.a, step.b, step.matrix);
    await box(widget, BOXES[step.op]).press(step.symbol);
    await seek(widget, 0);
    expect(await circles(widget, step.matrix)).toEqual(step.pivotsBefore);
    await button(widget, "Go to the end").click();
    expect(await circles(widget, step.matrix)).toEqual(step.pivotsAfter);

    // The axes now count J's new column from 1.
    const shift = Number(step.matrix === "J" && step.op === "prepend-a");
    expect(await boxed(widget, "change", "step")).toEqual(
      step.stepIndices.map(([i, j]) => [i, j + shift]),
    );
    const numbers = async (view) => {
      const all = await Promise.all(
        ["score", "negative", "faint", "on-pivot"].map((role) => labels(widget, view, role)),
      );
      const byPlace = (p, q) => (Math.abs(p.y - q.y) > 5 ? p.y - q.y : p.x - q.x);
      return all
        .flat()
        .sort(byPlace)
        .map(({ label }) => Number(label.replace("−", "-")));
    };
    expect(await numbers(step.matrix)).toEqual(step.after.flat());
    expect(await numbers("change")).toEqual(step.c.flat());
    await widget.evaluate((element) => element.setAttribute("views", "change-density"));
    await expect(plot(widget, "change-density").getByText(/^[+−]1$/)).toHaveCount(
      step.densityChange.length,
    );
  });
}

test("a change of end shows BA, live and on return from the history", async ({ widget }) => {
  await box(widget, "Append to A").press("c");
  const live = await eventCount(widget);
  for (const structure of ["J", "K"]) await choose(widget, structure);
  for (const name of ["Undo", "Redo"]) await button(widget, name).click();
  expect(await eventCount(widget)).toBe(live);
  await seek(widget, 1);
  await expect(widget.locator(".sentence")).toContainText("in the array BA");
  await expect(widget.locator("[data-view=K]")).toContainText("BA");
});

test("K + J shows a pivot leaving one matrix for the other @tools", async ({ widget }) => {
  await button(widget, "Examples").click();
  await button(widget, /A transfer/).click();
  await button(widget, "Density").click();
  await seek(widget, 7);
  await expect(widget.locator(".sentence")).toContainText("gains the pivot (8, 6). Lemma 5.2");
  expect(await circles(widget, "J", "dropped")).toEqual([[8, 6]]);
  await seek(widget, 99);
  expect(await circles(widget, "K", "ghost")).toContainEqual([8, 9]);
  expect(await circles(widget, "J")).toContainEqual([8, 6]);
});

test("the pivot in hand travels with the scan, and slides unless motion is reduced", async ({
  page,
  widget,
}) => {
  // The paper's view moves no pivot until the sum, and a widget with no words stops at each event.
  await widget.evaluate((element) => element.setAttribute("views", "graph density change"));
  const places = [];
  for (let position = 0; position <= 18; position++) {
    await seek(widget, position);
    const [carried] = await circles(widget, "K", "carried");
    if (carried) expect(await circles(widget, "K")).toContainEqual(carried);
    places.push(String(carried));
  }
  expect([...new Set(places)]).toEqual(["undefined", "3,4", "2,4", "2,5", "1,5"]);

  // (3, 4) goes up to row 2, and then (2, 5) to row 1, each with its mark of being in hand.
  const slides = () =>
    widget.evaluate(async (element) => {
      const counts = [];
      for (const position of [9, 14]) {
        await element.seek(position);
        counts.push(element.shadowRoot.getAnimations().length);
      }
      return counts;
    });
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await slides()).toEqual([0, 0]);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await slides()).toEqual([2, 2]);
});
