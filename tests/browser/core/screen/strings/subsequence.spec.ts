// The longest common subsequence, in the fields and in its strip.
import { relatedPair } from "../../../../../benches/inputs.mjs";
import {
  button,
  clickCell,
  expect,
  exported,
  seek,
  setStrings,
  test,
} from "../../../../support/browser.ts";
import * as oracle from "../../../../support/oracle.ts";

const marked = async (widget, side) =>
  (await widget.locator(`[data-side=${side}] .is-matched`).allTextContents()).join("");

test("the LCS is marked, aligned and copied, for the whole or a pick @tools", async ({
  context,
  page,
  widget,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await seek(widget, 99);
  for (const [cell, piece] of [
    [undefined, "ccabaccaa"],
    [[4, 8], "acca"],
  ]) {
    if (cell) await clickCell(widget, "K", ...cell);
    const text = await widget.locator(".lcs b").textContent();
    expect(text).toHaveLength(oracle.lcs("abbcac", piece));
    expect([oracle.lcs(text, "abbcac"), oracle.lcs(text, piece)]).toEqual([
      text.length,
      text.length,
    ]);
    expect([await marked(widget, "a"), await marked(widget, "b")]).toEqual([text, text]);
    const joined = widget.locator(".aligned .matched-symbol text");
    await expect(joined).toHaveText(text + text);
    const xs = (await joined.getAttribute("x")).split(" ");
    expect(xs.slice(0, text.length)).toEqual(xs.slice(text.length));
    await button(widget, /Copy the LCS/).click();
    await expect(button(widget, /Copy the LCS/)).toHaveText("Copied");
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  }
  expect(await exported(widget, "svg", "lcs")).toContain('class="join"');
});

test("long strings are aligned where the pictures are looking", async ({ widget }) => {
  await setStrings(widget, ...relatedPair());
  for (let count = 0; count < 10; count++) await button(widget, "Zoom in").click();
  await expect(widget.locator(".aligned")).toContainText(/B 82\d\d/);
});
