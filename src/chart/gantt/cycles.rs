//! A cyclic schedule's boundaries on the chart, and a bar caught in the middle of a slide.

use super::Gantt;
use crate::chart::shapes::{Pen, Text};
use crate::chart::{Area, Paint, Scene, label};
use crate::model::{Bar, Rhythm, Ticks};
use crate::text::say;

/// Boundaries closer than this, in pixels, would be a grey wash.
const CLOSEST_BOUNDARIES: f64 = 6.0;

impl Gantt {
    /// The incomplete cycles shaded, to go behind the bars. Cycle 0 begins at `origin`.
    pub fn incomplete_cycles(&self, rhythm: &Rhythm, origin: Ticks) -> Scene {
        let (mut scene, full) = (self.blank(), rhythm.full_cycles(self.answer.problem().parts));
        let time = |cycle| origin + cycle * rhythm.cycle_time;
        for shaded in [0..time(full.start), time(full.end.max(full.start))..self.window.ticks().end] {
            let area = Area { top: self.plot.top, bottom: self.plot.bottom, ..self.span_area(0, &shaded) };
            if area.width() > 0.0 {
                scene.hatch(area, 0.55 * self.frame.em, Pen::Solid(Paint::Edge, 1.0));
            }
        }
        scene
    }

    /// The lines between cycles, and the first and last full cycle named above the axis.
    pub fn cycle_marks(&self, rhythm: &Rhythm, origin: Ticks) -> Scene {
        let (mut scene, em, period) = (self.blank(), self.frame.em, rhythm.cycle_time);
        if period as f64 * self.pixels_per_tick() >= CLOSEST_BOUNDARIES {
            let (times, cycle) = (self.window.ticks(), |time: Ticks| (time - origin).div_euclid(period));
            let lines = (cycle(times.start)..=cycle(times.end)).map(|cycle| self.x((origin + cycle * period) as f64));
            let in_view = lines.filter(|x| (self.plot.left..=self.plot.right + 0.5).contains(x));
            scene.lines(in_view.map(|x| ((x, self.plot.top), (x, self.plot.bottom))), Pen::Solid(Paint::Ink, 1.0));
        }

        let full = rhythm.full_cycles(self.answer.problem().parts);
        let marks = match full.end - full.start {
            ..=0 => vec![],
            1 => vec![(full.start, say!("cycle-only-full"), say!("cycle-full"))],
            _ => vec![
                (full.start, say!("cycle-first-full"), say!("cycle-first")),
                (full.end - 1, say!("cycle-last-full"), say!("cycle-last")),
            ],
        };
        for (cycle, long, short) in marks {
            let span = origin + cycle * period..origin + (cycle + 1) * period;
            let area = Area { top: 0.1 * em, bottom: 1.5 * em, ..self.span_area(0, &span) };
            if area.width() >= 1.0 {
                scene.fill(area, 0.25 * em, Paint::AccentWash);
                scene.outline(
                    Area { top: self.plot.top + 1.0, bottom: self.plot.bottom - 1.0, ..area },
                    Pen::Solid(Paint::Accent, 2.0),
                );
            }
            if let Some(words) = label::first_fitting([long, short], self.small(), area.width()) {
                scene.text(Text::new(words, area.centre(), self.small(), Paint::Accent));
            }
        }
        scene
    }

    /// The bar that the body leaves out, outlined, so that the page can slide it.
    pub fn lifted_bar(&self) -> Scene {
        let mut scene = self.blank();
        if let Some((bar, area)) = self.lifted.and_then(|bar| Some((bar, self.bar_area(bar)?))) {
            self.draw_bar(&mut scene, bar, Some(self.facts(bar)));
            scene.outline(area, Pen::Solid(Paint::Ink, 2.0));
        }
        scene
    }

    /// Where a bar was before it slid `by`.
    pub fn vacated(&self, bar: Bar, by: Ticks) -> Scene {
        let (mut scene, span) = (self.blank(), self.answer.span(bar));
        let area = self.lane_of(bar).map(|lane| self.span_area(lane, &(span.start - by..span.end - by)));
        area.filter(|area| area.width() > 0.0)
            .into_iter()
            .for_each(|area| scene.outline(area, Pen::Dashed(Paint::Ink, 1.2)));
        scene
    }
}
