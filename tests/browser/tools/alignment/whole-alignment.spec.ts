// The whole alignment, as a diff in which the changes can be found.
import { relatedPair } from "../../../../benches/inputs.mjs";
import {
  button,
  by,
  clickCell,
  expect,
  setStrings,
  state,
  test,
  texts,
} from "../../../support/browser.ts";

const OLD = "The quick brown fox jumps over the lazy dog, twice.";
const NEW = "The quick red fox jumps over the dog, and runs.";

async function openDiff(widget, a, b, unit) {
  await setStrings(widget, a, b);
  await by(widget, unit);
  await button(widget, "Whole alignment").click();
  return widget.getByRole("group", { name: "The whole alignment" });
}

async function copied(page, widget) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(widget, "Copy the alignment").click();
  await expect(button(widget, "Copy the alignment")).toHaveText("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("a diff of words opens from the strip, follows a pick, and is copied", async ({
  page,
  arrival,
}) => {
  await setStrings(arrival, OLD, NEW);
  await by(arrival, "word");
  await button(arrival, "Whole alignment").click();
  expect([await texts(arrival, "del"), await texts(arrival, "ins")]).toEqual([
    ["brown", "lazy", "twice"],
    ["red", "and runs"],
  ]);
  await expect(arrival.locator("del").first()).toHaveCSS("text-decoration-line", "line-through");
  await expect(arrival.locator("ins").first()).toHaveCSS("text-decoration-line", "underline");
  expect(await copied(page, arrival)).toBe(
    "The quick [-brown-] {+red+} fox jumps over the [-lazy-] dog, [-twice-] {+and runs+}.",
  );
  await button(arrival, "Whole alignment").click();
  await clickCell(arrival, "K", 3, 6);
  await button(arrival, "Whole alignment").click();
  await expect(arrival.locator("del")).toHaveText(["The quick brown", "the lazy dog, twice."]);
  await expect(arrival.locator("ins")).toHaveCount(0);
});

test("two versions of a program are a diff of lines", async ({ page, arrival }) => {
  await button(arrival, "Examples").click();
  await button(arrival, /Two versions/).click();
  const { a, b } = await state(arrival);
  const [from, to, hunk, ...diff] = (await copied(page, arrival)).split("\n");
  expect([from, to, hunk]).toEqual(["--- a/A", "+++ b/A", expect.stringMatching(/^@@ -1,/)]);
  const without = (sign) =>
    diff
      .filter((line) => line[0] !== sign)
      .map((line) => line.slice(1))
      .join("\n");
  expect([without("+"), without("-")]).toEqual([a, b]);
  expect(await texts(arrival, "del")).toEqual([
    "-     total = 0",
    "-     for x in xs:",
    // This line is paired with "total = sum(xs)", which is indented less.
    "-     ␣␣␣␣total += x",
  ]);
});

test("the whole alignment of genomes is drawn only where it is scrolled to", async ({
  page,
  arrival,
}) => {
  const [a, b] = relatedPair();
  await setStrings(arrival, a, b);
  await button(arrival, "Whole alignment").click();
  const view = arrival.getByRole("group", { name: "The whole alignment" });
  await expect(view.getByText("B 1", { exact: true })).toBeInViewport();
  await view.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(view.getByText(/^B 16\d{3}$/).last()).toBeInViewport();
  expect(await view.locator(".picture").count()).toBeLessThan(15);
  const rows = (await copied(page, arrival)).split("\n");
  const row = (name) =>
    rows
      .filter((line) => line[0] === name)
      .map((line) => line.slice(10))
      .join("");
  expect([row("A").replaceAll("-", "") === a, row("B").replaceAll("-", "") === b]).toEqual([
    true,
    true,
  ]);
  expect(row(" ").replaceAll(" ", "")).toHaveLength((await state(arrival)).lcs);
});

const LINES = Array.from({ length: 600 }, (_, k) => `line ${k + 1};`);

