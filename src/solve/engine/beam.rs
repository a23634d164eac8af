//! Beam search over the programme, one placed bar at a time. It keeps the least bound of all that it dropped, so every
//! pass proves something, and a pass that dropped nothing proves its result optimal.

use super::layer::{Layer, Node};
use super::programme::Programme;
use crate::model::{Ticks, limits};
use crate::solve::budget::{Meter, Stopped};

pub struct Estimate {
    pub bound: Ticks,
    pub rank: f64,
}

pub struct Beam<'a, Judge> {
    programme: &'a Programme,
    judge: Judge,
    width: usize,
    /// The least bound of any state left out, whether for the width or for reaching the cutoff.
    least_dropped: Ticks,
    cutoff: Ticks,
    layer: Layer,
    next_layer: Layer,
    kept: Vec<u32>,
    /// For each state that was expanded, its parent here and the operation that led to it.
    trail: Vec<(u32, u16)>,
    choices: Vec<usize>,
    child: Vec<Ticks>,
    pub is_out_of_memory: bool,
}

impl<'a, Judge: FnMut(&[Ticks]) -> Estimate> Beam<'a, Judge> {
    /// Looks only for values below `cutoff`.
    pub fn new(programme: &'a Programme, start: Vec<Ticks>, mut judge: Judge, width: usize, cutoff: Ticks) -> Self {
        let (mut layer, Estimate { bound, rank }) = (Layer::new(programme), judge(&start));
        layer.clear(1);
        layer.insert(&start, Node { hash: 0, bound, rank, parent: 0, operation: 0 });
        let (next_layer, trail, choices) = (Layer::new(programme), Vec::new(), Vec::new());
        Self {
            programme,
            judge,
            width,
            least_dropped: cutoff,
            cutoff,
            layer,
            next_layer,
            kept: vec![0],
            trail,
            choices,
            child: start,
            is_out_of_memory: false,
        }
    }

    /// Places one more bar. False when no state is left.
    pub fn advance(&mut self, meter: &mut Meter) -> Result<bool, Stopped> {
        let per_child = work_per_child(self.programme);
        self.next_layer.clear(2 * self.kept.len());
        for &index in &self.kept {
            if self.bytes() > limits::SOLVER_BYTES / 2 {
                (self.least_dropped, self.is_out_of_memory) = (self.floor(), true);
                self.kept.clear();
                return Ok(false);
            }
            let (state, node) = (self.layer.state(index), self.layer.node(index));
            let parent = self.trail.len() as u32;
            self.trail.push((node.parent, node.operation));
            self.programme.choices(state, &mut self.choices);
            let mut compared = 0;
            for &slot in &self.choices {
                self.child.copy_from_slice(state);
                let operation = self.programme.place(&mut self.child, slot) as u16;
                let Estimate { bound, rank } = (self.judge)(&self.child);
                if bound < self.cutoff {
                    let hash = node.hash.wrapping_add(scramble(operation));
                    let child = Node { hash, bound: bound.max(node.bound), rank, parent, operation };
                    compared += self.next_layer.insert(&self.child, child);
                }
            }
            meter.states += self.choices.len() as u64;
            meter.spend(per_child * self.choices.len() as u64 + compared * per_child / 8)?;
        }
        std::mem::swap(&mut self.layer, &mut self.next_layer);
        self.select();
        Ok(!self.kept.is_empty())
    }

    fn select(&mut self) {
        let layer = &self.layer;
        self.kept.clear();
        self.kept.extend(layer.survivors());
        if self.kept.len() > self.width {
            // The order is total and the survivors keep theirs, so the outcome is the same on every platform.
            let order = |a: &u32, b: &u32| layer.node(*a).rank.total_cmp(&layer.node(*b).rank).then(a.cmp(b));
            let first_dropped = *self.kept.select_nth_unstable_by(self.width, order).1;
            let bounds = self.kept[self.width..].iter().map(|&index| layer.node(index).bound);
            self.least_dropped = bounds.fold(self.least_dropped, Ticks::min);
            self.kept.clear();
            self.kept.extend(layer.survivors().filter(|index| order(index, &first_dropped).is_lt()));
        }
    }

    /// No schedule that continues the start does better than this.
    pub fn floor(&self) -> Ticks {
        self.least_bound().min(self.least_dropped)
    }

    /// Among the states that are kept.
    pub fn least_bound(&self) -> Ticks {
        self.kept.iter().map(|&index| self.layer.node(index).bound).fold(Ticks::MAX, Ticks::min)
    }

    /// The highest that [`Self::floor`] can still get.
    pub fn ceiling(&self) -> Ticks {
        self.least_dropped
    }

    /// The operations placed on the way to the state with the least bound.
    pub fn best_path(&self) -> Vec<u16> {
        let last = self.kept.iter().map(|&index| self.layer.node(index)).min_by_key(|node| node.bound);
        last.map(|last| path(&self.trail, last)).unwrap_or_default()
    }

    /// Checked against half the limit, since the next push may double a list.
    fn bytes(&self) -> usize {
        self.trail.capacity() * size_of::<(u32, u16)>() + self.layer.bytes() + self.next_layer.bytes()
    }
}

pub fn work_per_child(programme: &Programme) -> u64 {
    (40 + 2 * programme.state_len() + programme.slots.min(programme.problem.operations.len()) * programme.watched / 2)
        as u64
}

/// Summed over the placed operations, this hashes how many parts have passed each, which is a state's key.
pub fn scramble(operation: u16) -> u64 {
    fastrand::Rng::with_seed(operation.into()).u64(..)
}

/// The operations that lead to `last`. The trail has each expanded state's parent and operation, the start's first.
pub fn path(trail: &[(u32, u16)], last: &Node) -> Vec<u16> {
    let earlier = |&(parent, _): &(u32, u16)| (parent > 0).then(|| trail[parent as usize]);
    let mut path: Vec<u16> =
        std::iter::successors(Some((last.parent, last.operation)), earlier).map(|step| step.1).collect();
    path.reverse();
    path
}
