//! The parameters of the view `try`: `attempt=1,2,1,fifo`.

use super::parameters::{Parameter, Parameters, unless_blank};
use crate::model::Message;

/// The dispatching rules. Of the operations that can start soonest, each prefers another part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// The one that has waited longest.
    Fifo,
    /// The one that has come least far.
    FirstBuffer,
    /// The one that has come furthest.
    LastBuffer,
}

impl Rule {
    pub const ALL: [Self; 3] = [Self::Fifo, Self::FirstBuffer, Self::LastBuffer];

    pub fn in_link(self) -> &'static str {
        match self {
            Self::Fifo => "fifo",
            Self::FirstBuffer => "fbfs",
            Self::LastBuffer => "lbfs",
        }
    }
}

/// Choices and no times, so that it can never stand for a schedule that is wrong for the route.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct AttemptState {
    /// The parts whose next operations were chosen by hand. They count from 0 here, and from 1 in a link.
    pub choices: Vec<usize>,
    /// What makes the remaining choices.
    pub rule: Option<Rule>,
}

impl AttemptState {
    pub(super) fn read(parameters: Parameters) -> Result<Self, Message> {
        parameters.value("attempt", Self::parse).map(Option::unwrap_or_default)
    }

    fn parse(text: &str) -> Option<Self> {
        let mut items: Vec<&str> = text.split([',', ' ']).filter(|item| !item.is_empty()).collect();
        let rule =
            Rule::ALL.into_iter().find(|rule| items.pop_if(|last| last.eq_ignore_ascii_case(rule.in_link())).is_some());
        let part = |item: &&str| (item.parse::<u32>().ok()? as usize).checked_sub(1);
        Some(Self { choices: items.iter().map(part).collect::<Option<_>>()?, rule })
    }

    pub(super) fn parameters(&self) -> Vec<Parameter> {
        let parts = self.choices.iter().map(|part| (part + 1).to_string());
        let items: Vec<String> = parts.chain(self.rule.map(|rule| rule.in_link().into())).collect();
        vec![("attempt", unless_blank(&items.join(",")))]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::link::Link;

    #[test]
    fn an_attempt_is_read_and_written_as_by_hand() {
        for (text, choices, rule) in [
            ("1,12,1", vec![0, 11, 0], None),
            ("2,lbfs", vec![1], Some(Rule::LastBuffer)),
            ("fifo", vec![], Some(Rule::Fifo)),
        ] {
            let address = format!("#v=1&route=A:1&attempt={text}");
            let link = Link::parse(&address).unwrap();
            assert_eq!((&link.view.attempt, link.address("")), (&AttemptState { choices, rule }, address));
        }
        for text in ["0", "1,x", "fifo,1", "-1", "1.5"] {
            assert_eq!(Link::parse(&format!("#route=A:1&attempt={text}")).unwrap_err().id, "link-parameter-invalid");
        }
    }
}
