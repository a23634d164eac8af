//! The command's language: that of `--lang`, else the link's, else English. The system's is left out, so that a
//! script gets the same files on every machine.

use crate::format::link::Link;
use crate::text::{self, ENGLISH, Language, RUSSIAN};

/// Read apart from the other arguments, since their help and their errors are already in that language.
fn asked_for() -> Option<Language> {
    let arguments: Vec<_> = std::env::args_os().map(|argument| argument.to_string_lossy().into_owned()).collect();
    let tag = |pair: &'_ [String]| match pair[0].as_str() {
        "--lang" => Language::tagged(&pair[1]),
        _ => Language::tagged(pair[1].strip_prefix("--lang=")?),
    };
    arguments.windows(2).find_map(tag)
}

pub fn follow_flag() {
    asked_for().into_iter().for_each(speak);
}

/// Like the other flags, `--lang` is laid over the link.
pub fn follow_link(link: &mut Link) {
    let tag = &mut link.view.setting.language;
    match asked_for() {
        Some(language) => language.code().clone_into(tag),
        None => Language::tagged(tag).into_iter().for_each(speak),
    }
}

fn speak(language: Language) {
    let catalogue = match language {
        Language::English => ENGLISH,
        Language::Russian => RUSSIAN,
    };
    text::speak(language, catalogue);
}
