import { dna, relatedPair } from "../../../../benches/inputs.mjs";
import { button, clickCell, expect, setStrings, state, test } from "../../../support/browser.ts";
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
  const reading = `J[${b.length - best}, ${best}]`;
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
