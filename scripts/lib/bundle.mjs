// Turns www/ and the wasm into dist/. Imported only after the npm packages are installed.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { generate } from "./generate.mjs";
import { banner, engineWorks, notices, npmPackage } from "./notices.mjs";
import { isDraft, root, runTool, say } from "./shell.mjs";

const dist = join(root, "dist");
const site = join(dist, "site");

/** @param {string} entry @param {string} file @param {"es" | "iife"} format */
async function script(entry, file, format, isForNode = false) {
  await build({
    root,
    configFile: false,
    logLevel: "error",
    resolve: isForNode ? { conditions: ["node"], mainFields: ["module"] } : {},
    build: {
      outDir: dist,
      emptyOutDir: false,
      rolldownOptions: { external: /^node:/ },
      // A user's bundler that lowers newer syntax moves code out of the text that Share saves.
      target: file === "all-scores.js" ? "es2020" : "es2022",
      minify: format === "iife" && !isDraft,
      lib: {
        entry: join("www", entry),
        formats: [format],
        name: "allScores",
        fileName: () => file,
      },
    },
  });
}

/** @param {string} file @param {(code: string) => string} change */
const rewrite = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));

/** The embed script is one named function, so that Share can read its text, notices and all.
 * @param {string} code @param {string} notice */
function wrapped(code, notice) {
  // The first script on a page defines the element. A second, or an import on a server, does nothing.
  const guard = 'if(typeof customElements==="undefined"||customElements.get("all-scores"))return;';
  // ASCII survives a host page in any encoding.
  const ascii = code.replace(
    /[\u0080-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return `(function allScoresScript(){\n${notice}\n${guard}${ascii}\n})();\n`;
}

/** The exports of a module that the build itself runs. @param {string} entry */
async function exportsOf(entry) {
  await script(entry, "for-the-build.js", "es");
  const file = join(dist, "for-the-build.js");
  const code = readFileSync(file, "base64");
  rmSync(file);
  return import(`data:text/javascript;base64,${code}`);
}

/** @param {string} wasm the compiled engine */
export async function bundle(wasm) {
  say("bundling dist/");
  await generate(wasm);
  rmSync(dist, { recursive: true, force: true });
  await script("api/engine.ts", "engine.js", "es");
  // Node 20 misreads Windows-1252, so there a library brings the decoders that a browser has itself.
  await script("api/engine.ts", "engine.node.js", "es", true);
  const { manifest, attributeTypes } = await exportsOf("api/manifest.ts");
  writeFileSync(join(dist, "custom-elements.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  writeFileSync(join(root, "www", "generated", "attributes.ts"), attributeTypes);
  if (!isDraft)
    runTool("the types do not build.", "typescript/bin/tsc", ["-p", "tsconfig.types.json"]);
  for (const name of ["all-scores", "all-scores-core"])
    await script(`${name}.ts`, `${name}.js`, "iife");
  await script("site/playground.ts", "site/playground.js", "iife");
  await script("site/lesson.ts", "site/lesson.js", "iife");
  await script("site/fonts.ts", "site/fonts.js", "iife");
  await script("site/embed.ts", "site/embed.js", "iife");

  const engine = [...engineWorks(), npmPackage("pako")];
  const works = [...engine, npmPackage("@exodus/bytes")];
  const lit = npmPackage("lit-html");
  const editor = ["@codemirror/view", "@codemirror/state", "@marijn/find-cluster-break"];
  const screen = [lit, ...[...editor, "crelt", "style-mod", "w3c-keyname"].map(npmPackage)];
  const idb = npmPackage("idb-keyval");
  rewrite(join(dist, "all-scores.js"), (code) => wrapped(code, banner([...works, ...screen])));
  rewrite(join(dist, "all-scores-core.js"), (code) => wrapped(code, banner([...engine, lit])));
  for (const name of ["engine.js", "engine.node.js"])
    rewrite(join(dist, name), (code) => `${banner(works)}\n${code}`);
  rewrite(join(site, "playground.js"), (code) => `${banner([idb])}\n${code}`);
  rewrite(join(site, "lesson.js"), (code) => `${banner([lit])}\n${code}`);
  for (const folder of [dist, site])
    writeFileSync(join(folder, "NOTICES.txt"), notices([...works, ...screen, idb]));

  for (const name of ["all-scores.js", "all-scores-core.js", "engine.js"])
    cpSync(join(dist, name), join(site, name));
  cpSync(join(root, "www", "site"), site, {
    recursive: true,
    filter: (path) => !path.endsWith(".ts"),
  });
  rewrite(join(site, "paper.html"), (await exportsOf("site/paper-page.ts")).completed);
  const fonts = join(root, "node_modules", "@fontsource", "stix-two-text");
  const faces = ["latin-400-normal", "latin-400-italic", "latin-600-normal", "latin-600-italic"];
  for (const path of ["LICENSE", ...faces.map((face) => `files/stix-two-text-${face}.woff2`)]) {
    cpSync(join(fonts, path), join(site, "fonts", basename(path)));
  }
  for (const name of ["all-scores.js", "all-scores-core.js"]) {
    const { length } = gzipSync(readFileSync(join(dist, name)));
    say(`dist/${name} is ${(length / 1000).toFixed(1)} KB gzipped`);
  }
}
