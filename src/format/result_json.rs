//! The result file: an instance, a schedule, and what is claimed of it.

use serde::{Deserialize, Serialize, Serializer};
use serde_json::value::RawValue;

use super::VERSION;
use super::instance_json::{self, InstanceOut};
use super::json::{self, Number};
use crate::model::{
    Answer, Argument, Cycle, Decimal, Error, Instance, Method, Rounding, Rows, Schedule, Tick, Ticks, Violation, check,
    limits, message,
};

#[derive(Serialize, Deserialize)]
struct ResultFile<Instance, Number, Rows> {
    version: u64,
    instance: Instance,
    #[serde(default)]
    method: String,
    status: String,
    makespan: Number,
    lower_bound: Number,
    #[serde(skip_serializing_if = "Option::is_none")]
    formula: Option<FormulaFile<Number>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    least_cycle_time: Option<String>,
    seconds: Option<Number>,
    schedule: ScheduleFile<Number, Rows>,
}

#[derive(Serialize, Deserialize)]
struct ScheduleFile<Number, Rows> {
    head: Rows,
    cycle: Option<CycleFile<Number, Rows>>,
    tail: Rows,
}

#[derive(Serialize, Deserialize)]
struct CycleFile<Number, Rows> {
    parts: Rows,
    period: Number,
    repeats: u64,
}

#[derive(Serialize, Deserialize)]
struct FormulaFile<Number> {
    slope: Number,
    constant: Number,
    from_parts: u64,
}

struct RowsOut<'a>(&'a Rows, Tick);

impl Serialize for RowsOut<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let row = |row: &[Ticks]| row.iter().map(|&start| Number(self.1.times(start))).collect::<Vec<_>>();
        serializer.collect_seq(self.0.iter().map(row))
    }
}

pub fn print(Answer { instance, solution }: &Answer, method: Method, seconds: f64) -> String {
    let (tick, schedule) = (instance.tick, solution.schedule());
    json::print(&ResultFile {
        version: VERSION,
        instance: InstanceOut::from(&**instance),
        method: method.name().to_owned(),
        status: solution.status().to_owned(),
        makespan: Number(tick.times(solution.makespan())),
        lower_bound: Number(tick.times(solution.lower_bound())),
        formula: solution.formula.map(|formula| FormulaFile {
            slope: Number(tick.times(formula.slope)),
            constant: Number(tick.times(formula.constant)),
            from_parts: formula.from_parts,
        }),
        least_cycle_time: solution
            .pace
            .and_then(|pace| pace.least)
            .filter(|least| least.is_proven())
            .map(|least| tick.spell(least.best)),
        seconds: Some(Number(Decimal::rounded(seconds, 6))),
        schedule: ScheduleFile {
            head: RowsOut(&schedule.head, tick),
            cycle: schedule.cycle.as_ref().map(|cycle| CycleFile {
                parts: RowsOut(&cycle.parts, tick),
                period: Number(tick.times(cycle.period)),
                repeats: cycle.repeats,
            }),
            tail: RowsOut(&schedule.tail, tick),
        },
    })
}

/// A result as a file states it, not yet believed.
#[derive(Debug)]
pub struct Claim {
    pub instance: Instance,
    pub schedule: Schedule,
    pub makespan: Decimal,
    pub lower_bound: Decimal,
    pub status: String,
}

pub fn parse(text: &str) -> Result<Claim, Error> {
    let file: ResultFile<&RawValue, &RawValue, Vec<&RawValue>> = json::parse_versioned(text, limits::RESULT_BYTES)?;
    let instance = Instance::new(&instance_json::parse(file.instance.get())?)?;
    let cycle = |cycle: CycleFile<&RawValue, Vec<&RawValue>>| -> Result<Cycle, Error> {
        let period = read_ticks(cycle.period, instance.tick)?;
        Ok(Cycle { parts: read_rows(&cycle.parts, &instance)?, period, repeats: cycle.repeats })
    };
    Ok(Claim {
        schedule: Schedule {
            head: read_rows(&file.schedule.head, &instance)?,
            cycle: file.schedule.cycle.map(cycle).transpose()?,
            tail: read_rows(&file.schedule.tail, &instance)?,
        },
        makespan: read_number(file.makespan)?,
        lower_bound: read_number(file.lower_bound)?,
        status: file.status,
        instance,
    })
}

fn read_rows(rows: &[&RawValue], instance: &Instance) -> Result<Rows, Error> {
    let width = instance.problem.operations.len();
    let mut starts = Vec::new();
    for row in rows {
        let row: Vec<&RawValue> = json::parse(row.get())?;
        if row.len() != width {
            return Err(Error::violation(Violation::RowLength { found: row.len() }.describe(instance)));
        }
        for start in row {
            starts.push(read_ticks(start, instance.tick)?);
        }
    }
    Ok(Rows::new(width, starts))
}

fn read_number(raw: &RawValue) -> Result<Decimal, Error> {
    match Decimal::parse(raw.get()) {
        Some((number, Rounding::Exact)) => Ok(number),
        _ => Err(message!("time-not-a-number", found = Argument::excerpt(raw.get())).into()),
    }
}

fn read_ticks(raw: &RawValue, tick: Tick) -> Result<Ticks, Error> {
    let number = read_number(raw)?;
    tick.count(number).ok_or_else(|| message!("time-between-ticks", found = number, tick = tick.times(1)).into())
}

impl Claim {
    /// Checks the schedule, and that the figures agree with it and with each other.
    pub fn verify(&self) -> Result<(), Error> {
        let measures = check(&self.instance.problem, &self.schedule)
            .map_err(|violation| Error::violation(violation.describe(&self.instance)))?;
        let (makespan, bound) = (self.instance.tick.times(measures.makespan), self.lower_bound);
        let status = if bound == makespan { "optimal" } else { "feasible" };
        let fault = if makespan != self.makespan {
            message!("violation-makespan", claimed = self.makespan, actual = makespan)
        } else if bound > makespan {
            message!("violation-bound", bound = bound, makespan = makespan)
        } else if self.status != status {
            message!("violation-status", claimed = Argument::excerpt(&self.status), actual = status)
        } else {
            return Ok(());
        };
        Err(Error::violation(fault))
    }
}
