// A host that writes each change back, as a controlled component does.
import { dna } from "../../../../benches/inputs.mjs";
import {
  box,
  button,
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

const [A, B] = [dna(1, 30_000), dna(2, 30_000)];
const WIDGET = `${SCRIPT}<all-scores a="ab" b="ba"></all-scores>`;

const TYPED = `${A.slice(0, 15_000)}vwxyz${A.slice(15_000)}`;

/** The caret stays before the text that follows it, so it ends in the middle of A. */
async function openInside(host) {
  const widget = await host(WIDGET);
  await setStrings(widget, A.slice(15_000), B);
  await box(widget, "A").press(HOME);
  await setStrings(widget, A, B);
  return widget;
}

async function type(page, afterKey) {
  for (const key of "vwxyz") await page.keyboard.press(key).then(afterKey);
}

test("an echo made at once loses no key, and comes to rest @tools", async ({ page, host }) => {
  const widget = await openInside(host);
  await widget.evaluate((element) => {
    window.changes = 0;
    element.addEventListener("change", ({ detail: { a, b } }) => {
      // A widget that never rests would otherwise hang the test.
      if (++window.changes < 20) Object.assign(element, { a, b });
    });
  });
  await type(page, () => page.waitForTimeout(20));
  expect((await state(widget)).a === TYPED).toBe(true);
  expect(await page.evaluate(() => changes)).toBeLessThanOrEqual(5);
});

for (const way of ["property", "attribute"]) {
  test(`a late echo by ${way} loses no key @tools`, async ({ page, host }) => {
    const widget = await openInside(host);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 3_600_000);
    await widget.evaluate((element, way) => {
      window.changes = 0;
      const write = (a) =>
        way === "property" ? Object.assign(element, { a }) : element.setAttribute("a", a);
      element.addEventListener("change", ({ detail }) => {
        window.changes++;
        setTimeout(write, 300, detail.a);
      });
    }, way);
    await type(page, () => ready(widget).then(() => page.clock.runFor(120)));
    await page.clock.runFor(3000);
    expect((await state(widget)).a === TYPED).toBe(true);
    expect(await page.evaluate(() => changes)).toBe(5);
  });
}

test("an echo leaves the scan playing @tools", async ({ page, host }) => {
  const widget = await host(WIDGET);
  await widget.evaluate((element) =>
    element.addEventListener("change", ({ detail: { a, b, structure, unit } }) =>
      Object.assign(element, { a, b, structure, unit }),
    ),
  );
  await box(widget, "A").press(END);
  await page.keyboard.press("b");
  await expect(widget.locator(".sentence")).toContainText("Done");
});

test("a host can still refuse a key, or set an earlier string again @tools", async ({
  page,
  host,
}) => {
  const widget = await host(WIDGET);
  await widget.evaluate((element) =>
    element.addEventListener("change", ({ detail: { a } }) => {
      if (a.endsWith("!")) element.a = a.slice(0, -1);
    }),
  );
  await setStrings(widget, "first", "b");
  await box(widget, "A").press(END);
  for (const key of "x!") await page.keyboard.press(key).then(() => ready(widget));
  expect((await state(widget)).a).toBe("firstx");
  await page.keyboard.press("y");
  await setStrings(widget, "first", "b");
  expect((await state(widget)).a).toBe("first");
});

const CORRECTIONS = {
  "a property": "element.a = a.toUpperCase()",
  "an attribute": 'element.setAttribute("a", a.toUpperCase())',
  "a queued render": "queueMicrotask(() => (element.a = a.toUpperCase()))",
};

for (const [way, write] of Object.entries(CORRECTIONS)) {
  test(`a correction by ${way} amends the reader's edit @tools`, async ({ page, host }) => {
    const widget = await host(`${SCRIPT}<all-scores a="AB" b="BAC"></all-scores><script>
      const element = document.querySelector("all-scores");
      element.addEventListener("change", ({ detail: { a } }) => ${write});
    </script>`);
    await box(widget, "Prepend to A").press("c");
    await expectStrings(widget, { a: "CAB" });
    await box(widget, "A").press(END);
    for (const key of "xy") await page.keyboard.press(key).then(() => ready(widget));
    expect((await saved(widget)).edits).toEqual([
      { type: "add", step: "prepend-a", text: "C" },
      { type: "add", step: "append-a", text: "XY" },
    ]);
    for (const [name, a] of [
      ["Undo", "CAB"],
      ["Undo", "AB"],
      ["Redo", "CAB"],
      ["Redo", "CABXY"],
    ]) {
      await button(widget, name).click();
      await expectStrings(widget, { a });
    }
  });
}
