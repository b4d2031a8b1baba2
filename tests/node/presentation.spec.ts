// The table of forms, and the parts that each shows.
import { expect, test } from "@playwright/test";
import { readAttributes } from "../../www/element/attributes.ts";
import { present } from "../../www/screen/presentation.ts";

function presented(attributes, width, height = 0, isFullScreen = false) {
  const options = readAttributes((name) => attributes[name] ?? null);
  return present(options, { width, height, isFullScreen }, { isDetailed: options.details });
}

test("the form follows from `fill` and the element's size", () => {
  for (const [attributes, width, height, form] of [
    [{}, 0, 0, "embed"],
    [{}, 680, 0, "embed"],
    [{}, 679, 0, "phone"],
    [{ fill: "" }, 1366, 650, "page"],
    [{ fill: "" }, 680, 500, "page"],
    [{ fill: "" }, 390, 844, "phone"],
    [{ fill: "" }, 667, 900, "phone"],
    [{ fill: "" }, 320, 256, "phone"],
    [{ fill: "" }, 667, 375, "low"],
    [{ fill: "" }, 1280, 499, "low"],
    [{ fill: "false" }, 1280, 499, "embed"],
  ])
    expect(presented(attributes, width, height).form, `${width} × ${height}`).toBe(form);
  expect(presented({}, 1920, 1080, true).form).toBe("page");
});

test("a low window puts off what would push its pictures down", () => {
  const low = (width) => presented({ fill: "" }, width, 375);
  expect(low(667)).toMatchObject({ postpones: { keys: true, lcs: true }, isDockAbreast: true });
  expect(low(844)).toMatchObject({ postpones: { keys: true, lcs: false }, isDockAbreast: false });
});

test("only a page with height to spare has large pseudocode", () => {
  const isLarge = (...size) => presented({ fill: "" }, ...size).hasLargeCode;
  expect([isLarge(1024, 768), isLarge(1366, 650), isLarge(820, 1180)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(presented({}, 1920).hasLargeCode).toBe(false);
});

test("what `views` names is shown in every form, unless `hide` or `details` says otherwise", () => {
  const views = "strings density legend scan code";
  const parts = ["counts", "legend", "list", "cost", "code"];
  for (const [width, height] of [
    [1366, 650],
    [390, 844],
    [667, 375],
  ])
    for (const fill of ["", "false"]) {
      const shown = (more) => {
        const { shows } = presented({ views, fill, ...more }, width, height);
        return parts.filter((part) => shows[part]);
      };
      expect(shown({})).toEqual(parts);
      expect(shown({ hide: "counts list" })).toEqual(["legend", "cost", "code"]);
      expect(shown({ details: "false" })).toEqual(["list"]);
    }
});
