// A local server for host pages, and ways to read what the widget has drawn.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";

export { expect };

export const SCRIPT = '<script src="/all-scores.js"></script>';
export const FIGURE_2 = 'a="bbcac" b="ccabaccaa" steps="prepend-a:a"';

export const [sample] = JSON.parse(readFileSync("tests/data/format-1.json", "utf8"));
/** That sample as today's release saves it. */
export const resaved = { ...sample.file, version: 3 };

const VIEWS = "strings lcs graph density change legend scan sentence code";

const restart = (widget, attributes) =>
  widget.evaluate((element, attributes) => {
    element.removeAttribute("seaweeds");
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return element.ready;
  }, attributes);

export const test = base.extend({
  /** The script that is served as all-scores.js. The core's tests run with each of the two. */
  script: ["all-scores.js", { option: true, scope: "worker" }],

  server: [
    async ({ script }, use) => {
      const routes = new Map();
      const [site, packages] = [
        // A sandboxed frame has an origin of its own, and gets fonts only with this header.
        sirv("dist/site", {
          dev: true,
          setHeaders: (response) => response.setHeader("access-control-allow-origin", "*"),
        }),
        sirv("node_modules", { dev: true }),
      ];
      const server = createServer((request, response) => {
        if (request.url === "/all-scores.js") request.url = `/${script}`;
        const route = routes.get(request.url);
        if (route) response.writeHead(200, route.headers).end(route.body);
        else site(request, response, () => packages(request, response));
      });
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      await use({ routes, url: `http://127.0.0.1:${server.address().port}` });
      server.closeAllConnections();
      server.close();
    },
    { scope: "worker" },
  ],

  baseURL: ({ server }, use) => use(server.url),

  /** What any page has thrown or logged as an error, which fails the test. CodeMirror reports a
   * crashed plugin only to the console. */
  errors: [
    async ({ context }, use) => {
      const errors = [];
      context.on("weberror", (thrown) => errors.push(thrown.error().stack));
      context.on("console", (message) => {
        // The browser asks for an icon by itself, and the tests' host pages have none.
        const isIcon = message.location().url.endsWith("/favicon.ico");
        if (message.type() === "error" && !isIcon) errors.push(message.text());
      });
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  /** Opens a host page with this body, and gives its first widget. */
  host: ({ page, server }, use) =>
    use(async (body, headers = {}) => {
      server.routes.set("/host.html", {
        body: `<!doctype html><html lang="en"><title>Host</title><body>${body}</body></html>`,
        headers: { "content-type": "text/html; charset=utf-8", ...headers },
      });
      await page.goto("/host.html");
      return page.locator("all-scores").first();
    }),

  /** The playground's widget, taken back to the start of its opening step. */
  arrival: async ({ page }, use) => {
    await page.goto("/");
    const widget = page.locator("all-scores");
    await ready(widget);
    await widget.evaluate((element) => {
      element.removeAttribute("event");
      return element.ready;
    });
    await use(widget);
  },

  /** The playground's widget on "start" and "assistant", with no strands. */
  playground: async ({ arrival }, use) => {
    await restart(arrival, { a: "tart", b: "assistant", steps: "prepend-a:s" });
    await use(arrival);
  },

  /** The playground's widget on the strings of the paper's Figure 2, with no strands. It has the
   * paper's telling, with the graph, the table of scores and every control on show. */
  widget: async ({ arrival }, use) => {
    await arrival.evaluate(() => localStorage.setItem("all-scores details", "true"));
    await restart(arrival, {
      a: "bbcac",
      b: "ccabaccaa",
      steps: "prepend-a:a",
      views: VIEWS,
      density: "false",
    });
    await button(arrival, "More").dispatchEvent("click");
    await ready(arrival);
    await use(arrival);
  },

  /** The playground's widget on the same strings, in the paper's view. */
  paper: async ({ arrival }, use) => {
    await button(arrival, /^Paper/).click();
    await restart(arrival, { a: "bbcac", b: "ccabaccaa", steps: "prepend-a:a" });
    await use(arrival);
  },
});

export const expectStrings = (widget, strings) =>
  expect.poll(() => state(widget)).toMatchObject(strings);
export const ready = (widget) => widget.evaluate((element) => element.ready);
export const allReady = (page) =>
  page.locator("all-scores").evaluateAll((all) => Promise.all(all.map(({ ready }) => ready)));
export const button = (scope, name) =>
  scope.getByRole("button", { name, exact: typeof name === "string" });
export const box = (scope, name) => scope.getByRole("textbox", { name, exact: true });

export const choose = (widget, structure) =>
  widget
    .getByRole("combobox", { name: "Scores" })
    .selectOption({ index: ["K", "J", "KJ", "L"].indexOf(structure) });

export const seek = (widget, position) =>
  widget.evaluate((element, to) => element.seek(to), position);

/** From here on, time passes in the page only when the test says so. */
export async function stopClock(page) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 3_600_000);
}

