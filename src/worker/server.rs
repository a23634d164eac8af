//! The worker's end.

use std::ops::ControlFlow;

use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::protocol::{Job, Outcome, Reply};
use crate::model::{Error, Solution};
use crate::solve::{Observer, solve, with_formula};
use crate::theory::{attempt, cycles, dp, reduction};

/// The page redraws for each reply, so they are spaced out.
const MILLISECONDS_BETWEEN_REPLIES: f64 = 80.0;

/// Answers the page's jobs for as long as the worker lives.
pub fn serve() {
    console_error_panic_hook::set_once();
    let on_job = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        let job: Job = serde_wasm_bindgen::from_value(event.data()).expect_throw("a job of this build");
        post(&Reply::Finished(work_on(&job).unwrap_or_else(|error| Outcome::Refused(error.message))));
    });
    scope().set_onmessage(Some(on_job.into_js_value().unchecked_ref()));
    post(&Reply::Ready);
}

fn work_on(job: &Job) -> Result<Outcome, Error> {
    let began = now();
    let mut relay = Relay { last_reply: began, unsent: None };
    Ok(match job {
        Job::Solve(request) | Job::SolveWithFormula(request) => {
            let mut solution = solve(request, &mut relay)?;
            let seconds = (now() - began) / 1e3;
            if matches!(job, Job::SolveWithFormula(_)) && request.method.uses_engine() {
                relay.unsent = None;
                post(&Reply::Improved(solution.clone().into()));
                solution = with_formula(request, solution, &mut relay);
            }
            Outcome::Solved(solution.into(), seconds)
        }
        Job::Dp(question) => Outcome::Dp(dp::study(question, &mut relay)?.into()),
        Job::Reduction(question) => Outcome::Reduction(reduction::study(question, &mut relay)?.into()),
        Job::Attempt(question) => Outcome::Attempt(attempt::study(question, &mut relay)?.into()),
        Job::SurveyCycles(problem) => Outcome::Survey(cycles::survey(problem, &mut relay).into()),
        Job::StudyCycle(problem, choice) => Outcome::Study(cycles::study(problem, choice.as_ref(), &mut relay)?.into()),
    })
}

/// In milliseconds.
fn now() -> f64 {
    scope().performance().map_or_else(js_sys::Date::now, |performance| performance.now())
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(reply: &Reply) {
    let value = serde_wasm_bindgen::to_value(reply).expect_throw("times are below 2^53");
    scope().post_message(&value).expect_throw("plain data can be posted");
}

/// It never stops the search: a busy worker hears nothing, so the page terminates it instead.
struct Relay {
    last_reply: f64,
    unsent: Option<Solution>,
}

impl Observer for Relay {
    fn improved(&mut self, best: &Solution) {
        self.unsent = Some(best.clone());
    }

    fn progressed(&mut self, share: Option<f64>) -> ControlFlow<()> {
        if now() - self.last_reply >= MILLISECONDS_BETWEEN_REPLIES {
            if let Some(best) = self.unsent.take() {
                post(&Reply::Improved(best.into()));
            }
            post(&Reply::Progress(share));
            self.last_reply = now();
        }
        ControlFlow::Continue(())
    }
}
