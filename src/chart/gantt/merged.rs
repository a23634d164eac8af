//! Thin bars, merged pixel column by pixel column into one shape for each colour. The cost follows the chart's width,
//! not the number of bars.

use std::ops::Range;

use super::Gantt;
use crate::chart::shapes::{Pen, Strokes};
use crate::chart::{Paint, Scene};
use crate::model::Bar;

/// With fewer pixels than this from one part to the next, colours are only noise.
const PIXELS_PER_PART: u64 = 4;
/// A crowd of bars is measured in this many stretches.
const STRETCHES: u64 = 24;

#[derive(Clone, Copy, Default)]
struct Column {
    busy: f64,
    /// The largest piece of a bar here: its share of the column, and its colour.
    leader: Option<(f64, Paint)>,
    /// How much the density of crowds changes at this column.
    crowd_change: f64,
}

pub(super) struct Merged<'a> {
    gantt: &'a Gantt,
    columns: Vec<Column>,
    strokes: Strokes,
}

impl Gantt {
    /// Whether the parts in view are too many for merged bars to have colours.
    pub(super) fn is_crowded(&self) -> bool {
        let parts = self.answer.parts_doing(0, &self.window.ticks());
        ((parts.end - parts.start) * PIXELS_PER_PART) as f64 > self.plot.width()
    }
}

impl<'a> Merged<'a> {
    pub fn new(gantt: &'a Gantt) -> Self {
        Self { gantt, columns: vec![Column::default(); gantt.plot.width() as usize + 1], strokes: Strokes::default() }
    }

    pub fn add_lane<'r>(&mut self, lane: usize, runs: impl Iterator<Item = &'r (usize, Range<u64>)>) {
        self.columns.fill(Column::default());
        for (operation, parts) in runs {
            if (parts.end - parts.start) * PIXELS_PER_PART > self.columns.len() as u64 {
                self.add_crowd(*operation, parts);
            } else {
                parts.clone().for_each(|part| self.add_bar(Bar { part, operation: *operation }));
            }
        }

        let mut crowd = 0.0;
        let paint = |column: &Column| {
            crowd += column.crowd_change;
            if crowd > 1e-9 {
                Some(Paint::crowd(crowd + column.busy))
            } else {
                column.leader.map(|(_, paint)| if column.busy < 0.5 { paint.faint() } else { paint })
            }
        };
        let paints: Vec<Option<Paint>> = self.columns[..self.columns.len() - 1].iter().map(paint).collect();
        let (mut x, y) = (self.gantt.plot.left, self.gantt.track(lane).centre().1);
        let height = self.gantt.track(0).height();
        for run in paints.chunk_by(PartialEq::eq) {
            if let Some(paint) = run[0] {
                self.strokes.of(Pen::Solid(paint, height)).push(((x, y), (x + run.len() as f64, y)));
            }
            x += run.len() as f64;
        }
    }

    pub fn draw(self, scene: &mut Scene) {
        self.strokes.draw(scene);
    }

    fn column_at(&self, time: i64) -> f64 {
        (self.gantt.x(time as f64) - self.gantt.plot.left).clamp(0.0, (self.columns.len() - 1) as f64)
    }

    fn add_bar(&mut self, bar: Bar) {
        let span = self.gantt.answer.span(bar);
        let (left, right) = (self.column_at(span.start), self.column_at(span.end));
        for at in left as usize..right.ceil() as usize {
            let (column, share) = (&mut self.columns[at], right.min(at as f64 + 1.0) - left.max(at as f64));
            column.busy += share;
            if column.leader.is_none_or(|(largest, _)| share > largest) {
                column.leader = Some((share, self.gantt.paint(bar)));
            }
        }
    }

    fn add_crowd(&mut self, operation: usize, parts: &Range<u64>) {
        let answer = &self.gantt.answer;
        let edge = |stretch| parts.start + (parts.end - parts.start) * stretch / STRETCHES;
        for (first, next) in (0..STRETCHES).map(|stretch| (edge(stretch), edge(stretch + 1))).filter(|(a, b)| a < b) {
            let span = |part| answer.span(Bar { part, operation });
            let (from, to) =
                (span(first).start, if next < answer.problem().parts { span(next).start } else { span(next - 1).end });
            let density = (next - first) as f64 * answer.problem().duration(operation) as f64 / (to - from) as f64;
            for (time, change) in [(from, density), (to, -density)] {
                let at = self.column_at(time).round() as usize;
                self.columns[at].crowd_change += change;
            }
        }
    }
}
