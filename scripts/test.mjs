// npm test: installs, builds, then runs every linter and test. Arguments go to Playwright.
import { checkSource, runSpecs } from "./lib/checks.mjs";
import { installChromium, installLatex, installPdfTools } from "./lib/install.mjs";
import { run, say } from "./lib/shell.mjs";

await import("./build.mjs");
checkSource();
run("the crate does not package.", "cargo", ["package", "--quiet", "--locked", "--allow-dirty"]);

installChromium();
installLatex();
installPdfTools();
say("testing in Node and Chromium");
runSpecs();
