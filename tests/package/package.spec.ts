// The packed package, installed in an empty folder.
import { execFileSync, spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build, createServer, preview } from "vite";
import { commandLine } from "../../scripts/lib/shell.mjs";
import { button, circles, downloaded, expect, FIGURE_2, state, test } from "../support/browser.ts";
import * as oracle from "../support/oracle.ts";

test.describe.configure({ mode: "serial" });

const folders = [];
const run = (cwd, command, ...args) =>
  execFileSync(...commandLine(command, args), { cwd, encoding: "utf8", stdio: "pipe" }).trim();
let consumer = "";

function installed(source) {
  const folder = mkdtempSync(join(tmpdir(), "all-scores-"));
  folders.push(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", source(folder));
  return folder;
}

function expectEngine(folder) {
  const program = `import "all-scores"; import "all-scores/core"; import * as engine from "all-scores/engine";
    await engine.init();
    const { lcs } = new engine.AllScores("bbcac", "ccabaccaa");
    console.log([Object.keys(engine), lcs, typeof customElements].join(" "))`;
  expect(run(folder, process.execPath, "--input-type=module", "--eval", program)).toBe(
    "AllScores,bestRotation,init,readSequences 3 undefined",
  );
}

async function expectElement(page, url) {
  await page.goto(url);
  const widget = page.locator("all-scores");
  await expect.poll(async () => (await state(widget)).lcs).toBe(4);
  expect(await circles(widget, "K")).toHaveLength(6);
}

async function expectBothScripts(page, folder) {
  for (const script of ["all-scores.js", "all-scores-core.js"]) {
    writeFileSync(
      join(folder, "page.html"),
      `<script src="node_modules/all-scores/dist/${script}"></script><all-scores ${FIGURE_2}></all-scores>`,
    );
    await expectElement(page, pathToFileURL(join(folder, "page.html")).href);
  }
}

test.beforeAll(() => {
  consumer = installed((folder) => {
    const name = run(".", "npm", "pack", "--silent", "--pack-destination", folder)
      .split("\n")
      .at(-1);
    return join(folder, name);
  });
});

test.afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});

test("the whole script is within 320 KB gzipped, and the core within 200", () => {
  expect(gzipSync(readFileSync("dist/all-scores.js")).length).toBeLessThanOrEqual(320_000);
  expect(gzipSync(readFileSync("dist/all-scores-core.js")).length).toBeLessThanOrEqual(200_000);
});

test("the engine runs in Node, where importing the element does no harm", () =>
  expectEngine(consumer));

test("both scripts run from the tarball", ({ page }) => expectBothScripts(page, consumer));

test("the types hold under strict TypeScript", () => {
  const source = `import "all-scores"; import "all-scores/core"; import { AllScores, type Trace } from "all-scores/engine";
    export const trace: Trace = new AllScores("a", "b").step("append-a", "c");
    document.querySelector("all-scores")?.addEventListener("change", (event) => event.detail.lcs.toFixed());
    const element = document.createElement("all-scores");
    const onPick = (event: CustomEvent<{ score: number }>) => event.detail.score;
    element.addEventListener("keydown", (event) => event.key);
    element.addEventListener("pick", onPick);
    element.removeEventListener("pick", onPick);
    element.a = undefined;
    export const plain: [HTMLElement, string] = [element, element.a];
    // @ts-expect-error
    new AllScores("a", "b", { structure: "Q" });`;
  writeFileSync(join(consumer, "typed.ts"), source);
  const tsc = resolve("node_modules/typescript/bin/tsc");
  expect(
    run(
      consumer,
      process.execPath,
      tsc,
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "typed.ts",
    ),
  ).toBe("");
});

test("a Vite project works in dev and in build, with no configuration", async ({ page }) => {
  writeFileSync(
    join(consumer, "index.html"),
    `<all-scores ${FIGURE_2}></all-scores><script type="module" src="main.js"></script>`,
  );
  writeFileSync(
    join(consumer, "main.js"),
    `import "all-scores"; import { init, AllScores } from "all-scores/engine";
    init().then(() => { document.title = new AllScores("ab", "b").lcs; });`,
  );
  const local = { host: "127.0.0.1", port: 0 };
  const config = {
    root: consumer,
    configFile: false,
    logLevel: "error",
    server: local,
    preview: local,
  };
  for (const start of [
    async () => (await createServer(config)).listen(),
    () => build(config).then(() => preview(config)),
  ]) {
    const server = await start();
    await expectElement(page, server.resolvedUrls.local[0]);
    await expect(page).toHaveTitle("1");
    await page.goto("about:blank");
    await server.close();
  }
});

