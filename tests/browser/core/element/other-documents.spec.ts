// A widget that is moved into another document.
import {
  box,
  circles,
  expect,
  FIGURE_2,
  ready,
  SCRIPT,
  state,
  test,
} from "../../../support/browser.ts";
import { HOME } from "../../../support/keys.ts";

const PAGE = `${SCRIPT}<all-scores ${FIGURE_2}></all-scores><iframe title="Frame" width="1000" height="700"></iframe>`;

async function expectAtHome(widget, keyboard, a) {
  await expect(widget.locator("[data-view=K] .pivot").first()).toHaveCSS(
    "fill",
    "rgb(31, 95, 191)",
  );
  await expect(widget.locator(".cm-editor").first()).toHaveCSS("display", "flex");
  await box(widget, "A").press(HOME);
  await keyboard.press("ArrowRight");
  await keyboard.type("xy");
  expect((await state(widget)).a).toBe(a);
  expect((await circles(widget, "K")).length).toBeGreaterThan(0);
}

test("into an iframe and back, it keeps its styles and its keys @tools", async ({ page, host }) => {
  await ready(await host(PAGE));
  await page.evaluate(() => {
    window.moved = document.querySelector("all-scores");
    document.querySelector("iframe").contentDocument.body.append(moved);
  });
  await expectAtHome(page.frameLocator("iframe").locator("all-scores"), page.keyboard, "axybbcac");
  await page.evaluate(() => document.body.prepend(moved));
  await expectAtHome(page.locator("all-scores"), page.keyboard, "axyxybbcac");
});

test("in a pop-out window it works, and follows that window's size @tools", async ({
  page,
  host,
}) => {
  await ready(await host(PAGE));
  const [popup] = await Promise.all([
    page.waitForEvent("popup"),
    page.evaluate(() => window.open().document.body.append(document.querySelector("all-scores"))),
  ]);
  const widget = popup.locator("all-scores");
  await expectAtHome(widget, popup.keyboard, "axybbcac");
  await popup.setViewportSize({ width: 400, height: 800 });
  await expect(widget.locator("[data-form=phone]")).toBeAttached();
});
