// Uses finds the piece of B that is most like A, and everything on the page points at it.
import { dna } from "../../../../benches/inputs.mjs";
import { box, button, expect, labels, setStrings, state, test } from "../../../support/browser.ts";
import * as oracle from "../../../support/oracle.ts";

const FILLER = "Other words stand here, and mean little.\n".repeat(400);
const foundIn = (widget) => widget.locator("[data-side=b] .is-found");

async function expectFound(widget, piece) {
  await expect(widget.locator(".quotation mark")).toHaveText(piece);
  await expect.poll(async () => (await foundIn(widget).allTextContents()).join("")).toBe(piece);
  await box(widget, "A").evaluate((field) => field.scrollIntoView({ block: "center" }));
  await expect(foundIn(widget).first()).toBeInViewport();
}

for (const [width, height] of [
  [1280, 800],
  [390, 844],
]) {
  test.describe(`at ${width}×${height}`, () => {
    test.use({ viewport: { width, height } });

    test("a misspelt phrase is found in a long passage as it is typed", async ({
      page,
      arrival,
    }) => {
      await setStrings(arrival, "", `${FILLER}No technological measures apply.\n${FILLER}`);
      await button(arrival, "Uses").click();
      await box(arrival, "A").click();
      await page.keyboard.type("tecnological mesures");
      await expectFound(arrival, "technological measures");
      await expect(arrival.locator(".quotation")).toContainText("No technological measures apply.");
      await expect(arrival.locator(".lcs p")).toContainText(`K[${FILLER.length + 3}, `);
      await expect(button(arrival, "Find the best rotation")).toHaveCount(0);
    });

    test("a primer is found on each strand of a genome", async ({ arrival }) => {
      const genome = dna(1, 16_500);
      const left = genome.slice(2802, 2824);
      const right = [...left]
        .reverse()
        .map((base) => "TGCA"["ACGT".indexOf(base)])
        .join("");
      await setStrings(arrival, left, genome);
      await button(arrival, "Uses").click();
      await expectFound(arrival, left);
      await expect(arrival.locator(".both-strands td").nth(1)).toHaveText(
        `${left.length} of ${left.length}`,
      );
      await setStrings(arrival, right, genome);
      await button(arrival, "Use B’s other strand").click();
      await expectFound(arrival, right);
      await expect(arrival.locator(".uses")).toContainText("B is now the other strand");
      await button(arrival, "Zoom to piece").click();
      const path = arrival.locator("[data-view=graph] g.picked circle");
      const frame = await arrival.locator("[data-view=graph] path.border").boundingBox();
      const [first, last] = [await path.first().boundingBox(), await path.last().boundingBox()];
      const picture = await arrival.locator("[data-view=graph] .plot").boundingBox();
      expect(Math.abs(last.x - first.x - frame.width)).toBeLessThan(6);
      expect(last.x).toBeLessThan(picture.x + picture.width);
      const rows = (await labels(arrival, "graph", "index")).map(({ label }) => Number(label));
      expect(rows.some((row) => Math.abs(genome.length - 2813 - row) < 15)).toBe(true);
    });
  });
}

test("Uses steps from place to place, in the order of brute force", async ({ arrival }) => {
  const [a, b] = ["brown fox", "a crown box, a brown fox, and a brawn fix"];
  await setStrings(arrival, a, b);
  await button(arrival, "Uses").click();
  for (const { start, end } of oracle.bestPieces(a, b, 3)) {
    await expect(arrival.locator(".piece b")).toContainText(`B[${start}..${end}]`);
    await expectFound(arrival, b.slice(start, end));
    await button(arrival, "Next best place").click();
  }
});

test("by word, the best piece of a half-remembered phrase is marked", async ({ arrival }) => {
  await button(arrival, "Examples").click();
  await button(arrival, /half-remembered/).click();
  const { a, b, lcs } = await state(arrival);
  await expect(arrival.locator(".reading b")).toContainText(`= ${lcs}.`);
  await setStrings(arrival, a, FILLER + b + FILLER);
  await button(arrival, "Uses").click();
  await expect(foundIn(arrival).first()).toBeInViewport();
  const words = (text) => oracle.split(text, "word");
  const [{ start, end }] = oracle.bestPieces(words(a), words(b), 1);
  expect(words((await foundIn(arrival).allTextContents()).join(""))).toEqual(
    words(b).slice(start, end),
  );
});

test("a reverse primer with two mismatches shows in the figures of both strands", async ({
  arrival,
}) => {
  const genome = dna(21, 3000);
  const site = [...genome.slice(1200, 1224)].reverse().map((base) => "TGCA"["ACGT".indexOf(base)]);
  const primer = site.with(7, "N").with(15, "N").join("");
  await setStrings(arrival, genome, primer);
  await button(arrival, "Uses").click();
  await button(arrival, "Exchange A and B").click();
  const other = arrival.locator(".both-strands td:last-child");
  await expect(other).toContainText(["22 of 24", "24", "1,224 to 1,201"]);
  await button(arrival, "Use B’s other strand").click();
  await expect(arrival.locator(".piece")).toContainText("it runs from 1,224 to 1,201");
});

test("zoomed pictures follow the next best place", async ({ arrival }) => {
  const primer = dna(22, 20);
  await setStrings(arrival, primer, dna(23, 500) + primer + dna(24, 2000) + primer + dna(25, 500));
  for (const name of ["Uses", "Zoom to piece", "Next best place"])
    await button(arrival, name).click();
  await expect(arrival.locator(".piece")).toContainText("B[2520..2540]");
  const rows = (await labels(arrival, "graph", "index")).map(({ label }) => Number(label));
  expect(rows).toContain(2530);
});

test("the best piece says that it is of the new scores, and that it is only a piece", async ({
  arrival,
}) => {
  await button(arrival, "Uses").click();
  await expect(arrival.locator(".lcs p")).toContainText("LCS for new K[1, 6]");
  await button(arrival, "Whole alignment").click();
  await expect(arrival.locator(".alignment .row")).toContainText("Only B[1..6]");
  await button(arrival, "Uses").click();
  await expect(arrival.locator(".alignment .row")).not.toContainText("Only");
});

test("the other strand of the other strand is not said to be turned", async ({ arrival }) => {
  const b = "TTTTGGTAACCGTTTTGACAGA";
  await setStrings(arrival, "ACGGTTACC", b);
  await button(arrival, "Uses").click();
  await button(arrival, "Use B’s other strand").click();
  await expect(arrival.locator(".uses")).toContainText("B is now");
  await setStrings(arrival, "TTTGACAGA", (await state(arrival)).b);
  await button(arrival, "Use B’s other strand").click();
  expect((await state(arrival)).b).toBe(b);
  await expect(arrival.locator(".uses")).not.toContainText("B is now");
});
