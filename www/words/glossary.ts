// The terms that explain themselves in place.

export const TERMS = {
  pivot:
    "A pivot is a strand: its row says where the strand enters the graph, and its column where it " +
    "leaves. Each row and column has at most one, and counting them gives every score.",
  match: "A red row or column is one that matches the symbol being added. Strands turn at a match.",
  "step index":
    "C is the new matrix minus the old, so it holds 0s and 1s. A step index is a cell where a " +
    "row or column of C changes between the two. The pivot in hand decides where.",
  block: "A block is a group of neighbouring pivots that the scan deals with together.",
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
