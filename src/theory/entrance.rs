//! What the page's address opens. Unlike other links it may leave the route to a lesson or to the first example.

use super::{examples, lessons};
use crate::format::link::Link;
use crate::model::{Draft, Message};

pub fn open(fragment: &str) -> Result<Link, Message> {
    match fragment {
        "" => Ok(first_example()),
        _ if needs_no_route(fragment) => Link::parse(&format!("{}&{fragment}", first_example().address(""))),
        _ => lessons::open(fragment),
    }
}

fn first_example() -> Link {
    // Without its title, which would stay on as the user types a route of their own.
    Draft { title: String::new(), ..examples::from_the_paper().swap_remove(0).draft }.into()
}

/// Such as `lang=ru`. The page writes `route` before all of these, so a link that was cut short is never one.
fn needs_no_route(fragment: &str) -> bool {
    const KEYS: [&str; 7] = ["lang", "present", "view", "j1", "j2", "j3", "deadline"];
    let mut pairs = fragment.strip_prefix("v=1&").unwrap_or(fragment).split('&');
    pairs.all(|pair| pair.split_once('=').is_some_and(|(key, _)| KEYS.contains(&key)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_link_that_was_not_cut_short_gets_the_example() {
        for fragment in ["", "lang=ru", "v=1&view=reduction&deadline=9"] {
            assert_eq!(open(fragment).unwrap().draft, first_example().draft, "{fragment}");
        }
        for fragment in ["v=1", "v=1&rou", "parts=3", "lesson=99.1"] {
            assert_eq!(open(fragment).unwrap_err().id, "link-no-route", "{fragment}");
        }
    }
}