export const state = (widget) =>
  widget.evaluate(async (element) => {
    await element.ready;
    return { a: element.a, b: element.b, structure: element.structure, lcs: element.lcs };
  });

export const saved = async (widget) =>
  JSON.parse(await widget.evaluate((element) => element.save()));

export const setStrings = (widget, a, b, structure) =>
  widget.evaluate((element, values) => Object.assign(element, values).ready, {
    a,
    b,
    ...(structure && { structure }),
  });

/** Sets the strings, and adds the last letter of B by a method, so that the playground hears of them. */
export async function editStrings(widget, a, b) {
  await setStrings(widget, a, b.slice(0, -1));
  await widget.evaluate((element, last) => element.step("append-b", last), b.at(-1));
}

/** A panel's labels of one role, with their places on screen. */
export const labels = (widget, view, role, within = "") =>
  widget.locator(`[data-view="${view}"] ${within} g.${role} text`).evaluateAll((texts) =>
    texts.flatMap((text) => {
      const [xs, ys] = ["x", "y"].map((name) => text.getAttribute(name).split(" ").map(Number));
      const parts = xs.length > 1 ? [...text.textContent] : [text.textContent];
      return parts.flatMap((label, k) => (label ? [{ label, x: xs[k], y: ys[k] }] : []));
    }),
  );

/** Converts between a panel's pixels and cells, by its axis labels alone. */
export async function axes(widget, view) {
  const all = (await labels(widget, view, "index")).map((l) => ({
    ...l,
    value: Number(l.label.replace("−", "-")),
  }));
  const top = Math.min(...all.map(({ y }) => y));
  const scale = (ticks, key, offset) => {
    const [first, last] = [ticks[0], ticks.at(-1)];
    const size = (last[key] - first[key]) / (last.value - first.value);
    return {
      index: (pixel) => Math.round(first.value + (pixel - first[key] + offset) / size) + 0,
      pixel: (index) => first[key] - offset + (index - first.value) * size,
    };
  };
  // Text sits on its baseline, a little below the middle of its row.
  return {
    x: scale(
      all.filter(({ y }) => y === top),
      "x",
      0,
    ),
    y: scale(
      all.filter(({ y }) => y > top),
      "y",
      3.5,
    ),
  };
}

/** The cells on which circles of a role are drawn, by row. */
export async function circles(widget, view, role = "pivot") {
  const { x, y } = await axes(widget, view);
  const centres = await widget
    .locator(`[data-view="${view}"] g.${role} circle`)
    .evaluateAll((all) => all.map((circle) => [circle.cy.baseVal.value, circle.cx.baseVal.value]));
  return centres
    .map(([cy, cx]) => [y.index(cy), x.index(cx)])
    .sort((p, q) => p[0] - q[0] || p[1] - q[1]);
}

