// Without Details, Play tells the moves, and with Strands it shows their reasons.
import {
  box,
  boxed,
  button,
  choose,
  circles,
  expect,
  ready,
  seek,
  state,
  stopClock,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

const position = (widget) => widget.evaluate((element) => element.position);
const route = (widget, role) => widget.locator(`[data-view=graph] path.${role}`);

test("the opening example has a stop for each move, and its events keep their numbers", async ({
  page,
  arrival,
}) => {
  await stopClock(page);
  await arrival.evaluate((element) => {
    window.told = [];
    element.addEventListener("playback", () =>
      told.push(element.shadowRoot.querySelector(".sentence").textContent),
    );
  });
  await button(arrival, "Play").click();
  await page.clock.runFor(60_000);
  const kinds = (await page.evaluate(() => told)).map(
    (sentence) => sentence.match(/Look|take|swap|Leave|pass|down there|drop|not red/)[0],
  );
  expect(kinds.join(", ")).toBe(
    "Look, take, pass, drop, Look, take, pass, swap, Leave, down there",
  );
  expect(await position(arrival)).toBe(27);
  await seek(arrival, 5);
  expect(await position(arrival)).toBe(5);
  await expect(arrival.getByRole("slider")).toHaveValue("2");
  await expect(arrival.locator(".sentence")).toContainText("Row 1 gains from column 3");
  expect(await boxed(arrival, "change", "step")).toEqual([[1, 3]]);
  await button(arrival, "Step back").click();
  await expect(arrival.locator(".sentence")).toContainText("Look down from row 1");
});

for (const [structure, { steps }] of Object.entries(oracle.STRUCTURES)) {
  test(`in ${structure}, a ring shows the crossing just when the sentence speaks of one`, async ({
    arrival,
  }) => {
    await choose(arrival, structure);
    const seen = new Set();
    for (const step of steps) {
      await arrival.evaluate(async (element, step) => {
        Object.assign(element, { a: "bbcac", b: "ccabacca" });
        await element.step(step, "a");
        await element.seek(0);
      }, step);
      for (let sentence = ""; !sentence.includes("Done"); ) {
        await button(arrival, "Step forward").click();
        sentence = await arrival.locator(".sentence").textContent();
        if (!/in hand/.test(sentence) || /Done/.test(sentence)) continue;
        await expect(route(arrival, "strand-held"), sentence).toHaveCount(1);
        if (/cross/.test(sentence))
          await expect(route(arrival, "strand-met"), sentence).toHaveCount(1);
        const crosses = /already cross/.test(sentence);
        expect((await circles(arrival, "graph", "crossing")).length, sentence).toBe(
          Number(crosses),
        );
        seen.add(crosses);
      }
    }
    expect(seen).toContain(true);
  });
}

test("the LCS is of the same moment as the scores, but typing answers at once", async ({
  page,
  arrival,
}) => {
  await stopClock(page);
  await seek(arrival, 99);
  await expect(arrival.locator(".lcs p")).toHaveText(/event\s+length 5\s*$/);
  await box(arrival, "Prepend to A").press("a");
  await ready(arrival);
  await expect(arrival.locator(".lcs p")).toContainText(`length ${(await state(arrival)).lcs}`);
});
