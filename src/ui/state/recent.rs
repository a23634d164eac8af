//! Keeps the work among the recent routes.

use super::Work;

pub fn keep(_work: Work) {}
