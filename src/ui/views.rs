//! The tabs, and the view that is chosen.

use leptos::prelude::*;

use super::compare::CompareView;
use super::cycle::CycleView;
use super::growth::GrowthView;
use super::result::Headline;
use super::schedule::ScheduleView;
use super::state::Work;
use super::widgets::toggle_button;
use crate::format::link::ViewName;
use crate::text::say;

#[component]
pub fn Views() -> impl IntoView {
    let state = expect_context::<Work>().view;
    let chosen = Memo::new(move |_| state.read().name);
    let tab = move |name: ViewName| {
        let choose = Callback::new(move |()| state.update(|state| (state.name, state.zoom) = (name, None)));
        toggle_button(title(name), Signal::derive(move || chosen.get() == name), choose)
    };
    let content = move || match chosen.get() {
        ViewName::Schedule => view! { <ScheduleView /> }.into_any(),
        ViewName::Compare => view! { <CompareView /> }.into_any(),
        ViewName::Cycle => view! { <CycleView /> }.into_any(),
        ViewName::Growth => view! { <GrowthView /> }.into_any(),
    };
    view! {
        <section class="view" class:brief=move || chosen.get() != ViewName::Schedule aria-label=move || title(chosen.get())>
            <nav class="tabs" aria-label=say!("views")>{ViewName::ALL.map(tab)}</nav>
            <Headline />
            {content}
        </section>
    }
}

fn title(name: ViewName) -> String {
    match name {
        ViewName::Schedule => say!("view-schedule"),
        ViewName::Compare => say!("view-compare"),
        ViewName::Cycle => say!("view-cycle"),
        ViewName::Growth => say!("view-growth"),
    }
}
