// The law that a picture has one meaning. Its title says which quantity it holds, and its numbers, the
// answer to a click, its export, its CSV and its shared snippet must all give the oracle's value of that.
import { box, button, downloaded, expect, exported, SCRIPT } from "./browser.ts";
import { SIDES } from "./change.ts";
import * as oracle from "./oracle.ts";

const MATRICES = { K: "K", J: "J", "K*": "K-swapped", "J*": "J-swapped" };
const toNumber = (text) => Number(text.replace("−", "-"));

/** A second page, in which what was shared is opened. */
export async function otherPage(context, server) {
  server.routes.set("/other.html", { body: SCRIPT, headers: { "content-type": "text/html" } });
  const other = await context.newPage();
  await other.goto("/other.html");
  return other;
}

/** Each picture's title, and its numbers as [row, column, text, x, y] by its own axes. It reads the
 * screen, or else an exported file. It is evaluated in the page. */
function picturesIn(element, file) {
  const labelsIn = (parts, roles) =>
    parts
      .flatMap((part) => [...part.querySelectorAll(`g:is(${roles}) > text`)])
      .flatMap((text) => {
        const [xs, ys] = ["x", "y"].map((name) => text.getAttribute(name).split(" ").map(Number));
        const all = xs.length > 1 ? [...text.textContent] : [text.textContent];
        return all.map((label, k) => ({ label, x: xs[k], y: ys[k] }));
      });
  const read = (title, cells, margins, view) => {
    const ticks = labelsIn([margins], ".index");
    const top = Math.min(...ticks.map(({ y }) => y));
    const indexAlong = (some, key) => {
      const [[from, first], [to, last]] = [some[0], some.at(-1)].map((tick) => [
        tick?.[key],
        Number(tick?.label.replace("−", "-")),
      ]);
      return (pixel) => Math.round(first + ((pixel - from) * (last - first)) / (to - from)) + 0;
    };
    const row = indexAlong(
      ticks.filter(({ y }) => y > top),
      "y",
    );
    const column = indexAlong(
      ticks.filter(({ y }) => y === top),
      "x",
    );
    const numbers = labelsIn(
      [cells],
      ".score, .faint, .negative, .receded, .on-pivot, .carried-text",
    )
      .filter(({ label }) => /^[+−]?\d+$/.test(label))
      .map(({ label, x, y }) => [row(y), column(x), label, x, y - 4])
      .filter(([i, j]) => Number.isFinite(i + j));
    return { title, view, numbers };
  };
  if (!file)
    return [...element.shadowRoot.querySelectorAll("figure")].map((figure) =>
      read(
        figure.querySelector("figcaption").textContent.trim(),
        figure.querySelector(".picture > svg"),
        figure.querySelector(".picture"),
        figure.dataset.view,
      ),
    );
  const { children } = new DOMParser().parseFromString(file, "image/svg+xml").documentElement;
  const clipped = [...children].filter((layer) => layer.hasAttribute("clip-path"));
  return clipped.map((cells) =>
    read(
      cells.nextElementSibling.lastElementChild.textContent.trim(),
      cells,
      cells.nextElementSibling,
    ),
  );
}

/** The step on show, worked out from the public API alone. */
async function stepOf(widget) {
  const now = await widget.evaluate(async (element) => {
    await element.pause();
    const { a, b, structure, unit, eventCount, position } = element;
    const { edits, cursor, question } = JSON.parse(element.save());
    const slider = element.shadowRoot.querySelector("[type=range]");
    const isOver = slider ? slider.value === slider.max : position === eventCount;
    return { a, b, structure, unit, eventCount, isOver, question, step: edits[cursor - 1]?.step };
  });
  const after = [now.a, now.b].map((text) => oracle.split(text, now.unit));
  const side = now.eventCount ? now.step.at(-1) : undefined;
  const prepends = !!side && now.step.startsWith("prepend");
  const before = after.map((own, k) =>
    "ab"[k] === side ? own.slice(...(prepends ? [1] : [0, -1])) : own,
  );
  const traced =
    now.structure === "J" ? "J" : ({ "append-b": "J", "prepend-b": "K-swapped" }[now.step] ?? "K");
  const shiftOf = (matrix) => [...SIDES[matrix]].map((own) => Number(prepends && own === side));
  return { ...now, before, after, traced, shiftOf };
}

/** The oracle's values of what a title names, as functions of a cell that is numbered as on the axes. */
function meaningOf(title, { before, after, traced, shiftOf, isOver }) {
  const name = title.match(/\b(?:[KJ]\*?|C)/)[0];
  const matrix = MATRICES[name] ?? traced;
  const [old, now] = [before, after].map((strings) => oracle.scores(matrix, ...strings));
  const [down, right] = shiftOf(matrix);
  const [top, left] = isOver ? [0, 0] : [down, right];
  const newAt = (i, j) => now[i + top]?.[j + left];
  const oldAt = (i, j) => old[i + top - down]?.[j + left - right];
  const isOld = !/′|after/.test(title) && /before|old scores|□/.test(title);
  const table =
    name === "C" ? (i, j) => newAt(i, j) - (oldAt(i, j) ?? newAt(i, j)) : isOld ? oldAt : newAt;
  const density = (i, j) => table(i, j) + table(i - 1, j - 1) - table(i - 1, j) - table(i, j - 1);
  return { name, matrix, table, density, valueAt: /□|density/.test(title) ? density : table };
}

