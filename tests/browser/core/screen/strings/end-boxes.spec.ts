import { dna } from "../../../../../benches/inputs.mjs";
import {
  box,
  button,
  choose,
  circles,
  clickCell,
  eventCount,
  expect,
  paste,
  plot,
  ready,
  seek,
  setStrings,
  state,
  stopClock,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

test("typing, backspace, undo, redo and the history", async ({ page, widget }) => {
  await stopClock(page);
  await box(widget, "Prepend to A").pressSequentially("xy");
  expect((await state(widget)).a).toBe("yxabbcac");
  await expect(button(widget, "Pause")).toBeVisible();
  await box(widget, "Append to A").press("Backspace");
  expect((await state(widget)).a).toBe("yxabbca");
  await button(widget, "Undo").click();
  await page.keyboard.press("ControlOrMeta+z");
  expect((await state(widget)).a).toBe("xabbcac");
  await button(widget, "Redo").click();
  await choose(widget, "L");
  expect((await state(widget)).a).toBe("yxabbcac");
  await button(widget, "start").click();
  expect(await state(widget)).toEqual({ a: "bbcac", b: "ccabaccaa", structure: "L", lcs: 3 });
});

test("an edit outside the theorem is a rebuild, with a way to a structure that has it", async ({
  widget,
}) => {
  await box(widget, "Append to B").press("c");
  expect(await state(widget)).toMatchObject({ b: "ccabaccaac", lcs: 5 });
  await expect(widget.locator(".sentence")).toContainText(/Rebuild.*no step at the end of B/);
  await button(widget, "Watch it in K + J").click();
  expect(await eventCount(widget)).toBeGreaterThan(0);
});

test("the whole loop works by keyboard", async ({ page, widget }) => {
  const tabTo = async (target) => {
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element.matches(":focus")));
      presses++
    )
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  await tabTo(box(widget, "Append to A"));
  await stopClock(page);
  await page.keyboard.press("a");
  await ready(widget);
  await tabTo(plot(widget, "K"));
  await page.keyboard.press("ArrowLeft");
  await tabTo(button(widget, "Go to the end"));
  await page.keyboard.press("Enter");
  await expect(widget.locator(".reading")).toHaveText(/^K′\[0, 9\].* = 5\.$/);
  await expect(button(widget, "Go to the end")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the whole loop works by touch", async ({ page, widget }) => {
    await stopClock(page);
    await widget.getByLabel("Add at").selectOption("end of A");
    await button(widget, "Add a").tap();
    await ready(widget);
    await expect(button(widget, "Go to the end")).toBeInViewport();
    await button(widget, "Go to the end").tap();
    await clickCell(widget, "K", 0, 9, "tap");
    await expect(widget.locator(".reading")).toHaveText(/= 5\.$/);
  });
});

test("40 bases of each can be pasted, extended and stepped through", async ({ widget }) => {
  const [a, b] = [dna(1, 40), dna(2, 40)];
  await setStrings(widget, "", "");
  await paste(box(widget, "Append to A"), a);
  await paste(box(widget, "Append to B"), b);
  await expect(widget.locator(".counts")).toContainText("n 40");
  await box(widget, "Prepend to A").press("G");
  await seek(widget, 0);
  await button(widget, "Step forward").click();
  await expect(widget.locator("[data-view=K] .cursor").first()).toBeAttached();
  await button(widget, "Go to the end").click();
  expect(await circles(widget, "K")).toEqual(oracle.pivots("K", `G${a}`, b));
});
