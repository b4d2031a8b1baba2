// Host pages that break other widgets.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { dna } from "../../../../benches/inputs.mjs";
import {
  box,
  button,
  circles,
  downloaded,
  expect,
  FIGURE_2,
  plot,
  ready,
  SCRIPT,
  state,
  test,
  watchWasm,
} from "../../../support/browser.ts";

const WIDGET = `<all-scores ${FIGURE_2}></all-scores>`;

async function expectWorking(widget) {
  await box(widget, "Append to A").press("a");
  expect((await state(widget)).lcs).toBe(5);
  await expect(widget.locator(".sentence")).toContainText("Done");
  expect(await circles(widget, "K")).toHaveLength(4);
}

test("a file opened by double-click, in any encoding, and the site too", async ({ page }, info) => {
  writeFileSync(info.outputPath("all-scores.js"), readFileSync("dist/all-scores.js"));
  writeFileSync(
    info.outputPath("slide.html"),
    `<meta charset="windows-1252"><script src="all-scores.js"></script>${WIDGET}`,
  );
  await page.goto(pathToFileURL(info.outputPath("slide.html")).href);
  await expectWorking(page.locator("all-scores"));
  await button(page, /^Paper/).click();
  await expect(page.locator(".counts")).toContainText("Δ");
  await page.goto(pathToFileURL("dist/site/index.html").href);
  await box(page, "Append to A").press("s");
  expect(await state(page.locator("all-scores"))).toMatchObject({ a: "eventss", lcs: 5 });
  await expect(page.locator(".sentence")).toContainText("“s”");
});

test("a sub-path with wrong MIME types, and no request beyond the script", async ({
  page,
  server,
  host,
}) => {
  server.routes.set("/deep/er/all-scores.js", {
    body: readFileSync("dist/all-scores.js"),
    headers: { "content-type": "application/octet-stream" },
  });
  const requests = [];
  page.on("request", (request) => requests.push(new URL(request.url()).pathname));
  await expectWorking(await host(`<script src="deep/er/all-scores.js"></script>${WIDGET}`));
  expect(requests).toEqual(["/host.html", "/deep/er/all-scores.js"]);
});

test("twenty widgets and two copies of the script share one wasm instance", async ({
  page,
  host,
}) => {
  await watchWasm(page);
  await expectWorking(await host(SCRIPT + WIDGET.repeat(20) + SCRIPT));
  const scores = await page
    .locator("all-scores")
    .evaluateAll((all) => Promise.all(all.map((element) => element.ready.then(() => element.lcs))));
  expect(scores).toEqual([5, ...new Array(19).fill(4)]);
  expect(await page.evaluate(() => memories.length)).toBe(1);
});

test("a moved or re-attached widget keeps its state", async ({ page, host }) => {
  const widget = await host(`${SCRIPT}${WIDGET}<div></div>`);
  await expectWorking(widget);
  await page.evaluate(async () => {
    const element = document.querySelector("all-scores");
    document.querySelector("div").append(element);
    element.remove();
    await new Promise((resolve) => setTimeout(resolve));
    document.body.append(element);
  });
  await ready(widget);
  expect(await circles(widget, "K")).toHaveLength(4);
  await button(widget, "Undo").click();
  expect((await state(widget)).a).toBe("abbcac");
});

test("a removed widget frees its memory", async ({ page, host }) => {
  await watchWasm(page);
  await host(SCRIPT);
  const sizes = await page.evaluate(
    async ([a, b]) => {
      const [kept, bytes] = [[], []];
      for (let count = 0; count < 25; count++) {
        const element = Object.assign(document.createElement("all-scores"), {
          a,
          b,
          structure: "L",
        });
        document.body.append(element);
        await element.step("append-a", "A");
        element.remove();
        kept.push(element);
        await new Promise((resolve) => setTimeout(resolve));
        bytes.push(memories[0].buffer.byteLength);
      }
      return bytes;
    },
    [dna(1, 5000), dna(2, 5000)],
  );
  expect(sizes.at(-1)).toBe(sizes[3]);
});

test("in reveal.js: a hidden slide, scaling, and whose keys are whose", async ({ page, host }) => {
  const widget = await host(`<link rel="stylesheet" href="/reveal.js/dist/reveal.css">
    <link rel="stylesheet" href="/reveal.js/dist/theme/white.css">
    <div class="reveal"><div class="slides">${"<section>Title</section>".repeat(5)}
      <section style="--all-scores-plot-height: 240px">${WIDGET}</section><section>End</section></div></div>
    <script src="/reveal.js/dist/reveal.js"></script>${SCRIPT}<script>Reveal.initialize({ transition: "none" })</script>`);
  await ready(widget);
  await page.evaluate(() => Reveal.slide(5));
  await expect(plot(widget, "K")).toBeVisible();
  // A slide that overflows is scrolled by the focus, and the deck scrolls it back on a timer.
  await expect(button(widget, "Undo")).toBeInViewport({ ratio: 1 });
  await box(widget, "Append to A").pressSequentially("agsf. n");
  await plot(widget, "K").press("ArrowRight");
  await button(widget, "Undo").press(" ");
  expect((await state(widget)).a).toBe("abbcacagsf. ");
  expect(await page.evaluate(() => [Reveal.getIndices().h, Reveal.isPaused()])).toEqual([5, false]);

  const [[i, j]] = await circles(widget, "K");
  await widget.locator("[data-view=K] .pivot circle").first().click({ force: true });
  await expect(widget.locator(".reading")).toContainText(`K[${i}, ${j}]`);
  await page.keyboard.press("PageDown");
  expect(await page.evaluate(() => Reveal.getIndices().h)).toBe(6);
});

