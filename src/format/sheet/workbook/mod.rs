//! Workbooks into tables. The kind is told from the content, since exports often carry the wrong extension.

mod archive;
mod excel;
mod hidden_rows;
mod ods;
mod xls_formats;
mod xls_records;

use std::fmt::Display;

use super::table::Table;
use crate::model::{Argument, Message, limits, message};

/// Of a number format, as in Excel.
const LONGEST_FORMAT: usize = 255;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn is_one(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub fn parse(bytes: &[u8]) -> Result<Vec<Table>, Message> {
    let read = || {
        if bytes.starts_with(COMPOUND_FILE) {
            return excel::read_xls(bytes, &xls_records::survey(bytes)?);
        }
        let mut archive = archive::open(bytes)?;
        if let Ok(content) = archive.by_name("content.xml") {
            return ods::read(std::io::BufReader::new(content));
        }
        let mut tables = excel::read_xlsx(bytes)?;
        hidden_rows::mark(&mut archive, &mut tables);
        Ok(tables)
    };
    // A damaged file is the user's to hear of, whatever it does to the library that reads it.
    std::panic::catch_unwind(read).unwrap_or_else(|_| Err(damaged("malformed records")))
}

fn damaged(detail: impl Display) -> Message {
    message!("workbook-damaged", detail = Argument::excerpt(&detail.to_string()))
}

fn check_sheet_count(count: usize) -> Result<(), Message> {
    if count > limits::SHEETS { Err(message!("workbook-too-many-sheets", limit = limits::SHEETS)) } else { Ok(()) }
}

/// A time cell as `1:30:00`, which leaves no doubt about its units.
fn clock(seconds: f64) -> String {
    let thousandths = (seconds.abs() * 1e3).round() as u64;
    let (sign, whole) = (if seconds < 0.0 { "-" } else { "" }, thousandths / 1_000);
    let fraction =
        if thousandths.is_multiple_of(1_000) { String::new() } else { format!(".{:03}", thousandths % 1_000) };
    format!("{sign}{}:{:02}:{:02}{fraction}", whole / 3_600, whole / 60 % 60, whole % 60)
}