function expectTrue({ numbers }, valueAt, where) {
  const wrong = numbers.filter(([i, j, label]) => toNumber(label) !== valueAt(i, j));
  expect(wrong, where).toEqual([]);
}

async function expectCsv({ page, widget }, { title, view }, { name, matrix, table, density }) {
  const rowsOf = async (control) =>
    `${await downloaded(page, control)}`
      .trim()
      .split("\r\n")
      .map((line) => line.split(","));
  const primed = `${name}${title.includes("′") ? "′" : ""}`;
  const [columns, , ...rows] = await rowsOf(button(widget, `${primed} scores as CSV`));
  const numbers = rows.flatMap(([i, , ...scores]) =>
    scores.map((score, k) => [+i, +columns[k + 2], score]),
  );
  expectTrue({ numbers }, table, `the CSV of ${title}`);
  const own = view === "new-scores" ? `${matrix}′` : matrix;
  const pivots = (await rowsOf(button(widget, "Pivots as CSV"))).filter(([first]) => first === own);
  const expected = numbers.filter(([i, j]) => density(i, j));
  expect(
    pivots.map(([, i, j]) => `${i},${j}`),
    `the pivots of ${title}`,
  ).toEqual(expected.map(([i, j]) => `${i},${j}`));
}

/** What an answer says: its row, its column, its number, and whether that is a density's. */
function claimOf(answer) {
  const [, ...numbers] =
    answer.match(/pivot at \S+\[(\S+), (\S+)\], where the score is (\d+)/) ??
    answer.match(/\[(\S+), (\S+)\] = (?:.*? = )??([+−]?\d+)[.:]/);
  return [...numbers.map(toNumber), answer.includes("□")];
}

/** Checks every picture on screen, and asks about one of their numbers. */
export async function checkOneMeaning(walk) {
  const { widget, other, pick } = walk;
  await widget.page().keyboard.press("Escape");
  const step = await stepOf(widget);
  const isPlain =
    step.unit === "character" && /^[a-z]{1,24} [a-z]{1,24}$/i.test(`${step.a} ${step.b}`);
  // In mid-scan, the strands' density is neither the old one nor the new.
  const pictures = (await widget.evaluate(picturesIn)).filter(
    ({ title, view, numbers }) => view !== "graph" && numbers.length && !/mid-scan/.test(title),
  );
  if (!isPlain || step.question || !pictures.length) return "no number to ask about";
  for (const own of pictures) expectTrue(own, meaningOf(own.title, step).valueAt, own.title);

  const picture = pick(pictures);
  const { title, view } = picture;
  const meaning = meaningOf(title, step);
  const isOfAStep = !(view in SIDES);
  const files = await widget.evaluate(
    picturesIn,
    await exported(widget, "svg", isOfAStep ? view : "density"),
  );
  const file = files.length > 1 ? files[Object.values(MATRICES).indexOf(view)] : files[0];
  expectTrue(file, meaning.valueAt, `the export of ${title}`);
  if (files.length > 1) expectTrue(file, meaningOf(file.title, step).valueAt, file.title);
  const cellsOf = ({ numbers }) => new Set(numbers.map(([i, j]) => `${i},${j}`));
  // A figure has a size of its own, so a zoomed one has another window.
  if (isOfAStep && !(await widget.locator(".whereabouts").count()))
    expect(cellsOf(file), `the cells in the export of ${title}`).toEqual(cellsOf(picture));

  const share = widget.locator("[data-tool=share], [data-tool=export]");
  const hasDrawer = await share.isVisible();
  if (hasDrawer) await share.click();
  const hasCsv = await button(
    widget,
    `${meaning.name}${title.includes("′") ? "′" : ""} scores as CSV`,
  ).isVisible();
  if (hasCsv) await expectCsv(walk, picture, meaning);
  if (hasDrawer) await share.click();

  const [i, j, label, x, y] = pick(picture.numbers);
  const svg = widget.locator(`[data-view="${view}"] .picture`);
  const scale = await svg.evaluate(
    (own) => own.getBoundingClientRect().width / own.viewBox.baseVal.width,
  );
  await svg.locator("..").click({ position: { x: x * scale, y: y * scale } });
  const asked = `ask about (${i}, ${j}) in ${title}`;
  const answerIn = (scope) =>
    scope.evaluate((element) =>
      element.ready.then(
        () => element.shadowRoot.querySelector(".reading:not(.hint, .square)")?.textContent,
      ),
    );
  const answer = await answerIn(widget);
  // A second click clears a pick, and some widgets have no caption.
  if (!answer) return asked;
  const isDensity = /□|density/.test(title);
  expect(claimOf(answer), `${asked}: ${answer}`).toEqual([i, j, toNumber(label), isDensity]);
  const marks = await widget.locator(`[data-view="${view}"] :is(.picked-area, g.picked)`).count();
  if (/rectangle (holds|has) [1-9]/.test(answer)) expect(marks, answer).toBe(2);

  if (!(await widget.locator("[data-tool=share]").isVisible())) return asked;
  await share.click();
  const snippet = await box(widget, "Embed code").inputValue();
  await share.click();
  await other.evaluate((html) => Object.assign(document.body, { innerHTML: html }) && 0, snippet);
  expect(claimOf(await answerIn(other.locator("all-scores"))), snippet).toEqual(claimOf(answer));
  return asked;
}
