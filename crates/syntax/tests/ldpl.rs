//! The LDPL parser: the tree it builds, its errors, and its limits.

use std::fmt::Write;

use ifwhere_syntax::ldpl::{
    Arithmetic, ArithmeticKind, Condition, ConditionKind, LoopHead, Statement, StatementKind, parse,
};
use ifwhere_syntax::limits::{MAX_CHAIN, MAX_ERRORS, MAX_LDPL_WORDS, MAX_NESTING};
use ifwhere_syntax::{Code, Diagnostics, Sources, Style};

/// Draws a tree a node to a line, showing each leaf by the source that its span covers.
struct Outline<'a> {
    sources: &'a Sources,
    text: String,
}

impl Outline<'_> {
    fn node(&mut self, depth: usize, label: impl std::fmt::Display) {
        writeln!(self.text, "{}{label}", "  ".repeat(depth)).unwrap();
    }

    fn block(&mut self, depth: usize, statements: &[Statement]) {
        let sources = self.sources;
        for Statement { kind, span, .. } in statements {
            match kind {
                StatementKind::If(chain) => {
                    for arm in &chain.arms {
                        self.node(depth, sources.text(arm.keyword));
                        self.condition(depth + 2, arm.condition.as_ref().unwrap());
                        self.block(depth + 1, &arm.body);
                    }
                    if let Some((keyword, body)) = &chain.otherwise {
                        self.node(depth, sources.text(*keyword));
                        self.block(depth + 1, body);
                    }
                }
                StatementKind::Loop(repeated) => {
                    self.node(depth, sources.text(repeated.keyword));
                    if let Some(LoopHead::While(condition)) = &repeated.head {
                        self.condition(depth + 2, condition);
                    }
                    self.block(depth + 1, &repeated.body);
                }
                StatementKind::Solve(target, arithmetic) => {
                    self.node(depth, format!("Solve -> {}", sources.text(target.span)));
                    self.arithmetic(depth + 1, "", arithmetic);
                }
                StatementKind::Command(command) => {
                    let inputs: Vec<_> =
                        command.inputs.iter().map(|i| sources.text(i.span)).collect();
                    let target =
                        command.target.as_ref().map_or("nothing", |t| sources.text(t.span));
                    self.node(
                        depth,
                        format!("{:?} {} -> {target}", command.verb, inputs.join(", ")),
                    );
                }
                _ => self.node(depth, sources.text(*span)),
            }
        }
    }

    fn condition(&mut self, depth: usize, condition: &Condition) {
        let (name, parts) = match &condition.kind {
            ConditionKind::Any(parts) => ("Any".to_owned(), parts.as_slice()),
            ConditionKind::All(parts) => ("All".to_owned(), parts.as_slice()),
            ConditionKind::Compare(_, relation, _) => (format!("{relation:?}"), &[][..]),
            ConditionKind::NotIn(..) => ("NotIn".to_owned(), &[][..]),
            other => panic!("the sample has no {other:?}"),
        };
        self.node(depth, format!("{name}: {}", self.sources.text(condition.span)));
        parts.iter().for_each(|part| self.condition(depth + 1, part));
    }

    fn arithmetic(&mut self, depth: usize, operator: &str, arithmetic: &Arithmetic) {
        self.node(depth, format!("{operator}{}", self.sources.text(arithmetic.span)));
        match &arithmetic.kind {
            ArithmeticKind::Negate(inner) => self.arithmetic(depth + 1, "Negate ", inner),
            ArithmeticKind::Chain(first, others) => {
                self.arithmetic(depth + 1, "", first);
                for (operator, term) in others {
                    self.arithmetic(depth + 1, &format!("{operator:?} "), term);
                }
            }
            _ => {}
        }
    }
}

fn errors_of(text: &str) -> (Sources, Diagnostics) {
    let mut sources = Sources::new();
    let (_, errors) = parse(&sources.add("test.ldpl", text).unwrap());
    (sources, errors.into())
}

fn codes_of(text: &str) -> Vec<Code> {
    errors_of(text).1.iter().map(|error| error.code()).collect()
}

