// The pictures for Sections 2, 3.2, 4.2 and 5 of the paper, and how small ones stay true, by brute force.

import { dna } from "../../../../../benches/inputs.mjs";
import {
  axes,
  button,
  drawn,
  expect,
  labels,
  ready,
  SCRIPT,
  seek,
  strandsOf,
  test,
} from "../../../../support/browser.ts";
import { bruteStep } from "../../../../support/change.ts";
import { range } from "../../../../support/claims.ts";
import * as oracle from "../../../../support/oracle.ts";

const PAIRS = [
  ["bbcac", "ccabaccaa"],
  ["abcab", "bacbbca"],
];

async function figure(host, attributes) {
  const widget = await host(`${SCRIPT}<all-scores ${attributes}></all-scores>`);
  await ready(widget);
  return widget;
}

async function labelsOf(widget, view, roles) {
  const all = await Promise.all(roles.map((role) => labels(widget, view, role)));
  return all.flat().sort((p, q) => (Math.abs(p.y - q.y) > 6 ? p.y - q.y : p.x - q.x));
}

for (const matrix of ["K", "J"])
  test(`each cell of ${matrix}'s density has two best paths that meet, and a swap of their tails`, async ({
    host,
  }) => {
    const [a, b] = PAIRS[1];
    const widget = await figure(
      host,
      `a="${a}" b="${b}" structure="${matrix}" details views="graph density" controls="none"`,
    );
    const scores = oracle.scores(matrix, a, b);
    const { x, y } = await axes(widget, "graph");
    const verticesOf = async (role) => {
      const [points] = await strandsOf(widget.locator("[data-view=graph]"), role);
      return range(0, points.length / 2 - 1).map((k) => [
        y.index(points[2 * k + 1]),
        x.index(points[2 * k]),
      ]);
    };
    const endOf = (j) => (matrix === "K" ? [j, a.length] : [b.length, j]);
    for (const i of range(1, b.length))
      for (const j of range(matrix === "K" ? i + 1 : 1, scores[0].length - 1)) {
        await widget.evaluate(
          (element, pick) => element.setAttribute("pick", pick),
          `${matrix} ${i} ${j} density`,
        );
        await ready(widget);
        const words = await widget.locator(".reading").textContent();
        const [, ...cells] = [...words.matchAll(/\[(\d+), (\d+)\]/g)].map(([, ...cell]) =>
          cell.map(Number),
        );
        const [first, second, grey, other] = cells;
        expect(cells.map(String).sort()).toEqual(
          [
            [i - 1, j - 1],
            [i - 1, j],
            [i, j - 1],
            [i, j],
          ].map(String),
        );
        const [p, q, r, s] = [grey, other, first, second].map(
          ([row, column]) => scores[row][column],
        );
        expect(words.replaceAll("\u00a0", " ")).toContain(`${p} + ${q} ≥ ${r} + ${s}.`);
        expect(p + q).toBeGreaterThanOrEqual(r + s);

        const swapped = await verticesOf("swapped");
        expect([swapped[0], swapped.at(-1)]).toEqual([[grey[0], 0], endOf(grey[1])]);
        swapped.slice(1).forEach(([row, column], k) => {
          const move = `${row - swapped[k][0]}${column - swapped[k][1]}`;
          expect(a[column - 1] === b[row - 1] ? ["01", "10", "11"] : ["01", "10"]).toContain(move);
        });
        await expect(drawn(widget, "graph", "other-path")).not.toHaveCount(0);
      }
  });

