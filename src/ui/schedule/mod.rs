//! The view `schedule`: the Gantt chart with its toolbar, overview strip and table.

mod chart;
mod details;
mod gestures;
mod overview;
mod stage;
mod times;

use leptos::html::Div;
use leptos::prelude::*;

use super::state::{Solver, Work};
use super::widgets::{Icon, icon_button_if, toggle_button};
use crate::text::say;
use stage::{Stage, ZOOM_STEP};

#[component]
pub fn ScheduleView() -> impl IntoView {
    let (solver, room) = (expect_context::<Solver>(), NodeRef::<Div>::new());
    let stage = Stage::new(room);
    let shows_table = Memo::new(move |_| stage.work.view.read().table);
    let is_stale = move || solver.answer.read().is_none();
    view! {
        <Toolbar stage />
        <div class="stage" class:stale=is_stale node_ref=room>
            <chart::Chart stage />
            <overview::Overview stage />
            {move || shows_table.get().then(|| view! { <times::Times stage /> })}
        </div>
    }
}

#[component]
fn Toolbar(stage: Stage) -> impl IntoView {
    let view = expect_context::<Work>().view;
    let rows = move |label, by_part: bool| {
        let pressed = Signal::derive(move || view.read().rows_by_part == by_part);
        let choose = Callback::new(move |()| {
            view.write().rows_by_part = by_part;
            stage.scroll_to(0.0);
        });
        toggle_button(label, pressed, choose)
    };
    let toggle_table = Callback::new(move |()| view.update(|view| view.table = !view.table));
    let zoom = move |icon, label, factor: f64| {
        let changes = move || {
            stage.gantt.read().as_ref().is_some_and(|gantt| gantt.window.zoomed(factor, 0.5).span != gantt.window.span)
        };
        icon_button_if(Signal::derive(changes), icon, label, move || stage.zoom(factor))
    };
    let legend = move || if view.read().rows_by_part { say!("legend-by-part") } else { say!("legend-by-machine") };
    view! {
        <div class="toolbar">
            <div class="segmented" role="group" aria-label=say!("rows")>
                {rows(say!("rows-by-machine"), false)}
                {rows(say!("rows-by-part"), true)}
            </div>
            {toggle_button(say!("show-table"), Signal::derive(move || view.read().table), toggle_table)}
            <p class="legend">{legend}</p>
            <div class="zoom">
                {zoom(Icon::Minus, say!("zoom-out"), ZOOM_STEP.recip())}
                {zoom(Icon::Plus, say!("zoom-in"), ZOOM_STEP)}
                {zoom(Icon::Fit, say!("zoom-fit"), 0.0)}
            </div>
        </div>
    }
}
