// The terms that explain themselves in place.

export const TERMS = {
  pivot:
    "A pivot, or pivotal point, is a cell of the density that is not 0. Each row and column has at " +
    "most one, and counting them gives every score.",
  match: "A red row or column is one whose symbol is σ, the symbol being added.",
  "step index":
    "C is the new matrix minus the old, so it holds 0s and 1s. A step index is the place where a " +
    "row or column of C changes between the two.",
  block:
    "In K, a block is the pivots of consecutive rows or columns, up to one that has none. In J, it " +
    "is all the pivots between two matches.",
  new: "The new strip is the column or row that the added symbol brings to the graph.",
  picked:
    "The score you picked, one best path for it, and the pivots that it counts. For a gain in C, " +
    "the dashed path is the old one.",
  strand:
    "Strands, which Tiskin calls seaweeds, enter at the left and top, turn at matches, and cross each other at most once. " +
    "K’s pivots are those from left to right (solid), J’s from left to bottom (dashed). A block " +
    "scan skips the grey ones. K* and J* are those from the top: K and J with A and B swapped.",
  m: "m is the length of A.",
  n: "n is the length of B.",
  L: "L is the length of a longest common subsequence of A and B. J has L pivots.",
  Δ:
    "Δ = n − L counts the symbols of B that a longest common subsequence leaves out. " +
    "K has Δ pivots, so similar strings make steps cheap.",
};

export type Term = keyof typeof TERMS;
