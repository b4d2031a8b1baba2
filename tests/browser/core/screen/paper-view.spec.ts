// The paper's view: its pictures against brute force, its words, and its use in a lecture.
import { readFileSync } from "node:fs";
import {
  axes,
  BOXES,
  box,
  boxed,
  button,
  circles,
  clickCell,
  drawn,
  eventCount,
  expect,
  exported,
  FIGURE_2,
  labels,
  plot,
  ready,
  SCRIPT,
  seek,
  setStrings,
  test,
} from "../../../support/browser.ts";

const STEPS = JSON.parse(readFileSync("tests/data/steps.json", "utf8"));
const position = (widget) => widget.evaluate((element) => element.position);
const viewsOf = (widget) =>
  widget.locator("figure").evaluateAll((all) => all.map(({ dataset }) => dataset.view));
const number = (label) => Number(label.replace("−", "-").replace("∞", "Infinity"));

/** The numbers written in a panel's cells, as [row, column, value]. */
async function cellsOf(widget, view) {
  const { x, y } = await axes(widget, view);
  const roles = ["score", "faint", "negative", "on-pivot", "carried-text"];
  const all = await Promise.all(roles.map((role) => labels(widget, view, role, ".picture > svg")));
  return all
    .flat()
    .map((own) => [y.index(own.y), x.index(own.x), number(own.label)])
    .sort((p, q) => p[0] - q[0] || p[1] - q[1]);
}

async function openExample(widget, name) {
  await button(widget, "Examples").click();
  await button(widget, new RegExp(`${name}$`)).click();
  await ready(widget);
}

test("the first screen opens on the finished step, which Play replays", async ({ page }) => {
  await page.goto("/");
  const widget = page.locator("all-scores");
  await expect(widget.locator(".lcs b")).toHaveText("event");
  await expect(widget.locator(".sentence")).toContainText("the LCS is now 5. Press Play");
  await expect(widget.locator("figcaption")).toContainText([
    /Alignment graph/,
    /pivots/,
    /step indices/,
  ]);
  expect((await boxed(widget, "change", "step")).length).toBeGreaterThan(0);
  await button(widget, "Play").click();
  expect(await position(widget)).toBeLessThan(await eventCount(widget));
});

for (const step of STEPS)
  test(`${step.name}, stop by stop`, async ({ page, paper }) => {
    await page.setViewportSize({ width: 1366, height: 650 });
    await setStrings(paper, step.a, step.b, step.matrix);
    await box(paper, BOXES[step.op]).press(step.symbol);
    await seek(paper, 0);
    expect(await viewsOf(paper)).toEqual(["graph", step.matrix, "change", "change-density"]);
    const { x } = await axes(paper, step.matrix);
    expect(x.pixel(2) - x.pixel(1)).toBeGreaterThanOrEqual(26);
    expect([await cellsOf(paper, "change"), await cellsOf(paper, "change-density")]).toEqual([
      [],
      [],
    ]);
    const shift = Number(step.matrix === "J" && step.op === "prepend-a");
    while (!/′□ = /.test(await paper.locator(".sentence").textContent())) {
      expect(await circles(paper, step.matrix)).toEqual(step.pivotsBefore);
      for (const [i, j, value] of await cellsOf(paper, "change"))
        expect(value).toBe(step.c[i][j + shift]);
      await button(paper, "Step forward").click();
    }
    // The sum is in the paper's numbering, where a prepended column of J is column 0.
    expect(await circles(paper, step.matrix)).toEqual(
      step.pivotsAfter.map(([i, j]) => [i, j - shift]),
    );
    expect(await boxed(paper, "change", "step")).toEqual(step.stepIndices);
    expect(await cellsOf(paper, "change-density")).toEqual(step.densityChange);
    await button(paper, "Scores").click();
    expect(await viewsOf(paper)).toEqual([step.matrix, "new-scores", "change", "change-density"]);
    for (const [view, table] of [
      [step.matrix, step.before],
      ["new-scores", step.after],
      ["change", step.c],
    ])
      expect(
        (await cellsOf(paper, view)).map(([, , value]) => value),
        view,
      ).toEqual(table.flat());
  });

