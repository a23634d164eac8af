//! The solver's web worker: the messages, and the two ends that speak them.

mod client;
mod protocol;
#[cfg(feature = "reader")]
pub mod reader;
mod server;

pub use client::{Client, Event};
pub use protocol::{BUILD, Job, Outcome};
pub use server::serve;
