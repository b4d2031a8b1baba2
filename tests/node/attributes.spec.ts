// The manual's table of attributes, and custom-elements.json, against the one description.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { allAttributes } from "../../www/core/element/kit.ts";
import { TOOL_NAMES } from "../../www/tools/names.ts";

const described = Object.entries(allAttributes(TOOL_NAMES));

test("the manual's table has each attribute as it is described", () => {
  const [, table] = readFileSync("docs/embedding.md", "utf8").match(
    /\| Attribute.*\n.*\n((?:\|.*\n)+)/,
  );
  const rows = table
    .trim()
    .split("\n")
    .map((row) =>
      row
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(rows).toEqual(
    described.map(([name, own]) => [`\`${name}\``, own.about, own.default ?? ""]),
  );
});

test("custom-elements.json has each attribute, with its type", () => {
  const { customElements } = JSON.parse(readFileSync("package.json", "utf8"));
  const { modules } = JSON.parse(readFileSync(customElements, "utf8"));
  const { tagName, attributes } = modules[0].declarations[0];
  expect([tagName, ...attributes.map(({ name }) => name)]).toEqual([
    "all-scores",
    ...described.map(([name]) => name),
  ]);
  expect(attributes.find(({ name }) => name === "structure").type.text).toBe(
    '"K" | "J" | "KJ" | "L"',
  );
});
