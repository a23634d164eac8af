//! The solver's web worker.

fn main() {
    loopshop::binaries::solver();
}
