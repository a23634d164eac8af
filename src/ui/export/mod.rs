//! The Export menu.

use leptos::prelude::*;

#[component]
pub fn Export() -> impl IntoView {}
