// Whole journeys through the site, by pointer and keyboard, in Firefox and in WebKit.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { Key } from "selenium-webdriver";
import { dna } from "../../benches/inputs.mjs";
import { which } from "../../scripts/lib/shell.mjs";
import * as oracle from "../support/oracle.ts";
import { test } from "./visitor.ts";

const SHORTCUT = process.platform === "darwin" ? Key.COMMAND : Key.CONTROL;

const expectStrings = (visitor, a, b) =>
  expect.poll(() => visitor.state()).toEqual({ a, b, lcs: oracle.lcs(a, b) });

test("type, edit, undo and reload", async ({ visitor }) => {
  await visitor.open("/");
  await visitor.click(".box", "Append to A");
  await visitor.keys("ing");
  await expectStrings(visitor, "eventsing", "seventeen");
  // A click in the middle of the field is past the end of its text.
  await visitor.click(".cm-content", "B");
  await visitor.keys(`${Key.BACK_SPACE.repeat(3)}y`);
  await expectStrings(visitor, "eventsing", "seventy");
  await visitor.keys("a", SHORTCUT);
  await visitor.keys("singe");
  await expectStrings(visitor, "eventsing", "singe");
  await visitor.driver.navigate().refresh();
  await expectStrings(visitor, "eventsing", "singe");
  await visitor.click(".cm-content", "B");
  await visitor.keys("r");
  await expectStrings(visitor, "eventsing", "singer");
  await visitor.keys("z", SHORTCUT);
  await expectStrings(visitor, "eventsing", "singe");
});

test("play the scan to its end", async ({ visitor }) => {
  await visitor.open("/");
  expect(await visitor.text(".sentence")).toContain("Press Play");
  await visitor.click("input[type=range]");
  await visitor.keys(Key.HOME);
  await visitor.press("Step forward");
  expect(await visitor.text(".sentence")).toMatch(/^Look down/);
  await visitor.ask((element) => element.setAttribute("speed", "30"));
  await visitor.press("Play");
  await expect.poll(() => visitor.text(".sentence")).toContain("Done: the LCS is now 5.");
  const dots = ({ shadowRoot }) =>
    shadowRoot.querySelectorAll("[data-view=K] g.pivot circle").length;
  expect(await visitor.ask(dots)).toBe(oracle.pivots("K", "events", "seventeen").length);
});

test("open two files, and find the best piece", async ({ visitor }, info) => {
  const b = dna(1, 2000);
  const a = b.slice(700, 1000);
  const paths = [info.outputPath("a.fa"), info.outputPath("b.fa.gz")];
  writeFileSync(paths[0], `>a\r\n${a}\r\n`);
  writeFileSync(paths[1], gzipSync(`>b\n${b}\n`));
  await visitor.open("/");
  await (await visitor.find("input[type=file]")).sendKeys(paths.join("\n"));
  await expectStrings(visitor, a, b);
  await visitor.press("Uses");
  expect(await visitor.text(".piece")).toContain("Best piece: B[700..1000]");
});

test("answer an exercise by keyboard", async ({ visitor }) => {
  await visitor.open("/");
  await visitor.press("Practice");
  await visitor.find("[name=seed]");
  await visitor.click("[name=seed]");
  await visitor.keys(`7${Key.ENTER}`);
  await visitor.find(".plot.overlaid:focus");
  expect(await visitor.text(".practice")).toContain("Seed 7");
  const { a, b } = await visitor.state();
  await visitor.keys(Key.HOME);
  let row = 0;
  for (const [i, j] of oracle.pivots("K", a, b)) {
    await visitor.keys(
      Key.ARROW_DOWN.repeat(i - row) + Key.HOME + Key.ARROW_RIGHT.repeat(j) + Key.ENTER,
    );
    row = i;
  }
  await visitor.press("Check");
  expect(await visitor.text(".practice [role=status]")).toMatch(/^Correct/);
  await visitor.press("Leave practice");
  await expectStrings(visitor, "events", "seventeen");
});

