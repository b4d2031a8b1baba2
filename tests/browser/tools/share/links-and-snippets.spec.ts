import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { dna } from "../../../../benches/inputs.mjs";
import {
  box,
  button,
  clickCell,
  downloaded,
  expect,
  openFiles,
  paste,
  ready,
  resaved,
  SCRIPT,
  sample,
  saved,
  setStrings,
  shareWithHistory,
  state,
  test,
} from "../../../support/browser.ts";

async function useIt(widget) {
  await setStrings(widget, "👩‍🔬x", "👩‍🚀xyx", "KJ");
  await box(widget, "Append to A").pressSequentially("yz");
  await button(widget, "Undo").click();
  await button(widget, "Step back").click();
  await clickCell(widget, "J", 1, 2);
  return saved(widget);
}

async function shared(widget, withHistory) {
  await (withHistory ? shareWithHistory(widget) : button(widget, /^Share/).click());
  const [link, embed, frame] = await Promise.all(
    ["Link", "Embed code", "Iframe"].map((name) => box(widget, name).inputValue()),
  );
  return { link, embed, frame };
}

test("with the history, the link, the snippet and the iframe each restore everything", async ({
  page,
  context,
  widget,
  host,
}) => {
  const session = await useIt(widget);
  const { link, embed, frame } = await shared(widget, true);
  // A page that starts in the paper's view has no need to save that.
  const expectRestored = async (opened) => {
    await expect.poll(async () => ({ ...(await saved(opened)), open: undefined })).toEqual(session);
    await expect(opened.locator("[data-telling=paper]")).toBeVisible();
  };
  const other = await context.newPage();
  await other.goto(link);
  await expectRestored(other.locator("all-scores"));
  await expectRestored(await host(embed));
  await host(frame);
  await expectRestored(page.frameLocator("iframe").locator("all-scores"));
});

test("a snippet has readable attributes, in which text stays text", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores site="/"></all-scores>`);
  const file = {
    ...sample.file,
    a: '<b>&"',
    b: "\\input{x}%_$#^~'</all-scores>",
    edits: [{ type: "add", step: "append-a", text: '" \\&amp;' }],
    cursor: 1,
    position: 2,
  };
  await widget.evaluate((element, text) => element.load(text), JSON.stringify(file));
  const { embed } = await shared(widget);
  expect(embed).toContain('a="&lt;b&gt;&amp;&quot;"');
  await ready(await host(embed));
  expect(await saved(widget)).toEqual({ ...file, version: 3 });
});

test("frozen version 1 links and snippets open whole", async ({ page, host }) => {
  await page.goto(`/#${sample.code}`);
  await expect.poll(() => saved(page.locator("all-scores"))).toEqual(resaved);
  const widget = await host(
    `${SCRIPT}<all-scores a="bbcac" b="ccabaccaa" structure="K" steps="prepend-a:a append-a:&quot; &quot;" ` +
      'event="3" pick="K 2 6" hide-scores="" seaweeds=""></all-scores>',
  );
  expect(await state(widget)).toMatchObject({ a: "abbcac " });
  expect(await saved(widget)).toMatchObject({
    cursor: 2,
    position: 3,
    pick: { matrix: "K", i: 2, j: 6 },
    scores: false,
    seaweeds: true,
  });
});

test("a reload loses nothing, after a link too", async ({ page, widget }) => {
  await page.goto(`/#${sample.code}`);
  await expect(page).toHaveURL("/");
  const session = await useIt(widget);
  await page.reload();
  await expect.poll(() => saved(widget)).toEqual(session);
});

test("a session too large for a link is saved as a file, and survives a reload", async ({
  page,
  widget,
}) => {
  await setStrings(widget, dna(1, 50), dna(2, 600_000));
  const fingerprint = async () =>
    JSON.stringify(await saved(widget)).replace(/[ACGT]{1000,}/g, (bases) => bases.length);
  const session = await fingerprint();
  await shareWithHistory(widget);
  await expect(widget.locator(".drawer")).toContainText("too large for a link");
  const file = await downloaded(page, button(widget, "Save as a file"));
  await page.reload();
  await expect.poll(fingerprint).toBe(session);
  await setStrings(widget, "x", "y");
  await openFiles(widget, { "all-scores.json": file });
  await expect.poll(fingerprint).toBe(session);
});

for (const [name, code, message] of [
  ["damaged", sample.code.slice(0, 60), /link is damaged/],
  ["newer", "v7.abc", /newer all-scores/],
]) {
  test(`a ${name} link gets a message`, async ({ page }) => {
    await page.goto(`/#${code}`);
    await expect(page.getByRole("alert")).toContainText(message);
    expect((await state(page.locator("all-scores"))).a).toBe("events");
  });
}

