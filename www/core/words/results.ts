// The results of "Dynamic all scores matrices for LCS score" that the scans use, in our own words.
// Notation stands between dollar signs. tests/node/results.spec.ts checks each by brute force.

import { joinedBy, math, say, type Text } from "./text.js";

interface Result {
  says: string;
  /** Where we correct the paper, or do otherwise. */
  note?: string;
  /** The same result for an append, if the paper states it for a prepend alone. */
  mirrored?: string;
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
    mirrored:
      "$C□[i, j]$ is −1 if $(i, j)$ is a column step index and $(i, j − 1)$ is not, and +1 the other way round. Elsewhere it is 0.",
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
    mirrored:
      "For $i ≤ n$, $C[i, j] = 1$ just when $k = PrevMatch(j, σ)$ is finite and the columns $k$ to $j$ of $J□$ have no pivot below row $i$.",
  },
  "Corollary 4.2": {
    says: "From column 0 on, a row of $C$ has its 1s first and then its 0s. The first 0 after a 1 is its step index.",
    mirrored:
      "Down to row $n$, a column of $C$ has its 0s first and then its 1s. The first 1 after a 0 is its step index.",
  },
  "Corollary 4.3": {
    says: "If $k = NextMatch(i, σ)$ is finite, the step index of row $i$ is in the least column of the pivots in the rows $i + 1$ to $k$.",
    mirrored:
      "If $k = PrevMatch(j, σ)$ is finite, the step index of column $j$ is in the greatest row of the pivots in the columns $k$ to $j$.",
  },
  "Corollary 4.4": {
    says: "Column 0 of $C□$ has one pivot. It is −1, in the last row that matches $σ$.",
    note: "If $σ$ is not in $B$ there is none, though the paper names row 0. The caption of Figure 5 has the wrong sign.",
    mirrored:
      "Row $n + 1$ of $C□$ has one pivot. It is −1, in the first column that matches $σ$. If $σ$ is not in $A$, there is none.",
  },
  "Lemma 4.5": {
    says: "For $j > 0$, $C□[i, j]$ is −1 if $(i, j)$ is a step index and $(i − 1, j)$ is not, and +1 the other way round.",
    mirrored:
      "For $i ≤ n$, $C□[i, j]$ is +1 if $(i, j)$ is a column step index and $(i, j − 1)$ is not, and −1 the other way round.",
  },
  "Lemma 4.6": {
    says: "Let $j_min$ be the least column of the pivots in the rows $i + 1$ to $NextMatch(i, σ)$, or ∞ if there is no such pivot or match. Right of column 0, row $i$ of $C□$ can only have +1 at the row’s own pivot, and −1 in column $j_min$. Part 1: if $B[i] ≠ σ$, it has them just when a match lies below and that pivot is left of $j_min$. Part 2: if $B[i] = σ$, it always has them.",
    mirrored:
      "Let $i_max$ be the greatest row of the pivots in the columns $PrevMatch(j − 1, σ)$ to $j − 1$, or −∞ if there is no such pivot or match. Down to row $n$, column $j$ of $C□$ can only have +1 at the column’s own pivot, and −1 in row $i_max$. Part 1: if $A[j] ≠ σ$, it has them just when a match lies to the left and that pivot is below $i_max$. Part 2: if $A[j] = σ$, it always has them.",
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

export const hasMirrorImage = (name: ResultName): boolean => "mirrored" in RESULTS[name];

const MIRRORED_NOTE = "The paper states it for a prepend. This is its mirror image, for an append.";

const withNotation = (source: string): Text =>
  joinedBy(
    "",
    source.split("$").map((piece, k) => (k % 2 ? math`${piece}` : say`${piece}`)),
  );

/** The statement that a citation opens, and our note on it. A citation is a result's name, perhaps
 * followed by ", mirrored". */
export function statementOf(cited: string): [statement: Text, note: Text] {
  const [name, remark] = cited.split(", ");
  const { says, note = "", mirrored }: Result = RESULTS[name as ResultName];
  if (remark && mirrored) return [withNotation(mirrored), say`${MIRRORED_NOTE}`];
  return [withNotation(says), withNotation(note)];
}
