// Keyboards other than a desktop's Latin one.
import { devices } from "@playwright/test";
import { box, expect, expectStrings, state, test } from "../../../support/browser.ts";
import { END } from "../../../support/keys.ts";

test.describe("on Android", () => {
  const { userAgent, viewport } = devices["Pixel 7"];
  test.use({ userAgent, viewport, hasTouch: true, isMobile: true });

  async function compose(page, word) {
    const ime = await page.context().newCDPSession(page);
    for (let length = 1; length <= word.length; length++) {
      const selection = { selectionStart: length, selectionEnd: length };
      await ime.send("Input.imeSetComposition", { text: word.slice(0, length), ...selection });
    }
    return () => ime.send("Input.insertText", { text: word });
  }

  for (const name of ["A", "Append to A"]) {
    test(`a word composed in “${name}” arrives`, async ({ page, arrival }) => {
      const { a } = await state(arrival);
      await box(arrival, name).press(END);
      await (await compose(page, "led"))();
      await expectStrings(arrival, { a: `${a}led` });
      await compose(page, "ge");
      await box(arrival, "B").focus();
      await expectStrings(arrival, { a: `${a}ledge` });
      await arrival.evaluate((element) => element.seek(1));
      await expect(box(arrival, "A")).toHaveText(`${a}ledge`);
    });
  }
});

test("Undo and Redo go by the key's place on a Russian layout, and AltGr is left alone", async ({
  arrival,
}) => {
  const { a } = await state(arrival);
  await box(arrival, "Append to A").press("x");
  for (const [keys, expected] of [
    [{ key: "я" }, a],
    [{ key: "Я", shiftKey: true }, `${a}x`],
    [{ key: "ż", altKey: true }, `${a}x`],
    // Dvorak has this in the place of Z.
    [{ key: ";" }, `${a}x`],
  ]) {
    await box(arrival, "A").dispatchEvent("keydown", { code: "KeyZ", ctrlKey: true, ...keys });
    expect((await state(arrival)).a).toBe(expected);
  }
});
