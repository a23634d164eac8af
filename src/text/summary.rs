//! A result in sentences, the same in the page and the command.

use super::{number, say};
use crate::model::{Decimal, Instance, Solution, Ticks};

/// `22 min`, or `22` where there is no unit.
pub fn time(instance: &Instance, ticks: Ticks) -> String {
    format!("{} {}", number(instance.tick.times(ticks)), instance.unit).trim_end().to_owned()
}

pub fn batch(instance: &Instance) -> String {
    let problem = &instance.problem;
    let mut facts = vec![
        say!("parts-count", count = problem.parts),
        say!("operations-on-machines", operations = problem.operations.len(), machines = problem.machines),
    ];
    facts.extend(problem.wip_limit.map(|limit| say!("at-most-in-process", limit = limit)));
    facts.join(" · ")
}

pub fn verdict(solution: &Solution) -> String {
    if solution.is_optimal() {
        return say!("verdict-optimal");
    }
    // Rounded up, so that "within" stays true and never reads 0.
    let decimals = if solution.gap_percent() < 0.1 { 2 } else { 1 };
    let scale = 10_f64.powi(decimals);
    say!("verdict-within", percent = Decimal::rounded((solution.gap_percent() * scale).ceil() / scale, decimals as u32))
}

pub fn reason(instance: &Instance, solution: &Solution) -> String {
    if solution.is_optimal() {
        return say!("reason-optimal");
    }
    let gain = time(instance, solution.makespan() - solution.lower_bound());
    say!("reason-gap", bound = time(instance, solution.lower_bound()), gain = gain)
}

/// `91 %`. Only all is 100 and only nothing is 0.
pub fn share(part: Ticks, whole: Ticks) -> String {
    match (100.0 * part as f64 / whole as f64).round() {
        0.0 if part > 0 => say!("percent-under", percent = 1_u64),
        100.0 if part < whole => say!("percent-over", percent = 99_u64),
        percent => say!("percent", percent = percent as u64),
    }
}
