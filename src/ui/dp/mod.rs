//! The view `dp`.

use leptos::prelude::*;

#[component]
pub fn DpView() -> impl IntoView {}