test("a host that binds letters, as MkDocs does, gets only those typed outside", async ({
  page,
  host,
}) => {
  const listen =
    'keys = []; for (const type of ["keydown", "keypress", "keyup"]) addEventListener(type, (event) => keys.push(event.key))';
  const widget = await host(`<h1>Docs</h1>${SCRIPT}${WIDGET}<script>${listen}</script>`);
  await box(widget, "Append to A").pressSequentially("sf/");
  await box(widget, "B").pressSequentially("sf/");
  await page.locator("h1").click();
  await page.keyboard.press("g");
  expect(await page.evaluate(() => keys)).toEqual(["g", "g", "g"]);
});

test("a strict CSP: styles, zoomed-out pictures and PNG export all work @tools", async ({
  page,
  host,
}) => {
  const violations = [];
  page.on("console", (message) => violations.push(message.text()));
  const widget = await host(SCRIPT + WIDGET, {
    "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'",
  });
  await expectWorking(widget);
  await expect(widget.locator("[data-view=K] .pivot").first()).toHaveCSS(
    "fill",
    "rgb(31, 95, 191)",
  );
  await expect(widget.locator("[data-view=change]")).toHaveCSS("grid-column-start", "3");
  await button(widget, "Examples").click();
  await button(widget, /10,000/).click();
  await expect(widget.locator(".pivot-dot")).toBeVisible();
  await button(widget, /^Share/).click();
  expect((await downloaded(page, button(widget, "PNG"))).subarray(1, 4).toString()).toBe("PNG");
  expect(violations.filter((text) => /Content.Security/.test(text))).toEqual([]);
});

test("a CSP that forbids wasm gets a sentence", async ({ host }) => {
  const widget = await host(SCRIPT + WIDGET, { "content-security-policy": "default-src 'self'" });
  await expect(widget.getByRole("alert")).toContainText("'wasm-unsafe-eval'");
  await expect(ready(widget)).rejects.toThrow(/Content Security Policy/);
});

for (const [feature, remove] of [
  ["WebAssembly SIMD", "WebAssembly.validate = () => false"],
  ["WebAssembly", "delete window.WebAssembly"],
]) {
  test(`a browser without ${feature} gets a sentence`, async ({ host }) => {
    const widget = await host(`<script>${remove}</script>${SCRIPT}${WIDGET}`);
    await expect(widget.getByRole("alert")).toContainText(`needs ${feature},`);
  });
}

test("aggressive host CSS changes nothing", async ({ host }) => {
  const look = async (css) => {
    const widget = await host(`<style>${css}</style>${SCRIPT}${WIDGET}`);
    await ready(widget);
    return widget.screenshot();
  };
  const css = `* { color: red !important; font: italic 40px/3 cursive !important; letter-spacing: 9px;
      text-transform: uppercase; text-align: right; direction: rtl; white-space: pre }
    button, svg, div, input { display: none !important }`;
  expect((await look(css)).equals(await look(""))).toBe(true);
});

test("nothing is cut off in a 360 px column @tools", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<div style="width: 360px"><all-scores a="${dna(1, 40)}" b="${dna(2, 40)}"
      steps="append-a:A" structure="L" site="/"></all-scores></div>`,
  );
  for (const drawer of ["Examples", /^Paper/, "More", "Uses", "Practice", "Share"]) {
    await button(widget, drawer).click();
    const outside = await widget.evaluate((element) => {
      const { left, right } = element.getBoundingClientRect();
      const sticksOut = (part) =>
        part.getBoundingClientRect().width &&
        (part.getBoundingClientRect().left < left || part.getBoundingClientRect().right > right);
      return [
        ...element.shadowRoot.querySelectorAll(
          ":not(svg *, .chips *, .cm-scroller *, .cm-announced)",
        ),
      ]
        .filter(sticksOut)
        .map((part) => part.outerHTML.slice(0, 60));
    });
    expect(outside).toEqual([]);
  }
});

test("an embedded widget leaves its host's URL and storage alone @tools", async ({
  page,
  host,
}) => {
  const widget = await host(SCRIPT + WIDGET);
  await expectWorking(widget);
  await button(widget, /^Share/).click();
  const traces = await page.evaluate(async () => [
    location.hash + location.search,
    localStorage.length,
    sessionStorage.length,
    document.cookie,
    await indexedDB.databases(),
  ]);
  expect(traces).toEqual(["", 0, 0, "", []]);
});
