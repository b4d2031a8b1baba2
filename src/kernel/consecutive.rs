//! K's step as a segmented running minimum, four pivots at a time and in place.
//!
//! The carry restarts at each match (with that pivot's value) and after each gap (empty). A pivot
//! with an empty carry stays. Any other entry advances one position and takes the carry, or the
//! next pivot's value if that one is in the same run and greater.
//!
//! Values all have one sign, so they compare the same as unsigned, where 0 can mean "empty".
//!
//! The vector loop stands for this plain one:
//!
//! ```text
//! for each entry (p, v), with the entry (p′, v′) after it:
//!     if B matches at p:         carry = v
//!     else if p − 1 has no pivot: carry = empty
//!     else:                      carry = min(carry, v)
//!     if carry is not empty:
//!         goes_on = p′ == p + 1 and B does not match at p′
//!         entry = (p + 1, if goes_on { max(carry, v′) } else { carry })
//! ```
//!
//! A mask has all ones in the lanes where it holds, and `window::<3>` gives each lane the one before.

use super::lanes::{last_lane, window};
use crate::store::Line;
use wide::bytemuck::cast;
use wide::u32x4;

/// Takes one step on K's line, in place. Returns the value carried off the end, if any.
pub(crate) fn consecutive(line: &mut Line, negated: bool, b: &[u32], symbol: u32) -> Option<i32> {
    let length = line.len();
    let &last = line.positions.last()?;
    // Whole vectors, and one more to look ahead into. A repeated position reads as a gap.
    for _ in length..length.next_multiple_of(4) + 4 {
        line.push(last, 0);
    }
    let (positions, values) = (line.positions.as_chunks_mut().0, line.values.as_chunks_mut().0);
    if negated {
        advance(positions, values, symbol, |position| b[!position as usize]);
    } else {
        advance(positions, values, symbol, |position| b[position as usize - 1]);
    }
    let past_end = if negated { 0 } else { b.len() as i32 + 1 };
    let left = (line.positions[length - 1] == past_end).then(|| line.values[length - 1]);
    line.truncate(length - usize::from(left.is_some()));
    left
}

/// Four entries of the line, with a mask of those at which the carry restarts.
#[derive(Clone, Copy)]
struct Four {
    positions: u32x4,
    values: u32x4,
    restarts: u32x4,
    /// The carry as it would be if each lane were a restart or stood alone.
    seeds: u32x4,
}

#[inline(always)]
fn advance(
    positions: &mut [[i32; 4]],
    values: &mut [[i32; 4]],
    symbol: u32,
    symbol_at: impl Fn(i32) -> u32,
) {
    let (zero, one, all) = (u32x4::splat(0), u32x4::splat(1), u32x4::splat(u32::MAX));
    let symbol = u32x4::splat(symbol);
    let load = |p: &[i32; 4], v: &[i32; 4], previous: u32x4| {
        let symbols = [symbol_at(p[0]), symbol_at(p[1]), symbol_at(p[2]), symbol_at(p[3])];
        let (positions, values): (u32x4, u32x4) = (cast(*p), cast(*v));
        let matches = u32x4::from_array(symbols).simd_eq(symbol);
        let follows = positions.simd_eq(window::<3>(previous, positions) + one);
        Four {
            positions,
            values,
            restarts: matches | !follows,
            seeds: values & (matches | follows),
        }
    };

    let mut chunks = positions.iter_mut().zip(values);
    let Some(mut output) = chunks.next() else { return };
    let mut current = load(output.0, output.1, zero);
    let mut carries = zero;
    for input in chunks {
        // 1. Read one vector ahead, as each entry needs the one after it.
        let next = load(input.0, input.1, current.positions);

        // 2. Take the running minimum in three hops: one lane back, two back, and then the last
        //    vector. `| restarts` turns what lies before a restart into the greatest value.
        let (mut seeds, mut restarts) = (current.seeds, current.restarts);
        seeds = seeds.min(window::<3>(all, seeds) | restarts);
        restarts |= window::<3>(zero, restarts);
        seeds = seeds.min(window::<2>(all, seeds) | restarts);
        restarts |= window::<2>(zero, restarts);
        carries = seeds.min(last_lane(carries) | restarts);

        // 3. Write the entries. `stays` is −1 where the carry is empty, which cancels the advance.
        let following = window::<1>(current.values, next.values);
        let moved = carries.max(following & !window::<1>(current.restarts, next.restarts));
        let stays = carries.simd_eq(zero);
        *output.0 = cast(current.positions + one + stays);
        *output.1 = cast(stays.select(current.values, moved));
        (current, output) = (next, input);
    }
}
