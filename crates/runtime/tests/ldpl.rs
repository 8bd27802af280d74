//! LDPL through the library: what the conformance cases cannot state.

use std::io;
use std::time::Duration;

use ifwhere_runtime::host::{Files, HomePath, Host, MemoryHost};
use ifwhere_runtime::{
    Code, Diagnostics, Dialect, Includes, Outcome, Program, Settings, Sources, Style,
};
use ifwhere_syntax::limits::{MAX_CHAIN, MAX_ERRORS, MAX_INCLUDES, MAX_NESTING};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

struct Run {
    sources: Sources,
    host: MemoryHost,
    result: Result<Outcome, Diagnostics>,
}

fn run(text: &str, explain: bool, files: &[(&str, &str)]) -> Run {
    let (mut sources, host) = (Sources::new(), MemoryHost::new());
    for (path, content) in files {
        host.memory().insert(HomePath::new(path).unwrap(), content);
    }
    let mut settings = Settings::new(Dialect::Ldpl);
    settings.explain = explain;
    settings.step_budget = Some(100);
    let source = sources.add("test.ldpl", text).unwrap();
    let includes = Includes::new(host.memory(), HomePath::new("test.ldpl").unwrap());
    let program = Program::script(&mut sources, &source, settings, &includes);
    Run { result: program.map(|program| program.run(&host)), sources, host }
}

fn output(text: &str, explain: bool) -> String {
    let Run { host, result, .. } = run(text, explain, &[]);
    assert_eq!(result.unwrap().error, None);
    host.output()
}

#[test]
fn syntax_name_and_type_errors_come_in_one_pass() {
    let text = r#"DATA:
  total IS NUMBER
  names IS TEXT LIST
  broken IS NUMBERR
PROCEDURE:
  IF totl IS GREATER THAN 0 AND names:0 IS EQUAL TO 1
    PUSH total TO names
  END IF
  WHILE totl IS LESS THAN limit OR names IS EQUAL TO "x" DO
    IN broken SOLVE total+1
    CALL report WITH total
  REPEAT
  SUB report
    GOTO finish
  END SUB
"#;
    let Run { sources, result, .. } = run(text, false, &[]);
    let errors = result.unwrap_err();
    let rendered: Vec<_> = errors.iter().map(|e| e.render(&sources, Style::default())).collect();
    insta::assert_snapshot!(rendered.join("\n\n"));
}

#[test]
fn a_failure_points_at_the_operand() {
    let text = "DATA:\nxs IS NUMBER LIST\nPROCEDURE:\nIF 1 = 1 AND xs:3 = 0 THEN\nEND IF";
    let Run { sources, result, .. } = run(text, false, &[]);
    insta::assert_snapshot!(result.unwrap().error.unwrap().render(&sources, Style::default()));
}

const DECISIONS: &str = r#"DATA:
  names IS TEXT LIST
  wanted IS NUMBER LIST
  n IS NUMBER
PROCEDURE
  IF n > 0 AND ( names:0 = "Alice" OR names:0 = "Bob" ) THEN
  ELSE IF "2" IN wanted THEN
  ELSE
    IN n SOLVE 0.1 + 0.2
  END IF
  WHILE n = 0.3 OR n < 2 DO
    IN n SOLVE n + 1
  REPEAT
"#;

#[test]
fn explaining_shows_every_part() {
    let Run { sources, result, .. } = run(DECISIONS, true, &[]);
    insta::assert_snapshot!(result.unwrap().trace.unwrap().render(&sources, Style::default()));
}

#[test]
fn explaining_counts_the_branches() {
    let Run { sources, result, .. } = run(DECISIONS, true, &[]);
    let trace = result.unwrap().trace.unwrap();
    let line = |span| sources.locate(span).unwrap().line;
    let taken: Vec<_> = trace.branches().map(|b| (line(b.condition), b.when, b.taken)).collect();
    assert_eq!(taken, [(6, true, 0), (7, true, 0), (7, false, 1), (11, true, 2), (11, false, 1)]);
}

