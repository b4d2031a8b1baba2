// The shipped engine, through its public API, against the baselines.
import assert from "node:assert/strict";
import { diffArrays } from "diff";
import { dna, pairWithDelta, revisedText } from "./inputs.mjs";

/** @typedef {typeof import("../www/api/engine.js")} Engine */
/** @typedef {import("../www/api/engine.js").AllScores} AllScores */
/** @typedef {{ step(symbol: number): void, pivots(): Uint32Array, copy(): Dense, free(): void }} Dense */
/** @typedef {{ Dense: new (a: Uint32Array, b: Uint32Array) => Dense,
 *   recompute(a: Uint8Array, b: Uint8Array): number }} Baselines */
/** @typedef {[a: string, b: string]} Pair */
/** One timed batch; returns microseconds for each unit of work. @typedef {() => number} Contender */

const BATCH = 64;
const TYPED = dna(7, BATCH);

/** @param {number[]} values @param {number} fraction */
export function quantile(values, fraction) {
  return values.toSorted((x, y) => x - y)[Math.floor((values.length - 1) * fraction)] ?? Number.NaN;
}

/** @param {() => void} work */
function microseconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) * 1000;
}

/** Runs the contenders in turn, again and again, and gives each one's median.
 * @template {string} Name @param {number} rounds @param {Record<Name, Contender>} contenders */
function race(rounds, contenders) {
  const entries = /** @type {[Name, Contender][]} */ (Object.entries(contenders));
  const times = Array.from({ length: rounds }, () => entries.map(([, contender]) => contender()));
  const medians = entries.map(([name], k) => [
    name,
    quantile(
      times.map((row) => row[k] ?? 0),
      0.5,
    ),
  ]);
  return /** @type {Record<Name, number>} */ (Object.fromEntries(medians));
}

const codes = (/** @type {string} */ text) =>
  Uint32Array.from(text, (symbol) => symbol.charCodeAt(0));
const reversed = (/** @type {string} */ text) => [...text].reverse().join("");

/** @type {Record<string, (scores: AllScores, symbol: string, count: number) => void>} */
const MOVES = {
  "K one end": (scores, symbol) => scores.appendA(symbol),
  "J one end": (scores, symbol) => scores.prependA(symbol),
  "K alternating": (s, symbol, count) => (count & 1 ? s.appendA(symbol) : s.prependA(symbol)),
  "J alternating": (s, symbol, count) => (count & 1 ? s.appendB(symbol) : s.prependA(symbol)),
};

