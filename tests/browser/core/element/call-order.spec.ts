// A host's attributes, properties and methods take effect in the order of asking.
import { dna } from "../../../../benches/inputs.mjs";
import {
  boxed,
  expect,
  FIGURE_2,
  resaved,
  SCRIPT,
  sample,
  setStrings,
  test,
} from "../../../support/browser.ts";

/** Each is run with no pause between its calls, and gives the fields of `save()` that it leaves. */
const SCRIPTS = {
  'el.step("append-a", "x"); el.a = "zz"': { a: "zz" },
  'el.a = "zz"; el.step("append-a", "x")': { a: "zzx" },
  'el.step("append-a", "x"); el.setAttribute("b", "q"); el.undo()': { a: "abx", b: "ba" },
  'el.step("append-a", "x"); el.a += "y"; el.step("prepend-a", "w")': { a: "wabxy" },
  'el.step("append-a", "b"); el.seek(2); el.setAttribute("seaweeds", "")': { position: 2 },
  'el.seek(2); el.step("append-a", "b"); el.pause(); el.structure = "J"': { position: 0 },
};

for (const [script, expected] of Object.entries(SCRIPTS)) {
  test(`${script} gives one result, whether or not the engine has started`, async ({
    page,
    host,
  }) => {
    // Until a scan is worked out, its end is saved as a position past any end.
    const run = (start) => `(async () => {
      document.body.innerHTML = '<all-scores a="ab" b="ba"></all-scores>';
      const el = document.querySelector("all-scores");
      ${start};
      ${script};
      const read = () => ({ a: el.a, b: el.b, saved: { ...JSON.parse(el.save()), position: 0 } });
      const atOnce = read();
      await el.ready;
      return { atOnce, settled: read(), position: el.position };
    })()`;
    await host(SCRIPT);
    const early = await page.evaluate(run("el.ready"));
    expect(await page.evaluate(run("await el.ready"))).toEqual(early);
    expect(early.atOnce).toEqual(early.settled);
    expect({ ...early.settled, position: early.position }).toMatchObject(expected);
  });
}

test("save() has every attribute, just set or before the first build", async ({ page, host }) => {
  await host(SCRIPT);
  const [steps, state, set] = await page.evaluate(
    async ([attributes, code]) => {
      const make = (html) =>
        document.importNode(Object.assign(document.createElement("p"), { innerHTML: html }), true)
          .firstChild;
      const element = make(`<all-scores ${attributes}></all-scores>`);
      const early = [element.save(), make(`<all-scores state="${code}"></all-scores>`).save()];
      document.body.append(element);
      await element.ready;
      element.setAttribute("structure", "L");
      return [...early, element.save()].map((text) => JSON.parse(text));
    },
    [FIGURE_2, sample.code],
  );
  expect(steps.edits).toEqual([{ type: "add", step: "prepend-a", text: "a" }]);
  expect(state).toEqual(resaved);
  expect(set.structure).toBe("L");
});

test("an export is of its own turn @tools", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores></all-scores>`);
  await setStrings(widget, dna(1, 3000), dna(2, 3000));
  const svg = await widget.evaluate(async (element) => {
    const figure = element.exportFigure("svg", "lcs");
    Object.assign(element, { a: "x", b: "x" });
    return (await figure).text();
  });
  expect(svg).toContain(">G<");
});

test("ready waits for the LCS of 2,000 symbols, but not for that of long strings", async ({
  host,
}) => {
  const widget = await host(`${SCRIPT}<all-scores></all-scores>`);
  const lcsWhenReady = (length) =>
    widget.evaluate(
      async (element, strings) => {
        await Object.assign(element, strings).ready;
        return element.shadowRoot.querySelector(".lcs b").textContent;
      },
      { a: dna(1, length), b: dna(2, length) },
    );
  expect(await lcsWhenReady(2000)).toMatch(/^[ACGT]+…$/);
  expect(await lcsWhenReady(30_000)).toBe("being found…");
});

test("a highlight that follows an edit is lit, though neither is awaited", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores a="bbcac" b="ccabaccaa"></all-scores>`);
  await widget.evaluate(async (element) => {
    await element.ready;
    element.step("prepend-a", "a");
    await element.highlight("K 2 5");
  });
  expect(await boxed(widget, "K", "lit")).toEqual([[2, 5]]);
  await widget.evaluate((element) => element.step("prepend-a", "b"));
  await expect(widget.locator(".lit-area, .lit-tint")).toHaveCount(0);
});

/** Scripts whose second write only comes near a `change`, and is no correction of it. Each
 * comes after the string that Undo then leads to. */
const TWO_EDITS = {
  "after an await": ["x", 'el.a = "x"; await null; el.a = "y"'],
  "after a listener's own step": [
    "abxq",
    `
    el.addEventListener("change", () => { el.step("append-a", "q"); el.a = "y" }, { once: true });
    await el.step("append-a", "x")`,
  ],
};

for (const [when, [undone, script]] of Object.entries(TWO_EDITS)) {
  test(`a write ${when} is an edit of its own`, async ({ page, host }) => {
    await host(`${SCRIPT}<all-scores a="ab" b="ba"></all-scores>`);
    const strings = await page.evaluate(`(async () => {
      const el = document.querySelector("all-scores");
      await el.ready;
      ${script};
      await el.ready;
      const last = el.a;
      await el.undo();
      return [last, el.a];
    })()`);
    expect(strings).toEqual(["y", undone]);
  });
}
