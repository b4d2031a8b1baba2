// axe, on every page and in every drawer.
import { readFileSync } from "node:fs";
import { allReady, button, choose, expect, test } from "../../support/browser.ts";

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");

async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  // Details of the checks that pass are slow to gather, and to send.
  return page.evaluate(async () => {
    const { violations } = await axe.run({ resultTypes: ["violations"] });
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
  });
}

/** Buttons to press in turn, with a scan after each. */
const TOURS = {
  pictures: ["Step forward", "Density", "Strands", /^Enlarge: Density/, "Show all the pictures"],
  drawers: ["Examples", "Uses", /^Share/],
  paper: [/^Paper/, "Step forward", "Step forward", "Lemma 3.4", "More", "Scores"],
  practice: ["Practice", "For this step", "Check", "Show the answer"],
};

for (const colorScheme of ["light", "dark"]) {
  for (const width of [1280, 390]) {
    test.describe(`axe finds nothing: ${colorScheme}, ${width} px`, () => {
      test.use({ colorScheme, viewport: { width, height: 800 } });

      test("the lesson", async ({ page }) => {
        await page.goto("/lesson.html");
        await allReady(page);
        await page.locator(".try details").evaluateAll((all) => {
          for (const answer of all) answer.open = true;
        });
        await button(page, "Add c at the front").click();
        expect(await violations(page)).toEqual([]);
      });

      test("the other pages", async ({ page }) => {
        for (const path of [
          "/embed.html?a=ab&b=ba&theme=wrong",
          "/",
          "/small.html",
          "/paper.html",
        ]) {
          await page.goto(path);
          await expect(page.locator("figure svg text").first()).toBeVisible();
          expect(await violations(page), path).toEqual([]);
        }
      });

      test("the opening scan", async ({ page, arrival }) => {
        for (let stop = 0; stop < 8; stop++) await button(arrival, "Step forward").click();
        expect(await violations(page)).toEqual([]);
      });

      for (const [tour, names] of Object.entries(TOURS)) {
        test(`the playground's ${tour}`, async ({ page, widget }) => {
          if (tour === "paper")
            await widget.evaluate((element) => element.removeAttribute("views"));
          else if (tour !== "pictures") await choose(widget, "L");
          for (const name of names) {
            await button(widget, name).click();
            expect(await violations(page), String(name)).toEqual([]);
          }
        });
      }
    });
  }
}
