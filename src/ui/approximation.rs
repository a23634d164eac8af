//! What the approximation scheme did, under the headline.

use leptos::prelude::*;

#[component]
pub fn Approximation() -> impl IntoView {}
