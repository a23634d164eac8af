//! When two names are the same.

/// Names with the same key are one machine, one product or one sheet.
pub fn name_key(name: &str) -> String {
    if name.is_ascii() {
        return name.trim().to_ascii_lowercase();
    }
    folded(name.trim())
}

/// Through upper case, so that "ß" meets "SS" and "ς" meets "σ".
#[cfg(not(all(target_arch = "wasm32", feature = "web")))]
fn folded(name: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    name.nfkd().collect::<String>().to_uppercase().to_lowercase().nfkd().collect()
}

/// The browser has the same tables, which would otherwise be a tenth of the download.
#[cfg(all(target_arch = "wasm32", feature = "web"))]
fn folded(name: &str) -> String {
    js_sys::JsString::from(name).normalize("NFKD").to_upper_case().to_lower_case().normalize("NFKD").into()
}
