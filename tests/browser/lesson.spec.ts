// Each "Try it" is done, and its stated answer is held against the widget and brute force.
import {
  boxed,
  button,
  circles,
  clickCell,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  state,
  test,
} from "../support/browser.ts";
import * as oracle from "../support/oracle.ts";

const [A, B] = ["bbcac", "ccabaccaa"];
const K = oracle.scores("K", A, B);
const PIVOTS = oracle.pivots("K", A, B);
const named = ([i, j]) => `(${i}, ${j})`;
const listed = (cells) => `${cells.slice(0, -1).map(named).join(", ")} and ${named(cells.at(-1))}`;
const without = (cells, others) => cells.filter((cell) => !others.map(String).includes(`${cell}`));
const textOf = async (widget, part) => (await widget.locator(part).textContent()).trim();

/** The first column in which each row gains, or −1. */
function stepIndices(a, b) {
  const old = oracle.scores("K", a, b);
  return oracle.scores("K", `a${a}`, b).map((row, i) => row.findIndex((x, j) => x > old[i][j]));
}

async function stepUntil(widget, pattern) {
  for (let count = 0; count < 40; count++) {
    await button(widget, "Step forward").click();
    const found = (await textOf(widget, ".sentence")).match(pattern);
    if (found) return found;
  }
  throw new Error(`No sentence matches ${pattern}.`);
}

async function pickedScore(widget, matrix, i, j) {
  await clickCell(widget, matrix, i, j);
  return Number((await textOf(widget, ".reading b")).match(/= (\d+)\.$/)[1]);
}

async function solved(widget, matrix, cells) {
  for (const cell of cells) await clickCell(widget, matrix, ...cell);
  await button(widget, "Check").click();
  await expect(widget.locator(".practice [role=status]")).toContainText("Correct");
  return listed(cells);
}