for (const steps of ["prepend-a:a append-a:b", "append-a:b prepend-a:a"])
  test(`after ${steps}, all of BA is in line with the matrix, and stays while it is read`, async ({
    host,
  }) => {
    for (const [a, b] of PAIRS) {
      const widget = await figure(
        host,
        `a="${a}" b="${b}" steps="${steps}" details views="density scan" controls="playback"`,
      );
      const byRows = steps.endsWith("a");
      const pivots = oracle.pivots("K", byRows ? `${a}b` : `a${a}`, b);
      const filed = range(1, b.length).map(
        (line) => pivots.find((cell) => cell[+!byRows] === line)?.[+byRows] ?? 0,
      );
      for (const role of ["moved-text", "carried-text"]) {
        await button(widget, "Step forward").click();
        const { x, y } = await axes(widget, "K");
        const cells = await labelsOf(widget, "K", [role, "negative"]);
        const inMargin = cells.filter((own) =>
          byRows ? own.x > x.pixel(b.length + 0.5) : own.y < y.pixel(0.5),
        );
        expect(
          inMargin.map((own) => [byRows ? y.index(own.y) : x.index(own.x), +own.label]),
        ).toEqual(filed.map((value, k) => [k + 1, value]));
      }
      const rising = pivots.toSorted((p, q) => p[0] - q[0]);
      const falling = pivots.toSorted((p, q) => q[1] - p[1]);
      const list = (cells) => cells.map((cell) => `(${cell.join(", ")})`).join("");
      const [old, revised] = byRows ? [falling, rising] : [rising, falling];
      await expect(widget.locator(".scan")).toContainText(`P${list(old)}P′${list(revised)}`);
    }
  });

test("the match tables hold the look-ups, and box what an append changes", async ({ host }) => {
  for (const [old, symbol] of [
    ["aacabba", "c"],
    ["abab", "c"],
    ["", "a"],
    ["cbca", "a"],
  ]) {
    const widget = await figure(
      host,
      `b="${old}" structure="J" steps="append-b:${symbol}" event="end" views="match-tables" controls="none"`,
    );
    const b = old + symbol;
    const symbols = [...new Set(b)].sort();
    const previous = (i, own) => b.slice(0, i).lastIndexOf(own) + 1;
    const expected = range(0, b.length).flatMap((i) => [
      ...symbols.map((own) => `${previous(i, own) || "−∞"}`),
      ...symbols
        .filter((own) => !i || b[i - 1] === own)
        .map((own) => `${b.indexOf(own, i) + 1 || "∞"}`),
    ]);
    const cells = await labelsOf(widget, "match-tables", ["score", "faint", "carried-text"]);
    expect(cells.map(({ label }) => label).filter((label) => !/Table/.test(label))).toEqual(
      expected,
    );
    const changed = await labelsOf(widget, "match-tables", ["carried-text"]);
    expect(changed.map(({ label }) => +label)).toEqual([b.length, b.length]);
    await expect(widget.locator(".reading")).toContainText(
      `in row ${previous(old.length, symbol)}, “${symbol}” goes from ∞ to ${b.length}`,
    );
  }
});

test("Figure 5 has PrevMatch and NextMatch, and the letter of each red row", async ({ host }) => {
  const widget = await figure(
    host,
    'a="bbcbbaa" b="aacabba" structure="J" steps="prepend-a:a" details views="density"',
  );
  const { x, y } = await axes(widget, "J");
  const values = (await labelsOf(widget, "J", ["faint"])).filter(
    (own) => own.x > x.pixel(7) && !/[a-z]/.test(own.label),
  );
  expect(values.map(({ label }) => label).join(" ")).toBe("−∞ 1 1 2 2 4 2 4 4 7 4 7 4 7 7 ∞");
  const letters = await labelsOf(widget, "J", ["match-symbol"]);
  expect(letters.map((own) => `${own.label}${y.index(own.y)}`)).toEqual(["a1", "a2", "a4", "a7"]);
});

for (const [step, symbol, other] of [
  ["append-a", "a", "J"],
  ["append-b", "b", "K"],
])
  test(`K + J shows the list of ${other} too, and the pivot that passes into it`, async ({
    host,
  }) => {
    const [a, b] = ["bbcac", "ccaba"];
    const widget = await figure(
      host,
      `a="${a}" b="${b}" structure="KJ" steps="${step}:${symbol}" details views="density scan sentence" controls="playback"`,
    );
    const { before, after } = bruteStep("KJ", a, b, step, symbol);
    const listOf = (pivots) =>
      pivots
        .filter(({ matrix }) => matrix === other)
        .sort((p, q) => q.column - p.column)
        .map(({ row, column }) => `(${row}, ${column})`);
    await expect(widget.locator(".scan")).toContainText(`P${other}${listOf(before).join("")}`);
    while (!/gains the pivot/.test(await widget.locator(".sentence").textContent()))
      await button(widget, "Step forward").click();
    await expect(widget.locator(".scan g.on-pivot").last()).toHaveText(listOf(after)[0]);
    for (const matrix of ["K", "J"]) await expect(drawn(widget, matrix, "step")).not.toHaveCount(0);
  });

