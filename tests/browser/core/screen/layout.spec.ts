// Layout: using the window, keeping still, and pictures too small for their detail.
import { dna } from "../../../../benches/inputs.mjs";
import {
  axes,
  box,
  button,
  expect,
  FIGURE_2,
  labels,
  plot,
  ready,
  SCRIPT,
  setStrings,
  stopClock,
  test,
} from "../../../support/browser.ts";
import { STRUCTURES } from "../../../support/oracle.ts";

const WORDS = ["internationalization", "institutionalisation"];
const cellOf = async (widget, view) => {
  const { x } = await axes(widget, view);
  return x.pixel(1) - x.pixel(0);
};

for (const [width, height] of [
  [1024, 768],
  [1280, 800],
  [1920, 1080],
]) {
  test(`20-symbol strings fill ${width} × ${height} in every structure`, async ({
    page,
    widget,
  }) => {
    await page.setViewportSize({ width, height });
    for (const [structure, { steps }] of Object.entries(STRUCTURES)) {
      await setStrings(widget, ...WORDS, structure);
      await widget.evaluate(
        (element, step) => element.step(step, "t").then(() => element.pickScore("C", 1, 9)),
        steps[0],
      );
      const size = () =>
        page.evaluate(() => [
          document.documentElement.scrollWidth,
          document.documentElement.scrollHeight,
        ]);
      await expect.poll(size).toEqual([width, height]);
      const { y, height: tall } = await button(widget, "Undo").boundingBox();
      expect(y + tall).toBeGreaterThan(0.97 * height);
      const first = await widget.locator("figure").first().boundingBox();
      const last = await widget.locator("figure").last().boundingBox();
      expect(last.x + last.width - first.x).toBeGreaterThan(0.85 * width);
      if (width === 1920) expect(tall).toBeGreaterThan(40);
    }
  });
}

test("a picture can take the whole widget, and the widget the whole screen", async ({
  page,
  host,
}) => {
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} details style="width: 940px"></all-scores>`,
  );
  await ready(widget);
  await button(widget, "More").click();
  const small = await cellOf(widget, "K");
  await button(widget, /^Enlarge: Density matrix K/).press("Enter");
  await expect(widget.locator("figure")).toHaveCount(1);
  expect(await cellOf(widget, "K")).toBeGreaterThan(1.4 * small);
  await plot(widget, "K").press("Escape");
  await expect(widget.locator("figure")).toHaveCount(4);
  await button(widget, "Full screen").click();
  await expect(button(widget, "Leave full screen")).toBeVisible();
  expect((await widget.locator(".widget").boundingBox()).height).toBe(page.viewportSize().height);
  await button(widget, "Leave full screen").click();
  await expect.poll(() => cellOf(widget, "K")).toBe(small);
});

for (const embedded of [false, true]) {
  test(`controls stay put as the strings grow, ${embedded ? "embedded" : "in the playground"}`, async ({
    page,
    host,
  }) => {
    if (embedded) await host(`${SCRIPT}<all-scores a="a" b="ab" steps="prepend-a:a"></all-scores>`);
    else await page.goto("/");
    const widget = page.locator("all-scores");
    await ready(widget);
    await button(widget, /^Paper/).click();
    await page.evaluate(() => document.fonts.ready);
    await stopClock(page);
    const places = () =>
      Promise.all(
        [
          box(widget, "Append to A"),
          box(widget, "Prepend to B"),
          ...[/^Paper/, "Scores", "Step forward", "Undo"].map((name) => button(widget, name)),
        ].map((control) => control.boundingBox()),
      );
    const before = await places();
    for (const [name, keys] of [
      ["Append to A", "abcabcabcabcabcabcabcabcabc"],
      ["Append to B", "cab"],
    ]) {
      await box(widget, name).pressSequentially(keys);
      await ready(widget);
      expect(await places()).toEqual(before);
    }
    await setStrings(widget, dna(1, 12_000), dna(2, 12_000));
    expect(await places()).toEqual(before);
  });
}

test("a column of any width keeps the numbers when a letter is typed", async ({ host }) => {
  for (const width of [420, 580, 600, 680, 760]) {
    const widget = await host(
      `${SCRIPT}<all-scores ${FIGURE_2} style="width: ${width}px"></all-scores>`,
    );
    await box(widget, "Append to A").pressSequentially("abc");
    await ready(widget);
    expect((await labels(widget, "K", "score")).length, `${width} px`).toBeGreaterThan(40);
  }
});

test("where digits do not fit, scores show as shading", async ({ widget }) => {
  await setStrings(widget, dna(1, 60), dna(2, 60));
  expect(await labels(widget, "K", "score")).toEqual([]);
  const shadesAt = async (i, j) => {
    const { x, y } = await axes(widget, "K");
    return widget
      .locator("[data-view=K] .shade")
      .evaluateAll(
        (all, point) => all.filter((path) => path.isPointInFill(new DOMPoint(...point))).length,
        [x.pixel(j), y.pixel(i)],
      );
  };
  const shades = [await shadesAt(40, 20), await shadesAt(20, 40), await shadesAt(0, 60)];
  expect([shades[0], shades[0] < shades[1], shades[1] < shades[2]]).toEqual([0, true, true]);
  await button(widget, "Scores").click();
  await expect(widget.locator(".shade")).toHaveCount(0);
});

test("where diagonals do not fit, a dot plot shows a rotated piece @tools", async ({ widget }) => {
  const a = dna(1, 16_000);
  await setStrings(widget, a, a.slice(2000) + a.slice(0, 2000));
  const { x, y } = await axes(widget, "graph");
  const dots = (await widget.locator("[data-view=graph] .run").getAttribute("d"))
    .split("M")
    .slice(1);
  const offsets = dots
    .map((dot) => dot.split(" ").map(Number))
    .map(([left, top]) => y.index(top) - x.index(left));
  const near = (offset) => offsets.filter((other) => Math.abs(other - offset) < 400).length;
  expect(near(14_000)).toBeGreaterThan(15);
  expect(near(14_000) + near(-2000)).toBeGreaterThan(0.75 * offsets.length);
  const figure = await widget.evaluate(async (element) =>
    (await element.exportFigure("svg")).text(),
  );
  for (const role of ["run", "shade", "pivot-dot"]) expect(figure).toContain(`class="${role}"`);
});

test("the cost's labels fit in a host's wider font", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} style="--all-scores-font: 'DejaVu Serif'"></all-scores>`,
  );
  for (const length of [9, 3000]) {
    await setStrings(widget, dna(1, length), dna(2, length));
    await widget.evaluate((element) => element.step("append-a", "A"));
    const label = await widget.locator(".cost text").first().boundingBox();
    expect(label.x).toBeGreaterThanOrEqual((await widget.locator(".cost").boundingBox()).x);
  }
});
