//! What the page teaches with.

pub mod cycles;
pub mod examples;
pub mod families;
pub mod growth;
