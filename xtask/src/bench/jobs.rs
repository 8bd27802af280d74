//! The three table jobs.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::measure::{Run, measure, median};
use super::{Bench, Python, agreement};
use crate::{Result, root};

const JOBS: [&str; 3] = ["filter", "classify", "bill"];
const PEERS: [&str; 2] = ["duckdb", "polars"];
const ROUNDS: usize = 7;
const MILLION: u64 = 1_000_000;

pub(super) fn against_peers(bench: &Bench) -> Result {
    let python = Python::install(&bench.folder)?;
    let data = make_data(bench, &python, MILLION)?;
    println!("{:10}{:>19}{:>19}{:>19}{:>8}", "1M rows", "ifwhere", PEERS[0], PEERS[1], "ratio");
    for job in JOBS {
        let (mut ours, mut theirs) = (Vec::new(), PEERS.map(|_| Vec::new()));
        // Taking turns spreads the machine's moods over all three.
        for round in 0..ROUNDS {
            ours.push(run_ours(bench, job, &data)?);
            for (peer, runs) in PEERS.iter().zip(&mut theirs) {
                let mut run = measure(python.script("peers.py").args([peer, job]).arg(&data))?;
                // A peer is charged for its query alone, and not for starting Python.
                run.seconds = run.output.trim().parse()?;
                runs.push(run);
                let output = data.join(format!("{peer}-{job}.csv"));
                if round == 0 {
                    agreement::check(&our_output(job, &data), &output, job == "bill")?;
                }
                fs::remove_file(output)?;
            }
            fs::remove_file(our_output(job, &data))?;
        }
        let (ours, [duckdb, polars]) = (median(&ours), theirs.map(|runs| median(&runs)));
        let ratio = ours.seconds / duckdb.seconds.min(polars.seconds);
        println!("{job:10}{}{}{}{ratio:>8.2}", cell(&ours), cell(&duckdb), cell(&polars));
    }
    Ok(())
}

pub(super) fn scale(bench: &Bench) -> Result {
    let python = Python::install(&bench.folder)?;
    let sizes = [make_data(bench, &python, MILLION)?, make_data(bench, &python, 10 * MILLION)?];
    println!("{:10}{:>19}{:>19}{:>8}", "ifwhere", "1M rows", "10M rows", "ratio");
    for job in JOBS {
        let mut runs = [Vec::new(), Vec::new()];
        for _ in 0..ROUNDS {
            for (data, runs) in sizes.iter().zip(&mut runs) {
                runs.push(run_ours(bench, job, data)?);
                fs::remove_file(our_output(job, data))?;
            }
        }
        let [small, large] = runs.map(|runs| median(&runs));
        println!("{job:10}{}{}{:>8.1}", cell(&small), cell(&large), large.seconds / small.seconds);
    }
    Ok(())
}

fn cell(run: &Run) -> String {
    format!("{:>9.3} s{:>5.0} MB", run.seconds, run.megabytes)
}

/// The folder with a month of usage in this many rows, which is made once.
fn make_data(bench: &Bench, python: &Python, rows: u64) -> Result<PathBuf> {
    let folder = bench.folder.join(format!("usage-{rows}"));
    // The accounts are written last, so they show that the usage is whole.
    if !folder.join("accounts.csv").exists() {
        eprintln!("making {rows} rows in {}", folder.display());
        measure(python.script("make_usage.py").arg(&folder).arg(rows.to_string()))?;
    }
    Ok(folder)
}

fn run_ours(bench: &Bench, job: &str, data: &Path) -> Result<Run> {
    let mut command = Command::new(&bench.binary);
    command.arg("run").arg(root().join(format!("bench/{job}.trs")));
    measure(command.args(["--quiet", "--date", "20240915", "--home"]).arg(data))
}

fn our_output(job: &str, data: &Path) -> PathBuf {
    data.join(format!("exported/{job}.csv"))
}
