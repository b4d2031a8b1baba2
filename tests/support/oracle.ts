// Brute force, from the definitions alone.

const segmenter = new Intl.Segmenter("en");
export const symbols = (text) => Array.from(segmenter.segment(text.normalize()), (s) => s.segment);

/** The LCS of `a` and each prefix of `b`. */
export function prefixScores(a, b) {
  let row = new Array(b.length + 1).fill(0);
  for (const x of a) {
    const next = [0];
    for (let j = 0; j < b.length; j++)
      next.push(x === b[j] ? row[j] + 1 : Math.max(next[j], row[j + 1]));
    row = next;
  }
  return row;
}

export const lcs = (a, b) => prefixScores(a, b)[b.length];

export function scores(matrix, a, b) {
  if (matrix.endsWith("-swapped")) return scores(matrix[0], b, a);
  const upTo = (last) => Array.from({ length: last + 1 }, (_, index) => index);
  return upTo(b.length).map((i) =>
    matrix === "K"
      ? upTo(b.length).map((j) => (i > j ? j - i : lcs(b.slice(i, j), a)))
      : upTo(a.length).map((j) => lcs(b.slice(i), a.slice(0, j))),
  );
}

export function pivots(matrix, a, b) {
  const d = scores(matrix, a, b);
  return d.flatMap((row, i) =>
    row.flatMap((value, j) =>
      i && j && value + d[i - 1][j - 1] !== d[i - 1][j] + row[j - 1] ? [[i, j]] : [],
    ),
  );
}

export const STRUCTURES = {
  K: { matrices: ["K"], steps: ["prepend-a", "append-a"] },
  J: { matrices: ["J"], steps: ["prepend-a", "append-b"] },
  KJ: { matrices: ["K", "J"], steps: ["append-a", "append-b"] },
  L: {
    matrices: ["K", "J", "K-swapped", "J-swapped"],
    steps: ["prepend-a", "append-a", "prepend-b", "append-b"],
  },
};

export const METHODS = {
  "prepend-a": "prependA",
  "append-a": "appendA",
  "prepend-b": "prependB",
  "append-b": "appendB",
};

export function grown([a, b], step, text) {
  return {
    "prepend-a": [text + a, b],
    "append-a": [a + text, b],
    "prepend-b": [a, text + b],
    "append-b": [a, b + text],
  }[step];
}

/** Words by the manual's rule, one character at a time. It is for text with no joiner or flag. */
function words(text) {
  const found = [];
  let isInRun = false;
  let isInSymbol = false;
  for (const character of text) {
    const isBlank = /[\s\p{Cc}\p{Cf}]/u.test(character);
    const runs = /[\p{L}\p{M}\p{N}]/u.test(character) && !/[一-鿿ぁ-ヿ]/.test(character);
    const joins = isInRun ? runs : isInSymbol && /\p{M}/u.test(character);
    if (joins) found[found.length - 1] += character;
    else if (!isBlank) found.push(character);
    if (!joins) [isInRun, isInSymbol] = [runs, !isBlank];
  }
  return found;
}

function lines(text) {
  const all = text.split(/\r\n|\r|\n/);
  return all.at(-1) ? all : all.slice(0, -1);
}

export const split = (text, unit) =>
  ({ character: symbols, word: words, line: lines })[unit](text.normalize());

/** The stretches of unmatched symbols that these match points leave. */
export function changesOf(points, height, width) {
  const all = [[0, 0], ...points, [height + 1, width + 1]];
  return all.slice(1).filter(([i, j], k) => i > all[k][0] + 1 || j > all[k][1] + 1).length;
}

/** The fewest changes of any longest alignment, by trying every next match after every match. */
export function fewestChanges(down, across) {
  const known = new Map();
  const after = (i, j) => {
    if (known.has(`${i} ${j}`)) return known.get(`${i} ${j}`);
    const ways = [{ matches: 0, changes: Number(i < down.length || j < across.length) }];
    for (let row = i; row < down.length; row++) {
      for (let column = j; column < across.length; column++) {
        if (down[row] !== across[column]) continue;
        const { matches, changes } = after(row + 1, column + 1);
        ways.push({ matches: matches + 1, changes: changes + Number(row > i || column > j) });
      }
    }
    const [best] = ways.sort((x, y) => y.matches - x.matches || x.changes - y.changes);
    known.set(`${i} ${j}`, best);
    return best;
  };
  return after(0, 0).changes;
}

/** Every piece with a match is ranked, and taken if it overlaps none that was taken before. */
export function bestPieces(a, b, count) {
  const all = scores("K", a, b).flatMap((row, start) =>
    row.flatMap((lcs, end) => (lcs > 0 ? [{ start, end, lcs }] : [])),
  );
  const unmatched = ({ start, end, lcs }) => a.length + end - start - 2 * lcs;
  all.sort((x, y) => unmatched(x) - unmatched(y) || y.lcs - x.lcs || x.start - y.start);
  const taken = [];
  for (const piece of all)
    if (taken.every(({ start, end }) => piece.end <= start || end <= piece.start))
      taken.push(piece);
  return taken.slice(0, count);
}
