import { dna } from "../../benches/inputs.mjs";
import {
  box,
  button,
  clickCell,
  downloaded,
  expect,
  openFiles,
  ready,
  SCRIPT,
  sample,
  saved,
  setStrings,
  state,
  test,
} from "../support/browser.ts";

async function useIt(widget) {
  await setStrings(widget, "👩‍🔬x", "👩‍🚀xyx", "KJ");
  await box(widget, "Append to A").pressSequentially("yz");
  await button(widget, "Undo").click();
  await button(widget, "Step back").click();
  await clickCell(widget, "J", 1, 2);
  return saved(widget);
}

async function shared(widget) {
  await button(widget, "Share").click();
  const [link, embed, frame] = await Promise.all(
    ["Link", "Embed code", "Iframe"].map((name) => box(widget, name).inputValue()),
  );
  return { link, embed, frame };
}

test("the link, the snippet and the iframe each restore everything", async ({
  page,
  context,
  widget,
  host,
}) => {
  const session = await useIt(widget);
  const { link, embed, frame } = await shared(widget);
  const other = await context.newPage();
  await other.goto(link);
  await expect.poll(() => saved(other.locator("all-scores"))).toEqual(session);
  const embedded = await host(embed);
  await expect.poll(() => saved(embedded)).toEqual(session);
  await host(frame);
  await expect
    .poll(() => saved(page.frameLocator("iframe").locator("all-scores")))
    .toEqual(session);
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
  expect(await saved(widget)).toEqual(file);
});

test("frozen version 1 links and snippets open whole", async ({ page, host }) => {
  await page.goto(`/#${sample.code}`);
  await expect.poll(() => saved(page.locator("all-scores"))).toEqual(sample.file);
  const widget = await host(
    `${SCRIPT}<all-scores a="bbcac" b="ccabaccaa" structure="K" steps="prepend-a:a append-a:&quot; &quot;" event="3" pick="K 2 6" hide-scores="" seaweeds=""></all-scores>`,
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
  await button(widget, "Share").click();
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
    expect((await state(page.locator("all-scores"))).a).toBe("abbcac");
  });
}
