// The lesson as a page: its answers, its pinned figures, its phrases and its links.
import {
  allReady,
  axes,
  box,
  boxed,
  circles,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  seek,
  state,
  test,
} from "../../support/browser.ts";
import { TRIES } from "../../support/lesson-tries.ts";
import * as oracle from "../../support/oracle.ts";

for (const [width, height] of [
  [1280, 800],
  [390, 844],
]) {
  test(`every "Try it" has the answer that it states, at ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto("/lesson.html");
    await allReady(page);
    await expect(page.locator(".try")).toHaveCount(Object.keys(TRIES).length);
    for (const [index, [name, attempt]] of Object.entries(TRIES).entries()) {
      await test.step(name, async () => {
        const idea = page.locator(".idea").nth(index);
        const expected = await attempt(idea.locator("all-scores"), idea);
        const stated = idea.locator("details p");
        await expect(stated).toBeHidden();
        await idea.getByText("Answer", { exact: true }).click();
        await expect(stated).toContainText(expected);
      });
    }
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });

  test(`a figure stays in sight while its prose is read, at ${width}×${height}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.goto("/lesson.html");
    await allReady(page);
    // On a phone, the figures that are too tall to leave room for their prose are not pinned.
    const faults = await page.locator(".idea").evaluateAll((ideas) =>
      ideas
        .filter(
          (idea) =>
            innerWidth > 1000 ||
            !idea.matches(".exercise, .opening, .plots, #uses *, :has([views*=scan])"),
        )
        .flatMap((idea) =>
          [...idea.querySelectorAll(".prose > p, .prose li")].flatMap((paragraph) => {
            // Each paragraph is read with its last line at the foot of the screen.
            paragraph.scrollIntoView({ block: "end" });
            const { top, bottom, height } = idea.querySelector("figure").getBoundingClientRect();
            const isInSight = top >= -1 && (bottom <= innerHeight + 1 || top > 13);
            const leavesRoom = innerWidth > 1000 || height < 0.6 * innerHeight;
            return isInSight && leavesRoom
              ? []
              : [`${height}: ${paragraph.textContent.slice(0, 30)}`];
          }),
        ),
    );
    expect(faults).toEqual([]);
  });
}

for (const [width, height, least] of [
  [1280, 800, 36],
  [390, 844, 20],
]) {
  test(`at ${width}×${height}, nine lanes have ${least} px each and no formula is broken`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.goto("/lesson.html");
    const cells = [];
    for (const widget of await page.locator('.idea all-scores[b="ccabaccaa"]').all()) {
      await ready(widget);
      const { y } = await axes(
        widget,
        await widget.locator("figure").first().getAttribute("data-view"),
      );
      // Two pictures that an answer speaks of share a phone's width, and need only their digits.
      const isPair = width < 700 && (await widget.locator("figure").count()) > 1;
      cells.push((y.pixel(2) - y.pixel(1)) * (isPair ? least / 15 : 1));
    }
    for (const strip of await page.locator("figure:not(#walk-in-j, [id^=append]) .strip").all())
      cells.push((await strip.boundingBox()).height / 9);
    cells.push((await page.locator("#append-in-k .strip").first().boundingBox()).height);
    expect(cells.length).toBeGreaterThan(14);
    expect(Math.min(...cells)).toBeGreaterThanOrEqual(least - 0.05);
    const lines = await page
      .locator(".math, .reading .formula")
      .evaluateAll((all) =>
        all.map((own) => own.offsetHeight / Number.parseFloat(getComputedStyle(own).lineHeight)),
      );
    expect(Math.max(...lines)).toBeLessThan(1.5);
  });
}

test("the first screen's picture answers each key", async ({ page }) => {
  await page.goto("/lesson.html");
  const widget = page.locator("#search all-scores");
  await box(widget, "Prepend to A").press("c");
  await seek(widget, 999);
  const { a, b } = await state(widget);
  expect(await circles(widget, "K")).toEqual(oracle.pivots("K", a, b));
  const [{ start, end }] = oracle.bestPieces(a, b, 1);
  expect(await boxed(widget, "K", "lit")).toEqual([[start, end]]);
});

test("a link leads to its section, and the section stays there", async ({ page }) => {
  await page.goto("/lesson.html#why");
  await allReady(page);
  await expect
    .poll(async () => Math.abs((await page.locator("#why").boundingBox()).y))
    .toBeLessThan(60);
});

