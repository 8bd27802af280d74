//! Times one compiled condition on changing inputs, in ifwhere and in four other evaluators.
//!
//! Each evaluator gets its inputs ready-made in its own types, so only evaluation is timed.

mod evaluators;

use std::hint::black_box;
use std::process::ExitCode;
use std::time::Instant;

use evaluators::EVALUATORS;

const ROUNDS: usize = 15;

/// How long one evaluator runs in one round, about.
const ROUND_NANOS: f64 = 20e6;

struct Row {
    quantity: i64,
    cents: i64,
    region: &'static str,
    usage: String,
}

struct Condition {
    name: &'static str,
    /// The condition in each language, in the order of [`EVALUATORS`].
    sources: [&'static str; 5],
    /// The same in Rust, which every evaluator must agree with.
    expected: fn(&Row) -> bool,
}

const CONDITIONS: [Condition; 4] = [
    Condition {
        name: "numeric",
        sources: [
            "[quantity] * [cost] > 250.005",
            "quantity * cost > 250.005",
            "quantity * cost > 250.005",
            "quantity * cost > 250.005",
            r#"{">": [{"*": [{"var": "quantity"}, {"var": "cost"}]}, 250.005]}"#,
        ],
        expected: |row| row.quantity * row.cents > 25_000,
    },
    Condition {
        name: "compound with text",
        sources: [
            r#"[cost] > 2 && ([region] == "eu-west-1" || [region] == "us-east-1") && [quantity] < 80"#,
            r#"cost > 2.0 && (region == "eu-west-1" || region == "us-east-1") && quantity < 80.0"#,
            r#"cost > 2.0 && (region == "eu-west-1" || region == "us-east-1") && quantity < 80.0"#,
            r#"cost > 2 and (region == "eu-west-1" or region == "us-east-1") and quantity < 80"#,
            r#"{"and": [{">": [{"var": "cost"}, 2]},
                {"or": [{"===": [{"var": "region"}, "eu-west-1"]}, {"===": [{"var": "region"}, "us-east-1"]}]},
                {"<": [{"var": "quantity"}, 80]}]}"#,
        ],
        expected: |row| {
            row.cents > 200 && matches!(row.region, "eu-west-1" | "us-east-1") && row.quantity < 80
        },
    },
    Condition {
        name: "regex",
        sources: [
            r"[usage] =~ /Usage:[a-z][0-9]\.x?large/",
            r#"usage.matches("Usage:[a-z][0-9]\\.x?large")"#,
            "is_large(usage)",
            r"matches(usage, 'Usage:[a-z][0-9]\.x?large')",
            r#"{"is_large": {"var": "usage"}}"#,
        ],
        expected: |row| {
            row.usage.ends_with("Usage:m5.large") || row.usage.ends_with("Usage:c5.xlarge")
        },
    },
    Condition {
        name: "string function",
        sources: [
            r#"@SUBSTR([region], 1, 2) == "eu""#,
            r#"region.startsWith("eu")"#,
            r#"region.sub_string(0, 2) == "eu""#,
            r#"startsWith(region, "eu")"#,
            r#"{"===": [{"substr": [{"var": "region"}, 0, 2]}, "eu"]}"#,
        ],
        expected: |row| row.region.starts_with("eu"),
    },
];

/// The regex condition's pattern, for the evaluators that need a host function to match it.
const PATTERN: &str = r"Usage:[a-z][0-9]\.x?large";

fn rows() -> Vec<Row> {
    let mut state = 1_u64;
    let mut below = |bound: u64| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        ((state >> 33) % bound) as usize
    };
    let regions = ["eu-west-1", "us-east-1", "eu-central-1", "ap-south-1"];
    let kinds = ["BoxUsage", "InstanceUsage", "DataTransfer-Out-Bytes"];
    let sizes = ["m5.large", "c5.xlarge", "t3.micro", "gp3"];
    let row = |_| Row {
        quantity: below(100) as i64,
        cents: below(1000) as i64,
        region: regions[below(4)],
        usage: format!("EU{}-{}:{}", below(3), kinds[below(3)], sizes[below(4)]),
    };
    (0..1024).map(row).collect()
}

/// Nanoseconds for one evaluation, over `passes` through the rows.
fn time(test: &mut dyn FnMut(usize) -> bool, rows: usize, passes: usize) -> f64 {
    let start = Instant::now();
    for row in (0..passes).flat_map(|_| 0..rows) {
        black_box(test(black_box(row)));
    }
    start.elapsed().as_nanos() as f64 / (passes * rows) as f64
}

fn main() -> ExitCode {
    let rows = rows();
    let names: String = EVALUATORS.iter().map(|(name, _)| format!("{name:>16}")).collect();
    println!("{:20}{names}{:>8}", "ns an evaluation", "ratio");
    for Condition { name, sources, expected } in CONDITIONS {
        let mut timers = Vec::new();
        for ((evaluator, compile), source) in EVALUATORS.iter().zip(sources) {
            let mut test = compile(source, &rows);
            if let Some(row) = (0..rows.len()).find(|&row| test(row) != expected(&rows[row])) {
                eprintln!("error: {evaluator} gets row {row} of the {name} condition wrong");
                return ExitCode::FAILURE;
            }
            let pass_nanos = time(&mut test, rows.len(), 1) * rows.len() as f64;
            timers.push((test, (ROUND_NANOS / pass_nanos).ceil() as usize, Vec::new()));
        }
        // Taking turns spreads the machine's moods over all of them.
        for _ in 0..ROUNDS {
            for (test, passes, times) in &mut timers {
                times.push(time(test, rows.len(), *passes));
            }
        }
        let median = |(_, _, mut times): (_, _, Vec<f64>)| {
            times.sort_by(f64::total_cmp);
            times[ROUNDS / 2]
        };
        let medians: Vec<f64> = timers.into_iter().map(median).collect();
        let best_peer = medians[1..].iter().copied().fold(f64::INFINITY, f64::min);
        let cells: String = medians.iter().map(|nanos| format!("{nanos:>16.1}")).collect();
        println!("{name:20}{cells}{:>8.2}", medians[0] / best_peer);
    }
    ExitCode::SUCCESS
}
