// Typing into the page, and what it then draws.
import { readFileSync } from "node:fs";
import { dna } from "../../benches/inputs.mjs";
import {
  box,
  boxed,
  button,
  choose,
  circles,
  clickCell,
  expect,
  labels,
  paste,
  plot,
  ready,
  seek,
  setStrings,
  state,
  stopClock,
  test,
} from "../support/browser.ts";
import * as oracle from "../support/oracle.ts";

const STEPS = JSON.parse(readFileSync("tests/data/steps.json", "utf8"));
const BOXES = {
  "prepend-a": "Prepend to A",
  "append-a": "Append to A",
  "prepend-b": "Prepend to B",
  "append-b": "Append to B",
};
const eventCount = (widget) =>
  widget.evaluate((element) => element.ready.then(() => element.eventCount));

test("Figure 2 is ready to play, all on one screen with its details", async ({ page, widget }) => {
  expect(await state(widget)).toEqual({ a: "abbcac", b: "ccabaccaa", structure: "K", lcs: 4 });
  expect(await circles(widget, "K")).toEqual(STEPS[2].pivotsBefore);
  await expect(widget.locator(".counts")).toHaveText(/m 5→6\s+n 9\s+L 3→4\s+Δ 6→5/);
  await expect(widget.locator(".cost")).toContainText("Touched 0 of 9 strands");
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
    await expect(widget.locator("[data-view=change] .corner circle")).toHaveCount(
      step.densityChange.length,
    );
    const numbers = async (view) => {
      const all = await Promise.all(
        ["score", "faint", "on-pivot"].map((role) => labels(widget, view, role)),
      );
      const byPlace = (p, q) => (Math.abs(p.y - q.y) > 5 ? p.y - q.y : p.x - q.x);
      return all
        .flat()
        .sort(byPlace)
        .map(({ label }) => Number(label.replace("−", "-")));
    };
    expect(await numbers(step.matrix)).toEqual(step.after.flat());
    expect(await numbers("change")).toEqual(step.c.flat());
  });
}

test("every event of every step has a sentence and a lit line", async ({ widget }) => {
  for (const [structure, { steps, matrices }] of Object.entries(oracle.STRUCTURES)) {
    await setStrings(widget, "bbcac", "ccabacca", structure);
    for (const step of steps) {
      await box(widget, BOXES[step]).press("a");
      const seen = await widget.evaluate(async (element) => {
        const all = [];
        await element.ready;
        for (let position = 1; position <= element.eventCount; position++) {
          await element.seek(position);
          const text = (selector) => element.shadowRoot.querySelector(selector)?.textContent;
          all.push([text(".sentence[aria-live=polite]"), text(".code [aria-current]")]);
        }
        return all;
      });
      expect(seen.length).toBeGreaterThan(5);
      expect(
        seen.filter(
          ([sentence, line]) => !line || !/\d/.test(sentence) || /undefined|NaN/.test(sentence),
        ),
      ).toEqual([]);
      const { a, b } = await state(widget);
      for (const matrix of matrices)
        expect(await circles(widget, matrix)).toEqual(oracle.pivots(matrix, a, b));
    }
  }
});

test("playback plays, pauses, steps, scrubs and jumps by block", async ({ page, widget }) => {
  const position = widget.locator(".position");
  await button(widget, "Step forward").click();
  await expect(widget.locator(".sentence")).toContainText("3 pivots in rows 1 to 3");
  await button(widget, "Next block").click();
  await expect(widget.locator(".sentence")).toContainText("2 pivots in rows 5 to 6");
  await button(widget, "Step back").click();
  await expect(widget.locator(".sentence")).toContainText("so drop (2, 5)");
  await button(widget, "Previous block").click();
  await expect(position).toHaveText("1 / 34");
  await widget.getByRole("slider").fill("13");
  await expect(widget.locator(".scan")).toContainText("max 5");

  await stopClock(page);
  await widget.getByLabel("Speed").selectOption("2×");
  await button(widget, "Play").click();
  await page.clock.runFor(1000);
  await button(widget, "Pause").click();
  await page.clock.runFor(5000);
  await expect(position).toHaveText("15 / 34");
});

