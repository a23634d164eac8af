//! The solver's web worker: the messages, and the two ends that speak them.

mod client;
mod protocol;
#[cfg(feature = "web")]
pub mod reader;
mod server;

pub use client::{Client, Event};
pub use protocol::{Job, Outcome};
pub use server::serve;
