//! The page's end. There is one worker, kept ready so that a file opens at once and with no network. A request that
//! overtakes another ends the worker, so no reply to an old one can arrive.

use std::cell::RefCell;

use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, MessageEvent, Worker};

use super::Reply;
use crate::format::sheet::Choices;
use crate::model::{Message, message};
use crate::worker::BUILD;

thread_local! {
    static READER: RefCell<Option<Reader>> = const { RefCell::new(None) };
}

struct Reader {
    worker: Worker,
    is_ready: bool,
    unsent: Option<Array>,
    on_reply: Option<Box<dyn FnOnce(Reply)>>,
}

impl Drop for Reader {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

impl Reader {
    fn start() -> Option<Self> {
        let worker = Worker::new(&format!("{BUILD}/reader-loader.js")).ok()?;
        let on_message = Closure::<dyn Fn(_)>::new(|event: MessageEvent| hear(event.data()));
        worker.set_onmessage(Some(on_message.into_js_value().unchecked_ref()));
        // The failure is told in the dialog, if anyone is waiting.
        let on_error = Closure::<dyn Fn(_)>::new(|event: web_sys::Event| {
            event.prevent_default();
            bury();
        });
        worker.set_onerror(Some(on_error.into_js_value().unchecked_ref()));
        Some(Self { worker, is_ready: false, unsent: None, on_reply: None })
    }

    fn send(&mut self) {
        if let Some(request) = self.unsent.take_if(|_| self.is_ready) {
            self.worker.post_message(&request).expect_throw("a file and plain data can be posted");
        }
    }
}

pub fn warm_up() {
    READER.with_borrow_mut(|reader| *reader = reader.take().or_else(Reader::start));
}

pub fn read(file: &Blob, choices: &Choices, on_reply: impl FnOnce(Reply) + 'static) {
    cancel();
    warm_up();
    let Some(mut reader) = READER.take() else { return on_reply(Reply::refusal(unavailable())) };
    reader.unsent = Some(Array::of2(file, &serde_wasm_bindgen::to_value(choices).expect_throw("plain data")));
    reader.on_reply = Some(Box::new(on_reply));
    reader.send();
    READER.set(Some(reader));
}

pub fn cancel() {
    let was_busy = READER.with_borrow_mut(|reader| {
        let is_busy = |reader: &mut Reader| reader.on_reply.take().is_some() && reader.unsent.take().is_none();
        reader.take_if(is_busy).is_some()
    });
    if was_busy {
        warm_up();
    }
}

fn hear(data: JsValue) {
    let on_reply = READER.with_borrow_mut(|reader| {
        let reader = reader.as_mut()?;
        reader.is_ready = true;
        reader.send();
        reader.on_reply.take_if(|_| !data.is_null())
    });
    if let Some(on_reply) = on_reply {
        on_reply(serde_wasm_bindgen::from_value(data).unwrap_or_else(|_| Reply::refusal(message!("open-reader-died"))));
    }
}

/// The next request gets a new worker.
fn bury() {
    let Some(mut reader) = READER.take() else { return };
    let cause = if reader.is_ready { message!("open-reader-died") } else { unavailable() };
    if let Some(on_reply) = reader.on_reply.take() {
        on_reply(Reply::refusal(cause));
    }
}

fn unavailable() -> Message {
    message!("open-reader-unavailable")
}
