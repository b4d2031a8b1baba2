//! The pieces of B that are most like A, of any width, each by one sweep over K's pivots.
//!
//! `B[i..j]` leaves m + (j − i) − 2K[i, j] symbols of A and of itself unmatched. So the best piece
//! has the greatest *lead*, 2K[i, j] − (j − i), which is j − i less twice the pivots that it counts.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

/// The piece `B[start..end]`, and its score against A.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece {
    /// How many symbols of B come before it.
    pub start: usize,
    /// How many symbols of B come before its end.
    pub end: usize,
    /// The LCS score of A and the piece.
    pub lcs: usize,
}

/// A piece's lead, score and start. The greatest is the best.
type Rank = (usize, usize, Reverse<usize>);

/// The starts that could still begin a best piece, as its end moves to the right.
///
/// A pivot takes 2 from the lead of every start above its row. So a start that a later one has
/// overtaken stays behind for good, and those that are left have falling leads.
struct Starts {
    /// By start, how much its lead exceeds that of the next one left.
    margins: Vec<i32>,
    /// By start + 1, a link toward the nearest start that is left at or before it. 0 stands for none.
    links: Vec<u32>,
    first: usize,
    /// The lead of the first start that is left.
    lead: i32,
}

impl Starts {
    fn new(count: usize) -> Starts {
        Starts { margins: vec![1; count], links: (0..=count as u32).collect(), first: 0, lead: 0 }
    }

    fn last_before(&mut self, bound: usize) -> Option<usize> {
        let mut at = bound;
        while self.links[at] as usize != at {
            self.links[at] = self.links[self.links[at] as usize];
            at = self.links[at] as usize;
        }
        at.checked_sub(1)
    }

    fn count_pivot(&mut self, row: usize) {
        let Some(mut start) = self.last_before(row) else { return };
        self.lead -= 2;
        self.margins[start] -= 2;
        while self.margins[start] < 0 {
            let deficit = self.margins[start];
            self.links[start + 1] = start as u32;
            let Some(earlier) = self.last_before(start) else {
                self.lead -= deficit;
                while self.links[self.first + 1] as usize != self.first + 1 {
                    self.first += 1;
                }
                return;
            };
            self.margins[earlier] += deficit;
            start = earlier;
        }
    }
}

/// The best piece within a stretch of B, if any symbol there matches.
fn best_within(rows: &[u32], stretch: Range<usize>) -> Option<Rank> {
    let mut starts = Starts::new(stretch.len() + 1);
    let mut best = None;
    for (&row, end) in rows[stretch.clone()].iter().zip(1..) {
        starts.lead += 1;
        starts.count_pivot((row as usize).saturating_sub(stretch.start));
        let lead = starts.lead as usize;
        let rank = (lead, (lead + end - starts.first) / 2, Reverse(stretch.start + starts.first));
        if lead > 0 {
            best = best.max(Some(rank));
        }
    }
    best
}

/// The best pieces of B. `rows` has the row of K's pivot in each column from 1, or 0 for none.
pub(crate) fn best_pieces(rows: &[u32], count: usize) -> Vec<Piece> {
    let mut pieces = Vec::new();
    let mut candidates = BinaryHeap::new();
    let mut unsearched = [0..rows.len(), 0..0];
    while pieces.len() < count {
        for stretch in unsearched {
            candidates.extend(
                best_within(rows, stretch.clone()).map(|rank| (rank, stretch.start, stretch.end)),
            );
        }
        let Some(((lead, lcs, Reverse(start)), from, to)) = candidates.pop() else { break };
        let end = start + 2 * lcs - lead;
        pieces.push(Piece { start, end, lcs });
        unsearched = [from..start, end..to];
    }
    pieces
}
