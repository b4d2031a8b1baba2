// The first screen, and what is one click away from it.
import {
  axes,
  box,
  button,
  choose,
  circles,
  clickCell,
  expect,
  FIGURE_2,
  labels,
  paste,
  plot,
  ready,
  SCRIPT,
  seek,
  setStrings,
  state,
  test,
} from "../../support/browser.ts";
import * as oracle from "../../support/oracle.ts";

const controls = (page) =>
  page.locator("a, button, input, select, textarea, [tabindex='0']").filter({ visible: true });

test("the first screen is calm, and needs nothing from the paper", async ({ page, arrival }) => {
  expect(await controls(page).count()).toBeLessThanOrEqual(30);
  await expect(page.getByRole("link", { name: /New here.*lesson/ })).toBeVisible();
  await expect(arrival.locator(".lcs b")).toHaveText("vent");
  await expect(arrival.locator(".lcs p")).toContainText("length 4, before “e”");
  const { x, y } = await axes(arrival, "K");
  const scored = (await labels(arrival, "K", "score")).map((own) => [
    y.index(own.y),
    x.index(own.x),
  ]);
  expect(scored).toContainEqual([0, 9]);
  for (const pivot of await circles(arrival, "K")) expect(scored).not.toContainEqual(pivot);
  await expect(button(arrival, "Strands")).toBeInViewport();
  for (const part of [".diagonal", ".pivot", ".strand-k", ".cost", ".scan", ".sentence", ".play"])
    await expect(arrival.locator(part).first()).toBeInViewport();

  // Typing on arrival changes the end, which takes the scan through the array BA too.
  let seen = "";
  for (const key of ["", "s"]) {
    await page.keyboard.type(key);
    seen += await arrival.evaluate(async (element) => {
      let all = "";
      await element.ready;
      for (let position = 0; position <= element.eventCount; position++) {
        await element.seek(position);
        all += element.shadowRoot.querySelector(".widget").textContent;
      }
      return all;
    });
  }
  expect(seen).toMatch(/so drop.*swap them/s);
  expect(seen).not.toMatch(
    /′|Δ|\bBA\b|Lemma|Corollary|Section|combing|density|running max|[Mm]atch line|B\[\d|staircase/,
  );
});

test("what is typed on arrival goes to the end of A, in order", async ({ page, arrival }) => {
  await expect(page.locator(".masthead")).toContainText("Type a letter");
  expect(await page.evaluate(() => document.activeElement.tagName)).toBe("BODY");
  await page.keyboard.type("hello");
  expect((await state(arrival)).a).toBe("eventshello");
});

test("the details are one click away, and stay open", async ({ page, arrival }) => {
  await button(arrival, /^Paper/).click();
  await box(arrival, "Prepend to A").press("s");
  await ready(arrival);
  await page.reload();
  await seek(arrival, 1);
  await button(arrival, "More").click();
  for (const part of [".code", ".cost", ".chips", ".counts", ".legend"])
    await expect(arrival.locator(part)).toBeVisible();
  for (const name of ["Next moved pivot", "Next block", "Strands"])
    await expect(button(arrival, name)).toBeVisible();
  await expect(arrival.getByLabel("Speed")).toBeVisible();
  await expect(arrival.locator(".sentence")).toContainText("Lemma 3.2");
  await expect(arrival.locator(".keys")).toHaveCount(0);
});

test("each structure shows a step of the opening example, until it is touched", async ({
  page,
  arrival,
}) => {
  for (const structure of ["KJ", "J", "L", "KJ", "K"]) {
    await choose(arrival, structure);
    expect(await state(arrival)).toEqual({ a: "events", b: "seventeen", structure, lcs: 5 });
    await expect(button(arrival, "Play")).toBeEnabled();
    if (structure === "J") await page.reload().then(() => ready(arrival));
  }
  await box(arrival, "Prepend to A").press("x");
  await choose(arrival, "KJ");
  await expect(arrival.locator(".sentence")).toContainText("Rebuild");
});

test("every drawer leaves the pictures and Play in sight", async ({ arrival }) => {
  for (const name of ["Examples", "Uses", "Practice", /^Share/, /^Paper/, "Uses", "Examples"]) {
    await button(arrival, name).click();
    for (const part of [button(arrival, "Play"), plot(arrival, "K"), plot(arrival, "graph")])
      await expect(part, String(name)).toBeInViewport({ ratio: 1 });
  }
  await expect(arrival.getByRole("group", { name: "The paper’s figures" })).toContainText(
    "Figure 2",
  );
});

test("an ordinary paste raises no banner", async ({ arrival }) => {
  await paste(box(arrival, "Append to A"), " over");
  await expect.poll(() => state(arrival)).toMatchObject({ a: "events over" });
  await expect(arrival.locator(".notice")).toHaveCount(0);
});

test("four-sided uses the height that it has", async ({ arrival }) => {
  for (const [a, b] of [
    ["start", "assistant"],
    ["internationalization", "institutionalisation"],
  ]) {
    await setStrings(arrival, a, b, "L");
    const boxes = await Promise.all(
      (await arrival.locator("figure").all()).map((one) => one.boundingBox()),
    );
    const used =
      Math.max(...boxes.map(({ y, height }) => y + height)) - Math.min(...boxes.map(({ y }) => y));
    expect(used).toBeGreaterThan(0.85 * (await arrival.locator(".panels").boundingBox()).height);
  }
  const { x } = await axes(arrival, "K");
  expect(x.pixel(1) - x.pixel(0)).toBeGreaterThan(13);
});

test("whatever `views` or `controls` names is shown", async ({ host }) => {
  let widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} views="density legend scan code"></all-scores>`,
  );
  for (const part of [".code", ".legend", ".cost"])
    await expect(widget.locator(part)).toBeVisible();
  widget = await host(
    `${SCRIPT}<all-scores ${FIGURE_2} controls="history display export playback"></all-scores>`,
  );
  for (const name of ["Undo", "Strands", "Export", "Step forward"])
    await expect(button(widget, name)).toBeVisible();
  await expect(widget.locator(".transport button")).toHaveCount(3);
  await expect(button(widget, /Paper|Share/)).toHaveCount(0);
});

test("a default embed is no taller than it was when released", async ({ host }) => {
  for (const [width, released] of [
    [1100, 776],
    [700, 961],
  ]) {
    const widget = await host(
      `${SCRIPT}<all-scores ${FIGURE_2} style="width: ${width}px"></all-scores>`,
    );
    await ready(widget);
    expect((await widget.boundingBox()).height).toBeLessThanOrEqual(released);
  }
});

test("by keyboard, an exercise starts on its matrix and ends on another", async ({
  page,
  arrival,
}) => {
  await button(arrival, "Practice").press("Enter");
  await expect(arrival.getByLabel("Predict").locator(":checked")).toHaveText(/where the pivots/);
  await button(arrival, "For this step").press("Enter");
  await expect(plot(arrival, "K")).toBeFocused();
  for (const cell of oracle.pivots("K", "events", "seventeen"))
    await clickCell(arrival, "K", ...cell);
  await button(arrival, "Check").press("Enter");
  await expect(arrival.locator(".practice .primary")).toHaveText("Another exercise");
  await page.keyboard.press("Enter");
  await expect(plot(arrival, "K")).toBeFocused();
  expect((await state(arrival)).b).not.toBe("seventeen");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the pictures get most of the screen, and an answer appears under them", async ({
    page,
    arrival,
  }) => {
    expect(await controls(page).count()).toBeLessThanOrEqual(30);
    const [first, matrix, dock, told] = await Promise.all(
      [".panels", "[data-view=K]", ".dock", ".sentence"].map((part) =>
        arrival.locator(part).boundingBox(),
      ),
    );
    expect(matrix.y + matrix.height).toBeLessThanOrEqual(dock.y);
    expect(told.y - first.y).toBeGreaterThan(844 / 2);
    for (const row of [0, 8]) {
      await clickCell(arrival, "K", row, 9, "tap");
      await expect(arrival.locator(".reading")).toContainText(`K[${row}, 9]`);
      await expect(arrival.locator(".reading")).toBeInViewport({ ratio: 1 });
      const [answer, picture] = await Promise.all(
        [".reading", "[data-view=K] .plot"].map((part) => arrival.locator(part).boundingBox()),
      );
      expect(answer.y).toBeGreaterThanOrEqual(picture.y + picture.height);
    }
  });
});

test("the first screen is painted in its place, and does not jump", async ({ page }) => {
  await page.addInitScript(() => {
    window.shift = 0;
    new PerformanceObserver((list) => {
      for (const { value } of list.getEntries()) window.shift += value;
    }).observe({ type: "layout-shift" });
  });
  await page.goto("/");
  // Reading `ready` would measure the widget, and so hide a jump.
  await expect(page.locator(".cost > svg")).toBeVisible();
  await page.evaluate(async () => {
    for (let frames = 0; frames < 5; frames++) await new Promise(requestAnimationFrame);
  });
  expect(await page.evaluate(() => window.shift)).toBeLessThan(0.02);
});
