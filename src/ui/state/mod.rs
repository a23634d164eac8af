//! What the components share.

mod address;
mod look;
mod solver;
mod survey;
mod toasts;
mod work;

pub use address::{address_of, work_in_address};
pub use look::Look;
pub use solver::{Solver, Status};
pub use survey::{Finding, Survey};
pub use toasts::{Toast, Toasts};
pub use work::Work;
