//! What a sheet says that the model has no place for, so that the schedule is not taken for more than it is.

use std::collections::BTreeMap;

use super::columns::Column;
use super::layout::Layout;
use super::rows::Step;
use super::words::{Role, Words, has_cyrillic};
use super::{Remarks, listed};
use crate::model::{Argument, message, name_key};

pub fn report(layout: &Layout, duration: &Column, steps: &[Step], remarks: &mut Remarks) {
    let values = |column: &Column| steps.iter().map(|step| step.row.text(column.at)).collect::<Vec<_>>();
    let matters = |column: &Column, role| {
        let is_above = |text: &&str, least: f64| match text.replace(',', ".").parse::<f64>() {
            Ok(number) => number > least,
            Err(_) => text.contains(|digit| matches!(digit, '1'..='9')),
        };
        let least = if matches!(role, Role::Capacity | Role::Batch) { 1.0 } else { 0.0 };
        let says_per_batch = role == Role::Batch && values(column).iter().any(|text| Words::of(text).is_per_batch());
        column.is(role) && values(column).iter().any(|text| is_above(text, least))
            || says_per_batch && column.meaning.is_none()
    };
    let mut unused: Vec<&Column> = layout.spare().collect();
    for role in [Role::Setup, Role::Capacity, Role::Batch, Role::Wait] {
        let mut mattering: Vec<&Column> = unused.extract_if(.., |column| matters(column, role)).collect();
        mattering.extend((role == Role::Batch && Words::of(&duration.heading).is_per_batch()).then_some(duration));
        if !mattering.is_empty() {
            let columns = layout.labels(mattering);
            remarks.ignore(match role {
                Role::Setup => message!("sheet-ignores-setup", columns = columns),
                Role::Capacity => message!("sheet-ignores-capacity", columns = columns),
                Role::Batch => message!("sheet-ignores-batches", columns = columns),
                _ => message!("sheet-ignores-waiting", columns = columns),
            });
        }
    }
    if !unused.is_empty() {
        remarks.note(message!("sheet-unused", columns = layout.labels(unused)));
    }

    let names_several =
        |name: &str| name.contains(['×', ';']) || name.contains(" / ") || Words::of(name).names_several();
    if let Some(step) = steps.iter().find(|step| names_several(step.machine)) {
        let several = message!("sheet-several-machines", found = Argument::excerpt(step.machine));
        remarks.ignore(layout.table.at(step.row.number(), several));
    }
    let is_commented = |text: &str| {
        text.starts_with("//") || text.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_numeric))
    };
    for step in steps.iter().filter(|step| is_commented(step.row.first_text())).take(3) {
        let found = Argument::excerpt(&step.row.gist());
        remarks.ignore(layout.table.at(step.row.number(), message!("sheet-may-be-comment", found = found)));
    }
    let is_withdrawn = |row: &u32| layout.table.hides(*row) || layout.table.struck_cells.contains(&(*row, duration.at));
    let withdrawn: Vec<u32> = steps.iter().map(|step| step.row.number()).filter(is_withdrawn).collect();
    if !withdrawn.is_empty() {
        let rows = listed(withdrawn.iter().map(|&row| message!("sheet-row-named", name = layout.table.row_name(row))));
        remarks.ignore(message!("sheet-hidden-rows", rows = rows));
    }
    report_lookalikes(layout, steps, remarks);
}

/// "M1" typed in Latin and in Cyrillic, or "Lathe 1" and "Lathe-1".
fn report_lookalikes(layout: &Layout, steps: &[Step], remarks: &mut Remarks) {
    let latin = |letter| {
        "авекмнорстух".chars().zip("abekmhopctyx".chars()).find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1)
    };
    let mut seen: BTreeMap<String, (String, &str)> = BTreeMap::new();
    for step in steps {
        let key = name_key(step.machine);
        let look = key.chars().filter(|character| !" -_".contains(*character)).map(latin).collect();
        let (first_key, first) = seen.entry(look).or_insert_with(|| (key.clone(), step.machine));
        if *first_key != key {
            let (found, other) = (Argument::excerpt(step.machine), Argument::excerpt(first));
            let alike = match has_cyrillic(first) == has_cyrillic(step.machine) {
                true => message!("sheet-machines-alike", found = found, other = other),
                false => message!("sheet-alphabets-differ", found = found, other = other),
            };
            return remarks.note(layout.table.at(step.row.number(), alike));
        }
    }
}
