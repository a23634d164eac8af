//! The bar along the top.

mod about;
mod examples;
mod share;

use leptos::prelude::*;

use super::state::Look;
use super::widgets::{Icon, icon_button};
use crate::text::say;

#[component]
pub fn Header() -> impl IntoView {
    let look = expect_context::<Look>();
    view! {
        <header>
            <h1><img src="icon.svg" alt="" /><span>{say!("app-name")}</span></h1>
            <examples::Examples />
            <about::About />
            <span class="spacer"></span>
            <share::Share />
            {icon_button(Icon::Theme, say!("switch-theme"), move || look.switch_theme())}
        </header>
    }
}
