// A visitor to the built site in Firefox or WebKit. Any error that a page logs fails the test.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";
import { startFirefox, startWebKit } from "./drivers.ts";

/** Runs first in every page. WebKit's driver has no log and neither driver has downloads, so the
 * page reports its errors to the server, and keeps the files that it saves. */
function watch() {
  const report = (...parts) => {
    const request = new XMLHttpRequest();
    request.open("POST", "/error", false);
    request.send(parts.map((part) => `${part} ${part?.stack ?? ""}`).join(" "));
  };
  console.error = report;
  addEventListener(
    "error",
    (event) => report(event.error ?? event.message ?? event.target.outerHTML),
    true,
  );
  addEventListener("unhandledrejection", ({ reason }) => report(reason));
  if (sessionStorage.refusesDatabase)
    Object.defineProperty(window, "indexedDB", { value: undefined });
  window.savedFiles = [];
  HTMLAnchorElement.prototype.click = async function () {
    window.savedFiles.push({ name: this.download, text: await (await fetch(this.href)).text() });
  };
}

/** These browsers' windows go no narrower than 500 pixels, so a phone is a frame. */
const phone = (width, height) =>
  `<!doctype html><iframe src="/" width="${width}" height="${height}" style="border: 0"></iframe>`;

async function serve(errors) {
  const files = sirv("dist/site", { dev: true });
  const server = createServer(async (request, response) => {
    const html = (text) => response.writeHead(200, { "content-type": "text/html" }).end(text);
    const [, name, width, height] =
      request.url.match(/^\/(phone-(\d+)x(\d+)|\w+\.html|error|)$/) ?? [];
    if (name === undefined) return files(request, response);
    if (width) return html(phone(width, height));
    if (name === "error") {
      errors.push(Buffer.concat(await request.toArray()).toString());
      return response.end();
    }
    const page = readFileSync(`dist/site/${name || "index.html"}`, "utf8");
    html(page.replace("<title>", `<script>(${watch})()</script>$&`));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

class Visitor {
  constructor(driver, url) {
    this.driver = driver;
    this.url = url;
  }

  async open(path) {
    await this.driver.get(new URL(path, this.url).href);
    if (path.startsWith("/phone")) await this.driver.switchTo().frame(0);
    await this.find(".widget > *:not(.gauge)");
  }

  /** Calls a function in the page with its first widget, once that is ready. */
  ask(question, ...values) {
    const script = `const element = document.querySelector("all-scores");
      return customElements.whenDefined("all-scores")
        .then(() => element.ready).then(() => (${question})(element, ...arguments))`;
    return this.driver.executeScript(script, ...values);
  }

  state() {
    return this.ask(({ a, b, lcs }) => ({ a, b, lcs }));
  }

  /** Waits for the first part that a selector finds, and that has this name if one is given. */
  find(selector, name) {
    const first = ({ shadowRoot }, selector, name) =>
      [...shadowRoot.querySelectorAll(selector)].find(
        (part) =>
          !name || (part.getAttribute("aria-label") ?? part.textContent).trim().startsWith(name),
      );
    return this.driver.wait(
      () => this.ask(first, selector, name),
      30_000,
      `no ${selector} ${name}`,
    );
  }

  async text(selector) {
    return (await (await this.find(selector)).getProperty("textContent"))
      .replace(/\s+/g, " ")
      .trim();
  }

  /** Clicks the middle of a field. WebKit's driver refuses to click an input in a shadow root by
   * itself, so the pointer is moved there. */
  async click(selector, name) {
    const origin = await this.find(selector, name);
    await this.driver.actions().move({ origin }).press().release().perform();
  }

  async press(name) {
    await (await this.find("button", name)).click();
  }

  /** Sends keys to whatever has the focus, with a modifier held if one is given. */
  keys(keys, held) {
    const actions = this.driver.actions({ async: false });
    return (
      held ? actions.keyDown(held).sendKeys(keys).keyUp(held) : actions.sendKeys(keys)
    ).perform();
  }

  /** Presses a button, and gives the file that it saves. */
  async save(name) {
    await this.press(name);
    return this.driver.wait(() => this.ask(() => window.savedFiles.pop()), 30_000, "no file");
  }
}

export const test = base.extend({
  driver: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright requires the pattern
    async ({}, use, { project }) => {
      const { driver, stop } = await { firefox: startFirefox, webkit: startWebKit }[project.name]();
      await driver.manage().window().setRect({ width: 1280, height: 1000 });
      await use(driver);
      await stop();
    },
    { scope: "worker" },
  ],

  /** Each test has a server of its own, and so an origin with nothing stored. */
  visitor: async ({ driver }, use) => {
    const errors = [];
    const server = await serve(errors);
    await use(new Visitor(driver, `http://127.0.0.1:${server.address().port}`));
    await driver.get("about:blank");
    server.closeAllConnections();
    server.close();
    expect(errors, "logged errors").toEqual([]);
  },
});
