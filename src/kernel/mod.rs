//! Tuned loops. The step kernels stand in for the scans when nobody observes, and tests hold
//! them equal.

mod between_matches;
mod consecutive;
mod tile;

pub(crate) use between_matches::between_matches;
pub(crate) use consecutive::consecutive;
pub(crate) use tile::{TILE_COLUMNS, TILE_ROWS, comb_tile};

use crate::store::Line;

/// Rewrites the line's values as they will be once `turned_positions` are its positions.
pub(crate) fn turn(line: &mut Line, turned_positions: &[i32], ba: &mut [i32]) {
    for (position, value) in line.iter() {
        ba[value.unsigned_abs() as usize] = -position;
    }
    for (value, position) in line.values.iter_mut().zip(turned_positions) {
        *value = ba[position.unsigned_abs() as usize];
    }
}
