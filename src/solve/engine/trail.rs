//! Places one more bar in every way that the programme allows, and remembers the way to each state.

use super::layer::{Layer, Node};
use super::programme::Programme;
use crate::model::Ticks;
use crate::solve::budget::{Meter, Stopped};

pub struct Estimate {
    pub bound: Ticks,
    pub rank: f64,
}

pub struct Trail<'a> {
    programme: &'a Programme,
    /// For each state that was expanded, its parent here and the operation that led to it. The start is first.
    expanded: Vec<(u32, u16)>,
    choices: Vec<usize>,
    child: Vec<Ticks>,
    work_per_child: u64,
}

impl<'a> Trail<'a> {
    /// Leaves `layer` with `start` alone.
    pub fn new(
        programme: &'a Programme,
        start: Vec<Ticks>,
        Estimate { bound, rank }: Estimate,
        layer: &mut Layer,
    ) -> Self {
        layer.clear(1);
        layer.insert(&start, Node { hash: 0, bound, rank, parent: 0, operation: 0 });
        let work_per_child = work_per_child(programme);
        Self { programme, expanded: Vec::new(), choices: Vec::new(), child: start, work_per_child }
    }

    /// Puts into `next` each child of the state that `judge` lets in.
    pub fn expand(
        &mut self,
        (state, node): (&[Ticks], &Node),
        mut judge: impl FnMut(&[Ticks]) -> Option<Estimate>,
        next: &mut Layer,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let parent = self.expanded.len() as u32;
        self.expanded.push((node.parent, node.operation));
        self.programme.choices(state, &mut self.choices);
        let mut compared = 0;
        for &slot in &self.choices {
            self.child.copy_from_slice(state);
            let operation = self.programme.place(&mut self.child, slot) as u16;
            if let Some(Estimate { bound, rank }) = judge(&self.child) {
                let hash = node.hash.wrapping_add(scramble(operation));
                compared +=
                    next.insert(&self.child, Node { hash, bound: bound.max(node.bound), rank, parent, operation });
            }
        }
        meter.states += self.choices.len() as u64;
        meter.spend(self.work_per_child * (8 * self.choices.len() as u64 + compared) / 8)
    }

    /// The operations that lead to `last`.
    pub fn path_to(&self, last: &Node) -> Vec<u16> {
        let earlier = |&(parent, _): &(u32, u16)| (parent > 0).then(|| self.expanded[parent as usize]);
        let backwards = std::iter::successors(Some((last.parent, last.operation)), earlier);
        let mut path: Vec<u16> = backwards.map(|(_, operation)| operation).collect();
        path.reverse();
        path
    }

    pub fn bytes(&self) -> usize {
        self.expanded.capacity() * size_of::<(u32, u16)>()
    }
}

pub fn work_per_child(programme: &Programme) -> u64 {
    (40 + 2 * programme.state_len() + programme.slots.min(programme.problem.operations.len()) * programme.watched / 2)
        as u64
}

/// Summed over the placed operations, this hashes how many parts have passed each, which is a state's key.
fn scramble(operation: u16) -> u64 {
    fastrand::Rng::with_seed(operation.into()).u64(..)
}
