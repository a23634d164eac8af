//! The web worker of the views that need more than the page's one schedule.

fn main() {
    loopshop::binaries::studies();
}