test("a local page says that its link is local, and gives a snippet that works anywhere", async ({
  page,
  errors,
  widget,
}, info) => {
  const { embed } = await shared(widget);
  await expect(widget.locator(".drawer")).toContainText("work only on this computer");
  expect(embed).not.toContain("127.0.0.1");
  const script = await downloaded(page, button(widget, "Download all-scores.js"));
  expect(script.toString()).toMatch(/Copyright \(c\) \d+ Google LLC.*\n/);
  writeFileSync(info.outputPath("notes.html"), embed);
  await page.goto(pathToFileURL(info.outputPath("notes.html")).href);
  await expect(page.getByText("needs the script")).toBeVisible();
  expect(errors.splice(0)).toEqual([expect.stringContaining("ERR_FILE_NOT_FOUND")]);
  writeFileSync(info.outputPath("all-scores.js"), script);
  await page.reload();
  expect((await state(widget)).lcs).toBe(4);
  expect(await page.locator("body").innerText()).not.toContain("needs the script");
});

test("a published site's link and snippet name that site", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores a="a" b="b" site="https://example.org/lcs/"></all-scores>`,
  );
  const { link, embed } = await shared(widget);
  expect([link, embed]).toEqual([
    expect.stringContaining("https://example.org/lcs/#v3."),
    expect.stringContaining('src="https://example.org/lcs/all-scores.js"'),
  ]);
  await expect(widget.locator(".drawer")).not.toContainText("this computer");
});

test("a saved web page works alone from file://, and can be saved again", async ({
  page,
  widget,
}, info) => {
  await page.goto(pathToFileURL("dist/site/index.html").href);
  await ready(widget);
  await setStrings(widget, '</script><!--"&é', "<script>\r\n", "L");
  await widget.evaluate((element) => element.step("append-b", "👩‍🔬").then(() => element.seek(3)));
  const session = await saved(widget);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  for (const name of ["first.html", "second.html"]) {
    await shareWithHistory(widget);
    writeFileSync(
      info.outputPath(name),
      await downloaded(page, button(widget, "Save as a web page")),
    );
    await page.goto(pathToFileURL(info.outputPath(name)).href);
    await ready(widget);
    expect(await saved(widget)).toEqual(session);
    await expect(button(widget, "Undo")).toBeInViewport();
  }
  expect(requests.filter((url) => !/^blob:|\.html$/.test(url))).toEqual([]);
});

test.describe("on a touch screen", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("no field is small enough to make the page zoom", async ({ widget }) => {
    await shared(widget);
    const sizes = await widget
      .locator("textarea, select, .box")
      .evaluateAll((all) =>
        all.map((field) => Number.parseFloat(getComputedStyle(field).fontSize)),
      );
    expect(Math.min(...sizes)).toBeGreaterThanOrEqual(16);
  });
});

test("nothing that Share makes holds a replaced text, an undone one or a file's name", async ({
  page,
  arrival,
}) => {
  await paste(box(arrival, "Append to A"), "hunter2");
  await expect.poll(() => state(arrival)).toMatchObject({ a: "eventshunter2" });
  await openFiles(arrival, { "patient.fa": ">x\nACGT\n>y\nGGCA" });
  await expect.poll(() => state(arrival)).toMatchObject({ a: "ACGT" });
  await box(arrival, "Append to A").pressSequentially("TA");
  await paste(box(arrival, "Append to B"), "hunter3");
  await expect.poll(() => state(arrival)).toMatchObject({ b: "GGCAhunter3" });
  await button(arrival, "Undo").click();
  // Asking for the history once does not hold for the next time.
  await shared(arrival, true);
  await page.keyboard.press("Escape");
  const { link, embed, frame } = await shared(arrival);
  const unpacked = (text) => gunzipSync(Buffer.from(text.match(/#v3\.([\w-]+)/)[1], "base64url"));
  const made = [unpacked(link), unpacked(frame), embed];
  for (const name of ["Save as a web page", "Save as a file"])
    made.push(await downloaded(page, button(arrival, name)));
  for (const text of made)
    expect(/hunter|patient|seventeen/.test(`${text}`.replace(/<script>.*/s, ""))).toBe(false);
  expect(embed).toContain('a="ACGT" b="GGCA" structure="K" steps="append-a:T append-a:A"');
  expect(JSON.stringify(await saved(arrival))).toMatch(/hunter2.*hunter3.*patient/);
});

test("a snippet has its room before the script has run", async ({ playground, host }) => {
  const { embed } = await shared(playground);
  const unrun = await host(embed.replace(/<script.*<\/script>/, ""));
  const before = await unrun.boundingBox();
  const widget = await host(embed);
  await ready(widget);
  expect(await widget.boundingBox()).toEqual(before);
});
