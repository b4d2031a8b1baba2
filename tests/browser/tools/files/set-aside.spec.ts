// Work that a file or a link sets aside can be got back, and so can what is typed meanwhile.
import {
  box,
  button,
  expect,
  expectStrings,
  openFiles,
  resaved,
  saved,
  state,
  test,
} from "../../../support/browser.ts";

async function open(widget, a) {
  const file = { ...resaved, a, edits: [], cursor: 0, position: 0, pick: undefined };
  await openFiles(widget, { "saved.json": JSON.stringify(file) });
  await expectStrings(widget, { a });
  return file;
}

async function typeOn(widget, text) {
  await box(widget, "Append to A").pressSequentially(text);
  return (await state(widget)).a;
}

async function goBack(widget, a) {
  await button(widget, /^Go back to/).click();
  await expectStrings(widget, { a });
}

test("after two files and reloads, going back leads to one's own work", async ({
  page,
  arrival,
}) => {
  const mine = await typeOn(arrival, "xy");
  for (const a of ["first", "second"]) {
    await open(arrival, a);
    await page.reload();
    await expectStrings(arrival, { a });
  }
  await goBack(arrival, mine);
  await expect(arrival.locator(".notice")).toHaveCount(0);
  await button(arrival, "Undo").click();
  await expectStrings(arrival, { a: mine.slice(0, -1) });
});

test("typing in what was opened is set aside in its turn", async ({ page, arrival }) => {
  const mine = await typeOn(arrival, "xy");
  await open(arrival, "first");
  await typeOn(arrival, "1");
  await open(arrival, "second");
  await typeOn(arrival, "2");
  await page.reload();
  await expect(arrival.locator(".notice")).toContainText(/“first1”.*set aside, with 1 more/);
  for (const a of ["first1", mine, "second2", "first1"]) await goBack(arrival, a);
  await button(arrival, "Delete that work").click();
  await goBack(arrival, "second2");
});

test("a host's save() and Share leave out what is set aside", async ({ arrival }) => {
  await typeOn(arrival, "secret");
  const file = await open(arrival, "first");
  expect(await saved(arrival)).toEqual(file);
  await button(arrival, /^Share/).click();
  await expect(box(arrival, "Embed code")).toHaveValue(/a="first"/);
  const everything = await arrival.evaluate((element) => element.save({ withSetAside: true }));
  expect(JSON.parse(everything).own.edits).toHaveLength(7);
});

test("the page's own opening is nobody's work", async ({ page, arrival }) => {
  await page.reload();
  await open(arrival, "first");
  await expect(arrival.locator(".notice")).toHaveCount(0);
});

test("the banner's × only closes it, and the work stays within reach", async ({ arrival }) => {
  const mine = await typeOn(arrival, "xy");
  await open(arrival, "first");
  await arrival.locator(".notice .close").click();
  await typeOn(arrival, "1");
  await expect(arrival.locator(".notice")).toHaveCount(0);
  await button(arrival, "Set aside").click();
  await goBack(arrival, mine);
});
