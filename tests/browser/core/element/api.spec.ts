// Attributes, properties, methods and events.
import {
  button,
  circles,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  state,
  test,
} from "../../../support/browser.ts";

const setAttributes = (widget, attributes) =>
  widget.evaluate((element, values) => {
    for (const [name, value] of Object.entries(values)) element.setAttribute(name, value);
    return element.ready;
  }, attributes);

test("attributes are live", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="ab" b="ba"></all-scores>`);
  expect(await state(widget)).toEqual({ a: "ab", b: "ba", structure: "K", lcs: 1 });
  await setAttributes(widget, { a: "bba", structure: "J" });
  expect(await state(widget)).toEqual({ a: "bba", b: "ba", structure: "J", lcs: 2 });
  await setAttributes(widget, {
    steps: 'prepend-a:"x y" append-b:b',
    event: "2",
    pick: "J 0 6",
    theme: "dark",
    details: "",
  });
  expect(await state(widget)).toMatchObject({ a: "x ybba", b: "bab" });
  await button(widget, "More").click();
  await expect(widget.locator(".position")).toContainText("2 /");
  await expect(widget.locator(".reading")).toContainText("J[0, 6]");
  await expect(widget.locator(".widget")).toHaveCSS("background-color", "rgb(22, 24, 29)");
  await setAttributes(widget, { views: "strings graph", readonly: "" });
  await expect(widget.locator("figure")).toHaveCount(1);
  await expect(widget.locator("input[data-end], [contenteditable=true]")).toHaveCount(0);
  await expect(button(widget, "Undo")).toHaveCount(0);
  await expect(button(widget, "Step forward")).toBeVisible();
});

test("one picture can loop through a script by itself", async ({ page, host }) => {
  const record = 'seen = []; addEventListener("change", (event) => seen.push(event.detail.a))';
  const widget = await host(
    `<script>${record}</script>${SCRIPT}<all-scores a="b" b="abc" steps="prepend-a:a append-a:c"
      views="density" controls="none" autoplay loop speed="50"></all-scores>`,
  );
  await expect.poll(() => page.evaluate(() => seen.slice(0, 3))).toEqual(["abc", "ab", "abc"]);
  await widget.evaluate((element) => element.removeAttribute("autoplay"));
  expect(await widget.evaluate((element) => element.playing)).toBe(false);
  await expect(widget.getByRole("button")).toHaveCount(0);
  await expect(widget.locator("figure")).toHaveCount(1);
});

for (const attribute of [
  'structure="Q"',
  'steps="sideways:a"',
  'steps="append-a"',
  'event="soon"',
  'views="chart"',
  'controls="all"',
  'theme="pink"',
  'speed="0"',
  'pick="K 1"',
  'pick="K 50 50"',
  'state="v1.x"',
  'practice="hard"',
  'seed="-1"',
  'site="javascript:1"',
]) {
  test(`${attribute} gets a message, and the rest still works @tools`, async ({ host }) => {
    const widget = await host(`${SCRIPT}<all-scores a="ab" b="ba" ${attribute}></all-scores>`);
    const [name] = attribute.split("=");
    await expect(widget.getByRole("alert")).toContainText(`attribute ${name} `);
    expect(await circles(widget, "K")).toHaveLength(1);
    await widget.evaluate((element, wrong) => element.removeAttribute(wrong), name);
    await expect(widget.getByRole("alert")).toHaveCount(0);
  });
}

test("a host drives it with methods and hears events @tools", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2}></all-scores>`);
  const { log, refusals } = await widget.evaluate(async (element) => {
    await element.ready;
    const log = [];
    for (const type of ["change", "playback", "pick"])
      element.addEventListener(type, ({ detail }) => log.push([type, detail]));
    await element.seek(5);
    await element.pickScore("K", 0, 9);
    await element.step("append-a", "a");
    await element.pause();
    await element.undo();
    const calls = [
      element.step("up", "a"),
      element.seek(-1),
      element.pickScore("J", 0, 0),
      element.exportFigure("gif"),
    ];
    return {
      log,
      refusals: await Promise.all(calls.map((call) => call.catch((error) => error.message))),
    };
  });
  expect(log[0]).toEqual([
    "playback",
    { position: 5, eventCount: 34, event: { type: "match", line: 3 } },
  ]);
  expect(log[1]).toEqual(["pick", { matrix: "K", i: 0, j: 9, score: 3 }]);
  expect(log.filter(([type]) => type === "change").map(([, { a, lcs }]) => [a, lcs])).toEqual([
    ["abbcaca", 5],
    ["abbcac", 4],
  ]);
  expect(refusals.join("\n")).toMatch(
    /step must be.*\nposition must be.*\n.*no such score.*\nformat must be/,
  );
});

test("properties set before the script loads count as attributes", async ({ host }) => {
  const widget = await host(
    `<all-scores steps="append-a:c"></all-scores>
    <script>Object.assign(document.querySelector("all-scores"), { a: "ab", b: "abc", structure: "KJ" })</script>${SCRIPT}`,
  );
  expect(await state(widget)).toEqual({ a: "abc", b: "abc", structure: "KJ", lcs: 3 });
});

test("CSS custom properties restyle it", async ({ host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} style="--all-scores-pivot: rgb(1, 2, 3); --all-scores-plot-height: 200px"></all-scores>`,
  );
  await ready(widget);
  await expect(widget.locator("[data-view=K] .pivot")).toHaveCSS("fill", "rgb(1, 2, 3)");
  expect((await widget.locator("[data-view=K] .border").boundingBox()).height).toBeCloseTo(200, -1);
});

test("the iframe page serves a host without scripts", async ({ page, host }) => {
  await host(
    `<iframe title="x" width="900" height="600"
      src="/embed.html?a=bbcac&b=ccabaccaa&steps=prepend-a:a&event=end&views=density"></iframe>`,
  );
  const widget = page.frameLocator("iframe").locator("all-scores");
  await ready(widget);
  expect(await circles(widget, "K")).toHaveLength(5);
});

test("null and undefined mean absent", async ({ host }) => {
  const widget = await host(
    `<all-scores b="ba"></all-scores><script>document.querySelector("all-scores").a = undefined</script>${SCRIPT}`,
  );
  expect(await state(widget)).toMatchObject({ a: "", b: "ba" });
  for (const absent of [null, undefined]) {
    await widget.evaluate(
      (element) => Object.assign(element, { a: "x", b: "y", structure: "L" }).ready,
    );
    await widget.evaluate(
      (element, value) => Object.assign(element, { a: value, b: value, structure: value }).ready,
      absent,
    );
    expect(await state(widget)).toEqual({ a: "", b: "ba", structure: "K", lcs: 0 });
  }
});

test('theme="page" follows a page that changes only its colours', async ({ page, host }) => {
  const css = "body.night { color: oklch(0.9 0 0); background: rgb(19, 20, 22) }";
  const widget = await host(
    `<style>${css}</style>${SCRIPT}<div><all-scores ${FIGURE_2} theme="page"></all-scores></div>`,
  );
  await page.emulateMedia({ colorScheme: "dark" });
  for (const [paper, ink] of [
    ["rgb(255, 254, 251)", "rgb(29, 33, 41)"],
    ["rgb(19, 20, 22)", "rgb(233, 231, 225)"],
    ["rgb(255, 254, 251)", "rgb(29, 33, 41)"],
  ]) {
    await expect(widget.locator(".widget")).toHaveCSS("background-color", paper);
    await expect(widget.locator(".widget")).toHaveCSS("color", ink);
    await page.evaluate(() => document.body.classList.toggle("night"));
  }
});
