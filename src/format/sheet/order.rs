//! Puts the steps in the order of their operation numbers.

use super::layout::Layout;
use super::rows::Step;
use super::{Fault, Question, Remarks};
use crate::model::{Argument, Decimal, message};

/// `10`, `010`, `Op 10`, `10a` or `10.5`.
#[derive(Clone, Copy, Debug)]
pub struct OperationNumber<'a> {
    pub prefix: &'a str,
    value: Decimal,
    /// `1.10` as the tenth of the first.
    outline: Option<(u64, u64)>,
    suffix: Option<char>,
}

impl<'a> OperationNumber<'a> {
    pub fn parse(text: &'a str) -> Option<Self> {
        let (prefix, rest) = text.split_at(text.find(|digit: char| digit.is_ascii_digit())?);
        let suffix = rest.chars().next_back().filter(|last| last.is_alphabetic());
        let digits = rest[..rest.len() - suffix.map_or(0, char::len_utf8)].trim_end_matches(['.', ')', ' ']);
        let (value, _) = Decimal::parse(&Some(digits).filter(|digits| digits.len() < 20)?.replace(',', "."))?;
        let (major, minor) = digits.split_once('.').unwrap_or((digits, "0"));
        let outline = major.parse().ok().zip(minor.parse().ok());
        (prefix.chars().count() <= 5).then_some(Self { prefix, value, outline, suffix })
    }

    fn key(self) -> (Decimal, Option<char>) {
        (self.value, self.suffix.and_then(|suffix| suffix.to_lowercase().next()))
    }
}

impl PartialEq for OperationNumber<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl PartialOrd for OperationNumber<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        self.key().partial_cmp(&other.key())
    }
}

/// Whether 1.10 comes after 1.9: the rows stand so, or there is a 1.1 as well.
fn is_outline(mut numbers: Vec<OperationNumber>) -> bool {
    let stands_so = numbers.is_sorted_by_key(|number| number.outline) && !numbers.is_sorted();
    numbers.sort_by_key(|number| number.value);
    let has_twins = numbers.windows(2).any(|pair| pair[0].value == pair[1].value && pair[0].outline != pair[1].outline);
    (stands_so || has_twins) && numbers.iter().all(|number| number.outline.is_some())
}

pub fn arrange<'a>(layout: &Layout, column: u32, steps: &mut [Step<'a>], remarks: &mut Remarks) -> Result<(), Fault> {
    let parsed = |step: &Step<'a>| OperationNumber::parse(step.row.text(column));
    let is_outline = is_outline(steps.iter().filter_map(parsed).collect());
    let number = |step: &Step<'a>| parsed(step).map(|number| (number.outline.filter(|_| is_outline), number.key()));
    let found = |step: &Step| Argument::excerpt(step.row.text(column));
    let ask = |step: &Step, fault| Fault { question: Some(Question::Order), ..layout.fault(step.row.number(), fault) };
    let is_in_order = steps.iter().filter_map(number).is_sorted();
    if !is_in_order {
        if let Some(step) = steps.iter().find(|step| number(step).is_none()) {
            return Err(ask(step, message!("sheet-number-missing", machine = Argument::excerpt(step.machine))));
        }
        steps.sort_by_key(number);
    }
    let twice = steps.windows(2).find(|pair| number(&pair[0]).is_some() && number(&pair[0]) == number(&pair[1]));
    match (twice.map(|pair| &pair[1]), is_in_order) {
        // Sorting would shuffle two routes into one.
        (Some(step), false) => return Err(ask(step, message!("sheet-number-again", found = found(step)))),
        (Some(step), true) => {
            remarks.ignore(layout.table.at(step.row.number(), message!("sheet-number-shared", found = found(step))));
        }
        (None, false) => remarks.note(message!("sheet-sorted", column = layout.column(column).label(layout.table))),
        (None, true) => {}
    }
    Ok(())
}
