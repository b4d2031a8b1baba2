//! Any score in O(log n): a wavelet matrix counts the pivots in a rectangle.

use crate::error::check_range;
use crate::store::RankBits;
use crate::{Error, Matrix};

/// The scores of one matrix, as it was when [`crate::AllScores::index`] was called.
///
/// ```
/// use all_scores::{AllScores, L, Matrix, symbols};
///
/// let index = L::new(&symbols("bbcac"), &symbols("ccabaccaa"))?.index(Matrix::K)?;
/// assert_eq!(index.score(0, 9)?, 3);
/// # Ok::<(), all_scores::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ScoreIndex {
    matrix: Matrix,
    extent: (usize, usize),
    /// For each bit of the columns, highest first: which have it set, and how many do not.
    levels: Vec<(RankBits, usize)>,
}

impl ScoreIndex {
    pub(crate) fn new(matrix: Matrix, mut columns: Vec<u32>, extent: (usize, usize)) -> ScoreIndex {
        // A row without a pivot gets a column that no query reaches.
        let beyond = extent.1 as u32 + 1;
        columns.iter_mut().filter(|column| **column == 0).for_each(|column| *column = beyond);
        let mut levels = Vec::new();
        for bit in (0..=beyond.ilog2()).rev() {
            let is_set = |column: u32| column >> bit & 1 == 1;
            let ones = (0..columns.len()).filter(|&row| is_set(columns[row]));
            let bits = RankBits::new(columns.len(), ones);
            let (set, mut clear): (Vec<u32>, Vec<u32>) = columns.iter().partition(|&&c| is_set(c));
            levels.push((bits, clear.len()));
            clear.extend_from_slice(&set);
            columns = clear;
        }
        ScoreIndex { matrix, extent, levels }
    }

    /// The score at row `i` and column `j`.
    pub fn score(&self, i: usize, j: usize) -> Result<i32, Error> {
        check_range("i", i, self.extent.0)?;
        check_range("j", j, self.extent.1)?;
        let (mut start, mut end, mut count) = (i, self.extent.0, 0);
        for ((bits, clear), bit) in self.levels.iter().zip((0..self.levels.len()).rev()) {
            let ones = bits.counter();
            let (ones_to_start, ones_to_end) = (ones(start), ones(end));
            if (j + 1) >> bit & 1 == 1 {
                count += (end - ones_to_end) - (start - ones_to_start);
                (start, end) = (clear + ones_to_start, clear + ones_to_end);
            } else {
                (start, end) = (start - ones_to_start, end - ones_to_end);
            }
        }
        Ok(self.matrix.score(i, j, count))
    }
}
