//! Links: `#v=1&route=M1:2,M2:3&parts=5`, or the same text deflated into `#v=1&z=…` where it is long.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::{VERSION, check_version, route_text};
use crate::model::{Argument, Decimal, Draft, DraftStep, Instance, Message, Method, limits, message};

const LONGEST_PLAIN: usize = 2_000;
/// Chat programs end a link at brackets and quotes, so little is left bare.
const IN_ITEM: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b':');
const IN_VALUE: &AsciiSet = &IN_ITEM.remove(b',');

/// All that decides the picture.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub draft: Draft,
    pub method: Method,
    pub view: ViewState,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ViewState {
    pub rows_by_part: bool,
    pub table: bool,
    /// The times at the chart's edges, unless it shows the whole schedule.
    pub zoom: Option<(Decimal, Decimal)>,
}

impl From<Draft> for Link {
    fn from(draft: Draft) -> Self {
        Self { draft, ..Self::default() }
    }
}

impl Link {
    /// Reads a whole address or only its fragment. Parameters that this release does not know are passed over.
    pub fn parse(address: &str) -> Result<Self, Message> {
        let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment).trim();
        if fragment.len() > limits::LINK_BYTES {
            return Err(too_large());
        }
        let parameters = Parameters(fragment);
        if let Some(version) = parameters.text("v")? {
            check_version(&version)?;
        }
        match parameters.text("z")? {
            // What is written beside `z` wins, so that `&parts=9` can be added to any link by hand.
            Some(packed) => Self::read(Parameters(&format!("{}&{fragment}", unpack(&packed)?))),
            None => Self::read(parameters),
        }
    }

    fn read(parameters: Parameters) -> Result<Self, Message> {
        let text = |key| parameters.text(key).map(Option::unwrap_or_default);
        let mut steps = route_text::parse(&parameters.text("route")?.ok_or_else(|| message!("link-no-route"))?)?;
        for (step, name) in steps.iter_mut().zip(parameters.raw("names").unwrap_or_default().split(',')) {
            step.name = decode("names", name)?;
        }
        let draft =
            Draft { title: text("title")?, unit: text("unit")?, parts: text("parts")?, wip_limit: text("wip")?, steps };
        let view = ViewState {
            rows_by_part: parameters.value("rows", |rows| choose(rows, "machine", "part"))?.unwrap_or_default(),
            table: parameters.value("table", |table| choose(table, "0", "1"))?.unwrap_or_default(),
            zoom: parameters.value("zoom", read_zoom)?,
        };
        let method = parameters.text("method")?.map(|name| Method::named(&name)).transpose()?.unwrap_or_default();
        Ok(Self { draft, method, view })
    }

    /// The link to the page at `base`.
    pub fn address(&self, base: &str) -> String {
        let base = base.split_once('#').map_or(base, |(base, _)| base);
        let parameters = self.parameters();
        let plain = format!("{base}#v={VERSION}&{parameters}");
        if plain.len() <= LONGEST_PLAIN {
            return plain;
        }
        format!("{base}#v={VERSION}&z={}", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(parameters.as_bytes(), 6)))
    }

    fn parameters(&self) -> String {
        let Self { draft, method, view } = self;
        let encode = |text: &str| utf8_percent_encode(text.trim(), IN_VALUE).to_string();
        let names: Vec<String> =
            draft.steps.iter().map(|step| utf8_percent_encode(&step.name, IN_ITEM).to_string()).collect();
        let when = |condition: bool, value: &str| if condition { value.to_owned() } else { String::new() };
        let optional = [
            ("names", names.join(",").trim_end_matches(',').to_owned()),
            ("title", encode(&draft.title)),
            ("unit", encode(&draft.unit)),
            ("parts", encode(&draft.parts)),
            ("wip", encode(&draft.wip_limit)),
            ("method", when(*method != Method::default(), method.name())),
            ("rows", when(view.rows_by_part, "part")),
            ("table", when(view.table, "1")),
            ("zoom", view.zoom.map(|(from, to)| format!("{from},{to}")).unwrap_or_default()),
        ];
        let given = optional.iter().filter(|(_, value)| !value.is_empty());
        let route = encode(&route_text::print(&with_decimal_points(&draft.steps), ","));
        given.fold(format!("route={route}"), |text, (key, value)| format!("{text}&{key}={value}"))
    }
}

/// A wrong route is left as typed, so that its link shows the same error.
fn with_decimal_points(steps: &[DraftStep]) -> Vec<DraftStep> {
    let is_valid = Instance::validate(&Draft { steps: steps.to_vec(), ..Draft::default() }).is_ok();
    let pointed = |step: &DraftStep| DraftStep { duration: step.duration.replace(',', "."), ..step.clone() };
    if is_valid { steps.iter().map(pointed).collect() } else { steps.to_vec() }
}

#[derive(Clone, Copy)]
struct Parameters<'a>(&'a str);

impl<'a> Parameters<'a> {
    fn raw(self, key: &str) -> Option<&'a str> {
        self.0.rsplit('&').find_map(|pair| pair.strip_prefix(key)?.strip_prefix('='))
    }

    fn text(self, key: &str) -> Result<Option<String>, Message> {
        self.raw(key).map(|raw| decode(key, raw)).transpose()
    }

    fn value<T>(self, key: &str, read: impl Fn(&str) -> Option<T>) -> Result<Option<T>, Message> {
        self.text(key)?.map(|text| read(&text).ok_or_else(|| unreadable(key, &text))).transpose()
    }
}

/// `+` is a space, as `URLSearchParams` and its kin write it.
fn decode(key: &str, raw: &str) -> Result<String, Message> {
    percent_decode_str(&raw.replace('+', " ")).decode_utf8().map(Into::into).map_err(|_| unreadable(key, raw))
}

fn choose(text: &str, no: &str, yes: &str) -> Option<bool> {
    (text == no || text == yes).then_some(text == yes)
}

fn read_zoom(text: &str) -> Option<(Decimal, Decimal)> {
    let (from, to) = text.split_once(',')?;
    Some((Decimal::parse(from)?.0, Decimal::parse(to)?.0)).filter(|(from, to)| from < to)
}

/// The zlib checksum is what tells a truncated or altered link from a different one.
fn unpack(packed: &str) -> Result<String, Message> {
    let damaged = || message!("link-damaged");
    let bytes = URL_SAFE_NO_PAD.decode(packed.trim_end_matches('=')).map_err(|_| damaged())?;
    let unpacked = decompress_to_vec_zlib_with_limit(&bytes, limits::LINK_BYTES)
        .map_err(|error| if error.status == TINFLStatus::HasMoreOutput { too_large() } else { damaged() })?;
    String::from_utf8(unpacked).map_err(|_| damaged())
}

fn unreadable(key: &str, found: &str) -> Message {
    message!("link-parameter-invalid", parameter = key, found = Argument::excerpt(found))
}

fn too_large() -> Message {
    message!("link-too-large", megabytes = limits::LINK_BYTES / limits::MEGABYTE)
}
