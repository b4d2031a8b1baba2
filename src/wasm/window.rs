//! What a picture needs of its visible window, without a full matrix.

use crate::build::Combing;
use crate::query::check_cell;
use crate::structure::Core;
use crate::{AllScores, Error, Matrix};
use std::ops::{Range, RangeInclusive};

/// A rectangle of scores, in time linear in its cells and the pivots.
pub(super) fn scores(
    structure: &dyn Core,
    matrix: Matrix,
    rows: RangeInclusive<usize>,
    columns: RangeInclusive<usize>,
) -> Result<Vec<i32>, Error> {
    let (top, bottom, left, right) = (*rows.start(), *rows.end(), *columns.start(), *columns.end());
    check_cell(structure, matrix, bottom, right)?;
    let width = right + 1 - left;
    let mut cells = vec![0; (bottom + 1 - top) * width];
    // Each pivot is entered at the lowest, leftmost cell that counts it.
    structure.for_each_pivot(matrix, &mut |row, column| {
        let (row, column) = (row as usize, column as usize);
        if row > top && column <= right {
            cells[(bottom.min(row - 1) - top) * width + column.saturating_sub(left)] += 1;
        }
    });
    let mut below = vec![0; width];
    for i in rows.rev() {
        let mut count = 0;
        for (offset, cell) in cells[(i - top) * width..][..width].iter_mut().enumerate() {
            below[offset] += *cell as usize;
            count += below[offset];
            *cell = matrix.score(i, left + offset, count);
        }
    }
    Ok(cells)
}

/// The seaweeds in a window of the graph. Everything above and left of it is combed first.
pub(super) struct Weave {
    pub(super) approach: Combing,
    rows: Range<usize>,
    columns: Range<usize>,
}

impl Weave {
    pub(super) fn new(structure: &dyn Core, rows: Range<usize>, columns: Range<usize>) -> Weave {
        let (a, b) = (&structure.a()[..columns.end], &structure.b()[..rows.end]);
        let mut approach = Combing::idle(a.to_vec(), b.to_vec());
        approach.schedule(0..rows.start, 0..columns.end);
        approach.schedule(rows.clone(), 0..columns.start);
        Weave { approach, rows, columns }
    }

    /// For each cell, row by row: the strand entering from the left, the one from above, and 1 if
    /// they turn away from each other. A strand is twice its start's index, plus 1 on the top side.
    pub(super) fn finish(self) -> Vec<u32> {
        let (strings, mut strands) = self.approach.finish();
        let n = self.rows.end as u32;
        let name = |strand: u32| if strand < n { 2 * (n - strand) } else { 2 * (strand - n) + 3 };
        let mut cells = Vec::new();
        for row in self.rows {
            for column in self.columns.clone() {
                let (across, down) = (&mut strands.right[row], &mut strands.bottom[column]);
                let turns = strings.b[row] == strings.a[column] || across > down;
                cells.extend_from_slice(&[name(*across), name(*down), turns.into()]);
                if turns {
                    std::mem::swap(across, down);
                }
            }
        }
        cells
    }
}
