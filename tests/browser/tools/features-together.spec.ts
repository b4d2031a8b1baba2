// Features that once broke each other.
import {
  box,
  button,
  expect,
  expectStrings,
  exported,
  openFiles,
  ready,
  SCRIPT,
  saved,
  seek,
  stopClock,
  test,
} from "../../support/browser.ts";
import { END } from "../../support/keys.ts";

test("a field keeps its marks when it is clicked during the other's scan", async ({
  page,
  widget,
}) => {
  await stopClock(page);
  await box(widget, "A").press(END);
  for (const key of "ing") await page.keyboard.press(key).then(() => ready(widget));
  await box(widget, "B").click();
  await page.clock.runFor(3000);
  await expect(box(widget, "B").locator(".is-matched").first()).toBeVisible();
});

test("choosing another record changes only the strings", async ({ widget }) => {
  await openFiles(widget, { "three.fa": ">x\nGATTACA\n>y\nGCATGCA\n>z\nGGCC\n" });
  await expectStrings(widget, { b: "GCATGCA" });
  await button(widget, "Scores").click();
  await widget.evaluate((element) => element.toggleAttribute("seaweeds"));
  const { seaweeds } = await saved(widget);
  await widget.getByLabel("B is").selectOption({ index: 3 });
  await expectStrings(widget, { b: "GGCC" });
  expect(await saved(widget)).toMatchObject({ seaweeds, scores: false, cursor: 2 });
});

test("Redo with nothing to redo leaves the scan where it is", async ({ page, widget }) => {
  await seek(widget, 3);
  await box(widget, "A").press("ControlOrMeta+Shift+z");
  await widget.evaluate((element) => element.redo());
  await page.keyboard.press("ControlOrMeta+y");
  expect((await saved(widget)).position).toBe(3);
});

for (const event of [1, 5]) {
  test(`event ${event} after a change of end is shared without the history`, async ({ host }) => {
    const steps = "append-a:b append-a:c prepend-a:a";
    const widget = await host(
      `${SCRIPT}<all-scores a="bbca" b="ccabaccaa" steps="${steps}" event="${event}" details></all-scores>`,
    );
    const sentence = await widget.locator(".sentence").textContent();
    await button(widget, /^Share/).click();
    await host((await box(widget, "Embed code").inputValue()).replace(" a=", " details a="));
    await expect(widget.locator(".sentence")).toHaveText(sentence);
  });
}

test("the aligned strings are exported as of the moment on show", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores a="tart" b="assistant" steps="prepend-a:s"></all-scores>`,
  );
  const matched = async () =>
    (await exported(widget, "svg", "lcs"))
      .match(/class="matched-symbol".*/)[0]
      .match(/\w(?=<\/text)/g)
      .join("");
  expect(await matched()).toBe("tattat");
  await seek(widget, 99);
  expect(await matched()).toBe("statstat");
});
