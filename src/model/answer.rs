//! An instance together with its solution: all that a report or a picture is made from.

use std::ops::Range;
use std::sync::Arc;

use super::{Bar, Decimal, Instance, Problem, Rows, Solution, Ticks};

/// A checked schedule with a proven lower bound. Times are in the instance's unit.
#[derive(Clone, Debug, PartialEq)]
pub struct Answer {
    pub(crate) instance: Arc<Instance>,
    pub(crate) solution: Arc<Solution>,
}

impl Answer {
    /// When the last part is done.
    pub fn makespan(&self) -> Decimal {
        self.instance.tick.times(self.solution.makespan())
    }

    /// No schedule is shorter than this.
    pub fn lower_bound(&self) -> Decimal {
        self.instance.tick.times(self.solution.lower_bound())
    }

    /// Whether the makespan meets the lower bound.
    pub fn is_optimal(&self) -> bool {
        self.solution.is_optimal()
    }

    /// When `part` starts `operation`, if both exist. They count from 0, and operations of duration 0 do not count.
    pub fn start(&self, part: u64, operation: usize) -> Option<Decimal> {
        let bar = Bar { part, operation };
        self.has(bar).then(|| self.instance.tick.times(self.span(bar).start))
    }

    /// When `part` ends `operation`. They count as in [`Self::start`].
    pub fn end(&self, part: u64, operation: usize) -> Option<Decimal> {
        let bar = Bar { part, operation };
        self.has(bar).then(|| self.instance.tick.times(self.span(bar).end))
    }

    pub(crate) fn problem(&self) -> &Problem {
        &self.instance.problem
    }

    pub(crate) fn has(&self, bar: Bar) -> bool {
        bar.part < self.problem().parts && bar.operation < self.problem().operations.len()
    }

    pub(crate) fn span(&self, bar: Bar) -> Range<Ticks> {
        let start = self.solution.schedule().start(bar.part, bar.operation);
        start..start + self.problem().duration(bar.operation)
    }

    /// From a part's first start to its last end.
    pub(crate) fn stay(&self, part: u64) -> Range<Ticks> {
        let last = Bar { part, operation: self.problem().last_operation() };
        self.span(Bar { part, operation: 0 }).start..self.span(last).end
    }

    /// The parts that do `operation` at some moment of `times`.
    pub(crate) fn parts_doing(&self, operation: usize, times: &Range<Ticks>) -> Range<u64> {
        let started_before = |time| self.solution.schedule().started_before(operation, time);
        started_before(times.start - self.problem().duration(operation) + 1)..started_before(times.end)
    }

    /// The parts that are in process at some moment of `times`.
    pub(crate) fn parts_in_process(&self, times: &Range<Ticks>) -> Range<u64> {
        self.parts_doing(self.problem().last_operation(), times).start..self.parts_doing(0, times).end
    }

    /// The mean time from a part's first start to its last end, in ticks.
    pub(crate) fn mean_flow_time(&self) -> f64 {
        let (schedule, last) = (self.solution.schedule(), self.problem().last_operation());
        let sum = |rows: &Rows| rows.iter().map(|row| (row[last] - row[0]) as f64).sum::<f64>();
        let in_cycle = schedule.cycle.as_ref().map_or(0.0, |cycle| sum(&cycle.parts) * cycle.repeats as f64);
        (sum(&schedule.head) + in_cycle + sum(&schedule.tail)) / self.problem().parts as f64
            + self.problem().duration(last) as f64
    }
}
