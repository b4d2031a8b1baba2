// A seeded random walk over the playground and over embedded widgets, which finds the faults of features that meet.
// $WALK_ACTIONS sets how many actions there are in all, and $WALK_SEED the first seed.
import { CONTROLS, HIDEABLE, VIEWS } from "../../../www/core/screen/options.ts";
import { seededRandom } from "../../../www/tools/common/random.ts";
import { TOOL_NAMES } from "../../../www/tools/names.ts";
import { expect, ready, SCRIPT, test } from "../../support/browser.ts";
import { faultsOf } from "../../support/geometry.ts";
import { otherPage } from "../../support/one-meaning.ts";
import * as oracle from "../../support/oracle.ts";
import { ACTIONS, EMBED_ACTIONS, resizeEmbed } from "../../support/walk-actions.ts";

const ACTIONS_A_SEED = 100;
const EMBEDS_A_SEED = 6;
const ACTIONS_AN_EMBED = 9;
const FIRST_SEED = Number(process.env.WALK_SEED ?? 1);
const SEEDS = Math.ceil(Number(process.env.WALK_ACTIONS ?? 600) / ACTIONS_A_SEED);

/** All that the checks need, read in one go so that playback cannot move between the readings. */
const look = (widget) =>
  widget.evaluate(async (element) => {
    const TELLTALES =
      ".plot :is(.ones, .step, .step-ahead, .arrow), .sentence, .scan, .lcs, .series, .piece";
    await element.ready;
    const all = (selector) => [...element.shadowRoot.querySelectorAll(selector)];
    const { a, b, structure, unit, lcs, position, playing } = element;
    return {
      ...{ a, b, structure, unit, lcs, position, playing },
      saved: element.save(),
      everything: element.save({ withSetAside: true }),
      // CodeMirror draws only the part of a text that is in sight, so its document is read.
      fields: all(".cm-content").map((field) => field.cmTile.root.view.state.doc.toString()),
      sentence: all(".sentence")[0]?.textContent.trim(),
      hasStrands: all("[class*=strand-]:not(.legend *)").length > 0,
      hasC: all("[data-view=change]").length > 0,
      isPaper: all("[data-telling=paper]").length > 0,
      shared: all(".copyable textarea").map(({ value }) => value),
      isUnanswered: all(".practice button").some(({ textContent }) => /^Check/.test(textContent)),
      telltales: all(TELLTALES).map((part) => part.getAttribute("class")),
      exports: all(".drawer option").map(({ textContent }) => textContent),
      problems: all(".problem").map(({ textContent }) => textContent.trim()),
    };
  });

/** The strings after each edit of a saved session, worked out from the format's definition. */
function historyOf({ a, b, edits }) {
  const all = [[a, b]];
  for (const { type, step, text, ...set } of edits) {
    const old = all.at(-1);
    const shortened = (own) => oracle.symbols(own).slice(...(/^p/.test(step) ? [1] : [0, -1]));
    const next = {
      add: () => oracle.grown(old, step, text),
      remove: () => old.map((own, k) => (step.endsWith("ab"[k]) ? shortened(own).join("") : own)),
      set: () => [set.a ?? old[0], set.b ?? old[1]],
    }[type]();
    all.push(next.map((own) => own.normalize()));
  }
  return all;
}

/** Whether Undo, or going back to what is set aside, leads to these strings, or only Redo does. */
function routeTo(strings, saved) {
  const index = historyOf(saved).findIndex(([a, b]) => a === strings[0] && b === strings[1]);
  if (index < 0) return saved.own && routeTo(strings, saved.own);
  return index <= saved.cursor ? "undo" : "redo";
}

/** The sentence of a new widget that is given a saved session, a link or a snippet. */
const sentenceOf = (other, shared, isPaper) =>
  other.evaluate(
    async ([shared, isPaper]) => {
      const isSnippet = shared.startsWith("<script");
      document.body.innerHTML = isSnippet ? shared : "<all-scores></all-scores>";
      const element = document.querySelector("all-scores");
      element.toggleAttribute("details", isPaper);
      if (!isSnippet) await element.load(shared.match(/^<iframe src="(.*?)"/)?.[1] ?? shared);
      await element.ready;
      const { shadowRoot: root, position } = element;
      const hasStrands = !!root.querySelector("[class*=strand-]:not(.legend *)");
      return {
        sentence: root.querySelector(".sentence")?.textContent.trim(),
        hasStrands,
        hasC: !!root.querySelector("[data-view=change]"),
        position,
      };
    },
    [shared, isPaper],
  );

