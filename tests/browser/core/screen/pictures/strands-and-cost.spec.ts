// The pictures come first: their room, their strands, their one thing to look at, and the cost.
import { relatedPair } from "../../../../../benches/inputs.mjs";
import {
  axes,
  boxed,
  boxesIn,
  button,
  circles,
  expect,
  exported,
  FIGURE_2,
  labels,
  plot,
  ready,
  SCRIPT,
  seek,
  setStrings,
  state,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

const forward = (widget) => button(widget, "Step forward").click();
const isDone = (widget) => widget.evaluate(({ position, eventCount }) => position === eventCount);

for (const [width, height, least] of [
  [1366, 650, 30],
  [1280, 800, 37],
  [844, 390, 18],
]) {
  test(`at ${width}×${height}, cells have ${least} px with the sentence and Play in sight`, async ({
    page,
    arrival,
  }) => {
    await page.setViewportSize({ width, height });
    await ready(arrival);
    await forward(arrival);
    const { y } = await axes(arrival, "K");
    expect(y.pixel(1) - y.pixel(0)).toBeGreaterThanOrEqual(least);
    for (const part of [plot(arrival, "K"), arrival.locator(".sentence"), button(arrival, "Play")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
    const [matrix, words] = await Promise.all(
      [plot(arrival, "K"), arrival.locator(".sentence")].map((part) => part.boundingBox()),
    );
    expect(words.y - matrix.y - matrix.height).toBeGreaterThanOrEqual(0);
    expect(words.y - matrix.y - matrix.height).toBeLessThan(60);
  });
}

test("each opening strand bends, and its lanes give its pivot", async ({ arrival }) => {
  const pivots = oracle.pivots("K", "vents", "seventeen");
  expect(pivots.filter(([row, column]) => row === column)).toEqual([]);
  await expect(arrival.locator(".reading")).toContainText("Strands turn at each match");
  const { y } = await axes(arrival, "K");
  const exits = await labels(arrival, "graph", "moved-text");
  expect(exits.map((exit) => [+exit.label, y.index(exit.y - 5)]).sort()).toEqual(
    pivots.map(([, column]) => [column, column]).sort(),
  );
  const lanes = (await labels(arrival, "graph", "index")).slice(-9);
  expect(lanes).toEqual((await labels(arrival, "K", "index")).slice(-9));
  // Two pivots' strands cross if one lies within the other, and the lower then has a gap.
  const crossings = pivots.flatMap(([i, j]) => pivots.filter(([k, l]) => i < k && l < j));
  expect(await boxesIn(arrival, "[data-view=graph] .strand-k")).toBe(
    pivots.length + crossings.length,
  );
});

test("the pivot in hand has one colour everywhere, and the one that it meets another", async ({
  arrival,
}) => {
  while (!/swap/.test(await arrival.locator(".sentence").textContent())) await forward(arrival);
  const coloursOf = (parts) =>
    Promise.all(
      Object.entries(parts).map(([selector, property]) =>
        arrival.locator(selector).evaluate((own, name) => getComputedStyle(own)[name], property),
      ),
    ).then((all) => [...new Set(all)]);
  const [held, met] = await Promise.all(
    [
      ["held", "carried"],
      ["met", "met"],
    ].map(([name, role]) =>
      coloursOf({
        [`.strand-${name}`]: "stroke",
        [`[data-view=K] .${role}`]: "fill",
        [`.scan .${role}`]: "fill",
        [`.sentence .is-${name}`]: "color",
      }),
    ),
  );
  expect([held.length, met.length, held[0] === met[0]]).toEqual([1, 1, false]);
  expect(await circles(arrival, "K", "carried")).toEqual([[5, 8]]);
  await expect(arrival.locator(".scan .on-pivot")).toHaveText(["(5, 9)", "(7, 8)"]);
});

for (const [structure, { steps, matrices }] of Object.entries(oracle.STRUCTURES)) {
  test(`in ${structure}, C lights up as the scan goes, and no dot or ring covers a digit`, async ({
    arrival,
  }) => {
    const stages = [];
    for (const step of steps) {
      await setStrings(arrival, "bbcac", "ccabacca", structure);
      await arrival.evaluate(
        (element, end) => element.step(end, "a").then(() => element.seek(0)),
        step,
      );
      const ones = async () =>
        (await labels(arrival, "change", "score")).map(({ x, y }) => `${x} ${y}`);
      const seen = [await ones()];
      while (!(await isDone(arrival))) {
        await forward(arrival);
        seen.push(await ones());
        expect(await coveredDigits(arrival), step).toEqual([]);
      }
      expect(seen[0]).toEqual([]);
      seen.slice(1).forEach((now, k) => {
        expect(now).toEqual(expect.arrayContaining(seen[k]));
      });
      stages.push(new Set(seen.map(({ length }) => length)).size);
      for (const matrix of matrices)
        await expect(
          arrival.locator(`[data-view=${matrix}] :is(.score, .faint)`).getByText("−"),
        ).toHaveCount(0);
    }
    expect(Math.max(...stages)).toBeGreaterThan(2);
    await button(arrival, /^Paper/).click();
    for (let position = 0; position < 20; position += 3) {
      await seek(arrival, position);
      expect(await coveredDigits(arrival)).toEqual([]);
    }
  });
}

/** The digits of a matrix that a disc or a ring runs through. A digit's ink is taken as a box. */
const coveredDigits = (widget) =>
  widget.locator("figure:not([data-view=graph]) .plot").evaluateAll((plots) =>
    plots.flatMap((plot) => {
      const circles = [...plot.querySelectorAll("circle")].map((circle) => ({
        ...Object.fromEntries(["cx", "cy", "r"].map((name) => [name, circle[name].baseVal.value])),
        isRing: getComputedStyle(circle).fill === "none",
      }));
      return [...plot.querySelectorAll(":is(.score, .receded) text")].flatMap((text) => {
        const size = +text.parentElement.getAttribute("font-size");
        const [xs, ys] = ["x", "y"].map((name) => text.getAttribute(name).split(" ").map(Number));
        return xs.flatMap((x, k) =>
          circles.flatMap(({ cx, cy, r, isRing }) => {
            const [dx, dy] = [Math.abs(x - cx), Math.abs(ys[k] - 0.32 * size - cy)];
            const [w, h] = [0.22 * size, 0.32 * size];
            const isApart = Math.hypot(Math.max(0, dx - w), Math.max(0, dy - h)) >= r;
            return isApart || (isRing && Math.hypot(dx + w, dy + h) <= r) ? [] : `${cx} ${cy}`;
          }),
        );
      });
    }),
  );

test("a widget that cannot play its scan shows all of C", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} views="change" controls="none" details="false"></all-scores>`,
  );
  await ready(widget);
  const [old, now] = ["bbcac", "abbcac"].map((a) => oracle.scores("K", a, "ccabaccaa"));
  const gains = now.flatMap((row, i) =>
    row.flatMap((score, j) => (score > old[i][j] ? [[i, j]] : [])),
  );
  expect(await boxed(widget, "change", "ones")).toEqual(gains);
});

test("the cost is counted for each structure, from nine symbols to genomes", async ({
  arrival,
}) => {
  for (const [structure, step, counts] of [
    ["K", "prepend-a", (_, n, lcs) => [n - lcs, n, (n * (n + 1)) / 2]],
    ["J", "prepend-a", (m, n, lcs) => [lcs, n, n * (m + 1)]],
    ["J", "append-b", (m, n, lcs) => [lcs, m, (n + 1) * m]],
    ["KJ", "append-a", (_, n, lcs) => [n - lcs, n, (n * (n + 1)) / 2]],
    ["L", "prepend-b", (m) => [m, m, (m * (m + 1)) / 2]],
  ]) {
    await setStrings(arrival, "vents", "seventeen", structure);
    await arrival.evaluate(
      (element, end) => element.step(end, "e").then(() => element.seek(99)),
      step,
    );
    const [pivots, strands, scores] = counts(5, 9, oracle.lcs("vents", "seventeen"));
    await expect(arrival.locator(".cost")).toHaveAccessibleName(
      new RegExp(`: ${pivots} pivots;.*: ${strands};.*: ${scores}$`),
    );
    expect(await boxesIn(arrival, ".cost .pivot")).toBe(pivots);
    expect(await boxesIn(arrival, ".cost .work-spared")).toBe(strands + scores);
  }
  await setStrings(arrival, ...relatedPair(), "K");
  const { b, lcs } = await state(arrival);
  await arrival.evaluate((element) => element.step("prepend-a", "A").then(() => element.seek(1e6)));
  const widths = await arrival
    .locator(".cost :is(.pivot, .work-spared)")
    .evaluateAll((bars) =>
      bars
        .map((bar) => bar.getAttribute("d").slice(1).split(" "))
        .map(([left, , right]) => right - left),
    );
  expect(widths[0] / widths[1]).toBeCloseTo((b.length - lcs) / b.length, 2);
  await expect(arrival.locator(".cost")).toContainText(/13\d million.*times the bar above/);
  await arrival.evaluate((element) => element.setAttribute("hide", "cost"));
  await expect(arrival.locator(".cost")).toHaveCount(0);
});

test("the examples are grouped, and none is greeted with a complaint @tools", async ({
  arrival,
}) => {
  await button(arrival, "Examples").click();
  await expect(arrival.locator(".examples [role=group]")).toHaveCount(3);
  const count = await arrival.locator(".examples button").count();
  for (let k = 0; k < count; k++) {
    await arrival.locator(".examples button").nth(k).click();
    await ready(arrival);
    await expect(arrival.locator(".sentence")).toContainText(
      /Press Play|Done|A scan of the|J′□ = J□ \+ C□/,
    );
    await button(arrival, "Examples").click();
  }
  await setStrings(arrival, "GATTACA", "GCATGCA");
  await expect(arrival.locator(".sentence")).toHaveText(/^\s*Every score is up to date/);
});

test("exports of the aligned strings and of the scan end where their content does @tools", async ({
  arrival,
}) => {
  for (const view of ["lcs", "scan"]) {
    const share = await arrival.evaluate(
      (_, svg) => {
        const holder = Object.assign(document.createElement("div"), { innerHTML: svg });
        const sheet = document.body.appendChild(holder).firstElementChild;
        const { width, height } = sheet.querySelector("g").getBBox();
        holder.remove();
        return (width * height) / (sheet.getAttribute("width") * sheet.getAttribute("height"));
      },
      await exported(arrival, "svg", view),
    );
    expect(share, view).toBeGreaterThan(0.5);
  }
});
