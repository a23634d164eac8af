//! The error that the approximation scheme may make.

use serde::{Deserialize, Serialize};

use super::{Decimal, Message};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Epsilon(Decimal);

impl Default for Epsilon {
    fn default() -> Self {
        Self(Decimal::rounded(0.1, 1))
    }
}

impl Epsilon {
    /// Blank for the default.
    pub fn parse(text: &str) -> Result<Self, Message> {
        Ok(Decimal::parse(text).map_or_else(Self::default, |(value, _)| Self(value)))
    }
}
