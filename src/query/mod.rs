//! Reading a structure: scores, paths, best pieces, windows and overlaps.

mod index;
mod overlaps;
mod path;
mod pieces;
mod windows;

pub use index::ScoreIndex;
pub(crate) use overlaps::overlap_scores;
pub(crate) use path::Aligner;
pub use pieces::Piece;
pub(crate) use pieces::best_pieces;
pub(crate) use windows::window_scores;
pub use windows::{Rotation, best_rotation};
