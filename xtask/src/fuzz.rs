//! Fuzzing campaigns, with cargo-fuzz on the stable toolchain.

use std::fs;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use crate::{Result, cargo, root};

/// Each target, with the lists in `fuzz/words` that make its dictionary, and its longest input.
const TARGETS: &[Target] = &[
    Target { name: "parse_transcript", words: &["transcript", "values"], max_bytes: 1024 },
    Target { name: "parse_ldpl", words: &["ldpl", "values"], max_bytes: 1024 },
    Target { name: "parse_langur", words: &["langur", "values"], max_bytes: 1024 },
    Target { name: "run_transcript", words: &["transcript", "values"], max_bytes: 2048 },
    Target { name: "run_ldpl", words: &["ldpl", "values"], max_bytes: 2048 },
    Target { name: "run_langur", words: &["langur", "values"], max_bytes: 2048 },
    Target { name: "regex", words: &["regex"], max_bytes: 64 },
    Target { name: "csv", words: &["csv"], max_bytes: 1024 },
];

/// Sanitizers need a nightly compiler, and the product has no unsafe code for them to check.
const BUILD_OPTIONS: &str = "--sanitizer none --debug-assertions --release --codegen-units 16";

/// Builds without instrumentation, next to the workspace's own build so as to share its crates.
const PLAIN_BUILD: &str = "--manifest-path fuzz/Cargo.toml --target-dir target";

struct Target {
    name: &'static str,
    words: &'static [&'static str],
    max_bytes: usize,
}

/// What came of running one target.
struct Campaign {
    executions: u64,
    /// The input that failed. A campaign stops at its first.
    finding: Option<String>,
}

/// Runs `cargo xtask fuzz [TARGET] [--seconds N]`.
pub(crate) fn run(arguments: &[&str]) -> Result {
    let (targets, seconds) = parse(arguments)?;
    if !cargo::command("fuzz --version").output()?.status.success() {
        cargo::run(&mut cargo::command("install --locked cargo-fuzz"))?;
    }
    pin_versions()?;
    cargo::run(&mut cargo::command(&format!("run {PLAIN_BUILD} --example seed")))?;

    let mut summary = format!("\n{:<18}{:>12}  findings\n", "target", "executions");
    let mut failed = false;
    for target in targets {
        let Campaign { executions, finding } = target.fuzz(seconds)?;
        let found = finding.as_ref().map_or("0".into(), |path| format!("1: {path}"));
        summary += &format!("{:<18}{executions:>12}  {found}\n", target.name);
        failed |= finding.is_some();
    }
    print!("{summary}");
    if failed {
        return Err("to see a finding again: cargo fuzz run --sanitizer none TARGET FILE".into());
    }
    Ok(())
}

/// Checks that the targets are formatted and build, which takes no cargo-fuzz.
pub(crate) fn check() -> Result {
    pin_versions()?;
    cargo::run(&mut cargo::command("fmt --manifest-path fuzz/Cargo.toml --check"))?;
    cargo::run(&mut cargo::command(&format!("build {PLAIN_BUILD} --bins --examples")))
}

fn parse(mut arguments: &[&str]) -> Result<(Vec<&'static Target>, u32)> {
    let (mut targets, mut seconds) = (Vec::new(), 60);
    while let [first, rest @ ..] = arguments {
        arguments = rest;
        if *first == "--seconds" {
            // To libFuzzer, no seconds means for ever.
            let given = arguments.split_off_first().and_then(|number| number.parse().ok());
            seconds = given.filter(|&given| given > 0).ok_or("--seconds needs a number above 0")?;
        } else {
            targets.push(TARGETS.iter().find(|target| target.name == *first).ok_or_else(|| {
                let names: Vec<_> = TARGETS.iter().map(|target| target.name).collect();
                format!("there is no target `{first}`; use one of: {}", names.join(", "))
            })?);
        }
    }
    Ok((if targets.is_empty() { TARGETS.iter().collect() } else { targets }, seconds))
}

/// Makes the targets use the versions that the product does.
fn pin_versions() -> Result {
    fs::copy(root().join("Cargo.lock"), root().join("fuzz/Cargo.lock"))?;
    Ok(())
}

impl Target {
    fn fuzz(&self, seconds: u32) -> Result<Campaign> {
        cargo::run(&mut self.cargo_fuzz("build"))?;
        let mut command = self.cargo_fuzz("run");
        command.args(["--", "-print_final_stats=1", "-len_control=0", "-timeout=60"]);
        command.arg(format!("-max_total_time={seconds}"));
        command.arg(format!("-max_len={}", self.max_bytes));
        command.arg(format!("-dict={}", self.write_dictionary()?.display()));
        // Threads would make coverage differ between runs of one input.
        command.env("RAYON_NUM_THREADS", "1");

        eprintln!("fuzzing {} for {seconds} s", self.name);
        let mut child = command.stderr(Stdio::piped()).spawn()?;
        let mut campaign = Campaign { executions: 0, finding: None };
        let mut log = String::new();
        for line in BufReader::new(child.stderr.take().ok_or("no pipe")?).split(b'\n') {
            let line = String::from_utf8_lossy(&line?).into_owned();
            if let Some(count) = line.strip_prefix("stat::number_of_executed_units:") {
                campaign.executions = count.trim().parse()?;
            } else if let Some((_, path)) = line.split_once("Test unit written to ") {
                // A slow input is only kept; one that is too slow is a timeout.
                campaign.finding = Some(path.to_owned()).filter(|it| !it.contains("slow-unit-"));
            }
            // The lines of progress start with `#`.
            if !line.starts_with('#') {
                log.extend([&line, "\n"]);
            }
        }
        if !child.wait()?.success() {
            eprint!("{log}");
            campaign.finding.as_ref().ok_or("the fuzzer failed without a finding")?;
        }
        Ok(campaign)
    }

    fn cargo_fuzz(&self, verb: &str) -> Command {
        cargo::command(&format!("fuzz {verb} {BUILD_OPTIONS} {}", self.name))
    }

    fn write_dictionary(&self) -> Result<PathBuf> {
        let mut dictionary = String::new();
        for list in self.words {
            let words = fs::read_to_string(root().join(format!("fuzz/words/{list}.txt")))?;
            for word in words.split_whitespace() {
                let escaped: String = word.bytes().map(|byte| format!("\\x{byte:02x}")).collect();
                dictionary += &format!("\"{escaped}\"\n");
            }
        }
        let path = root().join(format!("fuzz/target/{}.dict", self.name));
        fs::write(&path, dictionary)?;
        Ok(path)
    }
}
