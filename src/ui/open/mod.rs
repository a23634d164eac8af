//! Files and cells on their way into the editor.

use leptos::prelude::*;

/// The id of the hidden file input, which the Open menu clicks.
pub const FILE_INPUT: &str = "open-file";

/// Listens for a chosen, dropped or pasted file. This is in the first download, and [`Preview`] is not.
#[component]
pub fn Intake() -> impl IntoView {
    view! { <input id=FILE_INPUT type="file" hidden /> }
}

#[component]
pub fn Preview() -> impl IntoView {}
