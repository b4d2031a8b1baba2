// Changes by the routes that readers and hosts take. tests/node/change-laws.spec.ts has their laws.

import { dna } from "../../../../benches/inputs.mjs";
import {
  box,
  boxed,
  button,
  choose,
  clickCell,
  eventCount,
  expect,
  expectStrings,
  FIGURE_2,
  openFiles,
  ready,
  SCRIPT,
  saved,
  seek,
  state,
  stopClock,
  test,
} from "../../../support/browser.ts";

const sentence = (widget) => widget.locator(".sentence");
const position = (widget) => widget.evaluate((element) => element.position);

test("every letter typed over a selection has its scan, and one Undo takes them back @tools", async ({
  page,
  arrival,
}) => {
  await box(arrival, "A").click();
  await page.keyboard.press("ControlOrMeta+a");
  for (const letter of "nine") {
    await page.keyboard.type(letter);
    expect(await eventCount(arrival)).toBeGreaterThan(0);
    await expect(sentence(arrival)).toContainText(new RegExp(`“.?${letter}.?”`));
  }
  await page.reload();
  await expectStrings(arrival, { a: "nine" });
  // Nothing has the focus after a reload.
  await page.keyboard.press("ControlOrMeta+z");
  await expectStrings(arrival, { a: "events" });
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expectStrings(arrival, { a: "nine" });
});

for (const [name, alter, typed] of [
  ["two steps", "", "bbcacxy"],
  ["two keys", ".toUpperCase()", "BBCACXY"],
])
  test(`a host that writes back late comes to rest after ${name}`, async ({ page, host }) => {
    await stopClock(page);
    const widget = await host(`${SCRIPT}<all-scores a="bbcac" b="cab"></all-scores><script>
      const el = document.querySelector("all-scores");
      window.heard = 0;
      el.addEventListener("change", ({ detail }) => {
        heard++;
        setTimeout(() => (el.a = detail.a${alter}), 50);
      });
    </script>`);
    await ready(widget);
    for (const letter of "xy") {
      if (alter) await box(widget, "Append to A").press(letter);
      else await widget.evaluate((element, text) => element.step("append-a", text), letter);
      await ready(widget);
    }
    await page.clock.runFor(3000);
    const heard = await page.evaluate(() => heard);
    await page.clock.runFor(3000);
    expect([(await state(widget)).a, await page.evaluate(() => heard)]).toEqual([typed, heard]);
    if (!alter) expect((await saved(widget)).edits).toHaveLength(2);
  });

test("a string that a listener sets when the structure changes can be undone", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="ab" b="cab"></all-scores><script>
    document.querySelector("all-scores").addEventListener("change", ({ target, detail }) => {
      if (detail.structure !== (window.last ?? "K")) target.a = "other";
      window.last = detail.structure;
    });
  </script>`);
  await box(widget, "Append to A").press("c");
  await choose(widget, "J");
  await expectStrings(widget, { a: "other" });
  await button(widget, "Undo").click();
  await expectStrings(widget, { a: "abc" });
});

test("a refused write or step takes no later write with it", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="ab" b="cab"></all-scores>`);
  await ready(widget);
  await widget.evaluate((element) => {
    element.a = "x".repeat(1_000_001);
    element.b = "xyz";
  });
  await expectStrings(widget, { a: "ab", b: "xyz" });
  await expect(widget.getByRole("alert")).toContainText("1,000,000");
  const outcome = await widget.evaluate((element) => {
    const step = element.step("append-a", "x".repeat(1_000_001));
    element.a = "cd";
    return step.then(
      () => "resolved",
      () => "rejected",
    );
  });
  expect(outcome).toBe("rejected");
  await expectStrings(widget, { a: "cd", b: "xyz" });
});

test("a seeded exercise follows its structure, and a new unit clears the pick @tools", async ({
  page,
  host,
}) => {
  const widget = await host(`${SCRIPT}<all-scores seed="7" practice></all-scores>
    <all-scores seed="7" practice structure="J"></all-scores>
    <all-scores a="a b c" b="b c a" pick="K 1 3"></all-scores>`);
  const [, fresh, picked] = await page.locator("all-scores").all();
  await ready(widget);
  await widget.evaluate((element) => element.setAttribute("structure", "J"));
  await expect(button(widget, /^Check/)).toBeVisible();
  expect(await saved(widget)).toEqual(await saved(fresh));
  await ready(picked);
  await picked.evaluate((element) => element.setAttribute("unit", "word"));
  expect((await saved(picked)).pick).toBeUndefined();
});

