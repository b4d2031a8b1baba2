import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { relatedPair } from "../../../../benches/inputs.mjs";
import { which } from "../../../../scripts/lib/shell.mjs";
import {
  button,
  downloaded,
  expect,
  exported,
  FIGURE_2,
  SCRIPT,
  seek,
  setStrings,
  test,
} from "../../../support/browser.ts";
import * as oracle from "../../../support/oracle.ts";

const AWKWARD = ['<b>&" é你😀', "\\input{x}%_$#^~"];
const rowsOf = (csv) =>
  csv
    .toString()
    .replace("\ufeff", "")
    .trimEnd()
    .split("\r\n")
    .map((line) => line.split(","));

for (const figure of ["1a", "1b", "2", "3", "4", "5"]) {
  test(`Figure ${figure} as SVG`, async ({ page, host }) => {
    const widget = await host(`${SCRIPT}<all-scores details style="width: 1000px"></all-scores>`);
    await button(widget, "Examples").click();
    await button(widget, new RegExp(`Figure ${figure}$`)).click();
    await widget.evaluate((element) => element.seek(element.eventCount - 1));
    if (figure === "1a") await button(widget, "Step forward").click();
    await button(widget, /^Share/).click();
    const view = { 1: "Alignment graph", 3: "K and its pivots", 5: "J and its pivots" }[figure[0]];
    await widget.getByLabel("Figure").selectOption(view ?? "All pictures");
    expect((await downloaded(page, button(widget, "SVG"))).toString()).toMatchSnapshot(
      `figure-${figure}.svg`,
    );
  });
}

test("every view's SVG stands alone, and its text stays text", async ({ page, widget }) => {
  await setStrings(widget, `${AWKWARD[0]}\0\uffff`, AWKWARD[1]);
  await widget.evaluate((element) => element.step("append-a", "x"));
  for (const view of ["graph", "density", "change", "scan", "windows"]) {
    const { errors, texts } = await page.evaluate(
      (svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        return {
          errors: parsed.querySelectorAll("parsererror").length,
          texts: [...parsed.querySelectorAll("text")].map((text) => text.textContent),
        };
      },
      await exported(widget, "svg", view),
    );
    expect(errors).toBe(0);
    expect(texts.length).toBeGreaterThan(3);
    if (view === "graph") expect(texts).toEqual(expect.arrayContaining([...'<&"\\%你😀']));
  }
});

test("a view that a phone hides during an exercise still exports", async ({ page, widget }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await button(widget, "Practice").click();
  await button(widget, "For this step").click();
  await widget.getByRole("combobox", { name: "Picture" }).selectOption({ index: 2 });
  await expect(widget.locator("[data-view=graph]")).toHaveCount(0);
  expect(await exported(widget, "svg", "graph")).toContain('class="diagonal"');
  expect(await exported(widget, "svg", "change")).toContain("hidden until you answer");
});

test("the PNG is the same picture as the SVG", async ({ widget }) => {
  const difference = await widget.evaluate(async (element) => {
    await element.seek(20);
    const pixels = async (format) => {
      const image = Object.assign(new Image(), {
        src: URL.createObjectURL(await element.exportFigure(format, "density")),
      });
      await image.decode();
      const context = new OffscreenCanvas(40, 40).getContext("2d");
      context.drawImage(
        await createImageBitmap(image, {
          resizeWidth: 1200,
          resizeHeight: 1200,
          resizeQuality: "high",
        }).then((large) =>
          createImageBitmap(large, { resizeWidth: 40, resizeHeight: 40, resizeQuality: "high" }),
        ),
        0,
        0,
      );
      return context.getImageData(0, 0, 40, 40).data;
    };
    // Both are asked for at once, so that the layout cannot settle between them.
    const [png, svg] = await Promise.all([pixels("png"), pixels("svg")]);
    const mean = (gap) => png.reduce((sum, value, k) => sum + gap(value, k), 0) / png.length;
    return {
      fromSvg: mean((value, k) => Math.abs(value - svg[k])),
      fromBlank: mean((value) => 255 - value),
    };
  });
  expect(difference.fromSvg).toBeLessThan(difference.fromBlank / 4);
});

test("TikZ compiles, with special characters and at genome size", async ({ widget }, info) => {
  test.skip(!which("pdflatex"), "pdflatex is not installed");
  for (const [a, b] of [AWKWARD, relatedPair()]) {
    await setStrings(widget, a, b);
    await widget.evaluate((element) =>
      element.step("prepend-a", element.b[3]).then(() => element.seek(9999)),
    );
    for (const view of ["all", "scan", "windows"]) {
      const source = await exported(widget, "tikz", view);
      expect(source).not.toContain("\\input");
      writeFileSync(info.outputPath("figure.tex"), source);
      const log = execFileSync(
        "pdflatex",
        ["-interaction=nonstopmode", "-halt-on-error", "figure.tex"],
        { cwd: info.outputPath() },
      );
      expect(log.toString()).toContain("(1 page");
    }
  }
});

