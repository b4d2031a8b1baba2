// What the core script does without the tools, and what a page with both scripts gets.
import { readFileSync } from "node:fs";
import {
  box,
  button,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  saved,
  state,
  test,
} from "../../support/browser.ts";

const CORE = '<script src="/all-scores-core.js"></script>';
const LOAD = "Load all-scores.js";

test("the core makes no request, and offers no tool", async ({ page, host }) => {
  const requests = [];
  page.on("request", (request) => requests.push(new URL(request.url()).pathname));
  const widget = await host(`${CORE}<all-scores ${FIGURE_2}></all-scores>`);
  await box(widget, "Append to A").pressSequentially("ab");
  await button(widget, "Undo").click();
  expect(await state(widget)).toMatchObject({ a: "abbcaca", lcs: 5 });
  await expect(widget.locator(".tools button")).toHaveText([/^Paper/]);
  await expect(widget.getByRole("alert")).toHaveCount(0);
  expect(requests).toEqual(["/host.html", "/all-scores-core.js"]);
});

for (const [asked, tool] of [
  ['controls="playback share"', "share"],
  ['views="density uses"', "uses"],
  ['seed="7"', "practice"],
  ["practice", "practice"],
])
  test(`the core says which script ${asked} needs, and shows the rest`, async ({ host }) => {
    const widget = await host(`${CORE}<all-scores ${FIGURE_2} ${asked}></all-scores>`);
    await expect(widget.getByRole("alert")).toContainText(`“${tool}”. ${LOAD}`);
    await expect(widget.locator('[data-view="K"]')).toBeVisible();
  });

test("the core refuses an export, and says why", async ({ host }) => {
  const widget = await host(`${CORE}<all-scores ${FIGURE_2}></all-scores>`);
  await expect(widget.evaluate((element) => element.exportFigure("svg"))).rejects.toThrow(LOAD);
});

test("the core keeps the tools' saved fields whole", async ({ host }) => {
  const widget = await host(`${CORE}<all-scores></all-scores>`);
  const samples = [1, 2, 3].flatMap((version) =>
    JSON.parse(readFileSync(`tests/data/format-${version}.json`, "utf8")).map(({ file }) => file),
  );
  const file = { name: "a.txt", lineEnd: "\r\n" };
  const ofTools = {
    question: "steps",
    answer: { marks: [[1, 2]] },
    seed: 7,
    open: { uses: true },
    provenance: [{ entry: 0, a: { file }, b: { isOtherStrand: true } }],
  };
  for (const sample of [...samples, { ...samples[0], ...ofTools }]) {
    await widget.evaluate((element, text) => element.load(text), JSON.stringify(sample));
    expect(await saved(widget)).toMatchObject({
      ...sample,
      version: 3,
      ...(sample.own && { own: { ...sample.own, version: 3 } }),
    });
  }
});

test("of two scripts, the first defines the element", async ({ host }) => {
  const tag = `<all-scores ${FIGURE_2} controls="share"></all-scores>`;
  const whole = await host(SCRIPT + CORE + tag);
  await expect(button(whole, "Share")).toBeVisible();
  const core = await host(CORE + SCRIPT + tag);
  await expect(core.getByRole("alert")).toContainText("or before it");
});

test("a figure that cannot be edited makes no editor", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} readonly></all-scores>`);
  await expect(box(widget, "A")).toHaveText("abbcac");
  await expect(widget.locator(".cm-editor")).toHaveCount(0);
  await widget.evaluate((element) => element.removeAttribute("readonly"));
  await ready(widget);
  await expect(widget.locator(".cm-editor")).toHaveCount(2);
});
