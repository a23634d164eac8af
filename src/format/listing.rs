//! The user's names, quoted and listed for a message.

use crate::model::{Argument, Message, message};

pub fn quoted(text: &str) -> Message {
    message!("names-quoted", text = Argument::excerpt(text))
}

/// The first few, and how many more there are.
pub fn listed(items: impl IntoIterator<Item = Message>) -> Message {
    const MOST_LISTED: usize = 20;
    let mut items = items.into_iter();
    let join = |list, next| message!("names-list", list = list, next = next);
    let list = items.by_ref().take(MOST_LISTED).reduce(join).unwrap_or_else(|| quoted(""));
    match items.count() {
        0 => list,
        count => message!("names-list-more", list = list, count = count),
    }
}
