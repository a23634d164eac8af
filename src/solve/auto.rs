//! The compacted cyclic schedule at once; then, unless it meets the bound, the dynamic programme where it fits.

use super::{Budget, Meter, Observer, bounds, compaction, cyclic, unit_dp};
use crate::model::{Error, ErrorKind, Problem, Solution};

const DEFAULT_WORK: u64 = 1_000_000_000;

pub fn solve(problem: &Problem, budget: Budget, observer: &mut dyn Observer) -> Result<Solution, Error> {
    let schedule = compaction::compact(problem, &cyclic::find(problem));
    let compacted = Solution::checked(problem, schedule, bounds::lower_bound(problem))?;
    if compacted.is_optimal() {
        return Ok(compacted);
    }
    observer.improved(&compacted);
    match unit_dp::solve(problem, &mut Meter::new((budget == Budget::Default).then_some(DEFAULT_WORK), observer)) {
        Err(error) if error.kind() == ErrorKind::TooLarge => Ok(compacted),
        outcome => outcome,
    }
}
