// What the random walk can do to the playground. Each action gives a line for the walk's log.
import { gzipSync } from "node:zlib";
import { dna } from "../../benches/inputs.mjs";
import { BOXES, openFiles, paste } from "./browser.ts";
import { answerFaults } from "./geometry.ts";
import { END, HOME } from "./keys.ts";
import { checkOneMeaning } from "./one-meaning.ts";

const TEXTS = ["a", "s", "ing", "abc", "ca b", "é", "GATTACA", "x y z"];
const PASTES = [
  ...TEXTS,
  ">one\nGATTACAGG\n>two\nCATTAGGCA\n>three\nGGCATTAC\n",
  "if (x) {\n  y();\n}\nz();\n",
  "the quick brown fox jumps over the lazy dog again",
  dna(5, 70),
];
const WINDOWS = [
  [1280, 800],
  [1366, 650],
  [1024, 768],
  [844, 390],
  [667, 375],
  [390, 844],
  [360, 640],
  [280, 650],
  [1920, 1080],
];
const KEYS = [
  ...["Tab", "Shift+Tab", "Escape", "Enter", "Backspace", "Delete", "Home", "End"],
  ...["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"],
];
const STEPS = Object.keys(BOXES);

/** The controls that the walk leaves alone, as they open a window or a dialog of the browser's. */
const OF_THE_BROWSER = /^(Open…|Full screen)$/;
/** The control that throws away work on purpose. */
const FORGETS = /^Delete that work/;

const savedFile = ({ pick }) =>
  JSON.stringify({
    format: "all-scores",
    version: 1,
    structure: pick(["K", "J", "KJ", "L"]),
    a: pick(["bbcac", "tream", "ACGTTGCA"]),
    b: pick(["ccabaccaa", "seashore", "TTGCAACG"]),
    edits: [0, 1].map(() => ({ type: "add", step: pick(STEPS), text: pick([..."acs"]) })),
    cursor: pick([1, 2, 2]),
    position: pick([0, 1, 5, 99]),
    question: pick([undefined, undefined, undefined, "steps", "pivots"]),
  });

/** Scrolls to a control and clicks it with the mouse. What is clicked is whatever lies on top
 * there, as for a reader. */
async function click({ page, random }, control, isAnywhere = false) {
  const [x, y] = await control.evaluate(
    (element, [across, down]) => {
      element.scrollIntoView({ block: "nearest", inline: "nearest" });
      const { left, top, width, height } = element.getBoundingClientRect();
      return [left + across * width, top + down * height];
    },
    isAnywhere ? [random(100) / 100, random(100) / 100] : [0.5, 0.5],
  );
  await page.mouse.click(x, y);
}

/** One of the visible elements that a selector finds, and its name. */
async function anyVisible({ widget, random }, selector) {
  const handle = await widget.evaluateHandle(
    (element, [selector, number]) => {
      const all = [...element.shadowRoot.querySelectorAll(selector)].filter((control) =>
        control.checkVisibility({ visibilityProperty: true }),
      );
      return all[number % all.length];
    },
    [selector, random(10_000)],
  );
  const control = handle.asElement();
  const name = await control?.evaluate((own) =>
    (own.ariaLabel ?? own.labels?.[0]?.firstElementChild.textContent ?? own.textContent)
      .trim()
      .slice(0, 40),
  );
  return [control, name];
}

const pressing = (selector) => async (walk) => {
  const [control, name] = await anyVisible(walk, selector);
  if (!control || OF_THE_BROWSER.test(name)) return "nothing to press";
  if (FORGETS.test(name)) walk.typed = undefined;
  await click(walk, control);
  return `press ${name}`;
};

/** Steps through a scan. The button must stay under the pointer. */
async function stepOn(walk) {
  const [control, name] = await anyVisible(walk, ".transport > :is(.forward, .back)");
  // A drawer may lie over the button.
  if (!control || (await walk.widget.locator(".drawer").count())) return "nothing to step";
  await control.evaluate((own) => own.getRootNode().host.ready);
  await control.scrollIntoViewIfNeeded();
  const place = await control.boundingBox();
  const presses = 1 + walk.random(6);
  for (let press = 0; press < presses; press++) {
    await walk.page.mouse.click(place.x + place.width / 2, place.y + place.height / 2);
    const { x, y } = await control.boundingBox();
    const distance = Math.hypot(x - place.x, y - place.y);
    if (distance > 1.5) throw new Error(`${name} moved by ${distance} px`);
  }
  return `press ${name} ${presses} times`;
}

