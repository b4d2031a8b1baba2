import { dna, relatedPair } from "../../../../benches/inputs.mjs";
import {
  box,
  button,
  clickCell,
  expect,
  ready,
  setStrings,
  state,
  test,
} from "../../../support/browser.ts";
import * as oracle from "../../../support/oracle.ts";

test("Uses marks the best window and applies the best rotation", async ({ widget }) => {
  await setStrings(widget, "seed", "edawse");
  await button(widget, "Uses").click();
  await widget.getByLabel(/window of B of width/).fill("2");
  await expect(widget.locator(".windows")).toContainText("best: B[0..2] scores 2");
  await button(widget, "Find the best rotation").click();
  await button(widget, "Apply the rotation").click();
  expect(await state(widget)).toMatchObject({ b: "awseed", lcs: 4 });
});

test("Uses finds where two reads overlap", async ({ widget }) => {
  await button(widget, "Examples").click();
  await button(widget, /Two reads/).click();
  const { a, b } = await state(widget);
  const scores = [...a, ""].map((_, w) => oracle.lcs(b.slice(b.length - w), a.slice(0, w)));
  const merits = scores.map((score, width) => score - 4 * (width - score));
  const best = merits.indexOf(Math.max(...merits));
  const reading = `J′[${b.length - best}, ${best}]`;
  await expect(widget.locator(".reading")).toContainText(reading);
  await clickCell(widget, "J", 2, 2);
  await button(widget, "Uses").click();
  await expect(widget.locator(".overlaps")).toContainText(
    `overlap: ${best} symbols, ${scores[best]} matched`,
  );
  await button(widget, "Pick the best overlap").click();
  await expect(widget.locator(".reading")).toContainText(reading);
});

test("Uses says that unrelated reads have no overlap", async ({ widget }) => {
  await setStrings(widget, dna(11, 150), dna(12, 150), "J");
  await button(widget, "Uses").click();
  await expect(widget.locator(".overlaps")).toContainText("no overlap beyond chance");
});

test("a reversed genome is offered its other strand at once, before a rotation", async ({
  arrival,
}) => {
  const [a, b] = relatedPair();
  const reversed = Array.from(b, (base) => "TGCA"["ACGT".indexOf(base)])
    .reverse()
    .join("");
  await setStrings(arrival, a, reversed);
  await button(arrival, "Uses").click();
  await expect(button(arrival, /other strand|rotation/)).toHaveText([
    "Use B’s other strand",
    "Find the best rotation",
  ]);
});

test("reads overlap whichever was opened first, and unrelated ones get no rotation", async ({
  arrival,
}) => {
  const genome = dna(3, 250);
  await setStrings(arrival, genome.slice(0, 150), genome.slice(100), "KJ");
  await button(arrival, "Uses").click();
  await expect(arrival.locator(".series")).toContainText(
    /best overlap: 50 symbols.*A’s end against B’s start/s,
  );
  await button(arrival, /^Pick the best overlap/).click();
  await expect(arrival.locator(".reading")).toContainText("LCS(A[100..150], B[0..50]) = 50");
  await setStrings(arrival, dna(11, 150), dna(12, 150));
  await button(arrival, "Find the best rotation").click();
  await expect(arrival.locator(".uses")).toContainText("No rotation is beyond chance");
  await expect(button(arrival, "Apply the rotation")).toHaveCount(0);
});

test("the page says that B is rotated until that is undone, after a key and a reload too", async ({
  page,
  arrival,
}) => {
  const a = dna(3, 200);
  await setStrings(arrival, a, a.slice(80) + a.slice(0, 80));
  for (const name of ["Uses", "Find the best rotation", "Apply the rotation", "Uses"])
    await button(arrival, name).click();
  await box(arrival, "Append to B").press("A");
  await ready(arrival);
  await page.reload();
  const note = arrival.getByText(
    "B is now rotated, so its positions count from its old position 120.",
  );
  await expect(note).toBeVisible();
  for (const count of [1, 0]) {
    await button(arrival, "Undo").click();
    await ready(arrival);
    await expect(note).toHaveCount(count);
  }
});
