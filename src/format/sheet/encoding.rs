//! Bytes into text, in whatever encoding a spreadsheet or an editor saved them.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, IBM866, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};

use super::{Fault, Question};
use crate::model::{Argument, message};

/// With the encoding's name if that had to be guessed. A byte-order mark wins over `label`.
pub fn decode(bytes: &[u8], label: Option<&str>) -> Result<(String, Option<&'static str>), Fault> {
    let unknown = |label| message!("encoding-unknown", found = Argument::excerpt(label));
    let stated = label.map(|label| Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| unknown(label)));
    let known =
        Encoding::for_bom(bytes).or(stated.transpose()?.or_else(|| unmarked_unicode(bytes)).map(|known| (known, 0)));
    let (encoding, mark) = known.unwrap_or_else(|| (code_page(bytes), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains(|character| matches!(character, '\0'..='\u{8}')) {
        return Err(message!("file-not-text").into());
    }
    // Two names could become one where their letters are lost.
    if is_damaged {
        let line = text.lines().take_while(|line| !line.contains('\u{fffd}')).count() + 1;
        return Err(Fault::asking(
            Question::Encoding,
            message!("encoding-broken", line = line, encoding = encoding.name()),
        ));
    }
    Ok((text.to_owned(), known.is_none().then(|| encoding.name())))
}

fn unmarked_unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    // In UTF-16 every digit and separator has a zero byte, always on the same side.
    let sample = &bytes[..bytes.len().min(4_000)];
    let zeros = |side: usize| sample.chunks_exact(2).filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count();
    let is_side = |side| zeros(side) > 2.max(sample.len() / 40) && zeros(side) > 4 * zeros(1 - side);
    // A file that is UTF-8 but for a few bytes is damaged, and no code page would read its names rightly.
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        broken += chunk.invalid().len();
    }
    [(is_side(1), UTF_16LE), (is_side(0), UTF_16BE), (broken <= sound, UTF_8)]
        .into_iter()
        .find(|test| test.0)
        .map(|test| test.1)
}

fn code_page(bytes: &[u8]) -> &'static Encoding {
    let first = bytes.iter().position(|byte| !byte.is_ascii()).unwrap_or(0).saturating_sub(100);
    let sample = &bytes[first..bytes.len().min(first + 100_000)];
    // A route has few words to judge by. Cyrillic ones are all high bytes; Western ones have one here and there.
    let beside = |test: fn(&u8) -> bool| {
        sample.windows(2).filter(|pair| pair[0] > 127 && test(&pair[1]) || test(&pair[0]) && pair[1] > 127).count()
    };
    let is_cyrillic = beside(|byte| *byte > 127) > beside(u8::is_ascii_alphabetic);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, first + sample.len() == bytes.len());
    let guess = detector.guess(Some(if is_cyrillic { b"ru" } else { b"de" }), Utf8Detection::Deny);
    // Abbreviations in capitals, which shops are full of, mislead the detector.
    let is_scant = sample.iter().filter(|byte| !byte.is_ascii()).count() < 40;
    let is_doubtful = guess == encoding_rs::WINDOWS_1252 || is_scant && guess != IBM866;
    if is_cyrillic && is_doubtful { WINDOWS_1251 } else { guess }
}
