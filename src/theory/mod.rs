//! What the page teaches with.

pub mod examples;
pub mod families;
pub mod growth;
