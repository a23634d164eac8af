//! The sizes past which input is refused.

use super::Ticks;

pub const OPERATIONS: usize = 2_000;
pub const PARTS: u64 = 1_000_000_000;
/// Below 2^53, so every time is exact in JavaScript and in any JSON reader.
pub const MAKESPAN: Ticks = 1_000_000_000_000_000;
pub const NAME_CHARACTERS: usize = 200;

pub const MEGABYTE: usize = 1_000_000;
pub const FILE_BYTES: usize = 10 * MEGABYTE;
pub const RESULT_BYTES: usize = 100 * MEGABYTE;
pub const LINK_BYTES: usize = MEGABYTE;
pub const SOLVER_BYTES: usize = 512 * MEGABYTE;
