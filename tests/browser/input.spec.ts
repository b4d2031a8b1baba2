// Text and files as people bring them.
import { gzipSync } from "node:zlib";
import {
  box,
  button,
  expect,
  expectStrings,
  labels,
  openFiles,
  paste,
  SCRIPT,
  saved,
  setStrings,
  state,
  test,
} from "../support/browser.ts";
import { KEPT, READ, TEXT } from "../support/inputs.ts";
import { STRUCTURES } from "../support/oracle.ts";

test("empty, disjoint and equal strings work in every structure and view", async ({ widget }) => {
  await button(widget, "Seaweeds").click();
  await button(widget, "Uses").click();
  for (const [structure, { steps, matrices }] of Object.entries(STRUCTURES)) {
    for (const [a, b] of [
      ["", ""],
      ["", "ab"],
      ["ab", ""],
      ["ab", "cd"],
      ["ab", "ab"],
    ]) {
      for (const step of steps) {
        await setStrings(widget, a, b, structure);
        const markup = await widget.evaluate(
          async (element, [end, matrix]) => {
            await element.step(end, "a");
            await element.pickScore(matrix, 0, 0);
            let all = "";
            for (let position = 0; position <= element.eventCount; position++) {
              await element.seek(position);
              all += element.shadowRoot.innerHTML;
            }
            return all + (await (await element.exportFigure("svg")).text());
          },
          [step, matrices.at(-1)],
        );
        expect(markup.match(/.{40}(NaN|undefined|Infinity)/)?.[0]).toBeUndefined();
        await expect(widget.locator("figure")).toHaveCount(2 + matrices.length);
      }
    }
  }
});

test("an IME composition is one step, on commit", async ({ page, widget }) => {
  const ime = await page.context().newCDPSession(page);
  await box(widget, "Append to A").focus();
  for (const text of ["n", "ni"])
    await ime.send("Input.imeSetComposition", {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  expect((await state(widget)).a).toBe("abbcac");
  await ime.send("Input.insertText", { text: "你" });
  await expectStrings(widget, { a: "abbcac你" });
  // No key at all, as from an Android keyboard.
  await page.keyboard.insertText("x");
  expect((await saved(widget)).edits.map(({ text }) => text)).toEqual(["a", "你", "x"]);
  await expect(box(widget, "Append to A")).toHaveValue("");
});

test("a combining mark merges, and the page says so", async ({ page, widget }) => {
  await setStrings(widget, "e", "é");
  await box(widget, "Append to A").focus();
  await page.keyboard.insertText("\u0301");
  await expectStrings(widget, { a: "\u00e9", lcs: 1 });
  await expect(widget.locator(".sentence")).toContainText("merged");
});

test("right-to-left text has symbol 1 in column 1", async ({ page, widget }) => {
  for (const word of ["שלום", "سلام"]) {
    await setStrings(widget, word.slice(1), "x");
    await box(widget, "Prepend to A").focus();
    await page.keyboard.insertText(word[0]);
    const drawn = [
      ...(await labels(widget, "graph", "new-symbol")),
      ...(await labels(widget, "graph", "symbol")),
    ];
    expect(
      drawn
        .filter(({ label }) => label !== "x")
        .sort((p, q) => p.x - q.x)
        .map(({ label }) => label),
    ).toEqual([...word]);
  }
});

test("white space is visible, and markup stays text", async ({ widget }) => {
  await setStrings(widget, " \t\n", '<b>&"');
  const line = box(widget, "A").locator(".cm-line").first();
  expect(
    await line.evaluate((own) => [own.textContent, getComputedStyle(own, "::after").content]),
  ).toEqual([" \t", '"↵"']);
  await expect(box(widget, "B")).toHaveText('<b>&"');
  expect((await labels(widget, "graph", "symbol")).map(({ label }) => label).sort()).toEqual(
    [...'␣⇥↵<b>&"'].sort(),
  );
});

test("a pasted record is read, and can be read again as plain text", async ({ widget }) => {
  await setStrings(widget, "", "");
  await paste(box(widget, "Append to A"), ">s1 note\r\nAC\r\n\r\ngt\r\n");
  await expectStrings(widget, { a: "ACGT" });
  await expect(widget.locator(".notice")).toContainText(/as FASTA.*folded/);
  await button(widget, "Read as plain text").click();
  await expectStrings(widget, { a: ">s1 note\nAC\n\ngt\n" });
  await paste(box(widget, "Append to B"), "> quoted mail, not FASTA");
  await expectStrings(widget, { b: "> quoted mail, not FASTA" });
  await expect(widget.locator(".notice")).toHaveCount(0);
});

test("A and B are picked from several records, the first two by default", async ({ widget }) => {
  await openFiles(widget, { "three.fa.gz": gzipSync(">x\nAA\n>y\nCC\n>z\nGA\n") });
  await expectStrings(widget, { a: "AA", b: "CC" });
  await widget.getByLabel("B is").selectOption("z (2)");
  await expectStrings(widget, { a: "AA", b: "GA", lcs: 1 });
  await button(widget, "Undo").click();
  await expectStrings(widget, { a: "abbcac" });
});

test("files dropped one after the other become A, then B", async ({ page, widget }) => {
  for (const [content, strings] of [
    [">x\nAC", { a: "AC", b: "ccabaccaa" }],
    [">y\nGT", { a: "AC", b: "GT" }],
  ]) {
    const dataTransfer = await page.evaluateHandle((text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], "one.fa"));
      return data;
    }, content);
    await widget.locator(".panels").dispatchEvent("drop", { dataTransfer });
    await expectStrings(widget, strings);
  }
});

