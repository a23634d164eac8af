//! The error that the approximation scheme may make.

use serde::{Deserialize, Serialize};

use super::{Argument, Decimal, Message, Method, Rounding, Ticks, message};

const MILLION: u32 = 1_000_000;
/// With less, a rounded route could pass the 2^32 units that the scheme's programme counts in.
const LEAST: u32 = 100;

/// A share of the optimum, from 0.0001 to 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Epsilon {
    millionths: u32,
}

impl Default for Epsilon {
    fn default() -> Self {
        Self { millionths: MILLION / 10 }
    }
}

impl Epsilon {
    /// Blank for the default. A comma is a decimal mark.
    pub fn parse(text: &str) -> Result<Self, Message> {
        let text = text.trim();
        if text.is_empty() {
            return Ok(Self::default());
        }
        let found = Argument::excerpt(text);
        let Some((value, rounding)) = Decimal::parse(&text.replacen(',', ".", 1)) else {
            return Err(message!("epsilon-not-a-number", found = found));
        };
        let epsilon = Self { millionths: (value.to_f64() * f64::from(MILLION)).round() as u32 };
        if !(LEAST..=MILLION).contains(&epsilon.millionths) {
            return Err(message!("epsilon-out-of-range", found = found, least = Self { millionths: LEAST }.value()));
        }
        // Rounding it up would promise less than was asked for.
        if rounding == Rounding::Exact { Ok(epsilon) } else { Err(message!("epsilon-too-fine", found = found)) }
    }

    /// The default for a method that has no use for it, whatever is written.
    pub fn parse_for(method: Method, text: &str) -> Result<Self, Message> {
        if method == Method::Fptas { Self::parse(text) } else { Ok(Self::default()) }
    }

    /// `share` without its digits past the sixth decimal.
    pub fn at_most(share: f64) -> Result<Self, Message> {
        let text = share.to_string();
        let kept = text.find('.').map_or(text.len(), |point| text.len().min(point + 7));
        Self::parse(&text[..kept])
    }

    pub fn value(self) -> Decimal {
        Decimal::rounded(f64::from(self.millionths) / f64::from(MILLION), 6)
    }

    pub fn percent(self) -> Decimal {
        Decimal::rounded(100.0 * self.value().to_f64(), 4)
    }

    /// This share of `time`, rounded down.
    pub fn of(self, time: Ticks) -> Ticks {
        (i128::from(time) * i128::from(self.millionths) / i128::from(MILLION)) as Ticks
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_read_exactly_or_refused_with_the_cause() {
        let read = |text| Epsilon::parse(text).map_or_else(|fault| fault.id.into(), |read| read.value().to_string());
        for (text, outcome) in [
            (" ", "0.1"),
            ("0,25", "0.25"),
            ("1e-4", "0.0001"),
            ("0.123457", "0.123457"),
            ("1", "1"),
            ("0", "epsilon-out-of-range"),
            ("-0.1", "epsilon-out-of-range"),
            ("10", "epsilon-out-of-range"),
            ("1e99", "epsilon-out-of-range"),
            ("0.1234567", "epsilon-too-fine"),
            ("10 %", "epsilon-not-a-number"),
            ("NaN", "epsilon-not-a-number"),
        ] {
            assert_eq!(read(text), outcome, "{text}");
        }
        assert_eq!(Epsilon::at_most(2.0 / 3.0), Epsilon::parse("0.666666"));
        assert!(Epsilon::at_most(f64::NAN).is_err());
        assert_eq!(Epsilon::default().of(999_999_999_999_999), 99_999_999_999_999);
    }
}
