//! The search for one batch size small enough to write out: beam passes in both directions, and tabu search.

use fastrand::Rng;

use super::beam::Beam;
use super::justify::justified;
use super::knowledge::{BACKWARD, FORWARD, Knowledge};
use super::outlook::Outlook;
use super::programme::{Programme, busiest_first};
use super::sequence::{self, Sequence, beats};
use super::tabu::Tabu;
use super::trail::work_per_child;
use crate::model::{Problem, Ticks};
use crate::solve::budget::{Meter, Stopped};

/// Passes that keep the start of the best schedule, for each pair that begins afresh.
const PARTIAL_PASSES: usize = 4;
/// Tabu search gets this many times the work of a pass.
const TABU_SHARE: u64 = 3;
/// Setting up a pass and tidying its result, for each bar.
const WORK_PER_BAR: u64 = 100;

pub struct Batch {
    programmes: [Programme; 2],
    /// With its makespan.
    best: Option<(Sequence, Ticks)>,
    pub bound: Ticks,
    /// Set when a pass has outgrown the memory limit.
    pub is_exhausted: bool,
    tabu: Option<Tabu>,
    random: Rng,
}

impl Batch {
    pub fn new(parts: u64, knowledge: &mut Knowledge) -> Self {
        knowledge.tabulate(parts as usize);
        let programmes =
            knowledge.directions.each_ref().map(|direction| Programme::new(direction.problem.with_parts(parts)));
        let (bound, random) = (knowledge.bound(parts), Rng::with_seed(parts));
        Self { programmes, best: None, bound, is_exhausted: false, tabu: None, random }
    }

    pub fn problem(&self) -> &Problem {
        &self.programmes[FORWARD].problem
    }

    pub fn best(&self) -> Option<&Sequence> {
        self.best.as_ref().map(|(sequence, _)| sequence)
    }

    pub fn makespan(&self) -> Option<Ticks> {
        self.best.as_ref().map(|&(_, makespan)| makespan)
    }

    pub fn is_solved(&self) -> bool {
        !beats(self.bound, self.makespan())
    }

    /// About the work of a pass of width 1.
    pub fn work_per_width(&self) -> u64 {
        2 * self.programmes[FORWARD].problem.bars() * work_per_child(&self.programmes[FORWARD])
    }

    /// Spends a few times `work`.
    pub fn improve(&mut self, knowledge: &Knowledge, work: u64, meter: &mut Meter) -> Result<(), Stopped> {
        self.bound = self.bound.max(knowledge.bound(self.problem().parts));
        let width = (work / self.work_per_width()).min(1 << 24) as usize;
        if width > 0 || self.best.is_none() {
            self.sweep(knowledge, width.max(1), meter)?;
        }
        if width >= PARTIAL_PASSES {
            (0..PARTIAL_PASSES)
                .try_for_each(|pass| self.redo_an_end(knowledge, pass % 2, width / PARTIAL_PASSES, meter))?;
        }
        self.polish(TABU_SHARE * work, meter)
    }

    fn sweep(&mut self, knowledge: &Knowledge, width: usize, meter: &mut Meter) -> Result<(), Stopped> {
        for side in [FORWARD, BACKWARD] {
            if !self.is_solved() {
                self.bound = self.pass(knowledge, side, &[], width, meter)?.max(self.bound);
            }
        }
        Ok(())
    }

    /// The shorter the end, the wider the beam can be for the same work.
    fn redo_an_end(
        &mut self,
        knowledge: &Knowledge,
        side: usize,
        width: usize,
        meter: &mut Meter,
    ) -> Result<(), Stopped> {
        let Some(best) = self.best_from(side).filter(|_| !self.is_solved()) else { return Ok(()) };
        let (best, percent) =
            (best.in_order_of_time(&self.programmes[side].problem), self.random.u32(10..=90) as usize);
        let kept = (best.0.len() as u64 * (100 - percent as u64) / 100) as usize;
        self.pass(knowledge, side, &best.0[..kept], width * 100 / percent, meter).map(drop)
    }

    fn best_from(&self, side: usize) -> Option<Sequence> {
        self.best().map(|best| if side == FORWARD { best.clone() } else { best.reversed(self.problem()) })
    }

    /// Searches on from the partial schedule `placed`. Returns a bound on all schedules that begin with it and are
    /// shorter than the best, or else the best's makespan.
    pub fn pass(
        &mut self,
        knowledge: &Knowledge,
        side: usize,
        placed: &[u16],
        width: usize,
        meter: &mut Meter,
    ) -> Result<Ticks, Stopped> {
        let programme = &self.programmes[side];
        let known_tails = self.best_from(side).map(|best| best.tails(&programme.problem));
        let mut outlook = Outlook::new(programme, knowledge, side, self.bound, known_tails.as_deref());
        let mut beam = Beam::new(
            programme,
            programme.state_after(placed),
            |state| outlook.estimate(state),
            width,
            self.makespan(),
        );
        meter.spend(WORK_PER_BAR * programme.problem.bars())?;
        for _ in placed.len() as u64..programme.problem.bars() {
            if !beam.advance(meter)? {
                self.is_exhausted |= beam.is_out_of_memory;
                return Ok(beam.floor());
            }
        }
        let (floor, found) = (beam.floor(), Sequence([placed, &beam.best_path()].concat()));
        let found = if side == FORWARD { found } else { found.reversed(self.problem()) };
        // Justifying often shortens a schedule, but not one that is proven.
        let is_proven = beam.least_bound() <= floor.max(self.bound);
        self.offer(if is_proven { found } else { justified(self.problem(), &found) });
        Ok(floor)
    }

    fn polish(&mut self, work: u64, meter: &mut Meter) -> Result<(), Stopped> {
        let (Some((best, makespan)), false) = (&self.best, self.is_solved()) else { return Ok(()) };
        let problem = &self.programmes[FORWARD].problem;
        self.tabu.take_if(|tabu| tabu.best_makespan > *makespan);
        let tabu = self.tabu.get_or_insert_with(|| Tabu::new(problem, best.clone(), &[], self.random.fork()));
        let outcome = tabu.run(problem, work, self.bound, meter);
        let found = tabu.best.clone();
        self.offer(found);
        outcome
    }

    fn offer(&mut self, sequence: Sequence) {
        let makespan = sequence::makespan(self.problem(), &sequence.earliest(self.problem()));
        if beats(makespan, self.makespan()) {
            self.best = Some((sequence, makespan));
        }
    }
}

/// A bound on a small problem from about `work`, and whether it is the optimum.
pub fn bound_within(problem: &Problem, work: u64, meter: &mut Meter) -> Result<(Ticks, bool), Stopped> {
    let mut knowledge = Knowledge::new(&busiest_first(problem).0);
    meter.spend(knowledge.look_at(problem.parts as usize))?;
    let mut batch = Batch::new(problem.parts, &mut knowledge);
    let most_width = (work / 2 / batch.work_per_width()).min(1 << 16) as usize;
    for width in [most_width / 64, most_width / 8, most_width].into_iter().filter(|&width| width > 0) {
        batch.sweep(&knowledge, width, meter)?;
    }
    Ok((batch.bound, batch.is_solved()))
}