test("every phrase lights something, and puts it out again", async ({ page }) => {
  await page.goto("/lesson.html");
  for (const idea of await page.locator(".idea:has([data-light])").all()) {
    await idea.getByText("Answer", { exact: true }).click();
    for (const phrase of await idea.locator("[data-light]").all()) {
      await phrase.hover();
      await expect(idea.locator(".lit-area, .lit-tint").first()).toBeAttached();
      await page.mouse.move(0, 0);
      await expect(idea.locator(".lit-area, .lit-tint")).toHaveCount(0);
    }
  }
});

test("on a phone, a phrase brings forward the picture that it speaks of", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/lesson.html");
  await page.locator("#all-scores [data-pick]").first().click();
  await expect(page.locator("#all-scores [data-view=graph] path.picked")).toBeVisible();
  await expect(page.locator("#spelling > p")).toContainText("The piece is baccaa,");
  await page.locator("#pivots [data-light]").first().click();
  await expect(page.locator("#pivots [data-view=K] .lit-tint")).toBeVisible();
});

test("Escape clears the piece in both of its graphs", async ({ page }) => {
  await page.goto("/lesson.html");
  const picked = page.locator("#piece path.strand-picked");
  await expect(picked).toHaveCount(2);
  await page.locator("#piece .plot").first().press("Escape");
  await expect(picked).toHaveCount(0);
});

test("a pick in either of the twin graphs is shown in both", async ({ page }) => {
  await page.goto("/lesson.html");
  const alone = page.locator("#piece all-scores").last();
  await expect(page.locator("#piece > p")).toContainText("Lanes 3 to 7");
  await alone.evaluate((element) => element.pickScore("K", 1, 4));
  await expect(page.locator("#piece > p")).toContainText("Lanes 4 to 6");
  expect((await state(alone)).b).toBe("bac");
});

test("a figure's buttons stay put as its caption wraps", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/lesson.html");
  const cross = page.getByRole("button", { name: "They cross" });
  await cross.scrollIntoViewIfNeeded();
  const place = await cross.boundingBox();
  for (const choice of ["turn", "cross", "cross", "turn", "turn", "cross"]) {
    await page.getByRole("button", { name: `They ${choice}` }).click();
    expect(await cross.boundingBox()).toEqual(place);
  }
});

test("the contents lead to each section, and the masthead to the playground", async ({ page }) => {
  await page.goto("/lesson.html");
  await expect(page.locator("#search all-scores")).toBeInViewport({ ratio: 1 });
  await page.getByText("Contents", { exact: true }).click();
  const links = await page
    .locator("nav a")
    .evaluateAll((all) => all.map((a, k) => [a.hash, `${k + 1}. ${a.text}`]));
  const sections = await page
    .locator("section")
    .evaluateAll((all) => all.map((s) => [`#${s.id}`, s.querySelector("h2").textContent]));
  // Course pages link to these.
  const anchors =
    "table path all-scores pivots change scan why other-end j both seaweeds uses credit";
  for (const id of anchors.split(" ")) await expect(page.locator(`[id=${id}]`)).toBeAttached();
  expect(links).toEqual(sections);
  await page.getByRole("link", { name: "Playground", exact: true }).click();
  await expect(page.getByRole("link", { name: /lesson/ })).toBeVisible();
});

test("highlight() lights what it is given, and names what is wrong", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} hide="counts cost"></all-scores>`);
  const highlight = (targets) =>
    widget.evaluate((element, targets) => element.highlight(targets), targets);
  await highlight("K 2 5, C 4 7");
  expect((await boxed(widget, "K", "lit")).map(String)).toEqual(["2,5", "4,7"]);
  await highlight("columns 3 4");
  expect(new Set((await boxed(widget, "K", "lit-area")).map(([, j]) => j))).toEqual(
    new Set([3, 4]),
  );
  await expect(highlight("K 2")).rejects.toThrow(/two numbers/);
  await expect(highlight("rows 3 1")).rejects.toThrow(/rising order/);
  await expect(highlight("J 1 1")).rejects.toThrow(/no such score/);
  await highlight(null);
  await expect(widget.locator(".lit-area, .counts, .cost")).toHaveCount(0);
});
