//! The methods. They know no clock, file or screen: the caller hands in a budget and an [`Observer`].

mod auto;
pub mod bounds;
mod budget;
mod compaction;
mod cyclic;
#[cfg(test)]
mod tests;
mod unit_dp;

use serde::{Deserialize, Serialize};

use budget::Meter;
pub use budget::{Budget, Observer, Unwatched};

use crate::model::{Error, Method, Problem, Solution};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Request {
    pub problem: Problem,
    pub method: Method,
    pub budget: Budget,
}

impl Request {
    pub fn new(problem: Problem, method: Method) -> Self {
        Self { problem, method, budget: Budget::Default }
    }
}

pub fn solve(request: &Request, observer: &mut dyn Observer) -> Result<Solution, Error> {
    let problem = &request.problem;
    let bounded = |schedule| Solution::checked(problem, schedule, bounds::lower_bound(problem));
    match request.method {
        Method::Auto => auto::solve(problem, request.budget, observer),
        Method::UnitDp => unit_dp::solve(problem, &mut Meter::new(None, observer)),
        Method::Cyclic => bounded(cyclic::find(problem).schedule(problem.parts)),
        Method::Compacted => bounded(compaction::compact(problem, &cyclic::find(problem))),
    }
}
