//! The most parts in process at once. A row's start adds one, and its end takes one away, at a fixed phase of each of
//! its laps. Between the laps where some row begins or stops repeating, every lap has the same profile.

use super::{Problem, Series, Ticks, sorted};

pub(super) fn peak(problem: &Problem, series: &[Series], period: Ticks) -> u64 {
    let last = problem.last_operation();
    // Ends come first, since a part may start at the instant another ends.
    let ends = series.iter().map(|row| (row.starts[last] + problem.duration(last), -1, row.repeats));
    let events: Vec<(Ticks, i64, i64)> = ends.chain(series.iter().map(|row| (row.starts[0], 1, row.repeats))).collect();
    let mut switches: Vec<(i64, usize, i64)> = Vec::with_capacity(2 * events.len());
    for (slot, &(time, change, repeats)) in sorted(&events, |event| event.0 % period).enumerate() {
        switches.extend([(time / period, slot, change), (time / period + repeats, slot, 0)]);
    }

    let mut profile = LapProfile::new(events.len());
    let (mut lap, mut in_process, mut peak) = (0, 0, 0);
    for &(next_lap, slot, change) in sorted(&switches, |switch| switch.0) {
        let laps = next_lap - lap;
        if laps > 0 {
            let Run { net, highest } = profile.whole();
            peak = peak.max(in_process + highest + (net * (laps - 1)).max(0));
            in_process += net * laps;
            lap = next_lap;
        }
        profile.set(slot, change);
    }
    peak as u64
}

/// A run of changes: their sum, and the highest that the running sum gets.
#[derive(Clone, Copy, Default)]
struct Run {
    net: i64,
    highest: i64,
}

/// The changes within one lap, in a segment tree.
struct LapProfile {
    nodes: Vec<Run>,
}

impl LapProfile {
    fn new(slots: usize) -> Self {
        Self { nodes: vec![Run::default(); 2 * slots.next_power_of_two()] }
    }

    fn set(&mut self, slot: usize, change: i64) {
        let mut node = self.nodes.len() / 2 + slot;
        self.nodes[node] = Run { net: change, highest: change.max(0) };
        while node > 1 {
            node /= 2;
            let (left, right) = (self.nodes[2 * node], self.nodes[2 * node + 1]);
            self.nodes[node] = Run { net: left.net + right.net, highest: left.highest.max(left.net + right.highest) };
        }
    }

    fn whole(&self) -> Run {
        self.nodes[1]
    }
}
