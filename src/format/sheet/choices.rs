//! What the user may decide about a sheet, and what the reader answers.

use serde::{Deserialize, Serialize};

use super::table::{Row, Table};
use crate::model::{Argument, Message, message};

/// The product that stands for all rows as one route.
pub const ALL_PRODUCTS: &str = "*";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// A label such as `windows-1251`.
    pub encoding: Option<String>,
    /// A name, or a number from 1.
    pub sheet: Option<String>,
    pub product: Option<String>,
    pub is_across: Option<bool>,
    pub machine: ColumnChoice,
    pub duration: ColumnChoice,
    pub order: ColumnChoice,
    pub name: ColumnChoice,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum ColumnChoice {
    #[default]
    Automatic,
    None,
    /// From 0.
    At(u32),
    /// A heading, a letter, or a number from 1.
    Named(String),
}

impl ColumnChoice {
    pub(super) fn text(&self) -> Option<&str> {
        if let Self::Named(text) = self { Some(text) } else { None }
    }
}

/// Why there is no route.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fault {
    pub message: Message,
    /// From 0.
    pub row: Option<u32>,
    /// The choice that would settle it.
    pub question: Option<Question>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Encoding,
    Sheet,
    Product,
    Machine,
    Duration,
    Order,
}

impl Fault {
    pub(super) fn asking(question: Question, message: Message) -> Self {
        Self { message, row: None, question: Some(question) }
    }
}

impl From<Message> for Fault {
    fn from(message: Message) -> Self {
        Self { message, row: None, question: None }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Remarks {
    /// What the file has and the model does not, so that the real shop will differ from the schedule.
    pub ignored: Vec<Message>,
    /// What was skipped or assumed.
    pub notices: Vec<Message>,
    /// The name of the encoding, if it had to be guessed.
    pub guessed_encoding: Option<String>,
    skipped: usize,
}

impl Remarks {
    const MOST_SKIPS_TOLD: usize = 12;

    pub fn note(&mut self, note: Message) {
        self.notices.push(note);
    }

    pub fn guess_encoding(&mut self, name: Option<&str>) {
        self.notices.extend(name.map(|name| message!("encoding-guessed", encoding = name)));
        self.guessed_encoding = name.map(str::to_owned);
    }

    pub(super) fn ignore(&mut self, ignored: Message) {
        self.ignored.push(ignored);
    }

    pub(super) fn skip(&mut self, table: &Table, row: Row, is_total: bool) {
        self.skipped += 1;
        if self.skipped <= Self::MOST_SKIPS_TOLD {
            let found = Argument::excerpt(&row.gist());
            let skipped = if is_total {
                message!("sheet-skipped-total", found = found)
            } else {
                message!("sheet-skipped", found = found)
            };
            self.note(table.at(row.number(), skipped));
        }
    }

    pub(super) fn count_untold_skips(&mut self) {
        if self.skipped > Self::MOST_SKIPS_TOLD {
            self.note(message!("sheet-skipped-more", count = self.skipped - Self::MOST_SKIPS_TOLD));
        }
    }
}
