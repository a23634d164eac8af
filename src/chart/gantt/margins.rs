//! What stands around the bars: tracks, the time axis, the lanes' names, utilisation, and the lines at the bound and
//! at the end.

use std::ops::Range;

use super::Gantt;
use super::layout::{Lanes, Trim};
use crate::chart::shapes::{Anchor, Pen, Text};
use crate::chart::{Area, Paint, Scene, axis, label};
use crate::model::{Reason, Ticks};
use crate::text::summary::part_name;
use crate::text::{self, say, summary};

impl Gantt {
    /// Drawn last, so that the header covers lanes that are scrolled under it.
    pub fn margins(&self) -> Scene {
        let mut scene = self.blank();
        match &self.lanes {
            Lanes::Machines => self.draw_machines(&mut scene),
            Lanes::Parts(parts) => {
                for lane in self.lanes_in_view() {
                    self.draw_name(
                        &mut scene,
                        &part_name(parts.start + lane as u64),
                        self.track(lane).centre().1,
                        Paint::Ink,
                    );
                }
            }
            Lanes::Band(parts) => self.draw_band_axis(&mut scene, parts),
        }
        scene.fill(Area { left: 0.0, top: 0.0, right: scene.width, bottom: self.plot.top }, 0.0, Paint::Background);
        self.draw_axis(&mut scene);
        if self.trim != Trim::Cycles {
            self.draw_ends(&mut scene);
        }
        self.draw_reason(&mut scene);
        scene
    }

    /// The lanes and the grid, to go behind the bars.
    pub fn tracks(&self) -> Scene {
        let mut scene = self.blank();
        let tracks = self.lanes_in_view().map(|lane| self.track(lane).centre().1);
        let across = tracks.map(|y| ((self.plot.left, y), (self.plot.right, y)));
        scene.lines(across, Pen::Solid(Paint::Track, self.track(0).height()));
        let down =
            self.axis_times().filter(|_| self.trim != Trim::Cycles).map(|time| self.x(time as f64).round() + 0.5);
        scene.lines(down.map(|x| ((x, self.plot.top), (x, self.plot.bottom))), Pen::Solid(Paint::Rule, 1.0));
        scene
    }

    pub(super) fn small(&self) -> f64 {
        0.85 * self.frame.em
    }

    pub(super) fn time_text(&self, time: Ticks) -> String {
        text::number(self.answer.instance.tick.times(time))
    }

    fn axis_times(&self) -> impl Iterator<Item = Ticks> + use<> {
        let widest = axis::widest_time(self.answer.instance.tick, self.window.ticks().end, self.small());
        let least_gap = (1.5 * widest + 0.5 * self.frame.em).max(2.6 * self.frame.em) / self.pixels_per_tick();
        // A cyclic schedule is read in cycles, until it is shifted.
        let unit = self.answer.solution.pace.filter(|_| self.trim == Trim::Cycles).map_or(1, |pace| pace.cycle_time);
        let unit = if self.window.span >= 2.0 * unit as f64 { unit } else { 1 };
        let [from, to, least_gap] = [self.window.from, self.window.to(), least_gap].map(|ticks| ticks / unit as f64);
        axis::round_values(from, to, least_gap).map(move |count| count * unit)
    }

    fn draw_axis(&self, scene: &mut Scene) {
        let (size, y) = (self.small(), self.plot.top - 0.7 * self.frame.em);
        let by_machine = self.lanes == Lanes::Machines;
        let right = if by_machine { self.plot.right + 0.9 * self.frame.em } else { scene.width };
        for time in self.axis_times() {
            let content = self.time_text(time);
            let half = label::width(&content, size) / 2.0;
            let x = self.x(time as f64);
            if x - half >= 0.0 && x + half <= right {
                scene.text(Text::new(content, (x, y), size, Paint::Muted));
            }
        }
        if by_machine {
            scene.text(Text::new(say!("chart-busy"), (scene.width - 3.0, y), size, Paint::Muted).anchored(Anchor::End));
        }
    }

    fn draw_name(&self, scene: &mut Scene, name: &str, y: f64, paint: Paint) {
        let right = self.plot.left - 0.7 * self.frame.em;
        let size = self.frame.em.min(0.58 * self.lane_height).max(0.75 * self.frame.em);
        if let Some(name) = label::shortened(name, size, right + 1.0).filter(|_| self.lane_height >= size) {
            scene.text(Text::new(name, (right, y), size, paint).anchored(Anchor::End));
        }
    }

    fn draw_machines(&self, scene: &mut Scene) {
        let problem = self.answer.problem();
        let (loads, heaviest) = (problem.loads(), problem.bottleneck_load());
        for machine in self.lanes_in_view().filter(|_| self.lane_height >= self.small()) {
            let is_reason =
                matches!(self.answer.solution.reason(), Reason::Machine { machine: named, .. } if named == machine);
            let y = self.track(machine).centre().1;
            self.draw_name(
                scene,
                self.answer.instance.machine_name(machine),
                y,
                if is_reason && self.trim == Trim::Full { Paint::Accent } else { Paint::Ink },
            );
            let busy = summary::share(
                loads[machine] * problem.parts as Ticks,
                self.answer.solution.makespan() - self.answer.stay(0).start,
            );
            let figure = Text::new(busy, (scene.width - 3.0, y), self.small(), Paint::Muted).anchored(Anchor::End);
            scene.text(if loads[machine] == heaviest { Text { paint: Paint::Ink, ..figure.bold() } } else { figure });
        }
    }

    fn draw_band_axis(&self, scene: &mut Scene, parts: &Range<u64>) {
        let least_gap = 3.0 * self.frame.em * (parts.end - parts.start) as f64 / self.plot.height();
        for number in axis::round_values(parts.start as f64 + 1.0, parts.end as f64, least_gap) {
            let part = number as u64 - 1;
            self.draw_name(scene, &part_name(part), self.band_y(parts, part), Paint::Muted);
        }
    }

    /// The lines' labels stand to their left, the bound's making way for the makespan's.
    fn draw_ends(&self, scene: &mut Scene) {
        let (instance, solution) = (&self.answer.instance, &self.answer.solution);
        let (makespan, bound) = (solution.makespan(), solution.lower_bound());
        let at_bound = |words| (bound, Pen::Dashed(Paint::Accent, 1.5), Paint::Accent, words);
        let ends = if solution.is_optimal() {
            vec![at_bound(say!("chart-done-at-bound", time = summary::time(instance, bound)))]
        } else {
            let done = say!("chart-done", time = summary::time(instance, makespan));
            let at_end = (makespan, Pen::Solid(Paint::Ink, 1.5), Paint::Ink, done);
            vec![at_end, at_bound(say!("chart-bound", time = self.time_text(bound)))]
        };

        let (em, size, mut free_up_to) = (self.frame.em, self.small(), scene.width);
        for (time, pen, paint, words) in
            ends.into_iter().filter(|end| (self.window.from..=self.window.to() + 0.5).contains(&(end.0 as f64)))
        {
            let x = self.x(time as f64);
            scene.lines([((x, self.plot.top), (x, self.plot.bottom))], pen);
            if self.trim == Trim::Compact {
                continue;
            }
            scene.lines([((x, if x <= free_up_to { 0.2 * em } else { 1.5 * em }), (x, 3.2 * em))], pen);
            let right = x.min(free_up_to) - 0.4 * em;
            if let Some(words) = label::first_fitting([words], size, right) {
                free_up_to = right - label::width(&words, size) * label::BOLD - 0.4 * em;
                scene.text(Text::new(words, (right, 0.8 * em), size, paint).anchored(Anchor::End).bold());
            }
        }
    }
}