/** The cells that boxes of a role cover, by row. */
export async function boxed(widget, view, role) {
  const { x, y } = await axes(widget, view);
  const data = await widget
    .locator(`[data-view="${view}"] path.${role}`)
    .evaluateAll((paths) => paths.map((path) => path.getAttribute("d")).join(""));
  const cells = [];
  for (const outline of data.split("M").slice(1)) {
    const [left, top, , , right, bottom] = outline.split(" ").map(Number);
    for (let i = y.index(top + 2); i <= y.index(bottom - 2); i++) {
      for (let j = x.index(left + 2); j <= x.index(right - 2); j++) cells.push([i, j]);
    }
  }
  return cells.sort((p, q) => p[0] - q[0] || p[1] - q[1]);
}

export const plot = (widget, view) => widget.locator(`[data-view="${view}"] .plot`);

export async function clickCell(widget, view, i, j, how = "click") {
  await ready(widget);
  const { x, y } = await axes(widget, view);
  await plot(widget, view)[how]({ position: { x: x.pixel(j), y: y.pixel(i) } });
}

export async function downloaded(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path());
}

export const paste = (field, text) =>
  field.evaluate((element, data) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", data);
    // A real paste follows a key, at which a field reads its selection.
    element.dispatchEvent(new KeyboardEvent("keydown", { key: "Control", bubbles: true }));
    element.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

export async function openFiles(widget, files) {
  const list = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  }));
  await widget.locator("input[type=file]").setInputFiles(list);
}

/** Records each wasm instance's memory in `window.memories`. */
export const watchWasm = (page) =>
  page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.memories = [];
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      window.memories.push(result.instance.exports.memory);
      return result;
    };
  });

export const drawn = (widget, view, role) => widget.locator(`[data-view="${view}"] path.${role}`);

export const BOXES = {
  "prepend-a": "Prepend to A",
  "append-a": "Append to A",
  "prepend-b": "Prepend to B",
  "append-b": "Append to B",
};

export const eventCount = (widget) =>
  widget.evaluate((element) => element.ready.then(() => element.eventCount));

export const by = (widget, unit) =>
  widget.evaluate((element, chosen) => Object.assign(element, { unit: chosen }).ready, unit);

export const texts = (widget, selector) => widget.locator(selector).allTextContents();

export const exported = (widget, format, view) =>
  widget.evaluate(
    async (element, args) => (await element.exportFigure(...args)).text(),
    [format, view],
  );

/** How many outlines a path has. */
export const boxesIn = (scope, selector) =>
  scope
    .locator(selector)
    .evaluateAll(
      (paths) => paths.flatMap((path) => path.getAttribute("d").match(/M/g) ?? []).length,
    );

/** The points of each strand of a role, joined across the gaps where it passes under another. */
export async function strandsOf(scope, role) {
  const data = await scope.locator(`path.${role}`).evaluateAll((paths) =>
    paths
      .filter((path) => !path.closest(".legend"))
      .map((path) => path.getAttribute("d"))
      .join(""),
  );
  const stretches = data
    .split("M")
    .slice(1)
    .map((own) => own.split(" ").map(Number));
  const strands = [];
  for (const stretch of stretches.sort((p, q) => p[0] + p[1] - q[0] - q[1])) {
    const before = strands.find(
      (own) => own.at(-2) === stretch[0] && Math.abs(own.at(-1) - stretch[1]) < 9,
    );
    if (before) before.push(...stretch);
    else strands.push(stretch);
  }
  return strands;
}

/** The cells on which small squares of a role are centred. */
export async function squares(widget, view, role) {
  const { x, y } = await axes(widget, view);
  const boxes = await drawn(widget, view, role).evaluateAll((paths) =>
    paths
      .map((path) => path.getBBox())
      .map((own) => [own.y + own.height / 2, own.x + own.width / 2]),
  );
  return boxes.map(([down, across]) => [y.index(down), x.index(across)]);
}

/** Opens Share, and asks for the history. */
export async function shareWithHistory(widget) {
  await button(widget, /^Share/).click();
  await button(widget, "With the history").click();
  await expect(button(widget, "With the history")).toHaveAttribute("aria-pressed", "true");
}