test("share a link, and export figures", async ({ visitor }) => {
  await visitor.open("/");
  await visitor.keys("x");
  await expectStrings(visitor, "eventsx", "seventeen");
  await visitor.press("Share");
  expect((await visitor.save("SVG")).text).toMatch(/<svg.*K and its pivots/s);
  expect((await visitor.save("PNG")).text.slice(1, 4)).toBe("PNG");
  expect((await visitor.save("TikZ")).text).toContain("\\begin{tikzpicture}");
  const linkOf = async () => (await visitor.find(".copyable textarea")).getProperty("value");
  await expect.poll(linkOf).toContain("#v3.");
  const link = await linkOf();
  await visitor.open(`/embed.html${new URL(link).hash}`);
  await expectStrings(visitor, "eventsx", "seventeen");
});

test("the lesson draws every figure, and a phrase picks", async ({ visitor }) => {
  await visitor.open("/lesson.html");
  const blank = await visitor.ask(async () => {
    const all = [...document.querySelectorAll("all-scores")];
    await Promise.all(all.map(({ ready }) => ready));
    const isBlank = ({ shadowRoot }) =>
      shadowRoot.querySelector(".problem") || !shadowRoot.querySelector("svg, .cm-content");
    return all.filter(isBlank).map(({ outerHTML }) => outerHTML);
  });
  expect(blank).toEqual([]);
  const phrase = await visitor.driver.findElement({ css: "[data-pick='J 4 7']" });
  await visitor.ask((_, phrase) => phrase.focus(), phrase);
  await visitor.keys(Key.ENTER);
  const caption = (_, phrase) =>
    phrase.closest(".idea").querySelector("all-scores").shadowRoot.querySelector(".reading")
      .textContent;
  await expect.poll(() => visitor.ask(caption, phrase)).toContain("J[4, 7]");
});

test("the lesson prints each heading on the page where its section starts", async ({
  visitor,
}, info) => {
  test.skip(info.project.name !== "firefox" || !which("pdftotext"), "It needs Firefox and Poppler");
  await visitor.open("/lesson.html");
  const count = await visitor.ask(async () => {
    await Promise.all([...document.querySelectorAll("all-scores")].map(({ ready }) => ready));
    const sections = [...document.querySelectorAll("section:has(h2)")];
    for (const [k, section] of sections.entries()) {
      section.querySelector("h2").append(` HEAD${k}X`);
      section.querySelector("figure, p").prepend(`BODY${k}X `);
    }
    return sections.length;
  });
  writeFileSync(info.outputPath("lesson.pdf"), await visitor.driver.printPage({}), "base64");
  const pages = execFileSync("pdftotext", [info.outputPath("lesson.pdf"), "-"], {
    encoding: "utf8",
  }).split("\f");
  const pagesOf = (mark) =>
    Array.from({ length: count }, (_, k) =>
      pages.findIndex((page) => page.includes(`${mark}${k}X`)),
    );
  expect(count).toBeGreaterThanOrEqual(16);
  expect(pagesOf("HEAD")).not.toContain(-1);
  expect(pagesOf("HEAD")).toEqual(pagesOf("BODY"));
});

for (const size of ["375x667", "390x800"]) {
  test(`at ${size}, Uses and Practice open in sight`, async ({ visitor }) => {
    for (const tool of ["Uses", "Practice"]) {
      await visitor.open(`/phone-${size}`);
      await visitor.press(tool);
      await visitor.find(".aside");
      const isInSight = ({ shadowRoot }) => {
        const { top, bottom } = shadowRoot.querySelector(".aside").getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight;
      };
      await expect.poll(() => visitor.ask(isInSight), tool).toBe(true);
    }
  });
}

test("with no database, Back leads to the newer work", async ({ visitor }) => {
  await visitor.open("/embed.html");
  await visitor.ask(() => sessionStorage.setItem("refusesDatabase", "yes"));
  for (const [page, key, a] of [
    ["/", "x", "eventsx"],
    ["/index.html", "y", "eventsxy"],
  ]) {
    await visitor.open(page);
    await expectStrings(visitor, a.slice(0, -1), "seventeen");
    await visitor.keys(key);
    await expectStrings(visitor, a, "seventeen");
  }
  await visitor.driver.navigate().back();
  await expect.poll(() => visitor.state().catch(() => {})).toMatchObject({ a: "eventsxy" });
});
