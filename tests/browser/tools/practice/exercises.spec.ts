// Exercises: hints, answers, blocks, and what is kept.
import {
  box,
  boxed,
  button,
  clickCell,
  expect,
  FIGURE_2,
  plot,
  ready,
  SCRIPT,
  saved,
  seek,
  state,
  test,
} from "../../../support/browser.ts";
import * as oracle from "../../../support/oracle.ts";

const verdict = (widget) => widget.locator(".practice [role=status]");

const mistake = (widget) => widget.locator(".mistake");

/** They are shown one at a time. */
async function explanations(widget) {
  const told = [];
  for (let left = await mistake(widget).count(); left; ) {
    const text = (await mistake(widget).textContent()).replaceAll("\u00a0", " ");
    const [, number = 1, count = 1] = text.match(/(\d+) of (\d+)$/) ?? [];
    told.push(text);
    left = count - number;
    if (left) await button(widget, "Next mistake").click();
  }
  return told;
}

async function answer(widget, view, cells) {
  for (const cell of cells) await clickCell(widget, view, ...cell);
  await button(widget, "Check").click();
}

test("a wrong answer gets a hint, then its row's rule, and is mended", async ({ page, host }) => {
  const listen = 'answers = []; addEventListener("answer", (event) => answers.push(event.detail))';
  const widget = await host(
    `${SCRIPT}<script>${listen}</script><all-scores ${FIGURE_2} practice="steps"></all-scores>`,
  );
  await ready(widget);
  await expect(widget.locator("[data-view=change] .ones, .transport, .sentence")).toHaveCount(0);
  await answer(widget, "K", [
    [0, 5],
    [1, 5],
    [2, 4],
    [4, 7],
    [5, 8],
    [9, 9],
  ]);
  await expect(mistake(widget)).toHaveText(
    "Not yet. Which pivot are you carrying into row 5, if any? Start from the nearest red row, row 8.",
  );
  const lit = await boxed(widget, "K", "lit-area");
  expect([...new Set(lit.map(([row]) => row))]).toEqual([6, 7, 8]);
  await expect(widget.locator(".ones, .missed, .wrong, .lcs")).toHaveCount(0);
  await clickCell(widget, "K", 5, 8);
  await button(widget, "Check").click();
  await expect(mistake(widget)).toContainText("carrying into row 7");
  await clickCell(widget, "K", 5, 8);
  await button(widget, "Show the answer").click();
  expect(await explanations(widget)).toEqual([
    expect.stringMatching(/^Row 5:.*no pivot in row 7/),
    expect.stringMatching(/^Row 7:.*You carry \(8, 9\) into row 7.*step index is \(7, 9\)/),
    expect.stringMatching(/^Row 9: there is no red row below/),
  ]);
  await button(widget, "Try again").click();
  await answer(widget, "K", [
    [5, 8],
    [9, 9],
    [7, 9],
  ]);
  await expect(verdict(widget)).toContainText("Correct");
  await expect(button(widget, "Play")).toBeVisible();
  expect(await page.evaluate(() => answers)).toMatchObject([
    {
      question: "steps",
      correct: false,
      wrong: [
        [5, 8],
        [9, 9],
      ],
      missed: [[7, 9]],
    },
    { correct: false, wrong: [[9, 9]] },
    { correct: false, missed: [[7, 9]] },
    { correct: true, wrong: [], missed: [] },
  ]);
});

