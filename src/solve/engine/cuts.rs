//! Finds where a small schedule is best cut open for a round of work to repeat there.

use fastrand::Rng;

use super::plan::Plan;
use super::round::{Round, Source};
use super::sequence::Sequence;
use crate::model::{Problem, Ticks, order};
use crate::solve::budget::{Meter, Stopped};

const LARGEST_BLOCK: u64 = 12;
const CUTS_REORDERED: usize = 4;

/// The best way found to grow `sequence`, a schedule of `base`, to `parts` parts. Stops early on reaching `goal`.
pub fn grow(
    base: &Problem,
    sequence: &Sequence,
    parts: u64,
    goal: Ticks,
    work: u64,
    meter: &mut Meter,
) -> Result<Option<Plan>, Stopped> {
    let source = Source::new(base, sequence);
    let added = parts - base.parts;
    let largest = if base.wip_limit.is_some() { LARGEST_BLOCK } else { 2 };
    let blocks: Vec<u64> = (1..=largest.min(base.parts)).filter(|&block| added.is_multiple_of(block)).collect();
    let (until, mut random) = (meter.spent() + work, Rng::with_seed(work));
    let mut leaders: Vec<(Ticks, Round)> = Vec::new();
    for &block in &blocks {
        let per_cut = 100 * block * base.operations.len() as u64;
        let cuts = (work / 2 / blocks.len() as u64 / per_cut).max(4).min(sequence.0.len() as u64);
        // From the middle outwards, since there the shop is most likely in its stride.
        let mut places: Vec<usize> =
            (0..cuts).map(|cut| ((2 * cut + 1) * sequence.0.len() as u64 / (2 * cuts)) as usize).collect();
        order::sort_by(&mut places, |place| place.abs_diff(sequence.0.len() / 2) as i64);
        for place in places {
            meter.spend(per_cut)?;
            let to_beat = leaders.get(CUTS_REORDERED - 1).map_or(Ticks::MAX, |last| last.0);
            if let Some(found) = source.fastest_round(place, block as usize, added / block, to_beat) {
                leaders.insert(leaders.partition_point(|leader| leader.0 <= found.0), found);
            }
            leaders.truncate(CUTS_REORDERED);
            if leaders.first().is_some_and(|best| best.0 <= goal.max(source.makespan + added as Ticks * source.load)) {
                return Ok(leaders[0].1.plan(&source, parts));
            }
        }
    }
    let share = until.saturating_sub(meter.spent()) / CUTS_REORDERED as u64;
    for (makespan, round) in &mut leaders {
        *makespan = round.reorder(&source, goal, share, &mut random, meter)?.min(*makespan);
        if *makespan <= goal {
            break;
        }
    }
    Ok(leaders.iter().min_by_key(|leader| leader.0).and_then(|(_, round)| round.plan(&source, parts)))
}
