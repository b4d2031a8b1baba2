// Each "Try it" is done, and its stated answer is held against the widget and brute force.
import { box, boxed, button, circles, clickCell, expect, ready, state } from "./browser.ts";
import * as oracle from "./oracle.ts";

const [A, B] = ["bbcac", "ccabaccaa"];
const IN_J = ["bbcbbaa", "aacbbba"];
const K = oracle.scores("K", A, B);
const PIVOTS = oracle.pivots("K", A, B);
const AFTER = oracle.pivots("K", `a${A}`, B);
const named = ([i, j]) => `(${i}, ${j})`;
const listed = (cells) => `${cells.slice(0, -1).map(named).join(", ")} and ${named(cells.at(-1))}`;
const without = (cells, others) => cells.filter((cell) => !others.map(String).includes(`${cell}`));
const textOf = async (widget, part) =>
  (await widget.locator(part).textContent()).trim().replaceAll("\u00a0", " ");

const inHand = (widget) => textOf(widget, ".scan .carried + .on-pivot");

/** The first column in which each row gains, or −1. */
function stepIndices(a, b) {
  const old = oracle.scores("K", a, b);
  return oracle.scores("K", `a${a}`, b).map((row, i) => row.findIndex((x, j) => x > old[i][j]));
}

/** On a phone, a figure's pictures take turns. */
async function show(idea, view) {
  const menu = idea.getByRole("combobox", { name: "Picture" });
  const titles = await menu.locator("option").allTextContents();
  if (titles.length) await menu.selectOption(titles.find((title) => view.test(title)));
  await ready(idea.locator("all-scores"));
}

/** The texts of a kind in one of the lesson's own figures, by their places in cells. */
const written = (idea, kind) =>
  idea
    .locator(`text.${kind}`)
    .evaluateAll((all) =>
      all
        .map((text) => [text.getAttribute("y") / 40, text.getAttribute("x") / 40, text.textContent])
        .sort((p, q) => p[0] - q[0] || p[1] - q[1]),
    );

/** The lanes by which the blue strands of such a figure enter and leave. */
const blueStrands = (idea) =>
  idea
    .locator(".strand.blue")
    .evaluateAll((paths) =>
      paths
        .map((path) =>
          [0, path.getTotalLength()].map((at) => Math.ceil(path.getPointAtLength(at).y / 40)),
        )
        .sort(),
    );

/** Where the strand of a lane leaves. J's columns are numbered as they were before A gained `shift`
 * letters at its front. */
const wayOut = (a, b, shift, lane) =>
  ["K", "J"].flatMap((matrix) =>
    oracle
      .pivots(matrix, a, b)
      .flatMap(([i, j]) => (i === lane ? matrix + (matrix === "J" ? j - shift : j) : [])),
  )[0];

/** Walks up the strip of a new "a", and gives the number at the end of the strand in hand, by lane. */
async function walkUp(idea, a, b) {
  const held = [];
  for (let lane = b.length; lane > 0; lane--) {
    await button(idea, "Walk up one lane").click();
    // A lane's strand is swapped just if the lane does not keep its way out.
    const swaps = wayOut(a, b, 0, lane) !== wayOut(`a${a}`, b, 1, lane);
    const isMatch = b[lane - 1] === "a";
    await expect(idea.getByRole("status")).toContainText(
      new RegExp(`ane ${lane}\\b.*${isMatch ? "match.*" : ""}${swaps ? "swap" : "keep"}`),
    );
    await expect(idea.locator(".ring")).toHaveCount(Number(swaps && !isMatch));
    [held[lane]] = await idea.locator(".end.held").allTextContents();
  }
  return held;
}

