// npm run check: builds, then runs the linters and the tests that need no browser.
import { checkSource, runSpecs } from "./lib/checks.mjs";
import { say } from "./lib/shell.mjs";

await import("./build.mjs");
checkSource();
say("testing in Node");
runSpecs("--project", "node");
