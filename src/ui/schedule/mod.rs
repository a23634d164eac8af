//! The view `schedule`: the Gantt chart with its toolbar, overview strip and table.

mod chart;
mod details;
mod gestures;
mod overview;
mod stage;
mod times;

use leptos::html::Div;
use leptos::prelude::*;

use super::state::{Look, Solver, Work};
use super::widgets::{Icon, icon_button_if, toggle_button};
use crate::chart::gantt::{Gantt, Trim};
use crate::text::say;
use crate::ui::size::size_of_element;
pub use chart::Chart;
use stage::ZOOM_STEP;
pub use stage::{Showing, Stage};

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
    let toggle_table = Callback::new(move |()| work.view.update(|view| view.table = !view.table));
    view! {
        <Toolbar stage>{toggle_button(say!("show-table"), shows_table.into(), toggle_table)}</Toolbar>
        <div class="stage" class:stale=is_stale node_ref=room>
            <Chart stage />
            <overview::Overview stage />
            {move || shows_table.get().then(|| view! { <times::Times stage /> })}
        </div>
    }
}

#[component]
pub fn Toolbar(stage: Stage, #[prop(optional)] children: Option<Children>) -> impl IntoView {
    let view = expect_context::<Work>().view;
    let rows = move |label, by_part: bool| {
        let pressed = Signal::derive(move || view.read().rows_by_part == by_part);
        let choose = Callback::new(move |()| {
            view.write().rows_by_part = by_part;
            stage.scroll_to(0.0);
        });
        toggle_button(label, pressed, choose)
    };
    let zoom = move |icon, label, factor: f64| {
        let changes = move || {
            stage.gantt.read().as_ref().is_some_and(|gantt| gantt.window.zoomed(factor, 0.5).span != gantt.window.span)
        };
        icon_button_if(Signal::derive(changes), icon, label, move || stage.zoom(factor))
    };
    let legend = move || {
        if stage.gantt.read().as_ref().is_some_and(Gantt::is_crowded) {
            return say!("legend-crowded");
        }
        let colours = if view.read().rows_by_part { say!("legend-by-part") } else { say!("legend-by-machine") };
        if stage.critical_path.read().is_empty() {
            colours
        } else {
            format!("{colours} {}", say!("legend-critical-path"))
        }
    };
    view! {
        <div class="toolbar">
            <div class="segmented" role="group" aria-label=say!("rows")>
                {rows(say!("rows-by-machine"), false)}
                {rows(say!("rows-by-part"), true)}
            </div>
            {children.map(|children| children())}
            <p class="legend">{legend}</p>
            <div class="zoom">
                {zoom(Icon::Minus, say!("zoom-out"), ZOOM_STEP.recip())}
                {zoom(Icon::Plus, say!("zoom-in"), ZOOM_STEP)}
                {zoom(Icon::Fit, say!("zoom-fit"), 0.0)}
            </div>
        </div>
    }
}
