//! Finds bars from the schedule and not from the drawing, so that a merged bar can be pointed at too.

use std::ops::Range;

use super::Gantt;
use super::layout::Lanes;
use crate::chart::shapes::Point;
use crate::model::{Bar, Ticks};

/// How far from a bar, in pixels, a pointer still means it.
const REACH: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Earlier,
    Later,
    Up,
    Down,
}

impl Gantt {
    pub fn bar_at(&self, point: Point) -> Option<Bar> {
        let lane = ((point.1 - self.plot.top + self.scroll) / self.lane_height) as usize;
        if !self.plot.contains(point) || lane >= self.lane_count() {
            return None;
        }
        let near = self.time(point.0 - REACH).floor() as Ticks..self.time(point.0 + REACH).ceil() as Ticks;
        self.nearest(lane, self.time(point.0).floor() as Ticks, near)
    }

    /// Where the keyboard starts.
    pub fn first_bar_in_view(&self) -> Option<Bar> {
        self.lanes_in_view().find_map(|lane| self.nearest(lane, self.window.ticks().start, self.window.ticks()))
    }

    pub fn neighbour(&self, bar: Bar, direction: Direction) -> Option<Bar> {
        let (span, end) = (self.answer.span(bar), self.answer.solution.makespan());
        let middle = span.start.midpoint(span.end);
        let next = match (&self.lanes, direction) {
            (Lanes::Machines, _) => {
                let lane = self.lane_of(bar)?;
                return match direction {
                    Direction::Earlier => self.nearest(lane, span.start - 1, 0..span.start),
                    Direction::Later => self.nearest(lane, span.end, span.end..end),
                    Direction::Up => self.nearest(lane.checked_sub(1)?, middle, 0..end),
                    Direction::Down => self.nearest(lane + 1, middle, 0..end),
                };
            }
            (_, Direction::Earlier) => Bar { operation: bar.operation.checked_sub(1)?, ..bar },
            (_, Direction::Later) => Bar { operation: bar.operation + 1, ..bar },
            (_, Direction::Up) => Bar { part: bar.part.checked_sub(1)?, ..bar },
            (_, Direction::Down) => Bar { part: bar.part + 1, ..bar },
        };
        self.answer.has(next).then_some(next)
    }

    /// The least scrolling that shows all of a bar's lane.
    pub fn scroll_showing(&self, bar: Bar) -> f64 {
        self.lane_of(bar).map_or(self.scroll, |lane| {
            let top = lane as f64 * self.lane_height;
            self.scroll.max(top + self.lane_height - self.plot.height()).min(top)
        })
    }

    /// Of a lane's bars that meet `times`, the one nearest to the tick `time`.
    fn nearest(&self, lane: usize, time: Ticks, times: Range<Ticks>) -> Option<Bar> {
        let candidates = self.runs_in(lane, times).flat_map(|(operation, parts)| {
            let next = self.answer.solution.schedule().started_before(operation, time + 1);
            [next.saturating_sub(1), next].map(|part| Bar { part: part.clamp(parts.start, parts.end - 1), operation })
        });
        candidates.min_by_key(|&bar| {
            let span = self.answer.span(bar);
            (span.start - time).max(time + 1 - span.end).max(0)
        })
    }
}
