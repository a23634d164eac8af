//! The rules by which a [`Layout`] gives its columns their roles. Where two columns fit equally, it asks.

use super::columns::Column;
use super::layout::Layout;
use super::words::{Meaning, Role, Words};
use super::{Fault, Question};
use crate::model::message;

impl<'a> Layout<'a> {
    /// Headings that mean one thing alone and another beside their neighbours.
    pub fn recognise_exports(&mut self) {
        let count = |role| self.columns.iter().filter(|column| column.is(role) && !column.is_blank()).count();
        let (machines, has_duration) = (count(Role::Machine), count(Role::Duration) > 0);
        let has_operation_number = self.columns.iter().any(|column| column.is(Role::Order) && column.rank() == 0);
        let has_sap_values = self.columns.iter().any(|column| column.is(Role::Setup) || column.is(Role::Duration));
        let has_run_time = self.columns.iter().any(|column| column.is(Role::Duration) && column.rank() < 2);
        let names_kinds = |column: &Column| {
            !column.is_blank()
                && column
                    .values()
                    .all(|text| !text.ends_with(char::is_numeric) && Words::of(text).role() == Some(Role::Machine))
        };
        let has_kinds = self.columns.iter().any(|column| column.meaning.is_none() && names_kinds(column));
        let first = self.columns.first().map(|column| column.at);
        for column in &mut self.columns {
            let is_line_number = column.counts_steps() && column.values().any(|text| text == "1");
            let role = match Words::of(&column.heading).list().join(" ").as_str() {
                // Business Central calls the work centre "No.", beside a "Type" of "Work Center" or "Machine Center".
                "no" | "nr" | "но" | "номер"
                    if machines == 0 && (has_kinds || has_operation_number) && !is_line_number =>
                {
                    Role::Machine
                }
                "machines" | "maschinen" if machines > 1 && column.holds_amounts() => Role::Capacity,
                // SAP's standard values are "Setup", "Machine" and "Labor".
                "machine" | "maschine" | "машина"
                    if machines > 1 && column.holds_amounts() && !has_run_time && (has_sap_values || !has_duration) =>
                {
                    Role::Duration
                }
                // A name with blanks under it is a product's, not an operation's.
                "name" | "description" | "наименование" | "название" | "bezeichnung"
                    if first == Some(column.at) && !column.is_mostly_filled() =>
                {
                    Role::Product
                }
                _ => continue,
            };
            column.meaning = Some(Meaning { role, rank: 1 });
        }
    }

    pub fn headed_machine(&self) -> Result<Option<u32>, Fault> {
        let filled = self.best(Role::Machine, |column| column.is_mostly_filled());
        let best = if filled.is_empty() { self.best(Role::Machine, |_| true) } else { filled };
        match best.first() {
            Some(first) if best.iter().any(|other| other.pattern() != first.pattern()) => Err(self.ask_machine(best)),
            // A code and a name for the same machines: the name reads better.
            first => Ok(best.iter().find(|column| !column.holds_amounts()).or(first).map(|column| column.at)),
        }
    }

    pub fn headed_duration(&self) -> Result<Option<u32>, Fault> {
        // Mistyped durations are faults to report, not a reason to turn to another column.
        let tests: [fn(&Column) -> bool; 2] = [|column| column.holds_something(), |column| !column.holds_units()];
        let mut best = tests
            .into_iter()
            .map(|test| self.best(Role::Duration, test))
            .find(|best| !best.is_empty())
            .unwrap_or_default();
        if best.iter().any(|column| column.holds_amounts()) {
            best.retain(|column| column.holds_amounts());
        }
        match best.first() {
            Some(first) if best.iter().any(|other| other.sample != first.sample) => Err(self.ask_duration(best)),
            Some(first) => Ok(Some(first.at)),
            None => Ok(self
                .columns
                .iter()
                .find(|column| column.is(Role::Duration) && column.is_blank())
                .map(|blank| blank.at)),
        }
    }

