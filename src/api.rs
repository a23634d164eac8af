//! The library's face: what other crates call. Everything here is kept from release to release.

use crate::format::{instance_json, route_text};
use crate::model::{Answer, Draft, Epsilon, Error, Instance, Method};
use crate::solve::{Request, Unwatched};

impl Instance {
    /// Five parts on a route such as `M1:2 M2:3 M1:2`.
    pub fn from_route(text: &str) -> Result<Self, Error> {
        Self::new(&Draft { steps: route_text::parse(text)?, ..Draft::default() })
    }

    /// Reads an instance file.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        Self::new(&instance_json::parse(json)?)
    }

    /// Writes an instance file.
    pub fn to_json(&self) -> String {
        instance_json::print(self)
    }
}

/// How to solve. The default is [`Method::Auto`] within its default budget.
#[derive(Clone, Debug, Default)]
pub struct Options {
    method: Method,
    epsilon: Option<f64>,
}

impl Options {
    /// Uses `method`.
    #[must_use]
    pub fn with_method(mut self, method: Method) -> Self {
        self.method = method;
        self
    }

    /// Lets [`Method::Fptas`] exceed the optimum by this share of it, from 0.0001 to 1, taken to six decimals. The
    /// default is 0.1. Outside that range [`solve`] gives an error.
    #[must_use]
    pub fn with_epsilon(mut self, epsilon: f64) -> Self {
        self.epsilon = Some(epsilon);
        self
    }
}

/// Finds a schedule. The same input gives the same answer on every machine.
pub fn solve(instance: &Instance, options: &Options) -> Result<Answer, Error> {
    let epsilon = options.epsilon.map(Epsilon::at_most).transpose()?.unwrap_or_default();
    let request = Request { epsilon, ..Request::new(instance.problem.clone(), options.method) };
    Ok(Answer { solution: crate::solve::solve(&request, &mut Unwatched)?.into(), instance: instance.clone().into() })
}
