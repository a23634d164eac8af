//! What users type, store and send. `docs/formats.md` is the reference.

#[cfg(feature = "sheets")]
pub mod document;
#[cfg(all(feature = "sheets", any(test, fuzzing)))]
pub mod exercise;
pub mod instance_json;
mod json;
pub mod link;
pub mod result_json;
pub mod rhythm;
pub mod route_text;
#[cfg(feature = "sheets")]
pub mod sheet;
#[cfg(test)]
mod tests;

use crate::model::{Argument, Message, message};

/// The version that this release writes, and the latest that it reads.
const VERSION: u64 = 1;

fn check_version(found: &str) -> Result<(), Message> {
    match found.trim().parse::<f64>() {
        Ok(version) if version == VERSION as f64 => Ok(()),
        Ok(version) if version > VERSION as f64 => {
            Err(message!("version-too-new", found = Argument::excerpt(found), known = VERSION))
        }
        _ => Err(message!("version-invalid", found = Argument::excerpt(found), known = VERSION)),
    }
}
