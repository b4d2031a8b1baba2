// Ordinary surroundings: containers, the reader's settings, and what the manual says of hosts.
import { readFileSync } from "node:fs";
import {
  button,
  clickCell,
  expect,
  FIGURE_2,
  labels,
  ready,
  SCRIPT,
  state,
  stopClock,
  test,
} from "../../../support/browser.ts";

const WIDGET = `<all-scores density="false" ${FIGURE_2} views="strings lcs graph density change sentence code"></all-scores>`;
const manual = (name) => readFileSync(`docs/${name}.md`, "utf8");

for (const [name, markup] of Object.entries({
  "a flex item": `<div style="display: flex"><div>${WIDGET}</div></div>`,
  "a table cell": `<table><tr><td>${WIDGET}</td></tr></table>`,
  "a dialog": `<dialog open>${WIDGET}</dialog>`,
  "a float": `<div style="float: left">${WIDGET}</div>`,
  "an inline block": `<span style="display: inline-block">${WIDGET}</span>`,
})) {
  test(`it has a usable width in ${name}, within the window`, async ({ page, host }) => {
    const widget = await host(SCRIPT + markup);
    await ready(widget);
    const { width, height } = await widget.boundingBox();
    expect([width > 900, height < 900]).toEqual([true, true]);
    await page.setViewportSize({ width: 400, height: 800 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
    expect((await widget.boundingBox()).width).toBeGreaterThan(300);
  });
}

for (const [colorScheme, theme, ink] of [
  ["dark", "light", "rgb(255, 255, 255)"],
  ["light", "dark", "rgb(0, 0, 0)"],
]) {
  test(`forced ${colorScheme} colours keep the scores and the marks`, async ({ page, host }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    const widget = await host(
      SCRIPT + WIDGET.replace(" views", ` theme="${theme}" event="2" views`),
    );
    await expect(widget.locator("[data-view=K] .score")).toHaveCSS("fill", ink);
    const background = (part) => part.evaluate((own) => getComputedStyle(own).backgroundColor);
    const [pressed, line, play, plain] = await Promise.all(
      ["[aria-pressed=true]", ".code [aria-current]", ".play", "[aria-pressed=false]"].map((part) =>
        background(widget.locator(part).first()),
      ),
    );
    expect([line, play]).toEqual([pressed, pressed]);
    expect(pressed).not.toBe(plain);
  });
}

test("text follows the browser's font size, and not the host's root @tools", async ({
  page,
  host,
}) => {
  const sizes = async (css) => {
    const widget = await host(`<style>${css}</style>${SCRIPT}${WIDGET}`);
    await ready(widget);
    const font = (part) =>
      part.evaluate((own) => Number.parseFloat(getComputedStyle(own).fontSize));
    const label = await widget
      .locator("[data-view=K] .index text")
      .last()
      .evaluate((text) => text.getScreenCTM().a);
    return [await font(button(widget, /^Share/)), await font(widget.locator(".sentence")), label];
  };
  const usual = await sizes("");
  expect(await sizes("html { font-size: 10px }")).toEqual(usual);
  const browser = await page.context().newCDPSession(page);
  await browser.send("Page.setFontSizes", { fontSizes: { standard: 24 } });
  (await sizes("")).forEach((size, k) => {
    expect(size / usual[k]).toBeGreaterThan(1.35);
  });
  const widget = page.locator("all-scores");
  expect((await labels(widget, "K", "score")).length).toBeGreaterThan(40);
  await widget.locator("[data-view=K] .pivot circle").first().click({ force: true });
  await expect(widget.locator(".reading")).toContainText("K[1, 3]");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1280);
});

test("with reduced motion a looping picture waits, and can be played and paused", async ({
  page,
  host,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await stopClock(page);
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} autoplay loop controls="none"></all-scores>`,
  );
  await ready(widget);
  const positionAfter = async (milliseconds) => {
    await page.clock.runFor(milliseconds);
    return widget.evaluate(({ position }) => position);
  };
  expect(await positionAfter(5000)).toBe(0);
  await button(widget, "Play").click();
  // The first stop is the forward scan, which holds five events.
  expect(await positionAfter(2000)).toBe(5);
  await button(widget, "Pause").click();
  expect(await positionAfter(5000)).toBe(5);
});

test("the interface has its language, and no symbol is offered for translation", async ({
  host,
}) => {
  const widget = await host(
    `${SCRIPT}<p lang="de"><all-scores details a="ωω" b="ωxω" steps="prepend-a:ω" event="3"></all-scores>`,
  );
  await ready(widget);
  await clickCell(widget, "change", 0, 3);
  await expect(widget.locator(".widget")).toHaveAttribute("lang", "en");
  const holders = await widget.evaluate((element) => {
    const texts = document.createTreeWalker(element.shadowRoot, NodeFilter.SHOW_TEXT);
    const found = [];
    while (texts.nextNode()) {
      const { data, parentElement } = texts.currentNode;
      if (data.includes("ω")) found.push(!!parentElement.closest("[translate=no]"));
    }
    return found;
  });
  expect([holders.length > 8, holders.includes(false)]).toEqual([true, false]);
});

test("autoplay tells a hidden slide without checkVisibility", async ({ page, host }) => {
  await stopClock(page);
  const widget = await host(
    `<script>delete Element.prototype.checkVisibility</script>${SCRIPT}
    <div style="opacity: 0"><all-scores ${FIGURE_2} autoplay></all-scores></div>`,
  );
  await ready(widget);
  await page.clock.runFor(5000);
  expect(await widget.evaluate(({ position }) => position)).toBe(0);
});

test("it runs under the Trusted Types policy that the manual gives", async ({ host }) => {
  const [, policy] = manual("hosts").match(/`(trusted-types [^`]+)`/);
  const widget = await host(SCRIPT + WIDGET + SCRIPT, {
    "content-security-policy": `require-trusted-types-for 'script'; ${policy}`,
  });
  expect((await state(widget)).lcs).toBe(4);
  expect((await labels(widget, "K", "score")).length).toBeGreaterThan(40);
});

test("focus() and a readonly widget do what the manual says", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} readonly></all-scores>`);
  await ready(widget);
  expect(await widget.evaluate((element) => typeof element.focus())).toBe("undefined");
  expect(manual("embedding")).toMatch(/Every method but .*`focus` returns a promise/);
  const isTaken = await widget.locator(".panels").evaluate((panels) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["AC"], "one.txt"));
    return !panels.dispatchEvent(
      new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }),
    );
  });
  expect(isTaken).toBe(false);
  expect(manual("formats")).toMatch(/`open` control, which `readonly` removes/);
});
