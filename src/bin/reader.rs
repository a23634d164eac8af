//! The web worker that reads files.

fn main() {
    loopshop::binaries::reader();
}