test("a list that does not fit ends in an ellipsis, the new one too", async ({ host }) => {
  for (const telling of ["", "details"]) {
    const widget = await figure(
      host,
      `a="xy" b="abcdefghijklmnopqrstuvw" steps="prepend-a:z" event="end" ${telling} views="scan" hide="cost" style="width: 700px"`,
    );
    const rows = await widget
      .locator(".scan text")
      .evaluateAll((all) =>
        all
          .filter((text) => text.textContent.includes("…"))
          .flatMap((text) => text.getAttribute("y").split(" ")),
      );
    expect(new Set(rows).size).toBe(2);
  }
});

test("+1 and −1 differ in shape and colour where C□ has no room for numbers", async ({ host }) => {
  for (const length of [25, 60]) {
    const [a, b] = [dna(1, length), dna(2, length)];
    const widget = await figure(
      host,
      `a="${a}" b="${b}" steps="prepend-a:A" views="change-density" controls="none"`,
    );
    const { gain } = bruteStep("K", a, b, "prepend-a", "A");
    const density = range(1, length).flatMap((i) =>
      range(1, length).map(
        (j) => gain(i, j) + gain(i - 1, j - 1) - gain(i - 1, j) - gain(i, j - 1),
      ),
    );
    const strokes = async (role) =>
      (await drawn(widget, "change-density", role).getAttribute("d")).split("M").length - 1;
    const count = (sign) => density.filter((own) => own === sign).length;
    expect([await strokes("step"), await strokes("cursor")]).toEqual([2 * count(1), count(-1)]);
  }
});

test("zoomed out, C is shaded over about the share that gains", async ({ host }) => {
  const [a, b] = [dna(3, 200), dna(4, 360)];
  const widget = await figure(
    host,
    `a="${a}" b="${b}" steps="prepend-a:A" views="change" controls="none" style="--all-scores-plot-height: 120px"`,
  );
  /** The textbook table's last column, for B from `i` on. */
  const rowOfK = (across, i) => {
    const line = Array(across.length + 1).fill(0);
    return [...b.slice(i)].map((symbol) => {
      for (let j = 1, diagonal = 0; j <= across.length; j++)
        [diagonal, line[j]] = [
          line[j],
          across[j - 1] === symbol ? diagonal + 1 : Math.max(line[j], line[j - 1]),
        ];
      return line.at(-1);
    });
  };
  const total = (across) =>
    range(0, b.length)
      .flatMap((i) => rowOfK(across, i))
      .reduce((sum, score) => sum + score);
  const gains = (total(`A${a}`) - total(a)) / (b.length + 1) ** 2;
  const areaOf = async (role) => {
    const boxes = (await drawn(widget, "change", role).first().getAttribute("d"))
      .split("M")
      .slice(1);
    return boxes
      .map((own) => own.split(" ").map(Number.parseFloat))
      .reduce((sum, [left, top, , , right, bottom]) => sum + (right - left) * (bottom - top), 0);
  };
  expect(Math.abs((await areaOf("ones")) / (await areaOf("border")) - gains)).toBeLessThan(0.06);
});

test("a scan that is too small to read is followed, until its end or until the reader zooms", async ({
  host,
}) => {
  const widget = await figure(
    host,
    'a="he quick brown fox jumps over the lazy dog" b="a quick brown dog jumps over the lazy old fox too" steps="prepend-a:o"',
  );
  const map = widget.locator(".whereabouts");
  await expect(map).toHaveCount(0);
  await button(widget, "Step forward").click();
  await expect(map).toHaveCount(3);
  while ((await button(widget, "Step forward").getAttribute("aria-disabled")) !== "true") {
    const { y } = await axes(widget, "K");
    expect(y.pixel(2) - y.pixel(1)).toBeGreaterThan(20);
    await button(widget, "Step forward").click();
  }
  await expect(map).toHaveCount(0);

  await seek(widget, 0);
  await button(widget, "Play").click();
  await expect(map).toHaveCount(3);
  await button(widget, "Pause").click();
  await widget.locator("[data-view=K] .plot").press("0");
  await button(widget, "Step forward").click();
  await expect(map).toHaveCount(0);
});
