//! The states that have placed the same number of bars, without those that another dominates.

use std::ops::Range;

use super::programme::Programme;
use crate::model::Ticks;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Node {
    /// Of the key alone.
    pub hash: u64,
    /// No continuation does better than this.
    pub bound: Ticks,
    /// The lower, the more promising.
    pub rank: f64,
    /// Where the way here is stored.
    pub parent: u32,
    pub operation: u16,
}

#[derive(Clone, Copy)]
struct Entry {
    node: Node,
    next_in_bucket: u32,
    is_dominated: bool,
}

pub struct Layer {
    key: Range<usize>,
    times: Range<usize>,
    state_len: usize,
    states: Vec<Ticks>,
    entries: Vec<Entry>,
    buckets: Vec<u32>,
}

impl Layer {
    pub fn new(programme: &Programme) -> Self {
        let (key, times, state_len) = (programme.key(), programme.times(), programme.state_len());
        Self { key, times, state_len, states: Vec::new(), entries: Vec::new(), buckets: Vec::new() }
    }

    pub fn clear(&mut self, expected: usize) {
        self.states.clear();
        self.entries.clear();
        self.buckets.clear();
        self.buckets.resize((2 * expected).next_power_of_two(), NONE);
    }

    pub fn bytes(&self) -> usize {
        self.states.capacity() * size_of::<Ticks>()
            + self.entries.capacity() * size_of::<Entry>()
            + self.buckets.capacity() * size_of::<u32>()
    }

    pub fn node(&self, index: u32) -> &Node {
        &self.entries[index as usize].node
    }

    pub fn state(&self, index: u32) -> &[Ticks] {
        &self.states[index as usize * self.state_len..][..self.state_len]
    }

    pub fn survivors(&self) -> impl Iterator<Item = u32> {
        (0..).zip(&self.entries).filter(|(_, entry)| !entry.is_dominated).map(|(index, _)| index)
    }

    /// Returns how many states it was compared with.
    pub fn insert(&mut self, state: &[Ticks], node: Node) -> u64 {
        let bucket = (node.hash >> 32) as usize & (self.buckets.len() - 1);
        let (mut previous, mut index, mut compared) = (NONE, self.buckets[bucket], 0);
        while index != NONE {
            let Entry { node: other, next_in_bucket, .. } = self.entries[index as usize];
            if other.hash == node.hash {
                compared += 1;
                let other = self.state(index);
                let (is_ever_earlier, is_ever_later) = compare(&state[self.times.clone()], &other[self.times.clone()]);
                if !(is_ever_earlier && is_ever_later) && state[self.key.clone()] == other[self.key.clone()] {
                    if !is_ever_earlier {
                        return compared;
                    }
                    self.entries[index as usize].is_dominated = true;
                    match previous {
                        NONE => self.buckets[bucket] = next_in_bucket,
                        _ => self.entries[previous as usize].next_in_bucket = next_in_bucket,
                    }
                    index = next_in_bucket;
                    continue;
                }
            }
            (previous, index) = (index, next_in_bucket);
        }
        let next_in_bucket = std::mem::replace(&mut self.buckets[bucket], self.entries.len() as u32);
        self.entries.push(Entry { node, next_in_bucket, is_dominated: false });
        self.states.extend_from_slice(state);
        compared
    }
}

/// Whether `ours` is earlier anywhere, and whether it is later anywhere. Sign bits, so that it vectorises.
fn compare(ours: &[Ticks], theirs: &[Ticks]) -> (bool, bool) {
    let (mut earlier, mut later) = (0, 0);
    for (our, their) in ours.iter().zip(theirs) {
        earlier |= our - their;
        later |= their - our;
    }
    (earlier < 0, later < 0)
}
