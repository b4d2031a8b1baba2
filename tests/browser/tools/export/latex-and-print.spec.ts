// Figures on paper: in LaTeX documents, and printed.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { hasLatex } from "../../../../scripts/lib/install.mjs";
import { which } from "../../../../scripts/lib/shell.mjs";
import {
  allReady,
  button,
  by,
  expect,
  exported,
  FIGURE_2,
  SCRIPT,
  seek,
  setStrings,
  test,
} from "../../../support/browser.ts";

const run = (info, command, ...args) =>
  execFileSync(command, args, { cwd: info.outputPath(), encoding: "utf8" });

test("TikZ drops into an article and a Beamer frame, within the line", async ({ widget }, info) => {
  test.skip(!hasLatex(), "pdflatex or Beamer is not installed");
  await setStrings(widget, "b#你ac", "ccabaccaa");
  await widget.evaluate((element) => element.step("prepend-a", "a").then(() => element.seek(99)));
  const figures = [];
  for (const view of ["all", "graph", "scan"]) {
    const file = await widget.evaluate(
      async (element, name) => (await element.exportFigure("tikz", name)).text(),
      view,
    );
    figures.push(file.split(/^% FIGURE$/m)[1]);
  }
  const measured = `\\sbox0{${figures[0]}\\unskip}\\typeout{WIDTHS \\the\\wd0 \\the\\linewidth}`;
  for (const [kind, wrap] of [
    ["article", (figure) => `${figure}\n\n`],
    ["beamer", (figure) => `\\begin{frame}{A title}${figure}\\end{frame}`],
  ]) {
    const body = figures.map(wrap).join("") + measured;
    writeFileSync(
      info.outputPath(`${kind}.tex`),
      `\\documentclass{${kind}}\\usepackage{tikz}\\begin{document}${body}\\end{document}`,
    );
    const log = run(info, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", kind);
    expect(log).not.toContain("Overfull");
    const [, figure, line] = log.match(/WIDTHS ([\d.]+)pt([\d.]+)pt/);
    expect(figure / line).toBeCloseTo(1, 1);
  }
});

test("a TikZ file is one page with its whole heading, however tall", async ({ host }, info) => {
  test.skip(!hasLatex() || !which("pdftotext"), "pdflatex or Poppler is not installed");
  const tall = `a="ab" b="${"abc".repeat(20)}" steps="prepend-a:a" event="end"`;
  for (const [attributes, view, heading] of [
    [tall, "all", /^Alignment graph/],
    [`${FIGURE_2} event="end"`, "cost", /^Work/],
  ]) {
    const widget = await host(`${SCRIPT}<all-scores ${attributes}></all-scores>`);
    writeFileSync(info.outputPath("one.tex"), await exported(widget, "tikz", view));
    run(info, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "one");
    const pages = run(info, "pdftotext", "-bbox", "one.pdf", "-").split("<page ").slice(1);
    expect(pages).toHaveLength(1);
    expect(pages[0]).not.toContain('xMin="-');
    expect(run(info, "pdftotext", "-layout", "one.pdf", "-").trim()).toMatch(heading);
  }
});

test("a title's □ is raised", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} details></all-scores>`);
  expect(await exported(widget, "tikz", "all")).toMatch(/K.{0,24}\\raisebox/);
  expect(await exported(widget, "svg", "all")).toMatch(/<tspan[^>]*>□/);
});

test("TikZ joins no two characters into a ligature", async ({ widget }, info) => {
  test.skip(!hasLatex() || !which("pdftotext"), "pdflatex or Poppler is not installed");
  await setStrings(widget, "i--;\nx", "i--;\na---b\nJa!“ ?“");
  await by(widget, "line");
  writeFileSync(info.outputPath("lines.tex"), await exported(widget, "tikz", "graph"));
  run(info, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "lines");
  expect(run(info, "pdftotext", "lines.pdf", "-")).toMatch(/i--;.*a---b.*Ja!“ \?“/s);
});

/** Each page's words, with their places, and its width. */
async function printed(page, info, options = { format: "A4" }) {
  await page.pdf({ path: info.outputPath("page.pdf"), ...options });
  const pages = run(info, "pdftotext", "-bbox", "page.pdf", "-").split("<page ").slice(1);
  return pages.map((text) => ({
    width: Number(text.match(/width="([\d.]+)/)[1]),
    words: [...text.matchAll(/xMax="([\d.]+)"[^>]*>([^<]*)/g)].map(([, right, word]) => ({
      right: Number(right),
      word,
    })),
  }));
}

test("a wide, dark playground prints whole and light, without controls", async ({
  page,
  widget,
}, info) => {
  test.skip(!which("pdftotext"), "Poppler is not installed");
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(widget.locator(".widget")).not.toHaveCSS("scale", "1");
  await seek(widget, 99);
  const pages = await printed(page, info);
  expect(pages).toHaveLength(1);
  const [{ width, words }] = pages;
  const text = words.map(({ word }) => word).join(" ");
  for (const control of ["Share or export", "Examples", "Practice", "Speed"]) {
    await expect(widget.getByText(control, { exact: true }).first()).toBeVisible();
    expect(text).not.toContain(control);
  }
  // Column 9 is labelled in K and in C, and row 9 in all three pictures.
  expect(
    Math.max(...words.filter(({ word }) => word === "9").map(({ right }) => right)),
  ).toBeLessThan(width);
  expect(text.replace(/[^01]/g, "").length).toBeGreaterThan(130);

  run(info, "pdftoppm", "-gray", "-singlefile", "-r", "150", "page.pdf", "page");
  const pixels = readFileSync(info.outputPath("page.pgm"));
  const share = (test) => pixels.filter(test).length / pixels.length;
  expect(share((grey) => grey > 200)).toBeGreaterThan(0.9);
  expect(share((grey) => grey < 70)).toBeGreaterThan(0.001);
});

test("the lesson prints each picture on one page with its caption", async ({ page }, info) => {
  test.skip(!which("pdftotext"), "Poppler is not installed");
  await page.goto("/lesson.html");
  await allReady(page);
  // A mark at the top and the bottom of each figure shows where it was printed.
  const count = await page.locator(".idea > figure").evaluateAll((figures) => {
    figures.forEach((figure, k) => {
      figure.prepend(`TOP${k} `);
      figure.append(` END${k}`);
    });
    return figures.length;
  });
  expect(count).toBe(await page.locator(".idea").count());
  const pages = await printed(page, info);
  const pageOf = (mark) => pages.findIndex(({ words }) => words.some(({ word }) => word === mark));
  for (let k = 0; k < count; k++) {
    expect(pageOf(`TOP${k}`)).toBeGreaterThanOrEqual(0);
    expect(pageOf(`END${k}`)).toBe(pageOf(`TOP${k}`));
  }
});

test("the manual's handout prints its questions and seeds, and nothing about clicking", async ({
  page,
  host,
}, info) => {
  test.skip(!which("pdftotext"), "Poppler is not installed");
  const [, recipe] = readFileSync("docs/hosts.md", "utf8").match(
    /### A handout.*?```html(.*?)```/s,
  );
  await host(recipe);
  await allReady(page);
  const pages = await printed(page, info);
  const text = pages.flatMap(({ words }) => words.map(({ word }) => word)).join(" ");
  expect(text).toMatch(/Seed 7.*step index.*Seed 8.*hold a pivot/);
  expect(text).not.toMatch(/Click|marked|Check|Pivots:/);
});

test("an exported exercise has its question, and another name than its answer", async ({
  page,
  arrival,
}) => {
  const download = async () => {
    await button(arrival, /^Share/).click();
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      button(arrival, "SVG").click(),
    ]);
    await button(arrival, /^Share/).click();
    return [file.suggestedFilename(), readFileSync(await file.path(), "utf8")];
  };
  await button(arrival, "Practice").click();
  await arrival.locator("[name=seed]").fill("7");
  await page.keyboard.press("Enter");
  await expect(arrival.locator(".practice")).toContainText("Seed 7");
  const [name, svg] = await download();
  expect(name).toContain("-exercise-7");
  expect(svg).toMatch(/mark.*each.*Seed.*7/s);
  await button(arrival, "Check").click();
  await button(arrival, "Show the answer").click();
  expect((await download())[0]).toContain("-answer-7");
});

test("a long key prints each seed on the page of its answer, with a legend and whole titles", async ({
  page,
  host,
}, info) => {
  test.skip(!which("pdftotext"), "Poppler is not installed");
  const [, recipe] = readFileSync("docs/hosts.md", "utf8").match(
    /For the key.*?(<all-scores.*?<\/all-scores>)/s,
  );
  const keyOf = (_, k) =>
    recipe.replace('seed="7"', `seed="${k + 1}" structure="${k % 3 ? "K" : "L"}"`);
  await host(SCRIPT + Array.from({ length: 12 }, keyOf).join(""));
  await allReady(page);
  const pages = (await printed(page, info)).map(({ words }) =>
    words.map(({ word }) => word).join(" "),
  );
  expect(pages.length).toBeGreaterThan(2);
  for (const text of pages) {
    const counts = [/Seed \d+/g, /[Gg]raph/g, /step index /g].map((own) => text.match(own).length);
    expect(counts).toEqual([counts[0], counts[0], counts[0]]);
    expect(text).toMatch(/^Seed/);
    expect(text).not.toContain("…");
  }
  // Poppler does not always read a page from top to bottom.
  const seedsOn = (text) =>
    text
      .match(/(?<=Seed )\d+/g)
      .map(Number)
      .sort((x, y) => x - y);
  expect(pages.flatMap(seedsOn)).toEqual(Array.from({ length: 12 }, (_, k) => k + 1));
});

test("on a black reveal.js deck, the widget prints on its own white paper", async ({
  page,
  server,
}, info) => {
  test.skip(!which("pdftoppm"), "Poppler is not installed");
  const [, slide] = readFileSync("docs/hosts.md", "utf8").match(/## reveal.js.*?```xml(.*?)```/s);
  const body = `<!doctype html><link rel="stylesheet" href="/reveal.js/dist/reveal.css">
    <link rel="stylesheet" href="/reveal.js/dist/theme/black.css">
    <div class="reveal"><div class="slides">${slide}</div></div>
    <script src="/reveal.js/dist/reveal.js"></script><script>Reveal.initialize()</script>${SCRIPT}`;
  server.routes.set("/deck.html?print-pdf", { body, headers: { "content-type": "text/html" } });
  await page.goto("/deck.html?print-pdf");
  await expect(page.locator(".pdf-page")).toBeAttached();
  await allReady(page);
  const [{ words }] = await printed(page, info, { preferCSSPageSize: true, printBackground: true });
  expect(words.map(({ word }) => word)).toContain("pivots");
  run(info, "pdftoppm", "-gray", "-singlefile", "-r", "40", "page.pdf", "page");
  const pixels = readFileSync(info.outputPath("page.pgm"));
  const share = (test) => pixels.filter(test).length / pixels.length;
  expect([share((grey) => grey > 200) > 0.5, share((grey) => grey < 40) > 0.05]).toEqual([
    true,
    true,
  ]);
});
