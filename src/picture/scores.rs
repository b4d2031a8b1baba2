//! A grid of scores, in time linear in its cells and the pivots.

use crate::structure::Core;
use crate::{Error, Matrix};

/// `count` indices, from `first` on, `stride` apart.
#[derive(Clone, Copy)]
pub(crate) struct Samples {
    pub(crate) first: usize,
    pub(crate) stride: usize,
    pub(crate) count: usize,
}

impl Samples {
    pub(super) fn at(self, sample: usize) -> usize {
        self.first + sample * self.stride
    }

    /// How many of the samples are less than `index`.
    pub(super) fn before(self, index: usize) -> usize {
        index.saturating_sub(self.first).div_ceil(self.stride).min(self.count)
    }
}

/// The scores at the sampled rows and columns, row by row.
pub(crate) fn sampled_scores(
    structure: &dyn Core,
    matrix: Matrix,
    rows: Samples,
    columns: Samples,
) -> Result<Vec<i32>, Error> {
    let (height, width) = (rows.count, columns.count);
    structure.check_cell(matrix, rows.at(height - 1), columns.at(width - 1))?;
    let mut cells = vec![0; height * width];
    // Each pivot is entered at the lowest, leftmost cell that counts it.
    structure.for_each_pivot(matrix, &mut |row, column| {
        let (above, left) = (rows.before(row as usize), columns.before(column as usize));
        if above > 0 && left < width {
            cells[(above - 1) * width + left] += 1;
        }
    });
    let mut below = vec![0; width];
    for (down, row) in cells.chunks_mut(width).enumerate().rev() {
        let mut count = 0;
        for (across, cell) in row.iter_mut().enumerate() {
            below[across] += *cell as usize;
            count += below[across];
            *cell = matrix.score(rows.at(down), columns.at(across), count);
        }
    }
    Ok(cells)
}
