// The laws that every command keeps, on seeded sequences of commands.
import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { dna } from "../../benches/inputs.mjs";
import { nextTask } from "../../www/core/engine/work.ts";
import { reduce } from "../../www/core/timeline/command.ts";
import { stringsAt } from "../../www/core/timeline/history.ts";
import { restore, toJson } from "../../www/core/timeline/saved.ts";
import { newSession } from "../../www/core/timeline/session.ts";
import { exampleAction } from "../../www/tools/common/example.ts";
import { keyAction } from "../../www/tools/editor/keys.ts";
import {
  answerWith,
  askQuestion,
  beginExercise,
  LEAVE_PRACTICE,
} from "../../www/tools/practice/actions.ts";
import { askedIn } from "../../www/tools/practice/answers.ts";
import { withAskedQuestion } from "../../www/tools/practice/attributes.ts";
import { exercise } from "../../www/tools/practice/exercise.ts";
import { sharedPart } from "../../www/tools/share/shared.ts";
import { add, Headless, start } from "../support/changes.ts";
import { STRUCTURES } from "../support/oracle.ts";

const oneOf = fc.constantFrom;
const holds = (numRuns, ...parts) => fc.assert(fc.asyncProperty(...parts), { seed: 2018, numRuns });
const word = fc.string({ unit: oneOf(..."abc "), minLength: 1, maxLength: 6 });
const end = oneOf(...STRUCTURES.L.steps);
const side = oneOf("a", "b");
const structure = oneOf(...Object.keys(STRUCTURES));
const unit = oneOf("character", "word");
const file = fc.tuple(structure, word, word).map((parts) => toJson(newSession(...parts)));
const TOO_LONG = "x".repeat(1_000_001);

const VALUES = {
  a: word,
  b: word,
  structure,
  unit,
  steps: fc.tuple(end, oneOf(..."abc")).map((parts) => parts.join(":")),
  seed: oneOf("7", "8"),
  state: file,
  event: oneOf("0", "3", "end"),
  pick: oneOf("K 1 3", "J 0 1", "C 0 2", "K 9 9"),
  practice: oneOf("", "pivots"),
  seaweeds: oneOf("", "false"),
  "hide-scores": oneOf("", "false"),
};
const attributes = fc.record(VALUES, { requiredKeys: [] });
const valueFor = (names, wrap = (value) => value) =>
  fc.oneof(...names.map((name) => fc.tuple(fc.constant(name), wrap(VALUES[name]))));

/** Something that a host asks: ["call", action], ["set", name, value] or ["attribute", name, value]. */
const asking = fc.oneof(
  fc
    .oneof(
      fc.tuple(end, word).map((parts) => add(...parts)),
      fc.record({ type: oneOf("travel"), by: oneOf(-1, 1) }),
      fc.record({ type: oneOf("seek"), position: fc.nat(30) }),
      fc.record({
        type: oneOf("pick"),
        pick: fc.record({ matrix: oneOf("K", "J"), i: fc.nat(3), j: fc.nat(5) }),
      }),
      fc.record({ type: oneOf("open"), saved: file, hasWayBack: oneOf(true) }),
    )
    .map((action) => ["call", action]),
  valueFor(["a", "b", "structure", "unit"]).map((write) => ["set", ...write]),
  valueFor(Object.keys(VALUES), (value) => fc.option(value)).map((write) => [
    "attribute",
    ...write,
  ]),
);
const script = fc.array(asking, { minLength: 4, maxLength: 10 });

/** Asks, and for a method says whether it was "done" or "refused". */
async function ask(element, [how, first, value]) {
  if (how === "set") element[first] = value;
  else if (how === "attribute") element.setAttribute(first, value);
  else
    return element.call(first).then(
      () => "done",
      () => "refused",
    );
}

/** The outcomes of a script's calls, and the session that it leaves. */
async function played(initial, asks, awaitsEach) {
  const element = new Headless(initial);
  await element.ready;
  // A long build keeps the calls waiting, as short work is over before the next is made.
  const { dispatch } = element.timeline;
  element.timeline.dispatch = (change) => dispatch.call(element.timeline, change, nextTask());
  const outcomes = [];
  for (const one of asks) {
    outcomes.push(ask(element, one));
    if (awaitsEach) await element.ready;
  }
  await element.ready;
  const result = { outcomes: await Promise.all(outcomes), session: element.save(true) };
  element.timeline.release();
  return result;
}