async function choose(walk) {
  const [control, name] = await anyVisible(walk, "select");
  if (!control) return "nothing to choose";
  const index = walk.random(await control.evaluate(({ length }) => length));
  await control.selectOption({ index }, { force: true });
  return `choose ${index} in ${name}`;
}

async function focusOnText(walk) {
  const [control, name] = await anyVisible(walk, ".cm-content, .box");
  await control.focus();
  const key = walk.pick([END, END, HOME, "ArrowLeft"]);
  await walk.page.keyboard.press(key);
  return [control, `${name}, after ${key}`];
}

async function type(walk) {
  const [control, place] = await focusOnText(walk);
  const text = walk.pick(TEXTS);
  if (walk.random(4) === 0) await walk.page.keyboard.press("ControlOrMeta+a");
  const strings = () => walk.widget.evaluate(({ a, b }) => [a, b]);
  const old = await strings();
  await walk.page.keyboard.type(text);
  walk.typed = await strings();
  // A selection that is replaced by the same text adds no letter.
  if (old.every((own, k) => own === walk.typed[k])) return `type ${text} over itself in ${place}`;
  walk.typedAt = await control.evaluate((own) => {
    if (own.dataset.end) return own.dataset.end;
    const { doc, selection } = own.cmTile.root.view.state;
    return selection.main.head === doc.length && `append-${own.ariaLabel.toLowerCase()}`;
  });
  return `type ${text} in ${place}`;
}

async function pasteText(walk) {
  const [control, place] = await focusOnText(walk);
  const text = walk.pick(PASTES);
  await paste(control, text);
  return `paste ${JSON.stringify(text)} in ${place}`;
}

async function clickIn(walk) {
  const [control, name] = await anyVisible(walk, ".plot, .scan, .cm-editor, [type=range]");
  if (!control) return "nothing to click in";
  const picks = () =>
    walk.widget.evaluate((element) => ({
      pick: JSON.stringify(JSON.parse(element.save()).pick),
      strings: JSON.stringify([element.a, element.b]),
    }));
  const old = await picks();
  await click(walk, control, true);
  const now = await picks();
  // The click may land on a drawer that lies over the picture, and open an example with a pick.
  const hasPicked = now.pick !== old.pick && now.strings === old.strings;
  const faults =
    hasPicked && (await control.evaluate((own) => own.matches(".plot")))
      ? await control.evaluate(answerFaults)
      : [];
  if (faults.length) throw new Error(`After a click in ${name}, ${faults}`);
  return `click in ${name}`;
}

const pressKey = (keys) => async (walk) => {
  const key = walk.pick(keys);
  const focused = await walk.widget.evaluate((element) => {
    const control = element.shadowRoot.activeElement;
    return control && (control.ariaLabel ?? control.textContent).trim().slice(0, 40);
  });
  if (key === "Enter" && (!focused || OF_THE_BROWSER.test(focused))) return "nothing to enter";
  // Deleting goes on with the reader's typing, and may take it back.
  if (/Backspace|Delete|Enter/.test(key)) walk.typed = undefined;
  await walk.page.keyboard.press(key);
  const hasFocus = (element) => element.ready.then(() => !!element.shadowRoot.activeElement);
  // Only Tab may take the focus out of the widget, past its first or last control.
  if (focused !== null && !key.endsWith("Tab") && !(await walk.widget.evaluate(hasFocus)))
    throw new Error(`${key} on ${focused} lost the focus`);
  return `key ${key} on ${focused}`;
};

async function open(walk) {
  const content = () => walk.pick([savedFile(walk), savedFile(walk), ...PASTES.slice(-4)]);
  const files = walk.random(4) ? { one: content() } : { one: content(), two: content() };
  await openFiles(walk.widget, files);
  return `open ${JSON.stringify(files)}`;
}

