//! Pictures with the words that let them stand alone.

use crate::chart::figure::{FRAME, Figure};
use crate::chart::gantt::{self, Gantt, Trim, Viewport};
use crate::chart::{Frame, Scene, Window};
use crate::format::link::ViewState;
use crate::model::{Answer, Instance, Ticks};
use crate::text::{say, summary};

/// A view's picture under the name of what it shows.
pub fn titled(title: &str, instance: Option<&Instance>, picture: Scene) -> Scene {
    // A narrow picture still leaves room for its words.
    let mut figure = Figure::new(picture.width.max(FRAME.width / 2.0));
    figure.title(title);
    if let Some(instance) = instance {
        figure.note(format!("{} · {}", instance.title, summary::batch(instance)).trim_start_matches(" · "));
    }
    figure.picture(picture);
    figure.finish()
}

/// The chart as `view` has it, with every lane, on an axis that ends at `end`.
pub fn whole_chart(answer: &Answer, view: &ViewState, end: Ticks, trim: Trim, frame: Frame) -> Gantt {
    let (window, rows_by_part) = (Window::ending_at(end, answer, view.zoom), view.rows_by_part && trim != Trim::Cycles);
    let viewport = Viewport { frame, window, rows_by_part, scroll: 0.0, trim, lifted: None };
    Gantt::new(answer.clone(), viewport).with_patterns(view.patterns).with_all_lanes()
}

/// The view `schedule`: the result in words, and its chart.
pub fn schedule(answer: &Answer, view: &ViewState) -> Scene {
    let Answer { instance, solution } = answer;
    let gantt = whole_chart(answer, view, solution.makespan(), Trim::Full, FRAME);
    let path = gantt::telling_path(answer).unwrap_or_default();
    let mut figure = Figure::new(FRAME.width);
    figure.title(&if instance.title.is_empty() { say!("export-untitled") } else { instance.title.clone() });
    figure.note(&summary::batch(instance));
    let (makespan, verdict) = (summary::time(instance, solution.makespan()), summary::verdict(solution));
    figure.heading(&say!("report-makespan", makespan = makespan, verdict = verdict));
    figure.sentence(&summary::reason(answer));
    figure.picture(gantt.still(&path));
    figure.note(&excerpt_note(&gantt));
    figure.note(&gantt.legend(!path.is_empty()));
    figure.finish()
}

/// A file has no overview strip to show that it is zoomed.
pub fn excerpt_note(gantt: &Gantt) -> String {
    let note = |(from, to)| say!("export-excerpt", from = from, to = to, unit = gantt.answer.instance.unit.as_str());
    gantt.window.to_zoom(&gantt.answer).map(note).unwrap_or_default()
}
