//! The view `reduction`.

use leptos::prelude::*;

#[component]
pub fn ReductionView() -> impl IntoView {}