test("Figure 3 has its blocks, NextMatch, the tested submatrix and both passes @tools", async ({
  arrival,
}) => {
  await openExample(arrival, "Figure 3");
  await seek(arrival, 12);
  await expect(arrival.locator(".sentence")).toContainText("So (1, 5) is a step index");
  await expect(arrival.locator(".code [aria-current]")).toContainText([
    "(2, 5), jmax = 4",
    "+1 at (2, 4)",
    "−1 at (2, 5), jmax = 5",
    "(1, 5)",
  ]);
  const { x } = await axes(arrival, "K");
  const margin = (
    await Promise.all(["faint", "match-text"].map((role) => labels(arrival, "K", role)))
  )
    .flat()
    .filter((own) => own.x > x.pixel(9.5));
  expect(
    margin
      .sort((p, q) => p.y - q.y)
      .map(({ label }) => label)
      .join(" "),
  ).toBe("Next Match 3 3 3 5 5 8 8 8 9 ∞");
  const tested = await boxed(arrival, "K", "tested");
  expect([tested[0], tested.at(-1)]).toEqual([
    [2, 1],
    [3, 5],
  ]);
  await expect(arrival.locator(".scan")).toContainText(/forward.*back/s);
  await button(arrival, "Corollary 3.5").click();
  await expect(arrival.locator(".statement")).toContainText(
    /Why\. .*The paper leaves out the conditions/,
  );
  const [statement, code] = await Promise.all(
    [".statement", ".code"].map((part) => arrival.locator(part).boundingBox()),
  );
  expect(statement.x + statement.width).toBeLessThanOrEqual(code.x);
});

test("zoomed in, PrevMatch is given only for the columns that are in the window", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 670, height: 900 });
  const widget = await host(
    `<style>body { margin: 0 }</style>${SCRIPT}
    <all-scores structure="KJ" a="internationalization" b="institutionalisation" steps="append-a:t"
      views="strings lcs graph density change sentence" details fill style="height: 420px"></all-scores>`,
  );
  await seek(widget, 9);
  await button(widget, "Zoom to scan").click();
  await expect(widget.locator('[data-view="K"]')).toContainText("PrevMatch");
  const [indices, faint, current] = await Promise.all(
    ["index", "faint", "match-text"].map((role) => labels(widget, "K", role, ".picture >")),
  );
  const columns = indices.filter(({ y }) => y === indices[0].y);
  const title = faint.find(({ label }) => label === "PrevMatch");
  const values = [...faint, ...current].filter((own) => own !== title && own.y >= title.y);
  const places = (some) => some.map(({ x }) => x).sort((p, q) => p - q);
  expect(places(values)).toEqual(places(columns));
});

test("an append's citation states the mirror image, and closes with its scan @tools", async ({
  arrival,
}) => {
  await openExample(arrival, "Figure 1b");
  await button(arrival, "Step forward").click();
  await button(arrival, "Corollary 4.2, mirrored").click();
  await expect(arrival.locator(".statement")).toContainText("a column of C has its 0s first");
  await openExample(arrival, "Figure 3");
  await expect(arrival.locator(".statement")).toHaveCount(0);
  await expect(arrival.locator(".cost")).toHaveText(
    "Work: 6 pivots, each at most twice, against 9 rows and 45 scores",
  );
});

test("the counts say which symbol σ is, while there is a step", async ({ paper }) => {
  await expect(paper.locator(".counts")).toHaveText(/^σ = a\s+m 5→6/);
  await button(paper, "Undo").click();
  await expect(paper.locator(".counts")).toHaveText(/^m 5/);
});

test("a new score is primed, and numbered as its axes are @tools", async ({ arrival }) => {
  await openExample(arrival, "Figure 2");
  await clickCell(arrival, "new-scores", 1, 5);
  await expect(arrival.locator(".reading")).toContainText("K′[1, 5] = LCS(B[1..5], A′) = 3");
  await openExample(arrival, "Figure 4");
  await clickCell(arrival, "change", 2, 5);
  await expect(arrival.locator(".lcs")).toContainText("LCS for J′[2, 5]");
});

