//! The tabs, and the view that is chosen.

use leptos::prelude::*;

use super::late::{Learning, Tool, late};
use super::result::Headline;
use super::schedule::ScheduleView;
use super::state::Work;
use super::widgets::toggle_button;
use crate::format::link::ViewName;
use crate::text::say;

#[component]
pub fn Views() -> impl IntoView {
    let work = expect_context::<Work>();
    let state = work.view;
    let chosen = Memo::new(move |_| state.read().name);
    let tab = move |name: ViewName| {
        let choose = Callback::new(move |()| state.update(|state| (state.name, state.zoom) = (name, None)));
        toggle_button(title(name), Signal::derive(move || chosen.get() == name), choose)
    };
    let content = move || match chosen.get() {
        ViewName::Schedule => view! { <ScheduleView /> }.into_any(),
        ViewName::Compare => late(Tool::Compare),
        ViewName::Cycle => late(Tool::Cycle),
        ViewName::Growth => late(Tool::Growth),
        ViewName::Dp => late(Learning::Dp),
        ViewName::Reduction => late(Learning::Reduction),
        ViewName::Try => late(Learning::Attempt),
    };
    let has_headline = Memo::new(move |_| !matches!(chosen.get(), ViewName::Reduction | ViewName::Try));
    let is_approximate =
        Memo::new(move |_| chosen.get() == ViewName::Schedule && work.document.read().method.name() == "fptas");
    let extra_tab = move || ViewName::FOR_LEARNING.contains(&chosen.get()).then(|| tab(chosen.get()));
    view! {
        <section class="view" class:brief=move || chosen.get() != ViewName::Schedule aria-label=move || title(chosen.get())>
            <nav class="tabs" aria-label=say!("views")>{ViewName::EVERYDAY.map(tab)}{extra_tab}</nav>
            {move || has_headline.get().then(|| view! { <Headline /> })}
            {move || is_approximate.get().then(|| late(Tool::Approximation))}
            {content}
        </section>
    }
}

pub fn title(name: ViewName) -> String {
    match name {
        ViewName::Schedule => say!("view-schedule"),
        ViewName::Compare => say!("view-compare"),
        ViewName::Cycle => say!("view-cycle"),
        ViewName::Growth => say!("view-growth"),
        ViewName::Dp => say!("view-dp"),
        ViewName::Reduction => say!("view-reduction"),
        ViewName::Try => say!("view-try"),
    }
}
