//! Works through a list of requests in a worker of its own, for the views that show more than one schedule.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;

use crate::model::{Message, Solution};
use crate::solve::Request;
use crate::worker::{Client, Event};

#[derive(Clone, PartialEq)]
pub struct Finding {
    pub solution: Arc<Solution>,
    pub seconds: f64,
}

#[derive(Clone, Default)]
struct Progress {
    requests: Arc<Vec<Request>>,
    findings: Vec<Finding>,
    /// What ended the list early.
    fault: Option<Message>,
}

#[derive(Clone, Copy)]
pub struct Survey {
    progress: RwSignal<Progress>,
    client: StoredValue<Rc<Client>, LocalStorage>,
}

/// What a view reads: the findings for its requests so far, in their order, and never those of other requests.
#[derive(Clone, Copy)]
pub struct Surveyed {
    pub findings: Memo<Vec<Finding>>,
    pub fault: Memo<Option<Message>>,
}

impl Survey {
    pub fn new() -> Self {
        let progress = RwSignal::new(Progress::default());
        let hear = move |event| match event {
            Event::Progress(_) | Event::Improved(_) => {}
            Event::Finished(solution, seconds) => {
                progress.write().findings.push(Finding { solution: solution.into(), seconds })
            }
            Event::Refused(cause) | Event::Died(cause) => progress.write().fault = Some(cause),
        };
        let client = StoredValue::new_local(Client::new(hear));
        Effect::new(move || {
            let progress = progress.read();
            match progress.requests.get(progress.findings.len()).filter(|_| progress.fault.is_none()) {
                Some(next) => client.read_value().solve(next),
                None => client.read_value().cancel(),
            }
        });
        Self { progress, client }
    }

    /// Solves `requests` for as long as the calling component lives.
    pub fn follow(self, requests: Memo<Arc<Vec<Request>>>) -> Surveyed {
        let begin = move |requests| {
            // At once, so that no reply to the old list is taken for the new one's first.
            self.client.read_value().cancel();
            self.progress.set(Progress { requests, ..Progress::default() });
        };
        Effect::new(move || begin(requests.get()));
        on_cleanup(move || begin(Arc::default()));
        let current = move || {
            Some(self.progress.get()).filter(|progress| progress.requests == requests.get()).unwrap_or_default()
        };
        Surveyed { findings: Memo::new(move |_| current().findings), fault: Memo::new(move |_| current().fault) }
    }
}
