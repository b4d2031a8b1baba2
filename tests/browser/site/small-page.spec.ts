// The small page, which uses the engine and nothing else.
import { pathToFileURL } from "node:url";
import { box, expect, test } from "../../support/browser.ts";
import { bruteStep } from "../../support/change.ts";
import * as oracle from "../../support/oracle.ts";

const B = "ccabaccaa";

/** The cells under the centres of some shapes, by row. */
const cells = (page, selector) =>
  page.locator(selector).evaluateAll((shapes) =>
    shapes
      .map((shape) => shape.getBBox())
      .map(({ x, y, width, height }) =>
        [y + height / 2, x + width / 2].map((pixel) => Math.ceil((pixel - 51) / 28) + 0),
      )
      .sort((p, q) => p[0] - q[0] || p[1] - q[1]),
  );

test("the small page draws each step as brute force has it", async ({ page }) => {
  const requests = [];
  page.on("request", (request) => requests.push(new URL(request.url()).pathname));
  await page.goto("/small.html");
  await expect(page.locator("#lcs")).toHaveText("4");
  expect(requests.filter((path) => path.endsWith(".js"))).toEqual(["/engine.js"]);

  let a = "abbcac";
  for (const [name, step, symbol] of [
    ["Append to A", "append-a", "a"],
    ["Prepend to A", "prepend-a", "c"],
    ["Prepend to A", "prepend-a", "<"],
  ]) {
    const { gain, byRows, newScores } = bruteStep("K", a, B, step, symbol);
    const where = (holds) =>
      newScores.flatMap((row, i) => row.flatMap((_, j) => (holds(i, j) ? [[i, j]] : [])));
    const before = oracle.pivots("K", a, B);
    await box(page, name).press(symbol);
    [a] = oracle.grown([a, B], step, symbol);

    await expect(page.locator("#a")).toHaveText(a);
    expect(await cells(page, "#graph line")).toEqual(where((i, j) => i && B[i - 1] === a[j - 1]));
    expect(await cells(page, ".pivot")).toEqual(oracle.pivots("K", a, B));
    expect(await cells(page, ".gain")).toEqual(where(gain));
    expect(await cells(page, ".step")).toEqual(
      where((i, j) => (byRows ? gain(i, j) > gain(i, j - 1) : gain(i, j) < gain(i - 1, j))),
    );
    const listed = (await page.locator("#scan").textContent()).match(/\d+, \d+/g);
    expect(listed.sort()).toEqual(before.map((cell) => cell.join(", ")));
    await page.getByRole("slider").fill("0");
    expect(await cells(page, ".pivot")).toEqual(before);
  }
  await box(page, "Prepend to A").press("Backspace");
  expect(await cells(page, ".pivot")).toEqual(oracle.pivots("K", a.slice(1), B));
});

test("from a file, where no module loads, it says why it is empty", async ({ page, errors }) => {
  await page.goto("/small.html");
  await expect(page.locator("#unstarted")).toHaveCount(0);
  await page.goto(pathToFileURL("dist/site/small.html").href);
  await expect(page.getByText("through a web server")).toBeVisible();
  expect(errors.splice(0).join()).toContain("engine.js");
});
