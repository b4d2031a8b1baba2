// The results of "Dynamic all scores matrices for LCS score" that the scans use, in our own words.
// Notation stands between dollar signs. tests/node/results.spec.ts checks each by brute force.

import { joinedBy, math, say, type Text } from "./text.js";

interface Result {
  says: string;
  /** Where we correct the paper, or do otherwise. */
  note?: string;
}

const RESULTS = {
  "Proposition 2.1": {
    says: "A matrix follows from its first row, its first column and its density: $D[i, j]$ is $D[i, 0] + D[0, j] − D[0, 0]$ plus the sum of $D□$ up to row $i$ and column $j$. So the pivots are all that we keep.",
  },
  "Corollary 2.2": {
    says: "$K□$ has just $Δ = n − L$ pivots, each +1. $J□$ has just $L$, each −1.",
  },
  "Proposition 3.1": {
    says: "After a prepend, $K′[i, j] = K[i, j] + 1$ just when $k = NextMatch(i, σ)$ is finite and $K[k, j] = K[i, j]$. Starting the path at row $k$ must cost nothing.",
  },
  "Lemma 3.2": {
    says: "$C[i, j] = 1$ just when $k = NextMatch(i, σ)$ is finite and each of the rows $i + 1$ to $k$ of $K□$ has a pivot within the columns 1 to $j$.",
  },
  "Corollary 3.3": {
    says: "Along a row of $C$, a 1 is followed only by 1s. So the row changes once at most, and that cell is its step index.",
  },
  "Lemma 3.4": {
    says: "$C□[i, j]$ is +1 if $(i, j)$ is a step index and $(i − 1, j)$ is not, and −1 the other way round. Elsewhere it is 0.",
  },
  "Corollary 3.5": {
    says: "The step index of row $i$ is in the greatest column of the pivots in the rows $i + 1$ to $k = NextMatch(i, σ)$.",
    note: "This needs $k$ to be finite and each of those rows to have a pivot, which the paper leaves out.",
  },
  "Lemma 3.6": {
    says: "After an append, $C[i, j] = 1$ just when each of the columns $k = PrevMatch(j, σ)$ to $j$ of $K□$ has a pivot, and $i$ is less than all their rows. So the least of those rows is the step index of column $j$.",
    note: "Its paragraph is headed as an append to $B$, but is of one to $A$.",
  },
  "Theorem 3.7": {
    says: "$K$ can be kept in $O(Δ)$ space, and a symbol added at one chosen end of $A$ in $O(Δ)$ time.",
  },
  "Theorem 3.8": {
    says: "With the array BA, which takes $O(n)$ space, a symbol can be added at either end of $A$ in $O(Δ)$ time.",
    note: "The paper keeps its blocks in any order, but a step can merge two. We keep sorted lists of the occupied rows and columns.",
  },
  "Lemma 4.1": {
    says: "For $j ≥ 0$, $C[i, j] = 1$ just when $k = NextMatch(i, σ)$ is finite and the rows $i + 1$ to $k$ of $J□$ have no pivot within the columns 1 to $j$.",
  },
  "Corollary 4.2": {
    says: "From column 0 on, a row of $C$ has its 1s first and then its 0s. The first 0 after a 1 is its step index.",
  },
  "Corollary 4.3": {
    says: "If $k = NextMatch(i, σ)$ is finite, the step index of row $i$ is in the least column of the pivots in the rows $i + 1$ to $k$.",
  },
  "Corollary 4.4": {
    says: "Column 0 of $C□$ has one pivot. It is −1, in the last row that matches $σ$.",
    note: "If $σ$ is not in $B$ there is none, though the paper names row 0. The caption of Figure 5 has the wrong sign.",
  },
  "Lemma 4.5": {
    says: "For $j > 0$, $C□[i, j]$ is −1 if $(i, j)$ is a step index and $(i − 1, j)$ is not, and +1 the other way round.",
  },
  "Lemma 4.6": {
    says: "Take a row $i$ with a match below it. Let $j_min$ be the least column of the pivots in the rows $i + 1$ to $NextMatch(i, σ)$, or ∞. Part 1: if row $i$ has a pivot, and matches $σ$ or has it left of $j_min$, then $C□$ is +1 there. Part 2: if row $i$ matches $σ$ or has a pivot left of $j_min$, and $j_min$ is finite, then $C□[i, j_min] = −1$. The rest of the row, from column 1 on, is 0.",
    note: "Below the last match, nothing changes.",
  },
  "Theorem 4.7": {
    says: "$J$ can be kept with either prepends to $A$ or appends to $B$, each in $O(L)$ time.",
  },
  "Theorem 4.8": {
    says: "$J$ can be kept with both prepends to $A$ and appends to $B$. Sorting $P$ at a change of end makes a step take $O(L log log L)$ time.",
    note: "We keep sorted lists of the occupied rows and columns, and so take $O(L)$.",
  },
  "Lemma 5.1": {
    says: "After an append to $B$, a step index $(i, m)$ in the last column of $J′ − J$ gives $K′□$ the pivot $(i, n + 1)$. If $σ$ is not in $A$, its new pivot is $(n + 1, n + 1)$.",
    note: "This holds for column step indices, in the rows up to $n$.",
  },
  "Lemma 5.2": {
    says: "After an append to $A$, a step index $(i, n)$ in the last column of $K′ − K$ gives $J′□$ the pivot $(i, m + 1)$.",
    note: "This holds for column step indices.",
  },
  "Theorem 5.3": {
    says: "$K$ and $J$ can be kept together in $O(m + n)$ space. An append to $A$ takes $O(Δ)$ time, and one to $B$ takes $O(L)$.",
  },
} satisfies Record<string, Result>;

export type ResultName = keyof typeof RESULTS;

/** The results that the paper states for a prepend alone. An append uses their mirror images. */
export const isOfPrepend = (name: ResultName): boolean =>
  /^(Lemma|Corollary) (3\.[2-5]|4)/.test(name);

const MIRRORED = "For an append, exchange rows and columns, and NextMatch and PrevMatch.";

const withNotation = (source: string): Text =>
  joinedBy(
    "",
    source.split("$").map((piece, k) => (k % 2 ? math`${piece}` : say`${piece}`)),
  );

/** The statement that a citation opens, and our note on it. A citation is a result's name, perhaps
 * with a word after a comma. */
export function statementOf(cited: string): [statement: Text, note: Text] {
  const [name, remark] = cited.split(", ");
  const { says, note = "" }: Result = RESULTS[name as ResultName];
  return [withNotation(says), withNotation(remark === "mirrored" ? `${MIRRORED} ${note}` : note)];
}
