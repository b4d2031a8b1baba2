import {
  box,
  button,
  expect,
  expectStrings,
  openFiles,
  paste,
  setStrings,
  state,
  test,
} from "../support/browser.ts";

test("a pair that cannot match is noticed, and fixed only when asked", async ({ widget }) => {
  for (const [a, b, lcs, offer] of [
    ["acgtacgt", ">b\nacgtacgt", 0, "Fold both to upper case"],
    ["ACGUACGU", "ACGTACGT", 6, "Read U as T"],
    ["AAACCCAC", "GTGGGTTT", 0, "Use B’s other strand"],
  ]) {
    await setStrings(widget, a, "");
    await paste(box(widget, "Append to B"), b);
    await expect.poll(async () => (await state(widget)).b).toHaveLength(8);
    if (offer.includes("strand")) await button(widget, "Uses").click();
    await expect(button(widget, offer)).toBeVisible();
    const before = await state(widget);
    expect(before).toMatchObject({ a, lcs });
    await button(widget, offer).click();
    await expectStrings(widget, { lcs: 8 });
    await button(widget, "Undo").click();
    await expectStrings(widget, before);
  }
});

test("a lower-case key after two FASTA files is offered folding", async ({ arrival }) => {
  await openFiles(arrival, { "a.fa": ">a\nacgtacgr", "b.fa": ">b\nacgtacgrg" });
  await expectStrings(arrival, { a: "ACGTACGR", b: "ACGTACGRG" });
  await box(arrival, "A").press("End");
  await box(arrival, "A").press("g");
  await expectStrings(arrival, { a: "ACGTACGRg", lcs: 8 });
  await button(arrival, "Fold both to upper case").click();
  await expectStrings(arrival, { a: "ACGTACGRG", lcs: 9 });
  await button(arrival, "Undo").click();
  await button(arrival, "Leave them as they are").click();
  await box(arrival, "A").press("t");
  await expect(arrival.locator(".advice")).toHaveCount(0);
});

test("unknown bases in both strings are said to match, and removed only when asked", async ({
  arrival,
}) => {
  const unknown = "N".repeat(50);
  await openFiles(arrival, { "pair.fa": `>a\nAAAA${unknown}\n>b\nCCCC${unknown}` });
  await expect(arrival.locator(".advice")).toContainText("N matches N");
  await expectStrings(arrival, { lcs: 50 });
  await button(arrival, "Remove every N").click();
  await expectStrings(arrival, { a: "AAAA", b: "CCCC", lcs: 0 });
  await button(arrival, "Undo").click();
  await expectStrings(arrival, { lcs: 50 });
  await setStrings(arrival, "aunt", "tuna");
  await expect(arrival.locator(".advice")).toHaveCount(0);
});

test("undoing an example by line offers to compare by character again", async ({ arrival }) => {
  await button(arrival, "Examples").click();
  await button(arrival, /Two versions/).click();
  await button(arrival, "Undo").click();
  await expect(arrival.locator(".advice")).toHaveCount(0);
  await button(arrival, "Undo").click();
  await button(arrival, "Compare by character").click();
  expect(await state(arrival)).toMatchObject({ a: "start", b: "assistant", lcs: 4 });
});
