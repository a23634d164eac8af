//! What the components share.

mod address;
mod look;
mod queue;
mod solver;
mod toasts;
mod work;

pub use address::{address_of, work_in_address};
pub use look::Look;
pub use queue::Queue;
pub use solver::{Solver, Status};
pub use toasts::{Toast, Toasts};
pub use work::Work;
