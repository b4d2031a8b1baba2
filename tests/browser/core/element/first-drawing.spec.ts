// A page with many widgets draws them one at a time, those in sight first.
import { expect, FIGURE_2, SCRIPT, test } from "../../../support/browser.ts";

/** Twelve widgets, each in a screen of its own, with the window on the eighth. `order` lists them as
 * they are drawn, each with the number of the task that drew it. */
const course = (script = "") => `${SCRIPT}<body style="margin: 0"><script>
  document.body.innerHTML = '<div style="height: 100vh"><all-scores ${FIGURE_2}></all-scores></div>'.repeat(12);
  scrollTo(0, 7 * innerHeight + 10);
  const all = [...document.querySelectorAll("all-scores")];
  const isDrawn = (element) => !!element.shadowRoot.querySelector(".pivot");
  let tasks = 0;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => order.length < 12 && port2.postMessage(tasks++);
  port2.postMessage(0);
  window.order = [];
  all.forEach((element, k) => new MutationObserver(() => {
    if (isDrawn(element) && !order.some(([other]) => other === k)) order.push([k, tasks]);
  }).observe(element.shadowRoot, { childList: true, subtree: true }));
  ${script}
</script>`;

async function orderOn(page) {
  await page.waitForFunction(() => order.length === 12);
  return page.evaluate(() => order);
}

test("the nearest come first, each in a task of its own", async ({ page, host }) => {
  await host(course());
  const order = await orderOn(page);
  expect(
    order
      .slice(0, 2)
      .map(([k]) => k)
      .sort(),
  ).toEqual([7, 8]);
  expect(order.at(-1)[0]).toBe(0);
  expect(new Set(order.map(([, task]) => task)).size).toBe(12);
});

test("`ready` brings a widget forward", async ({ page, host }) => {
  await host(course("all[0].ready.then(() => (window.wasDrawn = isDrawn(all[0])))"));
  expect((await orderOn(page)).findIndex(([k]) => k === 0)).toBeLessThanOrEqual(2);
  expect(await page.evaluate(() => wasDrawn)).toBe(true);
});
