//! The `key=value&…` list of a link. Of two with one key, the later counts.

use percent_encoding::percent_decode_str;

use crate::model::{Argument, Message, message};

#[derive(Clone, Copy)]
pub struct Parameters<'a>(pub &'a str);

impl<'a> Parameters<'a> {
    pub fn raw(self, key: &str) -> Option<&'a str> {
        self.0.rsplit('&').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
    }

    pub fn text(self, key: &str) -> Result<Option<String>, Message> {
        self.raw(key).map(|raw| decode(key, raw)).transpose()
    }

    pub fn value<T>(self, key: &str, read: impl Fn(&str) -> Option<T>) -> Result<Option<T>, Message> {
        self.text(key)?.map(|text| read(&text).ok_or_else(|| unreadable(key, &text))).transpose()
    }
}

/// `+` is a space, as `URLSearchParams` and its kin write it.
pub fn decode(key: &str, raw: &str) -> Result<String, Message> {
    percent_decode_str(&raw.replace('+', " ")).decode_utf8().map(Into::into).map_err(|_| unreadable(key, raw))
}

pub fn unreadable(key: &str, found: &str) -> Message {
    message!("link-parameter-invalid", parameter = key, found = Argument::excerpt(found))
}

/// `value`, or the blank that leaves a parameter out.
pub fn when(condition: bool, value: &str) -> String {
    if condition { value.to_owned() } else { String::new() }
}
