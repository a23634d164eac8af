//! Finds the instance that the arguments name.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use clap::Args;

use crate::format::link::Link;
use crate::format::{document, route_text};
use crate::model::{Draft, Message, limits, message};
use crate::text::say;

#[derive(Args)]
pub struct Input {
    #[arg(value_name = "FILE|LINK", required_unless_present = "route", help = say!("help-input"))]
    pub file: Option<String>,
    #[arg(long, value_name = "TEXT", conflicts_with = "file", allow_hyphen_values = true, help = say!("help-route"))]
    pub route: Option<String>,
}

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
