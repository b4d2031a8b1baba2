// paper.html as a lecture and as a gallery.
import { readFileSync } from "node:fs";
import { allReady, circles, expect, ready, state, test } from "../../support/browser.ts";
import { bruteStep } from "../../support/change.ts";
import { range } from "../../support/claims.ts";
import * as oracle from "../../support/oracle.ts";

for (const [width, height] of [
  [1366, 650],
  [1920, 1080],
])
  test(`at ${width}×${height}, Page Down alone goes through each section and each stop`, async ({
    page,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await page.goto("/paper.html");
    await allReady(page);
    for (const section of await page.locator("section").all()) {
      const widget = section.locator("all-scores");
      await page.keyboard.press("PageDown");
      await expect.poll(async () => Math.abs((await section.boundingBox()).y)).toBeLessThan(1);
      expect((await section.boundingBox()).height).toBeCloseTo(height, 0);
      const isCut = (parts) => parts.some((part) => part.scrollHeight > part.clientHeight + 1);
      expect(await section.locator("all-scores, pre").evaluateAll(isCut)).toBe(false);
      const hasStop = (element) =>
        element.hasAttribute("clicker") && element.position < element.eventCount;
      while (await widget.evaluate(hasStop)) {
        await page.keyboard.press("PageDown");
        await ready(widget);
      }
    }
    await expect(page.getByRole("table")).toBeInViewport({ ratio: 1 });
  });

test("it needs only the core script, and states every result in the paper's order", async ({
  page,
}) => {
  await page.goto("/paper.html");
  await allReady(page);
  expect(
    await page.evaluate(() => [...document.scripts].map(({ src }) => src.split("/").pop())),
  ).toEqual(["all-scores-core.js"]);
  await expect(page.getByRole("alert")).toHaveCount(0);
  const results = readFileSync("www/core/words/results.ts", "utf8").match(
    /(?<=^ {2}")\w+ \d\.\d/gm,
  );
  const stated = await page
    .locator("blockquote > p:first-child > b")
    .filter({ hasNotText: "mirrored" })
    .allTextContents();
  const numbers = stated.map((name) => name.split(" ")[1]);
  expect(stated.toSorted()).toEqual(results.map((name) => `${name}.`).sort());
  // The paper's Lemma 3.6 comes between the scan and its theorem.
  expect(numbers.filter((number) => number !== "3.6.")).toEqual(
    numbers.filter((number) => number !== "3.6.").sort(),
  );
  expect(await page.locator("main").innerText()).not.toContain("$");
});

test("the markup under each figure makes that figure, with the pivots of brute force", async ({
  page,
  host,
}) => {
  test.slow();
  await page.goto("/paper.html");
  const markups = await page.locator("figure > pre").allTextContents();
  expect(markups).toHaveLength(await page.locator("all-scores").count());
  for (const markup of markups) {
    const widget = await host(`<script src="/all-scores-core.js"></script>${markup}`);
    await widget.evaluate((element) => element.ready.then(() => element.seek(element.eventCount)));
    await expect(widget.getByRole("alert")).toHaveCount(0);
    const { a, b } = await state(widget);
    // A picked gain, or the new table beside it, keeps a matrix as it was.
    if (/pick="C|new-scores|hide="[^"]*pivots/.test(markup)) continue;
    for (const matrix of ["K", "J"])
      if (await widget.locator(`[data-view=${matrix}]`).count())
        expect(await circles(widget, matrix), markup).toEqual(oracle.pivots(matrix, a, b));
  }
});

test("what the prose says of Figure 4's rows is true", () => {
  const { before, gain } = bruteStep("J", "bbcbbaa", "aacabba", "prepend-a", "a");
  const columnOf = (row) => before.find((pivot) => pivot.row === row)?.column;
  // The next match below rows 4 to 6 is row 7.
  const least = (row) => Math.min(...range(row + 1, 7).map(columnOf));
  expect([columnOf(6), least(6), columnOf(5), least(5), columnOf(4)]).toEqual([
    1,
    6,
    2,
    1,
    undefined,
  ]);
  const cells = range(1, 7).flatMap((i) =>
    range(0, 7).filter((j) => gain(i, j) + gain(i - 1, j - 1) - gain(i - 1, j) - gain(i, j - 1)),
  );
  expect(cells.length).toBeLessThanOrEqual(2 * before.length + 1);
});

test("the prose's recurrences for K, and its sum of a row of the density, are true", () => {
  const [a, b] = ["bbcac", "ccabaccaa"].map((text) => [...text]);
  const [n, K] = [b.length, oracle.scores("K", a, b)];
  for (const symbol of "abcx") {
    const matches = range(1, n).filter((k) => b[k - 1] === symbol);
    const best = (i, j, k, extended) => (k ? Math.max(K[i][j], extended(k) + 1) : K[i][j]);
    const table = (cell) => K.map((row, i) => row.map((_, j) => cell(i, j)));
    expect(oracle.scores("K", [symbol, ...a], b)).toEqual(
      table((i, j) =>
        best(
          i,
          j,
          matches.find((k) => k > i),
          (k) => K[k][j],
        ),
      ),
    );
    expect(oracle.scores("K", [...a, symbol], b)).toEqual(
      table((i, j) =>
        best(
          i,
          j,
          matches.findLast((k) => k <= j),
          (k) => K[i][k - 1],
        ),
      ),
    );
  }
  const rows = oracle.pivots("K", a.join(""), b.join("")).map(([row]) => row);
  for (const i of range(1, n)) expect(K[i][n] - K[i - 1][n] + 1).toBe(Number(rows.includes(i)));
});

test("on a phone nothing is wider than the page, and the site's pages link to it", async ({
  page,
}) => {
  for (const from of ["/", "/lesson.html"]) {
    await page.goto(from);
    await page.getByRole("link", { name: /^the paper$/i }).click();
    await expect(page).toHaveURL(/paper\.html$/);
  }
  await page.setViewportSize({ width: 390, height: 844 });
  await allReady(page);
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
