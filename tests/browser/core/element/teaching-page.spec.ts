// A figure in a teaching page: its height, the keys of a clicker, phrases, and keeping to itself.
import { readFileSync } from "node:fs";
import {
  allReady,
  box,
  button,
  choose,
  drawn,
  expect,
  FIGURE_2,
  plot,
  ready,
  SCRIPT,
  test,
} from "../../../support/browser.ts";

const KINDS = [
  "",
  "details",
  'views="graph density" controls="none"',
  'views="strings density change scan sentence" controls="playback" structure="J"',
  'views="code sentence" controls="playback" wrap',
  'views="lcs" controls="history" details',
];
const figures = (kinds) => kinds.map((kind) => `<all-scores ${FIGURE_2} ${kind}></all-scores>`);
const positions = (page) =>
  page.locator("all-scores").evaluateAll((all) => all.map((own) => own.position));

for (const width of [320, 390, 700, 1000, 1400])
  test(`a widget has its height as it is connected, and keeps it, at ${width} px`, async ({
    page,
    host,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await host(SCRIPT);
    for (const markup of figures(KINDS)) {
      const [heights, overflow] = await page.evaluate(async (markup) => {
        document.body.innerHTML = markup;
        const element = document.body.firstChild;
        const seen = [element.offsetHeight];
        for (const position of [0, 7, 99])
          seen.push(await element.seek(position).then(() => element.offsetHeight));
        const { scrollHeight, clientHeight } = element.shadowRoot.querySelector(".widget");
        return [seen, scrollHeight - clientHeight];
      }, markup);
      expect([heights, overflow], markup).toEqual([Array(4).fill(heights[0]), 0]);
    }
  });

test("a heading below five widgets is reached by a link, a reload and Back", async ({
  page,
  server,
  host,
}) => {
  server.routes.set("/other.html", {
    body: "<title>Other</title>",
    headers: { "content-type": "text/html" },
  });
  await host(`${figures(KINDS.slice(0, 5)).join("<p>Words</p>")}<h2 id="here">Here</h2>
    <div style="height: 200vh"></div>${SCRIPT}`);
  const expectThere = async () => {
    await allReady(page);
    expect(Math.abs((await page.locator("h2").boundingBox()).y)).toBeLessThanOrEqual(20);
  };
  for (const visit of [
    () => page.goto("/other.html").then(() => page.goto("/host.html#here")),
    () => page.reload(),
    () => page.goto("/other.html").then(() => page.goBack()),
  ])
    await visit().then(expectThere);
});

test("the manual's reveal.js deck is centred, and is given with Page Down alone", async ({
  page,
  host,
}) => {
  const [, slide] = readFileSync("docs/hosts.md", "utf8").match(/## reveal.js.*?```xml(.*?)```/s);
  await host(`<link rel="stylesheet" href="/reveal.js/dist/reveal.css">
    <div class="reveal"><div class="slides"><section>Title</section>${slide}${slide}<section>End</section></div></div>
    <script src="/reveal.js/dist/reveal.js"></script>${SCRIPT}<script>Reveal.initialize({ transition: "none" })</script>`);
  await allReady(page);
  const last = await page
    .locator("all-scores")
    .first()
    .evaluate((own) => own.eventCount);
  const slideNow = () => page.evaluate(() => Reveal.getIndices().h);
  const pressUntil = async (key, wanted) => {
    for (let count = 0; count < 40 && (await slideNow()) !== wanted; count++)
      await page.keyboard.press(key);
    return positions(page);
  };
  expect(await pressUntil("PageDown", 1)).toEqual([0, 0]);
  await expect(button(page.locator("all-scores").first(), "Step forward")).toBeInViewport({
    ratio: 1,
  });
  expect(await pressUntil("PageDown", 2)).toEqual([last, 0]);
  expect(await pressUntil("ArrowRight", 3)).toEqual([last, last]);
  expect(await pressUntil("PageUp", 1)).toEqual([last, 0]);
});

test("a clicker leaves a text field its keys, and hands on the focus with the key", async ({
  page,
  host,
}) => {
  const widget = await host(`${SCRIPT}<input aria-label="Search">${figures(["clicker"])}<script>
    heard = [];
    const { shadowRoot } = document.querySelector("all-scores");
    let focused;
    addEventListener("focus", () => (focused = shadowRoot.activeElement?.tagName), true);
    addEventListener("keydown", () => heard.push(focused));
  </script>`);
  await ready(widget);
  await box(page, "Search").press("PageDown");
  expect(await positions(page)).toEqual([0]);
  await button(widget, "Play").press("PageDown");
  await page.keyboard.press("PageUp");
  await page.keyboard.press("PageUp");
  // Slidev turns no slide while a button has the focus, which it learns of in this way.
  expect(await page.evaluate(() => heard)).toEqual([undefined, "DIV"]);
});

test("in the playground, Page Down only ever steps", async ({ page, arrival }) => {
  const now = () =>
    arrival.evaluate(({ structure, position, eventCount }) => [structure, position / eventCount]);
  const pressOften = async () => {
    for (let count = 0; count < 40; count++) await page.keyboard.press("PageDown");
  };
  await choose(arrival, "J");
  await arrival.getByRole("combobox", { name: "Scores" }).focus();
  await pressOften();
  expect(await now()).toEqual(["J", 1]);
  await arrival.getByRole("slider").press("Home");
  await pressOften();
  expect(await now()).toEqual(["J", 1]);
  await button(arrival, /^Paper/).click();
  await arrival.getByRole("slider").press("Home");
  await page.keyboard.press("PageDown");
  await arrival.locator(".citation").first().click();
  await button(arrival, "Close the statement").click();
  for (let count = 0; count < 40; count++) await page.keyboard.press("ArrowRight");
  expect(await now()).toEqual(["J", 1]);
});

test("a phrase lights, picks, brings a picture forward and goes to a stop", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 390, height: 900 });
  const widget = await host(`${SCRIPT}<p data-all-scores="figure">
      <button data-light="K 2 5">dot</button><button data-pick="K 2 7">score</button>
      <button data-stop="3">third</button><button data-stop="end" data-pick="" data-picture="graph">graph</button>
      <button data-pick="K 99 0">wrong</button></p>
    <button data-pick="K 0 1">the host's own</button>
    <all-scores id="figure" a="internation" b="institutionalise" steps="prepend-a:s" controls="playback"></all-scores>`);
  await button(page, "dot").hover();
  await expect(drawn(widget, "K", "lit-area").or(drawn(widget, "K", "lit"))).toBeAttached();
  await button(page, "score").click();
  await button(page, "the host's own").click();
  await expect(widget.locator(".reading")).toContainText("K[2, 7]");
  await button(page, "third").click();
  await expect(widget.getByRole("slider")).toHaveValue("3");
  await expect(plot(widget, "graph")).toHaveCount(0);
  await button(page, "graph").click();
  await expect(plot(widget, "graph")).toBeVisible();
  await expect(widget.locator(".sentence")).toContainText("Done");
  await button(page, "wrong").click();
  await expect(widget.getByRole("alert")).toContainText("no such score");
});

