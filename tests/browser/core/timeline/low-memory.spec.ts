// A browser that gives wasm only 32 MB.
import { chromiumOptions } from "../../../../scripts/lib/install.mjs";
import {
  box,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  saved,
  state,
  test,
} from "../../../support/browser.ts";

const usual = chromiumOptions();
test.use({
  launchOptions: { ...usual, args: [...usual.args, "--js-flags=--wasm-max-mem-pages=512"] },
});

test("when memory runs out it says so, and every widget goes on working", async ({
  page,
  host,
}) => {
  const widget = await host(SCRIPT + `<all-scores ${FIGURE_2}></all-scores>`.repeat(2));
  await ready(widget);
  const before = await saved(widget);
  for (const structure of ["K", "J", "KJ", "L"]) {
    const file = JSON.stringify({ ...before, structure, b: "ACGT".repeat(250_000) });
    const loading = widget.evaluate((element, text) => element.load(text), file);
    await expect(loading).rejects.toThrow(/Memory ran out/);
    await expect(widget.getByRole("alert")).toContainText("Memory ran out");
  }
  expect(await saved(widget)).toEqual(before);
  for (const each of await page.locator("all-scores").all()) {
    await box(each, "Append to A").press("a");
    expect((await state(each)).lcs).toBe(5);
  }
});

test("near the edge of memory, a step either works or is refused cleanly", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="ACGT" seaweeds></all-scores>`);
  const outcomes = await widget.evaluate(async (element) => {
    const seen = [];
    for (const length of [100_000, 200_000, 250_000, 300_000, 380_000]) {
      for (const structure of ["J", "L"]) {
        await Object.assign(element, { structure, b: "GATC".repeat(length / 4) }).ready;
        seen.push(element.shadowRoot.querySelector("[role=alert]")?.textContent);
        seen.push(await element.step("prepend-a", "A").catch(({ message }) => message));
      }
    }
    return [...new Set(seen.map((message) => message?.slice(0, 14) ?? "done"))];
  });
  expect(outcomes).toEqual(["done", "Memory ran out"]);
});
