//! The engine: an anytime search whose cost grows neither with the durations nor with the batch.
//! `docs/engine.md` has the argument for each bound and each rule.

mod batch;
mod beam;
mod cuts;
mod formula;
mod graph;
mod idle;
mod justify;
mod knowledge;
mod ladder;
mod layer;
mod outlook;
mod pallets;
mod plan;
mod programme;
mod round;
mod search;
mod sequence;
mod tabu;
mod tails;
#[cfg(test)]
mod tests;
mod walk;

pub use formula::formula;
pub use search::SMALL_BATCH;

use super::budget::Meter;
use super::{bounds, compaction, cycle};
use crate::model::{Bound, Error, ErrorKind, Problem, Rows, Solution, Ticks};
use plan::Plan;
use search::Search;
use sequence::Sequence;

/// Most searches are over sooner, and would spend more on reporting than on searching.
const WORK_BEFORE_REPORTS: u64 = 5_000_000;

/// Searches until there is a proof, the meter stops it or memory runs out. A tie goes to `carried`.
pub fn solve(problem: &Problem, carried: Option<Solution>, meter: &mut Meter) -> Result<Solution, Error> {
    let compacted = |rhythm| Solution::checked(problem, compaction::compact(problem, &rhythm), bounds::simple(problem));
    let binding = Problem { wip_limit: problem.binding_wip_limit(), ..problem.clone() };
    let carried = carried.map(|carried| recognised(problem, carried));
    let mut best = Best { problem, carried, found: compacted(cycle::quick(&binding)) };
    best.solution().iter().for_each(|first| meter.observer.improved(first));

    // In a large batch under a WIP limit the cycle time is nearly all, so the method `compacted` is a serious rival.
    let best_cycle = |meter: &mut Meter| {
        compacted(cycle::best(problem, &mut Meter::new(Some(cycle::WORK), meter.observer)).0.in_whole_ticks())
    };
    let mut awaits_best_cycle = binding.wip_limit.is_some() && problem.parts > SMALL_BATCH;
    let (mut search, mut reported) = (Search::new(problem), None);
    while search.step(meter).is_ok() && !search.is_over() {
        if meter.spent() > cycle::WORK && std::mem::take(&mut awaits_best_cycle) {
            best.take(best_cycle(meter))?;
        }
        let standing = Some((search.makespan(), search.bound().value));
        if meter.spent() > WORK_BEFORE_REPORTS && standing != reported {
            best.take_from(&search)?;
            let Ok(solution) = best.solution() else { continue };
            if solution.is_optimal() {
                return Ok(solution);
            }
            meter.observer.improved(&solution);
            reported = standing;
        }
    }
    if awaits_best_cycle && !search.is_over() {
        best.take(best_cycle(meter))?;
    }
    best.take_from(&search)?;
    best.solution()
}

/// Another method's schedule, no longer and as tidy as the engine's.
pub fn tidied(problem: &Problem, rows: &Rows, bound: Bound) -> Result<Solution, Error> {
    checked(problem, &justify::tidy(problem, &Sequence::by_start(rows)), bound)
}

/// An optimum that another method has proved, as the engine would give it: tidy, with a machine as its reason where
/// that is enough, and with a tie going to `carried`.
pub fn adopted(problem: &Problem, rows: &Rows, optimum: Ticks, carried: Option<Solution>) -> Result<Solution, Error> {
    let mut search = Search::new(problem);
    search.knowledge.look_at(SMALL_BATCH as usize);
    let bound = bounds::simple(problem).or_higher(search.bound()).or_higher(Bound::by_search(optimum));
    let carried = carried.map(|carried| recognised(problem, carried));
    Best { problem, carried, found: tidied(problem, rows, bound) }.solution()
}

/// Every machine keeps its order in `rows`, and each bar starts as early as the durations of `problem` allow.
pub fn retimed(problem: &Problem, rows: &Rows) -> Rows {
    Rows::new(rows.width(), Sequence::by_start(rows).earliest(problem))
}

/// A link does not say that its schedule is tidy, but most are.
fn recognised(problem: &Problem, mut carried: Solution) -> Solution {
    if carried.schedule().cycle.is_none() {
        let tidy = Plan::written_out(problem, Sequence::by_start(&carried.schedule().unrolled())).schedule();
        carried.is_tidy = tidy == *carried.schedule();
    }
    carried
}

fn checked(problem: &Problem, plan: &Plan, bound: Bound) -> Result<Solution, Error> {
    let mut solution = Solution::checked(problem, plan.schedule(), bound)?;
    solution.is_tidy = true;
    Ok(solution)
}

struct Best<'a> {
    problem: &'a Problem,
    carried: Option<Solution>,
    /// An error while every schedule so far is past the limit on the makespan.
    found: Result<Solution, Error>,
}

impl Best<'_> {
    fn take_from(&mut self, search: &Search) -> Result<(), Error> {
        let bound = bounds::simple(self.problem).or_higher(search.bound());
        self.found.iter_mut().for_each(|found| found.raise_bound(bound));
        search.plan().map_or(Ok(()), |plan| self.take(checked(self.problem, &plan, bound)))
    }

    fn take(&mut self, offered: Result<Solution, Error>) -> Result<(), Error> {
        match offered {
            Ok(solution) => self.found = Ok(self.found.iter().cloned().fold(solution, Solution::best_with)),
            Err(fault) if fault.kind() == ErrorKind::Violation => return Err(fault),
            Err(_) => {}
        }
        Ok(())
    }

    fn solution(&self) -> Result<Solution, Error> {
        match self.carried.clone() {
            Some(carried) => Ok(self.found.iter().cloned().fold(carried, Solution::best_with)),
            None => self.found.clone(),
        }
    }
}
