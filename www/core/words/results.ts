// The results of "Dynamic all scores matrices for LCS score" that the scans use, in our own words.
// Notation stands between dollar signs. tests/node/results.spec.ts checks each by brute force.

import { say, type Text, withNotation } from "./text.js";

interface Result {
  says: string;
  /** The idea of its proof. */
  why: string;
  /** Where we correct the paper, or do otherwise. */
  note?: string;
  /** The same result for an append, if the paper states it for a prepend alone. */
  mirrored?: string;
}

const RESULTS = {
  "Proposition 2.1": {
    says: "A matrix follows from its first row, its first column and its density: $D[i, j]$ is $D[i, 0] + D[0, j] − D[0, 0]$ plus the sum of $D□$ up to row $i$ and column $j$. So the pivots are all that we keep.",
    why: "In that sum every inner score is added twice and taken away twice, so only the four corners are left.",
  },
  "Corollary 2.2": {
    says: "$K□$ has exactly $Δ = n − L$ pivots, each +1. $J□$ has exactly $L$, each −1.",
    why: "Two best paths that must meet can swap tails, which fixes the sign. The sum of all the density is that of the four corners, which count the pivots.",
  },
  "Proposition 3.1": {
    says: "After a prepend, $K′[i, j] = K[i, j] + 1$ if and only if $k = NextMatch(i, σ)$ is finite and $K[k, j] = K[i, j]$. Starting the path at row $k$ must cost nothing.",
    why: "A path gains only by a new match, and the first one below row $i$ serves best. From there it is an old path.",
  },
  "Lemma 3.2": {
    says: "$C[i, j] = 1$ if and only if $k = NextMatch(i, σ)$ is finite and each of the rows $i + 1$ to $k$ of $K□$ has a pivot within the columns 1 to $j$.",
    why: "Going down a row, $K$ falls by 1 unless that row has a pivot in or left of column $j$. So $K[k, j] = K[i, j]$ needs one in every row.",
  },
  "Corollary 3.3": {
    says: "Along a row of $C$, a 1 is followed only by 1s. So the row changes once at most, and that cell is its step index.",
    why: "A greater $j$ only widens the columns in which the pivots may lie.",
  },
  "Lemma 3.4": {
    says: "$C□[i, j]$ is +1 if $(i, j)$ is a step index and $(i − 1, j)$ is not, and −1 the other way round. Elsewhere it is 0.",
    why: "A cell of $C□$ is the change along one row of $C$, less that along the row before, and a row changes only at its step index. For an append, read columns.",
    mirrored:
      "$C□[i, j]$ is −1 if $(i, j)$ is a column step index and $(i, j − 1)$ is not, and +1 the other way round. Elsewhere it is 0.",
  },
  "Corollary 3.5": {
    says: "Row $i$ has a step index if and only if $k = NextMatch(i, σ)$ is finite and each of the rows $i + 1$ to $k$ has a pivot. It is in the greatest column of those pivots.",
    why: "That is the first column by which every one of those rows has had its pivot.",
    note: "The paper leaves out the conditions.",
  },
  "Lemma 3.6": {
    says: "After an append, $C[i, j] = 1$ if and only if $k = PrevMatch(j, σ)$ is finite, each of the columns $k$ to $j$ of $K□$ has a pivot, and $i$ is less than all their rows. The least of those rows is then the step index of column $j$.",
    why: "The path must end by the new match in row $k$, so giving up the columns $k$ to $j$ must cost nothing. Each needs a pivot below row $i$ for that.",
    note: "The paper’s heading says $B$ here, and means $A$.",
  },
  "Theorem 3.7": {
    says: "$K$ can be kept in $O(Δ)$ space besides $B$, and a symbol added at one chosen end of $A$ in $O(Δ)$ time.",
    why: "Only rows with pivots can lead to a gain, so the scan reads $B$ only there. It meets each pivot once forward and at most once backward.",
  },
  "Theorem 3.8": {
    says: "With the array BA, which takes $O(n)$ space, a symbol can be added at either end of $A$ in $O(Δ)$ time.",
    why: "The scan needs order only within a block. In BA a block is a run of filled cells, which any of its pivots leads to.",
    note: "A step can merge two blocks, so the paper’s order may need mending before every step. This engine keeps sorted lists of the occupied rows and columns, and reads BA along them.",
  },
  "Lemma 4.1": {
    says: "For $j ≥ 0$, $C[i, j] = 1$ if and only if $k = NextMatch(i, σ)$ is finite and the rows $i + 1$ to $k$ of $J□$ have no pivot within the columns 1 to $j$.",
    why: "The path must give up the symbols as far as the new match at no cost. In $J$ each costs a point exactly when it has a pivot in the score’s rectangle.",
    mirrored:
      "For $i ≤ n$, $C[i, j] = 1$ if and only if $k = PrevMatch_A(j, σ)$ is finite and the columns $k$ to $j$ of $J□$ have no pivot below row $i$.",
  },
  "Corollary 4.2": {
    says: "From column 0 on, a row of $C$ has its 1s first and then its 0s. The first 0 after a 1 is its step index.",
    why: "The more of $J□$ that is tested, the sooner it holds a pivot.",
    mirrored:
      "Down to row $n$, a column of $C$ has its 0s first and then its 1s. The first 1 after a 0 is its step index.",
  },
  "Corollary 4.3": {
    says: "Row $i$ has a step index if and only if $k = NextMatch(i, σ)$ is finite and some row from $i + 1$ to $k$ has a pivot. It is in the least column of those pivots.",
    why: "That is where the tested part of $J□$ first holds a pivot.",
    mirrored:
      "Column $j$ has a step index if and only if $k = PrevMatch_A(j, σ)$ is finite and some column from $k$ to $j$ has a pivot. It is in the greatest row of those pivots.",
  },
  "Corollary 4.4": {
    says: "If $σ$ is in $B$, column 0 of $C□$ has one pivot. It is −1, in the last row that matches $σ$. Otherwise it has none.",
    why: "The new symbol alone scores 1 against exactly those pieces that hold a match, and the outermost match is where that ends.",
    note: "With no match, the paper names row 0. The caption of Figure 5 has the wrong sign.",
    mirrored:
      "If $σ$ is in $A$, row $n + 1$ of $C□$ has one pivot. It is −1, in the first column that matches $σ$. Otherwise it has none.",
  },
  "Lemma 4.5": {
    says: "For $j > 0$, $C□[i, j]$ is −1 if $(i, j)$ is a step index and $(i − 1, j)$ is not, and +1 the other way round.",
    why: "It is Lemma 3.4 with the signs exchanged, as here $C$ changes the other way.",
    mirrored:
      "For $i ≤ n$, $C□[i, j]$ is +1 if $(i, j)$ is a column step index and $(i, j − 1)$ is not, and −1 the other way round.",
  },
  "Lemma 4.6": {
    says: "Let $j_min$ be the least column of the pivots in the rows $i + 1$ to $NextMatch(i, σ)$, or ∞ if there is no such pivot or match. Right of column 0, row $i$ of $C□$ is all 0 unless $B[i] = σ$, or a match lies below and the row has a pivot left of $j_min$. In those cases it has +1 at the row’s pivot, if there is one, and −1 in column $j_min$, if that is finite.",
    why: "From one row of $C$ to the next (for an append, one column), the step index shifts only at a match, or at a pivot that sets a new extreme. So the scan finds $C□$ and never computes $C$.",
    mirrored:
      "Let $i_max$ be the greatest row of the pivots in the columns $PrevMatch_A(j − 1, σ)$ to $j − 1$, or −∞ if there is no such pivot or match. Down to row $n$, column $j$ of $C□$ is all 0 unless $A[j] = σ$, or a match lies to the left and the column has a pivot below $i_max$. In those cases it has +1 at the column’s pivot, if there is one, and −1 in row $i_max$, if that is finite.",
  },
  "Theorem 4.7": {
    says: "$J$ can be kept with either prepends to $A$ or appends to $B$, each in $O(L)$ time.",
    why: "$C$ can have $n$ step indices, so it is never computed. Tables give the matches around each block, and each pivot is met at most twice.",
  },
  "Theorem 4.8": {
    says: "$J$ can be kept with both prepends to $A$ and appends to $B$. Sorting $P$ at a change of end makes a step take $O(L log log L)$ time.",
    why: "PrevTable and NextTable take constant time to update as a string grows, so only the order of $P$ is dear.",
    note: "This engine does not sort. It keeps sorted lists of the occupied rows and columns, and so takes $O(L)$.",
  },
  "Lemma 5.1": {
    says: "After an append to $B$, a column step index $(i, m)$ of $J′ − J$ with $i ≤ n$ gives $K′□$ the pivot $(i, n + 1)$. If $σ$ is not in $A$, $K′□$ gains $(n + 1, n + 1)$.",
    why: "The last column of $J$ is that of $K$, and the last of $J′$ is the new one of $K′$. So that column of $C$ is the change from one to the next.",
    note: "The paper does not say which step indices, or in which rows.",
  },
  "Lemma 5.2": {
    says: "After an append to $A$, a column step index $(i, n)$ of $K′ − K$ gives $J′□$ the pivot $(i, m + 1)$.",
    why: "The last column of $K$ is that of $J$, and the last of $K′$ is the new one of $J′$. So that column of $C$ is the change from one to the next.",
    note: "The paper does not say which step indices.",
  },
  "Theorem 5.3": {
    says: "$K$ and $J$ can be kept together in $O(m + n)$ space. An append to $A$ takes $O(Δ)$ time, and one to $B$ takes $O(L)$.",
    why: "Each step scans one list, and hands the other at most one pivot. That is in the last column, so both stay in order.",
  },
} satisfies Record<string, Result>;

export type ResultName = keyof typeof RESULTS;

export const hasMirrorImage = (name: ResultName): boolean => "mirrored" in RESULTS[name];

const MIRRORED_NOTE = "The paper states it for a prepend. This is its mirror image, for an append.";

/** The statement that a citation opens, the idea of its proof, and our note on it. A citation is a
 * result's name, perhaps followed by ", mirrored". */
export function statementOf(cited: string): [statement: Text, why: Text, note: Text] {
  const [name, remark] = cited.split(", ");
  const { says, why, note = "", mirrored }: Result = RESULTS[name as ResultName];
  if (remark && mirrored) return [withNotation(mirrored), withNotation(why), say`${MIRRORED_NOTE}`];
  return [withNotation(says), withNotation(why), withNotation(note)];
}
