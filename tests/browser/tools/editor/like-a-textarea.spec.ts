// A field given random keys ends as a <textarea> given the same does.
import { seededRandom } from "../../../../www/tools/common/random.ts";
import { box, expect, ready, SCRIPT, state, test } from "../../../support/browser.ts";
import { END, HOME, TEXT_END, TEXT_START } from "../../../support/keys.ts";

const MOVES = ["ArrowLeft", "ArrowRight", HOME, END, TEXT_START, TEXT_END];
const KEYS = [
  ..."abcab ",
  ...MOVES,
  ...MOVES.map((key) => `Shift+${key}`),
  ...["Shift+ArrowLeft", "Shift+ArrowLeft", "Backspace", "Backspace", "Delete", "ControlOrMeta+a"],
  ...["ControlOrMeta+x", "ControlOrMeta+c", "ControlOrMeta+v", "ControlOrMeta+v", "Shift+Delete"],
];
const INSERTED = ["x\ny", "\n", "e\u0301", "你好", "😀", " two words", "\tz"];

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

for (const [seed, attributes] of [
  [1, ""],
  [2, "wrap"],
  [3, 'unit="line"'],
  [4, 'unit="word" wrap'],
]) {
  test(`random keys give the same text, from seed ${seed} ${attributes}`, async ({
    page,
    host,
  }) => {
    const widget = await host(
      `${SCRIPT}<textarea wrap="off">abcd</textarea><all-scores a="abcd" b="bcab" ${attributes}></all-scores>`,
    );
    await ready(widget);
    const random = seededRandom(seed);
    const keys = attributes ? [...KEYS, "Enter"] : KEYS;
    const actions = Array.from({ length: 150 }, () =>
      random(8) ? keys[random(keys.length)] : [INSERTED[random(INSERTED.length)]],
    );
    const textsIn = async (field, read, isPlain) => {
      await page.evaluate(() => navigator.clipboard.writeText("first"));
      await field.press(TEXT_END);
      const texts = [];
      for (const action of actions) {
        if (typeof action === "string") await page.keyboard.press(action);
        // NFC would change what Backspace takes, so the textarea is given the composed form.
        else await page.keyboard.insertText(isPlain ? action[0].normalize() : action[0]);
        texts.push([action, await read()]);
      }
      return texts;
    };
    const area = page.locator("textarea");
    const expected = await textsIn(area, () => area.inputValue(), true);
    const field = box(widget, "A");
    expect(await textsIn(field, async () => (await state(widget)).a)).toEqual(expected);
    const lines = await field.locator(".cm-line").allTextContents();
    expect(expected.at(-1)[1]).toContain(lines.join("\n"));
  });
}
