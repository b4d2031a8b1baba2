import {
  axes,
  box,
  boxed,
  button,
  circles,
  clickCell,
  drawn,
  expect,
  exported,
  plot,
  ready,
  SCRIPT,
  saved,
  seek,
  state,
  strandsOf,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

const hoverCell = (widget, view, i, j) => clickCell(widget, view, i, j, "hover");

test("a gain shows both paths, the rows tested and the pivot that decides @tools", async ({
  widget,
}) => {
  await clickCell(widget, "change", 0, 5);
  await expect(widget.locator(".reading")).toContainText(
    /C\[0, 5\] = 1.*2 → 3.*rows 1 to 3.*red row 3 counts/,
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
  expect(await exported(widget, "svg", "all")).toContain('class="old-path"');
  expect((await saved(widget)).pick).toEqual({ matrix: "K", i: 0, j: 5, gain: true });

  for (let count = 0; count < 5; count++) await plot(widget, "change").press("ArrowDown");
  for (let count = 0; count < 4; count++) await plot(widget, "change").press("ArrowRight");
  await expect(widget.locator(".reading")).toContainText(/C\[5, 9\] = 0.*row 7 blocks it/);
  expect((await boxed(widget, "K", "blocked"))[0]).toEqual([7, 0]);
});

test("a gain can be picked in every kind of step, and comes back from a snippet @tools", async ({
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

  await button(widget, "Strands").click();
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
      const all = await strands(".strand-k, .strand-skipped, .strand-held, .strand-met");
      // The strands that meet are drawn again on top, so each lane counts once.
      const atEdge = all.filter(
        (course) => Math.abs(course.at(edge ? -2 : 0) - x.pixel(edge + 0.5)) < 1,
      );
      counts.push(new Set(atEdge.map((course) => course.at(edge ? -1 : 1))).size);
    }
    expect(counts).toEqual(counts.toSorted((p, q) => p - q));
    expect([counts[0], new Set(counts).size > 4, counts.at(-1)]).toEqual([0, true, 9]);
    const ends = (await strandsOf(widget, "strand-k")).map((course) => [
      y.index(course[1]),
      y.index(course.at(-1)),
    ]);
    expect(ends.sort()).toEqual(oracle.pivots("K", (await state(widget)).a, "ccabaccaa"));
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a gain and an entry of P can be tapped", async ({ page, widget }) => {
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
    await widget
      .getByRole("combobox", { name: "Picture" })
      .selectOption("C = K′ − K and its step indices");
    await plot(widget, "change").evaluate((element) => element.scrollIntoView());
    await clickCell(widget, "change", 0, 5, "tap");
    await expect(widget.locator(".reading")).toContainText("2 → 3");
    await widget.locator(".scan").getByText("(2, 5)").tap();
    expect(await boxed(widget, "K", "picked")).toEqual([[2, 5]]);
  });
});
