//! What the components share.

mod address;
mod look;
mod pictures;
mod queue;
pub mod recent;
mod room;
mod solver;
mod speech;
pub mod storage;
mod toasts;
mod work;

pub use address::{address_of, work_in_address};
pub use look::{Look, is_motion_reduced};
pub use pictures::Pictures;
pub use queue::{Queue, first_fault};
pub use room::Room;
pub use solver::{Solver, Status};
pub use speech::Speech;
pub use toasts::{Toast, Toasts};
pub use work::Work;