async function followLink(walk) {
  const file = savedFile(walk);
  await walk.page.evaluate(
    (code) => Object.assign(location, { hash: code }) && undefined,
    `v1.${gzipSync(file).toString("base64url")}`,
  );
  return `follow a link to ${file}`;
}

async function reload({ page, widget }) {
  await page.reload();
  await widget.locator(".cm-content").first().waitFor();
  return "reload";
}

async function resize({ page, pick }) {
  const [width, height] = pick(WINDOWS);
  await page.setViewportSize({ width, height });
  return `resize to ${width}×${height}`;
}

/** A refusal is part of the element's contract, and so is no failure. */
async function call(walk) {
  const { pick, random, widget } = walk;
  const one = () =>
    pick([
      ["step", pick(STEPS), pick(TEXTS)],
      ["undo"],
      ["redo"],
      ["play"],
      ["pause"],
      ["seek", random(30)],
      ["pickScore", pick(["K", "J", "C"]), random(6), random(6)],
      ["highlight", `rows 1 ${1 + random(3)}`],
      ["load", savedFile(walk)],
      ["exportFigure", pick(["svg", "tikz"]), pick(["all", "lcs", "scan", "windows"])],
      ["=", pick(["a", "b"]), pick([...TEXTS, ""])],
      ["=", "structure", pick(["K", "J", "KJ", "L"])],
      ["=", "unit", pick(["character", "character", "word", "line"])],
      ["toggleAttribute", pick(["seaweeds", "density", "hide-scores", "practice"])],
    ]);
  const calls = Array.from({ length: 1 + random(2) }, one);
  // An edit drops what was undone. The walk's checks know that, but do not run between two calls.
  const [[first], [second, property] = []] = calls;
  const edits = second === "step" || (second === "=" && property.length === 1);
  const strings = await widget.evaluate(({ a, b }) => [a, b]);
  if (first === "undo" && edits && `${strings}` === `${walk.typed}`) walk.typed = undefined;
  const faults = await widget.evaluate(async (element, calls) => {
    const results = await Promise.allSettled(
      calls.map(async ([name, ...values]) =>
        name === "=" ? Reflect.set(element, ...values) : element[name](...values),
      ),
    );
    const isRefusal = /no such score|view must be|until the exercise/;
    return results.flatMap(({ reason }) => (!reason || isRefusal.test(reason) ? [] : reason.stack));
  }, calls);
  if (faults.length) throw new Error(`${JSON.stringify(calls)} failed: ${faults}`);
  return `call ${JSON.stringify(calls)}`;
}

export async function resizeEmbed({ page, pick }) {
  const size = {
    width: pick([280, 320, 375, 480, 600, 670, 700, 820, 960, 1200, 1600, 2560]),
    height: pick([600, 900]),
  };
  await page.setViewportSize(size);
  return `resize to ${size.width}×${size.height}`;
}

const byShares = (actions) => actions.flatMap(([share, action]) => new Array(share).fill(action));

/** The actions on an embedded widget, which may lack any part. */
export const EMBED_ACTIONS = byShares([
  [3, pressing("button")],
  [4, stepOn],
  [1, choose],
  [4, clickIn],
  [4, checkOneMeaning],
  [2, resizeEmbed],
  [2, call],
]);

/** Each action on the playground, as many times as its share of the walk. */
export const ACTIONS = byShares([
  [8, pressing("button")],
  [4, pressing(".tools button")],
  [6, pressing(":is(.aside, .drawer, .notice) button")],
  [3, pressing(".bar button")],
  [3, stepOn],
  [3, choose],
  [6, type],
  [2, pasteText],
  [5, clickIn],
  [3, pressKey(KEYS)],
  [3, pressKey(["ControlOrMeta+z", "ControlOrMeta+z", "ControlOrMeta+Shift+z"])],
  [2, open],
  [5, checkOneMeaning],
  [1, followLink],
  [1, reload],
  [1, resize],
  [4, call],
]);
