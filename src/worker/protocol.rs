//! The page sends a [`Request`](crate::solve::Request), one at a time, and these come back.

use serde::{Deserialize, Serialize};

use crate::model::{Message, Solution};

/// A digest of the sources, set by `scripts/build`. A page and a worker from different builds must not talk.
pub const BUILD: &str = match option_env!("LOOPSHOP_BUILD") {
    Some(build) => build,
    None => "development",
};

#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// Requests sent before this would be lost.
    Ready {
        build: String,
    },
    Progress(Option<f64>),
    Improved(Solution),
    /// With the seconds that the schedule took.
    Finished(Solution, f64),
    Refused(Message),
}
