//! Tells the steps from what stands among them: titles, totals, repeated headings and notes.

use rustc_hash::FxHashSet;

use super::amount::Amount;
use super::durations::no_duration;
use super::heading::{has_number, is_same_label};
use super::layout::Layout;
use super::table::Row;
use super::words::Words;
use super::{Fault, Remarks};
use crate::model::{Argument, limits, message};

pub struct Step<'a> {
    pub row: Row<'a>,
    pub machine: &'a str,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Also one with a fault, which is reported if its product is the one chosen.
    Step,
    Total,
    Heading,
    /// A lone text, which may begin another product's route.
    Caption,
    Note,
}

pub struct RowReader<'a> {
    pub layout: &'a Layout<'a>,
    pub machine: u32,
    pub duration: u32,
}

impl<'a> RowReader<'a> {
    /// Each row under the headings, with its kind.
    pub fn body(&self) -> Vec<(Row<'a>, Kind)> {
        let body = &self.layout.rows[self.layout.heading.rows.end..];
        let is_whole = |row: &Row| !row.text(self.machine).is_empty() && Amount::is_one(row.text(self.duration));
        let last_step = body.iter().rposition(|row| is_whole(row) && !self.is_total(*row));
        // An export has few machines in many rows, and each name is looked into once.
        let (mut is_set_off, mut machines) = (false, FxHashSet::default());
        let kind = |(at, &row): (usize, &Row<'a>)| {
            let is_after_steps = last_step.is_some_and(|last| at > last);
            if !is_after_steps && !row.text(self.duration).is_empty() && machines.contains(row.text(self.machine)) {
                return (row, Kind::Step);
            }
            is_set_off |= is_after_steps && (row.number() > body[at - 1].number() + 1 || self.is_total(body[at - 1]));
            let kind = match (is_blank(row.text(self.machine)), is_blank(row.text(self.duration))) {
                _ if self.is_heading(row) => Kind::Heading,
                _ if self.is_total(row) => Kind::Total,
                _ if at == 0 && self.numbers_the_columns(row, body) => Kind::Note,
                _ if Words::of(row.text(self.machine)).is_setting() => Kind::Note,
                (_, true) if row.first_text().starts_with('#') && row.filled() == 1 => Kind::Note,
                (true, true) if row.filled() == 1 && !is_after_steps => Kind::Caption,
                (true, true) => Kind::Note,
                (_, true) if row.filled() == 1 && body.get(at + 1).is_some_and(|next| self.is_heading(*next)) => {
                    Kind::Caption
                }
                _ if is_after_steps && self.is_footnote(row, is_set_off) => Kind::Note,
                _ => Kind::Step,
            };
            machines.extend(Some(row.text(self.machine)).filter(|name| kind == Kind::Step && !is_blank(name)));
            (row, kind)
        };
        body.iter().enumerate().map(kind).collect()
    }

