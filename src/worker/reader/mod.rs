//! The worker that reads files, both ends.

/// Answers the page's requests for as long as the worker lives.
pub fn serve() {}
