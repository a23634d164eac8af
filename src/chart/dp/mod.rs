//! The pictures of the view `dp`.
