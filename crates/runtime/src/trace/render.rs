//! Draws a trace: a tree for each condition that was reached.

use anstyle::{AnsiColor, Style as Paint};
use ifwhere_syntax::{Sources, Span, Style, printable};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::{Decision, Part, PartId, Trace, Way};
use crate::problems::counted;

/// How many lines one tree may have. A condition can join thousands of operands.
const MAX_LINES: usize = 200;

/// How many levels are indented. Deeper parts line up with the last.
const MAX_INDENT: usize = 8;

const TRUE: Paint = AnsiColor::Green.on_default();
const FALSE: Paint = AnsiColor::Red.on_default();
const VALUE: Paint = AnsiColor::Cyan.on_default();
const REMARK: Paint = AnsiColor::Yellow.on_default();
const FAINT: Paint = Paint::new().dimmed();
const STRONG: Paint = Paint::new().bold();

impl Trace {
    /// Draws each condition that was reached as a tree of its parts and their values, followed by
    /// the branch taken. Repeats are summed up, and lines fit the style's width.
    pub fn render(&self, sources: &Sources, style: Style) -> String {
        let painter = Painter { trace: self, begun: self.begun(), sources, style };
        let mut reached: Vec<_> =
            self.decisions.iter().filter(|decision| painter.begun[decision.root.0]).collect();
        reached.sort_by_key(|decision| self.parts[decision.root.0].span);
        if reached.is_empty() {
            return "no condition was reached".to_owned();
        }
        let trees: Vec<_> = reached.iter().map(|one| painter.decision(one).join("\n")).collect();
        trees.join("\n\n")
    }

    /// For each part, whether its evaluation ever began. One that an error cut short has no count
    /// of its own, but a part within it may have.
    fn begun(&self) -> Vec<bool> {
        let mut begun = vec![false; self.parts.len()];
        // A part is listed before its children.
        for (index, part) in self.parts.iter().enumerate().rev() {
            begun[index] = part.reached > 0 || part.children.iter().any(|child| begun[child.0]);
        }
        begun
    }
}

struct Painter<'a> {
    trace: &'a Trace,
    begun: Vec<bool>,
    sources: &'a Sources,
    style: Style,
}

/// One part in a tree, before the columns are lined up.
struct Row {
    /// The tree's lines to the left of the part, and those that carry on beneath it.
    stem: String,
    stem_below: String,
    source: String,
    findings: Vec<(String, Paint)>,
}

impl Painter<'_> {
    fn paint(&self, text: &str, paint: Paint) -> String {
        let plain = !self.style.colour() || text.is_empty();
        if plain { text.to_owned() } else { format!("{paint}{text}{paint:#}") }
    }

    fn decision(&self, decision: &Decision) -> Vec<String> {
        let root = &self.trace.parts[decision.root.0];
        let mut lines = Vec::new();
        if decision.ways.is_some() {
            let place = self.sources.locate(root.span);
            let place = place.map(|at| format!("{}:{}", printable(at.file), at.line));
            let reached = match (root.reached, decision.on_rows) {
                (0, _) | (1, false) => String::new(),
                (count, on_rows) => format!(", reached {}", amount(count, on_rows, "by ")),
            };
            lines.push(self.paint(&place.unwrap_or_default(), STRONG) + &reached);
        }
        let (rows, left_out) = self.rows(decision);
        lines.extend(self.table(&rows));
        if left_out > 0 {
            lines.push(self.paint(&format!("... and {left_out} more parts"), FAINT));
        }
        lines.extend(self.ways(decision, root));
        lines
    }

    /// The rows of a tree, top down, and how many more did not fit.
    fn rows(&self, decision: &Decision) -> (Vec<Row>, usize) {
        let (mut rows, mut left_out) = (Vec::new(), 0);
        let root = &self.trace.parts[decision.root.0];
        let repeated = decision.on_rows || root.reached > 1;
        let mut waiting: Vec<(PartId, String, String, u64)> =
            vec![(decision.root, String::new(), String::new(), root.reached)];
        while let Some((id, stem, inherited, offered)) = waiting.pop() {
            let part = &self.trace.parts[id.0];
            let children = if self.begun[id.0] { &part.children[..] } else { &[] };
            let indents = inherited.chars().count() < 3 * MAX_INDENT;
            for (index, &child) in children.iter().enumerate().rev() {
                let is_last = index + 1 == children.len();
                let (branch, below) =
                    if is_last { ("└─ ", "   ") } else { ("├─ ", "│  ") };
                let below = if indents { format!("{inherited}{below}") } else { inherited.clone() };
                waiting.push((child, format!("{inherited}{branch}"), below, part.reached));
            }
            if rows.len() == MAX_LINES {
                left_out += 1;
                continue;
            }
            let stem_below = if children.is_empty() { inherited } else { inherited + "│" };
            let findings = findings(part, offered, repeated, decision.on_rows);
            rows.push(Row { stem, stem_below, source: self.source(part.span), findings });
        }
        (rows, left_out)
    }

    /// The source of a part, on one line.
    fn source(&self, span: Span) -> String {
        let text = clip(self.sources.text(span), 16 * self.style.width());
        let lines: Vec<_> = text.lines().map(str::trim).collect();
        printable(&lines.join(" ").replace('\t', " ")).into_owned()
    }

    /// Lines up sources on the left and findings on the right.
    fn table(&self, rows: &[Row]) -> Vec<String> {
        let total = self.style.width();
        let widest = |width: fn(&Row) -> usize| rows.iter().map(width).max().unwrap_or(0);
        let sources = widest(|row| width(&row.stem) + width(&row.source));
        let findings = widest(|row| row.findings.first().map_or(0, |(text, _)| width(text)));
        let column = sources.min(total - 2 - findings.min(total * 2 / 5)) + 2;
        let room = total - column;

        let mut lines = Vec::new();
        for row in rows {
            let source = clip(&row.source, (column - 2).saturating_sub(width(&row.stem)));
            let mut used = width(&row.stem) + width(&source);
            let mut line = self.paint(&row.stem, FAINT) + &source;
            for (index, (text, paint)) in row.findings.iter().enumerate() {
                let text = clip(text, room);
                if index > 0 && used + 2 + width(&text) > total {
                    let stem = row.stem_below.trim_end();
                    lines.push(std::mem::replace(&mut line, self.paint(stem, FAINT)));
                    used = width(stem);
                }
                let gap = column.saturating_sub(used).max(2);
                line += &" ".repeat(gap);
                line += &self.paint(&text, *paint);
                used += gap + width(&text);
            }
            lines.push(line);
        }
        lines
    }

    /// Where the program went, with a sample row for each way.
    fn ways(&self, decision: &Decision, root: &Part) -> Vec<String> {
        let passed = root.passed.unwrap_or(0);
        let counts = [passed, root.reached - passed];
        let mut lines = Vec::new();
        let ways = decision.ways.into_iter().flatten().zip(counts).zip(&decision.samples);
        for ((way, count), sample) in ways.filter(|((_, count), _)| *count > 0) {
            let went = match way {
                Way::Into(name, keyword) => match self.sources.locate(keyword) {
                    Some(place) => format!("took the {name} at line {}", place.line),
                    None => format!("took the {name}"),
                },
                Way::NextTest => "went on to the next test".to_owned(),
                Way::Past => "went past".to_owned(),
            };
            let went = match (decision.on_rows, root.reached) {
                (true, _) => format!("{} {went}", amount(count, true, "")),
                (false, 1) => went,
                (false, _) => format!("{went}, {}", amount(count, false, "")),
            };
            lines.push(format!("{} {went}", self.paint("=>", STRONG)));
            if let Some(sample) = sample {
                lines.extend(self.sample(sample));
            }
        }
        lines
    }

    /// A sample row, folded at spaces.
    fn sample(&self, sample: &str) -> Vec<String> {
        const LEAD: &str = "   such as ";
        let room = self.style.width() - LEAD.len();
        let mut lines = vec![String::new()];
        for cell in printable(&clip(sample, 4 * room)).split_inclusive(", ") {
            match lines.last_mut() {
                Some(line) if line.is_empty() || width(line) + width(cell.trim_end()) <= room => {
                    line.push_str(cell);
                }
                _ => lines.push(cell.to_owned()),
            }
        }
        let lead = |index| if index == 0 { LEAD.to_owned() } else { " ".repeat(LEAD.len()) };
        let line = |(index, text): (_, &String)| {
            lead(index) + &self.paint(&clip(text.trim_end(), room), VALUE)
        };
        lines.iter().enumerate().map(line).collect()
    }
}

