//! Under the headline, for the method `fptas`: the true and the rounded route, the guarantee and the real error.

use leptos::prelude::*;

use super::state::Solver;
use crate::model::Answer;
use crate::text::{self, say, summary};

#[component]
pub fn Approximation() -> impl IntoView {
    let solver = expect_context::<Solver>();
    move || {
        let answer = solver.last_answer.get()?;
        let [rounding, guarantee, error] = summary::approximation(&answer)?;
        Some(view! {
            <div class="approximation" data-testid="approximation" class:stale=move || solver.answer.read().is_none()>
                <p>{rounding}</p>
                {routes(&answer)}
                <p class="approximation-error"><span>{guarantee}</span><strong>{error}</strong></p>
            </div>
        })
    }
}

fn routes(Answer { instance, solution }: &Answer) -> Option<impl IntoView + use<>> {
    let rounded = solution.approximation.as_ref().filter(|rounded| rounded.unit > 1)?;
    let operations = 0..rounded.durations.len();
    let machine = |operation| view! { <th scope="col">{instance.step(operation).machine.clone()}</th> };
    let row = |name: String, cell: &dyn Fn(usize) -> String| {
        let cells = operations.clone().map(|operation| view! { <td>{cell(operation)}</td> }).collect_view();
        view! { <tr><th scope="row">{name}</th>{cells}</tr> }
    };
    let time = |ticks| text::number(instance.tick.times(ticks));
    let rows = [
        row(say!("fptas-true"), &|operation| time(instance.problem.duration(operation))),
        row(say!("fptas-rounded-up"), &|operation| time(rounded.durations[operation] * rounded.unit)),
        row(say!("fptas-in-units"), &|operation| text::count(rounded.durations[operation] as u64)),
    ];
    let machines = operations.map(machine).collect_view();
    Some(view! {
        <div class="approximation-routes" tabindex="0" role="group" aria-label=say!("fptas-routes")>
            <table>
                <thead><tr><td></td>{machines}</tr></thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    })
}
