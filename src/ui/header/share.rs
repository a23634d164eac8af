//! Share: copies the link, and shows it.

use leptos::html::{Div, Input};
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlDocument, HtmlInputElement};

use crate::text::say;
use crate::ui::state::{Work, address_of};
use crate::ui::widgets::Icon;

#[component]
pub fn Share() -> impl IntoView {
    let (work, panel, field) = (expect_context::<Work>(), NodeRef::<Div>::new(), NodeRef::<Input>::new());
    let outcome = RwSignal::new(String::new());
    let share = move |_| {
        let (Some(panel), Some(field)) = (panel.get_untracked(), field.get_untracked()) else { return };
        outcome.set(String::new());
        field.set_value(&address_of(&untrack(|| work.link())));
        let _ = panel.show_popover();
        let _ = field.focus();
        field.select();
        spawn_local(async move {
            outcome.set(if copy(&field).await { say!("link-copied") } else { say!("link-not-copied") })
        });
    };
    view! {
        <button class="primary" on:click=share>{Icon::Link.view()}{say!("share")}</button>
        <div id="share" class="panel" popover="auto" node_ref=panel>
            <p role="status"><strong>{outcome}</strong></p>
            <input readonly aria-label=say!("link") node_ref=field />
            <p class="hint">{say!("link-explained")}</p>
            {is_local(&location().hostname().unwrap_or_default())
                .then(|| view! { <p class="notice">{say!("link-is-local")}</p> })}
        </div>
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
