//! The worker's end.

use std::ops::ControlFlow;

use js_sys::Date;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::protocol::{BUILD, Reply};
use crate::model::Solution;
use crate::solve::{Observer, Request, solve};

/// The page redraws for each reply, so they are spaced out.
const MILLISECONDS_BETWEEN_REPLIES: f64 = 80.0;

/// Answers the page's requests for as long as the worker lives.
pub fn serve() {
    console_error_panic_hook::set_once();
    let on_request = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        let request: Request = serde_wasm_bindgen::from_value(event.data()).expect_throw("a request of this build");
        let outcome = solve(&request, &mut Relay { last_reply: Date::now(), unsent: None });
        post(&Reply::Finished(outcome.map_err(|error| error.message)));
    });
    scope().set_onmessage(Some(on_request.into_js_value().unchecked_ref()));
    post(&Reply::Ready { build: BUILD.into() });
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
        if (Date::now() - self.last_reply).abs() >= MILLISECONDS_BETWEEN_REPLIES {
            if let Some(best) = self.unsent.take() {
                post(&Reply::Improved(best));
            }
            post(&Reply::Progress(share));
            self.last_reply = Date::now();
        }
        ControlFlow::Continue(())
    }
}
