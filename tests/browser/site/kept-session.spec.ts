// The playground's session is kept across reloads, or the page says that it is not.
import { dna } from "../../../benches/inputs.mjs";
import {
  button,
  downloaded,
  editStrings,
  expect,
  ready,
  sample,
  setStrings,
  state,
  test,
} from "../../support/browser.ts";

const LONG = dna(1, 600_000);
const lengths = (widget) =>
  widget.evaluate((element) => element.ready.then(() => [element.a.length, element.b.length]));
const warning = (page) => page.locator(".warning");

test("a large session survives any number of reloads, however soon", async ({ page, widget }) => {
  await setStrings(widget, "ACGT", LONG);
  for (const waits of [true, true, false, false, true]) {
    await page.reload();
    if (waits) await expect.poll(() => lengths(widget)).toEqual([4, 600_000]);
  }
  await expect(warning(page)).toBeEmpty();
});

test("strings that pastes grew past the limit on a build open again", async ({ page, widget }) => {
  const edits = ["A".repeat(5000), "C"].map((text) => ({ type: "add", step: "append-a", text }));
  const [a, b] = [dna(1, 315_000), dna(2, 315_000)];
  const file = JSON.stringify({ ...sample.file, structure: "K", a, b, edits, cursor: 2 });
  await page.addInitScript((text) => sessionStorage.setItem("all-scores", text), file);
  await page.reload();
  // The whole build takes ten seconds or more. A refusal would come before any progress.
  await expect
    .poll(() => widget.getByRole("progressbar").evaluate((bar) => bar.value), { timeout: 60_000 })
    .toBeGreaterThan(0.01);
  await button(widget, "Cancel").click();
  const offered = await downloaded(page, warning(page).getByRole("link"));
  expect(offered.toString() === file).toBe(true);
});

test("a session that does not open is offered as a file, and stays kept", async ({
  page,
  widget,
}) => {
  const newer = JSON.stringify({ ...sample.file, version: 99 });
  await page.goto("/small.html");
  await page.evaluate((text) => sessionStorage.setItem("all-scores", text), newer);
  await page.goto("/");
  await expect(warning(page)).toContainText("not opened");
  await ready(widget);
  await page.reload();
  expect((await downloaded(page, warning(page).getByRole("link"))).toString()).toBe(newer);
});

test("a session that the browser has evicted is missed aloud", async ({ page }) => {
  await page.addInitScript(() => sessionStorage.setItem("all-scores", "all-scores 1 0.5"));
  await page.goto("/");
  await expect(warning(page)).toContainText("no longer in this browser’s storage");
});

test("full storage is reported at once, and again after a reload", async ({ page, widget }) => {
  await setStrings(widget, "kept", "well");
  await page.reload();
  await expect.poll(() => state(widget)).toMatchObject({ a: "kept" });
  await page.evaluate(() => {
    const full = () => {
      throw new DOMException("Full.", "QuotaExceededError");
    };
    const { setItem } = Storage.prototype;
    IDBObjectStore.prototype.put = full;
    Storage.prototype.setItem = function (key, value) {
      return value.length > 1000 ? full() : setItem.call(this, key, value);
    };
  });
  await editStrings(widget, "x".repeat(2000), "y");
  await expect(warning(page)).toContainText("a reload will lose");
  const offered = await downloaded(page, warning(page).getByRole("link"));
  expect(offered.toString()).toContain("x".repeat(2000));
  await page.reload();
  await expect(warning(page)).toContainText("could not be kept");
  await expect.poll(() => state(widget)).toMatchObject({ a: "kept" });
  await page.reload();
  await expect.poll(() => state(widget)).toMatchObject({ a: "kept" });
  await expect(warning(page)).toBeEmpty();
});

/** How the A of each session in the database starts. */
const stored = (tab) =>
  tab.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    if (!(await indexedDB.databases()).length) return [];
    const database = await result(indexedDB.open("keyval-store"));
    const values = await result(database.transaction("keyval").objectStore("keyval").getAll());
    database.close();
    const sessions = values.filter((value) => typeof value === "string").map(JSON.parse);
    return sessions
      .map(({ edits }) => [edits.findLast(({ a }) => a).a].flat().at(-1).slice(0, 6))
      .sort();
  });

