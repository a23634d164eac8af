//! Share: copies the link, and shows it.

use leptos::html::Input;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlDocument, HtmlInputElement};

use crate::text::say;
use crate::ui::state::{Work, address_of};

#[component]
pub fn Share() -> impl IntoView {
    let (work, field) = (expect_context::<Work>(), NodeRef::<Input>::new());
    let outcome = RwSignal::new(String::new());
    Effect::new(move || {
        let Some(field) = field.get() else { return };
        field.set_value(&address_of(&untrack(|| work.link())));
        let _ = field.focus();
        field.select();
        spawn_local(async move {
            outcome.try_set(if copy(&field).await { say!("link-copied") } else { say!("link-not-copied") });
        });
    });
    view! {
        <p role="status"><strong>{outcome}</strong></p>
        <input readonly aria-label=say!("link") node_ref=field />
        <p class="hint">{say!("link-explained")}</p>
        {is_local(&location().hostname().unwrap_or_default())
            .then(|| view! { <p class="notice">{say!("link-is-local")}</p> })}
    }
}

/// The clipboard API is missing on plain HTTP and may be refused anywhere. The old command copies the selection.
async fn copy(selected: &HtmlInputElement) -> bool {
    let clipboard = window().navigator().clipboard();
    if !clipboard.is_undefined()
        && !clipboard.is_null()
        && JsFuture::from(clipboard.write_text(&selected.value())).await.is_ok()
    {
        return true;
    }
    document().unchecked_into::<HtmlDocument>().exec_command("copy").unwrap_or(false)
}

fn is_local(host: &str) -> bool {
    let is_loopback = host.starts_with("127.") && host.bytes().all(|byte| byte == b'.' || byte.is_ascii_digit());
    is_loopback || ["localhost", "[::1]", "0.0.0.0"].contains(&host) || host.ends_with(".localhost")
}
