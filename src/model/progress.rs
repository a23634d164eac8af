//! The route as an axis: the processing time that a part has received.

use super::{Problem, Ticks};

impl Problem {
    /// The progress at which each operation starts, then `P`.
    pub fn boundaries(&self) -> Vec<Ticks> {
        let mut boundaries = vec![0];
        for (at, operation) in self.operations.iter().enumerate() {
            boundaries.push(boundaries[at] + operation.duration);
        }
        boundaries
    }

    /// The longest time that divides every duration: the paper's unit step.
    pub fn common_divisor(&self) -> Ticks {
        self.operations.iter().fold(0, |divisor, operation| num_integer::gcd(divisor, operation.duration))
    }
}
