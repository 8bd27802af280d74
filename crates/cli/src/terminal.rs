//! The standard streams. Nothing else prints, since `println!` panics when a stream is closed.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};

use anstream::stream::RawStream;
use anstream::{AutoStream, ColorChoice};
use ifwhere_runtime::Style;
use terminal_size::Width;

use crate::failure::{Failure, Result};

/// Writes a line of results to standard output.
pub(crate) fn out(line: impl Display) -> Result {
    out_bytes(format!("{line}\n").as_bytes())
}

/// Writes results to standard output.
pub(crate) fn out_bytes(bytes: &[u8]) -> Result {
    let mut stdout = io::stdout().lock();
    stdout.write_all(bytes).and_then(|()| stdout.flush()).map_err(Failure::output)
}

/// Writes a line to standard error. If that fails there is nowhere left to say so.
pub(crate) fn err(line: impl Display) {
    let _ = io::stderr().write_all(format!("{line}\n").as_bytes());
}

/// How to draw text for standard output.
pub(crate) fn out_style() -> Style {
    style(io::stdout(), terminal_size::terminal_size_of(io::stdout()).map(|size| size.0))
}

/// How to draw text for standard error.
pub(crate) fn err_style() -> Style {
    style(io::stderr(), terminal_size::terminal_size_of(io::stderr()).map(|size| size.0))
}

fn style(stream: impl RawStream + IsTerminal, width: Option<Width>) -> Style {
    // Making the stream also turns on escape codes in a Windows console.
    let colour = IsTerminal::is_terminal(&stream)
        && AutoStream::auto(stream).current_choice() == ColorChoice::AlwaysAnsi;
    let style = Style::default().with_colour(colour);
    width.map_or(style, |Width(width)| style.with_width(width.into()))
}

/// `text` in `paint`, if `style` has colour.
pub(crate) fn painted(text: impl Display, paint: anstyle::Style, style: Style) -> String {
    if style.colour() { format!("{paint}{text}{paint:#}") } else { text.to_string() }
}
