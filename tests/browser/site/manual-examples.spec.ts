// Runs the examples in the manual.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { expect, ready, SCRIPT, test } from "../../support/browser.ts";

for (const file of [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
]) {
  const blocks = [...readFileSync(file, "utf8").matchAll(/```(js|html)\n(.*?)```/gs)];
  blocks.forEach(([, language, code], index) => {
    test(`${file}, example ${index + 1}`, async ({ page, host }) => {
      if (language === "js") {
        // A line that ends in `// => value` becomes an assertion.
        const checked = code.replace(/^(.+); +\/\/ => (.+)$/gm, "assert.deepEqual($1, $2);");
        expect(checked).toContain("assert.deepEqual");
        execFileSync(process.execPath, [
          "--input-type=module",
          "--eval",
          `import assert from "node:assert/strict";\n${checked}`,
        ]);
        return;
      }
      await host(code.includes("all-scores.js") ? code : SCRIPT + code);
      const scope = code.includes("<iframe") ? page.frameLocator("iframe") : page;
      const widgets = scope.locator("all-scores");
      await widgets.first().waitFor({ state: "attached" });
      for (const widget of await widgets.all()) {
        await ready(widget);
        await expect(widget.locator("figure").first()).toBeVisible();
        await expect(widget.getByRole("alert")).toHaveCount(0);
      }
      if (code.includes("<output")) await expect(page.locator("output")).not.toBeEmpty();
    });
  });
}
