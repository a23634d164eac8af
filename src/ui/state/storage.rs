//! The browser's storage. Blocked or full, it only means that things are forgotten.

use leptos::prelude::window;

pub fn local() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

pub fn read(key: &str) -> Option<String> {
    local()?.get_item(key).ok()?
}

/// `None` removes the key. False if the browser refused.
pub fn write(key: &str, value: Option<&str>) -> bool {
    local().is_some_and(|storage| {
        value.map_or_else(|| storage.remove_item(key), |value| storage.set_item(key, value)).is_ok()
    })
}
