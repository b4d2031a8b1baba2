//! J's step as one branch-free pass, in place.
//!
//! Pivots are in one block when they have the same next match. Each entry becomes either the next
//! pivot of its block with the smaller of two values, or the block's maximum at that match.

use crate::store::{Line, MatchTable};
use std::hint::select_unpredictable as select;

/// Returns the value carried off the end, if any. `length` is that of the scanned string.
pub(crate) fn between_matches(
    line: &mut Line,
    negated: bool,
    table: &MatchTable,
    length: usize,
    newcomer: i32,
) -> Option<i32> {
    let (rank, indices) = (table.occurs.counter(), &*table.indices);
    let (landing, carry) = if negated {
        advance(line, !(length as i32), newcomer, |p| -(indices[rank(!p as usize)] as i32))
    } else {
        advance(line, 0, newcomer, |p| indices[rank(p as usize) + 1] as i32)
    };
    if landing == 0 {
        return Some(carry);
    }
    line.push(landing, carry);
    None
}

#[inline(always)]
fn advance(
    line: &mut Line,
    start: i32,
    mut carry: i32,
    next_match: impl Fn(i32) -> i32,
) -> (i32, i32) {
    let mut landing = next_match(start);
    for (position, value) in line.positions.iter_mut().zip(line.values.iter_mut()) {
        let (next, met) = (next_match(*position), *value);
        let same_block = next == landing;
        let passes = same_block & (met < carry);
        *position = select(same_block, *position, landing);
        *value = select(passes, met, carry);
        carry = select(passes, carry, met);
        landing = next;
    }
    (landing, carry)
}
