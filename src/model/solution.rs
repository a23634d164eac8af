//! A schedule that has passed the checker, with what is proven about it.

use serde::{Deserialize, Serialize};

use super::{Argument, Error, Message, Problem, Schedule, Ticks, Violation, check, message};

/// A way to find a schedule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Method {
    /// The best that Loopshop can do within the budget.
    #[default]
    Auto,
    /// The paper's dynamic programme, unit step by unit step.
    UnitDp,
    /// A cyclic schedule, as it is.
    Cyclic,
    /// The cyclic schedule after the paper's Algorithm 1.
    Compacted,
}

impl Method {
    pub(crate) const ALL: [Self; 4] = [Self::Auto, Self::UnitDp, Self::Cyclic, Self::Compacted];

    /// The name used in links, results and the command.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::UnitDp => "unit-dp",
            Self::Cyclic => "cyclic",
            Self::Compacted => "compacted",
        }
    }

    pub(crate) fn named(name: &str) -> Result<Self, Message> {
        Self::ALL.into_iter().find(|method| method.name().eq_ignore_ascii_case(name.trim())).ok_or_else(|| {
            message!("method-unknown", found = Argument::excerpt(name), known = Self::ALL.map(Self::name).join(", "))
        })
    }
}

/// Its parts are in order, so a chart finds those in view by bisection.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    schedule: Schedule,
    makespan: Ticks,
    peak_wip: u64,
    lower_bound: Ticks,
}

impl Solution {
    /// The only way from a schedule to the user.
    pub fn checked(problem: &Problem, schedule: Schedule, lower_bound: Ticks) -> Result<Self, Error> {
        let fault = |detail: String| Error::violation(message!("solver-fault", detail = detail));
        let measures = check(problem, &schedule).map_err(|violation| match violation {
            Violation::PastLimit => Error::too_large(message!("schedule-past-limit")),
            _ => fault(format!("{violation:?}")),
        })?;
        if !schedule.keeps_parts_in_order() {
            return Err(fault("parts out of order".into()));
        }
        if lower_bound > measures.makespan {
            return Err(fault(format!("bound {lower_bound} above makespan {}", measures.makespan)));
        }
        Ok(Self { schedule, makespan: measures.makespan, peak_wip: measures.peak_wip, lower_bound })
    }

    pub fn schedule(&self) -> &Schedule {
        &self.schedule
    }

    pub fn makespan(&self) -> Ticks {
        self.makespan
    }

    pub fn peak_wip(&self) -> u64 {
        self.peak_wip
    }

    pub fn lower_bound(&self) -> Ticks {
        self.lower_bound
    }

    pub fn is_optimal(&self) -> bool {
        self.makespan == self.lower_bound
    }

    /// The name used in results and by the page's test hook.
    pub fn status(&self) -> &'static str {
        if self.is_optimal() { "optimal" } else { "feasible" }
    }

    /// The makespan's excess over the bound, in per cent.
    pub fn gap_percent(&self) -> f64 {
        100.0 * (self.makespan - self.lower_bound) as f64 / self.lower_bound as f64
    }
}
