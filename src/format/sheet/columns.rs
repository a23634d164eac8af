//! What each column is headed and what it holds.

use std::collections::{BTreeMap, BTreeSet};

use super::amount::{Amount, Unit};
use super::heading::Heading;
use super::order::OperationNumber;
use super::quoted;
use super::table::{Row, Table};
use super::words::{Meaning, Role, Words};
use crate::model::{Message, limits, message, name_key};

pub struct Column<'a> {
    pub at: u32,
    pub heading: String,
    pub meaning: Option<Meaning>,
    /// Its cells in the first rows that look like steps, blanks included.
    pub sample: Vec<&'a str>,
    filled: usize,
    amounts: usize,
}

pub fn survey<'a>(heading: &Heading, body: &[Row<'a>]) -> Vec<Column<'a>> {
    const ROWS_SAMPLED: usize = 1_000;
    let is_heading =
        |row: &Row| row.texts().filter(|(at, text)| heading.texts.get(at).is_some_and(|own| own == text)).count() > 1;
    // With no row of two cells, a lone machine is a step that lacks its duration.
    let least_filled = if heading.named(&[]) == 2 && body.iter().all(|row| row.filled() == 1) { 1 } else { 2 };
    let is_step =
        |row: &&Row| row.filled() >= least_filled && !Words::of(row.first_text()).is_total() && !is_heading(row);
    let rows: Vec<&Row> = body.iter().take(10 * ROWS_SAMPLED).filter(is_step).take(ROWS_SAMPLED).collect();
    let mut headings: BTreeMap<u32, String> = heading.texts.clone();
    for (at, _) in rows.iter().flat_map(|row| row.texts()) {
        headings.entry(at).or_default();
    }
    let column = |(at, heading)| Column::new(at, heading, rows.iter().map(|row| row.text(at)).collect());
    headings.into_iter().take(limits::SHEET_COLUMNS).map(column).collect()
}

impl<'a> Column<'a> {
    fn new(at: u32, heading: String, sample: Vec<&'a str>) -> Self {
        let count = |test: fn(&str) -> bool| sample.iter().filter(|text| test(text)).count();
        let (filled, amounts) = (count(|text| !text.is_empty()), count(Amount::is_one));
        let mut column = Self { at, heading, meaning: None, sample, filled, amounts };
        // "Operation" may hold numbers or names.
        let words = Words::of(&column.heading);
        column.meaning =
            words.meanings().find(|meaning| meaning.role != Role::Order || column.holds_operation_numbers());
        column
    }

    pub fn is(&self, role: Role) -> bool {
        self.meaning.is_some_and(|meaning| meaning.role == role)
    }

    pub fn rank(&self) -> u8 {
        self.meaning.map_or(u8::MAX, |meaning| meaning.rank)
    }

    pub fn values(&self) -> impl Iterator<Item = &'a str> {
        self.sample.iter().copied().filter(|text| !text.is_empty())
    }

    pub fn is_blank(&self) -> bool {
        self.filled == 0
    }

    pub fn is_mostly_filled(&self) -> bool {
        2 * self.filled > self.sample.len()
    }

    pub fn holds_amounts(&self) -> bool {
        self.amounts > 0 && 2 * self.amounts >= self.filled
    }

    pub fn holds_units(&self) -> bool {
        2 * self.values().filter(|text| Unit::named(text).is_some()).count() > self.filled
    }

    /// Whether anything in it is other than 0.
    pub fn holds_something(&self) -> bool {
        self.values().any(|text| text.contains(|digit| matches!(digit, '1'..='9')))
    }

    fn holds_operation_numbers(&self) -> bool {
        let prefixes: Vec<&str> = self.values().filter_map(|text| Some(OperationNumber::parse(text)?.prefix)).collect();
        2 * prefixes.len() > self.filled && prefixes.iter().all(|prefix| prefix.eq_ignore_ascii_case(prefixes[0]))
    }

    /// Without a heading to say so: 1, 2, 3 or 10, 20, 30 in any order, or with some left out.
    pub fn counts_steps(&self) -> bool {
        let numbers: Option<Vec<u32>> = self.sample.iter().map(|text| text.parse().ok()).collect();
        numbers.filter(|numbers| numbers.len() > 1).is_some_and(|numbers| {
            let distinct: BTreeSet<u32> = numbers.iter().copied().collect();
            let is_from_one = distinct.last().is_some_and(|&last| last as usize <= numbers.len());
            distinct.len() == numbers.len() && (is_from_one || numbers.iter().all(|number| number % 5 == 0))
        })
    }

    /// The paper's `O1`, `O2`, `O3`.
    pub fn names_operations(&self) -> bool {
        let is_operation = |number: OperationNumber| {
            ["o", "op", "о", "оп"].contains(&number.prefix.to_lowercase().trim_matches([' ', '.', '_']))
        };
        self.distinct() == self.sample.len()
            && self.values().all(|text| OperationNumber::parse(text).is_some_and(is_operation))
    }

    /// For each row, the first that has the same value. Two columns that agree in this name the same machines.
    pub fn pattern(&self) -> Vec<usize> {
        let mut firsts = BTreeMap::new();
        self.sample.iter().enumerate().map(|(at, text)| *firsts.entry(name_key(text)).or_insert(at)).collect()
    }

    pub fn distinct(&self) -> usize {
        self.values().collect::<BTreeSet<_>>().len()
    }

    pub fn is_grouped(&self) -> bool {
        self.distinct() < self.values().count()
    }

    /// Whether a value comes back after others, as machines do and products do not.
    pub fn is_reentrant(&self) -> bool {
        let mut runs: Vec<&str> = self.values().collect();
        runs.dedup();
        runs.len() > self.distinct()
    }

    pub fn label(&self, table: &Table) -> Message {
        match (self.heading.as_str(), table.column_name(self.at)) {
            ("", name) if table.is_across => message!("sheet-row-named", name = name),
            ("", name) => message!("sheet-column-named", name = name),
            (heading, _) => quoted(heading),
        }
    }
}
