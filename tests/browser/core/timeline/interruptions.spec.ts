// Nothing is lost when long work meets edits, cancels, removals and reloads.
import { dna } from "../../../../benches/inputs.mjs";
import {
  box,
  button,
  editStrings,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  sample,
  saved,
  setStrings,
  state,
  test,
} from "../../../support/browser.ts";

const LONG = dna(1, 40_000);
/** Long enough to be caught building. */
const HUGE = dna(2, 300_000);

test("a widget removed during a build has its result when it returns", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="x" b="y"></all-scores>`);
  const lcs = await widget.evaluate(async (element, long) => {
    await element.ready;
    for (const name of ["a", "b"]) element.setAttribute(name, long);
    await new Promise((resolve) => setTimeout(resolve));
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.append(element);
    await element.ready;
    return element.lcs;
  }, LONG);
  expect(lcs).toBe(LONG.length);
});

test("a cancelled first build says so, and keeps what was asked for", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="${HUGE}" b="${HUGE}"></all-scores>`);
  await button(widget, "Cancel").click();
  await expect(widget.getByRole("alert")).toContainText("cancelled");
  await expect(button(widget, "Build again")).toBeVisible();
  expect(
    await widget.evaluate((element) =>
      Object.assign(element, { a: "ACGT" }).ready.then(() => element.lcs),
    ),
  ).toBe(4);
});

test("keys typed during a cancelled build return to their box, in order", async ({ widget }) => {
  await widget.evaluate(
    (element, text) => void element.load(text).catch(() => {}),
    JSON.stringify({ ...sample.file, a: HUGE, b: HUGE, edits: [] }),
  );
  await box(widget, "Append to A").pressSequentially("xyz");
  await button(widget, "Cancel").click();
  await expect(box(widget, "Append to A")).toHaveValue("xyz");
});

test("properties and switches changed during a build all take effect", async ({ widget }) => {
  await widget.evaluate((element, long) => {
    Object.assign(element, { a: long, b: long });
    element.b += "x";
    element.b += "y";
    [...element.shadowRoot.querySelectorAll("button")]
      .find(({ textContent }) => textContent === "Strands")
      .click();
  }, LONG);
  expect((await state(widget)).b.slice(LONG.length)).toBe("xy");
  expect((await saved(widget)).seaweeds).toBe(true);
});

test("a wrong attribute does not undo the reader's edits", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2}></all-scores>`);
  await box(widget, "Append to A").press("z");
  await widget.evaluate((element) => element.setAttribute("state", "garbage"));
  expect((await state(widget)).a).toBe("abbcacz");
});

test("autoplay waits until its slide is shown", async ({ page, host }) => {
  await page.clock.install();
  const widget = await host(
    `${SCRIPT}<div style="opacity: 0"><all-scores ${FIGURE_2} autoplay></all-scores></div>`,
  );
  await ready(widget);
  await page.clock.runFor(5000);
  expect((await saved(widget)).position).toBe(0);
  await widget.evaluate((element) => element.parentElement.removeAttribute("style"));
  await page.clock.runFor(5000);
  expect((await saved(widget)).position).toBeGreaterThan(3);
});

test("opening a link leaves a way back to the reader's own work", async ({ page, widget }) => {
  await setStrings(widget, "mine", "too");
  await page.goto(`/#${sample.code}`);
  await expect.poll(() => state(widget)).toMatchObject({ a: sample.a });
  await button(widget, "Go back to mine").click();
  expect(await state(widget)).toMatchObject({ a: "mine", b: "too" });
});

test("Share leaves out earlier strings @tools", async ({ widget }) => {
  await setStrings(widget, "ab", "ba");
  await box(widget, "Append to A").press("c");
  await button(widget, /^Share/).click();
  await expect(box(widget, "Embed code")).toHaveValue(
    /a="ab" b="ba" structure="K" steps="append-a:c"/,
  );
});

const isInDatabase = (tab) =>
  tab.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const key = sessionStorage.getItem("all-scores");
    if (!key?.startsWith("all-scores")) return false;
    const database = await result(indexedDB.open("keyval-store"));
    return (await result(database.transaction("keyval").objectStore("keyval").count(key))) === 1;
  });

test("two tabs with large sessions each get their own back", async ({ page, context }) => {
  const tabs = { one: page, two: await context.newPage() };
  for (const [name, tab] of Object.entries(tabs)) {
    await tab.goto("/");
    await ready(tab.locator("all-scores"));
    await editStrings(tab.locator("all-scores"), name, HUGE + HUGE);
    await expect.poll(() => isInDatabase(tab)).toBe(true);
  }
  for (const [name, tab] of Object.entries(tabs)) {
    await tab.reload();
    await expect(box(tab, "A")).toHaveText(name);
  }
});
