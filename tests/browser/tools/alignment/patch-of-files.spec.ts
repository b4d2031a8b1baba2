// From two files on disk, by way of the saved patch, to `git apply`.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { box, button, by, downloaded, expect, ready, test } from "../../../support/browser.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const [FIRST, SECOND] = ["my notes.txt", "new.txt"];
const warning = (widget) => widget.locator(".alignment .row small");

async function compare(widget, info, first, second) {
  mkdirSync(info.outputPath(), { recursive: true });
  writeFileSync(info.outputPath(FIRST), first);
  writeFileSync(info.outputPath(SECOND), second);
  const paths = [FIRST, SECOND].map((name) => info.outputPath(name));
  await widget.locator("input[type=file]").setInputFiles(paths);
  await expect(widget.locator(".notice").first()).toContainText(SECOND);
  await by(widget, "line");
  await button(widget, "Whole alignment").click();
}

/** The first file, once git has applied the saved patch to it. */
async function patched(page, widget, info) {
  const input = await downloaded(page, button(widget, "Save the patch"));
  const git = (...args) =>
    execFileSync("git", args, { cwd: info.outputPath(), input, stdio: "pipe" });
  execFileSync("git", ["init"], { cwd: info.outputPath(), stdio: "pipe" });
  git("-c", "core.autocrlf=false", "apply", "--whitespace=nowarn");
  return readFileSync(info.outputPath(FIRST), "utf8");
}

for (const [name, first, second, said = ""] of [
  ["a last line end", "one\ntwo\nthree\n", "one\n2\nthree\n"],
  ["a changed last line", "one\ntwo\n", "one\n2\n"],
  ["CRLF", "one\r\ntwo\r\nthree\r\n", "one\r\n2\r\nthree\r\n"],
  ["a byte-order mark", "\ufeffone\ntwo\n", "\ufeffone\n2\n"],
  ["decomposed accents", "cafe\u0301\ntwo\n", "cafe\u0301\nde\u0301ux\n"],
  ["mixed ways of writing", "cafe\u0301 é\r\ntwo\nx\n", "cafe\u0301 é\r\n2\nx\n"],
  ["only the last line end", "one\ntwo", "one\ntwo\n", /also changes 1 line that differs only/],
  ["an empty last line", "one\n\n", "one\n", /also changes 1 line/],
  ["other line ends", "one\ntwo\n", "one\r\ntwo\r\n", /also changes 2 lines/],
])
  test(`the patch turns one file into the other, with ${name}`, async ({ page, arrival }, info) => {
    await compare(arrival, info, first, second);
    await expect(warning(arrival)).toHaveText(said);
    expect(await patched(page, arrival, info)).toBe(second);
  });

test("after typing in B and a reload, the patch still fits the first file", async ({
  page,
  arrival,
}, info) => {
  await compare(arrival, info, "\ufeffone\r\ntwo\r\n", "\ufeffone\r\n2\r\n");
  await box(arrival, "Append to B").press("0");
  await ready(arrival);
  await page.reload();
  expect(await patched(page, arrival, info)).toBe("\ufeffone\r\n20\r\n");
  await box(arrival, "Append to A").press("s");
  await expect(warning(arrival)).toHaveText(
    `A has been edited, so the patch may not apply to ${FIRST}`,
  );
});

test("a file in another encoding gets a warning at the button", async ({ arrival }, info) => {
  await compare(
    arrival,
    info,
    Buffer.from("\ufeffcafé au lait\ntwo\n", "utf16le"),
    "café au lait\n2\n",
  );
  await expect(warning(arrival)).toContainText(`will not apply to ${FIRST}`);
});

test("the copy of a best piece does not pass for a patch", async ({ page, arrival }, info) => {
  await compare(arrival, info, "one\ntwo\n", "zero\none\ntwo\nthree\n");
  await button(arrival, "Uses").click();
  await expect(warning(arrival)).toHaveText(/^Only B\[1..3\].*no patch/);
  await expect(button(arrival, "Save the patch")).toHaveCount(0);
  await button(arrival, "Copy the alignment").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toMatch(/^Only B/);
});

test("two equal files have no patch", async ({ arrival }, info) => {
  await compare(arrival, info, "one\r\ntwo\r\n", "one\r\ntwo\r\n");
  await expect(warning(arrival)).toContainText("no patch");
  await expect(button(arrival, "Save the patch")).toHaveCount(0);
  await expect(button(arrival, "Copy the alignment")).toBeDisabled();
});
