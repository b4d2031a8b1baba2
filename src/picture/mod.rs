//! What a picture needs of its visible window, without a full matrix or a full trace.

mod cloud;
mod dots;
mod gains;
mod look_ups;
mod moment;
mod replay;
mod scores;
mod stops;
mod weave;

pub(crate) use cloud::{Cloud, Scale};
pub(crate) use dots::runs_of_matches;
pub(crate) use look_ups::look_ups;
pub(crate) use replay::Replay;
pub(crate) use scores::{Samples, sampled_scores};
pub(crate) use stops::Telling;
pub(crate) use weave::{Weave, Window};
