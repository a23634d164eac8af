//! Hands libFuzzer's inputs to the check that `TARGET` names. `fuzz/run` builds and runs it.
#![no_main]

use std::sync::LazyLock;

use loopshop::binaries::invariants;

static TARGET: LazyLock<fn(&[u8])> = LazyLock::new(|| match std::env::var("TARGET").as_deref() {
    Ok("route") => invariants::route,
    Ok("link") => invariants::link,
    Ok("file") => invariants::file,
    Ok("result") => invariants::result,
    _ => panic!("TARGET is route, link, file or result"),
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET(bytes));