async function check(walk) {
  expect(await walk.widget.evaluate(faultsOf), "the layout").toEqual([]);
  const now = await look(walk.widget);
  expect(walk.errors, "logged errors").toEqual([]);
  const unexpected = now.problems.filter((text) => !/on its own|would not let/.test(text));
  expect(unexpected, "messages").toEqual([]);
  expect(now.fields, "the fields").toEqual([now.a, now.b]);
  const [x, y] = [now.a, now.b].map((text) => oracle.split(text, now.unit));
  expect(now.lcs, "the LCS").toBe(oracle.lcs(x, y));

  if (oracle.STRUCTURES[now.structure].steps.includes(walk.typedAt))
    expect(now.sentence ?? "", `a letter at ${walk.typedAt}`).not.toMatch(/^Rebuild|up to date/);

  // Share packs its link a moment after the scan moves, so a link that is behind is read again.
  if (now.shared.length && !now.playing)
    await expect
      .poll(async () => {
        now.shared = (await look(walk.widget)).shared;
        const { question } = JSON.parse(now.saved);
        const { position } = await sentenceOf(walk.other, now.shared[0], now.isPaper);
        return !!question || /^Rebuild|up to date/.test(now.sentence) || position === now.position;
      }, "the link's position")
      .toBe(true);

  // While a key's scan plays, the sentence only names the step.
  for (const shared of now.playing ? [] : [now.saved, ...now.shared]) {
    const isAnswered = shared !== now.saved && JSON.parse(now.saved).question;
    const opened = await sentenceOf(walk.other, shared, now.isPaper);
    // An exercise is passed on unanswered, and without its history an edit has nothing to explain.
    const isBare = shared !== now.saved && /^Rebuild|up to date/.test(now.sentence);
    if (isAnswered || isBare) continue;
    expect(opened.position, `the position of ${shared}`).toBe(now.position);
    // A sentence speaks of strands and of C only if there is room to draw them.
    if (
      opened.hasStrands === now.hasStrands &&
      opened.hasC === now.hasC &&
      !/to see how every/.test(now.sentence)
    )
      expect(opened.sentence, `the sentence of ${shared}`).toBe(now.sentence);
  }

  if (now.isUnanswered) {
    const { position, playing, telltales } = now;
    expect({ position, playing, telltales }).toEqual({
      position: 0,
      playing: false,
      telltales: [],
    });
    expect(now.exports.filter((name) => /Window|Overlap/.test(name))).toEqual([]);
  }

  if (!walk.typed) return;
  const route = routeTo(walk.typed, JSON.parse(now.everything));
  expect(route, `a way back to ${walk.typed}`).toBeTruthy();
  // As in any editor, the next edit drops what was undone.
  if (route === "redo") walk.typed = undefined;
}

function randomEmbed({ random, pick }) {
  const someOf = (words) => words.filter(() => random(3)).join(" ") || "none";
  const structure = pick(Object.keys(oracle.STRUCTURES));
  const step = pick(oracle.STRUCTURES[structure].steps);
  const strings = pick([
    `a="bbcac" b="ccabaccaa" steps="${step}:a"`,
    `a="internationalization" b="institutionalisation" steps="${step}:t"`,
    `unit="word" a="WOMBATS mumble whenever summoned" b="summoned wombats MUMBLE immeasurably whenever" steps='${step}:" summoned "'`,
    `unit="line" a="import numpy\nMAXIMUM_WIDTH = 80\n" b="MAXIMUM_WIDTH = 80\nprint(MAXIMUM_WIDTH)\n" steps='${step}:"import numpy\\n"'`,
  ]);
  const optional = [
    `views="${someOf(VIEWS)}"`,
    `controls="${someOf([...CONTROLS, ...TOOL_NAMES.controls])}"`,
    `hide="${pick([...HIDEABLE, ...TOOL_NAMES.hide])}"`,
    `details="${pick(["", "false"])}"`,
    `fill style="height: ${pick([420, 540, 660, 900])}px"`,
    `event="${random(20)}"`,
    "seaweeds",
    pick(["practice", "readonly", "square", "density", "wrap"]),
  ];
  return `<all-scores structure="${structure}" ${strings} ${optional.filter(() => random(2)).join(" ")}></all-scores>`;
}

/** Runs a walk, and on a failure prints the actions that it has logged. */
async function logged(seed, walk) {
  const log = [];
  try {
    await walk(log);
  } catch (error) {
    const actions = log.map((action, k) => `${k + 1}. ${action}`).join("\n");
    throw new Error(`WALK_SEED=${seed} failed after:\n${actions}\n\n${error.message}`, {
      cause: error,
    });
  }
}

for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
  test(`a random walk with seed ${seed}`, async ({ page, arrival, context, server, errors }) => {
    test.setTimeout(300_000);
    const random = seededRandom(seed);
    const pick = (list) => list[random(list.length)];
    // The page draws its random exercises from the seed too.
    await page.addInitScript(
      `Math.random = ((draw) => () => draw(1e9) / 1e9)((${seededRandom})(${seed}))`,
    );
    await page.reload();
    await ready(arrival);
    const other = await otherPage(context, server);

    const walk = { page, widget: arrival, other, errors, random, pick };
    await logged(seed, async (log) => {
      while (log.length < ACTIONS_A_SEED) {
        walk.typedAt = undefined;
        log.push(await pick(ACTIONS)(walk));
        // Typing is often followed by something else at once, before its pictures are drawn.
        if (!/^type/.test(log.at(-1)) || random(3) === 0) await check(walk);
      }
    });
  });

  test(`a random walk over embeds with seed ${seed}`, async ({ page, host, context, server }) => {
    test.setTimeout(300_000);
    const random = seededRandom(seed);
    const walk = {
      page,
      other: await otherPage(context, server),
      random,
      pick: (list) => list[random(list.length)],
    };
    for (let count = 0; count < EMBEDS_A_SEED; count++)
      await logged(seed, async (log) => {
        log.push(await resizeEmbed(walk), randomEmbed(walk));
        walk.widget = await host(`<style>body { margin: 0 }</style>${SCRIPT}${log.at(-1)}`);
        while (log.length < ACTIONS_AN_EMBED) {
          expect(await walk.widget.evaluate(faultsOf), "the layout").toEqual([]);
          log.push(await walk.pick(EMBED_ACTIONS)(walk));
        }
      });
  });
}
