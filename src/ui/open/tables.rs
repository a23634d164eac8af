//! The sheet as it is, and the route as it was read.

use leptos::prelude::*;

use crate::format::sheet::{Preview, PreviewRow, RowState};
use crate::model::{Decimal, Draft, DraftStep};
use crate::text::{number, say};

const STEPS_SHOWN: usize = 300;

pub fn sheet(preview: &Preview) -> AnyView {
    let roles = [
        (preview.machine, say!("machine")),
        (preview.duration, say!("duration")),
        (preview.order, say!("open-order")),
        (preview.name, say!("operation-name")),
    ];
    let columns = &preview.columns[..preview.rows[0].cells.len()];
    let role = |at| roles.iter().find(|(column, _)| *column == Some(at)).map(|(_, words)| words.clone());
    let heads = columns.iter().map(|column| {
        view! { <th scope="col">{column.name.clone()}{role(column.at).map(|role| view! { <b>{role}</b> })}</th> }
    });
    let row = |row: &PreviewRow| {
        let state = match row.state {
            RowState::Heading => "heading",
            RowState::Step => "taken",
            RowState::Skipped => "skipped",
            RowState::Faulty => "faulty",
            RowState::Unread => "unread",
        };
        let cells = row.cells.iter().zip(columns).map(|(text, column)| {
            view! { <td class:used=role(column.at).is_some()>{text.clone()}</td> }
        });
        view! { <tr data-state=state><th scope="row">{row.name.clone()}</th>{cells.collect_view()}</tr> }
    };
    let table = view! {
        <thead><tr><td></td>{heads.collect_view()}</tr></thead>
        <tbody>{preview.rows.iter().map(row).collect_view()}</tbody>
    };
    framed("open-sheet", say!("open-table"), table.into_any(), preview.rows_left_out)
}

pub fn route(draft: &Draft) -> AnyView {
    let row = |(at, step): (usize, &DraftStep)| {
        let duration = Decimal::parse(&step.duration).map_or_else(|| step.duration.clone(), |(value, _)| number(value));
        view! {
            <tr>
                <th scope="row">{at + 1}</th>
                <td>{step.machine.clone()}</td>
                <td>{format!("{duration} {}", draft.unit)}</td>
                <td>{step.name.clone()}</td>
            </tr>
        }
    };
    let heads = [say!("machine"), say!("duration"), say!("operation-name")];
    let table = view! {
        <thead><tr><td></td>{heads.map(|head| view! { <th scope="col">{head}</th> })}</tr></thead>
        <tbody>{draft.steps.iter().take(STEPS_SHOWN).enumerate().map(row).collect_view()}</tbody>
    };
    framed("open-route", say!("open-route"), table.into_any(), draft.steps.len().saturating_sub(STEPS_SHOWN))
}

fn framed(class: &'static str, title: String, table: AnyView, rows_left_out: usize) -> AnyView {
    view! {
        <div class=class>
            <h3>{title.clone()}</h3>
            <div class="open-scroller" tabindex="0" role="group" aria-label=title><table>{table}</table></div>
            {(rows_left_out > 0).then(|| view! { <p class="hint">{say!("open-more-rows", count = rows_left_out)}</p> })}
        </div>
    }
    .into_any()
}
