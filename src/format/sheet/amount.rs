//! One duration as people write it: `12`, `7,5`, `1.5 h`, `20 мин`, `1 h 30 min` or `01:30`.

use super::words::Words;
use crate::model::Decimal;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unit {
    Second,
    Minute,
    Hour,
    Day,
}

impl Unit {
    pub fn named(word: &str) -> Option<Self> {
        let word = Some(word).filter(|word| word.len() < 24)?.to_lowercase();
        // What follows a slash is "per piece".
        let (word, per) = word.split_once('/').unwrap_or((&word, ""));
        if !per.is_empty() && !is_piece(per.trim_matches([' ', '.'])) {
            return None;
        }
        Some(match word.trim_matches([' ', '.', '(', ')', '[', ']']) {
            "s" | "ss" | "sec" | "secs" | "second" | "seconds" | "sek" | "sekunde" | "sekunden" | "с" | "сс"
            | "сек" | "секунда" | "секунды" | "секунд" | "секундах" => Self::Second,
            "m" | "mn" | "min" | "mins" | "minute" | "minutes" | "minuten" | "м" | "мин" | "минута" | "минуты"
            | "минут" | "минутах" => Self::Minute,
            "h" | "hh" | "hr" | "hrs" | "hour" | "hours" | "std" | "stunde" | "stunden" | "ч" | "чч" | "час"
            | "часа" | "часы" | "часов" | "часах" => Self::Hour,
            "d" | "day" | "days" | "tag" | "tage" | "tagen" | "д" | "дн" | "день" | "дня" | "дни" | "дней" | "днях"
            | "сут" | "сутки" | "суток" => Self::Day,
            _ => return None,
        })
    }

    /// The unit that a heading such as `Time (min)`, `time_in_mins` or `Время, ч` states.
    pub fn in_heading(heading: &Words) -> Option<Self> {
        let words = heading.list();
        let stated = |at: usize| {
            // "Std time" is standard, "Min duration" is least, and "с" is also "with".
            let is_doubtful = words[at].chars().count() == 1 || (at == 0 && ["std", "min"].contains(&&*words[at]));
            let is_last = words[at + 1..].iter().all(|word| is_piece(word) || ["per", "pro"].contains(&&**word));
            Self::named(&words[at]).filter(|_| is_last || !is_doubtful)
        };
        (0..words.len()).find_map(stated)
    }

    /// The larger unit of the `hh:mm` or `mm:ss` that a heading states.
    pub fn of_clock_in(heading: &Words) -> Option<Self> {
        let unit = |word: &str| if matches!(word, "mm" | "мм") { Some(Self::Minute) } else { Self::named(word) };
        heading
            .list()
            .windows(2)
            .find_map(|pair| unit(&pair[0]).filter(|larger| larger.smaller() == unit(&pair[1])))
            .filter(|&larger| larger != Self::Second)
    }

    pub fn smaller(self) -> Option<Self> {
        match self {
            Self::Second => None,
            Self::Minute => Some(Self::Second),
            Self::Hour => Some(Self::Minute),
            Self::Day => Some(Self::Hour),
        }
    }

    pub fn seconds(self) -> u32 {
        [1, 60, 3_600, 86_400][self as usize]
    }

    pub fn symbol(self, in_cyrillic: bool) -> &'static str {
        (if in_cyrillic { ["с", "мин", "ч", "сут"] } else { ["s", "min", "h", "d"] })[self as usize]
    }
}

fn is_piece(word: &str) -> bool {
    matches!(word, "pc" | "pcs" | "piece" | "part" | "unit" | "ea" | "stk" | "st" | "stück" | "stuck" | "шт" | "ед")
}