test("a React app that a server has rendered type-checks, hears events and survives undefined", async ({
  page,
}) => {
  const { devDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const react = Object.keys(devDependencies).filter((name) => name.includes("react"));
  run(
    consumer,
    "npm",
    "install",
    "--prefer-offline",
    ...react.map((name) => `${name}@${devDependencies[name]}`),
  );
  const recipe = readFileSync("docs/hosts.md", "utf8").match(/```tsx\n(.*?)```/s)[1];
  const app = `import { useState } from "react"; import { createRoot, hydrateRoot } from "react-dom/client";
    import { renderToString } from "react-dom/server";
    import { Figure } from "./figure";
    function App() {
      const [a, setA] = useState<string | undefined>("abbcac");
      return <><button onClick={() => setA(undefined)}>Clear</button><Figure a={a} /></>;
    }
    // @ts-expect-error
    export const wrong = [<all-scores structure="Q" />];
    export const right = <all-scores structure="KJ" event="end" speed={2} practice clicker />;
    const main = document.querySelector("main")!;
    main.innerHTML = renderToString(<App />);
    hydrateRoot(main, <App />);
    function ClientOnly() {
      const [a, setA] = useState<string | undefined>("abbcac");
      return <><button onClick={() => setA(undefined)}>Empty</button>
        <all-scores a={a} b="cab" onchange={({ detail }) => console.log(detail.a)} /></>;
    }
    createRoot(document.querySelector("aside")!).render(<ClientOnly />);`;
  writeFileSync(join(consumer, "figure.tsx"), recipe);
  writeFileSync(join(consumer, "app.tsx"), app);
  writeFileSync(
    join(consumer, "index.html"),
    '<main></main><aside></aside><script type="module" src="app.tsx"></script>',
  );
  const flags = ["--strict", "--noEmit", "--jsx", "react-jsx", "--module", "preserve", "app.tsx"];
  expect(
    run(consumer, process.execPath, resolve("node_modules/typescript/bin/tsc"), ...flags),
  ).toBe("");

  const config = {
    root: consumer,
    configFile: false,
    logLevel: "error",
    preview: { host: "127.0.0.1", port: 0 },
  };
  await build(config);
  const server = await preview(config);
  await page.goto(server.resolvedUrls.local[0]);
  const [widget, clientOnly] = [0, 1].map((k) => page.locator("all-scores").nth(k));
  expect((await state(widget)).lcs).toBe(4);
  const heardFrom = async (own) => {
    const [message] = await Promise.all([
      page.waitForEvent("console"),
      own.getByRole("textbox", { name: "Append to A" }).press("a"),
    ]);
    return message.text();
  };
  expect([await heardFrom(widget), await heardFrom(clientOnly)]).toEqual(["5", "abbcaca"]);
  for (const name of ["Clear", "Empty"]) await button(page, name).click();
  // Undefined returns to the attribute, which only a server has written.
  expect([(await state(widget)).a, (await state(clientOnly)).a]).toEqual(["abbcac", ""]);

  // A bundler has rewritten the script, and the saved page must still stand alone.
  await button(widget, /^Share/).click();
  writeFileSync(
    join(consumer, "saved.html"),
    await downloaded(page, button(widget, "Save as a web page")),
  );
  await page.goto(pathToFileURL(join(consumer, "saved.html")).href);
  expect((await state(widget)).b).toBe("ccabaccaa");
  await server.close();
});

test("a page saved from an app stands alone, or Share says that it cannot", async ({ page }) => {
  writeFileSync(
    join(consumer, "index.html"),
    `<all-scores ${FIGURE_2}></all-scores><script type="module">import "all-scores"</script>`,
  );
  const widget = page.locator("all-scores");
  for (const target of ["es2020", "es2017"]) {
    const local = { host: "127.0.0.1", port: 0 };
    const config = { root: consumer, configFile: false, logLevel: "error", preview: local };
    await build({ ...config, build: { target } });
    const server = await preview(config);
    await expectElement(page, server.resolvedUrls.local[0]);
    await button(widget, /^Share/).click();
    const save = button(widget, "Save as a web page");
    if (target === "es2020") {
      writeFileSync(join(consumer, "saved.html"), await downloaded(page, save));
      await expectElement(page, pathToFileURL(join(consumer, "saved.html")).href);
    } else {
      await expect(widget.locator(".drawer")).toContainText("A web page cannot be saved here");
      await expect(save).toHaveCount(0);
    }
    await server.close();
  }
});

test("every link in the package's manual leads to a file in it", () => {
  const folder = join(consumer, "node_modules/all-scores");
  for (const file of [
    "README.md",
    "CHANGELOG.md",
    ...readdirSync("docs").map((name) => `docs/${name}`),
  ]) {
    if (!file.endsWith(".md")) continue;
    for (const [, link] of readFileSync(file, "utf8").matchAll(/\]\((?!http)([^)#]+)/g))
      expect(existsSync(join(folder, file, "..", link)), `${link} in ${file}`).toBe(true);
  }
});

test("the bundles carry the notices of what they include", () => {
  const read = (file) => readFileSync(join(consumer, "node_modules/all-scores/dist", file), "utf8");
  for (const [file, holders] of Object.entries({
    "all-scores.js": ["Google LLC", "Vitaly Puzrin", "Alex Crichton"],
    "all-scores-core.js": ["Google LLC", "Vitaly Puzrin", "Alex Crichton"],
    "engine.js": ["Vitaly Puzrin", "Alex Crichton"],
    "site/playground.js": ["Jake Archibald"],
    "NOTICES.txt": ["Google LLC", "Vitaly Puzrin", "Jake Archibald"],
  })) {
    for (const holder of holders) expect(read(file)).toMatch(new RegExp(`Copyright .*${holder}`));
  }
});

test("the all-scores command serves the site", async ({ page }) => {
  // On Windows the command is a batch file, whose server would outlive a kill.
  const modules = join(consumer, "node_modules");
  const server =
    process.platform === "win32"
      ? spawn(process.execPath, [join(modules, "all-scores/scripts/serve.mjs"), "--port", "0"])
      : spawn(join(modules, ".bin", "all-scores"), ["--port", "0"]);
  try {
    const line = await new Promise((resolve) => server.stdout.once("data", resolve));
    await page.goto(String(line).match(/http:\S+/)[0]);
    expect(await state(page.locator("all-scores"))).toMatchObject({ a: "events", lcs: 5 });
    // The playground opens on its finished step, which added the first letter.
    expect(await circles(page, "K")).toEqual(oracle.pivots("K", "events", "seventeen"));
  } finally {
    server.kill();
  }
});

test("it installs from a local git URL", async ({ page }) => {
  test.skip(!existsSync(".git"), "not a git checkout");
  const folder = installed(() => `git+${pathToFileURL(resolve(".")).href}`);
  expectEngine(folder);
  await expectBothScripts(page, folder);
});
