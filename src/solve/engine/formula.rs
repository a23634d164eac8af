//! The optimum for every large batch at once.

use super::batch::Batch;
use super::knowledge::Knowledge;
use super::search::Search;
use crate::model::{Formula, Problem, Ticks, check};
use crate::solve::budget::{Meter, Stopped};

/// Any size will do that is too large to be written out.
const LARGE_BATCH: u64 = 100_001;

/// A schedule that grows by one part each period meets a machine's bound, which grows as fast. Both then hold for all
/// larger batches, and smaller ones are solved one by one for as long as they agree.
pub fn formula(problem: &Problem, meter: &mut Meter) -> Option<Formula> {
    let large = Some(problem.with_parts(LARGE_BATCH)).filter(Problem::may_fit_makespan_limit)?;
    let mut search = Search::new(&large);
    while !search.is_over() {
        search.step(meter).ok()?;
    }
    let (plan, bound) = (search.ladder.best.as_ref()?, search.knowledge.best_machine_bound(LARGE_BATCH));
    let slope = bound.work / LARGE_BATCH as Ticks;
    if check(&large, &plan.schedule()).ok()?.makespan != bound.total() || plan.pace() != Some((1, slope)) {
        return None;
    }
    let ends_fit_from = ((bound.start_up.work + bound.run_out.work) / slope) as u64 + 1;
    let mut formula =
        Formula { slope, constant: bound.total() - bound.work, from_parts: plan.sample.parts.max(ends_fit_from) };
    while let parts @ 1.. = formula.from_parts - 1
        && is_optimum(formula.at(parts), parts, &mut search.knowledge, meter).unwrap_or(false)
    {
        formula.from_parts = parts;
    }
    Some(formula)
}

fn is_optimum(value: Ticks, parts: u64, knowledge: &mut Knowledge, meter: &mut Meter) -> Result<bool, Stopped> {
    let mut batch = Batch::new(parts, knowledge);
    let mut work = batch.work_per_width();
    let is_possible = |batch: &Batch| batch.bound <= value && batch.makespan().is_none_or(|best| value <= best);
    while is_possible(&batch) && !batch.is_solved() && !batch.is_exhausted {
        batch.improve(knowledge, work, meter)?;
        work *= 2;
    }
    Ok(batch.is_solved() && batch.makespan() == Some(value))
}