async function keepLong(tab, name, expected = [name]) {
  await editStrings(tab.locator("all-scores"), name + LONG, "ACGT");
  await expect.poll(() => stored(tab), { timeout: 30_000 }).toEqual(expected);
}

/** A new tab may show the element before its script has run, and then it has no `a` yet. */
const expectStart = (tab, name) =>
  expect.poll(() => tab.locator("all-scores").evaluate(({ a }) => a?.slice(0, 6))).toBe(name);

test("a duplicated tab keeps its own large session", async ({ page, arrival }) => {
  await keepLong(page, "before");
  // A window that a page opens starts with a copy of its storage, as a duplicate does.
  const [copy] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => void window.open("/")),
  ]);
  await expectStart(copy, "before");
  await editStrings(arrival, `edited${LONG}`, "ACGT");
  await expect.poll(() => stored(page), { timeout: 30_000 }).toContain("edited");
  await copy.reload();
  await expectStart(copy, "before");
  await keepLong(copy, "copied", ["copied", "edited"]);
});

test("reloads and edits leave one copy, and a small session none", async ({ page, arrival }) => {
  for (const name of ["first ", "second", "third "]) {
    await keepLong(page, name);
    await page.reload();
    await expectStart(page, name);
  }
  await arrival.evaluate((element, file) => element.load(file), JSON.stringify(sample.file));
  await button(arrival, "Delete that work").click();
  await page.reload();
  await expect.poll(() => stored(page)).toEqual([]);
});

test("a closed tab's session is deleted after seven days", async ({ context, page, arrival }) => {
  await ready(arrival);
  await keepLong(page, "closed");
  await page.goto("/small.html");
  for (const [days, left] of [
    [6, ["closed", "marker"]],
    [8, ["marker"]],
  ]) {
    const tab = await context.newPage();
    await tab.clock.setFixedTime(Date.now() + days * 24 * 3_600_000);
    await tab.goto("/");
    await keepLong(tab, "marker", left);
    await tab
      .locator("all-scores")
      .evaluate((element, file) => element.load(file), JSON.stringify(sample.file));
    await button(tab, "Delete that work").click();
    await tab.reload();
    await expect.poll(() => stored(tab)).toEqual(left.slice(0, -1));
  }
});

const dropStored = (tab) =>
  tab.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("keyval-store").onsuccess = ({ target: { result } }) => {
          const clearing = result.transaction("keyval", "readwrite");
          clearing.objectStore("keyval").clear();
          clearing.oncomplete = () => resolve(result.close());
        };
      }),
  );

test("a large session that the store drops is stored again", async ({ page, arrival }) => {
  await ready(arrival);
  await keepLong(page, "before");
  await dropStored(page);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await expect.poll(() => stored(page)).toEqual(["before"]);
  await dropStored(page);
  await page.reload();
  await expectStart(page, "before");
  await expect.poll(() => stored(page)).toEqual(["before"]);
  await expect(warning(page)).toBeEmpty();
});

test("a visit to another page and back leaves no dead copy", async ({ page, arrival }) => {
  await ready(arrival);
  await keepLong(page, "before");
  await page.goto("/small.html");
  await page.goto("/");
  await expectStart(page, "before");
  await keepLong(page, "edited");
});

test("a page that Back brings to life opens the work that was kept meanwhile", async ({
  page,
  arrival,
}) => {
  const signal = (type) =>
    page.evaluate(
      (name) => dispatchEvent(new PageTransitionEvent(name, { persisted: true })),
      type,
    );
  await setStrings(arrival, "newer", "work");
  await signal("pagehide");
  const newer = await page.evaluate(() => sessionStorage.getItem("all-scores"));
  await signal("pageshow");
  await setStrings(arrival, "stale", "page");
  // Playwright turns the back-forward cache off, so this plays the browser's part and the later page's.
  await signal("pagehide");
  await page.evaluate((saved) => sessionStorage.setItem("all-scores", saved), newer);
  await Promise.all([page.waitForEvent("load"), signal("pageshow")]);
  await expect.poll(() => state(arrival)).toMatchObject({ a: "newer", b: "work" });
});
