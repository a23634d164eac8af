//! The view `compare`: the cyclic, the compacted and the best schedule on one time axis.

use std::sync::Arc;

use leptos::html::Div;
use leptos::prelude::*;
use leptos_use::use_element_size;

use super::editor::method_words;
use super::schedule::{Chart, Showing, Stage, Toolbar};
use super::state::{Look, Solver, Survey, Work};
use crate::model::{Answer, Decimal};
use crate::solve::Request;
use crate::text::{say, summary};
use crate::theory::growth::METHODS;

/// A chart's caption with the space around it, as in `style/views.css`.
const CAPTION_REMS: f64 = 2.1;

/// An answer, and the seconds that it took once its search has ended.
type Entry = Option<(Answer, Option<f64>)>;

#[component]
pub fn CompareView() -> impl IntoView {
    let (work, solver, look) = (expect_context::<Work>(), expect_context::<Solver>(), expect_context::<Look>());
    // The page's own solve serves as the best, so that Keep searching shows here too.
    let page_has_best = move || work.document.read().method.uses_engine();
    let surveyed = expect_context::<Survey>().follow(Memo::new(move |_| {
        let Ok(instance) = work.instance.get() else { return Arc::default() };
        let methods = METHODS.into_iter().filter(|method| !(method.uses_engine() && page_has_best()));
        Arc::new(methods.map(|method| Request::new(instance.problem.clone(), method)).collect())
    }));
    let entry = move |index: usize| -> Entry {
        if METHODS[index].uses_engine() && page_has_best() {
            return Some((solver.answer.get()?, solver.seconds()));
        }
        let finding = surveyed.findings.read().get(index)?.clone();
        Some((Answer { instance: work.instance.get().ok()?, solution: finding.solution }, Some(finding.seconds)))
    };
    // All share the highest bound that any has proved.
    let entries = Memo::new(move |_| {
        let mut entries = [0, 1, 2].map(entry);
        let best = entries[2].as_ref().map(|(best, _)| best.solution.bound());
        for (answer, _) in entries.iter_mut().flatten() {
            best.inspect(|&bound| Arc::make_mut(&mut answer.solution).raise_bound(bound));
        }
        entries
    });
    let shown = Memo::new(move |last: Option<&[Option<Answer>; 3]>| {
        let answers = entries.get().map(|entry| Some(entry?.0));
        last.filter(|_| answers[0].is_none()).cloned().unwrap_or(answers)
    });

    let room = NodeRef::<Div>::new();
    let height = use_element_size(room).height;
    let shared_end =
        Signal::derive(move || shown.read().iter().flatten().map(|answer| answer.solution.makespan()).max());
    let stages = [0, 1, 2].map(|index| {
        Stage::new(Showing {
            answer: Signal::derive(move || shown.read()[index].clone()),
            is_current: Signal::derive(move || entries.read()[0].is_some()),
            height: Signal::derive(move || height.get() / 3.0 - CAPTION_REMS * look.rem.get()),
            shared_end,
        })
    });
    let panel = move |index: usize| {
        let (name, hint) = method_words(METHODS[index]);
        let figures = move || match &entries.read()[index] {
            Some((answer, seconds)) => figures(answer, *seconds),
            None => surveyed.fault.get().map(|fault| fault.to_string()).into_iter().collect(),
        };
        view! {
            <div class="compared" data-method=METHODS[index].name()>
                <h3 title=hint>{name}{move || figures().into_iter().map(|figure| view! { <span>{figure}</span> }).collect_view()}</h3>
                <div class:stale=move || entries.read()[0].is_none()><Chart stage=stages[index] /></div>
            </div>
        }
    };
    view! {
        <Toolbar stage=stages[2] />
        <div class="stage comparison" node_ref=room>{[0, 1, 2].map(panel)}</div>
    }
}

fn figures(Answer { instance, solution }: &Answer, seconds: Option<f64>) -> Vec<String> {
    let time = seconds.map(|seconds| match 1e3 * seconds {
        ..0.05 => say!("solved-at-once"),
        milliseconds => {
            say!("solved-in", milliseconds = Decimal::rounded(milliseconds, u32::from(milliseconds < 10.0)))
        }
    });
    let excess = summary::over_bound(solution.excess_over(solution.lower_bound()));
    [summary::time(instance, solution.makespan()), excess].into_iter().chain(time).collect()
}
