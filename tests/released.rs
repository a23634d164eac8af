//! What users stored with a release opens whole in every later one. The files in `fixtures/v1` never change.
#![cfg(feature = "cli")]

use std::process::Command;

use serde_json::{Value, json};

fn run(arguments: &[&str]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_loopshop"));
    let output = command.args(arguments).current_dir("tests/fixtures/v1").output().unwrap();
    assert!(output.status.success(), "{arguments:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn solve(file: &str) -> Value {
    serde_json::from_str(&run(&["solve", file, "--json"])).unwrap()
}

#[test]
fn an_instance_a_result_and_their_links_open_whole() {
    for file in ["instance.json", "result.json", "link.txt", "link-with-schedule.txt"] {
        let result = solve(file);
        let expected = [
            ("/title", json!("Вал & <gear>")),
            ("/unit", json!("min")),
            ("/parts", json!(1000)),
            ("/wip_limit", json!(3)),
            ("/route/0/name", json!("Turn, rough")),
            ("/route/1/machine", json!("Heat treatment")),
            ("/route/2/duration", json!(0)),
            ("/route/3/duration", json!(0.25)),
        ];
        for (field, value) in expected {
            assert_eq!(result["instance"].pointer(field), Some(&value), "{file} {field}");
        }
        assert_eq!(result["makespan"], json!(4001.75), "{file}");
    }
}

#[test]
fn a_result_passes_the_check_and_keeps_its_fields_and_its_schedule() {
    run(&["check", "result.json"]);
    let stored: Value = serde_json::from_str(include_str!("fixtures/v1/result.json")).unwrap();
    for file in ["result.json", "link-with-schedule.txt"] {
        let result = solve(file);
        assert_eq!(result["schedule"], stored["schedule"], "{file}");
        assert!(stored.as_object().unwrap().keys().all(|field| result.get(field).is_some()), "{file}");
    }
}

#[test]
fn every_parameter_of_a_view_survives_being_read_and_written() {
    for link in include_str!("fixtures/v1/view-links.txt").lines() {
        let written = run(&["link", link]);
        for parameter in link.split('&').skip(1) {
            assert!(written.trim().split('&').any(|kept| kept == parameter), "{parameter} is not in {written}");
        }
    }
}
