// An exported figure is of what the screen shows, and is whole wherever it is put.
import {
  boxesIn,
  button,
  expect,
  exported,
  FIGURE_2,
  ready,
  SCRIPT,
  seek,
  setStrings,
  test,
} from "../../../support/browser.ts";

/** Puts exported SVGs on a page of their own. */
async function pasted(context, ...figures) {
  const page = await context.newPage();
  await page.setContent(figures.join(""));
  return page;
}

test("with Uses open, the figure has the best piece's path", async ({ context, arrival }) => {
  await setStrings(arrival, "cat", "c a t or cat or dog");
  await button(arrival, "Uses").click();
  await expect(arrival.locator(".piece b")).toContainText("B[9..12]");
  const page = await pasted(context, await exported(arrival, "svg", "graph"));
  const rowsSpanned = async (scope) => {
    const [path, frame] = await Promise.all(
      ["picked", "border"].map((role) =>
        scope.locator(`path.${role}`).evaluate((own) => own.getBBox().height),
      ),
    );
    return Math.round((19 * path) / frame);
  };
  expect([
    await rowsSpanned(page),
    await rowsSpanned(arrival.locator("[data-view=graph]")),
  ]).toEqual([3, 3]);
});

test("in mid-scan, a figure has as much of C and its density as the screen", async ({
  context,
  host,
}) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} details></all-scores>`);
  await ready(widget);
  const signs = (scope) =>
    scope
      .locator("text")
      .filter({ hasText: /^[+−]1$/ })
      .count();
  const counts = new Set();
  for (const position of [0, 20, 999]) {
    await seek(widget, position);
    const page = await pasted(context, await exported(widget, "svg", "change-density"));
    const onScreen = await signs(widget.locator("[data-view=change-density]"));
    expect(await signs(page)).toBe(onScreen);
    counts.add(onScreen);
    await page.setContent(await exported(widget, "svg", "change"));
    const hasOnes = async (scope) => (await boxesIn(scope, "path.ones")) > 0;
    expect(await hasOnes(page)).toBe(await hasOnes(widget.locator("[data-view=change]")));
  }
  expect(counts.size).toBe(3);
});

test("the work for a letter exports, and a block scan of nine pivots is whole", async ({
  arrival,
}) => {
  await setStrings(arrival, "x", "abcdefghi");
  await arrival.evaluate((element) => element.step("prepend-a", "i"));
  await seek(arrival, 99);
  expect(await exported(arrival, "svg", "cost")).toMatch(
    /9 pivots.*every strand: 9.*every score: 45/s,
  );
  const scan = await exported(arrival, "svg", "scan");
  expect([scan.includes("…"), scan.includes("(1, 1)"), scan.includes("(9, 9)")]).toEqual([
    false,
    true,
    true,
  ]);
});

for (const step of ['"prepend-a:a"', '"append-a:a"', '"prepend-a:a" density'])
  test(`no frame cuts a pivot as it is dropped by ${step}`, async ({ context, host }) => {
    const widget = await host(
      `${SCRIPT}<all-scores a="bbcac" b="ccabaccaa" steps=${step}></all-scores>`,
    );
    await ready(widget);
    while (!(await widget.locator("[data-view=K] .dropped").count()))
      await button(widget, "Step forward").click();
    const page = await pasted(context, await exported(widget, "svg", "density"));
    const room = await page.locator(".dropped circle").evaluate((circle) => {
      const { x, y, width, height } = circle.getBBox();
      const frame = document.querySelector("clipPath rect");
      const [left, top, wide, tall] = ["x", "y", "width", "height"].map((name) =>
        Number(frame.getAttribute(name)),
      );
      return Math.min(x - left, y - top, left + wide - x - width, top + tall - y - height);
    });
    expect(room).toBeGreaterThanOrEqual(2);
  });

test("two figures in one page look as each does alone", async ({ context, widget }) => {
  const [small, large] = [
    await exported(widget, "svg", "graph"),
    await exported(widget, "svg", "density"),
  ];
  const lookOf = async (...figures) => {
    const page = await pasted(
      context,
      ...figures.map((figure) => `<div style="position: fixed">${figure}</div>`),
    );
    return page.locator("svg").last().screenshot();
  };
  expect((await lookOf(small, large)).equals(await lookOf(large))).toBe(true);
});

test("a light widget keeps its colours under automatic dark mode", async ({ page, host }) => {
  const look = async () => {
    const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} theme="light"></all-scores>`);
    await ready(widget);
    return widget.locator("[data-view=K] .plot").screenshot();
  };
  await page.emulateMedia({ colorScheme: "dark" });
  const usual = await look();
  const browser = await page.context().newCDPSession(page);
  await browser.send("Emulation.setAutoDarkModeOverride", { enabled: true });
  expect((await look()).equals(usual)).toBe(true);
});
