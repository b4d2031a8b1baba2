// The law of tests/support/one-meaning.ts at every kind of stop. The random walk keeps it too.
import { seededRandom } from "../../../../www/tools/common/random.ts";
import {
  button,
  clickCell,
  expect,
  expectStrings,
  FIGURE_2,
  SCRIPT,
  seek,
  test,
} from "../../../support/browser.ts";
import { checkOneMeaning, otherPage } from "../../../support/one-meaning.ts";

const FIGURE_4 = 'structure="J" a="bbcbbaa" b="aacabba" steps="prepend-a:a"';
const STEPS = {
  "Figure 2": FIGURE_2,
  "Figure 4": FIGURE_4,
  "a four-sided prepend to B": 'structure="L" a="bcab" b="abca" steps="prepend-b:c"',
};

for (const [width, height] of [
  [1366, 650],
  [390, 844],
])
  for (const telling of ["seaweeds", "details", 'details density="false"'])
    for (const [name, step] of Object.entries(STEPS))
      test(`${name} with ${telling} has one meaning at ${width} px`, async ({
        page,
        host,
        context,
        server,
      }) => {
        await page.setViewportSize({ width, height });
        const widget = await host(
          `${SCRIPT}<all-scores ${step} ${telling} fill style="height: 97vh"></all-scores>`,
        );
        const random = seededRandom(width + step.length);
        const walk = {
          page,
          widget,
          other: await otherPage(context, server),
          pick: (list) => list[random(list.length)],
        };
        const count = await widget.evaluate((element) =>
          element.ready.then(() => element.eventCount),
        );
        for (const position of [count >> 1, count - 1, count]) {
          await seek(widget, position);
          expect(await checkOneMeaning(walk)).toMatch(/^ask about/);
        }
      });

test("on a phone, the new table of Figure 4 answers for its own number", async ({ page, host }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_4} event="27" details density="false"></all-scores>`,
  );
  await widget.getByRole("combobox", { name: "Picture" }).selectOption("The new scores, J′");
  await clickCell(widget, "new-scores", 0, 7);
  await expect(widget.locator(".reading")).toContainText("J′[0, 7] = LCS(B[0..7], A′[−1..7]) = 5.");
});

test("an enlarged table stays the old one, and an example is one Undo", async ({ arrival }) => {
  for (const name of ["Examples", /Figure 2/, "More"]) await button(arrival, name).click();
  await seek(arrival, 99);
  await button(arrival, "Enlarge: K and its pivots").click();
  await clickCell(arrival, "K", 0, 9);
  await expect(arrival.locator(".reading")).toContainText("K[0, 9] = LCS(B[0..9], A) = 3");
  await button(arrival, "Undo").click();
  await expectStrings(arrival, { a: "events", b: "seventeen" });
});
