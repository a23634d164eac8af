//! The page. It shows state and forwards input; the logic lives in the other modules, and solving in the worker.

mod approximation;
mod attempt;
mod compare;
mod curtain;
mod cycle;
mod dp;
mod editor;
mod export;
mod growth;
mod header;
mod keys;
mod late;
mod lesson;
mod menu;
mod modal;
mod open;
mod playback;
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

use leptos::ev;
use leptos::prelude::*;

use crate::model::Field;
use crate::text::say;
use late::{Learning, late};
use modal::Modals;
use state::{Look, Pictures, Queue, Room, Solver, Speech, Status, Toasts, Work};
use widgets::{Icon, icon_button};

const AFTER_FIRST_CHART: Duration = Duration::from_millis(100);

/// Puts the page into the document.
pub fn mount() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(App);
}

#[component]
fn App() -> impl IntoView {
    let (toasts, modals) = (Toasts::default(), Modals::default());
    let work = state::work_in_address(toasts);
    let (solver, speech) = (Solver::new(work), Speech::new(work, toasts));
    let room = Room::new(work);
    state::recent::keep(work);
    provide_context(toasts);
    provide_context(work);
    provide_context(solver);
    provide_context(speech);
    provide_context(Queue::new());
    provide_context(lesson::FigureQueue(Queue::new()));
    provide_context(room);
    provide_context(Look::new(room));
    provide_context(Pictures::default());
    provide_context(modals);

    window_event_listener(ev::keydown, move |event| keys::on_key(work, modals, &event));
    let has_settled = Memo::new(move |before| before == Some(&true) || solver.status.get() != Status::Solving);
    Effect::new(move |_| has_settled.get().then(|| set_timeout(fetch_the_rest, AFTER_FIRST_CHART)));
    move || speech.spoken.get().map(|_| untrack(Page))
}

/// On this event `public/page-loader.js` stores the site for use offline.
fn fetch_the_rest() {
    late::preload();
    let _ = web_sys::Event::new("settled").map(|event| window().dispatch_event(&event));
}

#[component]
fn Page() -> impl IntoView {
    let work = expect_context::<Work>();
    let has_lesson = Memo::new(move |_| work.view.read().lesson.is_some());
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
            <div class="side">
                {move || has_lesson.get().then(|| late(Learning::Lesson))}
                <editor::Editor />
            </div>
            <views::Views />
        </main>
        <open::Intake />
        {expect_context::<Modals>().view()}
        <ToastLine />
    }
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
