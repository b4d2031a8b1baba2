// Without Details, Play tells the moves, and with Seaweeds it shows their reasons.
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
} from "../support/browser.ts";
import * as oracle from "../support/oracle.ts";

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
    (sentence) => sentence.match(/Look|pick up|swap|pass|put down|drop|not red/)[0],
  );
  expect(kinds.join(", ")).toBe(
    "Look, pick up, swap, drop, Look, pick up, put down, Look, pick up, pass, put down, not red",
  );
  expect(await position(arrival)).toBe(33);
  await seek(arrival, 6);
  expect(await position(arrival)).toBe(6);
  await arrival.getByRole("slider").press("ArrowRight");
  await expect(arrival.locator(".sentence")).toContainText("step index is (1, 2)");
  expect(await boxed(arrival, "K", "step")).toEqual([[1, 2]]);
  await button(arrival, "Step back").click();
  await expect(arrival.locator(".sentence")).toContainText("Look down from row 1");
});

for (const [structure, { steps }] of Object.entries(oracle.STRUCTURES)) {
  test(`in ${structure}, a ring shows the crossing just when the sentence speaks of one`, async ({
    arrival,
  }) => {
    await choose(arrival, structure);
    await button(arrival, "Seaweeds").click();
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
        if (!/pick|swap|pass|put down/.test(sentence) || /picked/.test(sentence)) continue;
        for (const role of ["strand-held", "strand-met"])
          await expect(route(arrival, role), sentence).toHaveCount(1);
        if (/at a match/.test(sentence)) continue;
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
  await expect(arrival.locator(".lcs p")).toHaveText(/stat\s+length 4\s*$/);
  await box(arrival, "Prepend to A").press("a");
  await ready(arrival);
  await expect(arrival.locator(".lcs p")).toContainText(`length ${(await state(arrival)).lcs}`);
});
