// An exercise among the page's other tools: nothing that the student does meanwhile is lost.
import {
  box,
  button,
  choose,
  clickCell,
  expect,
  expectStrings,
  openFiles,
  plot,
  saved,
  state,
  test,
} from "../../../support/browser.ts";

const marked = (widget) => widget.locator(".practice [role=status]");

async function begin(widget, which = "For this step") {
  await button(widget, "Practice").click();
  await button(widget, which).click();
  await expect(plot(widget, "K")).toBeFocused();
}

for (const leaving of ["Block by block", "Show the answer"]) {
  test(`the focus stays in the exercise when “${leaving}” goes`, async ({ page, arrival }) => {
    await begin(arrival);
    await button(arrival, "Check").click();
    await button(arrival, leaving).click();
    await expect(arrival.locator(".practice .primary")).toBeFocused();
    await page.keyboard.press("ArrowDown");
    await expectStrings(arrival, { structure: "K" });
  });
}

test("marks come back after undo and redo, and after another structure", async ({ arrival }) => {
  await begin(arrival);
  await clickCell(arrival, "K", 1, 2);
  await clickCell(arrival, "K", 0, 7);
  const { answer } = await saved(arrival);
  expect(answer.marks).toHaveLength(2);
  await button(arrival, "Undo").click();
  await expect(arrival.locator(".practice")).toContainText("no scan to predict");
  await button(arrival, "Redo").click();
  await expect(marked(arrival)).toContainText("2 cells marked");
  await choose(arrival, "J");
  await expect(marked(arrival)).toContainText("0 cells marked");
  await clickCell(arrival, "J", 1, 2);
  await choose(arrival, "L");
  await choose(arrival, "K");
  await expect(marked(arrival)).toContainText("2 cells marked");
  expect((await saved(arrival)).answer).toEqual(answer);

  await begin(arrival);
  await choose(arrival, "J");
  await expect(marked(arrival)).toContainText("1 cell marked");
  await choose(arrival, "K");
  await expect(marked(arrival)).toContainText("0 cells marked");
});

test("files opened during random exercises outlast them, and so do one’s own strings", async ({
  arrival,
}) => {
  await begin(arrival, "For a random exercise");
  await openFiles(arrival, { "two.fa": ">x\nGATTACA\n>y\nGCATGCA\n" });
  await expectStrings(arrival, { a: "GATTACA" });
  await begin(arrival, "For a random exercise");
  await button(arrival, "Leave practice").click();
  await expect(arrival.locator(".practice")).toHaveCount(0);
  await expectStrings(arrival, { a: "GATTACA", b: "GCATGCA" });
  await button(arrival, "Go back to mine").click();
  await expectStrings(arrival, { a: "events", b: "seventeen" });
});

test("an exercise shows its matrix although another picture was enlarged", async ({ widget }) => {
  await button(widget, "Enlarge: Alignment graph").click();
  await begin(widget);
  await expect(plot(widget, "K")).toBeVisible();
});

test("a key typed in a random exercise is set aside on leaving it", async ({ page, arrival }) => {
  const own = await saved(arrival);
  await begin(arrival, "For a random exercise");
  await box(arrival, "B").click();
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("z");
  await expect(arrival.locator(".practice")).toContainText("no scan to predict");
  const { a, b } = await state(arrival);
  await button(arrival, "Leave practice").click();
  await expect.poll(() => saved(arrival)).toEqual(own);
  await button(arrival, "Go back to it").click();
  await expectStrings(arrival, { a, b });
});

test("Uses and the host's calls give nothing away until the student answers", async ({
  widget,
}) => {
  await begin(widget);
  await clickCell(widget, "K", 1, 2);
  await button(widget, "Uses").click();
  await expect(widget.locator(".aside")).toContainText("waits until you answer");
  await expect(widget.locator(".series, .piece, [data-view=K] .lit")).toHaveCount(0);
  const calls = await widget.evaluate(async (element) => {
    await element.seek(99);
    await element.play();
    const figure = await element.exportFigure("svg", "windows").catch(({ message }) => message);
    return [element.position, element.playing, figure];
  });
  expect(calls).toEqual([0, false, expect.stringContaining("view must be")]);
  await expect(widget.locator("[data-view=K] .guess")).toBeVisible();

  for (const name of ["Check", "Show the answer", "Pick the best window"])
    await button(widget, name).click();
  await expect(widget.locator(".sentence")).toContainText("Done");
});
