//! `# ifwhere: allow rule-name, ...` comments. All three languages open a comment with `#`.

use std::collections::BTreeMap;

use ifwhere_syntax::{Code, Source, Span};

use crate::Rule;

#[derive(Default)]
pub(crate) struct Allowances {
    /// The rules that are silenced on each line, by the line's start.
    lines: BTreeMap<Span, (Span, Vec<Code>)>,
    /// The words that name no rule.
    pub(crate) unknown: Vec<(String, Span)>,
    /// The comments that speak to the checker, but not as `allow` and some names.
    pub(crate) malformed: Vec<Span>,
}

impl Allowances {
    pub(crate) fn read(files: &[Source]) -> Self {
        let mut all = Self::default();
        for file in files.iter().filter(|file| file.text().contains("ifwhere:")) {
            let mut codes = Vec::new();
            for line in file.text().lines() {
                let comment = split(line);
                if let Some((_, request)) = comment {
                    all.read_request(file, request, &mut codes);
                }
                let stands_alone = comment.is_some_and(|(code, _)| code.trim().is_empty());
                if !stands_alone && !codes.is_empty() {
                    let entry = (file.span_of(line), std::mem::take(&mut codes));
                    all.lines.insert(file.span_of(&line[..0]), entry);
                }
            }
        }
        all
    }

    fn read_request(&mut self, file: &Source, request: &str, codes: &mut Vec<Code>) {
        let mut words = request.split([' ', '\t', ',']).filter(|word| !word.is_empty()).peekable();
        if words.next() != Some("allow") || words.peek().is_none() {
            return self.malformed.push(file.span_of(request.trim()));
        }
        for name in words {
            match Rule::find(name).map(Rule::code) {
                Some(code) if codes.contains(&code) => {}
                Some(code) => codes.push(code),
                None => self.unknown.push((name.to_owned(), file.span_of(name))),
            }
        }
    }

    /// Whether a comment silences `code` at the empty span `place`.
    pub(crate) fn silence(&self, code: Code, place: Span) -> bool {
        let nearest = self.lines.range(..=place).next_back();
        nearest.is_some_and(|(_, (line, codes))| line.contains(place) && codes.contains(&code))
    }
}

/// What stands before `# ifwhere:` on a line, and what after it up to any further `#`.
fn split(line: &str) -> Option<(&str, &str)> {
    let (before, after) = line.split_once("ifwhere:")?;
    let code = before.trim_end().strip_suffix('#')?;
    let is_in_text = code.contains('"') && after.matches('"').count() % 2 == 1;
    (!is_in_text).then(|| (code, after.split('#').next().unwrap_or(after)))
}