    /// The steps among one product's rows.
    pub fn steps(&self, rows: &[(Row<'a>, Kind)], remarks: &mut Remarks) -> Result<Vec<Step<'a>>, Fault> {
        let (mut steps, table) = (Vec::new(), self.layout.table);
        let usual_fields = match self.layout.heading.rows.clone().next() {
            Some(at) => self.layout.rows[at].fields(),
            None => rows.iter().filter(|(_, kind)| *kind == Kind::Step).filter_map(|(row, _)| row.fields()).min(),
        };
        let last_plain = rows.iter().rposition(|&(row, kind)| kind == Kind::Step && !self.may_be_total(row));
        for (at, &(row, kind)) in rows.iter().enumerate() {
            let own = Some(row.text(self.machine)).filter(|text| !text.is_empty());
            let machine =
                || own.or_else(|| table.merged_into(row.number(), self.machine)).filter(|text| !is_blank(text));
            if kind != Kind::Step {
                remarks.skip(table, row, kind == Kind::Total);
            } else if self.may_be_total(row)
                && (last_plain.is_some_and(|last| at > last) || self.is_sum_of(row, &steps))
            {
                remarks.skip(table, row, true);
            } else if steps.len() == limits::OPERATIONS {
                return Err(message!("route-too-long", limit = limits::OPERATIONS).into());
            } else if let Some(found) = self.split_number(row, usual_fields) {
                return Err(self.layout.fault(row.number(), message!("sheet-split-number", found = found)));
            } else if let Some(machine) = machine() {
                steps.push(Step { row, machine });
            } else if self.is_sum_of(row, &steps) {
                remarks.skip(table, row, true);
            } else {
                let fault = message!("sheet-machine-missing", found = Argument::excerpt(&row.gist()));
                return Err(self.layout.fault(row.number(), fault));
            }
        }
        if let [before @ .., last] = &steps[..]
            && before.len() > 2
            && self.is_sum_of(last.row, before)
            && before.iter().all(|step| step.machine != last.machine)
        {
            let doubt = message!("sheet-may-be-total", machine = Argument::excerpt(last.machine));
            remarks.note(table.at(last.row.number(), doubt));
        }
        if steps.is_empty() { Err(message!("sheet-no-steps").into()) } else { Ok(steps) }
    }

    /// Says what stands above the table, and gives its title.
    pub fn title(&self, body: &[(Row, Kind)], remarks: &mut Remarks) -> Result<Option<&'a str>, Fault> {
        let (heading, table) = (&self.layout.heading, self.layout.table);
        let above = &self.layout.rows[..heading.rows.start];
        for &row in above {
            // With no headings, a first step that lacks its duration looks much like a title.
            let text = row.text(self.machine);
            let recurs = || body.iter().any(|(row, _)| is_same_label(row.text(self.machine), text));
            let is_one_word = !text.contains(' ') && row.fields() != Some(1) && !table.is_across;
            if heading.rows.is_empty() && !text.is_empty() && (is_one_word || row.filled() > 1 || recurs()) {
                return Err(self.layout.fault(row.number(), no_duration(text, row.text(self.duration))));
            }
            remarks.skip(table, row, false);
        }
        if let Some(at) = heading.rows.clone().next().filter(|_| heading.named(&[]) == 0) {
            let row = self.layout.rows[at];
            remarks.note(
                table.at(row.number(), message!("sheet-taken-as-headings", found = Argument::excerpt(&row.gist()))),
            );
        }
        Ok(above
            .first()
            .filter(|row| row.filled() == 1 && !row.first_text().starts_with("# "))
            .map(|row| row.first_text()))
    }

    fn is_heading(&self, row: Row) -> bool {
        let repeats = |at| self.layout.heading.texts.get(&at).is_some_and(|text| is_same_label(text, row.text(at)));
        repeats(self.machine) && repeats(self.duration)
    }

    /// An operation may be called "Total inspection", and a machine "Total Station".
    fn is_total(&self, row: Row) -> bool {
        let (machine, first) = (row.text(self.machine), row.first_text());
        if is_blank(machine) {
            return row.texts().any(|(_, text)| Words::of(text).starts_as_total());
        }
        let is_count =
            machine != first && machine.parse::<u32>().is_ok() && !self.layout.column(self.machine).holds_amounts();
        let words = Words::of(if is_count { first } else { machine });
        words.is_total() || words.starts_as_total() && (machine.ends_with(':') || is_total_of_something(&words))
    }

    /// Such as "Total lead time", which its place or its value must bear out.
    fn may_be_total(&self, row: Row) -> bool {
        let machine = row.text(self.machine);
        let is_counted = machine.starts_with(|first: char| first.is_ascii_digit()) && machine.contains(' ');
        Words::of(row.first_text()).starts_as_total() && (row.first_text() == machine || is_counted)
    }

    fn is_sum_of(&self, row: Row, steps: &[Step]) -> bool {
        let value = |row: Row| row.text(self.duration).replace(',', ".").parse::<f64>().ok();
        let sum: Option<f64> = steps.iter().map(|step| value(step.row)).sum();
        let has_no_name = [self.layout.name, self.layout.order].into_iter().flatten().all(|at| row.text(at).is_empty());
        steps.len() > 1 && has_no_name && sum.zip(value(row)).is_some_and(|(sum, own)| (sum - own).abs() <= 1e-9 * own)
    }

    /// Russian forms have "1 2 3 4" under their headings.
    fn numbers_the_columns(&self, row: Row, body: &[Row]) -> bool {
        let machines_have_names = body.get(1).is_some_and(|next| !Amount::is_one(next.text(self.machine)));
        row.filled() > 2 && machines_have_names && (1..).zip(row.texts()).all(|(at, (_, text))| text.parse() == Ok(at))
    }

    fn is_footnote(&self, row: Row, is_set_off: bool) -> bool {
        let first = row.first_text();
        let words = first.split(' ').count();
        let is_marked = first.starts_with(['*', '(', '#']) || first.contains(": ") || first.ends_with(':');
        let is_prose = row.filled() == 1 && (is_set_off && words > 2 || row.fields() == Some(1) && words > 3);
        let is_signed = Words::of(first).is_signature() && (is_set_off || words > 1 && row.filled() == 1);
        is_signed || (is_marked || is_prose) && (!has_number(row) || row.text(self.duration).is_empty())
    }

    /// `Mill,7,5` in a file of two columns would otherwise be read as 7.
    fn split_number(&self, row: Row, usual_fields: Option<u32>) -> Option<Argument> {
        if self.layout.table.separator != Some(',') || row.fields() <= usual_fields {
            return None;
        }
        row.texts().find_map(|(at, whole)| {
            let joined = format!("{whole},{}", row.text(at + 1));
            (!joined.ends_with(',') && Amount::is_one(&joined)).then(|| Argument::excerpt(&joined))
        })
    }
}

fn is_total_of_something(words: &Words) -> bool {
    words.list().get(1).is_some_and(|second| ["for", "of", "по", "на", "fur"].contains(&second.as_str()))
}

/// Empty, a dash, a ditto mark or "n/a".
fn is_blank(text: &str) -> bool {
    let is_mark =
        |character| matches!(character, '-' | '–' | '—' | '"' | '″' | '〃' | '«' | '»' | '“' | '”' | '/' | '?' | ' ');
    text.chars().all(is_mark)
        || text.len() < 10 && !text.contains(|digit: char| digit.is_ascii_digit()) && Words::of(text).is_placeholder()
}
