//! The parameters of the view `reduction`.

use super::parameters::{Parameter, Parameters};
use crate::format::route_text;
use crate::model::Message;

const JOB_KEYS: [&str; 3] = ["j1", "j2", "j3"];

/// Three job-shop jobs in route text, and a deadline. All as typed.
#[derive(Clone, Debug, PartialEq)]
pub struct ReductionState {
    pub jobs: [String; 3],
    pub deadline: String,
}

impl Default for ReductionState {
    fn default() -> Self {
        Self::yes_example()
    }
}

impl ReductionState {
    /// Links leave it out, so it can never change.
    pub fn yes_example() -> Self {
        Self { jobs: ["M3:2 M1:3 M2:2", "M1:3 M3:3 M2:2", "M2:2 M3:2 M1:2"].map(Into::into), deadline: "10".into() }
    }

    /// The same jobs with one unit less. No job and no machine has more work than that, so the answer is not plain.
    pub fn no_example() -> Self {
        Self { deadline: "9".into(), ..Self::yes_example() }
    }

    pub(super) fn read(parameters: Parameters) -> Result<Self, Message> {
        let mut state = Self::default();
        for (key, job) in JOB_KEYS.into_iter().zip(&mut state.jobs) {
            if let Some(text) = parameters.text(key)? {
                *job = separated_by(" ", &text);
            }
        }
        state.deadline = parameters.text("deadline")?.unwrap_or(state.deadline);
        Ok(state)
    }

    pub(super) fn parameters(&self) -> Vec<Parameter> {
        if *self == Self::default() {
            return Vec::new();
        }
        let jobs = JOB_KEYS.into_iter().zip(self.jobs.iter().map(|job| separated_by(",", job)));
        jobs.chain([("deadline", self.deadline.clone())]).map(|(key, text)| (key, Some(text))).collect()
    }
}

/// Text that cannot be split into steps is left as it is, so that its link shows the same error.
fn separated_by(separator: &str, job: &str) -> String {
    route_text::parse(job).map_or_else(|_| job.to_owned(), |steps| route_text::print(&steps, separator))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::link::Link;

    #[test]
    fn what_is_left_out_is_the_yes_examples() {
        let read = |fragment| Link::parse(fragment).unwrap().view.reduction;
        assert_eq!(read("#route=A:1&view=reduction"), ReductionState::yes_example());
        assert_eq!(read("#route=A:1&deadline=9"), ReductionState::no_example());
    }

    #[test]
    fn jobs_survive_their_link_even_when_wrong() {
        for (jobs, deadline) in [(["A:1 \"B & C\":0,5", "Ж:2 1:3", "A:1"], "7,5"), (["", "A: B:x", "\"A:1"], "")] {
            let mut link = Link::parse("#route=A:1").unwrap();
            link.view.reduction = ReductionState { jobs: jobs.map(Into::into), deadline: deadline.into() };
            assert_eq!(Link::parse(&link.address("")).unwrap(), link);
        }
    }
}
