//! J's step as a segmented running maximum, four pivots at a time and in place.
//!
//! Pivots are in one block when they have the same next match. Within a block an entry keeps its
//! position and takes the lesser of its value and the carry. The first entry of a block takes the
//! previous block's maximum, at that block's next match. Values are all positive.
//!
//! The vector loop stands for this plain one, where `next(p)` is the first match past position p:
//!
//! ```text
//! landing, carry = next(start), newcomer
//! for each entry (p, v):
//!     if next(p) == landing:  entry = (p, min(v, carry));  carry = max(v, carry)
//!     else:                   entry = (landing, carry);    carry = v
//!     landing = next(p)
//! ```
//!
//! A mask has all ones in the lanes where it holds, and `window::<3>` gives each lane the one before.

use super::lanes::{last_lane, window};
use crate::store::{Line, MatchIndex};
use wide::bytemuck::cast;
use wide::u32x4;

/// Returns the value carried off the end, if any. The line's positions are the indices of
/// `matches`, or those `negated`. The symbol must have a table there.
pub(crate) fn between_matches(
    line: &mut Line,
    negated: bool,
    matches: &MatchIndex,
    symbol: u32,
    newcomer: i32,
) -> Option<i32> {
    let table = matches.table(symbol).expect("a step without a table is scanned");
    let pivots = line.len();
    let start = if negated { !(matches.len() as i32) } else { 0 };
    // Padding repeats the last position with the least value, which changes no carry.
    let last = line.positions.last().copied().unwrap_or(start);
    for _ in pivots..pivots.next_multiple_of(4) {
        line.push(last, 0);
    }
    let (rank, indices) = (table.occurs.counter(), &*table.indices);
    let (landing, carry) = if negated {
        advance(line, start, newcomer, |p| indices[rank(!p as usize)].wrapping_neg())
    } else {
        advance(line, start, newcomer, |p| indices[rank(p as usize) + 1])
    };
    line.truncate(pivots);
    if landing == 0 {
        return Some(carry);
    }
    line.push(landing, carry);
    None
}

/// Scans the line, four entries at a time. Returns the last block's next match, or 0, and its
/// maximum.
#[inline(always)]
fn advance(line: &mut Line, start: i32, newcomer: i32, next: impl Fn(i32) -> u32) -> (i32, i32) {
    let (zero, all) = (u32x4::splat(0), u32x4::splat(u32::MAX));
    let (mut landings, mut carries) = (u32x4::splat(next(start)), u32x4::splat(newcomer as u32));
    let (positions, values) = (line.positions.as_chunks_mut().0, line.values.as_chunks_mut().0);
    for (p, v) in positions.iter_mut().zip(values) {
        // 1. Find each lane's next match. A lane continues a block if the one before has the same.
        let [a, b, c, d] = *p;
        let own = u32x4::from_array([next(a), next(b), next(c), next(d)]);
        let previous = window::<3>(landings, own);
        let (continues, met): (u32x4, u32x4) = (own.simd_eq(previous), cast(*v));

        // 2. Take the running maximum in three hops: one lane back, two back, and then the last
        //    vector. `open` marks the lanes whose block reaches back past the hops so far.
        let mut maxima = met.max(window::<3>(zero, met) & continues);
        let mut open = continues & window::<3>(all, continues);
        maxima = maxima.max(window::<2>(zero, maxima) & open);
        open &= window::<2>(all, open);
        maxima = maxima.max(last_lane(carries) & open);

        // 3. Write the entries. A block's first takes the landing and the carry of the block before.
        *p = cast::<u32x4, [i32; 4]>(continues.select(cast::<_, u32x4>(*p), previous));
        *v = cast::<_, [i32; 4]>(window::<3>(carries, maxima).min(met | !continues));
        (landings, carries) = (own, maxima);
    }
    (landings.to_array()[3] as i32, carries.to_array()[3] as i32)
}