for (const [width, height] of [
  [1280, 800],
  [390, 844],
]) {
  test(`one changed line in 600 is in sight at once, at ${width}×${height}`, async ({
    page,
    arrival,
  }) => {
    await page.setViewportSize({ width, height });
    const changed = LINES.with(431, "line 432!");
    const view = await openDiff(arrival, LINES.join("\n"), changed.join("\n"), "line");
    await expect(arrival.locator(".alignment [role=status]")).toHaveText("1 change");
    await expect(view.locator("ins mark")).toHaveText("!");
    await expect(view.locator("ins")).toBeInViewport();
    await expect(view.locator("small", { hasText: "432" })).toHaveCount(2);
    await button(view, "428 unchanged lines").click();
    await expect(view.getByText("line 1;")).toBeVisible();
  });
}

test("Next change goes from change to change, and round again", async ({ arrival }) => {
  const changed = LINES.map((line, k) => (k % 20 === 10 ? `new ${line}` : line));
  const view = await openDiff(arrival, LINES.join("\n"), changed.join("\n"), "line");
  for (const [name, number, line] of [
    ["Next change", 1, 11],
    ["Next change", 2, 31],
    ["Previous change", 1, 11],
    ["Previous change", 30, 591],
  ]) {
    await button(arrival, name).click();
    await expect(arrival.locator(".alignment [role=status]")).toHaveText(`Change ${number} of 30`);
    await expect(view.locator("ins.current")).toHaveText(`+ new line ${line};`);
    await expect(view.locator("ins.current")).toBeInViewport();
  }
});

test("lines that differ only in what cannot be seen do not look the same", async ({ arrival }) => {
  const old = ["end", "\tindent", "a b", "word"];
  const now = ["end ", "    indent", "a\u00a0b", "wo\u200brd"];
  const view = await openDiff(arrival, old.join("\n"), now.join("\n"), "line");
  await expect(view.locator("ins")).toHaveCount(4);
  const ink = async (selector) =>
    (await texts(view, selector)).map((text) => text.slice(1).replace(/[\s\p{Cf}]/gu, ""));
  const [before, after] = [await ink("del"), await ink("ins")];
  for (const [k, line] of before.entries()) expect(after[k]).not.toBe(line);
});

test("a changed line has each changed word marked", async ({ arrival }) => {
  const [old, now] = [
    ["set x = 10", "set y = 20"],
    ["set w = 0", "set x = 11", "set y = 21"],
  ];
  const view = await openDiff(arrival, old.join("\n"), now.join("\n"), "line");
  await expect(view.locator("mark")).toHaveText(["10", "20", "11", "21"]);
});

test("by word, the text keeps its line breaks", async ({ arrival }) => {
  const view = await openDiff(arrival, "one two\nthree four", "one two\nthree five", "word");
  await expect(view.locator(".rows span")).toHaveText(["one two", "three four five"]);
});

test("opening a fold far down the list leaves rows in sight", async ({ arrival }) => {
  const changed = LINES.map((line, k) => (k < 200 && k % 10 === 0 ? `new ${line}` : line));
  const view = await openDiff(arrival, LINES.join("\n"), changed.join("\n"), "line");
  await view.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await button(view, "406 unchanged lines").click();
  await expect(view.getByText("line 195;")).toBeInViewport();
});

test("an exercise takes the stage back from the alignment", async ({ arrival }) => {
  await button(arrival, "Whole alignment").click();
  for (const name of ["Practice", "For this step", "Check", "Show the answer"])
    await button(arrival, name).click();
  await expect(arrival.locator("[data-view=K]")).toBeVisible();
});

test("a diff too long to set out at once is still whole, and can be closed meanwhile", async ({
  arrival,
}) => {
  const lines = Array.from({ length: 20_000 }, (_, k) => `line ${k + 1};`);
  const changed = lines.with(9, "line 10!").with(19_989, "line 19990!");
  const view = await openDiff(arrival, lines.join("\n"), changed.join("\n"), "line");
  await button(arrival, "Whole alignment").click();
  await expect(arrival.locator(".alignment")).toHaveCount(0);
  await button(arrival, "Whole alignment").click();
  await expect(arrival.locator(".alignment .row [role=status]")).toHaveText("2 changes");
  await expect(view.locator("ins")).toHaveText(["+ line 10!", "+ line 19990!"]);
  await expect(button(view, "19,973 unchanged lines")).toBeVisible();
});

test("a pick that has no path says so in the alignment’s place", async ({ arrival }) => {
  await clickCell(arrival, "K", 5, 2);
  await button(arrival, "Whole alignment").click();
  await expect(arrival.locator(".alignment")).toHaveText(/below the diagonal/);
});
