import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/lib/install.mjs";

export default defineConfig({
  reporter: "list",
  workers: 2,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: !!process.env.CI,
  snapshotPathTemplate: "tests/snapshots/{arg}{ext}",
  use: { viewport: { width: 1280, height: 800 }, launchOptions: chromiumOptions() },
  projects: [
    { name: "node", testDir: "tests/node" },
    { name: "browser", testDir: "tests/browser" },
    // A test of the core that also uses a tool has @tools in its title.
    {
      name: "core",
      testDir: "tests/browser/core",
      grepInvert: /@tools/,
      use: { script: "all-scores-core.js" },
    },
    // Packing may rebuild dist/, so nothing else can be running.
    {
      name: "package",
      testDir: "tests/package",
      dependencies: ["node", "browser", "core"],
      timeout: 900_000,
    },
  ],
});
