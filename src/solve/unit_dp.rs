//! The dynamic programme of Theorem 2 in Romanova, Servakh and Tavchenko (2024).
//!
//! A state gives the processing time that each part has received, leader first, and a move gives some parts one unit
//! more. Every move costs 1, so the recurrence `L(x) = 1 + min L(x − δ)` is evaluated breadth first.

use indexmap::IndexMap;
use num_integer::Integer;
use rustc_hash::FxBuildHasher;

use super::Meter;
use crate::model::{Error, Problem, Rows, Ticks, limits, message};

/// Parts that have received the same time. Only the first of them may move, which keeps the parts in order.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Group {
    progress: u32,
    parts: u32,
}

/// Each state that has been reached, with the index of the one before it.
type Reached = IndexMap<Box<[Group]>, u32, FxBuildHasher>;

const WORK_PER_MOVE: u64 = 100;

/// An optimal schedule and its makespan.
pub fn solve(problem: &Problem, meter: &mut Meter) -> Result<(Rows, Ticks), Error> {
    let programme = Programme::new(problem);
    let states = programme.count_states();
    if states * programme.bytes_per_state() > limits::SOLVER_BYTES as f64 {
        return Err(Error::too_large(message!(
            "unit-dp-too-large",
            megabytes = limits::SOLVER_BYTES / limits::MEGABYTE
        )));
    }

    let everyone_at = |progress| [Group { progress, parts: problem.parts as u32 }];
    let goal = everyone_at(programme.total());
    let mut reached = Reached::with_capacity_and_hasher(states as usize, FxBuildHasher);
    reached.insert(everyone_at(0).into(), 0);
    let (mut moves, mut state, mut next) = (Moves::default(), Vec::new(), Vec::new());
    for index in 0.. {
        state.clear();
        state.extend_from_slice(reached.get_index(index).expect("the goal can be reached").0);
        if state == goal {
            return Ok(programme.trace_back(&reached, index));
        }
        meter.share = Some(index as f64 / states);
        programme.first_move(&state, &mut moves);
        loop {
            meter.spend(WORK_PER_MOVE).map_err(|_| Error::too_large(message!("unit-dp-stopped")))?;
            moves.apply(&state, &mut next);
            if !reached.contains_key(&next[..]) {
                reached.insert(next[..].into(), index as u32);
            }
            if !moves.advance() {
                break;
            }
        }
    }
    unreachable!("the loop ends at the goal")
}

struct Programme<'a> {
    problem: &'a Problem,
    /// The durations' common divisor, which is one unit step.
    step: Ticks,
    /// The progress at which each operation starts, then `P`.
    boundaries: Vec<Ticks>,
}

impl<'a> Programme<'a> {
    fn new(problem: &'a Problem) -> Self {
        let step = problem.operations.iter().fold(0, |divisor: Ticks, operation| divisor.gcd(&operation.duration));
        let mut boundaries = vec![0];
        for operation in &problem.operations {
            boundaries.push(boundaries[boundaries.len() - 1] + operation.duration / step);
        }
        Self { problem, step, boundaries }
    }

    fn total(&self) -> u32 {
        self.boundaries[self.problem.operations.len()] as u32
    }

    /// The operation that comes next at `progress`, and whether it has begun.
    fn operation_at(&self, progress: u32) -> (usize, bool) {
        match self.boundaries.binary_search(&progress.into()) {
            Ok(operation) => (operation, false),
            Err(next) => (next - 1, true),
        }
    }

    fn most_in_process(&self) -> u64 {
        self.problem.binding_wip_limit().unwrap_or(self.problem.parts)
    }

    /// Of the `binom(P + N, N)` vectors, those with at most one part inside each machine and within the WIP limit.
    fn count_states(&self) -> f64 {
        let (parts, in_process) = (self.problem.parts, self.most_in_process());
        let mut inner_points = vec![0.0; self.problem.machines];
        for operation in &self.problem.operations {
            inner_points[operation.machine] += (operation.duration / self.step - 1) as f64;
        }
        // The ways to put 0, 1, 2… parts inside operations, on different machines.
        let mut ways_inside = vec![1.0];
        for points in inner_points.into_iter().filter(|&points| points > 0.0) {
            ways_inside.push(0.0);
            (1..ways_inside.len()).rev().for_each(|inside| ways_inside[inside] += ways_inside[inside - 1] * points);
        }

        // The others wait in a queue between two operations, or have not started, or are done.
        let queues = self.problem.last_operation() as f64;
        let mut states = 0.0;
        for (inside, ways) in (0..=in_process).zip(ways_inside) {
            let mut ways_queued = 1.0;
            for queued in 0..=in_process - inside {
                states += ways * ways_queued * (parts - inside - queued + 1) as f64;
                ways_queued *= (queued as f64 + queues) / (queued + 1) as f64;
                if ways_queued == 0.0 || states > limits::SOLVER_BYTES as f64 {
                    break;
                }
            }
        }
        states
    }

