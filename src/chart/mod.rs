//! Pictures as plain shapes. The screen and every export draw the same ones.

mod axis;
pub mod gantt;
mod label;
pub mod overview;
mod palette;
pub mod route_diagram;
mod shapes;
pub mod svg;
mod window;

pub use palette::{Paint, Theme};
pub use shapes::{Area, Frame, Scene};
pub use window::Window;