test("an exercise can be answered by keyboard", async ({ page, host }) => {
  const widget = await host(
    `${SCRIPT}<all-scores a="" b="a" steps="prepend-a:a" practice></all-scores>`,
  );
  await plot(widget, "K").focus();
  for (const key of ["ArrowRight", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await expect(verdict(widget)).toContainText("At (0, 1), marked");
  await button(widget, "Check").press("Enter");
  await expect(verdict(widget)).toContainText("Correct");
});

for (const structure of Object.keys(oracle.STRUCTURES)) {
  test(`seeded exercises in ${structure} are marked as brute force would`, async ({ host }) => {
    for (const seed of [1, 2, 3, 4, 5, 6]) {
      const widget = await host(
        `${SCRIPT}<all-scores structure="${structure}" seed="${seed}" practice="pivots"></all-scores>`,
      );
      const [{ a, b }, { edits }] = [await state(widget), await saved(widget)];
      const matrix =
        structure === "J"
          ? "J"
          : ({ "append-b": "J", "prepend-b": "K-swapped" }[edits[0].step] ?? "K");
      const expected = oracle.pivots(matrix, a, b);
      await answer(widget, matrix, []);
      if (expected.length) await button(widget, "Show the answer").click();
      // Until the step is played, J's axis calls its new column 0.
      const shift = Number(matrix === "J" && edits[0].step === "prepend-a");
      const all = await explanations(widget);
      const told = all.filter((line) => !line.includes("passes into"));
      // In K + J, a row that loses its pivot has passed it to the other matrix.
      const { a: oldA, b: oldB } = await saved(widget);
      const passed = oracle
        .pivots(matrix, oldA, oldB)
        .filter(([row]) => structure === "KJ" && !expected.some(([i]) => i === row));
      expect(all.length - told.length).toBe(passed.length);
      expect(told.map((line) => line.match(/ends with a pivot at (.*\))\./)[1]).sort()).toEqual(
        expected.map(([i, j]) => `(${i}, ${j - shift})`).sort(),
      );
      await button(widget, "Try again").click();
      for (const [i, j] of passed)
        await widget.getByLabel("Passes into").selectOption(`(${i}, ${j})`);
      await answer(
        widget,
        matrix,
        expected.map(([i, j]) => [i, j - shift]),
      );
      await expect(verdict(widget)).toContainText("Correct");
    }
  });
}

test("an exercise set in the playground can be shared", async ({ context, widget }) => {
  await button(widget, "Practice").click();
  await widget.getByLabel("Seed").fill("7");
  await button(widget, "For a random exercise").click();
  await button(widget, /^Share/).click();
  const other = await context.newPage();
  await other.goto(await box(widget, "Link").inputValue());
  await expect(button(other, "Check")).toBeVisible();
  expect(await state(other.locator("all-scores"))).toEqual(await state(widget));
});

test("block by block, each is marked as it is done", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores ${FIGURE_2} practice="pivots"></all-scores>`);
  const check = async (cells) => {
    for (const cell of cells) await clickCell(widget, "K", ...cell);
    await button(widget, "Check this block").click();
  };
  const expected = oracle.pivots("K", "abbcac", "ccabaccaa");
  const within = (first, last) => expected.filter(([row]) => first <= row && row <= last);
  await button(widget, "Block by block").click();
  await expect(verdict(widget)).toContainText("Block 1 of 3 decides rows 0 to 3");
  await check(within(0, 3));
  await expect(verdict(widget)).toContainText("Block 1 is right");
  expect(await boxed(widget, "K", "right")).toEqual(within(0, 3));

  await check([]);
  await expect(verdict(widget)).toContainText("Not yet");
  await button(widget, "Show the answer").click();
  expect(await boxed(widget, "K", "missed")).toEqual(within(4, 6));
  await expect(widget.locator(".ones")).toHaveCount(0);
  await button(widget, "Go on").click();
  await check(within(7, 9));
  await expect(verdict(widget)).toContainText(/3 right.*0 wrong.*2\s+missed/s);
});

test("a half-made answer survives a reload, and leaving brings back the student's own work", async ({
  page,
  widget,
}) => {
  await box(widget, "Append to A").pressSequentially("xy");
  await seek(widget, 0);
  const own = await saved(widget);
  await button(widget, "Practice").click();
  await widget.getByLabel("Seed").fill("7");
  await button(widget, "For a random exercise").click();
  await clickCell(widget, "K", 2, 3);
  expect(await boxed(widget, "K", "guess")).toEqual([[2, 3]]);

  await page.reload();
  await ready(widget);
  await expect.poll(() => boxed(widget, "K", "guess")).toEqual([[2, 3]]);
  await button(widget, "Another exercise").click();
  await button(widget, "Leave practice").click();
  await expect.poll(() => saved(widget)).toEqual(own);
});

test("seed 7 speaks of the nearest red column, and of no lemma", async ({ host }) => {
  const widget = await host(`${SCRIPT}<all-scores seed="7" practice></all-scores>`);
  await answer(widget, "K", []);
  await expect(mistake(widget)).toHaveText(/Which pivot are you carrying out of column \d/);
  await expect(verdict(widget)).not.toContainText("Lemma");
  await button(widget, "Show the answer").click();
  const { b } = await state(widget);
  for (const told of await explanations(widget)) {
    const [, column, red] = told.match(/^Column (\d): the nearest red column .* is column (\d)/);
    expect(+red).toBe(b.lastIndexOf("c", column - 1) + 1);
  }
});

test("a newcomer's first exercise is a letter at the start of A", async ({ page, arrival }) => {
  for (const name of new Array(3).fill(["For a random exercise", "For a new symbol"]).flat()) {
    await button(arrival, "Practice").click();
    await button(arrival, name).click();
    expect((await saved(arrival)).edits.at(-1).step).toBe("prepend-a");
    await page.reload().then(() => ready(arrival));
  }
});

test("the host hears of marks that are put right and then shown", async ({ page, host }) => {
  const widget =
    await host(`${SCRIPT}<all-scores a="b" b="ca" steps="prepend-a:x" practice></all-scores>
    <script>heard = []; addEventListener("answer", ({ detail }) => heard.push(detail.correct))</script>`);
  await ready(widget);
  for (const name of ["Check", "Show the answer"]) {
    await clickCell(widget, "K", 0, 1);
    await button(widget, name).click();
  }
  await expect(widget.locator(".practice")).toContainText("Correct");
  expect(await page.evaluate(() => heard)).toEqual([false, true]);
});
