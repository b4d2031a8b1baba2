// Typing answers at once, and the pictures say why.
import { dna, relatedPair } from "../../benches/inputs.mjs";
import {
  axes,
  box,
  boxed,
  button,
  choose,
  circles,
  clickCell,
  expect,
  FIGURE_2,
  labels,
  plot,
  ready,
  SCRIPT,
  saved,
  seek,
  setStrings,
  state,
  stopClock,
  test,
} from "../support/browser.ts";
import * as oracle from "../support/oracle.ts";

const drawn = (widget, view, role) => widget.locator(`[data-view="${view}"] path.${role}`);
const marked = async (widget, side) =>
  (await widget.locator(`[data-side=${side}] .is-matched`).allTextContents()).join("");
const exported = (widget, view) =>
  widget.evaluate(async (element, name) => (await element.exportFigure("svg", name)).text(), view);
const hoverCell = (widget, view, i, j) => clickCell(widget, view, i, j, "hover");

test("an embedded widget takes neither the focus nor the page's keys", async ({ page, host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2}></all-scores>`);
  await ready(widget);
  await page.keyboard.type("x");
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  expect((await state(widget)).a).toBe("abbcac");
});

for (const [name, pair] of [
  ["the paper's strings", ["bbcac", "ccabaccaa"]],
  ["genomes", relatedPair()],
]) {
  test(`a key plays its scan within two seconds, on ${name}`, async ({ page, widget }) => {
    await setStrings(widget, ...pair);
    await stopClock(page);
    const now = () =>
      widget.evaluate(({ position, eventCount, playing }) => ({ position, eventCount, playing }));
    await box(widget, "Prepend to A").press(pair[1][2]);
    await ready(widget);
    await page.clock.runFor(700);
    const midway = await now();
    expect(midway.position).toBeGreaterThan(0);
    expect(midway.position).toBeLessThan(midway.eventCount);
    // The next key cuts in.
    await box(widget, "Prepend to A").press(pair[1][0]);
    await ready(widget);
    expect((await now()).position).toBe(0);
    await page.clock.runFor(2000);
    const end = await now();
    expect(end).toMatchObject({ position: end.eventCount, playing: false });
    await expect(widget.locator(".sentence")).toContainText("Done");

    await widget.evaluate((element) => element.step("prepend-a", element.b[0]));
    await page.clock.runFor(2000);
    expect(await now()).toMatchObject({ position: 2, playing: true });
  });
}

test("with reduced motion a key shows its result at once", async ({ page, widget }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await stopClock(page);
  await box(widget, "Append to A").press("a");
  await ready(widget);
  await expect(widget.locator(".sentence")).toContainText("Done");
  await expect(drawn(widget, "K", "arrow")).toBeAttached();
});

test("the reader can step by move", async ({ widget }) => {
  for (const [name, words] of [
    ["Next move", "Leave (3, 4) at (2, 4)"],
    ["Next move", "so drop (2, 5)"],
    ["Next move", "put down (5, 7) at (4, 7)"],
    ["Previous move", "so drop (2, 5)"],
  ]) {
    await button(widget, name).click();
    await expect(widget.locator(".sentence")).toContainText(words);
  }
});

test("the LCS is marked, aligned and copied, for the whole or a pick", async ({
  context,
  page,
  widget,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await seek(widget, 99);
  for (const [cell, piece] of [
    [undefined, "ccabaccaa"],
    [[4, 8], "acca"],
  ]) {
    if (cell) await clickCell(widget, "K", ...cell);
    const text = await widget.locator(".lcs b").textContent();
    expect(text).toHaveLength(oracle.lcs("abbcac", piece));
    expect([oracle.lcs(text, "abbcac"), oracle.lcs(text, piece)]).toEqual([
      text.length,
      text.length,
    ]);
    expect([await marked(widget, "a"), await marked(widget, "b")]).toEqual([text, text]);
    const joined = widget.locator(".aligned .matched-symbol text");
    await expect(joined).toHaveText(text + text);
    const xs = (await joined.getAttribute("x")).split(" ");
    expect(xs.slice(0, text.length)).toEqual(xs.slice(text.length));
    await button(widget, /Copy the LCS/).click();
    await expect(button(widget, /Copy the LCS/)).toHaveText("Copied");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  }
  expect(await exported(widget, "lcs")).toContain('class="join"');
});

test("long strings are aligned where the pictures are looking", async ({ widget }) => {
  await setStrings(widget, ...relatedPair());
  for (let count = 0; count < 10; count++) await button(widget, "Zoom in").click();
  await expect(widget.locator(".aligned")).toContainText(/B 82\d\d/);
});

test("a gain shows both paths, the rows tested and the pivot that decides", async ({ widget }) => {
  await clickCell(widget, "change", 0, 5);
  await expect(widget.locator(".reading")).toContainText(
    /C\[0, 5\] = 1.*2 → 3.*rows 1 to 3.*\(2, 5\)/,
  );
  expect(await boxed(widget, "change", "picked")).toEqual([[0, 5]]);
  expect(await circles(widget, "graph", "picked")).toEqual([
    [0, 0],
    [5, 6],
  ]);
  expect(await circles(widget, "graph", "old-path")).toEqual([
    [0, 1],
    [5, 6],
  ]);
  expect([...new Set((await boxed(widget, "K", "picked-area")).map(([row]) => row))]).toEqual([
    1, 2, 3,
  ]);
  expect(await circles(widget, "K", "picked")).toEqual([[2, 5]]);
  expect(await exported(widget, "all")).toContain('class="old-path"');
  expect((await saved(widget)).pick).toEqual({ matrix: "K", i: 0, j: 5, gain: true });

  for (let count = 0; count < 5; count++) await plot(widget, "change").press("ArrowDown");
  for (let count = 0; count < 4; count++) await plot(widget, "change").press("ArrowRight");
  await expect(widget.locator(".reading")).toContainText(/C\[5, 9\] = 0.*row 7 blocks it/);
  expect((await boxed(widget, "K", "blocked"))[0]).toEqual([7, 0]);
});

test("a gain can be picked in every kind of step, and comes back from a snippet", async ({
  host,
}) => {
  for (const [structure, { steps }] of Object.entries(oracle.STRUCTURES)) {
    for (const step of steps) {
      const widget = await host(
        `${SCRIPT}<all-scores a="bbcac" b="ccabaccaa" structure="${structure}" steps="${step}:a" pick="C 1 5"></all-scores>`,
      );
      await expect(widget.locator(".reading")).toContainText(/C\[1, \d\] = [01].*→/);
      await expect(drawn(widget, "graph", "old-path")).toBeAttached();
      await button(widget, /^Share/).click();
      await expect(box(widget, "Embed code")).toHaveValue(/pick="C 1 5"/);
    }
  }
});

test("pointing at a thing lights it in the other pictures", async ({ widget }) => {
  await hoverCell(widget, "K", 1, 7);
  expect(await boxed(widget, "change", "lit")).toEqual([[1, 7]]);
  expect(await circles(widget, "graph", "lit")).toEqual(
    [
      [1, 0],
      [7, 6],
    ].map(([i, j]) => [i, j || 1]),
  );
  await hoverCell(widget, "K", 2, 5);
  await expect(widget.locator(".scan .lit")).toHaveCount(1);

  await button(widget, "Seaweeds").click();
  await widget.locator(".scan").getByText("(5, 7)").hover();
  expect(await boxed(widget, "K", "lit")).toEqual([[5, 7]]);
  await expect(drawn(widget, "graph", "lit")).toBeAttached();
  await hoverCell(widget, "graph", 7.5, 6);
  expect(await boxed(widget, "K", "lit")).toEqual([[6, 8]]);
  await button(widget, "Scores").hover();
  await expect(widget.locator(".lit")).toHaveCount(0);

  for (const _ of [1, 2]) await widget.locator(".scan").press("ArrowRight");
  await expect(widget.locator(".reading")).toHaveText(
    /^The strand from lane 2 on the left to lane 5 on the right/,
  );
  await expect(drawn(widget, "graph", "strand-picked")).toHaveCSS("stroke", "rgb(0, 119, 127)");
  await expect(drawn(widget, "graph", "picked")).toHaveCount(0);
});

for (const [step, edge] of [
  ["prepend-a", 0],
  ["append-a", 6],
]) {
  test(`strands grow through the new column in ${step}, to the new pivots`, async ({ host }) => {
    const widget = await host(
      `${SCRIPT}<all-scores a="bbcac" b="ccabaccaa" steps="${step}:a" seaweeds details></all-scores>`,
    );
    await ready(widget);
    const { x, y } = await axes(widget, "graph");
    const strands = async (roles) =>
      (
        await widget
          .locator(`[data-view=graph] :is(${roles})`)
          .evaluateAll((all) => all.map((path) => path.getAttribute("d")))
      )
        .flatMap((data) => data.split("M").slice(1))
        .map((course) => course.split(" ").map(Number));
    const counts = [];
    for (let position = 0; position <= (await widget.evaluate((e) => e.eventCount)); position++) {
      await seek(widget, position);
      const all = await strands(".strand-k, .strand-skipped, .strand-lit");
      counts.push(
        all.filter((course) => Math.abs(course.at(edge ? -2 : 0) - x.pixel(edge)) < 1).length,
      );
    }
    expect(counts).toEqual(counts.toSorted((p, q) => p - q));
    expect([counts[0], new Set(counts).size > 4, counts.at(-1)]).toEqual([0, true, 9]);
    const row = (pixel) => y.index(pixel + (y.pixel(1) - y.pixel(0)) / 2);
    const ends = (await strands(".strand-k")).map((course) => [row(course[1]), row(course.at(-1))]);
    expect(ends.sort()).toEqual(oracle.pivots("K", (await state(widget)).a, "ccabaccaa"));
  });
}

test("P turns into P′, and the work is counted as it is done", async ({ widget }) => {
  const row = (isNew) =>
    widget.locator(".scan text").evaluateAll(
      (all, lower) =>
        all
          .filter(
            (text) => text.textContent.startsWith("(") && text.getAttribute("y") > 30 === lower,
          )
          .sort((p, q) => p.getAttribute("x") - q.getAttribute("x"))
          .map((text) => text.textContent.match(/\d+/g).map(Number)),
      isNew,
    );
  expect(await row(true)).toEqual([]);
  await seek(widget, 13);
  await expect(widget.locator(".scan")).toContainText("in hand: (2, 5)");
  expect(await row(true)).toEqual([[2, 4]]);
  await expect(widget.locator(".cost")).toContainText(
    "Touched 3 of 9 strands. The scan visits only the 6 pivots; a full table has 100 cells.",
  );
  for (const [structure, step] of [
    ["K", "prepend-a"],
    ["J", "prepend-a"],
    ["J", "append-b"],
  ]) {
    await setStrings(widget, "bbcac", "ccabaccaa", structure);
    await widget.evaluate(
      (element, end) => element.step(end, "b").then(() => element.seek(99)),
      step,
    );
    const { a, b } = await state(widget);
    const order = step === "append-b" ? (p, q) => q[1] - p[1] : () => 0;
    expect(await row(true)).toEqual(oracle.pivots(structure, a, b).sort(order));
  }
});

test("titles, counts and a pick all describe the moment on show", async ({ widget }) => {
  const title = widget.locator("[data-view=K] figcaption");
  await expect(title).toHaveText("K and its pivots before");
  await expect(widget.locator(".counts")).toContainText("L 3→4");
  await seek(widget, 20);
  await clickCell(widget, "K", 0, 5);
  await expect(widget.locator(".reading")).toHaveText(/^Before the step.*3 pivots then \(ringed\)/);
  expect(await circles(widget, "K", "picked")).toEqual([
    [1, 3],
    [2, 5],
    [3, 4],
  ]);
  await button(widget, "Scores").click();
  await expect(title).toHaveText("K and its pivots mid-scan");
  await seek(widget, 99);
  await expect(widget.locator(".counts")).toHaveText(/m 6\s+n 9\s+L 4\s+Δ 5/);
  await button(widget, "Density").click();
  await expect(title).toHaveText("K and its pivots density, after");
  const values = async (view, role) => (await labels(widget, view, role)).map(({ label }) => label);
  expect(await values("K", "on-pivot")).toEqual(new Array(5).fill("+1"));
  expect(await values("K", "faint")).toEqual(new Array(81 - 5).fill("0"));
  await choose(widget, "J");
  expect(await values("J", "on-pivot")).toEqual(new Array(4).fill("−1"));
  expect((await saved(widget)).density).toBe(true);
});

test("no line runs through numbers, and no number is cut by the window", async ({ widget }) => {
  await expect(drawn(widget, "K", "match-line")).toHaveCount(0);
  await expect(drawn(widget, "K", "match-band")).toBeAttached();
  await setStrings(widget, dna(1, 5000), dna(2, 5000));
  await box(widget, "Prepend to A").press("A");
  await button(widget, "Go to the start").click();
  await widget.getByRole("slider").fill("2000");
  await button(widget, "Zoom to scan").click();
  await plot(widget, "K").press("Shift+ArrowRight");
  const frame = await widget.locator("[data-view=K] .border").boundingBox();
  const edges = await widget
    .locator("[data-view=K] .score text")
    .evaluateAll((all) =>
      all.filter((text) => text.textContent).map((text) => text.getBoundingClientRect().toJSON()),
    );
  expect(edges.length).toBeGreaterThan(20);
  expect(
    edges.filter(({ left, right }) => left < frame.x || right > frame.x + frame.width),
  ).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a gain and an entry of P can be tapped", async ({ page, widget }) => {
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
    await widget.getByRole("combobox", { name: "Picture" }).selectOption("C = K′ − K");
    await plot(widget, "change").evaluate((element) => element.scrollIntoView());
    await clickCell(widget, "change", 0, 5, "tap");
    await expect(widget.locator(".reading")).toContainText("2 → 3");
    await widget.locator(".scan").getByText("(2, 5)").tap();
    expect(await boxed(widget, "K", "picked")).toEqual([[2, 5]]);
  });
});
