//! The exact optimum for any number of parts under a WIP limit.
//!
//! Just after a part ends, the programme's state, with its times counted from the earliest, says all that matters of
//! the past. Those states are the nodes of a graph whose arcs finish one more part, and a schedule is a walk in it.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::layer::Layer;
use super::plan::{Plan, Repetition};
use super::programme::Programme;
use super::sequence::Sequence;
use super::trail::{Estimate, Trail};
use super::walk;
use crate::model::{Problem, Ticks};
use crate::solve::budget::{Meter, Stopped};
use crate::solve::paths::Arc;

const MOST_BYTES: usize = 60_000_000;

/// A state, and the operations that lead to it.
type Reached = (Vec<Ticks>, Vec<u16>);

pub struct Pallets {
    problem: Problem,
    /// With so many parts that every pallet is reused, and with only the last round of them.
    steady: Programme,
    closing: Programme,
    states: IndexSet<Vec<Ticks>, FxBuildHasher>,
    arcs: Vec<Arc>,
    /// The operations that each arc places.
    placed: Vec<Vec<u16>>,
    /// For each node, the time in which the last round of parts can be finished from it.
    closings: Vec<Ticks>,
    explored: usize,
    bytes: usize,
    layers: [Layer; 2],
}

impl Pallets {
    pub fn new(problem: &Problem, limit: u64) -> Self {
        let (steady, closing) =
            (Programme::new(problem.with_parts(2 * limit + 1)), Programme::new(problem.with_parts(limit)));
        let (states, layers) =
            ([steady.state_after(&[])].into_iter().collect(), [Layer::new(&steady), Layer::new(&steady)]);
        Self {
            problem: problem.clone(),
            steady,
            closing,
            states,
            arcs: Vec::new(),
            placed: Vec::new(),
            closings: Vec::new(),
            explored: 0,
            bytes: 0,
            layers,
        }
    }

    /// Goes on for at most `work`. Once the graph is whole, gives the optimal schedule, unless that is too long to hold.
    pub fn solve(&mut self, work: u64, meter: &mut Meter) -> Result<Option<Plan>, Stopped> {
        // A node that is cut short leaves the graph as it was, and is explored again with more work.
        let explore_all = |meter: &mut Meter| {
            while self.explored < self.states.len() {
                self.explore(meter)?;
            }
            self.best_plan(meter)
        };
        Ok(meter.within(work, explore_all)?.flatten())
    }

    pub fn is_too_large(&self) -> bool {
        self.bytes + self.layers.iter().map(Layer::bytes).sum::<usize>() > MOST_BYTES
    }

    fn explore(&mut self, meter: &mut Meter) -> Result<(), Stopped> {
        if self.is_too_large() {
            return Err(Stopped);
        }
        for (mut state, placed) in outcomes(&self.steady, &self.states[self.explored], 1, &mut self.layers, meter)? {
            let cost = self.steady.rewind(&mut state);
            self.bytes += size_of::<Arc>() + 2 * placed.len() + 24;
            let (bytes, (to, is_new)) = (size_of_val(&state[..]) + 48, self.states.insert_full(state));
            self.bytes += if is_new { bytes } else { 0 };
            self.arcs.push(Arc { from: self.explored, to, cost, count: 1 });
            self.placed.push(placed);
        }
        self.explored += 1;
        Ok(())
    }

    /// The time and the operations in which the last round of parts is finished from a node.
    fn close(&mut self, node: usize, meter: &mut Meter) -> Result<(Ticks, Vec<u16>), Stopped> {
        let ends = outcomes(&self.closing, &self.states[node], self.closing.slots, &mut self.layers, meter)?;
        let timed = ends.into_iter().map(|(state, placed)| (self.closing.end(&state), placed));
        Ok(timed.min_by_key(|(end, _)| *end).expect("the parts can always be finished"))
    }

    fn best_plan(&mut self, meter: &mut Meter) -> Result<Option<Plan>, Stopped> {
        while self.closings.len() < self.states.len() {
            let (time, _) = self.close(self.closings.len(), meter)?;
            self.closings.push(time);
        }
        let length = self.problem.parts - self.closing.slots as u64;
        let Some(walk) = walk::cheapest(&self.arcs, &self.closings, length, meter)? else { return Ok(None) };
        let last = walk.after.last().or(walk.cycle.last()).or(walk.before.last()).map_or(0, |&arc| self.arcs[arc].to);
        let closing = self.close(last, meter)?.1;
        let placed =
            |arcs: &[usize]| arcs.iter().flat_map(|&arc| self.placed[arc].iter().copied()).collect::<Vec<u16>>();
        let (before, round) = (placed(&walk.before), placed(&walk.cycle));
        let (cut, sequence) = (before.len(), Sequence([before, placed(&walk.after), closing].concat()));
        let base = self.problem.with_parts((sequence.0.len() / self.problem.operations.len()) as u64);
        let period = walk.cycle.iter().map(|&arc| self.arcs[arc].cost).sum();
        let plan = match walk.cycle.len() {
            0 => Some(Plan::written_out(&base, sequence)),
            _ => Plan::repeating(&base, sequence, Repetition { cut, round, period }, self.problem.parts),
        };
        debug_assert!(plan.as_ref().is_none_or(|plan| plan.makespan() >= walk.cost), "no schedule beats the walk");
        Ok(plan.filter(|plan| plan.makespan() == walk.cost))
    }
}

/// Every undominated state at the moment when `parts` more have ended.
fn outcomes(
    programme: &Programme,
    start: &[Ticks],
    parts: usize,
    layers: &mut [Layer; 2],
    meter: &mut Meter,
) -> Result<Vec<Reached>, Stopped> {
    let [layer, next] = layers;
    let (mut found, mut found_bytes) = (Vec::new(), 0);
    let unjudged = || Estimate { bound: 0, rank: 0.0 };
    let mut trail = Trail::new(programme, start.to_vec(), unjudged(), layer);
    while layer.survivors().next().is_some() {
        next.clear(2 * layer.survivors().count());
        for index in layer.survivors() {
            let (state, node) = (layer.state(index), layer.node(index));
            if programme.parts_left(start) - programme.parts_left(state) == parts {
                let placed = trail.path_to(node);
                meter.spend(100 + 5 * placed.len() as u64)?;
                found_bytes += size_of_val(state) + size_of_val(&placed[..]);
                found.push((state.to_vec(), placed));
                continue;
            }
            trail.expand((state, node), |_| Some(unjudged()), next, meter)?;
            if layer.bytes() + next.bytes() + found_bytes + trail.bytes() > MOST_BYTES {
                return Err(Stopped);
            }
        }
        std::mem::swap(layer, next);
    }
    Ok(found)
}
