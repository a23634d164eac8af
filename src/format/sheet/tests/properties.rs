use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::{Choices, read_with};
use crate::format::invariants;
use crate::testing::seeded;

/// One way of saving a route.
#[derive(Clone, Debug)]
struct Way {
    headings: [&'static str; 4],
    columns: Vec<usize>,
    separator: &'static str,
    line_end: &'static str,
    encoding: usize,
    habits: [bool; 8],
}

fn ways() -> impl Strategy<Value = Way> {
    let headings = vec![
        ["Operation No.", "Description", "Work Center", "Run Time"],
        ["№", "Операция", "Станок", "Время"],
        ["Vorgang", "Kurztext", "Arbeitsplatz", "Dauer"],
    ];
    let columns = Just(vec![0, 1, 2, 3]).prop_shuffle();
    (
        select(headings),
        columns,
        select(vec![",", ";", "\t", "|"]),
        select(vec!["\n", "\r\n", "\r"]),
        0..5_usize,
        any::<[bool; 8]>(),
    )
        .prop_map(|(headings, columns, separator, line_end, encoding, habits)| Way {
            headings,
            columns,
            separator,
            line_end,
            encoding,
            habits,
        })
}

impl Way {
    fn save(&self, route: &[(&str, String)]) -> Vec<u8> {
        let [has_commas, is_reversed, has_total, is_across, has_title, has_gaps, quotes_all, is_indented] = self.habits;
        let step = |(at, (machine, duration)): (usize, &(&str, String))| {
            let duration = if has_commas { duration.replace('.', ",") } else { duration.clone() };
            [(10 * at + 10).to_string(), format!("Work {at} of many"), (*machine).to_owned(), duration]
        };
        let mut rows: Vec<[String; 4]> = route.iter().enumerate().map(step).collect();
        if is_reversed {
            rows.reverse();
        }
        rows.insert(0, self.headings.map(Into::into));
        rows.extend(has_total.then(|| ["", "Total", "", "999"].map(Into::into)));
        let mut lines: Vec<Vec<&str>> = match is_across {
            true => self.columns.iter().map(|&column| rows.iter().map(|row| &*row[column]).collect()).collect(),
            false => rows.iter().map(|row| self.columns.iter().map(|&column| &*row[column]).collect()).collect(),
        };
        lines.splice(..0, has_title.then(|| vec!["Route card: hub, issue 2"]));
        let field = |text: &&str| {
            if quotes_all || text.contains(self.separator) { format!("\"{text}\"") } else { (*text).to_owned() }
        };
        let line = |cells: &Vec<&str>| {
            let fields: Vec<String> =
                is_indented.then(String::new).into_iter().chain(cells.iter().map(field)).collect();
            fields.join(self.separator) + &self.line_end.repeat(1 + usize::from(has_gaps))
        };
        let text: String = lines.iter().map(line).collect();
        match self.encoding {
            0 => text.into_bytes(),
            1 => format!("\u{feff}{text}").into_bytes(),
            2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
            3 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => encoding_rs::WINDOWS_1251.encode(&text).0.into_owned(),
        }
    }
}

/// Text made of what sheets give a meaning to.
fn sheet_like_text() -> impl Strategy<Value = String> {
    let pieces =
        "Machine Time Op Product Unit Total Setup A B Ж 0 1 10 1,250 7.5 01:30 h min - \" , , , ; \t | \n \n \n : #";
    vec(select(pieces.split(' ').chain([" "]).collect::<Vec<_>>()), 0..40).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_way_of_saving_gives_the_same_route(
        route in vec((select(vec!["Saw", "Oven, large", "Токарный", "100", "M 1"]), r"[1-9][0-9]{0,2}(\.[0-9]?[1-9])?"), 1..9),
        way in ways(),
    ) {
        let expected: Vec<String> = route.iter().map(|(machine, duration)| format!("{machine}={duration}")).collect();
        prop_assert_eq!(read_with(way.save(&route), &Choices::default()).0, Ok(expected.join(" ")));
    }

    #[test]
    fn no_text_breaks_the_reader(text in sheet_like_text()) {
        invariants::file(text.as_bytes());
        invariants::file(format!("Op,Machine,Time\n{text}").as_bytes());
        invariants::route(text.as_bytes());
    }

    #[test]
    fn no_damage_breaks_a_link_or_a_result(at: prop::sample::Index, damage in r#"[-0-9e.,;:&=\[\]{}"]{0,20}"#, cut in 0..3_usize) {
        let damaged = |text: &str| {
            let at = at.index(text.len() - cut);
            format!("{}{damage}{}", &text[..at], &text[at + cut..]).into_bytes()
        };
        invariants::link(&damaged("#v=1&route=A:1,B:2&parts=4&wip=2&offsets=0,1&head=0,1&cycle=2,1&period=2&repeats=3"));
        let result = damaged(
            r#"{"version":1,"instance":{"version":1,"parts":4,"route":[{"machine":"A","duration":1},{"machine":"B","duration":2}]},
            "method":"cyclic","status":"optimal","makespan":9,"lower_bound":9,
            "schedule":{"head":[[0,1]],"cycle":{"parts":[[2,3]],"period":2,"repeats":3},"tail":[]}}"#,
        );
        invariants::result(&result);
        invariants::file(&result);
    }
}