test("CSV has the scores and pivots, and no formula", async ({ page, widget }) => {
  const [a, b] = ["=a+", "a=-@+"];
  await setStrings(widget, a, b);
  await button(widget, /^Share/).click();
  const scores = rowsOf(await downloaded(page, button(widget, "K scores as CSV")));
  expect(scores[1].slice(3)).toEqual(['"a"', `"'="`, `"'-"`, `"'@"`, `"'+"`]);
  expect(scores.slice(2).map((row) => row.slice(2).map(Number))).toEqual(oracle.scores("K", a, b));
  const pivots = rowsOf(await downloaded(page, button(widget, "Pivots as CSV"))).slice(1);
  expect(pivots.map((row) => row.slice(1, 3).map(Number))).toEqual(oracle.pivots("K", a, b));
  expect(pivots.flat().filter((field) => /^"?[=+\-@]/.test(field))).toEqual([]);
});

test("a large matrix's CSV is its visible window", async ({ page, widget }) => {
  const [a, b] = relatedPair();
  await setStrings(widget, a, b);
  await button(widget, /^Share/).click();
  await button(widget, "K scores as CSV").click();
  await expect(widget.getByRole("alert")).toContainText("Zoom in");
  await button(widget, /^Share/).click();
  for (let count = 0; count < 10; count++) await button(widget, "Zoom in").click();
  await button(widget, /^Share/).click();
  const [header, , ...rows] = rowsOf(await downloaded(page, button(widget, "K scores as CSV")));
  const [i, j] = [Number(rows[0][0]), Number(header.at(-1))];
  expect(i).toBeGreaterThan(8000);
  expect(rows.length).toBeLessThan(30);
  expect(Number(rows[0].at(-1))).toBe(oracle.lcs(b.slice(i, j), a));
});

test("a file's name says which moment of the step it holds", async ({ page, host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2}></all-scores>`);
  await button(widget, /^Share/).click();
  for (const [position, name, file] of [
    [0, "K scores as CSV", "scores-K-before-step.csv"],
    [13, "K scores as CSV", "scores-K-before-step.csv"],
    [13, "Pivots as CSV", "pivots-before-step.csv"],
    [99, "K scores as CSV", "scores-K-after-step.csv"],
    [99, "SVG", "all-scores-all-after-step.svg"],
  ]) {
    await seek(widget, position);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(widget, name).click(),
    ]);
    expect(download.suggestedFilename()).toBe(file);
  }
});

test("the buttons give the same figure in any window, with a tool open that finds nothing", async ({
  page,
  arrival,
}) => {
  await setStrings(arrival, "internationalization", "institutionalisation");
  await arrival.evaluate((element) => element.step("prepend-a", "i").then(() => element.seek(9)));
  const files = new Set();
  for (const [width, height, tool] of [
    [1280, 800, "Examples"],
    [390, 844, "Practice"],
    [1920, 1080, "Examples"],
  ]) {
    await page.setViewportSize({ width, height });
    await button(arrival, tool).click();
    await button(arrival, /^Share/).click();
    files.add((await downloaded(page, button(arrival, "TikZ"))).toString());
    await page.keyboard.press("Escape");
  }
  expect(files.size).toBe(1);
  const [tikz] = files;
  // K has 21 × 22 / 2 scores on and above its diagonal.
  expect(tikz.match(/\\node/g).length).toBeGreaterThan(21 * 11);
  expect(tikz).toMatch(/\\fill\[as-match,opacity=0.11\].*cycle/);
});

test("a figure's titles keep apart, and K's picture has one name", async ({ page, host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores a="a" b="b" steps="prepend-a:b" structure="L"></all-scores>`,
  );
  await button(widget, /^Share/).click();
  const svg = (await downloaded(page, button(widget, "SVG"))).toString();
  await widget.evaluate(
    (element) => Object.assign(element, { structure: "K", b: "abcabcabc" }).ready,
  );
  await expect(widget.getByLabel("Figure")).toContainText("K and its pivots");
  await expect(widget.locator("[data-view=K] figcaption")).toContainText("K and its pivots");
  await page.setContent(svg);
  const titles = await page
    .locator("text", { hasText: /pivots|graph|C:/ })
    .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
  expect(titles).toHaveLength(6);
  for (const [k, title] of titles.entries())
    if (titles[k + 1]?.top === title.top) expect(title.right).toBeLessThan(titles[k + 1].left);
});
