// What is marked in a string: its new symbol, its matched symbols, the picked piece and what a tool found.

import { countPassing } from "../../engine/at.js";
import { memo } from "../../engine/memo.js";
import type { Places } from "../../engine/state.js";
import type { Side, Span } from "../../engine/terms.js";
import { endsOf, hasPath, type Path } from "../../timeline/path.js";
import type { Scene } from "../../timeline/scene.js";
import type { Solution } from "../pictures/slow-parts.js";

/** What to mark in one string, as stretches of its text. It is plain data, as a field may keep it
 * after its scene has been freed. */
export interface Marking {
  text: string;
  added?: Span;
  picked?: Span;
  found?: Span;
  /** The matched symbols, whose path may not have been found yet. */
  matches?: Matches | "awaited";
}

interface Matches {
  path: Path;
  side: Side;
  places: Places;
}

/** What to mark in a string. The same marks give the same object, so a field can skip them. */
export function markingOf(
  scene: Scene,
  side: Side,
  { readout, isPicked, isFound, path }: Solution,
  hasMatches: boolean,
): Marking {
  const axis = side === "a" ? 1 : 0;
  const ends = isPicked && hasPath(readout) ? endsOf(scene, readout) : undefined;
  const piece: Span | undefined = ends && [ends[0][axis] + 1, ends[1][axis]];
  const [picked, found] = isFound ? [undefined, side === "b" ? piece : undefined] : [piece];
  const isMatched = hasMatches && hasPath(readout);
  const key = JSON.stringify(["marking", side, picked, found, isMatched]);
  return memo(path ?? scene, key, (): Marking => {
    const { after } = scene;
    const added = scene.newIndex(side);
    const stretch = (symbols?: Span) => symbols && stretchOf(after.places(side), symbols);
    const matches = (): Marking["matches"] =>
      path ? { path, side, places: after.places(side) } : "awaited";
    return {
      text: after[side],
      added: stretch(added ? [added, added] : undefined),
      picked: stretch(picked),
      found: stretch(found),
      matches: isMatched ? matches() : undefined,
    };
  });
}

/** Where some symbols, from the first to the last, are in a string's text. */
const stretchOf = (places: Places, [first, last]: Span): Span =>
  first > last ? [0, 0] : [places(first)[0], places(last)[1]];

/** The stretches of matched symbols that reach into a stretch of the text. */
export function* matchedRuns({ path, side, places }: Matches, [from, to]: Span): Generator<Span> {
  const matchesBefore = (offset: number): number =>
    countPassing(path.length, (match) => places(path.index(side, match))[0] < offset);
  const stop = matchesBefore(to);
  for (let match = Math.max(0, matchesBefore(from) - 1); match < stop; match++) {
    const first = path.index(side, match);
    while (match + 1 < stop && path.index(side, match + 1) === path.index(side, match) + 1) match++;
    yield stretchOf(places, [first, path.index(side, match)]);
  }
}
