//! Decides which column is which: as the user says, else by its heading, else by what it holds.

use super::columns::{self, Column};
use super::heading::{Heading, is_same_label};
use super::table::{Row, Table};
use super::words::{Role, Words};
use super::{Choices, ColumnChoice, Fault, Question, Remarks, listed};
use crate::model::{Argument, Message, message};

pub struct Layout<'a> {
    pub table: &'a Table,
    /// All that are not blank.
    pub rows: Vec<Row<'a>>,
    pub heading: Heading,
    pub columns: Vec<Column<'a>>,
    pub machine: Option<u32>,
    pub duration: Option<u32>,
    pub order: Option<u32>,
    pub name: Option<u32>,
    pub unit: Option<u32>,
    pub products: Vec<u32>,
    /// Why the machine or the duration has no column.
    pub question: Option<Fault>,
    named: usize,
}

/// How much a table looks like a route, the weightiest sign first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Likeness {
    pub is_headed: bool,
    pub has_steps: bool,
    /// How many of the machine and the duration have a known heading.
    pub named: usize,
    /// Whether the machines are more than numbers.
    pub has_names: bool,
}

impl<'a> Layout<'a> {
    pub fn new(table: &'a Table, choices: &Choices) -> Self {
        let rows: Vec<Row> = table.rows().collect();
        let wanted: Vec<&str> =
            [&choices.machine, &choices.duration].into_iter().filter_map(ColumnChoice::text).collect();
        let heading = Heading::find(&rows, &wanted);
        let mut layout = Self {
            columns: columns::survey(&heading, &rows[heading.rows.end..]),
            named: heading.named(&wanted),
            table,
            rows,
            heading,
            machine: None,
            duration: None,
            order: None,
            name: None,
            unit: None,
            products: Vec::new(),
            question: None,
        };
        layout.question = layout.assign(choices).err();
        layout
    }

    pub fn likeness(&self) -> Likeness {
        let has_names = self.machine.is_some_and(|at| !self.column(at).holds_amounts());
        let has_steps = self.duration.is_some_and(|at| self.column(at).holds_amounts()) && self.machine.is_some();
        let has_rows = self.columns.iter().any(Column::holds_amounts);
        Likeness { is_headed: self.named == 2 && has_rows, has_steps, named: self.named, has_names }
    }

    pub fn known_headings(&self) -> usize {
        self.columns.iter().filter(|column| column.meaning.is_some()).count()
    }

    pub fn column(&self, at: u32) -> &Column<'a> {
        self.columns.iter().find(|column| column.at == at).expect("roles go to columns that were surveyed")
    }

    pub fn fault(&self, row: u32, fault: Message) -> Fault {
        Fault { message: self.table.at(row, fault), row: Some(row), question: None }
    }

    /// The columns that hold something and have no role in the route.
    pub fn spare(&self) -> impl Iterator<Item = &Column<'a>> {
        let taken = [self.machine, self.duration, self.order, self.name, self.unit];
        let is_taken = move |at| taken.contains(&Some(at)) || self.products.contains(&at);
        self.columns.iter().filter(move |column| !column.is_blank() && !is_taken(column.at))
    }

    /// Says which columns were taken, unless the headings leave no doubt.
    pub fn explain(&self, machine: &Column, duration: &Column, remarks: &mut Remarks) {
        let has_rival = self.spare().any(|column| column.is(Role::Machine) || column.is(Role::Duration));
        if self.table.is_across {
            remarks.note(message!("sheet-across"));
        }
        if has_rival || !machine.is(Role::Machine) || !duration.is(Role::Duration) {
            let (machine, duration) = (machine.label(self.table), duration.label(self.table));
            remarks.note(message!("sheet-columns-taken", machine = machine, duration = duration));
        }
    }

    fn assign(&mut self, choices: &Choices) -> Result<(), Fault> {
        self.machine = self.chosen(&choices.machine).map_err(|unknown| Fault::asking(Question::Machine, unknown))?;
        self.duration = self.chosen(&choices.duration).map_err(|unknown| Fault::asking(Question::Duration, unknown))?;
        self.order = self.chosen(&choices.order).map_err(|unknown| Fault::asking(Question::Order, unknown))?;
        self.name = self.chosen(&choices.name)?;
        self.recognise_exports();

        // Both are tried before either is asked for, so that the preview shows what is known.
        let machine = self.machine.map_or_else(|| self.headed_machine(), |at| Ok(Some(at)));
        self.machine = machine.clone().unwrap_or_default();
        self.duration = self.duration.map_or_else(|| self.headed_duration(), |at| Ok(Some(at)))?;
        machine?;
        if choices.order == ColumnChoice::Automatic {
            self.order = self.headed_order().or_else(|| self.unheaded_order());
        }
        self.products = self.headed_products();
        self.assign_by_content()?;
        self.unit = self.duration.and_then(|duration| self.unit_of(self.column(duration)));
        if choices.name == ColumnChoice::Automatic {
            self.name =
                self.best(Role::Name, |_| true).first().map(|column| column.at).or_else(|| self.unheaded_name());
        }
        Ok(())
    }

    fn chosen(&self, choice: &ColumnChoice) -> Result<Option<u32>, Message> {
        let find =
            |test: &dyn Fn(&Column) -> bool| self.columns.iter().find(|column| test(column)).map(|found| found.at);
        let text = match choice {
            ColumnChoice::Automatic | ColumnChoice::None => return Ok(None),
            ColumnChoice::At(at) => return Ok(find(&|column| column.at == *at)),
            ColumnChoice::Named(text) => text.trim(),
        };
        let words = Words::of(text);
        let begins =
            |column: &&Column| !words.list().is_empty() && Words::of(&column.heading).list().starts_with(words.list());
        let begun: Vec<&Column> = self.columns.iter().filter(begins).collect();
        let found = find(&|column| is_same_label(&column.heading, text))
            .or_else(|| find(&|column| self.table.column_name(column.at).eq_ignore_ascii_case(text)))
            .or_else(|| find(&|column| text.parse() == Ok(u64::from(column.at) + 1)))
            .or_else(|| begun.first().filter(|_| begun.len() == 1).map(|column| column.at));
        let unknown =
            || message!("sheet-column-unknown", found = Argument::excerpt(text), known = self.labels(&self.columns));
        found.map(Some).ok_or_else(unknown)
    }

    pub fn labels<'c>(&self, columns: impl IntoIterator<Item = &'c Column<'c>>) -> Message {
        listed(columns.into_iter().map(|column| column.label(self.table)))
    }

    /// The spare columns of `role` that pass `test` and have the best rank among those.
    pub fn best(&self, role: Role, test: impl Fn(&Column) -> bool) -> Vec<&Column<'a>> {
        let mut fitting: Vec<&Column> = self.spare().filter(|column| column.is(role) && test(column)).collect();
        let rank = fitting.iter().map(|column| column.rank()).min();
        fitting.retain(|column| Some(column.rank()) == rank);
        fitting
    }
}
