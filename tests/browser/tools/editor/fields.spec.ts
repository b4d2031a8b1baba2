// A and B behave as text does anywhere else.
import { dna } from "../../../../benches/inputs.mjs";
import {
  box,
  button,
  expect,
  expectStrings,
  labels,
  paste,
  ready,
  saved,
  setStrings,
  state,
  test,
} from "../../../support/browser.ts";
import { END, HOME, TEXT_END } from "../../../support/keys.ts";

const lastEdit = async (widget) => (await saved(widget)).edits.at(-1);

/** Each character of an element's text, with its box on screen. */
const characters = (part) =>
  part.evaluate((element) => {
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const found = [];
    while (texts.nextNode()) {
      for (let at = 0; at < texts.currentNode.length; at++) {
        const range = new Range();
        range.setStart(texts.currentNode, at);
        range.setEnd(texts.currentNode, at + 1);
        const { left, right, top } = range.getBoundingClientRect();
        found.push({ text: String(range), left, right, top });
      }
    }
    return found;
  });

test("a click between two letters edits there, as a rebuild that is undone at once", async ({
  page,
  playground,
}) => {
  const { right, top } = (await characters(box(playground, "B")))[4];
  await page.mouse.click(right, top + 8);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("hello");
  await expectStrings(playground, { a: "start", b: "assihellotant" });
  await expect(playground.locator(".sentence")).toContainText(
    "Only a letter added at an end has a scan",
  );
  await expect(playground.locator(".notice")).toHaveCount(0);
  await expect
    .poll(async () =>
      (await playground.locator("[data-side=b] .is-matched").allTextContents()).join(""),
    )
    .toBe("stat");

  while ((await state(playground)).b !== "assistant") await page.keyboard.press("ControlOrMeta+z");
  await expect(box(playground, "B")).toHaveText("assistant");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  expect((await state(playground)).b).toMatch(/^assi(h.*)?tant$/);
});

test("a key at either end of a field is a step, and Backspace there a removal", async ({
  page,
  playground,
}) => {
  await box(playground, "A").press(END);
  for (const [key, a, edit] of [
    ["t", "startt", { type: "add", step: "append-a", text: "t" }],
    ["Backspace", "start", { type: "remove", step: "append-a" }],
    ["Enter", "start", { type: "remove", step: "append-a" }],
    [HOME, "start", { type: "remove", step: "append-a" }],
    ["Delete", "tart", { type: "remove", step: "prepend-a" }],
    ["t", "ttart", { type: "add", step: "prepend-a", text: "t" }],
  ]) {
    await page.keyboard.press(key);
    await expectStrings(playground, { a });
    expect(await lastEdit(playground)).toEqual(edit);
  }
  await expect(button(playground, /Play|Pause/)).toBeEnabled();
});

test("a selection is replaced by typing or by a paste, which may be a record", async ({
  page,
  playground,
}) => {
  const field = box(playground, "B");
  await field.press("ControlOrMeta+a");
  await page.keyboard.type("Two words");
  await expectStrings(playground, { b: "Two words" });
  for (const key of [HOME, "ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight"])
    await field.press(key);
  await paste(field, "en\r\n");
  await expectStrings(playground, { b: "Ten\n words" });
  await page.keyboard.type("!");
  await expectStrings(playground, { b: "Ten\n! words" });
  await expect(playground.locator(".notice")).toHaveCount(0);
  await field.press("ControlOrMeta+a");
  await paste(field, ">x\nacgt\nacgt");
  await expectStrings(playground, { a: "start", b: "ACGTACGT" });
  await expect(playground.locator(".notice")).toContainText("as FASTA");
});

test("a composition in a field is one step", async ({ page, playground }) => {
  const ime = await page.context().newCDPSession(page);
  await box(playground, "A").press(END);
  for (const text of ["n", "ni"])
    await ime.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await expect(box(playground, "A")).toHaveText("startni");
  expect((await state(playground)).a).toBe("start");
  await ime.send("Input.insertText", { text: "你" });
  await expectStrings(playground, { a: "start你" });
  expect((await saved(playground)).edits.map(({ text }) => text)).toEqual(["s", "你"]);
});

