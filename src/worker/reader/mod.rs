//! The worker that reads files, both ends. The page posts `[file, choices]`, and gets a [`Reply`].

mod client;
mod server;

use serde::{Deserialize, Serialize};

use crate::format::link::Link;
use crate::format::sheet::{Fault, Preview, Remarks};
use crate::model::{Draft, Schedule};
pub use client::{cancel, read, warm_up};
pub use server::serve;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reply {
    pub opened: Result<Opened, Fault>,
    pub remarks: Remarks,
    /// If it is a route sheet.
    pub preview: Option<Preview>,
}

impl Reply {
    fn refusal(fault: impl Into<Fault>) -> Self {
        Self { opened: Err(fault.into()), remarks: Remarks::default(), preview: None }
    }
}

/// A valid instance, and what came with it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub draft: Draft,
    pub machines: usize,
    schedule: Option<Schedule>,
    /// The method and the view, as a link with no route. The rest may be too long for one.
    settings: String,
}

impl Opened {
    fn new(mut link: Link, machines: usize) -> Self {
        let (draft, schedule) = (std::mem::take(&mut link.draft), link.schedule.take());
        Self { draft, machines, schedule, settings: link.address("") }
    }

    pub fn into_link(self) -> Link {
        Link { draft: self.draft, schedule: self.schedule, ..Link::parse(&self.settings).unwrap_or_default() }
    }
}
