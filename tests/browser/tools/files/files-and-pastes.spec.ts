// Files and pastes as people bring them.
import { gzipSync } from "node:zlib";
import { dna } from "../../../../benches/inputs.mjs";
import {
  box,
  button,
  downloaded,
  expect,
  expectStrings,
  openFiles,
  paste,
  SCRIPT,
  saved,
  setStrings,
  state,
  test,
} from "../../../support/browser.ts";
import { KEPT, LEGACY_TEXTS, READ, TEXT } from "../../../support/inputs.ts";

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
});

for (const [encoding, text, bytes] of LEGACY_TEXTS)
  test(`a file in ${encoding} waits for its own encoding, and the other file keeps its own`, async ({
    arrival,
  }) => {
    const before = await state(arrival);
    await openFiles(arrival, { "new.txt": text, "old.txt": bytes });
    await expect(arrival.getByRole("alert")).toContainText("Cannot read old.txt. Line 1 has");
    expect(await state(arrival)).toEqual(before);
    const menu = arrival.getByLabel("Encoding of old.txt");
    if (encoding === "Windows-1252") await button(arrival, /^Read as Western/).click();
    else await menu.selectOption(await menu.locator("option", { hasText: encoding }).textContent());
    await expectStrings(arrival, { a: text, b: text });
    await expect(arrival.getByRole("alert")).toHaveCount(0);
    await expect(menu.locator(":checked")).toContainText(encoding);
  });

test("two versions of a long text are compared by line", async ({ arrival }) => {
  const lines = Array.from(
    { length: 7000 },
    (_, k) => `This is line ${k} of a text that goes on and on.`,
  );
  await openFiles(arrival, {
    "old.txt": lines.join("\n"),
    "new.txt": lines.with(9, "new").join("\n"),
  });
  await expect(arrival.locator(".notice")).toContainText("compared by line");
  expect((await state(arrival)).lcs).toBe(6999);
});

test("the same bases with different halves in lower case get the offer to fold", async ({
  arrival,
}) => {
  const [head, tail] = [dna(1, 100), dna(2, 100)];
  await openFiles(arrival, {
    "a.txt": head.toLowerCase() + tail,
    "b.txt": head + tail.toLowerCase(),
  });
  await button(arrival, "Fold both to upper case").click();
  await expectStrings(arrival, { lcs: 200 });
});

test("a page from Save as a web page opens", async ({ page, arrival }) => {
  await setStrings(arrival, '<é & "x">', "&amp;");
  await button(arrival, /^Share/).click();
  const file = await downloaded(page, button(arrival, "Save as a web page"));
  await setStrings(arrival, "other", "strings");
  await openFiles(arrival, { "all-scores.html": file });
  await expectStrings(arrival, { a: '<é & "x">', b: "&amp;" });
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

test("once the note is closed, the next file still becomes B", async ({ arrival }) => {
  await openFiles(arrival, { "one.txt": "first words" });
  await button(arrival, "Dismiss").click();
  await openFiles(arrival, { "two.txt": "second words" });
  await expect.poll(() => state(arrival)).toMatchObject({ a: "first words", b: "second words" });
});

test("a primer that is pasted with its line end loses that, with a note and a way back", async ({
  arrival,
}) => {
  const primer = "GATCACAGGTCTATCACCCT";
  await box(arrival, "A").press("ControlOrMeta+a");
  await paste(box(arrival, "A"), `${primer}\r\n`);
  await expect(arrival.locator(".notice")).toContainText(
    "The line end after the sequence was left out",
  );
  expect((await state(arrival)).a).toBe(primer);
  await button(arrival, "Read as plain text").click();
  await expect.poll(() => state(arrival)).toMatchObject({ a: `${primer}\n` });
});
