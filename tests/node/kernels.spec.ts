import { expect, test } from "@playwright/test";
import { AllScores, init } from "all-scores/engine";
import { dna } from "../../benches/inputs.mjs";
import { everything } from "../support/engine.ts";
import * as oracle from "../support/oracle.ts";

const { STRUCTURES, METHODS } = oracle;

test.beforeAll(init);

test("in wasm, the build kernel equals steps around lane, tile and 16-bit boundaries", () => {
  const sizes = [1, 3, 4, 5, 7, 8, 9, 31, 32, 33].flatMap((m) =>
    [1, 3, 4, 5, 31, 32, 33].map((n) => [m, n]),
  );
  for (const edge of [4096, 8192, 32_768, 65_536]) {
    for (const long of [edge - 18, edge - 17, edge - 1, edge, edge + 1])
      sizes.push([long, 17], [17, long]);
  }
  for (const [m, n] of [...sizes, [4097, 4099]]) {
    const [a, b] = [dna(m, m), dna(n + 1, n)];
    const stepped = m < n ? new AllScores("", b) : new AllScores(a, "");
    for (const symbol of m < n ? a : b) stepped[m < n ? "appendA" : "appendB"](symbol);
    const built = new AllScores(a, b);
    expect(
      JSON.stringify(everything(built)) === JSON.stringify(everything(stepped)),
      `${m} × ${n}`,
    ).toBe(true);
    built.free();
    stepped.free();
  }
});

test("in wasm, step kernels and long pastes equal the traced scans", () => {
  for (const [structure, { steps }] of Object.entries(STRUCTURES)) {
    for (const n of [3, 4, 5, 31, 32, 33, 100]) {
      const [tuned, plain] = [0, 1].map(() => new AllScores("", dna(n, n), { structure }));
      [...new Array(40).fill(1), 32, 33, 70, 33].forEach((length, count) => {
        const [step, piece] = [
          steps[(count + (count >> 2)) % steps.length],
          dna(count + 9, length),
        ];
        tuned[METHODS[step]](piece);
        for (const symbol of step.startsWith("prepend") ? [...piece].reverse() : piece)
          plain.step(step, symbol);
        expect(JSON.stringify(everything(tuned))).toBe(JSON.stringify(everything(plain)));
      });
    }
  }
});
