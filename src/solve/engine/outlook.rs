//! Judges a state by when each part, and each machine, lets the batch end at the soonest.

use std::ops::Range;

use super::idle::Profile;
use super::knowledge::Knowledge;
use super::programme::Programme;
use super::trail::Estimate;
use crate::model::Ticks;

/// An end this many mean durations before the best possible is too early to matter.
const REACH: Ticks = 16;

#[derive(Clone, Copy)]
struct Tail {
    least: Ticks,
    likely: Ticks,
}

pub struct Outlook<'a> {
    programme: &'a Programme,
    /// For each bar, the time from its start to the end of the batch.
    tails: Vec<Tail>,
    run_outs: Vec<Profile>,
    /// The stair of each run-out that was last looked up. States of one layer mostly ask for the same.
    stairs: Vec<(Range<Ticks>, Ticks)>,
    harmless: Ticks,
}

impl<'a> Outlook<'a> {
    /// `known_tails` are those of the best schedule so far. They know of conflicts that the proven ones do not, but
    /// trusted fully they would only lead to that schedule again.
    pub fn new(
        programme: &'a Programme,
        knowledge: &Knowledge,
        side: usize,
        bound: Ticks,
        known_tails: Option<&[Ticks]>,
    ) -> Self {
        let (problem, table) = (&programme.problem, &knowledge.directions[side].tails);
        let width = problem.operations.len();
        let least = (0..problem.parts as usize)
            .rev()
            .flat_map(|behind| (0..width).map(move |operation| table.since_start(behind, operation)));
        let tail = |(bar, least): (usize, Ticks)| Tail {
            least,
            likely: least + known_tails.map_or(0, |known| (known[bar] - least) / 3),
        };
        Self {
            programme,
            tails: least.enumerate().map(tail).collect(),
            run_outs: knowledge.run_outs(side, problem.parts, programme.watched),
            stairs: vec![(0..0, 0); programme.watched],
            harmless: bound - REACH * problem.total_duration() / width as Ticks,
        }
    }

    /// The bound is the latest of those ends. The rank weighs them all, since the second worst may soon be the worst.
    pub fn estimate(&mut self, state: &[Ticks]) -> Estimate {
        let (programme, width) = (self.programme, self.programme.problem.operations.len());
        let done = programme.problem.parts as usize - programme.parts_left(state);
        if programme.parts_left(state) == 0 {
            return Estimate { bound: programme.end(state), rank: programme.end(state) as f64 };
        }
        let (mut bound, mut rank) = (0, 0.0);
        let mut weigh = |least: Ticks, likely: Ticks| {
            let excess = (likely - self.harmless).max(0) as f64;
            (bound, rank) = (least.max(bound), rank + excess * excess);
        };
        for (part, (operation, start)) in (done..).zip(programme.parts(state)) {
            let tail = self.tails[part * width + operation];
            weigh(start + tail.least, start + tail.likely);
        }
        for (((free, left), run_out), stair) in programme.machines(state).zip(&self.run_outs).zip(&mut self.stairs) {
            if !stair.0.contains(&left) {
                *stair = run_out.stair_at(left);
            }
            let end = free + left + stair.1;
            weigh(end, end);
        }
        Estimate { bound, rank }
    }
}