/** @param {Engine} engine @param {Baselines} baselines */
export function engineBenchmarks({ AllScores }, { Dense, recompute }) {
  const bytes = (/** @type {string} */ text) => Uint8Array.from(codes(text));

  /** Steps on a fresh structure. The first batch's score is checked against rapidfuzz.
   * @param {"K" | "J"} structure @param {"one end" | "alternating"} ends @param {Pair} pair @returns {Contender} */
  function sparse(structure, ends, [a, b]) {
    const move = MOVES[`${structure} ${ends}`] ?? assert.fail();
    let checked = false;
    return () => {
      const scores = new AllScores(a, b, { structure });
      // The first turns allocate BA.
      for (const count of [0, 1, 2, 3]) move(scores, "A", count);
      const time = microseconds(() => {
        for (let count = 0; count < BATCH; count++) move(scores, TYPED.charAt(count), count);
      });
      if (!checked) assert.equal(scores.lcs, recompute(bytes(scores.a), bytes(scores.b)));
      checked = true;
      scores.free();
      return time / BATCH;
    };
  }

  /** @param {AllScores} scores @param {Dense} dense */
  function assertSameK(scores, dense) {
    const byColumn = scores.pivots("K").sort((x, y) => x[1] - y[1]);
    assert.deepEqual(Uint32Array.from(byColumn.flat()), dense.pivots());
  }

  /** The same steps, dense. J prepends, so its baseline runs on reversed strings.
   * @param {"K" | "J"} structure @param {Pair} pair @returns {Contender} */
  function dense(structure, [a, b]) {
    const face = structure === "K" ? String : reversed;
    const start = new Dense(codes(face(a)), codes(face(b)));
    let checked = false;
    return () => {
      const copy = start.copy();
      const time = microseconds(() => {
        for (let count = 0; count < BATCH; count++) copy.step(TYPED.charCodeAt(count));
      });
      if (!checked) {
        const scores = new AllScores(a, b, { structure });
        for (const symbol of TYPED) MOVES[`${structure} one end`]?.(scores, symbol, 0);
        if (structure === "K") assertSameK(scores, copy);
        else {
          // J has a pivot in exactly the rows where K has none.
          const rows = new Set(
            copy
              .pivots()
              .filter((_, k) => k % 2)
              .map((j) => b.length + 1 - j),
          );
          assert(scores.pivots("J").every(([row]) => !rows.has(row)) && scores.delta === rows.size);
        }
        scores.free();
      }
      checked = true;
      copy.free();
      return time / BATCH;
    };
  }

  /** @param {Pair} pair @param {number} rounds @param {("K" | "J" | "KJ" | "L")[]} structures */
  function builds([a, b], rounds, structures) {
    const [x, y] = [codes(a), codes(b)];
    const reference = new AllScores(a, b, { structure: "K" });
    /** @type {Record<string, Contender>} */
    const contenders = {
      dense: () => {
        const start = performance.now();
        const built = new Dense(x, y);
        const time = (performance.now() - start) * 1000;
        assertSameK(reference, built);
        built.free();
        return time;
      },
    };
    for (const structure of structures) {
      contenders[structure] = () =>
        microseconds(() => {
          const scores = new AllScores(a, b, { structure });
          assert.equal(scores.lcs, reference.lcs);
          scores.free();
        });
    }
    return race(rounds, contenders);
  }

  /** @typedef {{ work: string, ours: number, against: string, other: number }} Row */

  /** @param {Pair} genomes @param {string} name @returns {Generator<Row>} */
  function* rows(genomes, name) {
    const close = pairWithDelta(16_500, 330);
    /** @type {(n: number) => Pair} */
    const short = (n) => [dna(5, 300 - BATCH / 2), dna(6, n)];
    // Lets the JIT settle on the wrapper and the wasm.
    for (const structure of /** @type {const} */ (["K", "J"])) {
      const small = pairWithDelta(1000, 500);
      race(300, {
        one: sparse(structure, "one end", small),
        both: sparse(structure, "alternating", small),
        dense: dense(structure, small),
      });
    }

    /** @type {[string, "K" | "J", Pair][]} */
    const cases = [
      ["n = 16,500, Δ/n = 2%", "K", close],
      [name, "K", genomes],
      ["unrelated random DNA", "K", [dna(5, 16_500), dna(6, 16_500)]],
      ["m = 300, n = 16,500", "J", short(16_500)],
    ];
    for (const [label, structure, pair] of cases) {
      const [x, y] = [bytes(pair[0]), bytes(pair[1])];
      const t = race(41, {
        one: sparse(structure, "one end", pair),
        dense: dense(structure, pair),
        both: sparse(structure, "alternating", pair),
        again: () => (pair === genomes ? microseconds(() => recompute(x, y)) : 0),
      });
      const work = `${structure} step, ${label}`;
      yield { work, ours: t.one, against: "dense", other: t.dense };
      if (t.again) yield { work, ours: t.one, against: "recompute", other: t.again };
      yield {
        work: `${work}, alternating ends`,
        ours: t.both,
        against: "one end",
        other: t.one,
      };
    }

    /** @type {[string, "K" | "J", Pair, Pair, number][]} */
    const scalings = [
      ["Δ = 330", "K", close, pairWithDelta(165_000, 330), 7],
      ["L = 300", "J", short(16_500), short(165_000), 41],
    ];
    for (const [label, structure, small, large, rounds] of scalings) {
      const t = race(rounds, {
        small: sparse(structure, "one end", small),
        large: sparse(structure, "one end", large),
      });
      yield {
        work: `${structure} step, ${label}, n = 165,000`,
        ours: t.large,
        against: "n = 16,500",
        other: t.small,
      };
    }

    /** @type {[string, Record<string, number>][]} */
    const built = [
      [name, builds(genomes, 7, ["K", "J", "KJ", "L"])],
      ["100,000 × 100,000", builds([dna(5, 100_000), dna(6, 100_000)], 1, ["K"])],
    ];
    for (const [label, { dense: other = 0, ...times }] of built) {
      for (const [structure, ours] of Object.entries(times)) {
        yield { work: `Build ${structure}, ${label}`, ours, against: "dense", other };
      }
    }

    const shrinking = new AllScores(dna(5, 100_000), dna(6, 100_000), { structure: "K" });
    const other = microseconds(() =>
      new AllScores(shrinking.a, shrinking.b, { structure: "K" }).free(),
    );
    shrinking.remove("append-a");
    const removals = Array.from({ length: 400 }, () =>
      microseconds(() => shrinking.remove("append-a")),
    );
    const work = "Slowest of 400 removals after the first, 100,000 × 100,000";
    yield { work, ours: Math.max(...removals), against: "a build", other };
    yield* answerRows(genomes, name);
    yield* wordRows();
    yield* growthRows();
  }

  /** @param {Pair} pair @param {string} name @returns {Generator<Row>} */
  function* answerRows([a, b], name) {
    const whole = new AllScores(a, b, { structure: "K" });
    const search = new AllScores(a.slice(a.length >> 1).slice(0, 22), b, { structure: "K" });
    const [x, y] = [bytes(a), bytes(b)];
    const t = race(21, {
      path: () => microseconds(() => whole.alignment("K", 0, whole.n)),
      recompute: () => microseconds(() => recompute(x, y)),
      piece: () => microseconds(() => search.bestPieces()),
      windows: () => microseconds(() => search.windowScores(search.m)),
    });
    const path = `Alignment with the fewest changes, ${name}`;
    yield { work: path, ours: t.path, against: "recompute", other: t.recompute };
    const piece = `Best piece of any width for 22 symbols, ${name}`;
    yield { work: piece, ours: t.piece, against: "windows of one width", other: t.windows };
  }

  /** From two texts to one alignment of their words, splitting included. @returns {Generator<Row>} */
  function* wordRows() {
    const options = /** @type {const} */ ({ structure: "K", unit: "word" });
    for (const percent of [1, 10, 30]) {
      const [a, b] = revisedText(10_000, percent / 100);
      let matched = 0;
      const t = race(percent < 30 ? 7 : 3, {
        ours: () =>
          microseconds(() => {
            const scores = new AllScores(a, b, options);
            matched = scores.alignment("K", 0, scores.n).length;
            scores.free();
          }),
        other: () =>
          microseconds(() => {
            const common = diffArrays(a.split(" "), b.split(" ")).filter(
              (part) => !part.added && !part.removed,
            );
            assert.equal(common.flatMap(({ value }) => value).length, matched);
          }),
      });
      yield { work: `Align 10,000 words, ${percent}% changed`, against: "diffArrays", ...t };
    }
    const [a, b] = revisedText(100_000, 0.1);
    const other = microseconds(() => new AllScores(a, b, options).free());
    const typed = new AllScores(a, b, options);
    const { ours } = race(21, { ours: () => microseconds(() => typed.appendA("x")) });
    yield { work: "A letter added to the last of 100,000 words", ours, against: "a build", other };
  }

  /** Ten times as many words or lines should cost ten times as much. @returns {Generator<Row>} */
  function* growthRows() {
    for (const [unit, after] of /** @type {const} */ ([
      ["word", " "],
      ["line", "\n"],
    ])) {
      const adding = (/** @type {number} */ count) => () => {
        const scores = new AllScores("", `item7${after}`, { structure: "K", unit });
        const time = microseconds(() => {
          for (let k = 0; k < count; k++) scores.appendA(`item${k}${after}`);
        });
        scores.free();
        return time;
      };
      const t = race(5, { ours: adding(20_000), other: adding(2000) });
      yield { work: `Append 20,000 ${unit}s, one at a time`, against: "2,000", ...t };
    }
  }

  /** Microseconds a K step at n = 16,500, as Δ/n goes from 1% to 100%. */
  function sweep() {
    return [0.01, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1].map((share) => {
      const pair = pairWithDelta(16_500, Math.round(16_500 * share));
      const contenders = {
        one: sparse("K", "one end", pair),
        both: sparse("K", "alternating", pair),
        dense: dense("K", pair),
      };
      return { share, ...race(11, contenders) };
    });
  }

  return { rows, sweep };
}
