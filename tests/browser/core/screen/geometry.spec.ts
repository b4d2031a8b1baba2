// The four rules of every layout, on the cases that first broke them. The random walk checks them too.
import { readFileSync } from "node:fs";
import {
  box,
  button,
  choose,
  circles,
  clickCell,
  drawn,
  expect,
  FIGURE_2,
  labels,
  plot,
  ready,
  SCRIPT,
  seek,
  setStrings,
  test,
} from "../../../support/browser.ts";
import { answerFaults, faultsOf } from "../../../support/geometry.ts";

test.describe("on a touch screen", () => {
  test.use({ viewport: { width: 390, height: 720 }, hasTouch: true, isMobile: true });

  test("an answer takes the sentence's place, and gives it back", async ({ page, arrival }) => {
    await page.setViewportSize({ width: 340, height: 640 });
    await button(arrival, /^Paper/).tap();
    await arrival.evaluate((element) => element.step("append-a", "n"));
    await seek(arrival, 8);
    await clickCell(arrival, "K", 2, 9, "tap");
    expect(await plot(arrival, "K").evaluate(answerFaults)).toEqual([]);
    await button(arrival, "Close the answer").tap();
    await expect(arrival.locator(".reading")).toBeEmpty();
    await clickCell(arrival, "K", 2, 9, "tap");
    await button(arrival, "Step back").tap();
    expect((await arrival.locator(".sentence").boundingBox()).width).toBeGreaterThan(300);
  });

  test("Step forward stays under the finger in four-sided, and a chosen picture stays", async ({
    page,
    arrival,
  }) => {
    await choose(arrival, "L");
    await seek(arrival, 0);
    const place = await button(arrival, "Step forward").boundingBox();
    for (const isChosen of [false, true]) {
      if (isChosen) await arrival.getByLabel("Picture").selectOption("C: gains and step indices");
      await seek(arrival, 0);
      await page.evaluate(() => scrollTo(0, 0));
      while (await button(arrival, "Step forward").isEnabled()) {
        await page.touchscreen.tap(place.x + 10, place.y + 10);
        expect((await button(arrival, "Step forward").boundingBox()).y).toBeCloseTo(place.y, 0);
        if (isChosen) await expect(plot(arrival, "change")).toBeInViewport({ ratio: 0.9 });
      }
    }
  });

  for (const [width, height] of [
    [667, 375],
    [750, 342],
  ])
    test(`at ${width}×${height}, the pictures, the words and both fields are in sight`, async ({
      page,
      arrival,
    }) => {
      await page.setViewportSize({ width, height });
      expect(await arrival.evaluate(faultsOf)).toEqual([]);
      for (const part of [
        plot(arrival, "K"),
        plot(arrival, "graph"),
        arrival.locator(".sentence"),
        button(arrival, "Play"),
      ])
        await expect(part).toBeInViewport({ ratio: 1 });
      expect((await labels(arrival, "K", "score")).length).toBeGreaterThan(40);
      expect((await box(arrival, "B").boundingBox()).width).toBeGreaterThan(150);
    });

  test("dragging the slider does not turn a reveal.js slide", async ({ page, host }) => {
    const widget = await host(`<meta name="viewport" content="width=device-width">
      <link rel="stylesheet" href="/reveal.js/dist/reveal.css">${SCRIPT}
      <div class="reveal"><div class="slides"><section><all-scores ${FIGURE_2} views="density" controls="playback"></all-scores></section>
      <section>Two</section></div></div>
      <script src="/reveal.js/dist/reveal.js"></script><script>Reveal.initialize({ scrollActivationWidth: 0 })</script>`);
    await ready(widget);
    const touch = await page.context().newCDPSession(page);
    const slideAfterDragging = async (part) => {
      const { x, y, width, height } = await part.boundingBox();
      const at = (share) => [{ x: x + share * width, y: y + height / 2 }];
      await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0.95) });
      for (const share of [0.8, 0.6, 0.4, 0.2])
        await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(share) });
      await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
      return page.evaluate(() => Reveal.getIndices().h);
    };
    expect(await slideAfterDragging(widget.getByRole("slider"))).toBe(0);
    expect(await widget.evaluate(({ position }) => position)).toBeGreaterThan(0);
    expect(await slideAfterDragging(plot(widget, "K"))).toBe(1);
  });
});

