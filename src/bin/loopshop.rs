//! The command.

fn main() -> std::process::ExitCode {
    loopshop::binaries::command()
}
