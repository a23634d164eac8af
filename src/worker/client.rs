//! The page's end. It cancels a solve by terminating the worker, so no reply to an old job can arrive, and keeps
//! the compiled module, so the next worker starts at once.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use js_sys::{Array, Promise, WebAssembly};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise, spawn_local};
use web_sys::{MessageEvent, Response, Worker};

use super::protocol::{BUILD, Reply};
use crate::model::{Message, Solution, message};

/// A working solver reports many times a second. One that the browser has killed says nothing at all.
const SILENT_SECONDS_TO_DEATH: u32 = 10;

pub enum Event<T> {
    Progress(Option<f64>),
    Improved(Arc<Solution>),
    /// It comes a second time if the worker has added to its answer.
    Finished(T),
    /// The worker is gone. The next job gets a new one.
    Died(Message),
}

/// `T` is what a job comes to.
pub struct Client<T> {
    binary: &'static str,
    module: RefCell<Option<Promise>>,
    worker: RefCell<Option<Running>>,
    errand: RefCell<Errand>,
    silent_seconds: Cell<u32>,
    on_event: Box<dyn Fn(Event<T>)>,
}

enum Errand {
    None,
    Waiting(JsValue),
    Sent,
}

struct Running {
    worker: Worker,
    is_ready: bool,
    _on_message: Closure<dyn Fn(MessageEvent)>,
    _on_error: Closure<dyn Fn()>,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

impl<T: DeserializeOwned + 'static> Client<T> {
    /// The client lives as long as the page.
    pub fn new(binary: &'static str, on_event: impl Fn(Event<T>) + 'static) -> Rc<Self> {
        let client = Rc::new(Self {
            binary,
            module: RefCell::default(),
            worker: RefCell::default(),
            errand: RefCell::new(Errand::None),
            silent_seconds: Cell::default(),
            on_event: Box::new(on_event),
        });
        let watched = Rc::clone(&client);
        let each_second = Closure::<dyn Fn()>::new(move || watched.count_silence()).into_js_value();
        let _ = window().set_interval_with_callback_and_timeout_and_arguments_0(each_second.unchecked_ref(), 1_000);
        client
    }

    pub fn start(self: &Rc<Self>, job: &impl Serialize) {
        self.cancel();
        self.errand.replace(Errand::Waiting(serde_wasm_bindgen::to_value(job).expect_throw("times are below 2^53")));
        if self.worker.borrow().is_none() {
            self.start_worker();
        }
        self.send_waiting_job();
    }

    pub fn cancel(self: &Rc<Self>) {
        if matches!(self.errand.replace(Errand::None), Errand::Sent) {
            self.start_worker();
        }
    }

    fn start_worker(self: &Rc<Self>) {
        let Ok(worker) = Worker::new(&format!("{BUILD}/solver-loader.js")) else {
            return self.bury(message!("worker-unavailable"));
        };
        let (hearer, mourner, loader) = (Rc::clone(self), Rc::clone(self), Rc::clone(self));
        let on_message = Closure::<dyn Fn(_)>::new(move |event: MessageEvent| hearer.hear(event.data()));
        let on_error = Closure::<dyn Fn()>::new(move || {
            let had_started = mourner.worker.borrow().as_ref().is_some_and(|running| running.is_ready);
            mourner.bury(if had_started { message!("worker-died") } else { message!("worker-unavailable") });
        });
        worker.set_onmessage(Some(on_message.as_ref().unchecked_ref()));
        worker.set_onerror(Some(on_error.as_ref().unchecked_ref()));
        let running = Running { worker: worker.clone(), is_ready: false, _on_message: on_message, _on_error: on_error };
        self.worker.replace(Some(running));

        let module = self.module.borrow_mut().get_or_insert_with(|| future_to_promise(compile(self.binary))).clone();
        spawn_local(async move {
            let hand_over = |module| worker.post_message(&Array::of2(&loader.binary.into(), &module));
            if JsFuture::from(module).await.and_then(hand_over).is_err() {
                loader.module.take();
                loader.bury(message!("worker-unavailable"));
            }
        });
    }

    fn send_waiting_job(&self) {
        let mut errand = self.errand.borrow_mut();
        if let (Errand::Waiting(job), Some(Running { worker, is_ready: true, .. })) = (&*errand, &*self.worker.borrow())
        {
            worker.post_message(job).expect_throw("plain data can be posted");
            self.silent_seconds.set(0);
            *errand = Errand::Sent;
        }
    }

    fn hear(&self, data: JsValue) {
        self.silent_seconds.set(0);
        match serde_wasm_bindgen::from_value(data) {
            Ok(Reply::Ready) => {
                self.worker.borrow_mut().iter_mut().for_each(|running| running.is_ready = true);
                self.send_waiting_job();
            }
            Err(_) => self.bury(message!("worker-died")),
            Ok(Reply::Progress(share)) => (self.on_event)(Event::Progress(share)),
            Ok(Reply::Improved(best)) => (self.on_event)(Event::Improved(best)),
            Ok(Reply::Answered(outcome)) => (self.on_event)(Event::Finished(outcome)),
            Ok(Reply::Finished(outcome)) => self.conclude(Event::Finished(outcome)),
        }
    }

    fn conclude(&self, event: Event<T>) {
        if !matches!(self.errand.replace(Errand::None), Errand::None) {
            (self.on_event)(event);
        }
    }

    fn count_silence(&self) {
        let is_due = matches!(*self.errand.borrow(), Errand::Sent);
        self.silent_seconds.update(|seconds| if is_due { seconds + 1 } else { 0 });
        if self.silent_seconds.get() > SILENT_SECONDS_TO_DEATH {
            self.bury(message!("worker-died"));
        }
    }

    fn bury(&self, cause: Message) {
        self.worker.take();
        self.conclude(Event::Died(cause));
    }
}

fn window() -> web_sys::Window {
    web_sys::window().expect_throw("the client runs in the page")
}

/// Not by streaming, which fails on a host that serves `.wasm` with the wrong type.
async fn compile(binary: &str) -> Result<JsValue, JsValue> {
    let response = JsFuture::from(window().fetch_with_str(&format!("{BUILD}/{binary}_bg.wasm"))).await?;
    let bytes = JsFuture::from(response.unchecked_into::<Response>().array_buffer()?).await?;
    JsFuture::from(WebAssembly::compile(&bytes)).await
}