test("a picked cell of C shows the pivot that decides it, even alone", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} views="change" pick="C 1 5"></all-scores>`,
  );
  await ready(widget);
  expect(await circles(widget, "change", "picked")).toEqual([[2, 5]]);
});

/** The scores that are written within K's box of this role. */
async function scoresBoxed(widget, role) {
  const boxed = await drawn(widget, "K", role).evaluate((path) => {
    const { x, y, width, height } = path.getBBox();
    return { x, y, width, height };
  });
  const isInside = ({ x, y }) =>
    x > boxed.x && x < boxed.x + boxed.width && y > boxed.y && y < boxed.y + boxed.height;
  return (await labels(widget, "K", "receded")).filter(isInside);
}

test("the label of the pivot in hand leaves a picked score alone", async ({ arrival }) => {
  await seek(arrival, 7);
  await clickCell(arrival, "K", 2, 2);
  expect(await scoresBoxed(arrival, "picked")).toMatchObject([{ label: "0" }]);
});

test("the label of the pivot in hand leaves a lit score alone", async ({ arrival }) => {
  await seek(arrival, 7);
  await arrival.evaluate((element) => element.highlight("K 2 2"));
  expect(await scoresBoxed(arrival, "lit")).toMatchObject([{ label: "0" }]);
});

test("in four-sided, the graph and the scanned matrices are as large as C", async ({
  page,
  arrival,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await choose(arrival, "L");
  await arrival.evaluate((element) => element.step("append-a", "e").then(() => element.seek(5)));
  const widthOf = async (view) => (await plot(arrival, view).boundingBox()).width;
  expect(await widthOf("J-swapped")).toBeCloseTo(await widthOf("change"), 0);
  expect((await plot(arrival, "graph").boundingBox()).height).toBeCloseTo(
    (await plot(arrival, "change").boundingBox()).height,
    0,
  );
});

test("the manual's slides show an exercise with its Check button @tools", async ({ host }) => {
  const snippets = readFileSync("docs/hosts.md", "utf8").match(/<all-scores [^>]* fill [^>]*>/g);
  expect(snippets).toHaveLength(3);
  for (const snippet of snippets) {
    const widget = await host(
      `${SCRIPT}<div style="width: 960px">${snippet.replace(" fill", " practice fill")}</all-scores></div>`,
    );
    await ready(widget);
    for (const part of [widget.locator("#question"), button(widget, "Check"), plot(widget, "K")])
      await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test("the found path goes when Uses closes @tools", async ({ page, arrival }) => {
  await page.setViewportSize({ width: 820, height: 800 });
  const text = "abcdefghijklmnopqrstuvwxyzabcdefg";
  await setStrings(arrival, text, text);
  for (const count of [1, 0]) {
    await button(arrival, "Uses").click();
    await expect(drawn(arrival, "graph", "picked")).toHaveCount(count);
  }
});

test("a diff by word starts at the left @tools", async ({ arrival }) => {
  await setStrings(arrival, "the quick fox", "the slow fox");
  await arrival.evaluate((element) => Object.assign(element, { unit: "word" }).ready);
  await button(arrival, "Whole alignment").click();
  await expect(arrival.locator(".rows")).toHaveCSS("text-align", "start");
});

test("on a small phone, a pinned figure leaves the lesson a third of the window", async ({
  page,
}) => {
  for (const height of [600, 667, 740]) {
    await page.setViewportSize({ width: 375, height });
    await page.goto("/lesson.html");
    await page
      .locator("all-scores")
      .evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
    const tall = () =>
      page
        .locator("main figure")
        .evaluateAll((all) =>
          all
            .filter(
              (own) =>
                getComputedStyle(own).position === "sticky" &&
                own.offsetHeight > (2 * innerHeight) / 3,
            )
            .map((own) => `${own.closest("[id]").id} ${own.offsetHeight}`),
        );
    await expect.poll(tall).toEqual([]);
  }
});

for (const [name, width, attributes] of [
  [
    "five pictures of a very long A",
    1280,
    `structure="KJ" a="${"AC".repeat(5000)}" b="ing" steps="append-b:a" details fill style="height: 720px"`,
  ],
  [
    "a sentence beside the switches and the pseudocode",
    700,
    `structure="L" unit="word" a="a b" b="b a" steps='append-a:" immeasurably"' views="graph density scan sentence code" controls="playback display"`,
  ],
  [
    "the paper's sentence beside the switches",
    700,
    `a="bbcac" b="ccabaccaa" steps="prepend-a:a" event="13" views="graph density change sentence" readonly`,
  ],
  [
    "a sentence with two long formulas",
    820,
    `structure="J" a="bbcac" b="ccabaccaa" steps="append-b:a" event="1" views="graph density change sentence" readonly`,
  ],
  [
    "the opening sentence beside the pseudocode of the narrowest embed",
    680,
    `${FIGURE_2} views="graph density scan sentence code" controls="playback"`,
  ],
  [
    "a list with two places",
    280,
    `structure="L" a="bbcac" b="ccabaccaa" steps="prepend-b:a" views="density scan sentence" details="false" event="10"`,
  ],
])
  test(`the layout has room for ${name}`, async ({ page, host }) => {
    await page.setViewportSize({ width, height: 800 });
    const widget = await host(
      `<style>body { margin: 0 }</style>${SCRIPT}<all-scores ${attributes}></all-scores>`,
    );
    expect(await widget.evaluate(faultsOf)).toEqual([]);
  });

test("bold labels are whole in a typeface that is wider than ours", async ({ page, host }) => {
  const strings = 'a="internationalizationalization" b="institutionalisationalisation"';
  for (const [width, attributes, position] of [
    [670, 'steps="prepend-a:t" details fill style="height: 420px"', 8],
    [
      900,
      'structure="L" steps="prepend-b:t" views="graph density change scan sentence" seaweeds',
      26,
    ],
  ]) {
    await page.setViewportSize({ width, height: 900 });
    const widget = await host(
      `<style>body { margin: 0 }</style>${SCRIPT}<all-scores ${strings} ${attributes}></all-scores>`,
    );
    await button(widget, "Zoom to scan").click();
    while ((await widget.evaluate((element) => element.position)) < position)
      await button(widget, "Step forward").click();
    expect.soft(await widget.evaluate(faultsOf)).toEqual([]);
  }
});

test("the words are fitted again when a host's typeface changes, and grow back", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 700, height: 800 });
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} event="13" views="density sentence" controls="playback"></all-scores>`,
  );
  const size = () =>
    widget
      .locator(".sentence")
      .evaluate((own) => Number.parseFloat(getComputedStyle(own).fontSize));
  const setFont = (font) =>
    widget.evaluate((element, font) => element.style.setProperty("--all-scores-font", font), font);
  await ready(widget);
  const usual = await size();
  await page.addStyleTag({
    content:
      '@font-face { font-family: Wide; src: url("/fonts/stix-two-text-latin-400-normal.woff2"); size-adjust: 300% }',
  });
  await setFont("Wide");
  await expect.poll(size).toBeLessThan(usual);
  expect(await widget.evaluate(faultsOf)).toEqual([]);
  await setFont("");
  await expect.poll(size).toBe(usual);
});

