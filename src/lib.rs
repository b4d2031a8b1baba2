//! LCS scores of every substring, suffix and prefix, kept up to date as two strings grow.
//!
//! This is Carmel, Tsur and Ziv-Ukelson's "Dynamic all scores matrices for LCS score". For
//! strings A (length m) and B (length n) of `u32` symbols, there are two matrices of scores:
//!
//! - `K[i,j] = LCS(B[i..j], A)`: A against every substring of B;
//! - `J[i,j] = LCS(B[i..n], A[0..j])`: every suffix of B against every prefix of A.
//!
//! Neither is stored. With L = LCS(A, B), J follows from L *pivots* and K from Δ = n − L, and a
//! step visits only those.
//!
//! | Structure | Holds | Steps | Cost | Choose it when |
//! |---|---|---|---|---|
//! | [`K`] | K | prepend A, append A | O(Δ) | B is fixed and close to A |
//! | [`J`] | J | prepend A, append B | O(L) | one string is short, or they share little |
//! | [`KJ`] | K and J | append A, append B | O(Δ), O(L) | both strings arrive as streams |
//! | [`L`] | all four score types | all four | O(n), O(m) | you need another end or score type |
//!
//! Their queries are in the trait [`AllScores`], as is [`AllScores::remove`].
//!
//! # Example: keep scores up to date
//!
//! ```
//! use all_scores::{AllScores, K, Matrix, symbols};
//!
//! let mut k = K::new(&symbols("bbcac"), &symbols("ccabaccaa"))?;
//! k.prepend_a('a'.into())?;
//! assert_eq!((k.lcs(), k.delta()), (4, 5));
//! assert_eq!(k.score(Matrix::K, 2, 6)?, 4); // "abac" against "abbcac"
//! assert_eq!(k.alignment(Matrix::K, 2, 6)?.len(), 4);
//! # Ok::<(), all_scores::Error>(())
//! ```
//!
//! # Example: watch a scan
//!
//! ```
//! use all_scores::{AllScores, K, Step, symbols};
//!
//! let mut k = K::new(&symbols("bbcac"), &symbols("ccabaccaa"))?;
//! let trace = k.traced_step(Step::PrependA, 'a'.into())?;
//! assert_eq!(trace.step_indices(), [(0, 5), (1, 5), (2, 4), (4, 7), (7, 9)]);
//! assert_eq!(trace.touched(), 6);
//! # Ok::<(), all_scores::Error>(())
//! ```
//!
//! # Example: find the part of B most like A
//!
//! ```
//! use all_scores::{AllScores, K, best_rotation, symbols};
//!
//! let k = K::new(&symbols("seed"), &symbols("seaweeds"))?;
//! let best = k.best_pieces(1)?[0];
//! assert_eq!((best.start, best.end, best.lcs), (4, 7, 3)); // "eed"
//! assert_eq!(k.window_scores(4)?, [2, 2, 2, 3, 3]);
//!
//! let best = best_rotation(&symbols("abcde"), &symbols("deabc"))?;
//! assert_eq!((best.offset, best.lcs), (2, 5));
//! # Ok::<(), all_scores::Error>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod alphabet;
mod comb;
mod error;
mod kernel;
#[cfg(feature = "wasm")]
mod picture;
mod query;
mod resumable;
mod scan;
mod store;
mod structure;
mod terms;
mod trace;
#[cfg(feature = "wasm")]
mod wasm;

pub use error::{Error, MAX_CELLS, MAX_SYMBOLS};
pub use query::{Piece, Rotation, ScoreIndex, best_rotation};
pub use structure::{AllScores, J, K, KJ, L};
pub use terms::{Matrix, Pivot, Step, Structure};
pub use trace::{Event, Observer, Reason, Trace};

/// One symbol per `char`. Any other mapping to `u32` serves as well.
pub fn symbols(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}