test("typing, backspace, undo, redo and the history", async ({ page, widget }) => {
  await stopClock(page);
  await box(widget, "Prepend to A").pressSequentially("xy");
  expect((await state(widget)).a).toBe("yxabbcac");
  await expect(button(widget, "Pause")).toBeVisible();
  await box(widget, "Append to A").press("Backspace");
  expect((await state(widget)).a).toBe("yxabbca");
  await button(widget, "Undo").click();
  await page.keyboard.press("Control+z");
  expect((await state(widget)).a).toBe("xabbcac");
  await button(widget, "Redo").click();
  await choose(widget, "L");
  expect((await state(widget)).a).toBe("yxabbcac");
  await button(widget, "start").click();
  expect(await state(widget)).toEqual({ a: "bbcac", b: "ccabaccaa", structure: "L", lcs: 3 });
});

test("a change of end shows BA, live and on return from the history", async ({ widget }) => {
  await box(widget, "Append to A").press("c");
  const live = await eventCount(widget);
  for (const structure of ["J", "K"]) await choose(widget, structure);
  for (const name of ["Undo", "Redo"]) await button(widget, name).click();
  expect(await eventCount(widget)).toBe(live);
  await seek(widget, 1);
  await expect(widget.locator(".sentence")).toContainText("scratch array");
  await expect(widget.locator(".scan")).toContainText("BA");
});

test("an edit outside the theorem is a rebuild, with a way to a structure that has it", async ({
  widget,
}) => {
  await box(widget, "Append to B").press("c");
  expect(await state(widget)).toMatchObject({ b: "ccabaccaac", lcs: 5 });
  await expect(widget.locator(".sentence")).toContainText(/Rebuild.*no step at the end of B/);
  await button(widget, "Watch it in J").click();
  expect(await eventCount(widget)).toBeGreaterThan(0);
});

test("a picked score shows its path, substrings, rectangle and sum", async ({ page, widget }) => {
  await seek(widget, 99);
  await clickCell(widget, "K", 1, 7);
  await expect(widget.locator(".reading")).toHaveText(
    "K[1, 7] = LCS(B[1..7], A) = 4. B[1..7] has 6 symbols and the shaded rectangle holds 2 pivots: 6 − 2 = 4.",
  );
  expect((await widget.locator("[data-side=b] .is-picked").allTextContents()).join("")).toBe(
    "cabacc",
  );
  expect(await circles(widget, "graph", "picked")).toEqual([
    [1, 0],
    [7, 6],
  ]);
  const rectangle = await boxed(widget, "K", "picked-area");
  expect([rectangle[0], rectangle.at(-1)]).toEqual([
    [2, 1],
    [9, 7],
  ]);
  const numbers = (await widget.locator("[data-view=graph] path.picked").getAttribute("d"))
    .slice(1)
    .split(" ");
  expect(
    numbers.filter(
      (_, k) =>
        k > 1 && k % 2 === 0 && numbers[k] !== numbers[k - 2] && numbers[k + 1] !== numbers[k - 1],
    ),
  ).toHaveLength(4);

  await page.keyboard.press("ArrowDown");
  await expect(widget.locator(".reading")).toContainText("K[2, 7]");
  await button(widget, "Scores").click();
  expect(await labels(widget, "K", "score")).toEqual([]);
});

test("the whole loop works by keyboard", async ({ page, widget }) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element.matches(":focus")));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(box(widget, "Append to A"));
  await stopClock(page);
  await page.keyboard.press("a");
  await ready(widget);
  await tabTo(plot(widget, "K"));
  await page.keyboard.press("ArrowLeft");
  await tabTo(button(widget, "Go to the end"));
  await page.keyboard.press("Enter");
  await expect(widget.locator(".reading")).toHaveText(/^K\[0, 9\].* = 5\.$/);
  await expect(button(widget, "Go to the end")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the whole loop works by touch", async ({ page, widget }) => {
    await stopClock(page);
    await widget.getByLabel("Add at").selectOption("end of A");
    await button(widget, "Add a").tap();
    await ready(widget);
    await expect(button(widget, "Go to the end")).toBeInViewport();
    await button(widget, "Go to the end").tap();
    await clickCell(widget, "K", 0, 9, "tap");
    await expect(widget.locator(".reading")).toHaveText(/= 5\.$/);
  });
});

