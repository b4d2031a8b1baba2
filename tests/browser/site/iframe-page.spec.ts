// The iframe page, sandboxed, in a host on another origin.
import { createServer } from "node:http";
import {
  test as base,
  box,
  button,
  clickCell,
  expect,
  ready,
  saved,
} from "../../support/browser.ts";

const EXERCISE = "a=bbcac&b=ccabaccaa&steps=prepend-a:a&practice=steps";
const RIGHT = [
  [0, 5],
  [1, 5],
  [2, 4],
  [4, 7],
  [7, 9],
];

const HOST = `<script>
  messages = [];
  addEventListener("message", ({ source, data }) => {
    const frame = document.querySelector("iframe");
    if (source !== frame.contentWindow) return;
    messages.push(data);
    if (data.subject === "lti.frameResize") frame.height = data.height;
  });
  reply = (state, id = messages.find(({ message_id }) => message_id).message_id) =>
    frames[0].postMessage({ subject: "SPLICE.getState.response", message_id: id, state }, "*");
</script>`;

const test = base.extend({
  /** Opens a course page whose iframe has this query, and gives the widget in it. */
  course: async ({ page, server }, use) => {
    let body = "";
    const own = createServer((_, response) =>
      response.setHeader("content-type", "text/html").end(body),
    );
    await new Promise((resolve) => own.listen(0, "127.0.0.1", resolve));
    await use(async (query, above = "") => {
      const source = `${server.url}/embed.html?${query}`;
      body = `<!doctype html>${HOST}${above}<iframe sandbox="allow-scripts" width="1000" height="780" src="${source}"></iframe>`;
      await page.goto(`http://127.0.0.1:${own.address().port}`);
      const widget = page.frameLocator("iframe").first().locator("all-scores");
      await ready(widget);
      return widget;
    });
    own.closeAllConnections();
    own.close();
  },
});

const posted = (page, subject) =>
  page.evaluate((name) => messages.filter((message) => message.subject === name), subject);
const asked = (page) => expect.poll(() => posted(page, "SPLICE.getState")).toHaveLength(1);

/** Messages arrive in order, so once this one is in, all before it have been dealt with. */
async function settled(page, widget) {
  await widget.evaluate(() => {
    window.isSettled = false;
    addEventListener("message", ({ data }) =>
      Object.assign(window, { isSettled: data === "sync" }),
    );
  });
  await page.evaluate(() => frames[0].postMessage("sync", "*"));
  await expect.poll(() => widget.evaluate(() => isSettled)).toBe(true);
  await ready(widget);
}

test("the frame follows its content's height, up and down", async ({ page, course }) => {
  const widget = await course("a=bbcac&b=ccabaccaa&steps=prepend-a:a");
  const heights = () =>
    Promise.all([
      page.evaluate(() => Number(document.querySelector("iframe").height)),
      widget.evaluate((element) => Math.ceil(element.getBoundingClientRect().height)),
    ]);
  const fitted = async () => {
    await expect.poll(async () => new Set(await heights()).size).toBe(1);
    return (await heights())[0];
  };
  const first = await fitted();
  expect((await posted(page, "lti.frameResize"))[0].height).toBeGreaterThan(300);
  await button(widget, /^Paper/).click();
  expect(await fitted()).toBeGreaterThan(first);
  await button(widget, /^Paper/).click();
  expect(await fitted()).toBe(first);
  expect(await posted(page, "SPLICE.getState")).toEqual([]);
});

test("an exercise reports its score, and comes back from its state", async ({ page, course }) => {
  let widget = await course(EXERCISE);
  for (const cells of [
    [...RIGHT.slice(0, 3), [9, 9]],
    [[9, 9], ...RIGHT.slice(3)],
  ]) {
    for (const cell of cells) await clickCell(widget, "K", ...cell);
    await button(widget, "Check").click();
  }
  await expect
    .poll(() => posted(page, "SPLICE.reportScoreAndState"))
    .toMatchObject([{ score: 0.5 }, { score: 1 }]);
  const [, { state }] = await posted(page, "SPLICE.reportScoreAndState");

  for (const form of [state, JSON.stringify(state)]) {
    widget = await course(EXERCISE);
    await asked(page);
    await page.evaluate((value) => reply(value), form);
    await expect(widget.locator(".practice [role=status]")).toContainText("Correct");
  }
});

test("only the parent's reply counts, and only a sound one for this exercise", async ({
  page,
  course,
}) => {
  const widget = await course(EXERCISE);
  await asked(page);
  const before = await saved(widget);
  const state = { ...before, answer: { marks: RIGHT } };
  const [{ message_id }] = await posted(page, "SPLICE.getState");
  await page.evaluate(
    async (message) => {
      const sibling = document.body.appendChild(document.createElement("iframe")).contentWindow;
      sibling.eval(`parent.frames[0].postMessage(${JSON.stringify(message)}, "*")`);
      reply(message.state, "another request");
      reply({ ...message.state, a: "other" });
      reply(null);
    },
    { subject: "SPLICE.getState.response", message_id, state },
  );
  await settled(page, widget);
  await expect(widget.getByRole("alert")).toHaveCount(0);
  await page.evaluate((value) => reply({ ...value, answer: { marks: "all" } }), state);
  await expect(widget.getByRole("alert")).toContainText("damaged");
  expect(await saved(widget)).toEqual(before);
});

test("nothing that the reader types is posted", async ({ page, course }) => {
  const widget = await course(EXERCISE);
  await box(widget, "Append to A").pressSequentially("SECRET");
  await button(widget, "Check").click();
  // Back at the exercise, those letters are still in the history, to be redone.
  for (const _ of "SECRET") await button(widget, "Undo").click();
  await button(widget, "Check").click();
  await expect.poll(() => posted(page, "SPLICE.reportScoreAndState")).toHaveLength(1);
  expect(JSON.stringify(await page.evaluate(() => messages))).not.toMatch(/SECRET|"text":"[A-Z]"/);
});

test("autoplay waits below the fold, and Export does not claim to have saved", async ({
  page,
  course,
}) => {
  const widget = await course(
    "a=bbcac&b=ccabaccaa&steps=prepend-a:a&autoplay&speed=5",
    '<div style="height: 3000px"></div>',
  );
  const position = () => widget.evaluate((element) => element.position);
  const afterTwoEvents = () =>
    widget.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)));
  await afterTwoEvents();
  await afterTwoEvents();
  expect(await position()).toBe(0);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expect.poll(position).toBeGreaterThan(0);

  await button(widget, /^Share/).click();
  await button(widget, "SVG").click();
  await expect(widget.locator(".feedback")).toContainText("may not download");
});
