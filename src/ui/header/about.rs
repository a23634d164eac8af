//! About: the problem, the syntax, the keys and the paper.

use leptos::prelude::*;

use crate::text::say;
use crate::ui::modal::Modal;

const DOI: &str = "10.17223/20710410/64/8";

#[component]
pub fn About() -> impl IntoView {
    view! {
        <Modal class="about" title=say!("about-title")>
            <p>{say!("about-problem")}</p>
            <h3>{say!("about-assumptions-title")}</h3>
            <ul>{list(say!("about-assumptions"))}</ul>
            <h3>{say!("about-syntax-title")}</h3>
            <pre>{say!("about-syntax-example")}</pre>
            <ul>{list(say!("about-syntax"))}</ul>
            <p>{say!("about-keys")}</p>
            <h3>{say!("about-paper-title")}</h3>
            <p>
                {say!("about-paper")} " "
                <a href=format!("https://doi.org/{DOI}") target="_blank" rel="noreferrer">{say!("doi", doi = DOI)}</a>
            </p>
            <p>{say!("about-licences")}</p>
        </Modal>
    }
}

/// What `?` lists.
#[component]
pub fn Keys() -> impl IntoView {
    let row = |line: &str| {
        let (keys, effect) = line.split_once(" | ").unwrap_or_default();
        view! { <dt><kbd>{keys.to_owned()}</kbd></dt><dd>{effect.to_owned()}</dd> }
    };
    let group = move |title: String, lines: String| view! { <section><h3>{title}</h3><dl>{lines.lines().map(row).collect_view()}</dl></section> };
    view! {
        <Modal class="about keys" title=say!("keys-title")>
            <div class="key-groups" tabindex="0">
                {group(say!("keys-guided-title"), say!("keys-guided"))}
                {group(say!("keys-chart-title"), say!("keys-chart"))}
            </div>
        </Modal>
    }
}

fn list(lines: String) -> impl IntoView {
    lines.lines().map(|line| view! { <li>{line.to_owned()}</li> }).collect_view()
}