/** Runs `use` with a clock of its own. `pass` lets milliseconds go by, and awaits each timer's work. */
async function withClock(use) {
  const real = [setTimeout, clearTimeout];
  let [now, timers] = [0, []];
  globalThis.setTimeout = (run, delay) => timers[timers.push({ run, at: now + delay }) - 1];
  globalThis.clearTimeout = (timer) => (timers = timers.filter((other) => other !== timer));
  const pass = async (element, milliseconds) => {
    const until = now + milliseconds;
    for (;;) {
      await element.ready;
      const [next] = timers.toSorted((x, y) => x.at - y.at);
      if (!next || next.at > until) break;
      clearTimeout(next);
      now = next.at;
      next.run();
    }
    now = until;
  };
  try {
    await use(pass);
  } finally {
    [globalThis.setTimeout, globalThis.clearTimeout] = real;
  }
}

test("awaiting each call or none gives the same session", async () => {
  await holds(400, attributes, script, async (initial, asks) => {
    expect(await played(initial, asks, false)).toEqual(await played(initial, asks, true));
  });
});

test("a refused call rejects, and changes nothing else", async () => {
  const refused = oneOf(
    ["call", add("append-a", TOO_LONG)],
    ["call", { type: "open", saved: "{ damaged" }],
    ["call", { type: "pick", pick: { matrix: "K", i: 99, j: 99 } }],
    ["set", "a", TOO_LONG],
  );
  const byCharacter = script.filter((asks) => !JSON.stringify(asks).includes('"word"'));
  await holds(60, byCharacter, refused, fc.nat(3), async (asks, wrong, place) => {
    const initial = { a: "abc", b: "cab" };
    const expected = await played(initial, asks, false);
    const { outcomes, session } = await played(initial, asks.toSpliced(place, 0, wrong), false);
    const [outcome] = outcomes.splice(place, 1);
    expect(outcome).toBe(wrong[0] === "call" ? "refused" : undefined);
    expect({ outcomes, session }).toEqual(expected);
  });
});

test("an attribute that starts the widget again gives what a fresh element has", async () => {
  const restartsOf = ({ steps, seed, state }) => [
    ...["steps", "seed", "state"],
    ...(steps ? ["a", "b"] : []),
    ...(seed && !state ? ["structure", "unit"] : []),
  ];
  const trial = attributes.chain((initial) =>
    fc.tuple(oneOf(initial), valueFor(restartsOf(initial))),
  );
  await holds(200, trial, word, async ([initial, [name, value]], typed) => {
    const element = new Headless(initial);
    await element.ready;
    fc.pre(value !== initial[name] && value !== element[name]);
    await element.type("a", typed);
    element.setAttribute(name, value);
    const fresh = new Headless({ ...initial, [name]: value });
    await Promise.all([element.ready, fresh.ready]);
    expect(element.save()).toEqual(fresh.save());
  });
});

const WRITERS = {
  "as properties": (element, name, value) => Reflect.set(element, name, value),
  "as attributes": (element, name, value) => element.setAttribute(name, value),
};
const event = fc.record({
  pause: oneOf(0, 10, 40, 300, 1200),
  by: oneOf("key", "key", "step", "menu"),
  side,
  letter: oneOf(..."ab"),
  structure,
});

for (const [how, write] of Object.entries(WRITERS))
  for (const alters of [false, true])
    test(`a host that writes each change back ${how}${alters ? ", altered," : ""} comes to rest`, async () => {
      const events = fc.array(event, { minLength: 2, maxLength: 8 });
      await holds(150, oneOf(undefined, 0, 50, 400, 990, 1100), events, (delay, all) =>
        withClock(async (pass) => {
          const element = new Headless({ a: "C", b: "C" });
          const meant = { a: "C", b: "C", structure: "K" };
          let heard = [];
          // A write of its own must not make the widget take this host's later echoes for writes.
          for (const a of "DC") await element.ready.then(() => Object.assign(element, { a }).ready);
          const writeBack = ({ a, b, structure }) => {
            for (const [name, text] of Object.entries({ a, b }))
              write(element, name, alters ? text.toUpperCase() : text);
            write(element, "structure", structure);
          };
          element.listeners.push((detail) => {
            heard.push(detail);
            if (delay === undefined) writeBack(detail);
            else setTimeout(() => writeBack(detail), delay);
          });
          for (const { pause, by, side, letter, structure } of all) {
            await pass(element, pause);
            if (by === "menu") await element.act({ type: "structure", structure });
            else if (by === "key") await element.type(side, letter);
            else await element.call(add(`append-${side}`, letter));
            Object.assign(meant, by === "menu" ? { structure } : { [side]: meant[side] + letter });
          }
          await pass(element, 10_000);
          const now = { a: element.a, b: element.b, structure: element.structure };
          expect(heard.length).toBeLessThanOrEqual(all.length);
          // A late write is the host's own if it follows a method, or comes after more than a second.
          const isSure =
            delay === undefined || (delay < 1000 && all.every(({ by }) => by !== "step"));
          if (alters) expect(now.a + now.b).toMatch(/^[A-Z]+$/);
          else if (isSure) expect(now).toEqual(meant);
          heard = [];
          await pass(element, 10_000);
          expect(heard).toEqual([]);
        }),
      );
    });

