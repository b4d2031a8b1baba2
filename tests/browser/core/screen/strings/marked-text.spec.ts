// A string that cannot be edited in place.
import { dna } from "../../../../../benches/inputs.mjs";
import {
  box,
  expect,
  FIGURE_2,
  SCRIPT,
  setStrings,
  state,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

const marked = async (text, kind) => (await text.locator(`.is-${kind}`).allTextContents()).join("");

test("it marks the new symbol, the picked piece and a common subsequence", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} event="end" pick="K 2 7" readonly></all-scores>`,
  );
  const [a, b] = [box(widget, "A"), box(widget, "B")];
  await expect(a.locator(".is-new")).toHaveText("a");
  await expect.poll(() => marked(a, "matched")).toHaveLength(oracle.lcs("abbcac", "abacc"));
  expect(await marked(b, "matched")).toBe(await marked(a, "matched"));
  expect(await marked(b, "picked")).toBe("abacc");
});

test("markup stays text, and what has no shape gets a name", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores readonly></all-scores>`);
  await setStrings(widget, "<b>x</b>\u00a0\u202e\ny", "x");
  await expect(box(widget, "A")).toHaveText("<b>x</b>nbspU+202E↵y");
});

test("a long string shows the part that is picked", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores readonly></all-scores>`);
  const genome = dna(1, 50_000);
  await setStrings(widget, "ACGT", genome);
  await widget.evaluate((element) => element.pickScore("K", 40_000, 40_012));
  const b = box(widget, "B");
  await expect.poll(() => marked(b, "picked")).toBe(genome.slice(40_000, 40_012));
  await expect(b.locator(".is-picked").first()).toBeInViewport();
  await expect(b).toHaveText(/^….{2000}…$/);
});

test("what is pasted into an end's box keeps its line ends", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="x" b="y"></all-scores>`);
  await box(widget, "Append to A").evaluate((own) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", "one two\nthree");
    own.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true }));
  });
  await expect.poll(async () => (await state(widget)).a).toBe("xone two\nthree");
});