/** Walks the strip of an append, and holds what is said of each column against the pivots. */
async function walkAlong(idea, matrix, old, grown) {
  const [before, after] = [old, grown].map((strings) => oracle.pivots(matrix, ...strings));
  const said = [];
  for (let column = 1; column <= old[Number(matrix === "K")].length; column++) {
    await button(idea, /^Walk/).click();
    said[column] = await idea.getByRole("status").textContent();
    const [was, now] = [before, after].map((pivots) => pivots.find(([, j]) => j === column));
    const stays = `${was}` === `${now}`;
    if (!stays) expect(said[column]).toContain("swap");
    expect(said[column].match(/\(\d, \d\)/)?.[0]).toBe(now && !stays ? named(now) : undefined);
    expect(said[column].includes("That pivot stays")).toBe(!!was && stays);
  }
  return said;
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
    const choices = "cross turn cross turn turn cross cross turn cross".split(" ");
    const table = (i, j) => oracle.lcs("bab".slice(0, i), "abc".slice(0, j));
    let secondCrossings = 0;
    for (const [done, choice] of choices.entries()) {
      const [lane, letter] = [Math.floor(done / 3), done % 3];
      if (choice === "turn" && "bab"[lane] !== "abc"[letter]) {
        const truth = table(lane + 1, letter + 1);
        await button(idea, "They cross").click();
        await expect(idea.locator(".ring")).toHaveCount(1);
        await expect(idea.locator(".wrong")).toHaveText(`${truth + 1}?`);
        await expect(idea.getByRole("status")).toContainText(
          new RegExp(`would put ${truth + 1} in the table, but .* score ${truth}`),
        );
        secondCrossings++;
      }
      await button(idea, `They ${choice}`).click();
      await expect(idea.getByRole("status")).toContainText(/^Yes\./);
      const scores = await written(idea, "score");
      expect(scores).toHaveLength(7 + done + 1);
      expect(scores).toEqual(scores.map(([i, j]) => [i, j, `${table(i, j)}`]));
      const rises = scores.filter(([i, j]) => i && table(i, j) > table(i - 1, j));
      const marked = (await written(idea, "rise")).map(([y, x]) => [Math.ceil(y), Math.ceil(x)]);
      expect(marked).toEqual(rises.map(([i, j]) => [i, j]));
    }
    expect(secondCrossings).toBeGreaterThan(0);
    const adds = [1, 2, 3].map(
      (j) => oracle.lcs("abc", "bab".slice(0, j)) > oracle.lcs("abc", "bab".slice(0, j - 1)),
    );
    await expect(idea.locator(".exit")).toHaveText(
      adds.map((does) => (does ? "adds a point" : "adds nothing")),
    );
    return `the score is 3 − 1 = ${oracle.lcs("abc", "bab")}.`;
  },

  async "strands within a piece"(widgets, idea) {
    let bold = 0;
    await expect(idea.locator("figure > p")).toContainText(`5 − ${5 - K[2][7]} = ${K[2][7]}`);
    expect((await state(widgets.last())).b).toBe(B.slice(2, 7));
    for (const [i, j] of [
      [4, 9],
      [2, 7],
      [0, 5],
    ]) {
      await button(idea.locator(".prose"), new RegExp(`^lanes ${i + 1} to ${j}`)).click();
      bold = j - i - K[i][j];
      await expect(idea.locator("figure > p")).toContainText(`${j - i} − ${bold} = ${K[i][j]}`);
      expect((await state(widgets.last())).b).toBe(B.slice(i, j));
      // In both pictures the bold strands have the same shapes, at the same heights on the page.
      const [whole, alone] = await widgets.locator("path.strand-picked").evaluateAll((paths) =>
        paths.map((path) => {
          const { top, width, height } = path.getBoundingClientRect();
          return [
            path.getAttribute("d").match(/M/g).length,
            ...[top, width, height, path.getTotalLength()].map(Math.round),
          ];
        }),
      );
      expect([whole, whole[0]]).toEqual([alone, bold]);
    }
    return `${bold} strands, so the score is 5 − ${bold} = ${K[0][5]}.`;
  },

  async "a pivot is a strand"(widget) {
    const pivot = PIVOTS.find(([row]) => row === 5);
    if (await widget.locator("[data-view=K]").count()) await clickCell(widget, "K", ...pivot);
    else await clickCell(widget, "graph", 5, 0.6);
    const [, lane] = (await textOf(widget, ".reading")).match(/from lane 5 .* to lane (\d)/);
    return `In lane ${lane}, as it is the pivot ${named(pivot)}.`;
  },

  async counting(widget, idea) {
    await button(idea, "pick it").click();
    await expect(widget.locator(".reading")).toContainText("K[2, 7]");
    const score = Number((await textOf(widget, ".reading b")).match(/= (\d+)\.$/)[1]);
    const counted = await circles(widget, "K", "picked");
    expect(score).toBe(K[2][7]);
    return `7 − 2 − ${counted.length} = ${score}. It counts ${listed(counted)}.`;
  },

  async "the whole walk"(_, idea) {
    expect(await blueStrands(idea)).toEqual(PIVOTS);
    const ends = (await written(idea, "end")).map(([y, , lane]) => [y + 0.5, +lane]);
    expect(ends).toEqual(PIVOTS.map(([, j]) => [j, j]).sort());
    const goesOn = (await walkUp(idea, A, B))[2];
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

  async gains(_, idea) {
    const gained = oracle
      .scores("K", `a${A}`, B)
      .flatMap((row, i) => row.flatMap((score, j) => (score > K[i][j] ? [[i, j]] : [])));
    const steps = stepIndices(A, B);
    for (let level = B.length - 1; level >= 0; level--) {
      await button(idea, "Walk up one lane").click();
      await expect(idea.getByRole("status")).toContainText(
        `ow ${level} gains ${steps[level] < 0 ? "nothing" : `from column ${steps[level]}`}.`,
      );
      const labels = [...(await written(idea, "number")), ...(await written(idea, "end"))];
      const heads = labels.filter(([y]) => y < 0);
      const ones = (await written(idea, "one")).map(([i, x]) => [
        i,
        Number(heads.find(([, own]) => own === x)[2]),
      ]);
      expect(ones).toEqual(gained.filter(([i]) => i >= level));
    }
    return `At column ${steps[0]}, as the strand in hand leaves in lane ${steps[0]}.`;
  },

  async "step indices"(widget, idea) {
    await show(idea, /^C/);
    const steps = stepIndices(A, B);
    expect(await boxed(widget, "change", "step-ahead")).toEqual(
      steps.flatMap((j, i) => (j < 0 ? [] : [[i, j]])),
    );
    expect(steps[3]).toBe(-1);
    return `into row 4, so it gains from column ${steps[4]}.`;
  },

  async blocks(_, idea) {
    const hasPivot = (lane) => PIVOTS.some(([row]) => row === lane);
    const remarks = await written(idea, "remark");
    const skipped = remarks.flatMap(([y, , word]) => (word === "skipped" ? [y + 0.5] : []));
    expect(skipped).toEqual(K.map((_, lane) => lane).filter((lane) => lane && !hasPivot(lane)));
    await expect(idea.locator(".brace")).toHaveCount(
      PIVOTS.filter(([row]) => !hasPivot(row - 1)).length,
    );
    await expect(idea.locator("figure p")).toContainText(
      `${B.length} lanes. The blocks have only ${PIVOTS.length},`,
    );
    expect(AFTER).toContainEqual([6, 8]);
    expect([B[5], hasPivot(7)]).toEqual(["c", false]);
    return "Lane 6 is no match, and lane 7 has no pivot";
  },

  async scan(widget) {
    await stepUntil(widget, /take/);
    const from = await inHand(widget);
    const [, row] = await stepUntil(widget, /Leave the old one in row (\d)/);
    const to = named(AFTER.find(([i]) => i === +row));
    await stepUntil(widget, /drop/);
    return `${await inHand(widget)}. It is swapped for ${from}, which is left at ${to}.`;
  },

  async "your turn"(widget) {
    const cells = stepIndices("cbc", "bacab").flatMap((j, i) => (j < 0 ? [] : [[i, j]]));
    return solved(widget, "K", cells);
  },

  async payoff(widget, idea) {
    const deltas = [];
    for (const [length, share, alike] of [
      ["0", "6", "0"],
      ["4", "5", "30"],
      ["6", "6", "60"],
      ["9", "6", "98"],
      ["9", "0", "98"],
    ]) {
      await idea.getByLabel("Length of B").fill(length);
      await idea.getByLabel("Length of A").fill(share);
      await idea.getByLabel("How alike").fill(alike);
      const { a, b } = await state(widget);
      const [n, lcs] = [b.length, oracle.lcs(a, b)];
      // The widget has added one more letter to A.
      const [m, shown, delta, rest] = [a.length - 1, n, n - lcs, lcs].map((count) =>
        count.toLocaleString("en"),
      );
      expect(lcs).toBe(((a.length - 1) * alike) / 100);
      await expect(idea.locator(".shares")).toHaveText(
        `K has Δ = ${delta} of n = ${shown} J has L = ${rest}`,
      );
      await expect(idea.locator("output")).toHaveText([shown, m, `${alike}%`]);
      await expect(widget.locator(".cost")).toHaveAccessibleName(
        new RegExp(`: ${delta} pivots;.*strand: ${shown};`),
      );
      const split = await idea
        .locator(".split")
        .evaluate(({ style }) => style.getPropertyValue("--share"));
      expect(Number.parseFloat(split)).toBeCloseTo(100 - (100 * lcs) / n);
      deltas.push(delta);
    }
    await expect(widget.locator(".cost")).toContainText("50 million");
    return `${deltas.at(-2)}, and then ${deltas.at(-1)}, against 10,000 strands and 50 million scores.`;
  },

  async "the walk at the end of A"(_, idea) {
    const said = await walkAlong(idea, "K", [A, B], [`${A}b`, B]);
    for (let lane = B.length; lane > 5; lane--) await button(idea, "Back").click();
    await expect(idea.locator(".ring")).toHaveCount(1);
    expect(said[5]).toContain("swap");
    const [mine, met] = [4, 5].map((column) => PIVOTS.find(([, j]) => j === column)[0]);
    return `No. It starts in lane ${mine}, and the one that you meet starts in lane ${met}.`;
  },

  async append(widget) {
    const after = oracle.pivots("K", `${A}b`, B);
    const moves = without(PIVOTS, after).map((from) => [
      from,
      after.find(([row]) => row === from[0]),
    ]);
    await widget.getByRole("slider").press("End");
    expect(await circles(widget, "K")).toEqual(after);
    return moves
      .reverse()
      .map(([from, to]) => `${named(from)} moves to ${named(to)}.`)
      .join(" ");
  },

  async J(widget, idea) {
    await button(idea, "pick it").click();
    const score = oracle.scores("J", ...IN_J)[4][7];
    await expect(widget.locator(".reading b")).toContainText(`= ${score}.`);
    const bold = widget.locator("path.strand-picked");
    expect((await bold.getAttribute("d")).split("M").length - 1).toBe(score);
    await expect(bold).not.toHaveCSS("stroke-dasharray", "none");
    return `${score}: all those that enter below level 4.`;
  },

  async "the whole walk in J"(_, idea) {
    await expect(idea.locator(".strand.dashed.blue")).toHaveCount(oracle.lcs(...IN_J));
    await walkUp(idea, ...IN_J);
    expect(wayOut(...IN_J, 0, 3)).toMatch(/^K/);
    expect(wayOut(`a${IN_J[0]}`, IN_J[1], 1, 3)).toBe(wayOut(...IN_J, 0, 3));
    return "Yes. The strand of lane 3 leaves on the right.";
  },

  async "J's scan"(widget) {
    await widget.getByRole("slider").press("End");
    const [, now] = (await textOf(widget, ".sentence")).match(/is now (\d)/);
    const old = oracle.lcs(...IN_J);
    expect(Number(now)).toBe(oracle.lcs(`a${IN_J[0]}`, IN_J[1]));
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

  async "the walk at the end of B"(_, idea) {
    const grown = [IN_J[0], `${IN_J[1]}b`];
    await walkAlong(idea, "J", IN_J, grown);
    return `${named(oracle.pivots("J", ...grown).at(-1))}. The`;
  },

  async "append to B"(widget) {
    const [before, after] = [IN_J[1], `${IN_J[1]}b`].map((b) => oracle.pivots("J", IN_J[0], b));
    await widget.getByRole("slider").press("End");
    expect(await circles(widget, "J")).toEqual(after);
    const [row] = before.find(([i]) => !after.some(([own]) => own === i));
    return new RegExp(`the one in row ${row},.* still ${after.length}`);
  },

  async both(widget) {
    const [, place] = await stepUntil(widget, /enters J at (\(\d, \d\))/);
    expect(oracle.pivots("J", `${A}a`, B).map(named)).toContain(place);
    return `At ${place}`;
  },

  async "four-sided"(widget, idea) {
    const { a, b } = await state(widget);
    let dots = 0;
    for (const matrix of ["K", "J", "K-swapped", "J-swapped"]) {
      await show(idea, new RegExp(`^${matrix.replace("-swapped", "\\*")} `));
      dots += await widget.locator(`[data-view=${matrix}] .pivot circle`).count();
    }
    return `${dots}, one for each strand: ${a.length} for the letters of A, and ${b.length} for`;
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
