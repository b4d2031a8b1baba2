import { defineConfig } from "@playwright/test";

// Playwright only runs these tests. Selenium drives the browsers, as Playwright needs its own builds.
export default defineConfig({
  reporter: "list",
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: !!process.env.CI,
  outputDir: "../../test-results",
  projects: [{ name: "firefox" }, ...(process.platform === "linux" ? [{ name: "webkit" }] : [])],
});
