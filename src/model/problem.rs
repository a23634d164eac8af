//! An instance in numbers alone: all that a solver or the checker sees.

use serde::{Deserialize, Serialize};

use super::{Ticks, limits};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Operation {
    pub machine: usize,
    /// Positive.
    pub duration: Ticks,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub operations: Vec<Operation>,
    pub machines: usize,
    pub parts: u64,
    pub wip_limit: Option<u64>,
}

impl Problem {
    pub fn new(operations: Vec<Operation>, parts: u64, wip_limit: Option<u64>) -> Self {
        let machines = operations.iter().map(|operation| operation.machine + 1).max().unwrap_or(0);
        Self { operations, machines, parts, wip_limit }
    }

    pub fn with_parts(&self, parts: u64) -> Self {
        Self { parts, ..self.clone() }
    }

    /// In ticks that are `factor` times finer.
    pub fn scaled(&self, factor: i64) -> Self {
        let finer = |operation: &Operation| Operation { duration: operation.duration * factor, ..*operation };
        Self { operations: self.operations.iter().map(finer).collect(), ..*self }
    }

    /// The route run backwards. Its schedules are this problem's, mirrored in time.
    pub fn reversed(&self) -> Self {
        Self { operations: self.operations.iter().rev().copied().collect(), ..*self }
    }

    pub fn duration(&self, operation: usize) -> Ticks {
        self.operations[operation].duration
    }

    pub fn machine(&self, operation: usize) -> usize {
        self.operations[operation].machine
    }

    pub fn last_operation(&self) -> usize {
        self.operations.len() - 1
    }

    /// One part's processing time, the paper's `P`.
    pub fn total_duration(&self) -> Ticks {
        self.operations.iter().map(|operation| operation.duration).sum()
    }

    /// The processing time that a part has received when each operation starts, then `P`.
    pub fn boundaries(&self) -> Vec<Ticks> {
        let mut boundaries = vec![0];
        for (at, operation) in self.operations.iter().enumerate() {
            boundaries.push(boundaries[at] + operation.duration);
        }
        boundaries
    }

    /// The longest time that divides every duration: the paper's unit step.
    pub fn common_divisor(&self) -> Ticks {
        self.operations.iter().fold(0, |divisor, operation| num_integer::gcd(divisor, operation.duration))
    }

    /// The operations of all parts together.
    pub fn bars(&self) -> u64 {
        self.parts * self.operations.len() as u64
    }

    /// Each machine's work on one part.
    pub fn loads(&self) -> Vec<Ticks> {
        let mut loads = vec![0; self.machines];
        for operation in &self.operations {
            loads[operation.machine] += operation.duration;
        }
        loads
    }

    /// The paper's `C*`.
    pub fn bottleneck_load(&self) -> Ticks {
        self.loads().into_iter().max().unwrap_or(0)
    }

    /// Each machine's operations, in route order.
    pub fn visits(&self) -> Vec<Vec<usize>> {
        let mut visits = vec![Vec::new(); self.machines];
        for (at, operation) in self.operations.iter().enumerate() {
            visits[operation.machine].push(at);
        }
        visits
    }

    /// The WIP limit, unless the batch is too small to reach it.
    pub fn binding_wip_limit(&self) -> Option<u64> {
        self.wip_limit.filter(|&limit| limit < self.parts)
    }

    pub fn most_in_process(&self) -> u64 {
        self.binding_wip_limit().unwrap_or(self.parts)
    }

    /// How many parts the busiest pallet carries.
    pub fn laps(&self) -> u64 {
        self.parts.div_ceil(self.most_in_process())
    }

    /// With bars numbered row by row, the step from a part's last bar to the first of the part that takes its pallet.
    pub fn pallet_stride(&self) -> Option<usize> {
        self.binding_wip_limit().map(|limit| (limit as usize - 1) * self.operations.len() + 1)
    }

    /// False when every schedule is past the limit. When true, the work of all parts together fits in [`Ticks`].
    pub fn may_fit_makespan_limit(&self) -> bool {
        let fits = |time: Ticks, count: u64| i128::from(time) * i128::from(count) <= limits::MAKESPAN.into();
        self.operations.iter().all(|operation| fits(operation.duration, 1))
            && fits(self.bottleneck_load(), self.parts)
            && fits(self.total_duration(), self.laps())
    }
}