#[test]
fn the_deepest_program_fits_a_small_stack() {
    let nest = |open: &str, inner: &str, close: &str, depth| {
        format!("{}{inner}{}", open.repeat(depth), close.repeat(depth))
    };
    let condition = nest("( 1 = 2 OR 1 = 1 AND ", "deep = deep", " )", MAX_NESTING);
    let sum = nest("(1 + 1 * ", &nest("m:", "0", "", MAX_NESTING), ")", MAX_NESTING);
    let element = nest("", "deep", ":0", MAX_NESTING);
    let inner = format!(
        "IN {element} SOLVE {sum}\nCOPY deep TO deep\nIF {condition} THEN\nDISPLAY {element}\nEND IF\n"
    );
    let data = format!("DATA:\nm IS NUMBER MAP\ndeep IS NUMBER{}", " MAP".repeat(MAX_NESTING));
    for (open, close) in [("IF 1 = 1 THEN\n", "END IF\n"), ("WHILE 1 = 1 DO\n", "BREAK\nREPEAT\n")]
    {
        let text = format!("{data}\nPROCEDURE\n{}", nest(open, &inner, close, MAX_NESTING - 1));
        let thread = std::thread::Builder::new().stack_size(2 << 20);
        let outputs = thread.spawn(move || [false, true].map(|explain| output(&text, explain)));
        assert_eq!(outputs.unwrap().join().unwrap(), [MAX_NESTING; 2].map(|sum| sum.to_string()));
    }
}

#[test]
fn long_chains_need_no_stack() {
    let sum = vec!["1"; MAX_CHAIN].join(" + ");
    let all = vec!["n > 0"; MAX_CHAIN].join(" AND ");
    let arms = "ELSE IF n = 0 THEN\n".repeat(MAX_CHAIN);
    let text = format!(
        "DATA:\nn IS NUMBER\nPROCEDURE\nIN n SOLVE {sum}\n\
         IF n = 0 THEN\n{arms}ELSE IF {all} THEN\nDISPLAY n\nEND IF"
    );
    assert_eq!(output(&text, false), MAX_CHAIN.to_string());
}

#[test]
fn repeated_includes_count_towards_the_limit() {
    let including = |count| format!("{}PROCEDURE:", "INCLUDE \"x.ldpl\"\n".repeat(count));
    let files = [("x.ldpl", "PROCEDURE:\nDISPLAY \"x\"")];
    assert_eq!(run(&including(MAX_INCLUDES), false, &files).host.output().len(), MAX_INCLUDES);
    let errors = run(&including(MAX_INCLUDES + 1), false, &files).result.unwrap_err();
    assert_eq!(errors[0].code(), Code::LIMIT);
}

#[test]
fn checking_stops_after_enough_errors() {
    let text = format!("PROCEDURE:\n{}", "DISPLAY a b c\n".repeat(MAX_ERRORS));
    let errors = run(&text, false, &[]).result.unwrap_err();
    assert_eq!((errors.len(), errors[MAX_ERRORS].code()), (MAX_ERRORS + 1, Code::LIMIT));
}

/// A host that prints, in place of each text, what `log.txt` holds at that moment.
struct Watcher(MemoryHost);

impl Host for Watcher {
    fn files(&self) -> &dyn Files {
        self.0.files()
    }

    fn now(&self) -> jiff::ZonedDateTime {
        self.0.now()
    }

    fn print(&self, _: &str) -> io::Result<()> {
        let log = self.0.memory().get(&HomePath::new("log.txt").unwrap()).unwrap();
        self.0.print(&format!("{}\n", String::from_utf8(log).unwrap()))
    }

    fn log(&self, _: &str) {}

    fn read_line(&self) -> io::Result<Option<String>> {
        Ok(None)
    }

    fn sleep(&self, _: Duration) {}