/** In the lesson's order. Each gives the words that the stated answer must hold. */
const TRIES = {
  async table(_, idea) {
    const numbers = () =>
      idea
        .locator("tr")
        .evaluateAll((rows) =>
          rows
            .slice(1)
            .map((row) =>
              [...row.querySelectorAll("td:not(.blank)")].map((cell) => Number(cell.textContent)),
            ),
        );
    const table = (a) =>
      K.map((_, i) => [...`${a} `].map((_, j) => oracle.lcs(B.slice(0, i), a.slice(0, j))));
    expect(await numbers()).toEqual(table(A));
    await button(idea, "Add c at the end").click();
    expect(await numbers()).toEqual(table(`${A}c`));
    await expect(idea.locator(".changed")).toHaveCount(0);
    await button(idea, "Add c at the front").click();
    const now = await numbers();
    expect(now).toEqual(table(`c${A}`));
    const { length } = table(A).flatMap((row, i) => row.filter((x, j) => j && x !== now[i][j + 1]));
    await expect(idea.locator(".changed")).toHaveCount(length);
    return `At the end, none. At the front, ${length} of the ${A.length * B.length}`;
  },

  async path(widget) {
    await expect(widget.locator("path.picked")).toBeVisible();
    await expect(widget.locator(".reading, .counts")).toHaveCount(0);
    return `${(await state(widget)).lcs}, the last number`;
  },

  async "all scores"(widget, idea) {
    await expect(widget.locator(".pivot, .picked-area")).toHaveCount(0);
    await expect(idea.locator("#last-column")).toHaveText(K[0].join(" "));
    const pieces = K.flatMap((row, i) => row.flatMap((score, j) => (score === 3 ? [[i, j]] : [])));
    const [[i, j], next] = pieces.sort((x, y) => x[1] - x[0] - (y[1] - y[0]));
    expect(next[1] - next[0]).toBeGreaterThan(j - i);
    expect(await pickedScore(widget, "K", i, j)).toBe(3);
    return `B[${i}..${j}], which is ${B.slice(i, j)}.`;
  },

  async square(widget) {
    const differing = [];
    for (let i = 1; i <= B.length; i++) {
      for (let j = 1; j <= B.length; j++) {
        await widget.evaluate((element, [i, j]) => element.pickScore("K", i, j), [i, j]);
        const caption = (await textOf(widget, ".reading")).replaceAll("−", "-");
        const sums = Array.from(caption.matchAll(/= (-?\d+)/g), ([, sum]) => Number(sum));
        expect(sums).toEqual([K[i - 1][j - 1] + K[i][j], K[i - 1][j] + K[i][j - 1]]);
        if (caption.includes("differ")) differing.push([i, j]);
      }
    }
    await clickCell(widget, "K", 2, 5);
    expect((await boxed(widget, "K", "picked")).map(String)).toEqual(["1,4", "1,5", "2,4", "2,5"]);
    expect(differing).toEqual(PIVOTS);
    return `ending at ${listed(differing)}.`;
  },

  async counting(widget) {
    const score = await pickedScore(widget, "K", 2, 7);
    const counted = await circles(widget, "K", "picked");
    expect(score).toBe(K[2][7]);
    return `7 − 2 − ${counted.length} = ${score}. It counts ${listed(counted)}.`;
  },

  async gains(widget) {
    for (let j = 0; ; j++) {
      await clickCell(widget, "change", 0, j);
      if (!(await textOf(widget, ".reading")).includes("] = 1")) continue;
      expect(j).toBe(stepIndices(A, B)[0]);
      return `At column ${j}.`;
    }
  },

  async "why a row gains"(widget) {
    await clickCell(widget, "change", 3, 9);
    const [, match, empty] = (await textOf(widget, ".reading")).match(
      /in row (\d), but row (\d) blocks/,
    );
    const steps = stepIndices(A, B);
    await clickCell(widget, "change", 4, steps[4]);
    await expect(widget.locator(".reading")).toContainText("] = 1");
    expect(steps[3]).toBe(-1);
    return new RegExp(
      `in row ${match}\\. Row 3 must skip row ${empty}.* from column ${steps[4]}\\.`,
    );
  },

  async corners(widget) {
    const now = await circles(widget, "K");
    const [come, go] = [without(now, PIVOTS).length, without(PIVOTS, now).length];
    await expect(widget.locator("[data-view=change] .corner circle")).toHaveCount(come + go);
    const words = { 3: "Three", 4: "four" };
    const { lcs } = await state(widget);
    return `${words[come]} appear and ${words[go]} go. Δ falls from ${PIVOTS.length} to ${now.length}, so L rises to ${lcs}.`;
  },

  async scan(widget) {
    const [, from, to] = await stepUntil(widget, /(\(.*\)) moves up to (\(.*\))/);
    const [, dropped] = await stepUntil(widget, /(\(.*\)) is carried off the edge/);
    return `${dropped}. It is traded for ${from}, which lands at ${to}.`;
  },

  async "your turn"(widget) {
    const cells = stepIndices("cbc", "bacab").flatMap((j, i) => (j < 0 ? [] : [[i, j]]));
    return solved(widget, "K", cells);
  },

  async likeness(widget, idea) {
    const touched = [];
    for (const value of ["16", "28", "40"]) {
      await idea.getByLabel("How alike").fill(value);
      const { a, b } = await state(widget);
      touched.push(Number((await textOf(widget, ".cost")).match(/Touched (\d+)/)[1]));
      expect([b.length, touched.at(-1)]).toEqual([40, 40 - oracle.lcs(a, b)]);
    }
    return `fall from ${touched[0]} to ${touched[2]}, with Δ. n stays 40.`;
  },

  async "the other end"(widget) {
    const pivots = oracle.pivots("K", `a${A}`, B);
    const columns = pivots.map(([, j]) => j).sort((x, y) => y - x);
    await stepUntil(widget, /into a scratch array/);
    await expect(widget.getByText(`kept list of columns: ${columns.join(", ")}`)).toBeVisible();
    const pivot = pivots.find(([, j]) => j === 7);
    return `${pivot[0]}, the row of pivot ${named(pivot)}.`;
  },

  J: async (widget) => `${await pickedScore(widget, "J", 4, 7)}: all those below row 4.`,

  async "J's scan"(widget) {
    await button(widget, "Go to the end").click();
    const [, now, old] = (await textOf(widget, ".sentence")).match(/(\d), up from (\d)/);
    expect(Number(now)).toBe(oracle.lcs("abbcbbaa", "aacabba"));
    return `L rises from ${old} to ${now}.`;
  },

  async "your turn in J"(widget) {
    const old = oracle.scores("J", "cbb", "bcaba");
    const cells = oracle.scores("J", "acbb", "bcaba").flatMap((row, i) => {
      const gains = old[i].map((score, j) => row[j + 1] - score);
      return gains[0] && gains.includes(0) ? [[i, gains.indexOf(0)]] : [];
    });
    return solved(widget, "J", cells);
  },

  async both(widget) {
    await expect(widget.locator("[data-view=change] .ones")).toBeVisible();
    const [, place] = await stepUntil(widget, /enters J at (\(\d, \d\))/);
    expect(oracle.pivots("J", `${A}a`, B).map(named)).toContain(place);
    return `At ${place}`;
  },

  async seaweeds(widget) {
    await clickCell(widget, "graph", 3.5, 0);
    const [, matrix, cell] = (await textOf(widget, ".reading")).match(/pivot at (.)\[(.*)\]/);
    return `${matrix}’s, at (${cell}).`;
  },

  async uses(widget) {
    await widget.getByLabel(/width/).fill("11");
    await expect(widget.locator(".windows")).toContainText("scores 4");
    await button(widget, "Find the best rotation").click();
    await button(widget, "Apply the rotation").click();
    await expect(widget.locator(".windows")).toContainText("scores 7");
    return `${(await state(widget)).lcs}: all of A.`;
  },
};

