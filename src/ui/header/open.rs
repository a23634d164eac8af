//! The Open menu: a file, or a recent route.

use leptos::prelude::*;

#[component]
pub fn OpenMenu() -> impl IntoView {}
