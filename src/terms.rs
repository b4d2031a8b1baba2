//! The vocabulary that every module shares.

/// An end of a string to add a symbol at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// A becomes σA.
    PrependA,
    /// A becomes Aσ.
    AppendA,
    /// B becomes σB.
    PrependB,
    /// B becomes Bσ.
    AppendB,
}

impl Step {
    /// All four.
    pub const ALL: [Step; 4] = [Step::PrependA, Step::AppendA, Step::PrependB, Step::AppendB];

    pub(crate) fn grows_a(self) -> bool {
        matches!(self, Step::PrependA | Step::AppendA)
    }

    pub(crate) fn prepends(self) -> bool {
        matches!(self, Step::PrependA | Step::PrependB)
    }
}

/// A type of score. `S[i..j]` is symbols i + 1 to j.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize))]
pub enum Matrix {
    /// `LCS(B[i..j], A)`, and j − i below the diagonal.
    K,
    /// `LCS(B[i..n], A[0..j])`.
    J,
    /// K with A and B exchanged.
    #[cfg_attr(feature = "wasm", serde(rename = "K-swapped"))]
    KSwapped,
    /// J with A and B exchanged.
    #[cfg_attr(feature = "wasm", serde(rename = "J-swapped"))]
    JSwapped,
}

impl Matrix {
    /// All four.
    pub const ALL: [Matrix; 4] = [Matrix::K, Matrix::J, Matrix::KSwapped, Matrix::JSwapped];

    pub(crate) fn is_substring_type(self) -> bool {
        matches!(self, Matrix::K | Matrix::KSwapped)
    }

    pub(crate) fn is_swapped(self) -> bool {
        matches!(self, Matrix::KSwapped | Matrix::JSwapped)
    }

    /// The score at (i, j), given the number of pivots with row > i and column ≤ j.
    pub(crate) fn score(self, i: usize, j: usize, count: usize) -> i32 {
        if self.is_substring_type() { j as i32 - i as i32 - count as i32 } else { count as i32 }
    }
}

/// Names one of the four structures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Structure {
    /// [`crate::K`]
    K,
    /// [`crate::J`]
    J,
    /// [`crate::KJ`]
    KJ,
    /// [`crate::L`]
    L,
}

impl Structure {
    /// All four.
    pub const ALL: [Structure; 4] = [Structure::K, Structure::J, Structure::KJ, Structure::L];

    /// The steps that its theorem allows.
    pub fn steps(self) -> &'static [Step] {
        match self {
            Structure::K => &[Step::PrependA, Step::AppendA],
            Structure::J => &[Step::PrependA, Step::AppendB],
            Structure::KJ => &[Step::AppendA, Step::AppendB],
            Structure::L => &Step::ALL,
        }
    }

    /// The matrices that it holds.
    pub fn matrices(self) -> &'static [Matrix] {
        match self {
            Structure::K => &[Matrix::K],
            Structure::J => &[Matrix::J],
            Structure::KJ => &[Matrix::K, Matrix::J],
            Structure::L => &Matrix::ALL,
        }
    }

    /// The matrix whose change a trace of this step describes.
    pub(crate) fn traced_matrix(self, step: Step) -> Matrix {
        match (self, step) {
            (Structure::J, _) | (_, Step::AppendB) => Matrix::J,
            (_, Step::PrependB) => Matrix::KSwapped,
            _ => Matrix::K,
        }
    }
}

/// A non-zero cell of a density matrix. Rows and columns count from 1; during a prepend the new
/// symbol has index 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize))]
pub struct Pivot {
    /// The matrix whose density it belongs to.
    pub matrix: Matrix,
    /// Where its strand starts.
    pub row: u32,
    /// Where its strand ends.
    pub column: u32,
}

impl Pivot {
    pub(crate) fn new(matrix: Matrix, row: i32, column: i32) -> Pivot {
        Pivot { matrix, row: row as u32, column: column as u32 }
    }
}

/// A function that is called with the row and column of each pivot.
pub(crate) type Visit<'a> = &'a mut dyn FnMut(u32, u32);