/// What is known of a part, which its parent could have evaluated `offered` times.
fn findings(part: &Part, offered: u64, repeated: bool, on_rows: bool) -> Vec<(String, Paint)> {
    if part.reached == 0 {
        // If the parent never got a value either, an error came first.
        let why = if offered == 0 { "no value" } else { "short-circuited" };
        return vec![(why.to_owned(), FAINT)];
    }
    let mut findings = Vec::new();
    let says_more = |value: &String| part.passed.is_none() || !["0", "1"].contains(&value.as_str());
    if part.values.iter().any(says_more) {
        let shown = part.values.iter().take(Trace::KEPT_VALUES - 1);
        let mut shown: Vec<_> =
            shown.map(|value| printable(&clip(value, 200)).into_owned()).collect();
        shown.extend((part.values.len() == Trace::KEPT_VALUES).then(|| "...".to_owned()));
        findings.push((shown.join(", "), VALUE));
    }
    if let Some(passed) = part.passed {
        let paint = match passed {
            0 => FALSE,
            all if all == part.reached => TRUE,
            _ => Paint::new(),
        };
        let text = match (repeated, on_rows) {
            (false, _) => (passed > 0).to_string(),
            (true, true) => format!("true for {passed} of {}", amount(part.reached, true, "")),
            (true, false) => format!("true {passed} of {}", amount(part.reached, false, "")),
        };
        findings.insert(0, (text, paint));
    }
    if let Some(skipped) = offered.checked_sub(part.reached).filter(|skipped| *skipped > 0) {
        findings.push((format!("short-circuited {}", amount(skipped, on_rows, "for ")), FAINT));
    }
    for &(remark, count) in &part.notes {
        let often = (count < part.reached).then(|| format!(", {}", amount(count, on_rows, "")));
        findings.push((format!("({remark}{})", often.unwrap_or_default()), REMARK));
    }
    findings
}

/// `3 times`, or `3 rows` after its preposition.
fn amount(count: u64, of_rows: bool, preposition: &str) -> String {
    if of_rows { format!("{preposition}{}", counted(count, "row")) } else { counted(count, "time") }
}

fn width(text: &str) -> usize {
    text.width()
}

/// `text`, cut with an ellipsis if it is wider than `room`.
fn clip(text: &str, room: usize) -> String {
    // Where the text first passes so many columns. A value may be megabytes long.
    let passes = |columns: usize| {
        let mut used = 0;
        text.find(|c: char| {
            used += c.width().unwrap_or(1);
            used > columns
        })
    };
    match passes(room).and(passes(room.saturating_sub(3))) {
        Some(end) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}

#[cfg(test)]
mod tests;
