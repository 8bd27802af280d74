//! Draws a diagnostic with its source line.

use std::borrow::Cow;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::{Diagnostic, Severity, Source, Sources, Span};

/// How text for a person is drawn. The default suits a pipe: it is plain and 100 columns wide, and
/// keeps each message on one line, where a search can find it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Style {
    colour: bool,
    width: Option<usize>,
}

impl Style {
    /// Turns ANSI colours on or off.
    #[must_use]
    pub fn with_colour(self, colour: bool) -> Self {
        Self { colour, ..self }
    }

    /// Sets the width that lines are cut or folded to, messages too; at least 40 columns.
    #[must_use]
    pub fn with_width(self, width: usize) -> Self {
        Self { width: Some(width.max(40)), ..self }
    }

    /// Whether ANSI colours are on.
    pub fn colour(self) -> bool {
        self.colour
    }

    /// The width in columns.
    pub fn width(self) -> usize {
        self.width.unwrap_or(100)
    }
}

/// Escapes control characters and direction marks, so that data cannot steer a terminal.
///
/// ```
/// assert_eq!(ifwhere_syntax::printable("a\u{1b}[2J\n"), r"a\u{1b}[2J\n");
/// ```
pub fn printable(text: &str) -> Cow<'_, str> {
    let steers =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if !text.contains(steers) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if steers(c) { shown.extend(c.escape_default()) } else { shown.push(c) }
    }
    Cow::Owned(shown)
}

/// Breaks `text` at spaces, so that it fits beside a label of `indent` columns.
fn fold(text: &str, indent: usize, style: Style) -> String {
    let room = style.width().saturating_sub(indent).max(20);
    let mut folded = String::new();
    let mut used = 0;
    for (index, word) in printable(text).split(' ').enumerate() {
        let length = word.chars().count();
        if index > 0 {
            let fits = used + 1 + length <= room;
            folded.push(if fits { ' ' } else { '\n' });
            used = if fits { used + 1 } else { 0 };
        }
        folded.push_str(word);
        used += length;
    }
    folded
}

/// The number of the first line and the bytes of the lines around `spans`. Given the whole file,
/// the renderer would index all of it for every message.
fn excerpt(file: &Source, spans: impl Iterator<Item = Span>) -> (usize, Range<usize>) {
    let all = spans.map(Span::range).reduce(|a, b| a.start.min(b.start)..a.end.max(b.end));
    let Range { start, end } = all.unwrap_or_default();
    // A mark at the very end of a file is drawn on the line before it.
    let first = (file.line_at(start) - 1).max(1);
    let last = (file.line_at(end) + 1).min(file.line_at(file.text().len()));
    (first, file.line_range(first).start..file.text().len().min(file.line_range(last).end + 1))
}

impl Diagnostic {
    /// Draws the message, the source line with the place marked, and the help.
    pub fn render(&self, sources: &Sources, style: Style) -> String {
        let level = match self.severity() {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Hint => Level::NOTE.with_name("hint"),
        };
        let message = match style.width {
            Some(_) => {
                let label = format!("{}[{}]: ", self.severity(), self.code());
                fold(self.message(), label.len(), style).into()
            }
            None => printable(self.message()),
        };
        let title = level.primary_title(message).id(self.code().name());
        let mut group = Group::with_title(title);

        let primary = self.span().map(|span| (span, AnnotationKind::Primary, None));
        let related = self
            .related()
            .iter()
            .map(|(span, label)| (*span, AnnotationKind::Context, Some(label)));
        let marks: Vec<_> = primary.into_iter().chain(related).collect();
        let name_of = |span: Span| sources.file(span).map(|file| file.name());
        // A snippet has one window onto all its lines, so a mark far to the right needs its own.
        let is_far = |span: Span| {
            sources
                .locate(span)
                .is_some_and(|at| at.column + span.range().len() + 10 > style.width())
        };
        let together = |a: Span, b: Span| name_of(a) == name_of(b) && !is_far(a) && !is_far(b);
        for marks in marks.chunk_by(|a, b| together(a.0, b.0)) {
            let Some(file) = sources.file(marks[0].0) else { continue };
            let (first_line, excerpt) = excerpt(file, marks.iter().map(|mark| mark.0));
            let annotations = marks.iter().map(|&(span, kind, label)| {
                let Range { start, end } = span.range();
                kind.span(start - excerpt.start..end - excerpt.start)
                    .label(label.map(|label| printable(label)))
            });
            let snippet = Snippet::source(&file.text()[excerpt.clone()]);
            let snippet = snippet.line_start(first_line).path(printable(file.name()));
            group = group.element(snippet.annotations(annotations));
        }
        if let Some(help) = self.help() {
            group = group.element(Level::HELP.message(fold(help, "1000 = help: ".len(), style)));
        }
        let renderer = if style.colour { Renderer::styled() } else { Renderer::plain() };
        renderer.term_width(style.width()).render(&[group])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Code;

    #[test]
    fn a_long_message_is_folded_between_words_only_for_a_known_width() {
        let message = "the first words of this fit, but the later ones do not";
        let draw = |style| Diagnostic::error(Code::FILE, message).render(&Sources::new(), style);
        assert_eq!(
            draw(Style::default().with_width(40)),
            "error[file]: the first words of this\n             fit, but the later ones do\n             not"
        );
        let long = message.repeat(3);
        let piped = Diagnostic::error(Code::FILE, &long).render(&Sources::new(), Style::default());
        assert!(piped.contains(&long));
    }
}