    fn bytes_per_state(&self) -> f64 {
        const ENTRY_AND_INDEX: u64 = 72;
        let places = (self.boundaries.len() + self.problem.machines) as u64;
        let groups = self.problem.parts.min(self.most_in_process() + 2).min(places);
        (ENTRY_AND_INDEX + groups * size_of::<Group>() as u64) as f64
    }

    fn first_move(&self, state: &[Group], moves: &mut Moves) {
        let in_process = |group: &&Group| group.progress > 0 && group.progress < self.total();
        let started: u64 = state.iter().filter(in_process).map(|group| u64::from(group.parts)).sum();
        moves.moving.clear();
        moves.moving.resize(state.len(), false);
        moves.waiting.clear();
        for (at, group) in state.iter().enumerate().filter(|(_, group)| group.progress < self.total()) {
            match self.operation_at(group.progress) {
                (_, true) => moves.moving[at] = true,
                (0, false) if started == self.most_in_process() => {}
                (operation, false) => {
                    let machine = self.problem.machine(operation);
                    moves.waiting.insert(moves.waiting.partition_point(|other| other.0 <= machine), (machine, at));
                }
            }
        }
        for (group, _) in state.iter().zip(&moves.moving).filter(|&(_, &inside)| inside) {
            let busy = self.problem.machine(self.operation_at(group.progress).0);
            moves.waiting.retain(|&(machine, _)| machine != busy);
        }
    }

    /// The start times along the stored moves, and `L` at their end.
    fn trace_back(&self, reached: &Reached, goal: usize) -> (Rows, Ticks) {
        let entry = |index: usize| reached.get_index(index).expect("an index of this map");
        let path: Vec<usize> =
            std::iter::successors(Some(goal), |&index| (index > 0).then(|| *entry(index).1 as usize)).collect();
        let width = self.problem.operations.len();
        let mut starts = vec![0; self.problem.parts as usize * width];
        for (time, pair) in (0..).zip(path.windows(2).rev()) {
            let (after, before) = (entry(pair[0]).0, entry(pair[1]).0);
            for group in before.iter() {
                let parts_past = |state: &[Group]| -> usize {
                    state.iter().filter(|other| other.progress > group.progress).map(|other| other.parts as usize).sum()
                };
                let part = parts_past(before);
                if let (operation, false) = self.operation_at(group.progress)
                    && parts_past(after) > part
                {
                    starts[part * width + operation] = time * self.step;
                }
            }
        }
        (Rows::new(width, starts), (path.len() - 1) as Ticks * self.step)
    }
}

/// Counts through the vectors `δ`: parts inside an operation move, and each free machine takes one waiting part or none.
#[derive(Default)]
struct Moves {
    /// For each group, whether its first part moves.
    moving: Vec<bool>,
    /// A free machine and a group that waits for it, sorted by machine.
    waiting: Vec<(usize, usize)>,
}

impl Moves {
    fn advance(&mut self) -> bool {
        for queue in self.waiting.chunk_by(|a, b| a.0 == b.0) {
            let chosen = queue.iter().position(|&(_, group)| std::mem::take(&mut self.moving[group]));
            if let Some(&(_, group)) = queue.get(chosen.map_or(0, |at| at + 1)) {
                self.moving[group] = true;
                return true;
            }
        }
        false
    }

    fn apply(&self, state: &[Group], next: &mut Vec<Group>) {
        next.clear();
        let mut add = |progress, parts| match next.last_mut() {
            _ if parts == 0 => {}
            Some(last) if last.progress == progress => last.parts += parts,
            _ => next.push(Group { progress, parts }),
        };
        for (group, &moving) in state.iter().zip(&self.moving) {
            add(group.progress + 1, moving.into());
            add(group.progress, group.parts - u32::from(moving));
        }
    }
}