test("a script may write a value, another, and the first again, and hears of none", async () => {
  const element = new Headless({ a: "c" });
  const heard = [];
  element.listeners.push(({ a }) => heard.push(a));
  for (const a of "xyx") {
    await element.ready.then(() => Object.assign(element, { a }).ready);
    expect(element.timeline.frame.scene.after.a).toBe(a);
  }
  await element.call(add("append-a", "z")).then(() => element.ready);
  expect(heard).toEqual(["xz"]);
});

test("a write takes the place of a long build, and a refusal keeps its message", async () => {
  const element = new Headless({ a: "a", b: "b" });
  await element.ready;
  Object.assign(element, { b: dna(1, 200_000), a: dna(2, 200_000) }, { a: "x" });
  await element.ready;
  expect(element.drawn.map(({ length }) => length)).not.toContain(200_000);
  await Object.assign(element, { a: TOO_LONG, b: "xyz" }).ready;
  expect([element.a, element.b]).toEqual(["x", "xyz"]);
  expect(element.timeline.problem).toMatch(/1,000,000/);
});

test("no change puts the reader's text or marks out of reach", () => {
  const question = oneOf("steps", "pivots");
  const reader = fc.oneof(
    { weight: 3, arbitrary: oneOf({ type: "key" }, { type: "answer" }, { type: "reload" }) },
    fc.record({ type: oneOf("structure"), structure }),
    fc.record({ type: oneOf("unit"), unit }),
    question.map((own) => ({ ...askQuestion(own), question: own })),
    fc.record({ type: oneOf("exercise"), seed: fc.nat(9), question }),
    oneOf(LEAVE_PRACTICE, { type: "go-back" }),
    oneOf(exampleAction(exercise("K", 1))),
  );
  const host = fc.oneof(
    fc.record({ type: oneOf("open"), saved: file }),
    fc.tuple(structure, word, word).map((parts) => start(...parts)),
    fc.record({ type: oneOf("edit"), edit: fc.record({ type: oneOf("set"), a: word }) }),
    fc
      .option(question, { nil: undefined })
      .map((practice) => ({ type: "apply", apply: (now) => withAskedQuestion(now, { practice }) })),
  );
  const change = fc.oneof(
    reader.map((action) => ({ ...action, origin: "reader" })),
    host.map((action) => ({ ...action, origin: "host", hasWayBack: true })),
  );
  const changes = fc.array(change, { minLength: 20, maxLength: 120, size: "max" });
  const property = fc.property(changes, (all) => {
    let session = newSession("K", "ab", "ba");
    const [texts, marks] = [[], new Map()];
    all.forEach((asked, turn) => {
      const subject = askedIn(session);
      const name = JSON.stringify(subject);
      const text = `${subject.a}<${turn}`;
      const isAsked = subject.question && subject.step;
      if (asked.type === "key") {
        session = reduce(session, {
          ...asked,
          ...keyAction({ side: "a", text, caret: text.length, isTyping: true }),
        });
        texts.push(text);
      } else if (asked.type === "answer" && isAsked) {
        const answered = { ...subject, answer: { marks: [[turn, 0]] } };
        session = reduce(session, { ...asked, ...answerWith(answered) });
        marks.set(name, turn);
      } else if (asked.type === "reload") session = restore(toJson(session, true));
      else if (asked.type === "exercise") {
        const example = exercise(session.structure, asked.seed, session.unit);
        session = reduce(session, {
          ...asked,
          ...beginExercise(example, asked.seed, asked.question),
        });
      } else if (asked.type !== "answer") {
        // To ask for the question on show is to start it again.
        if (asked.origin === "reader" && asked.question === subject.question) marks.delete(name);
        session = reduce(session, asked);
      }
      const reachable = [session, ...(session.setAside ?? [])];
      const kept = reachable.flatMap((own) => own.entries.map((_, k) => stringsAt(own, k).a));
      const keptMarks = reachable.flatMap(({ answers = [] }) =>
        answers.map(({ answer }) => answer.marks[0][0]),
      );
      const lost = [
        ...texts.filter((own) => !kept.includes(own)),
        ...[...marks.values()].filter((own) => !keptMarks.includes(own)),
      ];
      if (lost.length) throw new Error(`Change ${turn} lost ${lost}`);
    });
  });
  fc.assert(property, { seed: 2018, numRuns: 200 });
});

