import {
  boxed,
  button,
  circles,
  clickCell,
  expect,
  labels,
  SCRIPT,
  seek,
  setStrings,
  strandsOf,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

test("a picked score shows its path, substrings, rectangle and sum", async ({ page, widget }) => {
  await seek(widget, 99);
  await clickCell(widget, "K", 1, 7);
  await expect(widget.locator(".reading")).toHaveText(
    "K′[1, 7] = LCS(B[1..7], A′) = 4. B[1..7] has 6 symbols and the shaded rectangle holds 2 pivots: 6 − 2 = 4.",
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
  await expect(widget.locator(".reading")).toContainText("K′[2, 7]");
  await button(widget, "Scores").click();
  expect(await labels(widget, "K", "score")).toEqual([]);
});

test("a pivot lights its seaweed, and a seaweed picks its pivot", async ({ widget }) => {
  await setStrings(widget, "bbcac", "ccabaccaa", "KJ");
  await button(widget, "Strands").click();
  const strands = async (role) => (await strandsOf(widget, role)).length;
  expect([
    await strands("strand-k"),
    await strands("strand-j"),
    await strands("strand-skipped"),
  ]).toEqual([6, 3, 5]);
  await clickCell(widget, "K", 2, 5);
  expect(await strands("strand-picked")).toBe(1);
  for (const matrix of ["K", "J"]) {
    for (const [row, column] of oracle.pivots(matrix, "bbcac", "ccabaccaa")) {
      // Each strand is clicked where it ends.
      await clickCell(widget, "graph", ...(matrix === "K" ? [column, 5.45] : [9.45, column]));
      await expect(widget.locator(".reading")).toContainText(`${matrix}[${row}, ${column}]`);
    }
  }
});

test("an answer says so when its rectangle runs past the window", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores a="internationalization" b="institutionalisation" pick="K 4 16"></all-scores>`,
  );
  await expect(widget.locator(".reading")).toContainText("the shaded rectangle holds 2 pivots");
  for (let count = 0; count < 3; count++) await widget.locator("[data-view=K] .plot").press("+");
  await expect(widget.locator(".reading")).toContainText("partly out of sight, holds 2 pivots");
});

test("with square, a cell of C's density still answers for its own number", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores a="bbcac" b="ccabaccaa" steps="prepend-a:a" event="end" details square></all-scores>`,
  );
  await clickCell(widget, "change-density", 3, 4);
  await expect(widget.locator(".reading")).toContainText("[3, 4] = −1.");
});
