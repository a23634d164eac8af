//! Route text: `Lathe:1.5 -> "Heat treatment":40`.
//!
//! This only splits the text into steps. Whether a name or a duration is valid is judged with the rest of the draft,
//! so that a half-typed route still fills the editor's table.

use std::borrow::Cow;

use crate::model::{Argument, DraftStep, Message, limits, message};

pub fn parse(text: &str) -> Result<Vec<DraftStep>, Message> {
    let mut scanner = Scanner { rest: text };
    let mut steps = Vec::new();
    while scanner.skip_separators() {
        if steps.len() == limits::OPERATIONS {
            return Err(message!("route-too-long", limit = limits::OPERATIONS));
        }
        let step = scanner.step().map_err(|fault| message!("fault-in-step", step = steps.len() + 1, fault = fault))?;
        steps.push(step);
    }
    Ok(steps)
}

pub fn print(steps: &[DraftStep], separator: &str) -> String {
    let step = |step: &DraftStep| {
        let duration = step.duration.trim();
        let is_plain =
            Scanner { rest: duration }.plain_duration() == duration && !needs_quotes(&duration.replace(',', ""));
        format!("{}:{}", print_name(step.machine.trim()), if is_plain { duration.into() } else { quoted(duration) })
    };
    steps.iter().map(step).collect::<Vec<_>>().join(separator)
}

fn print_name(name: &str) -> Cow<'_, str> {
    if needs_quotes(name) { quoted(name) } else { name.into() }
}

fn needs_quotes(text: &str) -> bool {
    text.starts_with('“') || text.contains([':', '"']) || text.contains("->") || text.contains(is_separator)
}

fn quoted(text: &str) -> Cow<'_, str> {
    format!("\"{}\"", text.replace('"', "\"\"")).into()
}

/// A byte-order mark and a zero-width space come unseen with pasted text.
fn is_separator(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';' | '→' | '\u{feff}' | '\u{200b}')
}

fn starts_with_separator(text: &str) -> bool {
    text.starts_with(is_separator) || text.starts_with("->")
}

#[derive(Clone, Copy)]
struct Scanner<'a> {
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    /// False at the end of the text.
    fn skip_separators(&mut self) -> bool {
        while starts_with_separator(self.rest) {
            self.rest = self.rest.strip_prefix("->").unwrap_or(self.rest).trim_start_matches(is_separator);
        }
        !self.rest.is_empty()
    }

    fn step(&mut self) -> Result<DraftStep, Message> {
        let machine = match self.quoted()? {
            Some(name) => name,
            None => self.word(&[':']).to_owned(),
        };
        if !self.skip_colon() || self.at_next_step() {
            return Ok(DraftStep::new(machine, ""));
        }
        self.rest = self.rest.trim_start();
        let duration = match self.quoted()? {
            Some(duration) => duration,
            None => self.plain_duration().to_owned(),
        };
        Ok(DraftStep::new(machine, duration))
    }

    fn skip_colon(&mut self) -> bool {
        self.rest.trim_start().strip_prefix(':').map(|rest| self.rest = rest).is_some()
    }

    /// After the colon of `A: B:2`, where a duration is missing.
    fn at_next_step(self) -> bool {
        let mut ahead = Self { rest: self.rest.trim_start() };
        if ahead.rest.len() == self.rest.len() {
            return false;
        }
        if !matches!(ahead.quoted(), Ok(Some(_))) {
            ahead.word(&[':']);
        }
        ahead.rest.starts_with(':')
    }

    fn word(&mut self, stops: &[char]) -> &'a str {
        let ends_at =
            |&(at, character): &(usize, char)| stops.contains(&character) || starts_with_separator(&self.rest[at..]);
        let end = self.rest.char_indices().find(ends_at).map_or(self.rest.len(), |(at, _)| at);
        let (word, rest) = self.rest.split_at(end);
        self.rest = rest;
        word
    }

    /// A word, with each `,digits` after it that is not the start of a machine's name.
    fn plain_duration(&mut self) -> &'a str {
        let start = self.rest;
        let has_digits = self.word(&[]).ends_with(|last: char| last.is_ascii_digit());
        while has_digits && let Some(after_comma) = self.rest.strip_prefix(',') {
            let mut ahead = Self { rest: after_comma };
            let digits = ahead.word(&[]);
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) || { ahead }.skip_colon() {
                break;
            }
            *self = ahead;
        }
        &start[..start.len() - self.rest.len()]
    }

    /// Phones and word processors turn straight quotes into curly ones, so those are read too.
    fn quoted(&mut self) -> Result<Option<String>, Message> {
        let (closing, mut rest) = match (self.rest.strip_prefix('"'), self.rest.strip_prefix('“')) {
            (Some(rest), _) => ('"', rest),
            (_, Some(rest)) => ('”', rest),
            _ => return Ok(None),
        };
        let mut text = String::new();
        loop {
            let (piece, after) = rest
                .split_once(closing)
                .ok_or_else(|| message!("quote-unclosed", found = Argument::excerpt(self.rest)))?;
            text.push_str(piece);
            let Some(after_doubled) = after.strip_prefix(closing) else {
                self.rest = after;
                return Ok(Some(text));
            };
            text.push(closing);
            rest = after_doubled;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn split(text: &str) -> Vec<String> {
        parse(text).unwrap().iter().map(|step| format!("{}={}", step.machine, step.duration)).collect()
    }

    #[test]
    fn splits_at_every_separator() {
        assert_eq!(
            split("\u{feff}A:1 -> B : 2→C:3;D:4,E:5\r\nF:6->G:7,"),
            ["A=1", "B=2", "C=3", "D=4", "E=5", "F=6", "G=7"]
        );
    }

    #[test]
    fn a_comma_is_a_decimal_mark_only_before_digits_and_a_separator() {
        assert_eq!(split("A:0,5,B:1,25 C:2,5"), ["A=0,5", "B=1,25", "C=2,5"]);
        assert_eq!(split("A:2,3D:4"), ["A=2", "3D=4"]);
        assert_eq!(split("1:2,2:3,1 : 4"), ["1=2", "2=3", "1=4"]);
        assert_eq!(split("A:1,000,000"), ["A=1,000,000"]);
    }

    #[test]
    fn quotes_hold_any_name() {
        assert_eq!(split(r#""a, b: ""c""":1 “Heat treatment”:2"#), [r#"a, b: "c"=1"#, "Heat treatment=2"]);
        assert_eq!(parse("A:1 \"Heat treatment:4").unwrap_err().id, "fault-in-step");
    }

    #[test]
    fn half_typed_steps_keep_their_places() {
        assert_eq!(split("A: B:2 Grinder C:x :3"), ["A=", "B=2", "Grinder=", "C=x", "=3"]);
    }

    #[test]
    fn a_route_past_the_limit_is_not_read_to_its_end() {
        assert_eq!(parse(&"A:1 ".repeat(2000)).unwrap().len(), 2000);
        assert_eq!(parse(&"A:1 ".repeat(2001)).unwrap_err().id, "route-too-long");
    }
}
