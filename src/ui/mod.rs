//! The page. It shows state and forwards input; the logic lives in the other modules, and solving in the worker.

mod approximation;
mod attempt;
mod compare;
mod cycle;
mod dp;
mod editor;
mod export;
mod growth;
mod header;
mod late;
mod menu;
mod modal;
mod open;
mod plots;
mod reduction;
mod result;
mod schedule;
mod share;
mod size;
mod state;
mod views;
mod widgets;

use std::time::Duration;

use leptos::ev::{self, KeyboardEvent};
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::model::Field;
use crate::text::say;
use modal::Modals;
use state::{Look, Pictures, Queue, Solver, Speech, Status, Toasts, Work};
use widgets::{Icon, icon_button};

const AFTER_FIRST_CHART: Duration = Duration::from_millis(100);

/// Puts the page into the document.
pub fn mount() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let toasts = Toasts::default();
    let work = state::work_in_address(toasts);
    let (solver, speech) = (Solver::new(work), Speech::new(work, toasts));
    provide_context(toasts);
    provide_context(work);
    provide_context(solver);
    provide_context(speech);
    provide_context(Queue::new());
    provide_context(Look::new());
    provide_context(Pictures::default());
    provide_context(Modals::default());

    window_event_listener(ev::keydown, move |event| undo_by_keyboard(work, &event));
    let has_settled = Memo::new(move |before| before == Some(&true) || solver.status.get() != Status::Solving);
    Effect::new(move |_| has_settled.get().then(|| set_timeout(late::preload, AFTER_FIRST_CHART)));
    move || speech.spoken.get().map(|_| untrack(Page))
}

#[component]
fn Page() -> impl IntoView {
    let work = expect_context::<Work>();
    Effect::new(move || {
        let title = work.field(Field::Title);
        document().set_title(&if title.trim().is_empty() {
            say!("app-name")
        } else {
            say!("page-title", title = title)
        });
    });
    view! {
        <header::Header />
        <main>
            <editor::Editor />
            <views::Views />
        </main>
        <open::Intake />
        {expect_context::<Modals>().view()}
        <ToastLine />
    }
}

/// The editor's fields share one history, which takes the place of each field's own.
fn undo_by_keyboard(work: Work, event: &KeyboardEvent) {
    let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    let is_elsewhere = target.is_some_and(|target| matches!(target.closest("dialog, [popover]"), Ok(Some(_))));
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || is_elsewhere {
        return;
    }
    // On a layout without Latin letters, the key's place decides.
    let key = if event.key().is_ascii() { event.key() } else { event.code().replace("Key", "") };
    match (key.to_ascii_lowercase().as_str(), event.shift_key()) {
        ("z", false) => work.undo(),
        ("z", true) | ("y", false) => work.redo(),
        _ => return,
    }
    event.prevent_default();
}

#[component]
fn ToastLine() -> impl IntoView {
    let (toasts, work) = (expect_context::<Toasts>(), expect_context::<Work>());
    let toast = move |toast: state::Toast| {
        let undo = view! { <button on:click=move |_| work.undo()>{say!("undo")}</button> };
        view! {
            <div class="toast" class:fault=!toast.offers_undo>
                <span>{toast.message.to_string()}</span>
                {toast.offers_undo.then_some(undo)}
                {icon_button(Icon::Close, say!("dismiss"), move || toasts.clear())}
            </div>
        }
    };
    view! { <div class="toasts" role="status">{move || toasts.current().map(toast)}</div> }
}