test("what is refused leaves the strings and history alone", async ({ widget }) => {
  const before = await saved(widget);
  for (const [files, message] of [
    [{ "paper.pdf": "%PDF-1.7" }, /paper\.pdf.*a PDF/],
    [{ "good.fa": ">x\nAC", "bomb.gz": gzipSync(Buffer.alloc(70e6, "A")) }, /bomb\.gz.*64 MB/],
    [{ "long.txt": "a".repeat(1_000_001) }, /1,000,000 symbols/],
    [{ "a.txt": "a".repeat(400_000), "b.txt": "b".repeat(400_000) }, /100,000,000,000 cells/],
    [{ "saved.json": '{"format": "all-scores", "version": 1' }, /damaged/],
  ]) {
    await openFiles(widget, files);
    await expect(widget.getByRole("alert")).toContainText(message);
    expect(await saved(widget)).toEqual(before);
  }
});

const DELIVERIES = {
  file: (widget, content) => openFiles(widget, { "input.txt": content }),
  async drop(widget, content) {
    const dataTransfer = await widget.evaluateHandle(
      (_, bytes) => {
        const data = new DataTransfer();
        data.items.add(new File([Uint8Array.from(bytes)], "input.txt"));
        return data;
      },
      [...Buffer.from(content)],
    );
    await widget.locator(".widget").dispatchEvent("drop", { dataTransfer });
  },
  paste: (widget, content) => paste(box(widget, "Append to A"), content),
};

/** Plain text raises no banner when pasted, and one that only says "plain text" from a file. */
const ROWS = [
  ...READ,
  ...KEPT.map(([name, input, note]) => [name, input, [input], note]),
  ...TEXT.map(([name, input]) => [name, input, [input]]),
];
const ROWS_A_TEST = 40;

for (const [way, deliver] of Object.entries(DELIVERIES)) {
  for (let first = 0; first < ROWS.length; first += ROWS_A_TEST) {
    test(`no input is misread without a word, by ${way}, from row ${first}`, async ({ host }) => {
      const widget = await host(
        `${SCRIPT}<all-scores views="strings" controls="typing open"></all-scores>`,
      );
      for (const [name, input, sequences, note] of ROWS.slice(first, first + ROWS_A_TEST)) {
        if (way === "paste" && typeof input !== "string") continue;
        await widget.evaluate((element) => {
          Object.assign(element, { a: "", b: "" });
          return element.ready.then(() => {
            window.arrived = new Promise((resolve) => element.addEventListener("change", resolve));
          });
        });
        await deliver(widget, input);
        const { strings, said } = await widget.evaluate(async (element) => {
          await window.arrived;
          await element.ready;
          const said = element.shadowRoot.querySelector(".notice:not(.advice) [role=status]");
          return { strings: [element.a, element.b], said: said?.textContent.trim() ?? "" };
        });
        const [a, b = ""] = sequences.filter(Boolean);
        expect(strings, name).toEqual([a, b]);
        expect(said, name).toMatch(note ?? /^(Read (input.txt|the text) as plain text\.)?$/);
      }
    });
  }
}