for (const fill of ["", 'fill style="height: 660px"'])
  test(`a density's four terms have room beside the switches ${fill}`, async ({ page, host }) => {
    await page.setViewportSize({ width: 700, height: 800 });
    const widget = await host(
      `<style>body { margin: 0 }</style>${SCRIPT}<all-scores structure="L" a="bbcac" b="ccabaccaa" steps="prepend-a:a" views="graph density change scan sentence" details hide="list" ${fill}></all-scores>`,
    );
    await widget.getByLabel(/^Density matrix J\*/).click();
    await expect(widget.locator(".reading")).toContainText("must meet");
    expect(await widget.evaluate(faultsOf)).toEqual([]);
  });

test("in a low window, tall fields and a definition leave the words their room", async ({
  page,
  arrival,
}) => {
  await page.setViewportSize({ width: 667, height: 375 });
  await button(arrival, /^Paper/).click();
  await button(arrival, "More").click();
  await setStrings(arrival, `one\ntwo\nthree\n${"long".repeat(30)}`, "four\nfive\nsix");
  await button(arrival, "Show the whole strings").click();
  await button(arrival, "Δ").first().click();
  await arrival.evaluate((element) => element.step("append-b", "e"));
  await expect(arrival.locator(".sentence")).toContainText("no step at the end of B");
  expect(await arrival.evaluate(faultsOf)).toEqual([]);
});

async function expectButtonsToStayAsScanEnds(widget) {
  const places = [];
  for (const position of [5, 999]) {
    await seek(widget, position);
    places.push(await button(widget, "Step back").boundingBox());
  }
  expect(places[1]).toEqual(places[0]);
}

test("the counts do not move the buttons as the scan ends", async ({ page, host }) => {
  await page.setViewportSize({ width: 296, height: 1400 });
  const widget = await host(
    `${SCRIPT}<all-scores structure="KJ" a="internationalization" b="institutionalisation" steps="append-b:t" controls="playback"></all-scores>`,
  );
  await expectButtonsToStayAsScanEnds(widget);
});

test("the zoom buttons do not come and go as the pictures follow the scan", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 280, height: 900 });
  const widget = await host(
    `<style>body { margin: 0 }</style>${SCRIPT}<all-scores structure="L" unit="word" steps='append-b:" summoned "'
      a="WOMBATS mumble whenever summoned" b="summoned wombats MUMBLE immeasurably whenever"></all-scores>`,
  );
  await ready(widget);
  const states = new Set();
  while (await button(widget, "Step forward").isEnabled()) {
    await button(widget, "Step forward").click();
    states.add(await widget.locator(".zoom").getAttribute("class"));
  }
  expect(states.size).toBe(1);
});

test("an answer with no sentence does not move the buttons as the scan ends", async ({
  page,
  host,
}) => {
  await page.setViewportSize({ width: 375, height: 900 });
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} views="density" controls="playback" pick="K 2 6"></all-scores>`,
  );
  await expectButtonsToStayAsScanEnds(widget);
});
