//! The methods. They know no clock, file or screen: the caller hands in a budget and an [`Observer`].

mod bounds;
mod budget;
mod compaction;
mod cyclic;
mod engine;
#[cfg(test)]
mod tests;
mod unit_dp;

use serde::{Deserialize, Serialize};

use budget::Meter;
pub use budget::{Budget, Observer, Unwatched};

use crate::model::{Bound, Error, Method, Problem, Reason, Schedule, Solution};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub problem: Problem,
    pub method: Method,
    pub budget: Budget,
    /// A schedule from a link. The engine's methods keep it unless they find a shorter one.
    pub carried: Option<Schedule>,
}

impl Request {
    pub fn new(problem: Problem, method: Method) -> Self {
        Self { problem, method, budget: Budget::Default, carried: None }
    }
}

pub fn solve(request: &Request, observer: &mut dyn Observer) -> Result<Solution, Error> {
    let problem = &request.problem;
    let bounded = |schedule| Solution::checked(problem, schedule, bounds::simple(problem));
    match request.method {
        Method::Auto | Method::Exact => {
            let carried = request.carried.clone().map(bounded).transpose()?;
            let is_limited = request.method == Method::Auto && request.budget == Budget::Default;
            engine::solve(problem, carried, &mut Meter::new(is_limited.then_some(budget::DEFAULT_WORK), observer))
        }
        Method::UnitDp => {
            let (rows, optimum) = unit_dp::solve(problem, &mut Meter::new(None, observer))?;
            engine::tidied(problem, &rows, bounds::simple(problem).or_higher(Bound::by_search(optimum)))
        }
        Method::Cyclic => bounded(cyclic::find(problem).schedule(problem.parts)),
        Method::Compacted => bounded(compaction::compact(problem, &cyclic::find(problem))),
    }
}

/// Adds the optimum for all large batches, if a short search proves it. It is a step of its own so that the schedule
/// need not wait for it.
pub fn with_formula(request: &Request, mut solution: Solution, observer: &mut dyn Observer) -> Solution {
    let is_large = request.problem.parts > engine::SMALL_BATCH;
    // A large batch has just shown whether its own search can reach a machine's bound.
    let work = match solution.reason() {
        Reason::Machine { .. } if is_large && solution.is_optimal() => budget::DEFAULT_WORK / 2,
        _ if is_large && !solution.is_optimal() => return solution,
        _ => budget::FORMULA_WORK,
    };
    if request.method.uses_engine() {
        solution.formula = engine::formula(&request.problem, &mut Meter::new(Some(work), observer));
    }
    solution
}
