//! JSON numbers as exact decimals, and the checks that every JSON file gets first.

use serde::{Deserialize, Serialize, Serializer};
use serde_json::value::RawValue;

use crate::model::{Decimal, Message, limits, message};

/// Written digit for digit, never through a float.
pub struct Number(pub Decimal);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(serde::ser::Error::custom)?.serialize(serializer)
    }
}

/// A number's own digits, or a string's content: people quote numbers and leave names such as `100` unquoted.
pub fn scalar_text(value: Option<&RawValue>) -> String {
    value.map(|raw| serde_json::from_str(raw.get()).unwrap_or_else(|_| raw.get().to_owned())).unwrap_or_default()
}

pub fn parse<'a, T: Deserialize<'a>>(json: &'a str) -> Result<T, Message> {
    serde_json::from_str(json).map_err(|error| message!("json-invalid", detail = error.to_string()))
}

/// Reads a whole file. The version comes first, since a later one may differ in every other field.
pub fn parse_versioned<'a, T: Deserialize<'a>>(json: &'a str, most_bytes: usize) -> Result<T, Message> {
    #[derive(Deserialize)]
    #[serde(expecting = "an object with a version")]
    struct Versioned<'a> {
        #[serde(borrow)]
        version: &'a RawValue,
    }

    if json.len() > most_bytes {
        return Err(message!("file-too-large", megabytes = most_bytes / limits::MEGABYTE));
    }
    let json = json.trim_start_matches('\u{feff}');
    super::check_version(&scalar_text(Some(parse::<Versioned>(json)?.version)))?;
    parse(json)
}

pub fn print(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("our own types have string keys and valid numbers")
}
