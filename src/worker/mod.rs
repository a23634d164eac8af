//! The web workers: the messages, and the two ends that speak them.

mod client;
mod protocol;
#[cfg(feature = "reader")]
pub mod reader;
mod server;

pub use client::{Client, Event};
pub use protocol::{Job, Outcome, Verdict};
pub use server::{serve_solver, serve_studies};
