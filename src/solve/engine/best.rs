//! The best checked solution so far.

use super::plan::Plan;
use super::search::Search;
use super::sequence::Sequence;
use crate::model::{Bound, Error, ErrorKind, Problem, Solution};
use crate::solve::bounds;

pub struct Best<'a> {
    problem: &'a Problem,
    carried: Option<Solution>,
    /// An error while every schedule so far is past the limit on the makespan.
    found: Result<Solution, Error>,
}

impl<'a> Best<'a> {
    /// A tie goes to `carried`.
    pub fn new(problem: &'a Problem, carried: Option<Solution>, found: Result<Solution, Error>) -> Self {
        Self { problem, carried: carried.map(|carried| recognised(problem, carried)), found }
    }

    pub fn take_from(&mut self, search: &Search) -> Result<(), Error> {
        let bound = bounds::simple(self.problem).or_higher(search.bound());
        self.found.iter_mut().for_each(|found| found.raise_bound(bound));
        search.plan().map_or(Ok(()), |plan| self.take(checked(self.problem, &plan, bound)))
    }

    pub fn take(&mut self, offered: Result<Solution, Error>) -> Result<(), Error> {
        match offered {
            Ok(solution) => self.found = Ok(self.found.iter().cloned().fold(solution, Solution::best_with)),
            Err(fault) if fault.kind() == ErrorKind::Violation => return Err(fault),
            Err(_) => {}
        }
        Ok(())
    }

    pub fn solution(&self) -> Result<Solution, Error> {
        match self.carried.clone() {
            Some(carried) => Ok(self.found.iter().cloned().fold(carried, Solution::best_with)),
            None => self.found.clone(),
        }
    }
}

/// A link does not say that its schedule is tidy, but most are.
fn recognised(problem: &Problem, mut carried: Solution) -> Solution {
    if carried.schedule().cycle.is_none() {
        let tidy = Plan::written_out(problem, Sequence::by_start(&carried.schedule().unrolled())).schedule();
        carried.is_tidy = tidy == *carried.schedule();
    }
    carried
}

pub fn checked(problem: &Problem, plan: &Plan, bound: Bound) -> Result<Solution, Error> {
    let mut solution = Solution::checked(problem, plan.schedule(), bound)?;
    solution.is_tidy = true;
    Ok(solution)
}
