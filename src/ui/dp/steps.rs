//! The wave and the way back, a step at a time.

use std::time::Duration;

use leptos::prelude::*;

use super::Dp;
use crate::text::{say, summary};
use crate::ui::keys;
use crate::ui::widgets::{Icon, keyed_button};

/// The time between two pictures, and the most pictures that playing shows.
const PACE: (Duration, u32) = (Duration::from_millis(400), 60);
/// For those who ask for less motion: a few still pictures.
const CALM_PACE: (Duration, u32) = (Duration::from_millis(1500), 10);

#[component]
pub(super) fn Steps(dp: Dp) -> impl IntoView {
    let (step, last) =
        (Memo::new(move |_| dp.step()), Memo::new(move |_| dp.wave().map_or(0, |wave| wave.last_step())));
    // The way back shows its own states, so a picked one is let go.
    let go =
        move |to: u32| dp.change(|link| (link.wave, link.state) = ((to < last.get_untracked()).then_some(to), None));
    let is_playing = RwSignal::new(false);
    Effect::new(move || {
        let is_calm = window()
            .match_media("(prefers-reduced-motion: reduce)")
            .ok()
            .flatten()
            .is_some_and(|query| query.matches());
        let (interval, pictures) = if is_calm { CALM_PACE } else { PACE };
        let advance = move || {
            let (step, last) = (step.get_untracked(), last.get_untracked());
            // The moment at which the wave arrives is never skipped.
            let to = (step + last.div_ceil(pictures)).min(if step < last / 2 { last / 2 } else { last });
            go(to);
            if to == last {
                is_playing.set(false);
            }
        };
        if let Some(Ok(timer)) = is_playing.get().then(|| set_interval_with_handle(advance, interval)) {
            on_cleanup(move || timer.clear());
        }
    });
    let jump = move |to: u32| {
        is_playing.set(false);
        go(to);
    };
    let (back, forward) = (move || jump(step.get_untracked() - 1), move || jump(step.get_untracked() + 1));
    let toggle = move |_| {
        if untrack(|| !is_playing.get() && step.get() == last.get()) {
            go(0);
        }
        is_playing.set(!is_playing.get_untracked());
    };
    let (can_go_back, can_go_on) =
        (Signal::derive(move || step.get() > 0), Signal::derive(move || step.get() < last.get()));
    view! {
        <div class="stepper dp-steps" role="group" aria-label=say!("dp-steps")>
            <button class="primary" aria-keyshortcuts="Space" on:click=toggle>
                {move || if is_playing.get() { say!("dp-pause") } else { say!("dp-play") }}
            </button>
            {keyed_button(keys::BACK, can_go_back, Icon::Previous, say!("step-back"), back)}
            <input
                type="range"
                aria-label=say!("dp-step")
                max=last
                prop:value=move || step.get().min(last.get()).to_string()
                on:input:target=move |event| jump(event.target().value().parse().unwrap_or(0))
            />
            {keyed_button(keys::FORWARD, can_go_on, Icon::Next, say!("step-forward"), forward)}
        </div>
    }
}

/// What the picture shows just now.
pub(super) fn describe(dp: Dp) -> Option<String> {
    let answer = dp.answer()?;
    let time = |ticks| summary::time(&answer.instance, ticks);
    let Some(wave) = dp.wave() else {
        return Some(match dp.pair() {
            Some([first, second]) => say!("dp-plane", first = first + 1, second = second + 1),
            None => say!("dp-cube"),
        });
    };
    let (step, optimum) = (dp.step(), time(answer.solution.makespan()));
    Some(match step {
        0 => say!("dp-wave-begins"),
        _ if step < wave.optimum() => {
            let states = wave.table.reached().filter(|&(_, value)| value == step).count();
            say!("dp-wave-spreads", time = time(wave.table.ticks(step)), states = states)
        }
        _ if step == wave.optimum() => say!("dp-wave-arrives", optimum = optimum),
        _ if step < wave.last_step() => say!("dp-way-back", time = time(dp.known_since())),
        _ => say!("dp-finished", optimum = optimum),
    })
}
