//! Reading a structure: scores, paths and windows.

mod index;
mod path;
mod windows;

pub use index::ScoreIndex;
pub(crate) use path::Aligner;
pub(crate) use windows::window_scores;
pub use windows::{Rotation, best_rotation};

use crate::error::check_range;
use crate::{AllScores, Error, Matrix};

/// Checks that the structure holds the matrix, and the matrix the cell.
pub(crate) fn check_cell<S: AllScores + ?Sized>(
    scores: &S,
    matrix: Matrix,
    i: usize,
    j: usize,
) -> Result<(), Error> {
    let structure = scores.structure();
    if !structure.matrices().contains(&matrix) {
        return Err(Error::MatrixNotHeld { structure, matrix });
    }
    let (rows, columns) = scores.strings().extent(matrix);
    check_range("i", i, rows).and(check_range("j", j, columns))
}

/// The column of the pivot in each row from 1, or 0 for none.
pub(crate) fn columns_by_row<S: AllScores + ?Sized>(
    scores: &S,
    matrix: Matrix,
) -> Result<Vec<u32>, Error> {
    check_cell(scores, matrix, 0, 0)?;
    let mut columns = vec![0; scores.strings().extent(matrix).0];
    scores.for_each_pivot(matrix, &mut |row, column| columns[row as usize - 1] = column);
    Ok(columns)
}