#[test]
fn tree() {
    let text = r#"
-- DATA --
  grid IS LIST OF MAPS OF NUMBERS
  or is text vector list
-- PROCEDURE --
  IF ( a = 1 OR b IS LESS THAN or ) AND c:"x y":0 NOT IN d OR e IS LESS THAN OR EQUAL TO 2 THEN
    IN n SOLVE 1 - 2 - 3 * -(4 + n) % 5  # flat chains
  else if a <> "THEN # ( " then
    while a IS >= b do
      IN t GET CHARACTER AT 0 FROM s
      BREAK
    repeat
  ELSE
    DISPLAY "a b" LF grid:0:"k"
  END-IF
"#;
    let mut sources = Sources::new();
    let (program, errors) = parse(&sources.add("test.ldpl", text).unwrap());
    assert_eq!(errors, []);
    let mut outline = Outline { sources: &sources, text: format!("{:?}\n", program.version) };
    for global in &program.globals {
        outline.node(0, format!("{}: {}", global.name.text, global.declared.as_ref().unwrap()));
    }
    outline.block(0, &program.body);
    insta::assert_snapshot!(outline.text);
}

#[test]
fn each_bad_line_gives_one_error() {
    let (sources, errors) = errors_of(
        r#"DATA:
  n IS NUMBR
  total NUMBER
PROCEDURE:
  IF (n IS EQUAL TO 0) THEN
    DISPLY "zero"
  ELSEIF n = 1 THEN
    STORE 1 TO n
  ELSE IF n IS BIGGER THAN 1
    IN n SOLVE (n + 1
  ELSE
    GET LENGHT OF "abc" IN n
  ELSE
    DISPLAY “other”
  END IF
  FOR n FROM 1 TO 3
    IF n = 2 THEN
      CALL report n
  REPEAT
  WHILE n < 3 DO
    EXECUTE "ls"
  END WHILE
"#,
    );
    let rendered: Vec<_> = errors.iter().map(|e| e.render(&sources, Style::default())).collect();
    insta::assert_snapshot!(rendered.join("\n\n"));
}

#[test]
fn every_kind_of_nesting_and_chain_has_its_limit() {
    type Make = fn(usize) -> String;
    let shapes: [(usize, Make); 8] = [
        (MAX_NESTING, |n| {
            format!("PROCEDURE\n{}{}", "IF 1 = 1 THEN\n".repeat(n), "END IF\n".repeat(n))
        }),
        (MAX_NESTING, |n| {
            format!("PROCEDURE\nIF {}1 = 1{} THEN\nEND IF", "( ".repeat(n), " )".repeat(n))
        }),
        (MAX_NESTING, |n| format!("PROCEDURE\nIN n SOLVE {}1{}", "(".repeat(n), ")".repeat(n))),
        (MAX_NESTING, |n| format!("PROCEDURE\nIN n SOLVE {}1", "- ".repeat(n))),
        (MAX_NESTING, |n| format!("PROCEDURE\nDISPLAY a{}", ":a".repeat(n))),
        (MAX_NESTING, |n| format!("DATA:\na IS TEXT{}\nPROCEDURE", " MAP".repeat(n))),
        (MAX_CHAIN, |n| format!("PROCEDURE\nIN n SOLVE {}", vec!["1"; n].join(" + "))),
        (MAX_CHAIN, |n| format!("PROCEDURE\nWHILE {} DO\nREPEAT", vec!["1 = 1"; n].join(" OR "))),
    ];
    for (limit, make) in shapes {
        assert_eq!(codes_of(&make(limit)), [], "{}", make(2));
        assert_eq!(codes_of(&make(limit + 1)), [Code::LIMIT], "{}", make(2));
    }
}

#[test]
fn too_many_words_are_refused_before_they_become_a_tree() {
    let text = format!("PROCEDURE:\nDISPLAY{}", " a:1".repeat(MAX_LDPL_WORDS / 2));
    assert_eq!(codes_of(&text), [Code::LIMIT]);
}

#[test]
fn a_file_of_errors_is_not_read_to_its_end() {
    let codes = codes_of(&"a,b,c\n".repeat(10 * MAX_ERRORS));
    assert_eq!((codes.len(), codes.last()), (MAX_ERRORS + 1, Some(&Code::LIMIT)));
}
