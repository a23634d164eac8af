//! The files that the page and the command write. Both come here, so that one link gives the same bytes in both.

pub mod pictures;
pub mod table;
mod tikz;

use crate::chart::{Theme, svg};
use crate::format::link::ViewState;
use crate::format::{instance_json, result_json};
use crate::model::{Answer, Instance, Message, Method};

/// In characters. Two such halves of four bytes a character still fit a file name of 255.
const LONGEST_HALF: usize = 30;

/// What an answer can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg,
    Tikz,
    Csv,
    Json,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Tikz => "tex",
            Self::Csv => "csv",
            Self::Json => "json",
        }
    }

    pub fn with_extension(extension: &str) -> Option<Self> {
        let extension = if extension.eq_ignore_ascii_case("tikz") { "tex" } else { extension };
        let all = [Self::Svg, Self::Tikz, Self::Csv, Self::Json];
        all.into_iter().find(|format| format.extension().eq_ignore_ascii_case(extension))
    }
}

/// An answer, and all else that decides its files.
pub struct Export<'a> {
    pub answer: &'a Answer,
    pub method: Method,
    pub seconds: Option<f64>,
    pub view: &'a ViewState,
    pub theme: Theme,
    /// For the table, as typed.
    pub part_range: Option<&'a str>,
}

impl Export<'_> {
    pub fn print(&self, format: Format) -> Result<String, Message> {
        let Self { answer, method, seconds, view, theme, part_range } = *self;
        let picture = || pictures::schedule(answer, view);
        Ok(match format {
            Format::Svg => svg::document(&picture(), theme),
            Format::Tikz => tikz::document(&picture(), theme)?,
            Format::Csv => table::print(answer, table::chosen_parts(&answer.instance, part_range)?),
            Format::Json => result_json::print(answer, method, seconds.unwrap_or(0.0)) + "\n",
        })
    }
}

pub fn print_instance(instance: &Instance) -> String {
    instance_json::print(instance) + "\n"
}

/// `gear-shaft-schedule.svg`: only letters and digits, which every system takes.
pub fn file_name(title: &str, what: &str, extension: &str) -> String {
    let words = |text: &str| {
        let start: String = text.to_lowercase().chars().take(LONGEST_HALF).collect();
        start.split(|mark: char| !mark.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
    };
    let title = Some(words(title)).filter(|title| !title.is_empty()).unwrap_or_else(|| "loopshop".into());
    format!("{title}-{}.{extension}", words(what))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_name_has_only_letters_and_digits() {
        assert_eq!(file_name("../Вал №1: <b>", "parts 1-5", "csv"), "вал-1-b-parts-1-5.csv");
        assert_eq!(file_name("?", "Schedule", "svg"), "loopshop-schedule.svg");
        assert!(file_name(&"𝐚".repeat(200), &"𝐚".repeat(200), "json").len() < 255);
    }
}
