mod properties;

use super::{Choices, ColumnChoice};
use crate::format::file;

/// The route as `A=1 B=2 min`, or the fault in words, and then all that was said.
fn read_with(bytes: impl AsRef<[u8]>, choices: &Choices) -> (Result<String, String>, String) {
    let reading = file::read(bytes.as_ref(), choices);
    let said: Vec<String> =
        reading.remarks.notices.iter().chain(&reading.remarks.ignored).map(ToString::to_string).collect();
    let route = reading.link.map_err(|fault| fault.message.to_string()).map(|link| {
        let instance = crate::Instance::new(&link.draft).unwrap();
        let steps = instance.steps.iter().map(|step| format!("{}={} ", step.machine, step.duration));
        (steps.collect::<String>() + &instance.unit).trim().to_owned()
    });
    (route, said.join("\n"))
}

/// Each case is a file, its route, and something that must be said.
#[track_caller]
fn assert_read(cases: &[(&str, &str, &str)]) {
    let wrong = cases.iter().filter_map(|&(file, route, notice)| {
        let (read, said) = read_with(file, &Choices::default());
        (read.as_deref() != Ok(route) || !said.contains(notice)).then(|| format!("{file:?}\n  {read:?}\n  {said}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[track_caller]
fn assert_refused(cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|&(file, cause)| {
        let (read, _) = read_with(file, &Choices::default());
        (!read.as_ref().is_err_and(|fault| fault.contains(cause))).then(|| format!("{file:?}\n  {read:?}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn a_plain_sheet_needs_no_words() {
    assert_eq!(
        read_with("Machine,Duration\nSaw,3\nOven,8.5", &Choices::default()),
        (Ok("Saw=3 Oven=8.5".into()), "".into())
    );
}

#[test]
fn cells_are_found_in_any_text() {
    assert_read(&[
        ("sep=;\rSaw;3\rOven;8,5\r", "Saw=3 Oven=8.5", ""),
        ("Saw, \"3\"\n \"Oven, large\" , \"8,5\"", "Saw=3 Oven, large=8.5", ""),
        ("\"Work\ncentre\",Time\n\"Saw \"\"A\"\"\",3\n5\" drill,=\"4\"", "Saw \"A\"=3 5\" drill=4", ""),
        (
            "# Hub\n\n| Machine | Time |\n|:--|--:|\n| **Saw** | 3 |\n| a\\|b | 8,5 |\n\nMeasured in the spring.",
            "Saw=3 a|b=8.5",
            "spring",
        ),
        ("Machine     Time\n-------  ----\nBand saw    3\nOven        8,5", "Band saw=3 Oven=8.5", ""),
        ("Saw 3\nOven 8,5\nSaw 1", "Saw=3 Oven=8.5 Saw=1", ""),
        ("\"Machine,Time\"\n\"Saw,3\"\n\"Oven,8.5\"", "Saw=3 Oven=8.5", ""),
        ("Machine,Time,Note\nSaw,3,a; b; c\nOven,8,d; e", "Saw=3 Oven=8", "Note"),
        ("Band\u{a0} saw\u{200b},3\nband saw ,4", "Band saw=3 Band saw=4", ""),
        ("Saw,3", "Saw=3", ""),
        ("```csv\nSaw,3\nOven,8\n```", "Saw=3 Oven=8", ""),
    ]);
}

#[test]
fn route_text_is_not_taken_for_a_sheet() {
    assert_read(&[
        ("A:1,B:2\nA:3,B:4", "A=1 B=2 A=3 B=4", ""),
        ("```\nA:1 B:2\n```", "A=1 B=2", ""),
        ("1:10\n2:30\n1:20", "1=10 2=30 1=20", ""),
        ("1,01:10\n2,00:30\n1,00:20", "1=70 2=30 1=20 min", ""),
        ("Saw\t01:10", "Saw=70 min", ""),
        (&"Saw:1.5,".repeat(400), "Saw=1.5 ".repeat(400).trim(), ""),
    ]);
}

#[test]
fn exports_are_known_by_their_headings() {
    assert_read(&[
        (
            "Routing No.,Operation No.,Type,No.,Description,Setup Time,Run Time,Concurrent Capacities\n\
          7,10,Work Center,100,Cut,5,3,2\n7,20,Machine Center,220,Bake,0,8,1\n7,30,Work Center,100,Trim,0,1,1",
            "100=3 220=8 100=1",
            "Several machines",
        ),
        (
            "Sequence;Activity;Work center;Base Quantity;Setup;Unit;Machine;Unit;Labor;Unit\n\
          0;0020;OVEN;1;1;H;0,5;H;2;MIN\n0;0010;SAW;1;1;H;3,000;MIN;2;MIN",
            "SAW=3 OVEN=30 min",
            "Set-up",
        ),
        (
            "Product,Operations/Operation,Operations/Work Center,Operations/Duration Computation,Operations/Manual Duration,BoM Lines/Component\n\
          Hub,Cut,Saw,Set duration manually,3,Bar\n,Bake,Oven,Set duration manually,8,Paint\n,,,,,Bolt",
            "Saw=3 Oven=8",
            "Bolt",
        ),
        (
            "operation_ids/name,operation_ids/workcenter_id,operation_ids/time_cycle_manual\nCut,Saw,3\nBake,Oven,8",
            "Saw=3 Oven=8",
            "",
        ),
        (
            "Sequence ID (Operations),Workstation Type (Operations),Workstation (Operations),Operation Time (Operations),Hour Rate,Batch Size\n\
          2,,Oven,8,40,10\n1,,Saw,3,30,1",
            "Saw=3 Oven=8",
            "Batch Size",
        ),
        (
            "№ оп.;Код операции;Оборудование;Тпз;Тшт, мин\n1;2;3;4;5\n005;4280;Пила;10;3\n010;1050;Печь;15;8,5",
            "Пила=3 Печь=8.5 мин",
            "Тпз",
        ),
        ("AVO;Arbeitsplatz;Rüstzeit;Stückzeit (Std.)\n10;Säge;1;0,5\n20;Ofen;1;2", "Säge=0.5 Ofen=2 h", "Rüstzeit"),
        ("Machine,Time (min),\n,Set-up,Run\nSaw,10,3\nOven,5,8", "Saw=3 Oven=8 min", "Set-up"),
        ("Machine,Time\n,[h]\nSaw,3\nOven,8", "Saw=3 Oven=8 h", ""),
        (
            "Machine,Time,PartInterval,Material used\nSaw,3,,\nOven,8,0.5,Gas\nSaw,1,0.7,Oil",
            "Saw=3 Oven=8 Saw=1",
            "Not used",
        ),
        (
            "Arbeitsgangnr.;Art;Nr.;Bearbeitungszeit\n10;Arbeitsplatzgruppe;100;12,000\n20;Arbeitsplatzgruppe;200;7,500",
            "100=12 200=7.5",
            "decimal mark",
        ),
        ("Product,Machine,Time,Component\nHub,Saw,3,Bar\n,Oven,8,Paint\n,Saw,1,", "Saw=3 Oven=8 Saw=1", "Component"),
        ("workCenter,stdTime\nSaw,3\nOven,8", "Saw=3 Oven=8", ""),
        ("Item,Machine,Time\n1,Saw,3\n2,Oven,8", "Saw=3 Oven=8", "Item"),
        (
            "Work center,Machine,Time,Total time\nCutting,Saw,3,30\nHeat,Oven,8,80",
            "Saw=3 Oven=8",
            "taken from “Machine”",
        ),
    ]);
}

#[test]
fn columns_without_known_headings_are_told_by_content() {
    assert_read(&[
        ("Máquina,Tiempo\nSierra,3\nHorno,8", "Sierra=3 Horno=8", "taken for headings"),
        ("3,Saw\n8,Oven", "Saw=3 Oven=8", "column B"),
        ("20,Bake,Oven,8\n10,Cut,Saw,3\n30,Trim,Saw,1", "Saw=3 Oven=8 Saw=1", "order"),
        ("1,3\n2,8\n1,1", "1=3 2=8 1=1", "column A"),
        ("Machine 1,3\nMachine 2,8", "Machine 1=3 Machine 2=8", ""),
        ("Operation,Time\nCut,3\nBake,8", "Cut=3 Bake=8", "taken from “Operation”"),
        ("Step,1,2,3\nMachine,A,B,A\nDuration,2,3,4", "A=2 B=3 A=4", "across"),
        ("Table 1\n\nO1;O2\nM1;M2\n2,5;3", "M1=2.5 M2=3", "across"),
        ("1,2,3,1\n2,3,3,2", "1=2 2=3 3=3 1=2", "across"),
        ("O1,O2,O3\nA,B,C\n2,3,4", "A=2 B=3 C=4", "across"),
        ("A,B,A\n2,3,4", "A=2 B=3 A=4", "across"),
        ("Станок;1;2;1\nВремя;2;3;4", "1=2 2=3 1=4", "across"),
    ]);
}

#[test]
fn durations_come_to_one_unit() {
    assert_read(&[
        ("Machine;Time\nA;1,5 ч\nB;20 мин.\nC;30 с", "A=5400 B=1200 C=30 с", "converted"),
        ("Machine,Time (min)\nA,12\nB,1.1 h\nC,1h30\nD,1 h 5 min", "A=12 B=66 C=90 D=65 min", ""),
        ("Machine,Hours\nA,0.333333333333333\nB,0:45", "A=20 B=45 min", ""),
        ("Machine,Time\nA,01:30\nB,0:04", "A=90 B=4 min", "hours and minutes"),
        ("Machine,Time (mm:ss)\nA,01:30\nB,0:04", "A=90 B=4 s", ""),
        ("Machine,Duration (minutes)\nA,60:00\nB,07:30", "A=3600 B=450 s", "minutes and seconds"),
        ("Machine,Time\nA,01:30:00\nB,0 days 00:04:00", "A=90 B=4 min", ""),
        ("Machine,Time\nA,01:30:00\nB,00:04:30", "A=5400 B=270 s", ""),
        ("Machine,Time\nA,12\nB,20 min", "A=12 B=20 min", "no unit"),
        ("Machine,Time,Unit\nA,1,d\nB,2,h", "A=24 B=2 h", "24 hours"),
        ("Machine,Time,Note,Size\nA,1,x,S\nB,2,y,M", "A=1 B=2", ""),
        ("A;1 250,5\nB;1.250,5\nC;1.250\nD;1,250", "A=1250.5 B=1250.5 C=1250 D=1.25", "read as 1250"),
        ("A,1.250\nB,1.2E+01", "A=1.25 B=12", ""),
    ]);
}

#[test]
fn rows_that_are_no_steps_are_skipped_and_named() {
    assert_read(&[
        (
            "Hub,,\nBatch,20,\n,,\n,Machine,Time\n,Saw,3\n,,\n,Oven,8\nGrand total,,11",
            "Saw=3 Oven=8",
            "Row 8: “Grand total · 11” is a total",
        ),
        (
            "Machine,Time\nSaw,3\nOven,8\nTotal lead time,11\nTotal steps,2\n\nBatch size,20",
            "Saw=3 Oven=8",
            "Batch size",
        ),
        ("No,Machine,Time\n1,Saw,3\n2,Oven,8\nTotal,2 machines,11", "Saw=3 Oven=8", "total"),
        ("Total Station,3\nOven,8\nSaw,1\nYhteensä,12", "Total Station=3 Oven=8 Saw=1 Yhteensä=12", "if it is a total"),
        ("O1,O2,O3,Total\nA,B,C,\n2,3,3,8", "A=2 B=3 C=3", "total"),
        ("Machine,Time\nSaw,3\nOven,8\n,11", "Saw=3 Oven=8", "total"),
        ("Станок;Время\nПила;3\nПечь;8\nИтого по маршруту:;11\n\nРазработал;Орлова", "Пила=3 Печь=8", "Орлова"),
        ("Operation,Machine,Time\nTotal check,Total Station,3\nSum,Oven,8", "Total Station=3 Oven=8", ""),
        ("Op,Machine,Time\n10,Saw,3\nOp,Machine,Time\n20,Oven,8", "Saw=3 Oven=8", "Row 3"),
        ("Op,Machine,Time\n10,Saw,3\n10,Laser,2\n20,Oven,8", "Saw=3 Laser=2 Oven=8", "parallel"),
        ("Op,Machine,Time\n1.1,A,1\n1.10,C,3\n1.2,B,2", "A=1 B=2 C=3", "order"),
        ("Op,Machine,Time\n1.9,A,1\n1.10,B,2\n2,C,3", "A=1 B=2 C=3", ""),
        ("Op,Machine,Time\n10,A,1\n10.25,B,2\n10.5,C,3", "A=1 B=2 C=3", ""),
        ("Machine,Time\n# Hub\nA,1\n#B,3", "A=1 #B=3", "commented out"),
        ("Op,Machine,Time\nOP100,C,1\nOP20a,B,2\nOP20,A,3", "A=3 B=2 C=1", "order"),
        ("Machine,Time\nM1,3\nМ1,8", "M1=3 М1=8", "alphabets"),
        ("Machine,Time\nSaw x2,3\nOven,8", "Saw x2=3 Oven=8", "several machines"),
    ]);
}

#[test]
fn what_is_unsure_is_refused_with_its_row() {
    assert_refused(&[
        ("Machine,Time\nSaw,3\nOven,8,5", "Row 3: This row has more cells"),
        ("Saw,3\nOven,8,5\nSaw,1", "Row 2: This row has more cells"),
        ("Machine,Time\nSaw,3\n\n\"Oven,8\nSaw,1", "Row 4: The quote"),
        ("Machine,Time\nSaw,3\nOven,", "Row 3: “Oven” has no duration"),
        ("Machine,Time\nSaw,3\nHeat treatment furnace", "Row 3"),
        ("Saw,\nOven,8\nPress,1", "Row 1: “Saw” has no duration"),
        ("Machine,Time\nSaw,", "Row 2: “Saw” has no duration"),
        ("Saw,3x\nOven,8\nPress,1", "Row 1: “3x”"),
        ("Saw,soon\nOven,8\nSaw,1", "Row 1: “soon”"),
        ("Machine,Time\nSaw,3\n,8\nSaw,1", "Row 3: “8” names no machine"),
        ("Machine,Time\nSaw,3\n-,8\nSaw,1", "Row 3"),
        ("Machine,Time\nSaw,3\n#N/A,8", "Row 3"),
        ("Machine,Time,Weight\nSaw,3-4,1\nOven,07.05.2024,2", "Row 2: “3-4”"),
        ("Machine,Time\nSaw,-3", "negative"),
        ("Machine;Time\nSaw;1,250\nOven;8", "Row 2: The mark in “1,250”"),
        ("Machine;Time\nSaw;1.250\nOven;8", "Row 2: The mark in “1.250”"),
        ("Machine,Time\nSaw,12\nOven,1.5 h", "Row 2: “12” has no unit"),
        ("Machine,Time\nSaw,45 s\nOven,01:30", "Row 3: “01:30” could be"),
        ("Machine,Time,Unit\nSaw,3,h\nOven,1,wk", "Row 3: “wk”"),
        ("Machine,Planned time,Actual time\nSaw,3,4\nOven,8,9", "“Planned time”, “Actual time”"),
        ("Machine,Pcs per hour\nSaw,3\nOven,8", "No column of durations"),
        ("Machine,Cost\n100,3", "durations"),
        ("Saw,7,3\nOven,2,8", "durations"),
        ("Cut,Saw,3\nBake,Oven,8", "machines"),
        ("Op,Machine,Time\n10,A,1\n20,B,2\n10,C,3\n20,D,4", "10 comes again"),
        ("Op,Machine,Time\n20,A,1\n,B,2\n10,C,3", "Row 3"),
        ("Step,1,2,3\nMachine,A,B,A\nDuration,2,,4", "Column C: “B” has no duration"),
        ("Machine,Time\n", "no route"),
        ("// Hub\n{\"version\": 1}", "JSON"),
        ("<html><table>", "web page"),
    ]);
}

#[test]
fn several_routes_lead_to_a_choice() {
    for file in [
        "Product,Machine,Time\nHub,Saw,3\n,Oven,8\nPin,Lathe,2\n,Saw,1",
        "Part no,Part name,Machine,Time\nH1,Hub,Saw,3\nP1,Pin,Lathe,2\nH1,Hub,Oven,8\nP1,Pin,Saw,1",
        "Operation,Machine,Time\nHub\nCut,Saw,3\nBake,Oven,8\nPin\nTurn,Lathe,2\nTrim,Saw,1",
        "Hub\nMachine,Time\nSaw,3\nOven,8\n\nPin\nMachine,Time\nLathe,2\nSaw,1",
        "Name,Machine,Time\nHub,Saw,3\n,Oven,8\nPin,Lathe,2\n,Saw,1",
        "Hub,Saw,3\nHub,Oven,8\nPin,Lathe,2\nPin,Saw,1",
    ] {
        let chosen = |product: Option<&str>| {
            read_with(file, &Choices { product: product.map(Into::into), ..Choices::default() }).0
        };
        assert!(chosen(None).is_err_and(|fault| fault.contains("Hub") && fault.contains("Pin")), "{file}");
        assert_eq!(chosen(Some("pin")).as_deref(), Ok("Lathe=2 Saw=1"), "{file}");
        assert_eq!(chosen(Some("*")).unwrap().matches('=').count(), 4, "{file}");
        assert!(chosen(Some("Bolt")).is_err());
    }
}

#[test]
fn a_column_is_chosen_by_heading_letter_or_number() {
    for name in ["ist (min)", "Ist", "c", "3"] {
        let choices = Choices { duration: ColumnChoice::Named(name.into()), ..Choices::default() };
        assert_eq!(read_with("Wo,Soll,Ist (min)\nA,1,2\nB,3,4", &choices).0.as_deref(), Ok("A=2 B=4 min"), "{name}");
    }
}

#[test]
fn a_few_letters_tell_the_code_page() {
    use encoding_rs::{IBM866, WINDOWS_1251, WINDOWS_1252};
    for (encoding, name) in [
        (WINDOWS_1251, "Печь"),
        (WINDOWS_1251, "ЧПУ"),
        (WINDOWS_1251, "пила"),
        (IBM866, "Токарный станок"),
        (WINDOWS_1252, "Säge"),
        (WINDOWS_1252, "Größe"),
        (WINDOWS_1252, "Étuve"),
    ] {
        let (route, said) = read_with(encoding.encode(&format!("Machine;Time\n{name};3\n")).0, &Choices::default());
        assert_eq!((route, said.contains(encoding.name())), (Ok(format!("{name}=3")), true));
    }
    let damaged = ["Станок;Время\nПечь;3\nП".as_bytes(), b"\xff;4"].concat();
    assert!(read_with(damaged, &Choices::default()).0.unwrap_err().starts_with("Line 3"));
}

#[test]
fn a_total_under_the_machines_does_not_turn_the_table() {
    for heading in ["Run (min/pc)", "Each"] {
        let file = format!("Op No;Work Centre;Description;Set-up;{heading}\n10;A;Cut;5;2\n20;B;Turn;9;3\n;TOTAL;;14;5");
        let (route, said) = read_with(file, &Choices::default());
        assert!(route.as_ref().is_ok_and(|route| route.starts_with("A=2 B=3")), "{route:?} {said}");
    }
}
