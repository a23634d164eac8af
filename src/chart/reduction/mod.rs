//! The pictures of the view `reduction`.
