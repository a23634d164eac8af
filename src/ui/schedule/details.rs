//! The card beside the bar that is pointed at.

use leptos::html::Div;
use leptos::prelude::*;

use super::stage::Stage;
use crate::chart::Area;
use crate::model::{Answer, Bar, Cause, message};
use crate::text::{say, summary};
use crate::ui::size::size_of_element;
use crate::ui::state::Look;
use crate::ui::widgets::pixels;

const GAP: f64 = 8.0;
const TALL_REMS: f64 = 22.0;

#[component]
pub fn Details(stage: Stage) -> impl IntoView {
    let (look, card) = (expect_context::<Look>(), NodeRef::<Div>::new());
    let size = size_of_element(card);
    let place = Memo::new(move |_| {
        let (bar, gantt) = (stage.active.get()?, stage.gantt.read());
        let (gantt, width, height) = (gantt.as_ref()?, size.width.get(), size.height.get());
        let area = gantt.bar_area(bar)?;
        let left = (area.centre().0 - width / 2.0).min(gantt.width() - width).max(0.0);
        // Outside the lanes the card hides nothing of the part's path, but on a tall chart that is too far away.
        let is_tall = gantt.plot.height() > TALL_REMS * look.rem.get();
        let (beside, is_above) = if is_tall {
            (area, area.centre().1 > gantt.plot.centre().1)
        } else {
            (Area { top: gantt.plot.top / 2.0, ..gantt.plot }, stage.work.view.read().table)
        };
        Some((left, if is_above { beside.top - GAP - height } else { beside.bottom + GAP }))
    });
    let lines = Memo::new(move |_| Some(describe(&stage.gantt.read().as_ref()?.answer, stage.active.get()?)));
    view! {
        <div
            class="details"
            role="status"
            class:away=move || place.get().is_none()
            style:left=move || pixels(place.get().unwrap_or_default().0)
            style:top=move || pixels(place.get().unwrap_or_default().1)
            node_ref=card
        >
            <div>{move || lines.get().into_iter().flatten().map(|line| view! { <p>{line}</p> }).collect_view()}</div>
        </div>
    }
}

fn describe(answer: &Answer, bar: Bar) -> Vec<String> {
    let (instance, span, stay) = (&answer.instance, answer.span(bar), answer.stay(bar.part));
    let (step, number) = (instance.step(bar.operation), instance.step_number(bar.operation));
    let (time, length) = (|ticks| instance.tick.times(ticks), |ticks| summary::time(instance, ticks));
    let heading = say!("details-heading", part = bar.part + 1, step = number);
    let mut lines = vec![
        if step.name.is_empty() { heading } else { format!("{heading} · {}", step.name) },
        say!(
            "details-span",
            machine = &*step.machine,
            start = time(span.start),
            end = time(span.end),
            length = length(span.end - span.start)
        ),
    ];
    let other = |bar: Bar| message!("details-other", part = bar.part + 1, step = instance.step_number(bar.operation));
    let wait =
        bar.operation.checked_sub(1).map_or(0, |operation| span.start - answer.span(Bar { operation, ..bar }).end);
    lines.push(match answer.cause(bar) {
        Cause::Start => say!("cause-start"),
        Cause::Arrival(from) => say!("cause-arrival", machine = &*instance.step(from.operation).machine),
        Cause::Machine(busy) if wait > 0 => {
            say!("cause-queue", wait = length(wait), machine = &*step.machine, other = other(busy))
        }
        Cause::Machine(busy) => say!("cause-machine", machine = &*step.machine, other = other(busy)),
        Cause::Pallet(last) => say!("cause-pallet", part = last.part + 1),
        Cause::HeldBack => say!("cause-held-back"),
        Cause::Slack => say!("cause-slack"),
        Cause::Rhythm => say!("cause-rhythm"),
    });
    lines.push(say!("details-stay", start = time(stay.start), end = time(stay.end)));
    lines
}
