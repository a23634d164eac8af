//! Lower bounds on the makespan.

use crate::model::{Problem, Ticks};

pub fn lower_bound(problem: &Problem) -> Ticks {
    let total = problem.total_duration();
    let time_before = |operation| (0..operation).map(|earlier| problem.duration(earlier)).sum::<Ticks>();
    let by_machine = problem.visits().into_iter().zip(problem.loads()).map(|(visits, load)| {
        let (head, tail) = (time_before(visits[0]), total - time_before(visits[visits.len() - 1] + 1));
        head + problem.parts as Ticks * load + tail
    });
    let laps = problem.parts.div_ceil(problem.wip_limit.unwrap_or(problem.parts));
    by_machine.fold(laps as Ticks * total, Ticks::max)
}
