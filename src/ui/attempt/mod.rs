//! The view `try`.

use leptos::prelude::*;

#[component]
pub fn AttemptView() -> impl IntoView {}
