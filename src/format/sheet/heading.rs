//! Finds the row of headings, under whatever stands above it.

use std::collections::BTreeMap;
use std::ops::Range;

use super::amount::{Amount, Unit};
use super::table::{Row, Table};
use super::words::{Role, Words};
use crate::model::name_key;

/// How far down the headings are looked for.
const ROWS_SEARCHED: usize = 100;

#[derive(Clone, Default)]
pub struct Heading {
    /// Its places among the rows that are not blank. It may have two tiers, or none.
    pub rows: Range<usize>,
    pub texts: BTreeMap<u32, String>,
    /// Of the columns whose headings are known.
    roles: Vec<(u32, Role)>,
}

impl Heading {
    /// Whether some row names both a machine and a duration.
    pub fn is_in(table: &Table) -> bool {
        let rows: Vec<Row> = table.rows().take(ROWS_SEARCHED).collect();
        (0..rows.len()).any(|at| Self::at(&rows, at).named(&[]) == 2)
    }

    /// `wanted` are headings that the user has named.
    pub fn find(rows: &[Row], wanted: &[&str]) -> Self {
        let rows = &rows[..rows.len().min(ROWS_SEARCHED)];
        let candidates: Vec<Self> =
            (0..rows.len()).filter(|&at| rows[at].filled() > 1).map(|at| Self::at(rows, at)).collect();
        let full = candidates.iter().rev().filter(|heading| heading.named(wanted) == 2);
        if let Some(best) =
            full.max_by_key(|heading| (!has_number(rows[heading.rows.start]), heading.roles.len().min(4)))
        {
            return best.clone();
        }

        let is_data = |row: &Row| row.filled() > 1 && has_number(*row);
        let first_data = rows.iter().position(is_data).unwrap_or(0);
        let mut heads_data = candidates.iter().filter(|heading| {
            let row = rows[heading.rows.start];
            let is_widest =
                rows[..heading.rows.start].iter().all(|above| !is_data(above) || above.filled() < row.filled());
            let next = rows[heading.rows.end..].iter().find(|row| row.filled() > 1);
            !has_number(row)
                && is_widest
                && next.is_some_and(is_data)
                && !heading.is_step_among(&rows[heading.rows.end..])
        });
        let found = heads_data.find(|heading| heading.rows.end <= first_data || heading.named(wanted) > 0);
        found.cloned().unwrap_or(Self { rows: first_data..first_data, ..Self::default() })
    }

    fn at(rows: &[Row], at: usize) -> Self {
        let texts = rows[at].texts().map(|(column, text)| (column, text.to_owned())).collect();
        let mut heading = Self { rows: at..at + 1, roles: roles(&texts), texts };
        if let Some(&lower) = rows.get(at + 1).filter(|&&lower| heading.continues_in(lower)) {
            let upper = heading.texts.clone();
            for (column, text) in lower.texts() {
                // A heading over several columns stands in the first of them.
                let above = upper.range(..=column).next_back().map_or("", |(_, text)| text);
                heading.texts.insert(column, format!("{} {text}", above.chars().take(60).collect::<String>()));
            }
            (heading.rows.end, heading.roles) = (at + 2, roles(&heading.texts));
        }
        heading
    }

    /// A row of units, or of headings such as "Set-up" and "Run" under "Time".
    fn continues_in(&self, lower: Row) -> bool {
        let is_of_time =
            |text| Unit::named(text).is_some() || matches!(Words::of(text).role(), Some(Role::Duration | Role::Setup));
        !has_number(lower)
            && self.texts.len() > 1
            && self.columns_of(Role::Machine).next().is_some_and(|machine| lower.text(machine).is_empty())
            && lower.texts().any(|(_, text)| is_of_time(text))
    }

    fn columns_of(&self, role: Role) -> impl Iterator<Item = u32> {
        self.roles.iter().filter(move |known| known.1 == role).map(|known| known.0)
    }

    /// How many of the machine and the duration it names.
    pub fn named(&self, wanted: &[&str]) -> usize {
        let mut columns: Vec<u32> =
            [Role::Machine, Role::Duration].into_iter().filter_map(|role| self.columns_of(role).next()).collect();
        for (&column, text) in &self.texts {
            if wanted.iter().any(|wanted| is_same_label(wanted, text)) && !columns.contains(&column) {
                columns.push(column);
            }
        }
        columns.len().min(2)
    }

    /// A first step with a mistyped duration must not pass for headings.
    fn is_step_among(&self, below: &[Row]) -> bool {
        self.texts.iter().any(|(&column, text)| {
            let is_mistyped =
                text.trim_start_matches(['-', '−', '~', '#']).starts_with(|first: char| first.is_ascii_digit())
                    || (Words::of(text).is_placeholder() || !text.contains(char::is_alphanumeric)) && column > 0;
            let recurs = below.iter().any(|row| has_number(*row) && is_same_label(row.text(column), text));
            recurs || is_mistyped && below.iter().any(|row| Amount::is_one(row.text(column)))
        })
    }
}

fn roles(texts: &BTreeMap<u32, String>) -> Vec<(u32, Role)> {
    let known = texts.iter().filter(|(_, text)| !Amount::is_one(text)).filter_map(|(&column, text)| {
        let role = Words::of(text).role()?;
        // "Machine 1" is a machine, not a heading.
        (role != Role::Machine || !text.ends_with(|last: char| last.is_ascii_digit())).then_some((column, role))
    });
    known.collect()
}

pub fn has_number(row: Row) -> bool {
    row.texts().any(|(_, text)| Amount::is_one(text))
}

pub fn is_same_label(a: &str, b: &str) -> bool {
    name_key(a) == name_key(b)
}
