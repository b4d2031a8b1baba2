// The forms, the two tellings, and the parts that each shows.
import { expect, test } from "@playwright/test";
import "../support/kit.ts";
import { readAttributes } from "../../www/core/element/attributes.ts";
import { present } from "../../www/core/screen/presentation.ts";

function presented(attributes, width = 1000, height = undefined) {
  const options = readAttributes((name) => attributes[name] ?? null);
  return present(options, { width, height }, options.details ? "paper" : "strands");
}

test("the form follows from the element's size", () => {
  for (const [width, height, form] of [
    [680, undefined, "page"],
    [679, undefined, "phone"],
    [1366, 650, "page"],
    [680, 500, "page"],
    [390, 844, "phone"],
    [667, 900, "phone"],
    [320, 256, "phone"],
    [667, 375, "low"],
    [1280, 499, "low"],
  ])
    expect(presented({}, width, height).form, `${width} × ${height}`).toBe(form);
});

test("only a page with height to spare has large pseudocode", () => {
  const sizes = [[1024, 768], [1366, 650], [820, 1180], [1920]];
  expect(sizes.map((size) => presented({}, ...size).hasLargeCode)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("`details` chooses the telling, and without it only the paper's own views do", () => {
  for (const [attributes, telling] of [
    [{}, "strands"],
    [{ controls: "playback" }, "strands"],
    [{ views: "graph density change sentence legend scan" }, "strands"],
    [{ views: "code" }, "paper"],
    [{ views: "change-density" }, "paper"],
    [{ views: "new-scores" }, "paper"],
    [{ views: "code", details: "false" }, "strands"],
    [{ views: "graph", details: "" }, "paper"],
  ])
    expect(presented(attributes).telling, JSON.stringify(attributes)).toBe(telling);
});

test("what `views` names is shown in every form and either telling, unless it is hidden", () => {
  const views = "strings density legend scan code";
  const parts = ["legend", "list", "cost", "code"];
  for (const size of [[1366, 650], [390, 844], [667, 375], [800]])
    for (const details of ["", "false"]) {
      const shown = (hide) =>
        parts.filter((part) => presented({ views, details, hide }, ...size).shows[part]);
      expect(shown()).toEqual(parts);
      expect(shown("list")).toEqual(["legend", "cost", "code"]);
    }
});
