//! The Gantt chart. Only what is in view is drawn, in a bounded number of shapes.

mod bars;
mod cycles;
mod highlight;
mod layout;
mod margins;
mod merged;
mod picking;
mod reason;
#[cfg(test)]
mod tests;

pub use layout::{Gantt, Trim, Viewport};
pub use picking::Direction;
pub use reason::telling_path;

use super::Scene;

impl Gantt {
    /// The bars.
    pub fn body(&self) -> Scene {
        let mut scene = self.blank();
        self.draw_bars(&mut scene);
        scene
    }

    fn blank(&self) -> Scene {
        Scene::new(self.frame.width, self.height())
    }
}
