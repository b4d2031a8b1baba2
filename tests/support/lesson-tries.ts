// Each "Try it" is done, and its stated answer is held against the widget and brute force.
import { box, boxed, button, circles, clickCell, expect, state } from "./browser.ts";
import * as oracle from "./oracle.ts";

const [A, B] = ["bbcac", "ccabaccaa"];
const K = oracle.scores("K", A, B);
const PIVOTS = oracle.pivots("K", A, B);
const AFTER = oracle.pivots("K", `a${A}`, B);
const named = ([i, j]) => `(${i}, ${j})`;
const listed = (cells) => `${cells.slice(0, -1).map(named).join(", ")} and ${named(cells.at(-1))}`;
const without = (cells, others) => cells.filter((cell) => !others.map(String).includes(`${cell}`));
const textOf = async (widget, part) =>
  (await widget.locator(part).textContent()).trim().replaceAll("\u00a0", " ");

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
export const TRIES = {
  async search(widget) {
    await box(widget, "Prepend to A").press("c");
    await box(widget, "Append to A").pressSequentially(" saw");
    const { a, b } = await state(widget);
    const [{ start, end, lcs: best }] = oracle.bestPieces(a, b, 1);
    const piece = b.slice(start, end);
    await expect
      .poll(async () => (await widget.locator(".is-found").allTextContents()).join(""))
      .toBe(piece);
    await expect(widget.locator(".quotation mark")).toHaveText(piece);
    return `${piece}, with a score of ${best} out of ${a.length}.`;
  },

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

  async "all scores"(widget) {
    await expect(widget.locator(".pivot, .picked-area")).toHaveCount(0);
    const pieces = K.flatMap((row, i) => row.flatMap((score, j) => (score === 3 ? [[i, j]] : [])));
    const [[i, j], next] = pieces.sort((x, y) => x[1] - x[0] - (y[1] - y[0]));
    expect(next[1] - next[0]).toBeGreaterThan(j - i);
    expect(await pickedScore(widget, "K", i, j)).toBe(3);
    return `B[${i}..${j}], which is ${B.slice(i, j)}.`;
  },

  async combing(_, idea) {
    await button(idea, "They turn").click();
    await expect(idea.getByRole("status")).toContainText(/^No\./);
    for (const choice of ["cross", "turn", "turn", "turn", "cross", "turn"]) {
      await button(idea, `They ${choice}`).click();
      await expect(idea.getByRole("status")).toContainText(/^Yes\./);
    }
    const adds = [1, 2, 3].map(
      (j) => oracle.lcs("ab", "bab".slice(0, j)) > oracle.lcs("ab", "bab".slice(0, j - 1)),
    );
    await expect(idea.locator(".exit")).toHaveText(
      adds.map((does) => (does ? "adds a point" : "adds nothing")),
    );
    return `the score is 3 − 1 = ${oracle.lcs("ab", "bab")}.`;
  },

  async "strands within a piece"(widget) {
    const score = await pickedScore(widget, "K", 0, 5);
    const bold =
      (await widget.locator("path.strand-picked").getAttribute("d")).split("M").length - 1;
    expect([score, bold]).toEqual([K[0][5], 5 - K[0][5]]);
    return `${bold} strands, so the score is 5 − ${bold} = ${score}.`;
  },

  async "a pivot is a strand"(widget) {
    const pivot = PIVOTS.find(([row]) => row === 5);
    await clickCell(widget, "K", ...pivot);
    const [, lane] = (await textOf(widget, ".reading")).match(/from lane 5 .* to lane (\d)/);
    return `In lane ${lane}, as it is the pivot ${named(pivot)}.`;
  },

  async counting(widget) {
    const score = await pickedScore(widget, "K", 2, 7);
    const counted = await circles(widget, "K", "picked");
    expect(score).toBe(K[2][7]);
    return `7 − 2 − ${counted.length} = ${score}. It counts ${listed(counted)}.`;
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

  async "the new strip"(widget) {
    await expect(widget.locator(".new-band")).toBeVisible();
    const [, stays] = AFTER.find(([row]) => row === 2);
    const [goesOn] = [4, 5].filter((lane) => lane !== stays);
    await stepUntil(widget, /pick up the pivot of red row 3/);
    await stepUntil(widget, /swap them/);
    await expect(widget.locator(".crossing circle")).toHaveCount(1);
    return `No. The one that leaves in lane ${goesOn} ends`;
  },

  async moves(widget) {
    await expect(widget.locator(".brace, .corner, .step")).toHaveCount(0);
    const pivot = (await circles(widget, "K")).find(([, column]) => column === 7);
    expect([
      AFTER.map(String).includes(`${pivot}`),
      PIVOTS.some(([row]) => row === pivot[0]),
    ]).toEqual([true, false]);
    return `At ${named(pivot)}, because row ${pivot[0]} had no pivot.`;
  },

  async gains(widget) {
    await expect(widget.locator(".step-ahead")).toHaveCount(0);
    const [, first] = (await boxed(widget, "change", "ones")).find(([row]) => row === 0);
    expect(first).toBe(stepIndices(A, B)[0]);
    return `At column ${first},`;
  },

  async "step indices"(widget) {
    const steps = stepIndices(A, B);
    expect(await boxed(widget, "change", "step-ahead")).toEqual(
      steps.flatMap((j, i) => (j < 0 ? [] : [[i, j]])),
    );
    expect(steps[3]).toBe(-1);
    return `into row 4, so it gains from column ${steps[4]}.`;
  },

  async blocks(widget) {
    expect(await circles(widget, "K")).toEqual(PIVOTS);
    expect(AFTER).toContainEqual([6, 8]);
    expect((await widget.locator(".brace").getAttribute("d")).split("M")).toHaveLength(1 + 3);
    expect([B[5], PIVOTS.some(([row]) => row === 7)]).toEqual(["c", false]);
    return "Row 6 is not red, and row 7 has no pivot";
  },

  async scan(widget) {
    const [, from, to] = await stepUntil(widget, /Leave (\(.*?\)) at (\(.*?\))/);
    const [, dropped] = await stepUntil(widget, /drop (\(.*?\))/);
    return `${dropped}. It is swapped for ${from}, which is left at ${to}.`;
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
      const share = await widget
        .locator(".meter")
        .evaluate(({ style }) => style.getPropertyValue("--share"));
      await expect(widget.locator(".cost")).toContainText(
        `Touched ${Math.round(40 * share)} of 40 `,
      );
      expect([b.length, touched.at(-1)]).toEqual([40, 40 - oracle.lcs(a, b)]);
    }
    return `fall from ${touched[0]} to ${touched[2]}, with Δ. n stays 40.`;
  },

  async append(widget) {
    const after = oracle.pivots("K", `${A}b`, B);
    const moves = [];
    for (const _ of without(after, PIVOTS))
      moves.push(await stepUntil(widget, /(?:Leave|put down) (\(.*?\)) at (\(.*?\))/));
    expect(moves.map(([, , to]) => to).sort()).toEqual(without(after, PIVOTS).map(named));
    return moves.map(([, from, to]) => `${from} moves to ${to}.`).join(" ");
  },

  async "the other end"(widget) {
    const pivots = oracle.pivots("K", `a${A}`, B);
    const columns = pivots.map(([, j]) => j).sort((x, y) => y - x);
    await stepUntil(widget, /a scratch array/);
    const listed = (await textOf(widget, ".scan")).match(/\d(?=\))/g);
    expect(listed.map(Number)).toEqual(columns);
    const pivot = pivots.find(([, j]) => j === 7);
    return `${named(pivot)} comes ${["first", "second", "third"][columns.indexOf(7)]}`;
  },

  async J(widget) {
    expect(await pickedScore(widget, "J", 4, 7)).toBe(
      oracle.scores("J", "bbcbbaa", "aacabba")[4][7],
    );
    const bold =
      (await widget.locator("path.strand-picked").getAttribute("d")).split("M").length - 1;
    return `${bold}: all those that enter below level 4.`;
  },

  async "J's scan"(widget) {
    await widget.getByRole("slider").press("End");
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

  async "append to B"(widget) {
    const pivots = await circles(widget, "J");
    expect(pivots).toEqual(oracle.pivots("J", "bbcbbaa", "aacabbab"));
    return `${named(pivots.at(-1))}, as`;
  },

  async both(widget) {
    const [, place] = await stepUntil(widget, /enters J at (\(\d, \d\))/);
    expect(oracle.pivots("J", `${A}a`, B).map(named)).toContain(place);
    return `At ${place}`;
  },

  async "four-sided"(widget) {
    const { a, b } = await state(widget);
    await expect(widget.locator("figure")).toHaveCount(5);
    return `${await widget.locator(".pivot circle").count()}, one for each strand: ${a.length} for the letters of A, and ${b.length} for`;
  },

  async corners(widget) {
    const now = await circles(widget, "K");
    const [come, go] = [without(now, PIVOTS).length, without(PIVOTS, now).length];
    await expect(widget.locator("[data-view=change] .corner circle")).toHaveCount(come + go);
    const words = { 3: "Three", 4: "four" };
    const { lcs } = await state(widget);
    return `${words[come]} appear and ${words[go]} go. Δ falls from ${PIVOTS.length} to ${now.length}, so L rises to ${lcs}.`;
  },

  async uses(widget) {
    const scores = oracle.scores("K", "seed", "seaweeds");
    for (let width = 4; ; width++) {
      await widget.getByLabel(/width/).fill(`${width}`);
      const diagonal = scores.slice(0, 9 - width).map((_, i) => [i, i + width]);
      expect(await boxed(widget, "K", "lit")).toEqual(diagonal);
      const [, piece, best] = (await textOf(widget, ".windows")).match(/(B\[.*\]) scores (\d)/);
      expect(Number(best)).toBe(Math.max(...diagonal.map(([i, j]) => scores[i][j])));
      if (best === "4") return new RegExp(`^${width}\\. .*${piece.replace(/\W/g, "\\$&")}`);
    }
  },
};
