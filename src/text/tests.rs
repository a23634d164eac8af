use std::collections::BTreeSet;
use std::path::Path;

use super::*;

fn sources(folder: &Path) -> String {
    let read =
        |path: std::path::PathBuf| if path.is_dir() { sources(&path) } else { std::fs::read_to_string(path).unwrap() };
    let code: String = folder.read_dir().unwrap().map(|entry| read(entry.unwrap().path())).collect();
    code.lines().filter(|line| !line.trim_start().starts_with("//")).flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn the_catalogue_has_exactly_the_messages_that_the_code_uses() {
    let code = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let used: BTreeSet<&str> = ["message", "say"]
        .iter()
        .flat_map(|name| code.split(&format!("{name}!(")).skip(1).collect::<Vec<_>>())
        .filter_map(|call| Some(call.trim_start().strip_prefix('"')?.split_once('"')?.0))
        .collect();
    let entries = ENGLISH.lines().filter(|line| line.starts_with(char::is_alphabetic));
    let defined: BTreeSet<&str> = entries.map(|line| line.split_once(" =").unwrap().0).collect();
    assert_eq!(used.symmetric_difference(&defined).collect::<Vec<_>>(), Vec::<&&str>::new());
    assert!(FluentResource::try_new(ENGLISH.to_owned()).is_ok());
}

#[test]
fn numbers_are_grouped_and_counts_take_their_plural() {
    for (plain, grouped) in [("1234", "1234"), ("12345.678", "12,345.678"), ("-123456", "-123,456"), ("0.5", "0.5")] {
        assert_eq!(number(Decimal::parse(plain).unwrap().0), grouped);
    }
    assert_eq!(say!("parts-count", count = 1_u64), "1 part");
    assert_eq!(say!("parts-count", count = 1_000_000_000_u64), "1,000,000,000 parts");
}