    fn random_seed(&self) -> u64 {
        0
    }
}

#[test]
fn an_append_is_in_the_file_before_the_next_statement() {
    let text = format!("PROCEDURE:\n{}", "APPEND \"x\" TO FILE \"log.txt\"\nDISPLAY 0\n".repeat(3));
    let mut sources = Sources::new();
    let source = sources.add("test.ldpl", &text).unwrap();
    let settings = Settings::new(Dialect::Ldpl);
    let program = Program::script(&mut sources, &source, settings, &Includes::default()).unwrap();
    let host = Watcher(MemoryHost::new());
    assert_eq!(program.run(&host).error, None);
    assert_eq!(host.0.output(), "x\nxx\nxxx\n");
}

/// Statements whose `_` take any operand, so that most are ill-typed and some just pass.
const SHAPES: &[&str] = &[
    "STORE _ IN _",
    "IN _ SOLVE _ % - _",
    "IN _ JOIN _ _ _",
    "DISPLAY _",
    "ACCEPT _",
    "FLOOR _",
    "PUSH _ TO _",
    "PUSH LIST TO _",
    "COPY _ TO _",
    "CLEAR _",
    "REMOVE ELEMENT AT _ FROM _",
    "GET LENGTH OF _ IN _",
    "GET KEYS OF _ IN _",
    "GET CHARACTER AT _ FROM _ IN _",
    "SPLIT _ BY _ IN _",
    "APPEND _ TO FILE _",
    "CALL s WITH _ _",
    "IF _ = _ OR _ NOT IN _ THEN\nRETURN\nEND IF",
    "IF _ < _ THEN\nGOTO inside\nEND IF",
    "FOR _ FROM _ TO _ DO\nCLEAR _\nREPEAT",
    "FOR EACH _ IN _ DO\nLABEL inside\nREPEAT",
    "FOR EACH _ IN _ DO\nDELETE LAST ELEMENT OF _\nREPEAT",
];
const OPERANDS: &[&str] = &[
    "0", "-1.5", "\"é\"", "n", "t", "p", "q", "q:0", "xs", "xs:n", "m", "m:t", "m:xs:0:p", "g",
    "g:0",
];

fn statement() -> impl Strategy<Value = String> {
    let operands = prop::collection::vec(prop::sample::select(OPERANDS), 4);
    (prop::sample::select(SHAPES), operands).prop_map(|(shape, operands)| {
        operands.iter().fold(shape.to_owned(), |line, operand| line.replacen('_', operand, 1))
    })
}

fn program_of(body: &str) -> String {
    format!(
        "DATA:\nn IS NUMBER\nxs IS TEXT LIST\nm IS NUMBER LIST MAP\ng IS NUMBER LIST LIST\n\
         PROCEDURE\nPUSH \"a\" TO xs\nPUSH 1 TO m:\"a\"\nPUSH LIST TO g\nCALL s WITH 0 m:\"a\"\n\
         SUB s\nPARAMETERS:\np IS NUMBER\nq IS NUMBER LIST\nLOCAL DATA:\nt IS TEXT\nPROCEDURE\n\
         {body}DISPLAY n p t\nEND SUB"
    )
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(60)
    })]

    /// The machine trusts the checker about types, so a hole in the checker would panic here.
    #[test]
    fn whatever_passes_the_checker_runs_alike_when_explained(
        candidates in prop::collection::vec(statement(), 40),
    ) {
        let mut body = String::new();
        for candidate in candidates {
            let longer = format!("{body}{candidate}\n");
            let plain = run(&program_of(&longer), false, &[]);
            let Ok(outcome) = plain.result else { continue };
            let explained = run(&program_of(&longer), true, &[]);
            prop_assert_eq!(explained.host.output(), plain.host.output());
            prop_assert_eq!(&explained.result.unwrap().error, &outcome.error);
            if outcome.error.is_none() {
                body = longer;
            }
        }
    }
}
