//! The view `growth`: makespan and excess against the batch size, filled in as the worker finds them.

use std::sync::Arc;

use leptos::ev::{KeyboardEvent, MouseEvent};
use leptos::html::Div;
use leptos::prelude::*;
use leptos_use::use_element_size;

use super::editor::method_words;
use super::state::{Finding, Look, Survey, Work};
use super::widgets::{Layer, swatch, toggle_button};
use crate::chart::{Frame, growth as picture, plot::Plot};
use crate::format::link::ViewName;
use crate::model::{Field, Instance};
use crate::text::{say, summary};
use crate::theory::growth::{self, BATCHES, METHODS, Sample};

const TOLERANCES: [u64; 3] = [1, 5, 10];

#[derive(Clone, Copy)]
struct Study {
    work: Work,
    samples: Memo<Vec<Sample>>,
    /// A method and a sample.
    picked: RwSignal<Option<(usize, usize)>>,
}

#[component]
pub fn GrowthView() -> impl IntoView {
    let work = expect_context::<Work>();
    let requests = Memo::new(move |_| {
        Arc::new(work.instance.read().as_ref().map(|instance| growth::requests(&instance.problem)).unwrap_or_default())
    });
    let surveyed = expect_context::<Survey>().follow(requests);
    let samples =
        Memo::new(move |_| surveyed.findings.read().as_chunks().0.iter().zip(BATCHES).map(sample).collect::<Vec<_>>());
    let study = Study { work, samples, picked: RwSignal::default() };
    let tolerance = Memo::new(move |_| work.view.read().tolerance.unwrap_or(TOLERANCES[0]));

    let conclusion = move || {
        let (samples, total) = (samples.read(), requests.read().len() / METHODS.len());
        match surveyed.fault.get() {
            Some(fault) => fault.to_string(),
            None if samples.len() < total => say!("growth-progress", done = samples.len(), total = total),
            None => conclude(&samples, tolerance.get()),
        }
    };
    let choice = move |percent: u64| {
        let choose = Callback::new(move |()| work.view.write().tolerance = Some(percent));
        toggle_button(say!("percent", percent = percent), Signal::derive(move || tolerance.get() == percent), choose)
    };
    let key = |method: usize| view! { <span>{swatch(Signal::stored(Some(picture::paint(method))))}{method_words(METHODS[method]).0}</span> };
    view! {
        <p class="explanation conclusion" role="status">{conclusion}</p>
        <div class="toolbar">
            <p class="key">{[0, 1, 2].map(key)}</p>
            <span class="hint tolerance">{say!("growth-good-enough")}</span>
            <div class="segmented" role="group" aria-label=say!("growth-good-enough")>{TOLERANCES.map(choice)}</div>
        </div>
        <div class="stage plots" tabindex="0" role="application" aria-label=say!("growth-label") on:keydown=move |event| study.on_key(&event)>
            <Picture study plot=Callback::new(move |(instance, frame): (Arc<Instance>, Frame)| picture::makespans(&instance, &samples.read(), frame)) />
            <Picture study plot=Callback::new(move |(instance, frame): (Arc<Instance>, Frame)| picture::excesses(&instance, &samples.read(), tolerance.get(), frame)) />
        </div>
        <p class="picked-point" role="status">{move || study.describe_picked().unwrap_or_else(|| say!("growth-hint"))}</p>
    }
}

fn sample((findings, parts): (&[Finding; 3], u64)) -> Sample {
    Sample {
        parts,
        makespans: findings.each_ref().map(|found| found.solution.makespan()),
        bound: findings[2].solution.lower_bound(),
    }
}

fn conclude(samples: &[Sample], percent: u64) -> String {
    let Some(most) = samples.last().map(|sample| sample.parts) else { return String::new() };
    let sentence = |index: usize| {
        let method = method_words(METHODS[index]).0;
        match growth::good_enough_from(samples, index, percent as f64) {
            Some(1) => say!("growth-always", method = method, percent = percent),
            Some(parts) => say!("growth-from", method = method, percent = percent, parts = parts),
            None => say!("growth-never", method = method, percent = percent, parts = most),
        }
    };
    [0, 1].map(sentence).join(" ")
}

#[component]
fn Picture(study: Study, plot: Callback<(Arc<Instance>, Frame), Plot>) -> impl IntoView {
    let (look, holder) = (expect_context::<Look>(), NodeRef::<Div>::new());
    let size = use_element_size(holder);
    let plot = Memo::new(move |_| {
        let frame = Frame { width: size.width.get(), height: size.height.get(), em: 0.9 * look.rem.get() };
        study.work.instance.get().ok().filter(|_| frame.width > 0.0).map(|instance| plot.run((instance, frame)))
    });
    let scene =
        Signal::derive(move || plot.read().as_ref().map(|plot| plot.scene(study.picked.get())).unwrap_or_default());
    let point = move |event: &MouseEvent| {
        let pointer = (event.offset_x().into(), event.offset_y().into());
        study.picked.set(plot.read_untracked().as_ref().and_then(|plot| plot.point_at(pointer)));
    };
    view! {
        <div
            class="plot"
            class:lit=move || study.picked.get().is_some()
            node_ref=holder
            on:mousemove=move |event| point(&event)
            on:mouseleave=move |_| study.picked.set(None)
            on:click=move |event| {
                point(&event);
                study.open_picked();
            }
        >
            <svg aria-hidden="true"><Layer scene /></svg>
        </div>
    }
}

impl Study {
    fn picked_sample(self) -> Option<(usize, Sample)> {
        let (method, at) = self.picked.get()?;
        Some((method, *self.samples.read().get(at)?))
    }

    fn describe_picked(self) -> Option<String> {
        let ((method, sample), instance) = (self.picked_sample()?, self.work.instance.get().ok()?);
        Some(say!(
            "growth-point",
            method = method_words(METHODS[method]).0,
            parts = say!("parts-count", count = sample.parts),
            makespan = summary::time(&instance, sample.makespans[method]),
            excess = summary::over_bound(sample.excess(method)),
        ))
    }

    fn open_picked(self) {
        let Some((method, sample)) = untrack(|| self.picked_sample()) else { return };
        self.work.edit(|document| {
            document.set(Field::Parts, sample.parts.to_string());
            document.method = METHODS[method];
        });
        self.work.view.write().name = ViewName::Schedule;
    }

    fn on_key(self, event: &KeyboardEvent) {
        let (picked, last) = (self.picked.get_untracked(), self.samples.read_untracked().len().saturating_sub(1));
        let (method, at) = picked.unwrap_or_default();
        let next = match event.key().as_str() {
            "ArrowLeft" => (method, at.saturating_sub(1)),
            "ArrowRight" => (method, last.min(at + usize::from(picked.is_some()))),
            "ArrowUp" => (method.saturating_sub(1), at),
            "ArrowDown" => ((METHODS.len() - 1).min(method + 1), at),
            "Enter" => return self.open_picked(),
            _ => return,
        };
        event.prevent_default();
        self.picked.set(Some(next));
    }
}
