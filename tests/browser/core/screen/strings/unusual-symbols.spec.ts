import {
  box,
  button,
  expect,
  expectStrings,
  labels,
  ready,
  saved,
  setStrings,
  state,
  test,
} from "../../../../support/browser.ts";
import { STRUCTURES } from "../../../../support/oracle.ts";

test("empty, disjoint and equal strings work in every structure and view @tools", async ({
  widget,
}) => {
  await button(widget, "Strands").click();
  await button(widget, "Uses").click();
  for (const [structure, { steps, matrices }] of Object.entries(STRUCTURES)) {
    for (const [a, b] of [
      ["", ""],
      ["", "ab"],
      ["ab", ""],
      ["ab", "cd"],
      ["ab", "ab"],
    ]) {
      for (const step of steps) {
        await setStrings(widget, a, b, structure);
        const markup = await widget.evaluate(
          async (element, [end, matrix]) => {
            await element.step(end, "a");
            await element.pickScore(matrix, 0, 0);
            let all = "";
            for (let position = 0; position <= element.eventCount; position++) {
              await element.seek(position);
              all += element.shadowRoot.innerHTML;
            }
            return all + (await (await element.exportFigure("svg")).text());
          },
          [step, matrices.at(-1)],
        );
        expect(markup.match(/.{40}(NaN|undefined|Infinity)/)?.[0]).toBeUndefined();
        await expect(widget.locator("figure")).toHaveCount(2 + matrices.length);
      }
    }
  }
});

test("an IME composition is one step, on commit", async ({ page, widget }) => {
  const ime = await page.context().newCDPSession(page);
  await box(widget, "Append to A").focus();
  for (const text of ["n", "ni"])
    await ime.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  expect((await state(widget)).a).toBe("abbcac");
  await ime.send("Input.insertText", { text: "你" });
  await expectStrings(widget, { a: "abbcac你" });
  // No key at all, as from an Android keyboard.
  await page.keyboard.insertText("x");
  expect((await saved(widget)).edits.map(({ text }) => text)).toEqual(["a", "你", "x"]);
  await expect(box(widget, "Append to A")).toHaveValue("");
});

test("a combining mark merges, and the page says so", async ({ page, widget }) => {
  await setStrings(widget, "e", "é");
  await box(widget, "Append to A").focus();
  await page.keyboard.insertText("\u0301");
  await expectStrings(widget, { a: "\u00e9", lcs: 1 });
  await expect(widget.locator(".sentence")).toContainText("merged");
});

test("right-to-left text has symbol 1 in column 1", async ({ page, widget }) => {
  for (const word of ["שלום", "سلام"]) {
    await setStrings(widget, word.slice(1), "x");
    await box(widget, "Prepend to A").focus();
    await page.keyboard.insertText(word[0]);
    await ready(widget);
    const drawn = [
      ...(await labels(widget, "graph", "new-symbol")),
      ...(await labels(widget, "graph", "symbol")),
    ];
    expect(
      drawn
        .filter(({ label }) => label !== "x")
        .sort((p, q) => p.x - q.x)
        .map(({ label }) => label),
    ).toEqual([...word]);
  }
});

test("white space is visible, and markup stays text @tools", async ({ widget }) => {
  await setStrings(widget, " \t\n", '<b>&"');
  const line = box(widget, "A").locator(".cm-line").first();
  expect(
    await line.evaluate((own) => [own.textContent, getComputedStyle(own, "::after").content]),
  ).toEqual([" \t", '"↵"']);
  await expect(box(widget, "B")).toHaveText('<b>&"');
  expect((await labels(widget, "graph", "symbol")).map(({ label }) => label).sort()).toEqual(
    [...'␣⇥↵<b>&"'].sort(),
  );
});
