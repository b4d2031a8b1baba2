// The keyboard's focus stays in the widget and in sight, and what it reaches can be heard.
import {
  box,
  button,
  expect,
  expectStrings,
  FIGURE_2,
  openFiles,
  plot,
  ready,
  SCRIPT,
  saved,
  test,
} from "../../../support/browser.ts";
import * as oracle from "../../../support/oracle.ts";

const hasFocus = (widget) => widget.evaluate(({ shadowRoot }) => !!shadowRoot.activeElement);

test("choosing a record leaves the focus on its menu @tools", async ({ page, arrival }) => {
  await openFiles(arrival, { "three.fa": ">x\nGATTACA\n>y\nCATTAGG\n>z\nGGCATTAC\n" });
  const menu = arrival.getByRole("combobox", { name: "A is" });
  await menu.focus();
  for (const a of ["CATTAGG", "GGCATTAC"]) {
    await page.keyboard.press("ArrowDown");
    await expectStrings(arrival, { a });
    await expect(menu).toBeFocused();
  }
});

test("Undo from the block scan keeps the focus, so Redo works", async ({ page, arrival }) => {
  await arrival.locator(".scan").focus();
  await page.keyboard.press("ControlOrMeta+z");
  await expectStrings(arrival, { a: "vents" });
  expect(await hasFocus(arrival)).toBe(true);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expectStrings(arrival, { a: "events" });
});

test("Undo works after Escape on a picture", async ({ page, arrival }) => {
  await box(arrival, "Append to A").pressSequentially("x");
  await plot(arrival, "K").focus();
  for (const key of ["ArrowDown", "Escape", "Escape", "ControlOrMeta+z"])
    await page.keyboard.press(key);
  await expectStrings(arrival, { a: "events" });
});

test("at 400% zoom, nothing covers a Tab stop", async ({ page, arrival }) => {
  await page.setViewportSize({ width: 320, height: 256 });
  await expect(arrival.locator(".dock")).toBeVisible();
  await arrival.getByRole("combobox", { name: "Scores" }).focus();
  const covered = [];
  let stops = 0;
  for (; await hasFocus(arrival); stops++) {
    const name = await arrival.evaluate(({ shadowRoot }) => {
      const part = shadowRoot.activeElement;
      const { left, right, top, bottom } = part.getBoundingClientRect();
      const middle = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
      const onTop = shadowRoot.elementFromPoint((left + right) / 2, middle);
      const isCovered = !onTop || (onTop.closest(".dock") && !part.closest(".dock"));
      return isCovered ? part.outerHTML.slice(0, 80) : undefined;
    });
    if (name) covered.push(name);
    await page.keyboard.press("Tab");
  }
  expect(stops).toBeGreaterThan(13);
  expect(covered).toEqual([]);
  await button(arrival, "Step forward").click();
  await expect(button(arrival, "Step forward")).toBeInViewport();
});

test("at 200% zoom, stepping keeps K in sight", async ({ page, arrival }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await expect(arrival.locator(".dock")).toBeVisible();
  await button(arrival, "Step forward").click();
  const shareInSight = async () => {
    const { y, height } = await plot(arrival, "K").boundingBox();
    return (Math.min(y + height, 400) - Math.max(y, 0)) / height;
  };
  await expect.poll(shareInSight).toBeGreaterThan(0.9);
  await expect(arrival.locator(".sentence")).toBeInViewport({ ratio: 1 });
});

test("Home and End cross a row of a matrix", async ({ page, widget }) => {
  await plot(widget, "K").focus();
  for (const key of ["ArrowDown", "ArrowDown", "End"]) await page.keyboard.press(key);
  const { pick } = await saved(widget);
  expect(pick.j).toBe(9);
  await page.keyboard.press("Home");
  expect((await saved(widget)).pick).toEqual({ ...pick, j: 0 });
});

test("the list of pivots says each pivot", async ({ page, widget }) => {
  const pivots = oracle.pivots("K", "bbcac", "ccabaccaa");
  await widget.locator(".scan").focus();
  for (const [key, [i, j]] of [
    ["Home", pivots[0]],
    ["ArrowRight", pivots[1]],
    ["End", pivots.at(-1)],
  ]) {
    await page.keyboard.press(key);
    await expect(widget.locator(".reading")).toContainText(`It is the pivot (${i}, ${j}).`);
  }
});

test("a copy is announced @tools", async ({ widget }) => {
  await button(widget, "Copy the LCS").click();
  await expect(widget.locator(".lcs [aria-live]")).toHaveText("Copied");
});

test("an exercise can be followed by ear @tools", async ({ page, host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} practice></all-scores>`);
  await ready(widget);
  const pivots = oracle.pivots("K", "bbcac", "ccabaccaa").map(([i, j]) => `(${i}, ${j})`);
  const matrix = plot(widget, "K");
  await expect(matrix).toHaveAccessibleDescription(/mark each row’s step index/);
  await expect(widget.locator("#question")).toContainText(
    `Red rows: 3, 5, 8, 9. Pivots: ${pivots.join(", ")}.`,
  );
  await matrix.focus();
  const cursor = widget.locator(".practice [role=status]");
  for (const key of ["Home", "ArrowRight", "ArrowDown", "ArrowDown"])
    await page.keyboard.press(key);
  await expect(cursor).toContainText("Row “c”, column “c”, the row is not red.");
  await page.keyboard.press("ArrowDown");
  await expect(cursor).toContainText("Row “a”, column “c”, the row is red.");
});
