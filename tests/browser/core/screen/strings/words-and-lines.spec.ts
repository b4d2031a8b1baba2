// Real text in the page: by word and by line.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { which } from "../../../../../scripts/lib/shell.mjs";
import {
  box,
  button,
  by,
  circles,
  downloaded,
  expect,
  labels,
  paste,
  ready,
  SCRIPT,
  saved,
  seek,
  setStrings,
  shareWithHistory,
  state,
  test,
  texts,
} from "../../../../support/browser.ts";
import { END } from "../../../../support/keys.ts";
import * as oracle from "../../../../support/oracle.ts";

const OLD = "The quick brown fox jumps over the lazy dog, twice.";
const NEW = "The quick red fox jumps over the dog, and runs.";
const words = (text) => oracle.split(text, "word");

test("the unit is an attribute, a property and a choice", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="${OLD}" b="${NEW}" unit="word"></all-scores>`);
  expect((await state(widget)).lcs).toBe(oracle.lcs(words(OLD), words(NEW)));
  expect(await circles(widget, "K")).toEqual(oracle.pivots("K", words(OLD), words(NEW)));
  await by(widget, "line");
  expect((await state(widget)).lcs).toBe(0);
  await widget.getByRole("combobox", { name: "By" }).selectOption("character");
  expect(
    await widget.evaluate((element) => element.ready.then(() => [element.unit, element.lcs])),
  ).toEqual(["character", oracle.lcs(OLD, NEW)]);
  await expect(by(widget, "page")).rejects.toThrow(/unit must be one of/);
});

test("as a word is typed, the scan shown is that of the word at the end @tools", async ({
  page,
  arrival,
}) => {
  await setStrings(arrival, "a quick", "a quick fox ran");
  await by(arrival, "word");
  await box(arrival, "A").press(END);
  for (const [keys, word, lcs] of [
    [" fo", "fo", 2],
    ["x", "fox", 3],
    ["y", "foxy", 2],
  ]) {
    await page.keyboard.type(keys);
    await seek(arrival, 0);
    await expect(arrival.locator(".sentence")).toContainText(`Add “${word}” at the end of A`);
    expect(await texts(arrival, "[data-side=a] .is-new")).toEqual([word]);
    expect((await state(arrival)).lcs).toBe(lcs);
  }
});

test("prose and code are offered their unit, and nothing changes unasked @tools", async ({
  arrival,
}) => {
  for (const [text, unit] of [
    [OLD, "word"],
    ["if (a) {\n  b();\n}\n", "line"],
    [`>x\n${"ACGT".repeat(9)}`, "character"],
  ]) {
    const before = await arrival.evaluate((element) => element.unit);
    await box(arrival, "B").press("ControlOrMeta+a");
    await paste(box(arrival, "B"), text);
    await expect(button(arrival, `Compare by ${unit}`)).toBeVisible();
    expect(await arrival.evaluate((element) => element.unit)).toBe(before);
    await button(arrival, `Compare by ${unit}`).click();
    await expect(arrival.getByRole("combobox", { name: "Scores" })).toBeVisible();
    await expect.poll(() => arrival.evaluate((element) => element.unit)).toBe(unit);
    await expect(arrival.locator(".advice")).toHaveCount(0);
  }
});

test("lines are shortened on the axes, and stay text in SVG, TikZ and CSV @tools", async ({
  page,
  arrival,
}, info) => {
  const lines = [
    "</text><b>&",
    "\\input{x} % $#",
    '=SUM(1,"2")',
    "",
    "\ta line that is far too long for any axis\0",
  ];
  await setStrings(arrival, lines.slice(1).join("\n"), lines.join("\n"));
  await by(arrival, "line");
  const drawn = (await labels(arrival, "K", "symbol")).map(({ label }) => label);
  expect(new Set(drawn)).toEqual(new Set([...lines.slice(0, 3), "↵", "a line that is…"]));
  const exported = (format, view) =>
    arrival.evaluate(
      async (element, args) => (await element.exportFigure(...args)).text(),
      [format, view],
    );
  for (const view of ["all", "lcs"]) {
    const parsed = await page.evaluate(
      (svg) =>
        [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
          (own) => own.textContent,
        ),
      await exported("svg", view),
    );
    expect(parsed).toEqual(expect.arrayContaining(lines.slice(0, 3)));
  }
  await button(arrival, /^Share/).click();
  expect((await downloaded(page, button(arrival, "K scores as CSV"))).toString()).toContain(
    `"'=SUM(1,""2"")"`,
  );
  const tikz = await exported("tikz", "density");
  expect(tikz).not.toContain("\\input");
  test.skip(!which("pdflatex"), "pdflatex is not installed");
  writeFileSync(info.outputPath("figure.tex"), tikz);
  expect(
    String(execFileSync("pdflatex", ["-halt-on-error", "figure.tex"], { cwd: info.outputPath() })),
  ).toContain("(1 page");
});

test("a seeded exercise by word is the same exercise, in words @tools", async ({ host }) => {
  const pivots = [];
  for (const unit of ["character", "word", "line"]) {
    const widget = await host(
      `${SCRIPT}<all-scores seed="7" unit="${unit}" practice></all-scores>`,
    );
    await ready(widget);
    pivots.push([
      await circles(widget, "K"),
      (await state(widget)).lcs,
      (await saved(widget)).edits[0].step,
    ]);
    await expect(widget.locator(".practice").first()).toContainText(
      unit === "character" ? /“.”/ : /“(red|green|blue)”/,
    );
  }
  expect(pivots.slice(1)).toEqual([pivots[0], pivots[0]]);
});

test("a link, a snippet and a reload all keep the unit @tools", async ({
  page,
  context,
  host,
  arrival,
}) => {
  await setStrings(arrival, OLD, NEW);
  await by(arrival, "word");
  const session = await saved(arrival);
  expect(session).toMatchObject({ version: 3, unit: "word" });
  await page.reload();
  await expect.poll(() => saved(arrival)).toEqual(session);
  await shareWithHistory(arrival);
  const [link, embed] = await Promise.all(
    ["Link", "Embed code"].map((name) => box(arrival, name).inputValue()),
  );
  const other = await context.newPage();
  await other.goto(link);
  await expect.poll(() => saved(other.locator("all-scores"))).toEqual(session);
  const embedded = await host(SCRIPT + embed);
  await expect.poll(() => saved(embedded)).toEqual(session);
});

test("Thai by word is told that a phrase is one word, and is offered characters @tools", async ({
  arrival,
}) => {
  await setStrings(arrival, "ฉันชอบกินข้าว", "ฉันชอบกินขนม");
  await by(arrival, "word");
  await expect(arrival.locator(".advice")).toContainText("a whole phrase counts as one word");
  await button(arrival, "Compare by character").click();
  await expect.poll(async () => (await state(arrival)).lcs).toBeGreaterThan(5);
});
