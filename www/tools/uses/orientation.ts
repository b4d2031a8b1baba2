// How a string that has been rotated, or turned to its other strand, relates to what was opened.

import { type Piece, SIDES } from "../../core/engine/terms.js";
import { grouped } from "../../core/words/names.js";
import type { Provenance, Provenances } from "../common/provenance.js";

function noteOn(name: string, { isOtherStrand, rotation }: Provenance = {}): string | never[] {
  const cut = `${isOtherStrand ? "that strand’s" : "its"} old position ${grouped(rotation ?? 0)}`;
  if (rotation)
    return `${name} is now ${isOtherStrand ? "the other strand, " : ""}rotated, so its positions count from ${cut}.`;
  return isOtherStrand
    ? `${name} is now the other strand, so its positions count from the other end.`
    : [];
}

/** Says which strings are not as they were opened, so that nobody takes a position for one in their
 * file. */
export const orientationNote = (provenance: Provenances = {}): string =>
  SIDES.flatMap((side) => noteOn(side.toUpperCase(), provenance[side])).join(" ");

/** The provenance of the other strand of a string of length `n`. */
export const turned = ({ isOtherStrand, rotation }: Provenance, n: number): Provenance => ({
  isOtherStrand: !isOtherStrand || undefined,
  rotation: (rotation && (n - (rotation % n)) % n) || undefined,
});

/** A piece's first and last symbol, counted from 1 along the string as it was opened. On the other
 * strand the first number is the greater. */
export function placeAsOpened({ start, end }: Piece, own: Provenance, n: number): string {
  const position = (index: number): string => {
    const unrotated = (index + (own.rotation ?? 0)) % n;
    return grouped(own.isOtherStrand ? n - unrotated : unrotated + 1);
  };
  return `${position(start)} to ${position(end - 1)}`;
}