test("focus() before ready puts the caret in a box once there is one", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2}></all-scores>
    <script>document.querySelector("all-scores").focus()</script>`);
  await expect(box(widget, "Append to A")).toBeFocused();
});

test("marks outlast a random exercise, and a key, a reload and Undo @tools", async ({
  page,
  arrival,
}) => {
  const marks = async () => (await saved(arrival)).answer?.marks;
  await button(arrival, "Practice").click();
  await button(arrival, "For this step").click();
  await clickCell(arrival, "K", 1, 3);
  await button(arrival, "Practice").click();
  await button(arrival, "For a random exercise").click();
  await button(arrival, "Leave practice").click();
  await expect.poll(marks).toEqual([[1, 3]]);
  await box(arrival, "Append to A").press("n");
  await expectStrings(arrival, { a: "eventsn" });
  await page.reload();
  await expectStrings(arrival, { a: "eventsn" });
  await button(arrival, "Undo").click();
  await expect.poll(marks).toEqual([[1, 3]]);
});

/** Checks that C shows the gain that the sentence claims, and gives how many claims there were. */
async function expectClaimShown(widget) {
  const [, row, column] =
    (await sentence(widget).textContent()).match(/Row (\d+) gains from column (\d+)/) ?? [];
  if (row) expect(await boxed(widget, "change", "step")).toContainEqual([+row, +column]);
  return Number(!!row);
}

test("leaving the details in mid-move rests where the sentence and C agree", async ({
  arrival,
}) => {
  let claims = 0;
  for (let event = 1; event < 27; event++) {
    await button(arrival, /^Paper/).click();
    await seek(arrival, event);
    await button(arrival, /^Paper/).click();
    claims += await expectClaimShown(arrival);
  }
  expect(claims).toBeGreaterThan(3);
});

test("pausing a key's brief scan rests at the end of a move", async ({ page, arrival }) => {
  await stopClock(page);
  for (const wait of [400, 750, 1100]) {
    await box(arrival, "Prepend to A").press("n");
    await ready(arrival);
    await page.clock.runFor(wait);
    await button(arrival, "Pause").click();
    await expectClaimShown(arrival);
    const paused = await position(arrival);
    await button(arrival, "Step back").click();
    await button(arrival, "Step forward").click();
    expect(await position(arrival)).toBe(paused);
    await button(arrival, "Undo").click();
  }
});

test("a letter after the slider or the Scores menu is typed", async ({ page, arrival }) => {
  await arrival.getByRole("slider").click();
  await page.keyboard.type("x");
  await expectStrings(arrival, { a: "eventsx" });
  await arrival.getByRole("combobox", { name: "Scores" }).focus();
  await page.keyboard.type("Jf");
  await expectStrings(arrival, { a: "eventsxJf", structure: "K" });
});

test("Escape clears a pick in the list, and leaves Enlarge", async ({ page, widget }) => {
  await widget.locator(".scan").press("ArrowRight");
  expect((await saved(widget)).pick).toBeDefined();
  await page.keyboard.press("Escape");
  expect((await saved(widget)).pick).toBeUndefined();
  await button(widget, /^Enlarge/)
    .first()
    .click();
  await expect(widget.locator("figure")).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(widget.locator("figure")).toHaveCount(3);
});

test("typed text stays within Undo's reach after many keys beside a million symbols @tools", async ({
  arrival,
}) => {
  await box(arrival, "Append to A").press("x");
  await openFiles(arrival, { "long.fa": `>a\nACGT\n>b\n${dna(1, 999_000)}` });
  await expect.poll(() => arrival.evaluate(({ a }) => a)).toBe("ACGT");
  await box(arrival, "Append to B").pressSequentially("ACGT".repeat(8));
  for (let count = 0; count < 33; count++)
    await box(arrival, "Append to B").press("ControlOrMeta+z");
  await expectStrings(arrival, { a: "eventsx", b: "seventeen" });
});
