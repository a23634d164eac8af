//! What the user may change about how a sheet is read.

use leptos::prelude::*;

use super::dialog::Reading;
use crate::format::sheet::{ALL_PRODUCTS, Choices, ColumnChoice, Preview, Question};
use crate::text::say;
use crate::worker::reader::Findings;

const NO_COLUMN: &str = "none";
const ENCODINGS: [&str; 8] =
    ["UTF-8", "windows-1251", "windows-1252", "windows-1250", "windows-1254", "windows-1257", "IBM866", "KOI8-R"];

/// Values with their words, and the value that holds.
#[derive(Clone, Default, PartialEq)]
struct Options(Vec<(String, String)>, Option<String>);

pub fn view(reading: Reading) -> impl IntoView {
    let sheets = |preview: &Preview| Options(named(&preview.sheets), preview.sheet.clone());
    let products = |preview: &Preview| {
        let all = (!preview.products.is_empty()).then(|| (ALL_PRODUCTS.into(), say!("open-all-products")));
        Options(named(&preview.products).into_iter().chain(all).collect(), preview.product.clone())
    };
    let directions = |preview: &Preview| {
        let both = vec![("false".into(), say!("open-down")), ("true".into(), say!("open-across"))];
        preview.is_across.map(|is_across| Options(both, Some(is_across.to_string()))).unwrap_or_default()
    };
    let of_sheet = |label, question, options: fn(&Preview) -> Options, choose| {
        choice(
            reading,
            label,
            question,
            Box::new(move |findings| findings.preview.as_ref().map(options).unwrap_or_default()),
            choose,
        )
    };
    let encodings = move |findings: &Findings| {
        let current = reading.choices.read().encoding.clone().or(findings.remarks.guessed_encoding.clone());
        let is_in_doubt = current.is_some()
            || findings.opened.as_ref().is_err_and(|fault| fault.question == Some(Question::Encoding));
        let mut names: Vec<String> = ENCODINGS.iter().filter(|_| is_in_doubt).map(|&name| name.into()).collect();
        names.extend(current.clone().filter(|current| !ENCODINGS.contains(&current.as_str())));
        Options(named(&names), current)
    };
    let choices = [
        of_sheet(say!("open-sheet"), Some(Question::Sheet), sheets, |choices, sheet| {
            *choices = Choices { sheet: Some(sheet), ..Choices::default() };
        }),
        of_sheet(say!("open-product"), Some(Question::Product), products, |choices, name| choices.product = Some(name)),
        of_sheet(
            say!("open-machines"),
            Some(Question::Machine),
            |preview| columns(preview, preview.machine, false),
            |choices, at| {
                choices.machine = column(&at);
            },
        ),
        of_sheet(
            say!("open-durations"),
            Some(Question::Duration),
            |preview| columns(preview, preview.duration, false),
            |choices, at| {
                choices.duration = column(&at);
            },
        ),
        of_sheet(
            say!("open-order"),
            Some(Question::Order),
            |preview| columns(preview, preview.order, true),
            |choices, at| {
                choices.order = column(&at);
            },
        ),
        of_sheet(
            say!("open-names"),
            None,
            |preview| columns(preview, preview.name, true),
            |choices, at| {
                choices.name = column(&at);
            },
        ),
        of_sheet(say!("open-direction"), None, directions, |choices, is_across| {
            let (sheet, encoding) = (choices.sheet.take(), choices.encoding.take());
            *choices = Choices { sheet, encoding, is_across: is_across.parse().ok(), ..Choices::default() };
        }),
        choice(reading, say!("open-encoding"), Some(Question::Encoding), Box::new(encodings), |choices, name| {
            *choices = Choices { encoding: Some(name), ..Choices::default() };
        }),
    ];
    view! { <div class="open-choices">{choices}</div> }
}

fn named(names: &[String]) -> Vec<(String, String)> {
    names.iter().map(|name| (name.clone(), name.clone())).collect()
}

fn columns(preview: &Preview, current: Option<u32>, is_optional: bool) -> Options {
    let none = is_optional.then(|| (NO_COLUMN.to_owned(), say!("open-no-column")));
    let columns = preview.columns.iter().map(|column| {
        let words = if column.heading.is_empty() {
            column.name.clone()
        } else {
            format!("{} · {}", column.name, column.heading)
        };
        (column.at.to_string(), words)
    });
    let current = current.map(|at| at.to_string()).or(is_optional.then(|| NO_COLUMN.into()));
    Options(none.into_iter().chain(columns).collect(), current)
}

fn column(value: &str) -> ColumnChoice {
    value.parse().map_or(ColumnChoice::None, ColumnChoice::At)
}

/// Shown only where there is something to choose.
fn choice(
    reading: Reading,
    label: String,
    question: Option<Question>,
    options: Box<dyn Fn(&Findings) -> Options + Send + Sync>,
    choose: fn(&mut Choices, String),
) -> AnyView {
    let options = Memo::new(move |_| reading.findings.get().map(|findings| options(&findings)).unwrap_or_default());
    let is_asked = move || {
        let asked = reading.findings.get().and_then(|findings| findings.opened.as_ref().err()?.question);
        asked.is_some() && asked == question
    };
    let items = move || {
        let Options(all, current) = options.get();
        let prompt = current.is_none().then(|| (String::new(), say!("open-choose")));
        let item = |(value, words): (String, String)| {
            let is_current = current.as_deref().unwrap_or_default() == value;
            view! { <option disabled=value.is_empty() value=value.clone() prop:selected=is_current>{words}</option> }
        };
        prompt.into_iter().chain(all).map(item).collect_view()
    };
    view! {
        <label class:asked=is_asked hidden=move || { options.read().0.len() < 2 }>
            <span>{label.clone()}</span>
            <select aria-label=label on:change:target=move |event| reading.choices.update(|choices| choose(choices, event.target().value()))>
                {items}
            </select>
        </label>
    }
    .into_any()
}
