// Tools stand by the pictures, and never squeeze them.
import AxeSource from "axe-core";
import { dna } from "../../../benches/inputs.mjs";
import {
  axes,
  box,
  button,
  choose,
  expect,
  labels,
  openFiles,
  plot,
  ready,
  seek,
  setStrings,
  stopClock,
  test,
} from "../../support/browser.ts";
import { END } from "../../support/keys.ts";

const sizeOfK = async (widget) => {
  await ready(widget);
  const { x } = await axes(widget, "K");
  return { cell: x.pixel(1) - x.pixel(0), digits: (await labels(widget, "K", "score")).length };
};

const overlap = (p, q) =>
  p.x < q.x + q.width && q.x < p.x + p.width && p.y < q.y + q.height && q.y < p.y + p.height;

for (const [width, height] of [
  [390, 844],
  [1024, 768],
  [1280, 800],
  [1920, 1080],
]) {
  for (const structure of ["K", "L"]) {
    test(`at ${width} × ${height}, no tool squeezes ${structure}`, async ({ page, arrival }) => {
      await page.setViewportSize({ width, height });
      await choose(arrival, structure);
      const alone = await sizeOfK(arrival);
      const place = await plot(arrival, "K").boundingBox();
      expect(alone.digits).toBeGreaterThan(40);
      for (const name of ["Examples", /^Share/]) {
        await button(arrival, name).click();
        await expect(arrival.locator(".drawer")).toBeVisible();
        expect(await plot(arrival, "K").boundingBox()).toEqual(place);
      }
      for (const name of ["Uses", "Practice", "For this step", "Check", "Show the answer"]) {
        await button(arrival, name).click();
        const { cell, digits } = await sizeOfK(arrival);
        expect([cell >= 0.8 * alone.cell, digits], name).toEqual([true, alone.digits]);
        const aside = arrival.locator(".aside");
        expect(overlap(await aside.boundingBox(), await plot(arrival, "K").boundingBox())).toBe(
          false,
        );
        const cutOff = await aside.evaluate(
          (own) =>
            [own, ...own.querySelectorAll("div, ul")].filter(
              (part) => getComputedStyle(part).overflowY !== "visible",
            ).length,
        );
        expect([cutOff, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
          0,
          width,
        ]);
      }
    });
  }
}

test("a tool stands beside the pictures, or in C’s place, or else below them", async ({
  page,
  arrival,
}) => {
  await button(arrival, "Uses").click();
  await expect(arrival.locator(".aside.beside")).toBeInViewport({ ratio: 1 });
  await setStrings(arrival, "internationalization", "institutionalisation");
  await arrival.evaluate((element) => element.step("append-a", "s"));
  await expect(arrival.locator(".aside.beside")).toBeInViewport({ ratio: 1 });
  await expect(plot(arrival, "change")).toHaveCount(0);
  expect((await sizeOfK(arrival)).digits).toBeGreaterThan(200);
  await page.setViewportSize({ width: 660, height: 800 });
  await expect(arrival.locator(".aside.below")).toBeVisible();
  await expect(plot(arrival, "K")).toBeInViewport();
  await page.addScriptTag({ content: AxeSource.source });
  expect(await page.evaluate(async () => (await axe.run()).violations)).toEqual([]);
});

for (const [width, height] of [
  [1024, 768],
  [1366, 650],
  [844, 390],
  [667, 375],
])
  test(`at ${width} × ${height}, Uses leaves the paper's view in sight`, async ({
    page,
    paper,
  }) => {
    await page.setViewportSize({ width, height });
    await button(paper, "Uses").click();
    await expect(paper.locator(".aside.beside")).toBeInViewport({ ratio: 0.99 });
    const parts = [plot(paper, "K"), paper.locator(".sentence"), button(paper, "Play")];
    if (height > 500) parts.push(paper.locator(".code"));
    for (const part of parts) await expect(part).toBeInViewport({ ratio: 0.99 });
    const last = paper.locator(".aside button").last();
    await last.focus();
    await expect(last).toBeInViewport({ ratio: 0.99 });
  });

test("a low window shows as many of the paper's pictures as keep their size", async ({
  page,
  paper,
}) => {
  await page.setViewportSize({ width: 844, height: 390 });
  await seek(paper, 13);
  for (const view of ["graph", "K", "change"]) await expect(plot(paper, view)).toBeInViewport();
});

test("a small, low window keeps the numbers of the paper's pictures", async ({ page, paper }) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await seek(paper, 13);
  await expect.poll(async () => (await labels(paper, "K", "on-pivot")).length).toBe(6);
  expect((await labels(paper, "change", "score")).length).toBeGreaterThan(0);
});

test("opening up the strings, or a notice, leaves the pictures their size", async ({ arrival }) => {
  await setStrings(arrival, "ACGU\nACGU\nA\nC", "ACGTACGT");
  const alone = await sizeOfK(arrival);
  await button(arrival, "Show the whole strings").click();
  expect((await sizeOfK(arrival)).cell).toBeCloseTo(alone.cell, 0);
  await arrival.evaluate((element) => element.load("v1.x").catch(() => {}));
  await expect(arrival.getByRole("alert")).toBeVisible();
  expect((await sizeOfK(arrival)).cell).toBeCloseTo(alone.cell, 0);
  await expect(button(arrival, "Whole alignment")).toHaveText("Alignment");
});

