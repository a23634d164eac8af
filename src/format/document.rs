//! Tells what kind of file some bytes are, and reads it.

use encoding_rs::{Encoding, UTF_8};

use super::link::Link;
use super::{instance_json, route_text};
use crate::model::{Draft, Message, message};

/// UTF-8, or what a byte-order mark says. A legacy code page is refused, since a guess could merge two machines.
pub fn decode(bytes: &[u8]) -> Result<String, Message> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or((UTF_8, 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    text.filter(|text| !text.contains('\0')).map(Into::into).ok_or_else(|| message!("file-not-unicode"))
}

pub fn is_link(text: &str) -> bool {
    ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme))
        || text
            .split_once('#')
            .is_some_and(|(_, fragment)| ["v=", "route="].iter().any(|key| fragment.starts_with(key)))
}

/// An instance file, a link or route text.
pub fn parse(text: &str) -> Result<Link, Message> {
    let text = text.trim();
    if text.starts_with('{') {
        instance_json::parse(text).map(Link::from)
    } else if is_link(text) {
        Link::parse(text)
    } else {
        Ok(Link::from(Draft { steps: route_text::parse(text)?, ..Draft::default() }))
    }
}
