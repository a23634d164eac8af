//! A column of durations brought to one unit and one decimal mark.

use super::amount::{Amount, Marks, Unit, with_point};
use super::columns::Column;
use super::layout::Layout;
use super::rows::Step;
use super::table::plain;
use super::words::{Words, has_cyrillic};
use super::{Fault, Remarks};
use crate::model::{Argument, Message, message};

pub struct Durations {
    /// One for each step, with a decimal point.
    pub texts: Vec<String>,
    pub unit: &'static str,
}

struct Entry<'a> {
    row: u32,
    text: &'a str,
    is_number: bool,
    amount: Amount<'a>,
    /// What the row's unit cell or the heading says.
    given_unit: Option<Unit>,
}

type Terms = Vec<(String, Option<Unit>)>;

pub fn read(layout: &Layout, column: &Column, steps: &[Step], remarks: &mut Remarks) -> Result<Durations, Fault> {
    let heading = Words::of(&column.heading);
    let entries = steps.iter().map(|step| entry(layout, column, Unit::in_heading(&heading), step));
    let entries: Vec<Entry> = entries.collect::<Result<_, _>>()?;
    let mut reader = Reader::new(layout, &entries, Unit::of_clock_in(&heading), remarks);
    let terms: Vec<Terms> = entries.iter().map(|entry| reader.terms(entry)).collect::<Result<_, _>>()?;

    let units = || terms.iter().filter_map(|terms| terms.last()?.1);
    let in_cyrillic = entries.iter().map(|entry| entry.text).chain([&*column.heading]).any(has_cyrillic);
    let smallest = units().min();
    let unit = smallest.map_or("", |unit| unit.symbol(in_cyrillic));
    if smallest != units().max() {
        remarks.note(message!("sheet-units-converted", unit = unit));
    }
    if smallest < Some(Unit::Day) && terms.iter().flatten().any(|term| term.1 == Some(Unit::Day)) {
        remarks.note(message!("sheet-whole-days"));
    }
    Ok(Durations { texts: terms.iter().map(|terms| counted_in(terms, smallest)).collect(), unit })
}

fn entry<'a>(layout: &Layout, column: &Column, of_heading: Option<Unit>, step: &Step<'a>) -> Result<Entry<'a>, Fault> {
    let (row, cell) = (step.row.number(), step.row.cell(column.at));
    let amount = Amount::parse(cell.text).ok_or_else(|| layout.fault(row, no_duration(step.machine, cell.text)))?;
    let unit_cell = layout.unit.map(|at| step.row.text(at)).filter(|text| !text.is_empty());
    let unknown = |text| layout.fault(row, message!("sheet-unit-unknown", found = Argument::excerpt(text)));
    let of_row = unit_cell.map(|text| Unit::named(text).ok_or_else(|| unknown(text))).transpose()?;
    Ok(Entry { row, text: cell.text, is_number: cell.is_number, amount, given_unit: of_row.or(of_heading) })
}

/// Why `text` is no duration.
pub fn no_duration(machine: &str, text: &str) -> Message {
    let (machine, found) = (Argument::excerpt(machine), Argument::excerpt(text));
    if text.is_empty() {
        message!("sheet-duration-missing", machine = machine)
    } else if text.strip_prefix(['-', '−']).is_some_and(Amount::is_one) {
        message!("duration-negative", found = found)
    } else {
        message!("sheet-duration-unreadable", machine = machine, found = found)
    }
}

fn counted_in(terms: &Terms, unit: Option<Unit>) -> String {
    let factor = |from: Option<Unit>| from.zip(unit).map_or(1, |(from, to)| from.seconds() / to.seconds());
    match &terms[..] {
        [(number, from)] if factor(*from) == 1 => number.clone(),
        // Fifteen digits hold any duration that is typed, and make 0.333333333333333 h the 20 min that it was.
        _ => {
            let value = |(number, from): &(String, _)| number.parse().unwrap_or(f64::MAX) * f64::from(factor(*from));
            plain(terms.iter().map(value).sum::<f64>().min(1e30))
        }
    }
}

/// Reads each cell in the light of the others.
struct Reader<'a> {
    layout: &'a Layout<'a>,
    entries: &'a [Entry<'a>],
    /// The one that the column's unmistakable numbers agree on.
    decimal_mark: Option<char>,
    /// The larger unit of a clock time, if the heading states it.
    clock: Option<Unit>,
    /// The smallest unit that each cell states for itself.
    stated_units: Vec<Unit>,
    is_all_clocks: bool,
    /// Whether there are several numbers, and all are like `7,500`.
    is_all_alike: bool,
    remarks: &'a mut Remarks,
    said: Vec<String>,
}

