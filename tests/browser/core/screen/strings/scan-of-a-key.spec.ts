// A key is answered at once, and only in the widget that has the focus.
import { relatedPair } from "../../../../../benches/inputs.mjs";
import {
  box,
  drawn,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  setStrings,
  state,
  stopClock,
  test,
} from "../../../../support/browser.ts";

test("an embedded widget takes neither the focus nor the page's keys", async ({ page, host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2}></all-scores>`);
  await ready(widget);
  await page.keyboard.type("x");
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  expect((await state(widget)).a).toBe("abbcac");
});

for (const [name, pair] of [
  ["the paper's strings", ["bbcac", "ccabaccaa"]],
  ["genomes", relatedPair()],
]) {
  test(`a key plays its scan within two seconds, on ${name}`, async ({ page, widget }) => {
    await setStrings(widget, ...pair);
    await stopClock(page);
    const now = () =>
      widget.evaluate(({ position, eventCount, playing }) => ({ position, eventCount, playing }));
    await box(widget, "Prepend to A").press(pair[1][2]);
    await ready(widget);
    await page.clock.runFor(700);
    const midway = await now();
    expect(midway.position).toBeGreaterThan(0);
    expect(midway.position).toBeLessThan(midway.eventCount);
    // The next key cuts in.
    await box(widget, "Prepend to A").press(pair[1][0]);
    await ready(widget);
    expect((await now()).position).toBe(0);
    await page.clock.runFor(2000);
    const end = await now();
    expect(end).toMatchObject({ position: end.eventCount, playing: false });
    await expect(widget.locator(".sentence")).toContainText("Done");

    await widget.evaluate((element) => element.step("prepend-a", element.b[0]));
    await page.clock.runFor(2000);
    // That is one stop: a block, its first pivot and the match.
    expect(await now()).toMatchObject({ position: 3, playing: true });
  });
}

test("with reduced motion a key shows its result at once", async ({ page, playground: widget }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await stopClock(page);
  await box(widget, "Append to A").press("s");
  await ready(widget);
  await expect(widget.locator(".sentence")).toContainText("Done");
  await expect(drawn(widget, "K", "arrow")).toBeAttached();
});
