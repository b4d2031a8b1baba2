// How much a page freezes and jumps as it loads, perhaps turn about with an earlier build.
import { createServer } from "node:http";
import sirv from "sirv";
import { quantile } from "./engine.mjs";

const LOADS = 7;
/** The processor is slowed this many times, which stands for a phone. */
const SLOWDOWN = 4;
/** Milliseconds for which a page is watched. By then every widget has been drawn. */
const WATCHED = 6000;
/** The part of a task past this many milliseconds counts as blocking. */
const LONG_TASK = 50;

/** @param {import("./site.mjs").Browser} browser @param {string} url */
async function load(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.addInitScript((longTask) => {
    const totals = { blocking: 0, shift: 0 };
    Object.assign(window, { totals });
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) {
        if (entry.entryType === "longtask") totals.blocking += entry.duration - longTask;
        else totals.shift += Reflect.get(entry, "value");
      }
    }).observe({ entryTypes: ["longtask", "layout-shift"] });
  }, LONG_TASK);
  await page.goto(url);
  await page.waitForTimeout(WATCHED);
  /** @type {{ blocking: number, shift: number }} */
  const totals = await page.evaluate(() => Reflect.get(window, "totals"));
  await page.close();
  return totals;
}

/** Rows of a page's name, its blocking time in each build, and its layout shift in each.
 * @param {import("./site.mjs").Browser} browser @param {string[]} folders
 * @returns {AsyncGenerator<[string, number[], number[]]>} */
export async function* loading(browser, folders) {
  // Over HTTP, as fonts and scripts then arrive after the page, as they do for a reader.
  const servers = folders.map((folder) => createServer(sirv(folder)).listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => new Promise((done) => server.on("listening", done))));
  const ports = servers.map((server) => Reflect.get(Object(server.address()), "port"));
  for (const [name, file] of Object.entries({ Lesson: "lesson.html", Playground: "index.html" })) {
    /** @type {{ blocking: number, shift: number }[][]} */
    const runs = ports.map(() => []);
    for (let count = 0; count < LOADS; count++)
      for (const [turn, port] of ports.entries())
        runs[turn]?.push(await load(browser, `http://127.0.0.1:${port}/${file}`));
    const medians = (/** @type {"blocking" | "shift"} */ key) =>
      runs.map((own) =>
        quantile(
          own.map((run) => run[key]),
          0.5,
        ),
      );
    yield [name, medians("blocking"), medians("shift")];
  }
  for (const server of servers) server.close();
}
