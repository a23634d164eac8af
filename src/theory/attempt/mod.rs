//! A schedule built by hand, and what is to be said of it.

use serde::{Deserialize, Serialize};

use crate::model::Error;
use crate::solve::Observer;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Question {}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct Study {}

pub fn study(_question: &Question, _observer: &mut dyn Observer) -> Result<Study, Error> {
    Ok(Study {})
}
