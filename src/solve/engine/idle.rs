//! The idle time that a machine cannot avoid at one end of the schedule. The start-up's and the run-out's add up.

use std::ops::Range;

use super::beam::Beam;
use super::programme::Programme;
use super::trail::Estimate;
use crate::model::Ticks;
use crate::solve::budget::{Meter, Stopped};

/// Counted from one end, the machine does no more than `work` until `work + idle` has passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stair {
    pub work: Ticks,
    pub idle: Ticks,
}

/// Stairs that rise in both.
#[derive(Clone, Debug, Default)]
pub struct Profile(Vec<Stair>);

impl Profile {
    pub fn raise(&mut self, work: Ticks, idle: Ticks) {
        if idle > self.idle_within(work + 1) {
            self.0.retain(|stair| stair.work < work || stair.idle > idle);
            self.0.insert(self.0.partition_point(|stair| stair.work < work), Stair { work, idle });
        }
    }

    pub fn merge(&mut self, other: &Self) {
        other.0.iter().for_each(|stair| self.raise(stair.work, stair.idle));
    }

    /// The idle time that must pass before `work` is complete.
    pub fn idle_within(&self, work: Ticks) -> Ticks {
        self.stair_within(work).idle
    }

    fn stair_within(&self, work: Ticks) -> Stair {
        self.0[..self.0.partition_point(|stair| stair.work < work)]
            .last()
            .copied()
            .unwrap_or(Stair { work: 0, idle: 0 })
    }

    /// [`Self::idle_within`], and all the amounts of work for which it is the same.
    pub fn stair_at(&self, work: Ticks) -> (Range<Ticks>, Ticks) {
        let stair = self.stair_within(work);
        let next = self.0.iter().find(|next| next.work >= work);
        (work.min(stair.work + 1)..next.map_or(Ticks::MAX, |next| next.work + 1), stair.idle)
    }

    /// The two stairs with the most idle time that leave some of the machine's `work` between them.
    pub fn best_pair(start_up: &Self, run_out: &Self, work: Ticks) -> (Stair, Stair) {
        let firsts = [Stair { work: 0, idle: 0 }]
            .into_iter()
            .chain(start_up.0.iter().copied().filter(|stair| stair.work < work));
        let pairs = firsts.map(|first| (first, run_out.stair_within(work - first.work)));
        pairs.min_by_key(|(first, last)| (-first.idle - last.idle, first.work + last.work)).expect("the empty stair")
    }
}

pub struct Question {
    pub machine: usize,
    /// Idle time from this on is of no further use.
    pub enough: Option<Ticks>,
    /// When a part beyond the programme's own could first reach the machine.
    pub horizon: Option<Ticks>,
}

/// Raises `profile` by trying every start-up, for as long as those with the least idle time fit in `width`.
/// True if a greater width would prove no more.
pub fn search(
    programme: &Programme,
    question: &Question,
    width: usize,
    profile: &mut Profile,
    meter: &mut Meter,
) -> Result<bool, Stopped> {
    let start = programme.state_after(&[]);
    let of_machine = |state: &[Ticks]| programme.machines(state).nth(question.machine).expect("a watched machine");
    let (all_work, most_done) = (of_machine(&start).1, std::cell::Cell::new(0));
    let judge = |state: &[Ticks]| {
        let (free, left) = of_machine(state);
        most_done.update(|most: Ticks| most.max(all_work - left));
        let idle = free - (all_work - left);
        Estimate { bound: idle, rank: idle as f64 }
    };
    let mut beam = Beam::new(programme, start, judge, width, question.enough);
    loop {
        let has_states = beam.advance(meter)?;
        let (work, idle) = (most_done.get(), beam.floor());
        let room = question.horizon.map_or(Ticks::MAX, |horizon| horizon - work);
        if work == all_work {
            return Ok(true);
        }
        profile.raise(work, idle.min(room));
        if !has_states || idle >= room {
            return Ok(true);
        }
        if beam.ceiling() <= profile.idle_within(work + 1) {
            return Ok(false);
        }
    }
}
