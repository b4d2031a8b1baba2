//! The pass through BA: one store and one load for each pivot.

/// Rewrites a line's values as they will be once `turned` are its positions.
pub(super) fn turn(positions: &[i32], values: &mut [i32], turned: &[i32], ba: &mut [i32]) {
    // Values all have one sign, and turned positions the other.
    if values.first().is_some_and(|&value| value < 0) {
        through(positions, values, turned, ba, -1);
    } else {
        through(positions, values, turned, ba, 1);
    }
}

#[inline(always)]
fn through(positions: &[i32], values: &mut [i32], turned: &[i32], ba: &mut [i32], sign: i32) {
    in_fours(values, positions, |value, position| ba[(sign * *value) as usize] = -position);
    in_fours(values, turned, |value, position| *value = ba[(-sign * position) as usize]);
}

/// Pairs two slices off in an unrolled loop, as each round of a wasm loop pays for a stack check.
#[inline(always)]
fn in_fours(left: &mut [i32], right: &[i32], mut visit: impl FnMut(&mut i32, i32)) {
    let ((left, left_rest), (right, right_rest)) = (left.as_chunks_mut(), right.as_chunks());
    for ([a, b, c, d], &[e, f, g, h]) in left.iter_mut().zip(right) {
        visit(a, e);
        visit(b, f);
        visit(c, g);
        visit(d, h);
    }
    left_rest.iter_mut().zip(right_rest).for_each(|(left, &right)| visit(left, right));
}
