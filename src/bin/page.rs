//! The page.

fn main() {
    loopshop::binaries::page();
}
