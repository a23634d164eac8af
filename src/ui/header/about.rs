//! About: the problem, the syntax, the keys and the paper.

use leptos::prelude::*;

use crate::text::say;
use crate::ui::modal::Modal;

const DOI: &str = "10.17223/20710410/64/8";

#[component]
pub fn About() -> impl IntoView {
    let list = |lines: String| lines.lines().map(|line| view! { <li>{line.to_owned()}</li> }).collect_view();
    view! {
        <Modal class="about" title=say!("about-title")>
            <p>{say!("about-problem")}</p>
            <h3>{say!("about-assumptions-title")}</h3>
            <ul>{list(say!("about-assumptions"))}</ul>
            <h3>{say!("about-syntax-title")}</h3>
            <pre>{say!("about-syntax-example")}</pre>
            <ul>{list(say!("about-syntax"))}</ul>
            <h3>{say!("about-keys-title")}</h3>
            <ul>{list(say!("about-keys"))}</ul>
            <h3>{say!("about-paper-title")}</h3>
            <p>
                {say!("about-paper")} " "
                <a href=format!("https://doi.org/{DOI}") target="_blank" rel="noreferrer">{say!("doi", doi = DOI)}</a>
            </p>
            <p>{say!("about-licences")}</p>
        </Modal>
    }
}
