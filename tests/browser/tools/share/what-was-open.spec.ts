// A link, a file or a snippet opens on what the sender saw, in a browser that has never been here.
import {
  box,
  button,
  by,
  downloaded,
  expect,
  openFiles,
  ready,
  resaved,
  SCRIPT,
  sample,
  saved,
  setStrings,
  test,
} from "../../../support/browser.ts";

/** Opens each thing that Share offers in a new profile, and calls `check` with its widget. */
async function eachShared({ page, browser, server, arrival }, check) {
  await button(arrival, /^Share/).click();
  await expect(arrival.locator(".drawer")).toContainText("Left out are the zoom");
  const [link, snippet, frame] = await Promise.all(
    ["Link", "Embed code", "Iframe"].map((name) => box(arrival, name).inputValue()),
  );
  const file = await downloaded(page, button(arrival, "Save as a file"));
  // This host page names no charset.
  const body = `<!doctype html><body>${snippet.replace('src="all', 'src="/all')}`;
  server.routes.set("/bare.html", { body, headers: { "content-type": "text/html" } });
  for (const address of [
    link,
    frame.match(/src="(.*?)"/)[1],
    `${server.url}/bare.html`,
    server.url,
  ]) {
    const context = await browser.newContext();
    const other = await context.newPage();
    await other.goto(address);
    const widget = other.locator("all-scores");
    await ready(widget);
    if (address === server.url) await openFiles(widget, { "all-scores.json": file });
    await test.step(address.slice(0, 40), () => check(widget));
    await context.close();
  }
}

test("a diff opens on its alignment, with its accents", async ({
  page,
  browser,
  server,
  arrival,
}) => {
  await setStrings(arrival, "café\nthé", "café\n你😀");
  await by(arrival, "line");
  await button(arrival, "Whole alignment").click();
  await eachShared({ page, browser, server, arrival }, async (widget) => {
    await expect(widget.locator(".whole del")).toHaveText("- thé");
  });
});

test("a primer opens on its best piece", async ({ page, browser, server, arrival }) => {
  await setStrings(arrival, "GATTACA", "CCCCCCGATTACACCCCCC");
  await button(arrival, "Uses").click();
  await eachShared({ page, browser, server, arrival }, async (widget) => {
    await expect(widget.locator(".quotation mark")).toHaveText("GATTACA");
  });
});

test("the paper's view opens at the same stop, and a snippet is ASCII", async ({
  page,
  browser,
  server,
  arrival,
}) => {
  await button(arrival, /^Paper/).click();
  await box(arrival, "Prepend to A").fill("é");
  await arrival.evaluate((element) => element.seek(1));
  const sentence = await arrival.locator(".sentence").textContent();
  await eachShared({ page, browser, server, arrival }, async (widget) => {
    await expect(widget.locator("[data-view=change-density]")).toBeVisible();
    await expect(widget.locator(".sentence")).toHaveText(sentence);
    await expect(box(widget, "A")).toHaveText("éevents");
  });
  expect(await box(arrival, "Embed code").inputValue()).toMatch(
    /^[\n -~]* a="vents".*&#233;[\n -~]*$/,
  );
});

test("an exercise opens with its seed", async ({ page, browser, server, arrival }) => {
  await button(arrival, "Practice").click();
  await arrival.getByLabel("Seed").fill("7");
  await button(arrival, "For a random exercise").click();
  await eachShared({ page, browser, server, arrival }, async (widget) => {
    await expect(widget.locator(".practice")).toContainText("Seed 7");
  });
});

test("a link to the first screen opens on it, for a reader who had the paper's view", async ({
  page,
  arrival,
}) => {
  await button(arrival, /^Share/).click();
  const link = await box(arrival, "Link").inputValue();
  await page.keyboard.press("Escape");
  await button(arrival, /^Paper/).click();
  await page.goto(link);
  await expect(button(arrival, /^Paper/)).toHaveAttribute("aria-pressed", "false");
});

for (const after of [".", ")", ").", "?utm_source=mail", "&utm_source=mail", "%3E"])
  test(`a link opens with ${after} after it`, async ({ page }) => {
    await page.goto(`/#${sample.code}${after}`);
    await expect.poll(() => saved(page.locator("all-scores"))).toEqual(resaved);
  });

test("a frame that may run no script says why it is empty", async ({ page, host, errors }) => {
  await host('<iframe sandbox="" src="/embed.html"></iframe>');
  await expect(page.frameLocator("iframe").locator("noscript p")).toBeVisible();
  // The browser reports the scripts and the fonts that it blocked.
  errors.splice(0, errors.length, ...errors.filter((error) => !/sandbox|CORS/.test(error)));
});

test("a snippet's tag holds only text, which shows only if the script does not run", async ({
  page,
  arrival,
  host,
}) => {
  await button(arrival, /^Share/).click();
  const [script, tag] = (await box(arrival, "Embed code").inputValue()).split("\n");
  expect(tag).toMatch(/^<all-scores [^<]*>[^<]+<\/all-scores>$/);
  await host(tag);
  expect(await page.locator("body").innerText()).toContain("did not run");
  await ready(await host(script + tag));
  expect(await page.locator("body").innerText()).not.toContain("did not run");
});

test("a tailored figure's snippet has its pictures, so a pick keeps its number", async ({
  host,
}) => {
  const widget = await host(
    `${SCRIPT}<all-scores a="bbcac" b="ccabaccaa" steps="prepend-a:a" pick="K 0 7 new"
      views="density new-scores" details="false" controls="playback share"></all-scores>`,
  );
  await expect(widget.locator(".reading")).toContainText("K′[0, 7] = LCS(B[0..7], A′) = 4.");
  await button(widget, /^Share/).click();
  const copy = await host(await box(widget, "Embed code").inputValue());
  await expect(copy.locator(".reading")).toContainText("K′[0, 7] = LCS(B[0..7], A′) = 4.");
  await expect(copy.locator("[data-telling=paper]")).toHaveCount(0);
});

test("a snippet opens Uses and the whole alignment together", async ({ arrival, host }) => {
  for (const name of ["Uses", "Whole alignment", /^Share/]) await button(arrival, name).click();
  const copy = await host(await box(arrival, "Embed code").inputValue());
  await expect(copy.locator(".staged .picture")).toBeVisible();
  await expect(button(copy, "Uses")).toHaveAttribute("aria-expanded", "true");
});
