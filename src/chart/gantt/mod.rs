//! The Gantt chart. Only what is in view is drawn, in a bounded number of shapes.

mod bars;
mod cycles;
mod highlight;
mod layout;
mod margins;
mod merged;
mod patterns;
mod picking;
mod reason;
#[cfg(test)]
mod tests;

pub use layout::{Gantt, Trim, Viewport};
pub use picking::Direction;
pub use reason::telling_path;

use super::Scene;
use crate::model::Bar;
use crate::text::say;
use layout::Lanes;

impl Gantt {
    /// The bars.
    pub fn body(&self) -> Scene {
        let mut scene = self.blank();
        self.draw_bars(&mut scene);
        scene
    }

    /// The layers that need no pointer, as one scene. `path` is a critical path, or empty.
    pub fn still(&self, path: &[Bar]) -> Scene {
        self.stacked([self.tracks(), self.body(), self.path(path), self.margins()])
    }

    /// Back to front.
    pub fn stacked(&self, layers: impl IntoIterator<Item = Scene>) -> Scene {
        Scene { shapes: layers.into_iter().flat_map(|layer| layer.shapes).collect(), ..self.blank() }
    }

    /// How to read the chart.
    pub fn legend(&self, has_path: bool) -> String {
        let colours = match self.lanes {
            _ if self.is_crowded() && self.merges_bars() => return say!("legend-crowded"),
            Lanes::Machines => say!("legend-by-machine"),
            _ => say!("legend-by-part"),
        };
        if has_path { format!("{colours} {}", say!("legend-critical-path")) } else { colours }
    }

    fn blank(&self) -> Scene {
        Scene::new(self.frame.width, self.height())
    }
}