for (const [width, height] of [
  [1280, 800],
  [390, 844],
]) {
  test(`every "Try it" has the answer that it states, at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto("/lesson.html");
    await ready(page.locator("all-scores").last());
    await expect(page.locator(".try")).toHaveCount(Object.keys(TRIES).length);
    for (const [index, [name, attempt]] of Object.entries(TRIES).entries()) {
      await test.step(name, async () => {
        const idea = page.locator(".idea").nth(index);
        const expected = await attempt(idea.locator("all-scores"), idea);
        const stated = idea.locator("details p");
        await expect(stated).toBeHidden();
        await idea.getByText("Answer", { exact: true }).click();
        await expect(stated).toContainText(expected);
      });
    }
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test("every phrase lights something, and puts it out again", async ({ page }) => {
  await page.goto("/lesson.html");
  for (const idea of await page.locator(".idea:has([data-light])").all()) {
    await idea.getByText("Answer", { exact: true }).click();
    for (const phrase of await idea.locator("[data-light]").all()) {
      await phrase.hover();
      await expect(idea.locator(".lit-area").first()).toBeAttached();
      await page.mouse.move(0, 0);
      await expect(idea.locator(".lit-area")).toHaveCount(0);
    }
  }
});

test("the contents lead to each section, and the masthead to the playground", async ({ page }) => {
  await page.goto("/lesson.html");
  const links = await page
    .locator("nav a")
    .evaluateAll((all) => all.map((a, k) => [a.hash, `${k + 1}. ${a.text}`]));
  const sections = await page
    .locator("section")
    .evaluateAll((all) => all.map((s) => [`#${s.id}`, s.querySelector("h2").textContent]));
  expect(links).toEqual(sections);
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await expect(page.getByRole("link", { name: "Lesson" })).toBeVisible();
});

test("highlight() lights what it is given, and names what is wrong", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} hide="counts cost"></all-scores>`);
  const highlight = (targets) =>
    widget.evaluate((element, targets) => element.highlight(targets), targets);
  await highlight("K 2 5, C 4 7");
  expect((await boxed(widget, "K", "lit")).map(String)).toEqual(["2,5", "4,7"]);
  await highlight("columns 3 4");
  expect(new Set((await boxed(widget, "K", "lit-area")).map(([, j]) => j))).toEqual(
    new Set([3, 4]),
  );
  await expect(highlight("K 2")).rejects.toThrow(/two numbers/);
  await expect(highlight("rows 3 1")).rejects.toThrow(/rising order/);
  await expect(highlight("J 1 1")).rejects.toThrow(/no such score/);
  await highlight(null);
  await expect(widget.locator(".lit-area, .counts, .cost")).toHaveCount(0);
});