#[derive(Clone, Debug, PartialEq)]
pub enum Amount<'a> {
    Bare(&'a str),
    /// Numbers with their units, the largest first.
    Stated(Vec<(&'a str, Unit)>),
    /// `01:30`, which does not say whether it has hours or seconds.
    Clock(&'a str, &'a str),
}

impl<'a> Amount<'a> {
    /// The numbers are left as written, since what their marks mean depends on the whole column.
    pub fn parse(text: &'a str) -> Option<Self> {
        const LONGEST: usize = 400;
        let mut rest = Some(text.strip_prefix("PT").or(text.strip_prefix(['+', '\''])).unwrap_or(text))
            .filter(|text| text.len() <= LONGEST)?;
        let mut terms: Vec<(&str, Unit)> = Vec::new();
        loop {
            let (number, after) = rest.split_at(number_length(rest));
            let (word, after) = after.split_at(after.find(|next: char| next.is_ascii_digit()).unwrap_or(after.len()));
            let word = word.trim_matches([' ', ',']);
            let unit = if word.is_empty() { None } else { Some(Unit::named(word)?) };
            let parts: Vec<&str> = number.split(':').collect();
            let is_sixtieths =
                |part: &&str| part.split(['.', ',']).next().is_some_and(|whole| whole.len() == 2 && whole < "60");
            if !parts.iter().all(|part| Marks::of(part).is_some()) || !parts[1..].iter().all(is_sixtieths) {
                return None;
            }
            match (&parts[..], unit, terms.last()) {
                (&[number], None, None) if after.is_empty() => return Some(Self::Bare(number)),
                (&[larger, smaller], None, None) if after.is_empty() => return Some(Self::Clock(larger, smaller)),
                (&[number], Some(unit), _) => terms.push((number, unit)),
                (&[number], None, Some((_, Unit::Hour))) => terms.push((number, Unit::Minute)),
                (&[larger, smaller], Some(unit), None) => terms.extend([(larger, unit), (smaller, unit.smaller()?)]),
                (&[hours, minutes, seconds], None | Some(Unit::Hour), _) => {
                    terms.retain(|&(days, _)| days != "0");
                    terms.extend([(hours, Unit::Hour), (minutes, Unit::Minute)]);
                    // Spreadsheets add ":00" to what was typed as "01:30", which must not change the route.
                    terms.extend(
                        seconds.contains(|digit| matches!(digit, '1'..='9')).then_some((seconds, Unit::Second)),
                    );
                }
                _ => return None,
            }
            if !terms.is_sorted_by(|a, b| a.1 > b.1) {
                return None;
            }
            if after.is_empty() {
                return Some(Self::Stated(terms));
            }
            rest = after;
        }
    }

    pub fn is_one(text: &str) -> bool {
        text.starts_with(|first: char| first.is_ascii_digit() || "+'.,P".contains(first))
            && Amount::parse(text).is_some()
    }

    pub fn numbers(&self) -> Vec<&'a str> {
        match self {
            Self::Bare(number) => vec![number],
            Self::Stated(terms) => terms.iter().map(|&(number, _)| number).collect(),
            Self::Clock(larger, smaller) => vec![larger, smaller],
        }
    }
}

const GROUP_MARKS: [char; 3] = [' ', '\'', '’'];

fn number_length(text: &str) -> usize {
    let digits_after = |at: usize| text[at..].bytes().take_while(u8::is_ascii_digit).count();
    let mut characters = text.char_indices();
    let is_part = |at: usize, character: char| {
        let next = at + character.len_utf8();
        match character {
            '0'..='9' | '.' | ',' | ':' => true,
            'e' | 'E' => digits_after(next + usize::from(text[next..].starts_with(['+', '-']))) > 0,
            '+' | '-' => text[..at].ends_with(['e', 'E']),
            _ => GROUP_MARKS.contains(&character) && digits_after(next) == 3,
        }
    };
    characters.find(|&(at, character)| !is_part(at, character)).map_or(text.len(), |(at, _)| at)
}

/// What a number shows of its decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marks {
    None,
    Decimal(char),
    /// As in `1,250`, where the mark may set off thousands.
    Either(char),
}

impl Marks {
    /// `None` if it is no number.
    pub fn of(number: &str) -> Option<Self> {
        let last = number.chars().rfind(|&character| matches!(character, '.' | ','));
        let Some(last) = last else { return with_point(number, '.').map(|_| Self::None) };
        let other = if last == '.' { ',' } else { '.' };
        match (with_point(number, last), with_point(number, other)) {
            (Some(_), Some(_)) => Some(Self::Either(last)),
            (Some(_), None) => Some(Self::Decimal(last)),
            (None, Some(_)) => Some(Self::Decimal(other)),
            (None, None) => None,
        }
    }
}

/// `number` with a decimal point and no groups, if it can be read with `decimal_mark`.
pub fn with_point(number: &str, decimal_mark: char) -> Option<String> {
    let (whole, fraction) = number.split_at(number.find(decimal_mark).unwrap_or(number.len()));
    let mark = whole.chars().find(|character| matches!(character, '.' | ',') || GROUP_MARKS.contains(character));
    let digits = match mark.and_then(|mark| Some((mark, whole.split_once(mark)?))) {
        None => whole.to_owned(),
        Some((mark, (first, rest))) => {
            let is_group = |group: &str| group.len() == 3 && group.bytes().all(|digit| digit.is_ascii_digit());
            let is_grouped =
                (1..=3).contains(&first.len()) && !first.starts_with('0') && rest.split(mark).all(is_group);
            is_grouped.then(|| whole.replace(mark, ""))?
        }
    };
    Some(digits + &fraction.replacen(decimal_mark, ".", 1)).filter(|plain| Decimal::parse(plain).is_some())
}