test("any number of the reader's sessions can be set aside", () => {
  let session = newSession("K", "", "");
  for (let k = 0; k < 30; k++) {
    session = reduce(session, { ...add("append-a", `${k}`), origin: "reader" });
    const saved = toJson(newSession("K", "", `${k}`));
    session = reduce(session, { type: "open", saved, hasWayBack: true, origin: "reader" });
  }
  const texts = restore(toJson(session, true)).setAside.map((own) => own.a);
  expect(texts).toEqual(Array.from({ length: 30 }, (_, k) => `${29 - k}`));
});

test("a letter at an end has its scan however its run began, and one Undo takes the run back", async () => {
  const letters = fc.string({ unit: oneOf(..."abc"), minLength: 1, maxLength: 4 });
  await holds(
    200,
    letters,
    side,
    fc.nat(4),
    fc.boolean(),
    letters,
    async (old, side, kept, isFirst, typed) => {
      const element = new Headless({ structure: "L", a: old, b: old });
      await element.ready;
      const run = Symbol();
      // The first key replaces a selection that reaches one end.
      const [head, tail] = isFirst ? ["", old.slice(kept)] : [old.slice(0, kept), ""];
      for (let count = 1; count <= (tail ? 1 : typed.length); count++) {
        const before = head + typed.slice(0, count);
        await element.act(
          keyAction({
            side,
            text: before + tail,
            caret: before.length,
            isTyping: true,
            run,
          }),
        );
        const { scan } = element.timeline.frame.scene;
        expect([scan.step, scan.symbol]).toEqual([
          `${tail ? "prepend" : "append"}-${side}`,
          before.at(-1),
        ]);
      }
      const reopened = restore(toJson(element.timeline.session));
      for (const session of [element.timeline.session, reopened]) {
        const undone = reduce(session, { type: "travel", by: -1 });
        expect([undone.cursor, undone[side]]).toEqual([0, old]);
        expect(reduce(undone, { type: "travel", by: 1 }).cursor).toBe(session.cursor);
      }
    },
  );
});

test("no text that has left the screen is in a default share", () => {
  const kind = oneOf(
    ..."add add type middle set file remove undo redo correct open exercise back".split(" "),
  );
  const moves = fc.array(fc.tuple(kind, side, end), { maxLength: 25, size: "max" });
  const property = fc.property(moves, oneOf("", "x".repeat(1200)), (all, padding) => {
    let session = newSession("L", padding, padding);
    const run = Symbol();
    all.forEach(([kind, side, step], turn) => {
      // Each move brings a character of its own, which nothing else in a saved session has.
      const text = String.fromCodePoint(0x4e00 + turn);
      const typed = (at) =>
        keyAction({
          side,
          text: session[side].slice(0, at) + text + session[side].slice(at + 1),
          caret: at + 1,
          isTyping: true,
          run,
        });
      const set = { type: "edit", edit: { type: "set", [side]: padding + text } };
      const file = { name: String.fromCodePoint(0x5000 + turn), exact: text };
      const action = {
        add: add(step, text),
        type: typed(session[side].length),
        middle: typed(Math.max(0, session[side].length - 1)),
        set,
        file: { ...set, provenance: { [side]: { file } } },
        remove: { type: "edit", edit: { type: "remove", step } },
        undo: { type: "travel", by: -1 },
        redo: { type: "travel", by: 1 },
        correct: { type: "correct", side, text },
        open: { type: "open", saved: toJson(newSession("K", text, "b")), hasWayBack: true },
        exercise: beginExercise(exercise("K", turn), turn, "steps"),
        back: { type: "go-back" },
      }[kind];
      session = reduce(session, { ...action, origin: "reader" });
      const shared = toJson(sharedPart(session, false));
      const { a, b } = restore(shared);
      const unseen = shared.match(/\p{sc=Han}/gu)?.filter((own) => !(a + b).includes(own));
      if (a !== session.a || b !== session.b || unseen?.length) throw new Error(shared);
    });
  });
  fc.assert(property, { seed: 2018, numRuns: 400 });
});
