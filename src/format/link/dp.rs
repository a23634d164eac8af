//! The parameters of the view `dp`.

use super::parameters::Parameters;
use crate::model::Message;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DpState {}

impl DpState {
    pub(super) fn read(_parameters: Parameters) -> Result<Self, Message> {
        Ok(Self {})
    }

    /// Not yet percent-encoded. A blank value is left out.
    pub(super) fn parameters(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }
}