test("the other reading is one click away", async ({ widget }) => {
  await openFiles(widget, { "doubt.csv": "name,sequence\na,MKVL\nb,WLY" });
  await button(widget, "Read as sequences").click();
  await expectStrings(widget, { a: "MKVL", b: "WLY" });
  await setStrings(widget, "", "");
  await openFiles(widget, { "ja.txt": Buffer.from("93fa967b8cea82cc95b68fcd", "hex") });
  await expect(widget.locator(".notice")).toContainText("a guess");
  await widget.getByLabel("Encoding").selectOption("Shift_JIS");
  await expectStrings(widget, { a: "日本語の文章", b: "" });
});

test("records of one name can be told apart", async ({ widget }) => {
  for (const [content, names] of [
    [">Homo sapiens\nACGT\n>Homo erectus\nACGA", ["Homo sapiens (4)", "Homo erectus (4)"]],
    [">x\nACGT\n>x\nACGA", ["1. x (4)", "2. x (4)"]],
  ]) {
    await openFiles(widget, { "two.fa": content });
    await expect(widget.getByLabel("A is").locator("option")).toHaveText(["as it was", ...names]);
  }
});

test("a pair that cannot match is noticed, and fixed only when asked", async ({ widget }) => {
  for (const [a, b, lcs, offer] of [
    ["acgtacgt", ">b\nacgtacgt", 0, "Fold both to upper case"],
    ["ACGUACGU", "ACGTACGT", 6, "Read U as T"],
    ["AAACCCAC", "GTGGGTTT", 0, "Use B’s other strand"],
  ]) {
    await setStrings(widget, a, "");
    await paste(box(widget, "Append to B"), b);
    await expect.poll(async () => (await state(widget)).b).toHaveLength(8);
    if (offer.includes("strand")) await button(widget, "Uses").click();
    await expect(button(widget, offer)).toBeVisible();
    const before = await state(widget);
    expect(before).toMatchObject({ a, lcs });
    await button(widget, offer).click();
    await expectStrings(widget, { lcs: 8 });
    await button(widget, "Undo").click();
    await expectStrings(widget, before);
  }
});

test("a lower-case key after two FASTA files is offered folding", async ({ arrival }) => {
  await openFiles(arrival, { "a.fa": ">a\nacgtacgr", "b.fa": ">b\nacgtacgrg" });
  await expectStrings(arrival, { a: "ACGTACGR", b: "ACGTACGRG" });
  await box(arrival, "A").press("End");
  await box(arrival, "A").press("g");
  await expectStrings(arrival, { a: "ACGTACGRg", lcs: 8 });
  await button(arrival, "Fold both to upper case").click();
  await expectStrings(arrival, { a: "ACGTACGRG", lcs: 9 });
  await button(arrival, "Undo").click();
  await button(arrival, "Leave them as they are").click();
  await box(arrival, "A").press("t");
  await expect(arrival.locator(".advice")).toHaveCount(0);
});

test("unknown bases in both strings are said to match, and removed only when asked", async ({
  arrival,
}) => {
  const unknown = "N".repeat(50);
  await openFiles(arrival, { "pair.fa": `>a\nAAAA${unknown}\n>b\nCCCC${unknown}` });
  await expect(arrival.locator(".advice")).toContainText("N matches N");
  await expectStrings(arrival, { lcs: 50 });
  await button(arrival, "Remove every N").click();
  await expectStrings(arrival, { a: "AAAA", b: "CCCC", lcs: 0 });
  await button(arrival, "Undo").click();
  await expectStrings(arrival, { lcs: 50 });
  await setStrings(arrival, "aunt", "tuna");
  await expect(arrival.locator(".advice")).toHaveCount(0);
});
