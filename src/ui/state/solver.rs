//! Solves the work whenever it changes. Everything that the worker says is kept with the request that it answers, so
//! an answer to an earlier request can never pass for the current one.

use std::rc::Rc;
use std::sync::Arc;

use leptos::prelude::*;

use super::Work;
use crate::model::{Answer, Message, Solution, message};
use crate::solve::Request;
use crate::worker::{Client, Event};

#[derive(Clone, PartialEq)]
pub enum Status {
    Solving,
    Done,
    /// Stopped by the user or by the worker's death. Trying again may help.
    Interrupted(Message),
    /// The input is wrong, or the method refuses it.
    Refused(Message),
}

#[derive(Clone)]
struct Run {
    request: Arc<Request>,
    best: Option<Arc<Solution>>,
    status: Status,
}

#[derive(Clone, Copy)]
pub struct Solver {
    pub status: Memo<Status>,
    /// The share of the work that is done, where it is known.
    pub progress: RwSignal<Option<f64>>,
    /// The best answer so far to the work as it stands.
    pub answer: Memo<Option<Answer>>,
    /// That answer, or while there is none the last one, to be shown dimmed.
    pub last_answer: Memo<Option<Answer>>,
    request: Memo<Result<Arc<Request>, Message>>,
    run: RwSignal<Option<Run>>,
    client: StoredValue<Rc<Client>, LocalStorage>,
}

impl Solver {
    pub fn new(work: Work) -> Self {
        let (run, progress) = (RwSignal::new(None::<Run>), RwSignal::new(None));
        let request = Memo::new(move |_| match &*work.instance.read() {
            Ok(instance) => Ok(Arc::new(Request::new(instance.problem.clone(), work.document.read().method))),
            Err(flaws) => Err(flaws[0].located()),
        });
        let current_run = move || run.get().filter(|run| request.read().as_ref() == Ok(&run.request));
        let status = Memo::new(move |_| match request.get() {
            Ok(_) => current_run().map_or(Status::Solving, |run| run.status),
            Err(fault) => Status::Refused(fault),
        });
        let answer =
            Memo::new(move |_| Some(Answer { solution: current_run()?.best?, instance: work.instance.get().ok()? }));
        let last_answer = Memo::new(move |last: Option<&Option<Answer>>| answer.get().or_else(|| last?.clone()));

        let client = StoredValue::new_local(Client::new(move |event| hear(event, run, progress)));
        let solver = Self { status, progress, answer, last_answer, request, run, client };
        Effect::new(move || {
            request.track();
            solver.restart();
        });
        solver
    }

    pub fn restart(self) {
        let request = self.request.get_untracked().ok();
        self.progress.set(None);
        self.run.set(request.clone().map(|request| Run { request, best: None, status: Status::Solving }));
        match request {
            Some(request) => self.client.read_value().solve(&request),
            None => self.client.read_value().cancel(),
        }
    }

    pub fn stop(self) {
        self.client.read_value().cancel();
        if let Some(run) = &mut *self.run.write() {
            run.status = if run.best.is_some() { Status::Done } else { Status::Interrupted(message!("stopped-early")) };
        }
    }
}

fn hear(event: Event, run: RwSignal<Option<Run>>, progress: RwSignal<Option<f64>>) {
    let (best, status) = match event {
        Event::Progress(share) => return progress.set(share),
        Event::Improved(best) => (Some(best), Status::Solving),
        Event::Finished(best) => (Some(best), Status::Done),
        Event::Refused(cause) => (None, Status::Refused(cause)),
        Event::Died(cause) => (None, Status::Interrupted(cause)),
    };
    if let Some(run) = &mut *run.write() {
        run.best = best.map(Arc::new).or(run.best.take());
        run.status = status;
    }
}
