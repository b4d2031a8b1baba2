// Long strings: pictures, zoom, long builds and memory.
import { dna, relatedPair } from "../../../../../benches/inputs.mjs";
import {
  axes,
  box,
  button,
  circles,
  expect,
  labels,
  plot,
  ready,
  saved,
  setStrings,
  state,
  test,
  watchWasm,
} from "../../../../support/browser.ts";

const rowsShown = async (widget, view) => {
  const [{ y }, { height }] = [await axes(widget, view), await plot(widget, view).boundingBox()];
  return [y.index(33), y.index(height - 13)];
};
const spanOf = async (widget) =>
  (await rowsShown(widget, "K")).reduce((top, bottom) => bottom - top);

test("genome-sized strings draw as pictures, and zoom to one block's scan", async ({ widget }) => {
  const [a, b] = relatedPair();
  await setStrings(widget, a, b);
  await box(widget, "Append to A").press("C");
  await box(widget, "Prepend to A").press("G");
  await expect(box(widget, "A")).toContainText(`G${a.slice(0, 100)}`);
  await expect(widget.locator("[data-view=graph] path.picked")).toBeAttached();
  const dots = await widget.locator("[data-view=K] .pivot-dot").getAttribute("d");
  expect(dots.split("M").length).toBeGreaterThan(200);
  expect(await widget.locator("svg *").count()).toBeLessThan(500);

  await widget.getByRole("slider").fill("3000");
  await button(widget, "Zoom to scan").click();
  for (let blocks = 0; blocks < 5; blocks++) {
    await button(widget, "Next block").click();
    const [, row] = (await widget.locator(".sentence").textContent()).match(
      /from (?:row\s|\()(\d+)/,
    );
    // The window follows the last pivot of the run, and earlier ones may be in far columns.
    const rows = (await circles(widget, "K")).map(([i]) => i);
    expect(rows.some((i) => i >= row && i < +row + 20)).toBe(true);
    expect(await rowsShown(widget, "graph")).toEqual(await rowsShown(widget, "change"));
  }
  expect((await labels(widget, "K", "score")).length).toBeGreaterThan(50);
  await button(widget, "Strands").click();
  await expect(widget.locator("[data-view=graph] path.strand-skipped").first()).toBeAttached();
  await button(widget, "Fit").click();
  expect(await spanOf(widget)).toBeGreaterThan(16_000);
});

test("keys, Ctrl+wheel, pinch and drag move the views; a plain wheel scrolls the page @tools", async ({
  page,
  widget,
}) => {
  await page.setViewportSize({ width: 1280, height: 600 });
  await button(widget, "Examples").click();
  await button(widget, /10,000 bases/).click();
  await expect(widget.locator(".counts")).toContainText("n 10,000");
  await plot(widget, "K").press("+");
  expect(await spanOf(widget)).toBeCloseTo(5000, -3);
  await plot(widget, "K").hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(() => spanOf(widget)).toBeCloseTo(2500, -3);

  const { x, y } = await plot(widget, "K").boundingBox();
  const touch = await page.context().newCDPSession(page);
  for (const [type, gap] of [
    ["touchStart", 30],
    ["touchMove", 45],
    ["touchMove", 60],
    ["touchEnd", 0],
  ]) {
    await touch.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: gap ? [-1, 1].map((side) => ({ x: x + 150 + side * gap, y: y + 150 })) : [],
    });
  }
  await expect.poll(() => spanOf(widget)).toBeLessThan(1600);

  const [top] = await rowsShown(widget, "graph");
  await page.mouse.down();
  await page.mouse.move(x + 150, y + 50, { steps: 3 });
  await page.mouse.up();
  const moved = await rowsShown(widget, "graph");
  expect(moved[0]).toBeGreaterThan(top);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await rowsShown(widget, "graph")).toEqual(moved);
});

test("a long build shows progress, and Cancel leaves the old state", async ({ widget }) => {
  const before = await saved(widget);
  const huge = JSON.stringify({ ...before, a: dna(1, 300_000), b: dna(2, 300_000) });
  await widget.evaluate((element, text) => void element.load(text).catch(() => {}), huge);
  await expect
    .poll(() => widget.getByRole("progressbar").evaluate((bar) => bar.value))
    .toBeGreaterThan(0);
  await button(widget, "Cancel").click();
  await expect(widget.getByRole("progressbar")).toHaveCount(0);
  expect(await saved(widget)).toEqual(before);
  await box(widget, "Append to A").press("a");
  expect((await state(widget)).lcs).toBe(5);
});

test("what is typed during a build is applied after it", async ({ widget }) => {
  await widget.evaluate((element, strings) => void Object.assign(element, strings), {
    a: dna(1, 80_000),
    b: dna(2, 80_000),
  });
  await box(widget, "Append to A").pressSequentially("xy");
  expect((await state(widget)).a.slice(79_999)).toMatch(/^[ACGT]xy$/);
});

test("memory does not grow over a long run of edits and undos", async ({ page }) => {
  // Its 720 drawings take most of a minute on an idle machine.
  test.slow();
  await watchWasm(page);
  await page.goto("/");
  const widget = page.locator("all-scores");
  await ready(widget);
  await setStrings(widget, dna(1, 3000), dna(2, 3000), "J");
  const bytesAfter = (rounds) =>
    widget.evaluate(async (element, count) => {
      for (let round = 0; round < count; round++) {
        await element.step("prepend-a", "A");
        await element.step("append-b", "C");
        await element.undo();
        await element.undo();
      }
      return memories[0].buffer.byteLength;
    }, rounds);
  const settled = await bytesAfter(30);
  expect(await bytesAfter(150)).toBeLessThan(settled * 1.1);
});
