//! Finds the instance that the arguments name.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::arguments::{Input, Source};
use crate::format::link::Link;
use crate::format::rhythm::RhythmText;
use crate::format::{document, route_text};
use crate::model::{Draft, Message, Method, limits, message};

pub fn open(input: &Input) -> Result<Link, Message> {
    match input.file.as_deref() {
        Some(address) if document::is_link(address) && !Path::new(address).exists() => Link::parse(address),
        Some(path) => document::parse(&read_text(path, limits::FILE_BYTES)?),
        None => {
            Ok(Draft { steps: route_text::parse(input.route.as_deref().unwrap_or_default())?, ..Draft::default() }
                .into())
        }
    }
}

/// Flags win over what a file or a link says.
pub fn read(source: &Source) -> Result<Link, Message> {
    let mut link = open(&source.input)?;
    link.draft.parts = source.parts.clone().unwrap_or(link.draft.parts);
    link.draft.wip_limit = source.wip_limit.clone().unwrap_or(link.draft.wip_limit);
    link.method = source.method.unwrap_or(link.method);
    if let Some(offsets) = source.offsets.clone() {
        link.rhythm = RhythmText { offsets, cycle_time: source.cycle_time.clone().unwrap_or_default() };
        link.method = match source.method {
            _ if link.method.uses_cycle() => link.method,
            None => Method::Cyclic,
            Some(other) => return Err(message!("offsets-unused", method = other.name())),
        };
    }
    Ok(link)
}

/// `-` is standard input. Nothing past the limit is read.
pub fn read_text(path: &str, most_bytes: usize) -> Result<String, Message> {
    let unreadable = |error: std::io::Error| message!("file-unreadable", path = path, detail = error.to_string());
    let reader: Box<dyn Read> =
        if path == "-" { Box::new(std::io::stdin()) } else { Box::new(File::open(path).map_err(unreadable)?) };
    let mut bytes = Vec::new();
    reader.take(most_bytes as u64 + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    if bytes.len() > most_bytes {
        return Err(message!("file-too-large", megabytes = most_bytes / limits::MEGABYTE));
    }
    document::decode(&bytes)
}