test("a widget that was never on screen has pictures to print", async ({ page, host }) => {
  const widget = await host(
    `<style>@media screen { div { display: none } }</style>${SCRIPT}<div>${figures([""])}</div>`,
  );
  await ready(widget);
  await page.emulateMedia({ media: "print" });
  await expect(widget.locator("[data-view=K] .pivot circle")).toHaveCount(6);
  await expect(widget.locator(".undrawn")).toBeHidden();
});

for (const policy of [
  "",
  "require-trusted-types-for 'script'; trusted-types lit-html 'allow-duplicates'",
])
  test(`a script's print() finds pictures or a line that says why not${policy && ", under Trusted Types"}`, async ({
    page,
    host,
  }) => {
    await host(
      `${SCRIPT}<all-scores views="none" controls="none"></all-scores>`,
      policy ? { "content-security-policy": policy } : {},
    );
    await allReady(page);
    const seen = await page.evaluate(() => {
      const { createHTML } = TrustedTypePolicy.prototype;
      const element = Object.assign(document.createElement("all-scores"), { a: "ab", b: "bca" });
      document.body.append(element);
      const has = (selector) => !!element.shadowRoot.querySelector(selector);
      let printed = false;
      // The page's listener comes after the widget's, and so sees what would be printed.
      addEventListener("beforeprint", () => {
        printed = has(".drawn .pivot") || has(".frame:not(.drawn) .undrawn");
      });
      print();
      return [printed, createHTML === TrustedTypePolicy.prototype.createHTML];
    });
    expect(seen).toEqual([true, true]);
    await expect(page.locator("[data-view=K] .pivot circle")).toHaveCount(2);
  });

test("widgets that are removed before their first drawing are freed", async ({ page, host }) => {
  await host(SCRIPT);
  await page.evaluate(
    async (markup) => {
      window.references = [];
      for (let round = 0; round < 5; round++) {
        document.body.innerHTML = markup.repeat(10);
        references.push(...Array.from(document.body.children, (own) => new WeakRef(own)));
        await new Promise((resolve) => setTimeout(resolve, round));
      }
      document.body.replaceChildren();
    },
    figures([""])[0],
  );
  const alive = () =>
    page
      .requestGC()
      .then(() => page.evaluate(() => references.filter((own) => own.deref()).length));
  await expect.poll(alive).toBe(0);
});

test("a drawer stays under the host's sticky header, and over the next widget @tools", async ({
  page,
  host,
}) => {
  const widget =
    await host(`${SCRIPT}<header style="position: sticky; top: 0; z-index: 1; height: 80px"></header>
    ${figures(['views="lcs" controls="examples"', ""]).join("")}<div style="height: 200vh"></div>`);
  await button(widget, "Examples").click();
  await button(widget, /10,000 bases/).click({ trial: true });
  await page.evaluate(() => scrollTo(0, 150));
  expect(await page.evaluate(() => document.elementFromPoint(innerWidth - 100, 40).tagName)).toBe(
    "HEADER",
  );
});

test("a press that slips still picks, where there is nothing to pan", async ({ page, host }) => {
  const widget = await host(SCRIPT + figures([""]));
  await ready(widget);
  const { x, y, width } = await widget.locator("[data-view=K] .pivot circle").first().boundingBox();
  await page.mouse.move(x + width / 2 - 4, y + width / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 4, y + width / 2, { steps: 3 });
  await page.mouse.up();
  await expect(widget.locator(".reading")).toContainText("K[1, 3]");
});

test("a prime stands clear of an italic J", async ({ host }) => {
  const widget = await host(SCRIPT + figures(['structure="J" views="new-scores" event="end"']));
  const title = widget.locator("figcaption");
  const [letter, prime] = await Promise.all(
    ["i", ".prime"].map((own) => title.locator(own).first().boundingBox()),
  );
  expect(prime.x - letter.x - letter.width).toBeGreaterThan(2);
});
