//! The library's one error type.

use serde::{Deserialize, Serialize};

use super::Message;

/// Why there is no answer. It displays as an English sentence that names the cause.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    pub(crate) kind: ErrorKind,
    pub(crate) message: Message,
}

/// What a caller can do about an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed or past a limit.
    BadInput,
    /// The chosen method cannot finish within its memory or time. Another may.
    TooLarge,
    /// A schedule breaks the problem's rules, or a result's figures are not those of its schedule.
    Violation,
}

impl Error {
    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn too_large(message: Message) -> Self {
        Self { kind: ErrorKind::TooLarge, message }
    }

    pub(crate) fn violation(message: Message) -> Self {
        Self { kind: ErrorKind::Violation, message }
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self { kind: ErrorKind::BadInput, message }
    }
}