test("40 bases of each can be pasted, extended and stepped through", async ({ widget }) => {
  const [a, b] = [dna(1, 40), dna(2, 40)];
  await setStrings(widget, "", "");
  await paste(box(widget, "Append to A"), a);
  await paste(box(widget, "Append to B"), b);
  await expect(widget.locator(".counts")).toContainText("n 40");
  await box(widget, "Prepend to A").press("G");
  await seek(widget, 0);
  await button(widget, "Step forward").click();
  await expect(widget.locator("[data-view=K] .cursor").first()).toBeAttached();
  await button(widget, "Go to the end").click();
  expect(await circles(widget, "K")).toEqual(oracle.pivots("K", `G${a}`, b));
});

test("K + J shows a pivot leaving one matrix for the other", async ({ widget }) => {
  await button(widget, "Examples").click();
  await button(widget, /A transfer/).click();
  await seek(widget, 7);
  await expect(widget.locator(".sentence")).toContainText("it enters J at (8, 6) (Lemma 5.2)");
  expect(await circles(widget, "K", "ghost")).toEqual([[8, 9]]);
  expect(await circles(widget, "J")).toContainEqual([8, 6]);
});

test("a pivot lights its seaweed, and a seaweed picks its pivot", async ({ widget }) => {
  await setStrings(widget, "bbcac", "ccabaccaa", "KJ");
  await button(widget, "Seaweeds").click();
  const strands = async (role) =>
    (await widget.locator(`[data-view=graph] path.${role}`).getAttribute("d")).split("M").length -
    1;
  expect([
    await strands("strand-k"),
    await strands("strand-j"),
    await strands("strand-skipped"),
  ]).toEqual([6, 3, 5]);
  await clickCell(widget, "K", 2, 5);
  expect([await strands("strand-k"), await strands("strand-picked")]).toEqual([5, 1]);
  for (const matrix of ["K", "J"]) {
    for (const [row, column] of oracle.pivots(matrix, "bbcac", "ccabaccaa")) {
      // Each strand is clicked where it ends.
      await clickCell(widget, "graph", ...(matrix === "K" ? [column - 0.5, 5] : [9, column - 0.5]));
      await expect(widget.locator(".reading")).toContainText(`${matrix}[${row}, ${column}]`);
    }
  }
});

test("Uses marks the best window and applies the best rotation", async ({ widget }) => {
  await setStrings(widget, "seed", "edawse");
  await button(widget, "Uses").click();
  await widget.getByLabel(/window of B of width/).fill("2");
  await expect(widget.locator(".windows")).toContainText("best: B[0..2] scores 2");
  await button(widget, "Find the best rotation").click();
  await button(widget, "Apply the rotation").click();
  expect(await state(widget)).toMatchObject({ b: "awseed", lcs: 4 });
});

test("Uses finds where two reads overlap", async ({ widget }) => {
  await button(widget, "Examples").click();
  await button(widget, /Two reads/).click();
  const { a, b } = await state(widget);
  const scores = [...a, ""].map((_, w) => oracle.lcs(b.slice(b.length - w), a.slice(0, w)));
  const merits = scores.map((score, width) => 2 * score - width);
  const best = merits.indexOf(Math.max(...merits));
  const reading = `J[${b.length - best}, ${best}]`;
  await expect(widget.locator(".reading")).toContainText(reading);
  await clickCell(widget, "J", 2, 2);
  await button(widget, "Uses").click();
  await expect(widget.locator(".overlaps")).toContainText(
    `overlap: ${best} symbols, ${scores[best]} matched`,
  );
  await button(widget, "Pick the best overlap").click();
  await expect(widget.locator(".reading")).toContainText(reading);
});

test("terms explain themselves in place", async ({ widget }) => {
  for (const [term, words] of [
    ["Δ", "n − L"],
    ["pivot", "counting them"],
    ["step index", "row or column of C"],
    ["block", "group"],
  ]) {
    await button(widget, term).click();
    await expect(widget.locator(".definition")).toContainText(words);
  }
});

test("the pivot in hand travels with the scan, and slides unless motion is reduced", async ({
  page,
  widget,
}) => {
  const places = [];
  for (let position = 0; position <= 18; position++) {
    await seek(widget, position);
    const [carried] = await circles(widget, "K", "carried");
    if (carried) expect(await circles(widget, "K")).toContainEqual(carried);
    places.push(String(carried));
  }
  expect([...new Set(places)]).toEqual(["undefined", "3,4", "2,5", "1,5"]);

  // (3, 4) goes up to row 2, and then (2, 5) to row 1 with its ring.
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
  expect(await slides()).toEqual([1, 2]);
});
