//! The pictures of the view `try`.
