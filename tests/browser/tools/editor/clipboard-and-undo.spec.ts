// Line ends, the clipboard and undo in the fields, and where a letter goes.
import {
  box,
  button,
  choose,
  expect,
  expectStrings,
  ready,
  SCRIPT,
  saved,
  setStrings,
  state,
  test,
} from "../../../support/browser.ts";
import { END, HOME } from "../../../support/keys.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const press = async (page, ...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};

test("a line end that comes without a key is a line end", async ({ page, playground }) => {
  await setStrings(playground, "abcd", "b");
  await box(playground, "A").press(END);
  await page.keyboard.insertText("x\ny");
  await expectStrings(playground, { a: "abcdx\ny" });
  await press(page, "ControlOrMeta+z");
  await expectStrings(playground, { a: "abcd" });
  await press(page, "e");
  await expectStrings(playground, { a: "abcde" });
});

test("with nothing selected, cut and copy do nothing", async ({ page, playground }) => {
  await page.evaluate(() => navigator.clipboard.writeText("mine"));
  await box(playground, "A").press(END);
  await press(page, "ControlOrMeta+x", "Shift+Delete", "ControlOrMeta+c", "ControlOrMeta+v");
  await expectStrings(playground, { a: "startmine" });
  await press(page, "ControlOrMeta+a", "Delete", "ControlOrMeta+c", "ControlOrMeta+v");
  await expectStrings(playground, { a: "mine" });
});

for (const [place, keys, typed, deleted] of [
  ["at the start", [HOME], "xyzstart", "xstart"],
  ["inside", [HOME, "ArrowRight"], "sxyztart", "sxtart"],
  ["at the end", [END], "startxyz", "startx"],
]) {
  test(`${place}, undo takes a run of typing or a run of deleting`, async ({
    page,
    playground,
  }) => {
    await box(playground, "A").focus();
    await press(page, ...keys, ..."xyz", "Backspace", "Backspace");
    await expectStrings(playground, { a: deleted });
    for (const [key, a] of [
      ["ControlOrMeta+z", typed],
      ["ControlOrMeta+z", "start"],
      ["ControlOrMeta+y", typed],
    ]) {
      await press(page, key);
      await expectStrings(playground, { a });
    }
  });
}

test("moving the caret starts another edit", async ({ page, playground }) => {
  await box(playground, "A").press(END);
  await press(page, ..."xy", HOME, END, ..."zw", "ControlOrMeta+z");
  await expectStrings(playground, { a: "startxy" });
});

test("a word typed at the start shows the scan of its first letter", async ({
  page,
  playground,
}) => {
  await box(playground, "A").press(HOME);
  await press(page, "r");
  await expect(playground.locator(".sentence")).toContainText("Done");
  await press(page, "e");
  await expectStrings(playground, { a: "restart" });
  expect((await saved(playground)).edits.at(-1)).toEqual({
    type: "add",
    step: "prepend-a",
    text: "re",
  });
  await playground.evaluate((element) => element.seek(0));
  await expect(playground.locator(".sentence")).toContainText("Add “r” at the start of A");
});

for (const structure of ["K", "J", "KJ", "L"]) {
  test(`in ${structure}, focus() and a key give a scan`, async ({ page, host }) => {
    const widget = await host(
      `${SCRIPT}<all-scores a="ab" b="bab" structure="${structure}"></all-scores>`,
    );
    await widget.evaluate((element) => element.ready.then(() => element.focus()));
    await press(page, "a");
    await ready(widget);
    expect(await widget.evaluate(({ eventCount }) => eventCount)).toBeGreaterThan(0);
  });
}

test("a letter typed on playground goes to an end that the structure scans", async ({
  page,
  playground,
}) => {
  await press(page, "x");
  await choose(playground, "J");
  await page.locator("h1").click();
  await press(page, ..."sa");
  expect(await state(playground)).toMatchObject({ a: "startx", b: "assistantsa" });
  await expect(button(playground, /Play|Pause/)).toBeEnabled();
});

test("a refused key leaves the field and the session as they were", async ({
  page,
  playground,
}) => {
  await setStrings(playground, "x", "A".repeat(1_000_000));
  await box(playground, "B").press(END);
  await press(page, "z");
  await expect(playground.getByRole("alert")).toContainText("1,000,000 symbols");
  await expect(box(playground, "B")).not.toContainText("z");
  expect(await playground.evaluate(({ b }) => b.length)).toBe(1_000_000);
});
