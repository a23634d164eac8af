//! The bar along the top.

pub mod about;
pub mod examples;
pub mod open;

use leptos::prelude::*;

use super::late::Tool;
use super::menu::menu;
use super::modal::Modals;
use super::state::{Look, Speech};
use super::widgets::{Icon, icon_button};
use crate::text::say;

#[component]
pub fn Header() -> impl IntoView {
    let (look, speech, modals) = (expect_context::<Look>(), expect_context::<Speech>(), expect_context::<Modals>());
    let plain_menu = |id, label: String, content| menu(id, "quiet opens-menu", label.into_any(), content);
    view! {
        <header>
            <h1><img src="icon.svg" alt="" /><span>{say!("app-name")}</span></h1>
            {plain_menu("examples", say!("examples"), Tool::Examples.into())}
            <button class="quiet" on:click=move |_| modals.open(Tool::About)>{say!("about")}</button>
            <span class="spacer"></span>
            {plain_menu("open", say!("open"), Tool::Open.into())}
            {plain_menu("export", say!("export"), Tool::Export.into())}
            {menu("share", "primary", (Icon::Link.view(), say!("share")).into_any(), Tool::Share.into())}
            <button id=Speech::SWITCH class="quiet square" title=say!("switch-language") on:click=move |_| speech.switch()>
                {say!("other-language")}
            </button>
            {icon_button(Icon::Theme, say!("switch-theme"), move || look.switch_theme())}
        </header>
    }
}
