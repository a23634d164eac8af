//! Takes turns among the ways to find shorter schedules and higher bounds, giving each twice the work every round.

use super::batch::Batch;
use super::justify::tidy;
use super::knowledge::Knowledge;
use super::ladder::Ladder;
use super::pallets::Pallets;
use super::plan::Plan;
use super::programme::busiest_first;
use super::sequence::beats;
use crate::model::{Bound, Problem, Reason, Ticks};
use crate::solve::budget::{Meter, Stopped};

const FIRST_WORK: u64 = 20_000;
/// Up to this many parts are searched directly from the start. More are first grown from fewer.
pub const SMALL_BATCH: u64 = 32;
const MOST_BARS_WRITTEN_OUT: u64 = 100_000;
/// Searching the tails has a large fixed cost.
const LEAST_WORK_FOR_TAILS: u64 = 500_000;
/// With more, the graph of states is too large on any route that the other turns do not solve.
const MOST_PALLETS: u64 = 6;
const TURNS: [Turn; 5] = [Turn::Grow, Turn::Pallets, Turn::Whole, Turn::Ends, Turn::Tails];

#[derive(Clone, Copy)]
enum Turn {
    Grow,
    Pallets,
    Whole,
    Ends,
    Tails,
}

pub struct Search {
    problem: Problem,
    /// The caller's number for each machine.
    machines: Vec<usize>,
    pub knowledge: Knowledge,
    pub ladder: Ladder,
    /// The search on all the parts at once.
    whole: Option<Batch>,
    pallets: Option<Pallets>,
    /// What that graph gives is optimal.
    optimum: Option<Plan>,
    turns_taken: usize,
}

impl Search {
    pub fn new(problem: &Problem) -> Self {
        let (problem, machines) = busiest_first(problem);
        Self {
            knowledge: Knowledge::new(&problem),
            ladder: Ladder::new(&problem),
            pallets: problem
                .wip_limit
                .filter(|&limit| limit <= MOST_PALLETS && problem.parts > SMALL_BATCH)
                .map(|limit| Pallets::new(&problem, limit)),
            optimum: None,
            problem,
            machines,
            whole: None,
            turns_taken: 0,
        }
    }

    pub fn makespan(&self) -> Option<Ticks> {
        let (whole, optimum) =
            (self.whole.as_ref().and_then(Batch::makespan), self.optimum.as_ref().map(Plan::makespan));
        [whole, optimum, self.ladder.makespan()].into_iter().flatten().min()
    }

    pub fn bound(&self) -> Bound {
        let best = self.knowledge.best_machine_bound(self.problem.parts);
        let (machine, start_up, run_out) = (self.machines[best.machine], best.start_up.idle, best.run_out.idle);
        let by_machine = Bound {
            value: best.total(),
            reason: Reason::Machine { machine, start_up, work: best.work, run_out, is_plain: false },
        };
        let by_search = self.whole.iter().map(|whole| whole.bound).chain(self.optimum.iter().map(Plan::makespan));
        by_search.map(Bound::by_search).fold(by_machine, Bound::or_higher)
    }

    pub fn is_over(&self) -> bool {
        let is_exhausted = self.whole.as_ref().map_or(self.ladder.is_exhausted(), |whole| whole.is_exhausted);
        is_exhausted || !beats(self.bound().value, self.makespan())
    }

    pub fn plan(&self) -> Option<Plan> {
        if self.optimum.is_some() {
            return self.optimum.clone();
        }
        let is_ahead = |whole: &&Batch| whole.makespan().is_some_and(|ours| beats(ours, self.ladder.makespan()));
        match self.whole.as_ref().filter(is_ahead).and_then(Batch::best) {
            Some(sequence) => Some(tidy(&self.problem, sequence)),
            None => self.ladder.best.clone(),
        }
    }

    pub fn step(&mut self, meter: &mut Meter) -> Result<(), Stopped> {
        let (round, turn) = (self.turns_taken / TURNS.len(), TURNS[self.turns_taken % TURNS.len()]);
        let (work, is_small) = (FIRST_WORK << round.min(30), self.problem.parts <= SMALL_BATCH);
        self.turns_taken += 1;
        // Even a round in which nothing is left to try brings the end of the budget nearer.
        meter.spend(work / 64)?;
        match turn {
            Turn::Grow if is_small => meter.spend(self.knowledge.look_at(SMALL_BATCH as usize)),
            Turn::Grow => {
                meter.spend(self.knowledge.look_at(12 + 4 * round))?;
                let goal = self.bound().value;
                self.ladder.climb(&mut self.knowledge, goal, work, meter)
            }
            Turn::Pallets => {
                // With few pallets this is the one way to a proof, and with more it is rarely small enough.
                let share = match self.problem.wip_limit {
                    Some(..=2) => 24,
                    Some(3) => 16,
                    _ => 4,
                };
                self.pallets.take_if(|pallets| pallets.is_too_large());
                self.optimum = self.pallets.as_mut().map_or(Ok(None), |pallets| pallets.solve(share * work, meter))?;
                Ok(())
            }
            Turn::Whole => self.search_whole(is_small, work, meter),
            Turn::Ends => self.knowledge.search_ends(self.makespan(), 2 * work, meter),
            Turn::Tails if work >= LEAST_WORK_FOR_TAILS => self.knowledge.search_tails(work, meter),
            Turn::Tails => Ok(()),
        }
    }

    fn search_whole(&mut self, is_small: bool, work: u64, meter: &mut Meter) -> Result<(), Stopped> {
        let (parts, bars) = (self.problem.parts, self.problem.bars());
        let is_affordable = bars <= MOST_BARS_WRITTEN_OUT && work > 50 * bars * self.problem.wip_limit.unwrap_or(parts);
        if self.whole.is_none() && (is_small || is_affordable) {
            self.whole = Some(Batch::new(parts, &mut self.knowledge));
        }
        let Some(whole) = &mut self.whole else { return Ok(()) };
        // Where growing does better, this search is only worth a try for its proof.
        let is_behind = self.ladder.makespan().is_some_and(|grown| beats(grown, whole.makespan()));
        whole.improve(&self.knowledge, if is_behind { work / 4 } else { work }, meter)
    }
}
