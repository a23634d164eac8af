//! Algorithm 1 of Romanova, Servakh and Tavchenko (2024): a cyclic schedule's start-up slides later and its run-out
//! earlier, while every machine keeps its order.

use super::cyclic::Rhythm;
use crate::model::{Cycle, Problem, Rows, Schedule, Ticks, order};

pub fn compact(problem: &Problem, rhythm: &Rhythm) -> Schedule {
    // Only the first and last `k` parts move, and a cycle between the two ends keeps them from feeling each other.
    let moved = rhythm.parts_in_cycle(problem) as usize;
    let shown = 2 * moved + 3;
    if problem.parts <= shown as u64 {
        return compact_unrolled(problem, rhythm).into();
    }
    let rows = compact_unrolled(&problem.with_parts(shown as u64), rhythm);
    let left_out = (problem.parts - shown as u64) as Ticks;
    let repeats = problem.parts - 2 * moved as u64;
    Schedule {
        head: rows.slice(0..moved, 0),
        cycle: Some(Cycle { parts: rows.slice(moved..moved + 1, 0), period: rhythm.cycle_time, repeats }),
        tail: rows.slice(shown - moved..shown, left_out * rhythm.cycle_time),
    }
}

/// Bars are numbered row by row. Sliding never changes the order of neighbours, so one sort serves both passes.
pub(super) fn compact_unrolled(problem: &Problem, rhythm: &Rhythm) -> Rows {
    let width = problem.operations.len();
    let cyclic = rhythm.schedule(problem.parts).unrolled();
    let cyclic = cyclic.starts();
    let by_start = order::indices_by(cyclic.iter().copied());
    // From a part's last operation to the first of the part that takes its pallet.
    let pallet_stride = problem.binding_wip_limit().map(|limit| (limit as usize - 1) * width + 1);
    let end = |starts: &[Ticks], bar: usize| starts[bar] + problem.duration(bar % width);
    let mut starts = cyclic.to_vec();

    let start_up_ends = rhythm.parts_in_cycle(problem) as Ticks * rhythm.cycle_time;
    let mut machine_needed = vec![end(cyclic, cyclic.len() - 1); problem.machines];
    for bar in by_start.clone().rev() {
        let (operation, needed) = (bar % width, &mut machine_needed[problem.machine(bar % width)]);
        if cyclic[bar] < start_up_ends {
            let stride = if operation < problem.last_operation() { Some(1) } else { pallet_stride };
            let next = stride.and_then(|stride| starts.get(bar + stride));
            starts[bar] = next.map_or(*needed, |&next| next.min(*needed)) - problem.duration(operation);
        }
        *needed = starts[bar];
    }

    let run_out_starts = (problem.parts - 1) as Ticks * rhythm.cycle_time;
    let origin = starts[0];
    let mut machine_free = vec![origin; problem.machines];
    for bar in by_start {
        let (operation, free) = (bar % width, &mut machine_free[problem.machine(bar % width)]);
        if cyclic[bar] >= run_out_starts {
            let stride = if operation > 0 { Some(1) } else { pallet_stride };
            let previous = stride.and_then(|stride| bar.checked_sub(stride));
            starts[bar] = previous.map_or(*free, |previous| end(&starts, previous).max(*free));
        }
        *free = end(&starts, bar);
    }

    starts.iter_mut().for_each(|start| *start -= origin);
    Rows::new(width, starts)
}
