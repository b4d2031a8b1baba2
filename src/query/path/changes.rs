//! The path through a band that has the most matches, and of those the fewest changes.
//!
//! A path's *merit* is its matches less its changes, in units that make a match outweigh them all.
//! Each vertex has two merits: of the best path whose last match ends there, and of the best whose
//! last match ends there or anywhere before. A match extends the first kind, or the second at the
//! cost of a change.

use super::Band;
use super::sweep::{Graph, Part};

const MATCH: i64 = 1 << 32;
const CHANGE: i64 = 3;
/// The discount for a change at either end, which splits no run of matches. It only breaks ties.
const AT_AN_END: i64 = 1;
const NO_PATH: i64 = i64::MIN / 2;

/// Half a byte for each vertex: where the second kind of path comes from, and whether the first
/// goes on with a run.
const FROM_ABOVE: u8 = 1;
const FROM_THE_LEFT: u8 = 2;
const GOES_ON: u8 = 4;

#[derive(Clone, Copy)]
struct Merits {
    matched_here: i64,
    matched_before: i64,
}

const UNREACHED: Merits = Merits { matched_here: NO_PATH, matched_before: NO_PATH };

pub(super) struct Search {
    part: Part,
    /// The next level to be searched.
    level: usize,
    /// By column of the part, on the last level that was searched.
    merits: Vec<Merits>,
    choices: Vec<u8>,
    searched: usize,
}

impl Search {
    /// Starts the search of a part, in which the band has `cells` vertices.
    pub(super) fn new(part: Part, cells: usize) -> Search {
        let merits = vec![UNREACHED; part.columns.len() + 1];
        Search {
            level: part.rows.start,
            part,
            merits,
            choices: vec![0; cells.div_ceil(2)],
            searched: 0,
        }
    }

    /// Searches one more level, and says how much work that was.
    pub(super) fn proceed(&mut self, graph: &Graph, band: &Band) -> Option<usize> {
        let Search { part, level, merits, choices, searched } = self;
        if *level > part.rows.end {
            return None;
        }
        let columns = band.columns(*level, part);
        let (first, origin) = (*columns.start(), part.columns.start);
        let is_top = *level == part.rows.start;
        let symbol = (!is_top).then(|| graph.down[*level - 1]);
        let has_diagonal = !is_top && first > *band.columns(*level - 1, part).start();
        let mut diagonal = if has_diagonal { merits[first - origin - 1] } else { UNREACHED };
        let mut left = NO_PATH;
        let before = *searched;
        for column in columns {
            let above = merits[column - origin];
            let mut own = UNREACHED;
            let mut choice = 0;
            if is_top && column == origin {
                let saving = if *level + column == 0 { AT_AN_END } else { 0 };
                own = Merits { matched_here: 0, matched_before: saving };
            } else if column > origin && symbol == Some(graph.across[column - 1]) {
                let (going_on, anew) = (diagonal.matched_here, diagonal.matched_before - CHANGE);
                choice = if going_on > anew { GOES_ON } else { 0 };
                let merit = MATCH + going_on.max(anew);
                own = Merits { matched_here: merit, matched_before: merit };
            }
            for (merit, source) in [(above.matched_before, FROM_ABOVE), (left, FROM_THE_LEFT)] {
                if merit > own.matched_before {
                    (own.matched_before, choice) = (merit, choice & GOES_ON | source);
                }
            }
            (merits[column - origin], diagonal, left) = (own, above, own.matched_before);
            choices[*searched / 2] |= choice << (*searched % 2 * 4);
            *searched += 1;
        }
        *level += 1;
        Some(*searched - before)
    }

    /// Adds the best path's matches, in order, as the vertices at which they end.
    pub(super) fn trace_back(self, graph: &Graph, band: &Band, matches: &mut Vec<(usize, usize)>) {
        let Search { part, merits, choices, mut searched, .. } = self;
        let (mut level, mut column) = (part.rows.end, part.columns.end);
        let is_last = (level, column) == (graph.down.len(), graph.across.len());
        let Merits { matched_here, matched_before } = merits[part.columns.len()];
        let mut is_in_run =
            matched_here > matched_before - CHANGE + if is_last { AT_AN_END } else { 0 };
        let found = matches.len();
        while level > part.rows.start {
            let columns = band.columns(level, &part);
            searched -= columns.size_hint().0;
            loop {
                let index = searched + column - columns.start();
                let choice = choices[index / 2] >> (index % 2 * 4);
                if !is_in_run && choice & FROM_THE_LEFT != 0 {
                    column -= 1;
                    continue;
                }
                if is_in_run || choice & FROM_ABOVE == 0 {
                    matches.push((level, column));
                    is_in_run = choice & GOES_ON != 0;
                    column -= 1;
                }
                break;
            }
            level -= 1;
        }
        matches[found..].reverse();
    }
}
