// Whatever is on screen describes one moment of the scan.
import { dna } from "../../../../../benches/inputs.mjs";
import {
  box,
  boxesIn,
  button,
  choose,
  circles,
  clickCell,
  drawn,
  expect,
  FIGURE_2,
  labels,
  plot,
  SCRIPT,
  seek,
  setStrings,
  state,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

test("the reader can step by move", async ({ widget }) => {
  for (const [name, words] of [
    ["Next moved pivot", "So (1, 5) is a step index"],
    ["Next moved pivot", "has one pivot fewer"],
    ["Next moved pivot", "C□[4, 7] = +1"],
    ["Previous moved pivot", "has one pivot fewer"],
  ]) {
    await button(widget, name).click();
    await expect(widget.locator(".sentence")).toContainText(words);
  }
});

test("P turns into the new list", async ({ widget }) => {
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
  await expect(widget.locator(".scan")).toContainText("back, for the greatest column");
  await expect(widget.locator(".scan .on-pivot")).toHaveText("(2, 5)");
  expect(await row(true)).toEqual([]);
  await expect(widget.locator(".cost")).toContainText(/6 pivots.*9 rows and 45 scores/);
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
  await expect(widget.locator(".reading")).toHaveText(/^Before the step.*holds 3 pivots/);
  expect(await circles(widget, "K", "picked")).toEqual([
    [1, 3],
    [2, 5],
    [3, 4],
  ]);
  await button(widget, "Scores").click();
  await expect(title).toHaveText("Density matrix K□ and its pivots");
  await seek(widget, 99);
  await expect(widget.locator(".counts")).toHaveText(/m 6\s+n 9\s+L 4\s+Δ 5/);
  await button(widget, "Density").click();
  await expect(title).toHaveText("K′□ = K□ + C□");
  const values = async (view, role) => (await labels(widget, view, role)).map(({ label }) => label);
  expect(await values("K", "on-pivot")).toEqual(new Array(5).fill("+1"));
  await choose(widget, "J");
  expect(await values("J", "on-pivot")).toEqual(new Array(4).fill("−1"));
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

test("by strands, the work is counted as it is done, and pivots that have moved are ringed", async ({
  host,
}) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2}></all-scores>`);
  await seek(widget, 13);
  await expect(widget.locator(".cost")).toContainText(/6 pivots.*strand: 9.*score: 45/);
  expect([await boxesIn(widget, ".cost .pivot"), await boxesIn(widget, ".work-ahead")]).toEqual([
    2, 4,
  ]);
  await seek(widget, 20);
  await clickCell(widget, "K", 0, 5);
  await expect(widget.locator(".reading")).toHaveText(/^Before the step.*3 pivots then \(ringed\)/);
});
