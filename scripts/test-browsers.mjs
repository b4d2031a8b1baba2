// npm run test:browsers: builds, then makes a few whole journeys in Firefox and in WebKit.
import { runSpecs } from "./lib/checks.mjs";
import { installFirefox, installWebKit } from "./lib/install.mjs";
import { say } from "./lib/shell.mjs";

await import("./build.mjs");
installFirefox();
installWebKit();
say("testing in Firefox and WebKit");
runSpecs("--config", "tests/journeys");