test("long text takes the whole width, and opens up to wrap", async ({ page, playground }) => {
  const code = "def add(a, b):\n    return a + b\n\nprint(add(1, 2))";
  await setStrings(playground, code, "word ".repeat(400));
  const [shown, edge] = [
    await characters(box(playground, "A")),
    await box(playground, "Append to A").boundingBox(),
  ];
  expect(shown.map(({ text }) => text).join("")).toBe(code.replaceAll("\n", ""));
  expect([shown.at(-1).right < edge.x, edge.x > 1100]).toEqual([true, true]);
  await expect(playground.locator("[data-side=a] .cm-editor")).toHaveAttribute(
    "data-lines",
    "4 lines",
  );

  await button(playground, "Show the whole strings").click();
  await expect(playground.locator("[data-side=a] .cm-line")).toHaveCount(4);
  const scroller = playground.locator("[data-side=b] .cm-scroller");
  expect(
    await scroller.evaluate((own) => [
      own.scrollHeight > own.clientHeight,
      own.scrollWidth > own.clientWidth,
    ]),
  ).toEqual([true, false]);
  await box(playground, "A").press(TEXT_END);
  await page.keyboard.press("Enter");
  await expectStrings(playground, { a: `${code}\n` });
});

test("a million symbols are edited at either end, with few of them drawn", async ({
  page,
  playground,
}) => {
  const b = dna(1, 999_990);
  await setStrings(playground, "ACGT", b);
  await box(playground, "B").press(END);
  await page.keyboard.type("xy");
  await page.keyboard.press(HOME);
  await page.keyboard.type("z");
  await ready(playground);
  expect(await playground.evaluate(({ b }) => [b.length, b.slice(0, 3), b.slice(-3)])).toEqual([
    999_993,
    `z${b.slice(0, 2)}`,
    `${b.at(-1)}xy`,
  ]);
  expect((await box(playground, "B").textContent()).length).toBeLessThan(20_000);
});

test("typing does not wait for a build, and the pictures skip to the latest text", async ({
  page,
  playground,
}) => {
  await playground.evaluate(
    (element, long) => {
      window.shown = [];
      element.addEventListener("change", ({ detail }) => shown.push(detail.a.slice(0, 3)));
      element.load(JSON.stringify({ ...JSON.parse(element.save()), a: long, b: long, edits: [] }));
      // These come in one task, so the build cannot have ended between them.
      for (const start of ["x", "xy", "xyz"]) element.a = start + long;
    },
    dna(1, 150_000),
  );
  await box(playground, "A").press(HOME);
  await page.keyboard.type("typed");
  await expect(box(playground, "A")).toContainText("typedxyz");
  await ready(playground);
  const changes = await page.evaluate(() => shown);
  expect([changes.at(-1), changes.filter((start) => /^x[^y]|^xy[^z]/.test(start))]).toEqual([
    "typ",
    [],
  ]);
});

test("Hebrew and Arabic read from the right, in the fields and the LCS", async ({ playground }) => {
  for (const word of ["كتب", "שלום"]) {
    await setStrings(playground, word, word);
    for (const part of [box(playground, "A"), box(playground, "B"), playground.locator(".lcs b")]) {
      const fromRight = (await characters(part)).sort((p, q) => q.left - p.left);
      expect(fromRight.map(({ text }) => text).join("")).toBe(word);
    }
    const [start, end] = await Promise.all(
      ["Prepend to A", "Append to A"].map((name) => box(playground, name).boundingBox()),
    );
    expect(start.x).toBeGreaterThan(end.x);
  }
});

test("spaces that look alike are named", async ({ playground }) => {
  await setStrings(playground, "a\u00a0\u2009", "b");
  await playground.evaluate((element) =>
    element.step("append-a", "\u200b").then(() => element.seek(0)),
  );
  const titles = await box(playground, "A")
    .locator(".unseen")
    .evaluateAll((all) => all.map(({ title }) => title));
  expect(titles).toEqual(["no-break space", "thin space", "zero-width space"]);
  expect((await labels(playground, "graph", "symbol")).map(({ label }) => label)).toEqual(
    expect.arrayContaining(["nbsp", "thsp"]),
  );
  await expect(playground.locator(".sentence")).toContainText("zero-width space");
});

test.describe("on a touch screen", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap puts the caret between two letters", async ({ page, playground }) => {
    const { right, top } = (await characters(box(playground, "A")))[1];
    await page.touchscreen.tap(right, top + 8);
    await page.keyboard.insertText("x");
    await expectStrings(playground, { a: "stxart" });
  });
});

for (const key of ["Delete", "Backspace"]) {
  test(`select all and ${key} empties a string, and undo brings it back`, async ({
    playground,
  }) => {
    const field = playground.getByRole("textbox", { name: "A", exact: true });
    await field.click();
    await field.press("ControlOrMeta+a");
    await field.press(key);
    await expect.poll(async () => (await state(playground)).a).toBe("");
    await field.press("ControlOrMeta+z");
    await expect.poll(async () => (await state(playground)).a).toBe("start");
  });
}