test("a press outside a drawer, or Escape, puts it away", async ({ page, arrival }) => {
  for (const dismiss of [
    () => box(arrival, "B").click({ position: { x: 5, y: 5 } }),
    () => page.keyboard.press("Escape"),
  ]) {
    await button(arrival, "Examples").click();
    await dismiss();
    await expect(arrival.locator(".drawer")).toHaveCount(0);
  }
});

test("C gives up its room when there is no step, but not during typing", async ({
  page,
  arrival,
}) => {
  await stopClock(page);
  const place = await plot(arrival, "K").boundingBox();
  await box(arrival, "A").press(END);
  for (const key of ["Backspace", "t", "Backspace"]) {
    await page.keyboard.press(key);
    await ready(arrival);
    const { y, height, x } = await plot(arrival, "K").boundingBox();
    expect([y, height, Math.abs(x - place.x) < 20]).toEqual([place.y, place.height, true]);
  }
  await page.clock.runFor(4000);
  await expect(arrival.locator("figure")).toHaveCount(2);
});

test("sizes are right in the first frame after a change", async ({ arrival }) => {
  const [first, later] = await arrival.evaluate(async ({ shadowRoot }) => {
    const height = () => shadowRoot.querySelector("[data-view=K] .plot").offsetHeight;
    const painted = () =>
      new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    [...shadowRoot.querySelectorAll("button")]
      .find((own) => own.textContent.startsWith("Paper"))
      .click();
    await painted();
    const soon = height();
    for (let frames = 0; frames < 4; frames++) await painted();
    return [soon, height()];
  });
  expect(first).toBe(later);
});

test("a key's scan is seen in a few stops, which leave the grid and the axes alone", async ({
  page,
  arrival,
}) => {
  await stopClock(page);
  await box(arrival, "Prepend to A").press("s");
  await ready(arrival);
  await arrival.evaluate((element) => {
    Object.assign(window, { stops: [], touched: [] });
    element.addEventListener("playback", ({ detail }) => stops.push(detail.position));
    const watcher = new MutationObserver((changes) => touched.push(...changes));
    const still = ".panels :is(.grid, .index, .symbol), [data-view=change] .score";
    for (const part of element.shadowRoot.querySelectorAll(still))
      watcher.observe(part, { attributes: true, childList: true, subtree: true });
  });
  await page.clock.runFor(2000);
  const [stops, touched] = await page.evaluate(() => [stops, touched.length]);
  expect([stops.length >= 3, stops.length <= 5, touched]).toEqual([true, true, 0]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  for (const structure of ["K", "KJ"]) {
    test(`what the sentence names in ${structure} is in sight`, async ({ arrival }) => {
      await choose(arrival, structure);
      for (const isDetailed of [false, true]) {
        if (isDetailed) await button(arrival, /^Paper/).click();
        await seek(arrival, 0);
        for (let sentence = ""; !sentence.includes("Done"); ) {
          await button(arrival, "Step forward").click();
          sentence = await arrival.locator(".sentence").textContent();
          const isOfC = isDetailed && /(is a|has no) step index/.test(sentence);
          const view = isOfC ? "change" : /enters J|J′□ gains/.test(sentence) ? "J" : "K";
          const named = await plot(arrival, view).locator("path.border").boundingBox();
          const dock = await arrival.locator(".dock").boundingBox();
          expect([named.y >= 0, named.y + named.height <= dock.y], sentence).toEqual([true, true]);
        }
      }
    });
  }

  test("any picture can be chosen, and the letter buttons say where they add", async ({
    arrival,
  }) => {
    await arrival.getByLabel("Picture").selectOption("Alignment graph");
    await expect(plot(arrival, "graph")).toBeInViewport({ ratio: 1 });
    await expect(arrival.locator(".keys")).toContainText("Add at the end of A");
    await box(arrival, "Prepend to A").tap();
    await expect(arrival.locator(".keys")).toContainText("Add at the start of A");
  });
});

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`a notice leaves the transport in sight at ${width}×${height}`, async ({
    page,
    arrival,
  }) => {
    await page.setViewportSize({ width, height });
    await openFiles(arrival, { "two.fa": ">x\nGATTACA\n>y\nGCATGCA\n" });
    await expect(arrival.locator(".notice")).toBeVisible();
    await expect(button(arrival, "Undo")).toBeInViewport({ ratio: 0.99 });
  });
}

test("the history opens with its current entry in sight", async ({ arrival }) => {
  await box(arrival, "Append to A").pressSequentially("ling out");
  await ready(arrival);
  await button(arrival, /^Paper/).click();
  await button(arrival, "More").click();
  await expect(arrival.locator(".chips [aria-current=true]")).toBeInViewport({ ratio: 0.9 });
});

test("with long strings, a tool stays beside the pictures as scans come and go", async ({
  page,
  arrival,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await setStrings(arrival, dna(1, 3000), dna(2, 3000));
  await button(arrival, "Uses").click();
  await expect(arrival.locator(".aside.beside")).toBeVisible();
  await box(arrival, "Append to A").press("G");
  await ready(arrival);
  await expect(arrival.locator(".aside.beside")).toBeVisible();
  await button(arrival, "Undo").click();
  await ready(arrival);
  await expect(arrival.locator(".aside.beside")).toBeVisible();
});
