//! The bars: singly and labelled where they are wide enough, merged where they are not.

use std::ops::Range;

use super::Gantt;
use super::layout::{Lanes, Trim};
use super::merged::Merged;
use super::patterns::Patterns;
use crate::chart::shapes::{BarFacts, Pen, Shape, Text};
use crate::chart::{Area, Paint, Scene, label};
use crate::model::{Bar, order};
use crate::text::summary::part_name;
use crate::text::{self, say};

/// A browser takes about 40 µs to parse, style and paint each, and a redraw should stay under 50 ms.
const MOST_SHAPES: u64 = 1_000;
/// In ems. A narrower bar has no room for a digit.
const NARROWEST_LABELLED: f64 = 0.75;
const BAND_SAMPLES: u64 = 100;

/// An operation, and the parts that do it in view.
type Run = (usize, Range<u64>);

impl Gantt {
    pub(super) fn draw_bars(&self, scene: &mut Scene) {
        match &self.lanes {
            Lanes::Band(parts) => return self.draw_band(scene, parts),
            Lanes::Parts(parts) => self.draw_stays(scene, parts.start),
            Lanes::Machines => {}
        }
        let lanes = self.runs_by_lane();
        let narrowest = self.narrowest_single(lanes.iter().flat_map(|(_, runs)| runs));
        let is_single = |operation| self.bar_width(operation) >= narrowest;

        let mut merged = Merged::new(self);
        for (lane, runs) in &lanes {
            merged.add_lane(*lane, runs.iter().filter(|(operation, _)| !is_single(*operation)));
        }
        merged.draw(scene);

        let singles = lanes.into_iter().flat_map(|(_, runs)| runs).filter(|run| is_single(run.0));
        let bars = singles.flat_map(|(operation, parts)| parts.map(move |part| Bar { part, operation }));
        let bars = bars.filter(|&bar| Some(bar) != self.lifted).map(|bar| (bar, Some(self.facts(bar))));
        self.draw_singly(scene, bars.collect());
    }

    pub(super) fn merges_bars(&self) -> bool {
        if matches!(self.lanes, Lanes::Band(_)) {
            return true;
        }
        let lanes = self.runs_by_lane();
        let mut runs = lanes.iter().flat_map(|(_, runs)| runs);
        let narrowest = self.narrowest_single(runs.clone());
        runs.any(|(operation, _)| self.bar_width(*operation) < narrowest)
    }

    fn runs_by_lane(&self) -> Vec<(usize, Vec<Run>)> {
        self.lanes_in_view().map(|lane| (lane, self.runs_in(lane, self.window.ticks()).collect())).collect()
    }

    fn bar_width(&self, operation: usize) -> f64 {
        self.answer.problem().duration(operation) as f64 * self.pixels_per_tick()
    }