test("each figure's example opens in the paper's view @tools", async ({ arrival }) => {
  await openExample(arrival, "Figure 1a");
  await expect(button(arrival, /^Paper/)).toHaveAttribute("aria-pressed", "true");
  await expect(arrival.locator(".reading")).toContainText("Before the step, K[2, 4]");
  await expect(drawn(arrival, "graph", "picked")).toHaveCount(1);
  await openExample(arrival, "Figure 4");
  expect(await position(arrival)).toBe(0);
  await seek(arrival, 27);
  await expect(arrival.locator(".sentence")).toContainText("J′ has the columns −1 to m = 7");
  expect((await cellsOf(arrival, "new-scores"))[0]).toEqual([0, -1, 0]);
  await openExample(arrival, "Figure 2");
  expect(await position(arrival)).toBe(0);
  await seek(arrival, 99);
  expect(await cellsOf(arrival, "change")).toHaveLength(100);
});

test("a picked cell of a density shows its terms, and a picked gain the old pivots", async ({
  paper,
}) => {
  await clickCell(paper, "K", 2, 5);
  await expect(paper.locator(".reading")).toContainText("K[1, 5] and K[2, 4] must meet");
  await paper.evaluate((element) => element.setAttribute("views", "density change"));
  await expect(paper.locator(".reading")).toContainText(
    "K□[2, 5] = +1. It is (K[2, 5] + K[1, 4]) − (K[1, 5] + K[2, 4]) = (2 + 2) − (2 + 1).",
  );
  await seek(paper, 99);
  await clickCell(paper, "change", 1, 5);
  expect(await circles(paper, "K")).toEqual(STEPS[2].pivotsBefore);
});

test("an append to B in K says why it has no step, and offers K + J", async ({ paper }) => {
  await box(paper, "Append to B").press("a");
  await expect(paper.locator(".sentence")).toContainText("only J could find its new pivot");
  await button(paper, "Watch it in K + J").click();
  expect(await eventCount(paper)).toBeGreaterThan(0);
});

test("a tool takes the place of C's density before that of C @tools", async ({ page, paper }) => {
  await page.setViewportSize({ width: 1100, height: 650 });
  await button(paper, "Uses").click();
  await expect(paper.locator(".aside.beside")).toBeVisible();
  await expect.poll(() => viewsOf(paper)).toEqual(["graph", "K", "change"]);
});

test("the finer controls are one click away @tools", async ({ paper }) => {
  const finer = [
    paper.getByLabel("Speed"),
    paper.getByRole("combobox", { name: "By" }),
    paper.locator(".chips"),
    button(paper, "Copy the LCS"),
    button(paper, "Next block"),
  ];
  for (const control of finer) await expect(control).toHaveCount(0);
  await button(paper, "More").click();
  for (const control of finer) await expect(control).toBeVisible();
});

test("a clicker steps the playground, and an embed only while it has the focus", async ({
  page,
  paper,
  host,
}) => {
  await page.evaluate(() => document.activeElement.blur());
  const positions = [];
  for (const key of ["PageDown", "ArrowRight", "PageUp", "ArrowLeft"]) {
    await page.keyboard.press(key);
    positions.push(await position(paper));
  }
  expect(positions).toEqual([5, 8, 5, 0]);
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} details></all-scores><script>window.heard = 0; onkeydown = () => heard++</script>`,
  );
  const afterPageDown = async () => {
    await page.keyboard.press("PageDown");
    return [await position(widget), await page.evaluate(() => heard)];
  };
  await ready(widget);
  expect(await afterPageDown()).toEqual([0, 1]);
  await button(widget, "Play").focus();
  expect(await afterPageDown()).toEqual([5, 1]);
  await seek(widget, 99);
  expect(await afterPageDown()).toEqual([await eventCount(widget), 2]);
});

test("an embed that names its views gains a picture only by asking, and the new ones export @tools", async ({
  host,
}) => {
  let widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} views="graph density change"></all-scores>`,
  );
  await ready(widget);
  expect(await viewsOf(widget)).toEqual(["graph", "K", "change"]);
  widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} views="density change-density"></all-scores>`,
  );
  await expect(plot(widget, "change-density")).toBeVisible();
  expect(await exported(widget, "svg", "all")).toMatch(
    /Next.*Match.*C<\/tspan><tspan dy="-[^>]*>□/s,
  );
  await seek(widget, await eventCount(widget));
  expect(await exported(widget, "tikz", "change-density")).toContain("{$-$1}");
});
