//! Theorem 1: a route whose three parts decide a job shop.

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
