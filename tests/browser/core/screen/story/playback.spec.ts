import {
  BOXES,
  box,
  button,
  circles,
  expect,
  setStrings,
  state,
  stopClock,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

test("every event of every step has a sentence and a lit line", async ({ widget }) => {
  for (const [structure, { steps, matrices }] of Object.entries(oracle.STRUCTURES)) {
    await setStrings(widget, "bbcac", "ccabacca", structure);
    for (const step of steps) {
      await box(widget, BOXES[step]).press("a");
      const seen = await widget.evaluate(async (element) => {
        const all = [];
        await element.ready;
        for (let position = 1; position <= element.eventCount; position++) {
          await element.seek(position);
          const text = (selector) => element.shadowRoot.querySelector(selector)?.textContent;
          all.push([text(".sentence[aria-live=polite]"), text(".code [aria-current]")]);
        }
        return all;
      });
      expect(seen.length).toBeGreaterThan(5);
      expect(
        seen.filter(
          ([sentence, line]) =>
            !line || !/\d|in hand|under its/.test(sentence) || /undefined|NaN/.test(sentence),
        ),
      ).toEqual([]);
      const { a, b } = await state(widget);
      for (const matrix of matrices)
        expect(await circles(widget, matrix)).toEqual(oracle.pivots(matrix, a, b));
    }
  }
});

test("playback plays, pauses, steps, scrubs and jumps by block", async ({ page, widget }) => {
  const position = widget.locator(".position");
  await button(widget, "Step forward").click();
  await expect(widget.locator(".sentence")).toContainText("Scan forward from row 1");
  await button(widget, "Next block").click();
  await expect(widget.locator(".sentence")).toContainText("Scan forward from row 5");
  await button(widget, "Step back").click();
  await expect(widget.locator(".sentence")).toContainText("has one pivot fewer");
  await button(widget, "Previous block").click();
  await expect(position).toHaveText("1 / 13");
  await widget.getByRole("slider").fill("3");
  await expect(widget.locator(".code")).toContainText("−1 at (2, 5), jmax = 5");

  await stopClock(page);
  await widget.getByLabel("Speed").selectOption("2×");
  await button(widget, "Play").click();
  await page.clock.runFor(2500);
  await button(widget, "Pause").click();
  await page.clock.runFor(5000);
  await expect(position).toHaveText("4 / 13");
});

test("terms explain themselves in place", async ({ widget }) => {
  for (const [term, words] of [
    ["Δ", "n − L"],
    ["pivot", "counting them"],
    ["step index", "row or column of C"],
    ["block", "consecutive rows"],
  ]) {
    await button(widget, term).click();
    await expect(widget.locator(".definition")).toContainText(words);
  }
});
