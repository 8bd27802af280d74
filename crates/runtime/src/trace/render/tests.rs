use ifwhere_syntax::Source;

use super::*;

/// A trace being built over one source file, in which spans are found by their text.
struct Scene {
    sources: Sources,
    source: Source,
    trace: Trace,
}

impl Scene {
    fn new(text: &str) -> Self {
        let mut sources = Sources::new();
        let source = sources.add("bill.trs", text).unwrap();
        Self { sources, source, trace: Trace::default() }
    }

    fn span(&self, text: &str) -> Span {
        let start = self.source.text().find(text).unwrap();
        self.source.span(start..start + text.len())
    }

    fn part(&mut self, parent: PartId, text: &str) -> PartId {
        self.trace.part(parent, self.span(text))
    }

    fn test(&mut self, part: PartId, truth: bool) {
        self.trace.observe(part, Some(truth), || None);
    }

    fn value(&mut self, part: PartId, value: impl ToString) {
        self.trace.observe(part, None, || Some(value.to_string()));
    }

    fn draw(&self, width: usize) -> String {
        self.trace.render(&self.sources, Style::default().with_width(width))
    }
}

/// `if (n > 2 && m == 1) {} else {}`, run once for each of `values` of `n`, with `m` always 1.
fn conjunction(values: &[u32]) -> Scene {
    let mut scene = Scene::new("\nif (${n} > 2 && ${m} == 1) {\n} else {\n}\nif (never) {\n}");
    let ways = [("`if` branch", "if"), ("`else` branch", "else")];
    let [then, otherwise] = ways.map(|(name, keyword)| Way::Into(name, scene.span(keyword)));
    let root = scene.trace.decision(scene.span("${n} > 2 && ${m} == 1"), then, otherwise);
    scene.trace.decision(scene.span("never"), then, Way::Past);
    let [left, right] = ["${n} > 2", "${m} == 1"].map(|text| scene.part(root, text));
    let (n, m) = (scene.part(left, "${n}"), scene.part(right, "${m}"));
    for &value in values {
        scene.value(n, format!("\"{value}\""));
        scene.trace.note(n, "text read as a number");
        scene.test(left, value > 2);
        if value > 2 {
            scene.value(m, 1);
            scene.test(right, true);
        }
        scene.test(root, value > 2);
    }
    scene
}

#[test]
fn one_evaluation_shows_values_and_what_was_short_circuited() {
    let expected = r#"bill.trs:2
${n} > 2 && ${m} == 1  false
├─ ${n} > 2            false
│  └─ ${n}             "1"  (text read as a number)
└─ ${m} == 1           short-circuited
=> took the `else` branch at line 3"#;
    assert_eq!(conjunction(&[1]).draw(80), expected);
    assert_eq!(conjunction(&[]).draw(80), "no condition was reached");
}

#[test]
fn repeats_are_summed_up() {
    let expected = r#"bill.trs:2, reached 5 times
${n} > 2 && ${m} == 1  true 4 of 5 times
├─ ${n} > 2            true 4 of 5 times
│  └─ ${n}             "2", "3", "4", ...  (text read as a number)
└─ ${m} == 1           true 4 of 4 times  short-circuited 1 time
   └─ ${m}             1
=> took the `if` branch at line 2, 4 times
=> took the `else` branch at line 3, 1 time"#;
    assert_eq!(conjunction(&[2, 3, 3, 4, 5]).draw(80), expected);
}

#[test]
fn a_condition_on_rows_counts_them_and_shows_a_sample_either_way() {
    let mut scene = conjunction(&[1, 1, 3]);
    scene.trace.decisions[0].on_rows = true;
    scene.trace.decisions[0].samples = ["n = 3", "n = 1"].map(|row| Some(row.to_owned()));
    let expected = r#"bill.trs:2, reached by 3 rows
${n} > 2 && ${m} == 1  true for 1 of 3 rows
├─ ${n} > 2            true for 1 of 3 rows
│  └─ ${n}             "1", "3"  (text read as a number)
└─ ${m} == 1           true for 1 of 1 row
   │                   short-circuited for 2 rows
   └─ ${m}             1
=> 1 row took the `if` branch at line 2
   such as n = 3
=> 2 rows took the `else` branch at line 3
   such as n = 1"#;
    assert_eq!(scene.draw(60), expected);
}

#[test]
fn a_condition_that_failed_shows_the_values_it_had() {
    let mut scene = Scene::new("a < b");
    let root = scene.trace.decision(scene.span("a < b"), Way::Past, Way::Past);
    let [a, _] = ["a", "b"].map(|text| scene.part(root, text));
    scene.value(a, 1);
    assert_eq!(scene.draw(80), "bill.trs:1\na < b  no value\n├─ a   1\n└─ b   no value");
}

#[test]
fn a_value_is_shown_beside_its_truth_only_if_it_says_more() {
    for (value, expected) in [("1", "f()  true"), ("7", "f()  true  7")] {
        let mut scene = Scene::new("f()");
        let root = scene.trace.expression(scene.span("f()"));
        scene.trace.observe(root, Some(true), || Some(value.to_owned()));
        assert_eq!(scene.draw(80), expected);
    }
}

#[test]
fn colour_adds_only_escape_codes() {
    let scene = conjunction(&[1, 3]);
    let coloured = scene.trace.render(&scene.sources, Style::default().with_colour(true));
    let mut pieces = coloured.split('\u{1b}');
    let first = pieces.next().unwrap().to_owned();
    let stripped = pieces.fold(first, |text, piece| text + piece.split_once('m').unwrap().1);
    assert_ne!(coloured, stripped);
    assert_eq!(stripped, scene.draw(100));
}

#[test]
fn a_huge_tree_of_hostile_text_stays_within_the_screen() {
    let text = "請求書 \u{1b}[2J\n".repeat(50);
    let mut scene = Scene::new(&text);
    let mut part = scene.trace.decision(scene.span(&text), Way::Past, Way::Past);
    scene.trace.decisions[0].samples[0] = Some(text.replace(' ', ", "));
    for _ in 0..10_000 {
        scene.trace.observe(part, Some(true), || Some(text.clone()));
        part = scene.part(part, &text);
    }
    for columns in [40, 80] {
        let drawn = scene.draw(columns);
        assert!(drawn.lines().all(|line| width(line) <= columns), "{drawn}");
        assert!(!drawn.contains('\u{1b}') && drawn.contains("... and 9801 more parts"));
    }
}