impl<'a> Reader<'a> {
    fn new(layout: &'a Layout, entries: &'a [Entry], clock: Option<Unit>, remarks: &'a mut Remarks) -> Self {
        let numbers = entries.iter().filter(|entry| !entry.is_number).flat_map(|entry| entry.amount.numbers());
        let marks: Vec<Marks> = numbers.filter_map(Marks::of).collect();
        let decimal_mark = match ['.', ','].map(|mark| marks.contains(&Marks::Decimal(mark))) {
            [true, false] => Some('.'),
            [false, true] => Some(','),
            _ => None,
        };
        let stated_unit = |entry: &Entry| match &entry.amount {
            Amount::Stated(terms) => terms.last().map(|term| term.1),
            Amount::Bare(_) => entry.given_unit,
            Amount::Clock(..) => Some(clock.and_then(Unit::smaller).unwrap_or(Unit::Minute)),
        };
        let mut stated_units: Vec<Unit> = entries.iter().filter_map(stated_unit).collect();
        stated_units.sort_unstable();
        stated_units.dedup();
        let is_all_clocks = entries.iter().all(|entry| matches!(entry.amount, Amount::Clock(..)) || is_zero(entry));
        let is_all_alike = marks.len() > 1 && marks.iter().all(|marks| *marks == Marks::Either(','));
        Self {
            layout,
            entries,
            decimal_mark,
            clock,
            stated_units,
            is_all_clocks,
            is_all_alike,
            remarks,
            said: Vec::new(),
        }
    }

    fn terms(&mut self, entry: &Entry) -> Result<Terms, Fault> {
        let terms = match entry.amount {
            Amount::Stated(ref terms) => terms.iter().map(|&(number, unit)| (number, Some(unit))).collect(),
            Amount::Bare(number) => vec![(number, self.bare_unit(entry)?)],
            Amount::Clock(larger, smaller) => {
                let unit = self.clock_unit(entry)?;
                vec![(larger, Some(unit)), (smaller, unit.smaller())]
            }
        };
        terms.into_iter().map(|(number, unit)| Ok((self.number(entry, number)?, unit))).collect()
    }

    fn bare_unit(&mut self, entry: &Entry) -> Result<Option<Unit>, Fault> {
        let found = Argument::excerpt(entry.text);
        match self.stated_units[..] {
            _ if is_zero(entry) && self.entries.len() > 1 => Ok(None),
            _ if entry.given_unit.is_some() => Ok(entry.given_unit),
            [] => Ok(None),
            [Unit::Minute] => {
                self.assume(entry, message!("sheet-bare-as-minutes", found = found));
                Ok(Some(Unit::Minute))
            }
            _ => Err(self.layout.fault(entry.row, message!("sheet-unit-missing", found = found))),
        }
    }

    /// The unit of what stands before the colon.
    fn clock_unit(&mut self, entry: &Entry) -> Result<Unit, Fault> {
        let found = Argument::excerpt(entry.text);
        let unit = match (self.clock, entry.given_unit) {
            (Some(unit), _) => return Ok(unit),
            (_, Some(Unit::Hour)) => return Ok(Unit::Hour),
            (_, Some(Unit::Second)) => Unit::Minute,
            (_, Some(Unit::Minute)) if self.is_all_clocks => Unit::Minute,
            _ if self.stated_units.contains(&Unit::Second) => {
                return Err(self.layout.fault(entry.row, message!("sheet-clock-ambiguous", found = found)));
            }
            _ => Unit::Hour,
        };
        let assumption = match unit {
            Unit::Hour => message!("sheet-clock-as-hours", found = found),
            _ => message!("sheet-clock-as-minutes", found = found),
        };
        self.assume(entry, assumption);
        Ok(unit)
    }

    fn number(&mut self, entry: &Entry, number: &str) -> Result<String, Fault> {
        let read = |mark| with_point(number, mark).unwrap_or_default();
        let mark = match Marks::of(number).filter(|_| !entry.is_number) {
            None | Some(Marks::None) => return Ok(read('.')),
            Some(Marks::Decimal(mark)) => return Ok(read(mark)),
            Some(Marks::Either(mark)) => mark,
        };
        // Where the comma is the decimal mark, spreadsheets separate by semicolons.
        let usual = match self.layout.table.separator {
            Some(',') => Some('.'),
            Some(';') => Some(','),
            _ => None,
        };
        let found = Argument::excerpt(number);
        match (self.decimal_mark, usual) {
            (Some(shown), _) | (None, Some(shown @ '.')) if shown == mark => Ok(read(mark)),
            (Some(shown), Some(usual)) if shown == usual => {
                self.assume(entry, message!("sheet-thousands-assumed", found = found, read = read(shown)));
                Ok(read(shown))
            }
            // SAP writes three decimals throughout. Whichever the mark means, the proportions are the same.
            (None, Some(',')) if mark == ',' && self.is_all_alike => {
                self.assume(entry, message!("sheet-decimals-assumed", found = found));
                Ok(read(mark))
            }
            (None, None) if mark == '.' => {
                self.assume(entry, message!("sheet-decimals-assumed", found = found));
                Ok(read(mark))
            }
            _ => {
                let (whole, decimal) = (number.replace(mark, ""), format!("{number}0"));
                let fault = message!("sheet-mark-ambiguous", found = found, whole = whole, decimal = decimal);
                Err(self.layout.fault(entry.row, fault))
            }
        }
    }

    /// Says each kind of assumption once, at its first row.
    fn assume(&mut self, entry: &Entry, assumption: Message) {
        if !self.said.iter().any(|id| *id == assumption.id) {
            self.said.push(assumption.id.to_string());
            self.remarks.note(self.layout.table.at(entry.row, assumption));
        }
    }
}

fn is_zero(entry: &Entry) -> bool {
    entry.text.chars().all(|character| matches!(character, '0' | '.' | ','))
}