    pub fn headed_order(&self) -> Option<u32> {
        self.best(Role::Order, |column| column.distinct() > 1 || column.sample.len() == 1)
            .first()
            .map(|column| column.at)
    }

    /// The first column, if it has `O1`, `O2`, or if it counts and enough numbers are left for the rest.
    pub fn unheaded_order(&self) -> Option<u32> {
        // Further right, 10, 5, 20 are more likely minutes of something.
        let first = self.columns.iter().find(|column| column.is_mostly_filled())?;
        let numbers: Vec<&Column> = self.unknown().filter(|column| column.holds_amounts()).collect();
        let needs_machine = self.machine.is_none() && self.spare().all(Column::holds_amounts);
        let needed = usize::from(self.duration.is_none()) + usize::from(needs_machine);
        let has_other_text =
            self.machine.is_some() || self.unknown().any(|other| other.at > first.at && !other.holds_amounts());
        let fits = numbers.len() > needed && first.counts_steps() || has_other_text && first.names_operations();
        (fits && self.unknown().any(|column| column.at == first.at)).then_some(first.at)
    }

    pub fn headed_products(&self) -> Vec<u32> {
        // An "Item" or a "Material" that is new in every row is a line number, or what the step uses up.
        let groups_rows = |column: &Column| {
            column.rank() == 0 || column.distinct() < column.sample.len() && !column.sample[0].is_empty()
        };
        let mut best = self.best(Role::Product, groups_rows);
        if best.iter().any(|column| column.distinct() > 1) {
            best.retain(|column| column.distinct() > 1);
        } else {
            // One routing may serve several parts, whereas the materials of one product are what it uses up.
            let parts = self.best(Role::Product, |column| {
                column.rank() == 1 && groups_rows(column) && column.distinct() > 1 && column.is_grouped()
            });
            best = if parts.is_empty() { best } else { parts };
        }
        best.iter().map(|column| column.at).collect()
    }

    pub fn assign_by_content(&mut self) -> Result<(), Fault> {
        let is_text = |column: &&Column| !column.holds_amounts() && !column.holds_units();
        let mut texts: Vec<u32> = self.unknown().filter(is_text).map(|column| column.at).collect();
        let leads_in_runs = |at: u32| {
            let column = self.column(at);
            let is_first = self.columns.iter().find(|column| !column.is_blank()).is_some_and(|first| first.at == at);
            is_first
                && column.distinct() < column.sample.len()
                && !column.is_reentrant()
                && !column.sample[0].is_empty()
        };
        if self.products.is_empty() && texts.len() > usize::from(self.machine.is_none()) && leads_in_runs(texts[0]) {
            let has_other_machine =
                self.machine.is_some() || texts[1..].iter().any(|&at| self.column(at).is_reentrant());
            if has_other_machine || self.column(texts[0]).distinct() == 1 {
                self.products.push(texts.remove(0));
            }
        }
        if self.machine.is_none() {
            self.machine = Some(self.unheaded_machine(&texts)?);
        }
        if self.duration.is_none() {
            let mut numbers: Vec<&Column> = self.unknown().filter(|column| column.holds_amounts()).collect();
            // Stray cells at the ends of a few rows are no rival.
            numbers.retain(|column| {
                column.is_mostly_filled() || !column.heading.is_empty() || column.at == self.machine.unwrap_or(0) + 1
            });
            match numbers[..] {
                [only] => self.duration = Some(only.at),
                _ => return Err(self.ask_duration(numbers)),
            }
        }
        Ok(())
    }

