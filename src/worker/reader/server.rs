//! The worker's end.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Blob, DedicatedWorkerGlobalScope, MessageEvent};

use super::{Opened, Reply};
use crate::format::document::{self, Reading};
use crate::format::sheet::Choices;
use crate::model::{Instance, Message, limits, message};

/// Answers the page's requests for as long as the worker lives. Its first message, `null`, says that it listens.
pub fn serve() {
    console_error_panic_hook::set_once();
    let on_request = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
        let request: Array = event.data().unchecked_into();
        let choices: Choices = serde_wasm_bindgen::from_value(request.get(1)).expect_throw("choices of this build");
        spawn_local(async move {
            let bytes = bytes_of(request.get(0).unchecked_into()).await;
            let answer = Closure::once_into_js(move || {
                let reply = bytes.map_or_else(Reply::refusal, |bytes| reply_to(&bytes, &choices));
                post(&serde_wasm_bindgen::to_value(&reply).expect_throw("times are below 2^53"));
            });
            // From a timer a crash reaches the page as an error. In a promise it would go unheard.
            let _ = scope().set_timeout_with_callback(answer.unchecked_ref());
        });
    });
    scope().set_onmessage(Some(on_request.into_js_value().unchecked_ref()));
    post(&JsValue::NULL);
}

/// Nothing is read past the limit.
async fn bytes_of(file: Blob) -> Result<Vec<u8>, Message> {
    let read = async |length: f64| {
        let buffer = JsFuture::from(file.slice_with_f64_and_f64(0.0, length)?.array_buffer()).await?;
        Ok::<_, JsValue>(Uint8Array::new(&buffer).to_vec())
    };
    let unreadable = |_| message!("open-unreadable");
    let most = document::most_bytes(&read(limits::MEGABYTE as f64).await.map_err(unreadable)?);
    if file.size() > most as f64 { Err(document::too_large(most)) } else { read(file.size()).await.map_err(unreadable) }
}

fn reply_to(bytes: &[u8], choices: &Choices) -> Reply {
    let Reading { link, mut remarks, preview } = document::read(bytes, choices);
    let opened = link.and_then(|link| {
        let instance = Instance::new(&link.draft).map_err(|error| error.message)?;
        remarks.notes.extend(instance.notices);
        Ok(Opened::new(link, instance.problem.machines))
    });
    Reply { opened, remarks, preview }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(value: &JsValue) {
    scope().post_message(value).expect_throw("plain data can be posted");
}
