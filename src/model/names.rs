//! When two names are one machine.

/// Names with the same key are one machine.
pub fn machine_key(name: &str) -> String {
    if name.is_ascii() {
        return name.trim().to_ascii_lowercase();
    }
    // Through upper case, so that "ß" meets "SS" and "ς" meets "σ".
    decomposed(&decomposed(name.trim()).to_uppercase().to_lowercase())
}

#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
fn decomposed(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfd(text).collect()
}

/// The browser has the same tables, which would otherwise be a tenth of the download.
#[cfg(all(target_arch = "wasm32", feature = "web"))]
fn decomposed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFD").into()
}
