//! No machine does two things at once. On the cylinder an operation with its repeats is a rectangle, phases by laps,
//! or two where it crosses phase 0. A sweep over the phases finds any two that meet.

use std::collections::BTreeMap;
use std::ops::Range;

use super::{Bar, Problem, Series, Ticks, Violation, sorted};

struct Rectangle {
    phases: Range<Ticks>,
    first_lap: i64,
    series: u32,
    operation: u32,
}

pub(super) fn check(problem: &Problem, series: &[Series], period: Ticks) -> Result<(), Violation> {
    let mut rectangles = Vec::new();
    for visits in problem.visits() {
        rectangles.clear();
        for operation in visits {
            let duration = problem.duration(operation);
            if duration > period {
                return Err(overlap_with_own_repeat(series, operation, period));
            }
            for (index, row) in series.iter().enumerate() {
                let (lap, phase) = (row.starts[operation] / period, row.starts[operation] % period);
                let piece = |phases, first_lap| Rectangle {
                    phases,
                    first_lap,
                    series: index as u32,
                    operation: operation as u32,
                };
                rectangles.push(piece(phase..period.min(phase + duration), lap));
                if phase + duration > period {
                    rectangles.push(piece(0..phase + duration - period, lap + 1));
                }
            }
        }
        sweep(&rectangles, series, period)?;
    }
    Ok(())
}

fn overlap_with_own_repeat(series: &[Series], operation: usize, period: Ticks) -> Violation {
    let row = series.iter().find(|row| row.repeats > 1).expect("only a repeating cycle has a finite period");
    Violation::Overlap {
        time: row.starts[operation] + period,
        first: Bar { part: row.first_part, operation },
        second: Bar { part: row.first_part + row.parts_apart, operation },
    }
}

fn sweep(rectangles: &[Rectangle], series: &[Series], period: Ticks) -> Result<(), Violation> {
    let lap_after = |rectangle: &Rectangle| rectangle.first_lap + series[rectangle.series as usize].repeats;
    // By first lap. No two share a lap: one that has ended is dropped when another needs its laps.
    let mut seen: BTreeMap<i64, &Rectangle> = BTreeMap::new();
    for next in sorted(rectangles, |rectangle| rectangle.phases.start) {
        while let Some((_, &earlier)) = seen.range(..lap_after(next)).next_back()
            && lap_after(earlier) > next.first_lap
        {
            if earlier.phases.end > next.phases.start {
                let lap = earlier.first_lap.max(next.first_lap);
                let bar = |rectangle: &Rectangle| {
                    let row = &series[rectangle.series as usize];
                    let part = row.first_part + (lap - rectangle.first_lap) as u64 * row.parts_apart;
                    Bar { part, operation: rectangle.operation as usize }
                };
                let time = lap * period + next.phases.start;
                return Err(Violation::Overlap { time, first: bar(earlier), second: bar(next) });
            }
            seen.remove(&earlier.first_lap);
        }
        seen.insert(next.first_lap, next);
    }
    Ok(())
}