    fn unheaded_machine(&self, texts: &[u32]) -> Result<u32, Fault> {
        let texts: Vec<&Column> =
            texts.iter().map(|&at| self.column(at)).filter(|text| text.is_mostly_filled()).collect();
        // Right of the others and not the same throughout, a text that repeats is no product.
        let repeats =
            |column: &Column| column.at > texts[0].at && (2..column.values().count()).contains(&column.distinct());
        let reentrant: Vec<&Column> =
            texts.iter().copied().filter(|column| column.is_reentrant() || repeats(column)).collect();
        let numbers: Vec<&Column> = self.unknown().filter(|column| column.holds_amounts()).collect();
        let has_spare_number = numbers.len() == 1 + usize::from(self.duration.is_none());
        let names = self.best(Role::Name, |_| true);
        match (&texts[..], &reentrant[..], &names[..]) {
            // Beside a column of numbers that come back, the text may be the operations' names.
            ([only], [], _) if has_spare_number && numbers[0].is_reentrant() => {
                Err(self.ask_machine(vec![only, numbers[0]]))
            }
            ([only], ..) | (_, [only], _) => Ok(only.at),
            ([], _, []) if has_spare_number && numbers[0].values().all(|text| text.parse::<u64>().is_ok()) => {
                Ok(numbers[0].at)
            }
            ([], _, [only]) if !has_spare_number => Ok(only.at),
            _ => Err(self.ask_machine(texts)),
        }
    }

    pub fn unheaded_name(&self) -> Option<u32> {
        let mut texts = self.unknown().filter(|column| column.heading.is_empty() && !column.holds_amounts());
        texts
            .next()
            .filter(|first| first.is_mostly_filled() && !first.holds_units() && texts.next().is_none())
            .map(|only| only.at)
    }

    /// A column of `min` and `h`: the one that is headed like `duration`, else the next after it, else the last before.
    pub fn unit_of(&self, duration: &Column) -> Option<u32> {
        let is_of_other_time = |column: &Column| column.is(Role::Setup) || column.is(Role::Wait);
        let is_beside = |column: &Column| column.at == duration.at + 1;
        // Sizes "S" and "M" are no seconds and minutes.
        let is_plain = |column: &Column| {
            column.values().any(|text| text.chars().count() > 1) || is_beside(column) || says_unit(column)
        };
        let follows_other_time = |column: &Column| {
            !is_beside(column)
                && self
                    .columns
                    .iter()
                    .any(|before| before.at + 1 == column.at && is_of_other_time(before) && before.holds_amounts())
        };
        let units = self.spare().filter(|column| {
            let is_unit = column.holds_units() && is_plain(column) || is_beside(column) && is_time_unit_heading(column);
            is_unit && !is_of_other_time(column) && (column.is(Role::Duration) || !follows_other_time(column))
        });
        let distance = |column: &&Column| {
            let is_its_own = !duration.heading.is_empty() && column.heading.starts_with(&duration.heading);
            (!is_its_own, column.at < duration.at, column.at.abs_diff(duration.at))
        };
        units.min_by_key(distance).map(|column| column.at)
    }

    fn unknown(&self) -> impl Iterator<Item = &Column<'a>> {
        self.spare().filter(|column| column.meaning.is_none())
    }

    fn ask_machine(&self, candidates: Vec<&Column>) -> Fault {
        let message = match candidates.is_empty() {
            true => message!("sheet-no-machine-column", columns = self.labels(&self.columns)),
            false => message!("sheet-which-machine-column", columns = self.labels(candidates)),
        };
        self.ask(Question::Machine, message)
    }

    fn ask_duration(&self, candidates: Vec<&Column>) -> Fault {
        let message = match candidates.is_empty() {
            true => message!("sheet-no-duration-column", columns = self.labels(&self.columns)),
            false => message!("sheet-which-duration-column", columns = self.labels(candidates)),
        };
        self.ask(Question::Duration, message)
    }

    fn ask(&self, question: Question, message: crate::model::Message) -> Fault {
        match self.columns.iter().all(Column::is_blank) {
            true => message!("sheet-no-steps").into(),
            false => Fault::asking(question, message),
        }
    }
}

fn says_unit(column: &Column) -> bool {
    let is_unit = |word: &String| ["unit", "uom", "einheit", "ед", "един"].iter().any(|stem| word.contains(stem));
    Words::of(&column.heading).list().iter().any(is_unit)
}

/// So that weeks or milliseconds beside a duration are refused, not passed over.
fn is_time_unit_heading(column: &Column) -> bool {
    says_unit(column) && !column.holds_amounts() && (column.is(Role::Duration) || column.distinct() > 1)
}