    /// A pixel. Where that would be too many shapes, only bars with room for a label, and not all of those if need be.
    fn narrowest_single<'a>(&self, runs: impl Iterator<Item = &'a Run>) -> f64 {
        let mut widths: Vec<(f64, u64)> =
            runs.map(|(operation, parts)| (self.bar_width(*operation), parts.end - parts.start)).collect();
        // Beside a grey crowd, thin bars in colour would be only a moiré.
        let joins_crowd = self.is_crowded() && widths.iter().any(|&(width, _)| width < 1.0);
        widths.retain(|&(width, _)| width >= 1.0);
        // Positive floats are in the order of their bits.
        order::sort_by(&mut widths, |(width, _)| -width.to_bits().cast_signed());
        let mut shapes = 0;
        let overflowing = widths.into_iter().find(|&(width, bars)| {
            let labels = if width < NARROWEST_LABELLED * self.frame.em { 0 } else { self.label_lines() };
            shapes += bars * (1 + labels);
            shapes > if self.trim == Trim::Compact { MOST_SHAPES * 2 / 3 } else { MOST_SHAPES }
        });
        let labelled = NARROWEST_LABELLED * self.frame.em;
        overflowing.map_or(if joins_crowd { labelled } else { 1.0 }, |(width, _)| width.next_up().max(labelled))
    }

    fn label_lines(&self) -> u64 {
        [0.85, 2.6].into_iter().filter(|ems| self.track(0).height() >= ems * self.frame.em).count() as u64
    }

    pub(super) fn facts(&self, bar: Bar) -> BarFacts {
        BarFacts::new(&self.answer.instance, bar, self.answer.span(bar))
    }

    pub(super) fn draw_singly(&self, scene: &mut Scene, bars: Vec<(Bar, Option<BarFacts>)>) {
        let mut patterns = Patterns::new(self.frame.em);
        for (bar, facts) in bars {
            let Some(area) = self.bar_area(bar) else { continue };
            let drawn = scene.bar(area, self.frame.em, self.paint(bar), facts);
            let has_room = area.width() >= NARROWEST_LABELLED * self.frame.em && self.label_lines() > 0;
            let labels = if has_room { self.labels(bar, drawn) } else { Vec::new() };
            if self.has_patterns {
                patterns.add(self.series(bar), drawn, &labels);
            }
            scene.shapes.extend(labels.into_iter().map(Shape::Text));
        }
        patterns.draw(scene);
    }

    fn labels(&self, bar: Bar, area: Area) -> Vec<Text> {
        let (em, room, (x, y)) = (self.frame.em, area.width() - 2.0, area.centre());
        let (step, number) =
            (self.answer.instance.step(bar.operation), self.answer.instance.step_number(bar.operation));
        let (part, ink) = (text::count(bar.part + 1), self.paint(bar).lettering());
        let by_machine = self.lanes == Lanes::Machines;
        if self.label_lines() == 1 {
            let size = 0.85 * em;
            let line = if by_machine {
                label::first_fitting([format!("{part}·{number}"), part], size, room)
            } else {
                label::shortened(&step.machine, size, room)
            };
            return line.map(|line| Text::new(line, (x, y), size, ink)).into_iter().collect();
        }

        let (large, small) = (if room > 1.6 * em { 1.1 * em } else { 0.9 * em }, 0.8 * em);
        let heading = match by_machine {
            true => label::first_fitting([part_name(bar.part)], large, room - 0.6 * em)
                .or_else(|| label::first_fitting([part], large, room)),
            false => label::shortened(&step.machine, large, room),
        };
        let Some(heading) = heading else { return Vec::new() };
        let name = Some(step.name.clone()).filter(|name| !name.is_empty());
        let details = name.into_iter().chain([say!("operation-short", step = number), number.to_string()]);
        let detail = label::first_fitting(details, small, room);
        let detail = detail.map(|detail| Text::new(detail, (x, y + 0.65 * em), small, ink));
        [Text::new(heading, (x, y - 0.5 * em), large, ink).bold()].into_iter().chain(detail).collect()
    }

    /// A line from each part's start to its end, which shows between its bars where it waits.
    fn draw_stays(&self, scene: &mut Scene, first_part: u64) {
        let stays = self.lanes_in_view().map(|lane| {
            let area = self.span_area(lane, &self.answer.stay(first_part + lane as u64));
            ((area.left, area.centre().1), (area.right, area.centre().1))
        });
        scene.lines(stays, Pen::Solid(Paint::Muted, 1.0));
    }

    /// The parts' starts down one side and their ends up the other.
    fn draw_band(&self, scene: &mut Scene, parts: &Range<u64>) {
        let edges = (0..=BAND_SAMPLES).map(|sample| {
            let part = parts.start + (parts.end - 1 - parts.start) * sample / BAND_SAMPLES;
            let area = self.span_area(0, &self.answer.stay(part));
            let y = self.band_y(parts, part);
            ((area.left - 1.0, y), (area.right + 1.0, y))
        });
        let (starts, ends): (Vec<_>, Vec<_>) = edges.unzip();
        scene.polyline(starts.into_iter().chain(ends.into_iter().rev()), Pen::Fill(Paint::crowd(1.0)));
    }

    pub(super) fn band_y(&self, parts: &Range<u64>, part: u64) -> f64 {
        let track = self.track(0);
        track.top + track.height() * (part - parts.start) as f64 / (parts.end - 1 - parts.start) as f64
    }
}
