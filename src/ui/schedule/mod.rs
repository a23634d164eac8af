//! The view `schedule`: the Gantt chart with its toolbar, overview strip and table.

mod chart;
mod details;
mod gestures;
mod overview;
mod stage;
mod times;
mod toolbar;

use leptos::html::Div;
use leptos::prelude::*;

use super::late::{Tool, late};
use super::state::{Look, Solver, Work};
use super::widgets::toggle_button;
use crate::chart::gantt::Trim;
use crate::text::say;
use crate::ui::size::size_of_element;
pub use chart::Chart;
pub use stage::{Showing, Stage};
pub use times::Times;
pub use toolbar::Toolbar;

/// The overview strip with the space above it, as in `style/schedule.css`.
const OVERVIEW_REMS: f64 = 3.0;
const SHARE_BESIDE_TABLE: f64 = 0.6;

#[component]
pub fn ScheduleView() -> impl IntoView {
    let (solver, room) = (expect_context::<Solver>(), NodeRef::<Div>::new());
    let (work, look, height) = (expect_context::<Work>(), expect_context::<Look>(), size_of_element(room).height);
    let shows_table = Memo::new(move |_| work.view.read().table);
    let is_stale = move || solver.answer.read().is_none();
    let share = move || if shows_table.get() { SHARE_BESIDE_TABLE } else { 1.0 };
    let stage = Stage::new(Showing {
        answer: solver.last_answer.into(),
        is_current: Signal::derive(move || !is_stale()),
        height: Signal::derive(move || height.get() * share() - OVERVIEW_REMS * look.rem.get()),
        end: Signal::stored(None),
        trim: Trim::Full,
        lifted: Signal::stored(None),
    });
    provide_context(stage);
    let toggle_table = Callback::new(move |()| work.view.update(|view| view.table = !view.table));
    view! {
        <Toolbar stage>{toggle_button(say!("show-table"), shows_table.into(), toggle_table)}</Toolbar>
        <div class="stage" class:stale=is_stale node_ref=room>
            <Chart stage />
            <overview::Overview stage />
            {move || shows_table.get().then(|| late(Tool::Times))}
        </div>
    }
}
