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
} from "../../../support/browser.ts";
import { END } from "../../../support/keys.ts";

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

test("a lower-case key after two FASTA files is offered folding", async ({ playground }) => {
  await openFiles(playground, { "a.fa": ">a\nacgtacgr", "b.fa": ">b\nacgtacgrg" });
  await expectStrings(playground, { a: "ACGTACGR", b: "ACGTACGRG" });
  await box(playground, "A").press(END);
  await box(playground, "A").press("g");
  await expectStrings(playground, { a: "ACGTACGRg", lcs: 8 });
  await button(playground, "Fold both to upper case").click();
  await expectStrings(playground, { a: "ACGTACGRG", lcs: 9 });
  await button(playground, "Undo").click();
  await button(playground, "Leave them as they are").click();
  await box(playground, "A").press("t");
  await expect(playground.locator(".advice")).toHaveCount(0);
});

test("unknown bases in both strings are said to match, and removed only when asked", async ({
  playground,
}) => {
  const unknown = "N".repeat(50);
  await openFiles(playground, { "pair.fa": `>a\nAAAA${unknown}\n>b\nCCCC${unknown}` });
  await expect(playground.locator(".advice")).toContainText("N matches N");
  await expectStrings(playground, { lcs: 50 });
  await button(playground, "Remove every N").click();
  await expectStrings(playground, { a: "AAAA", b: "CCCC", lcs: 0 });
  await button(playground, "Undo").click();
  await expectStrings(playground, { lcs: 50 });
  await setStrings(playground, "aunt", "tuna");
  await expect(playground.locator(".advice")).toHaveCount(0);
});

test("undoing an example by line offers to compare by character again", async ({ playground }) => {
  await button(playground, "Examples").click();
  await button(playground, /Two versions/).click();
  await button(playground, "Undo").click();
  await button(playground, "Compare by character").click();
  expect(await state(playground)).toMatchObject({ a: "start", b: "assistant", lcs: 4 });
});
