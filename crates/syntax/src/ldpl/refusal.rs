//! The parts of LDPL that are left out, each refused by its name.

use super::words::all_words;
use crate::{Code, Diagnostic};

const NO_CPP: &str =
    "ifwhere runs a program itself, so it cannot link C++; write that part in LDPL";
const NO_PACKAGES: &str = "copy the package beside the program, and use `INCLUDE`";
const NO_SHELL: &str =
    "ifwhere runs no shell commands; pass their output in a file or on standard input";
const NO_THREADS: &str = "ifwhere runs a program on one thread; use a plain `CALL`, and no locks";

/// The error for a line that uses something left out.
pub(super) fn refusal(code: &str) -> Option<Diagnostic> {
    let words: Vec<String> = all_words(code).take(3).map(str::to_ascii_uppercase).collect();
    let word = |index: usize| words.get(index).map_or("", String::as_str);
    let (feature, help) = match (word(0), word(1), word(2)) {
        ("EXTENSION" | "FLAG", ..) => (word(0), NO_CPP),
        ("EXTERNAL", "SUB" | "SUB-PROCEDURE", _) => ("EXTERNAL SUB-PROCEDURE", NO_CPP),
        ("USING", "PACKAGE", _) => ("USING PACKAGE", NO_PACKAGES),
        ("STORE", "LENGTH", "OF") => ("STORE LENGTH OF", "that is LDPL 3; write `GET LENGTH OF`"),
        ("EXECUTE", ..) | ("IN", _, "EXECUTE") => ("EXECUTE", NO_SHELL),
        // A sub-procedure may itself be called `external` or `parallel`.
        ("CALL", _, "" | "WITH") => return None,
        ("CALL", "EXTERNAL", _) => ("CALL EXTERNAL", NO_CPP),
        ("CALL", "PARALLEL", _) => ("CALL PARALLEL", NO_THREADS),
        ("AWAIT", "LOCK", _) => ("AWAIT LOCK", NO_THREADS),
        ("UNLOCK", ..) => ("UNLOCK", NO_THREADS),
        _ => return None,
    };
    Some(refuse(feature, help))
}

pub(super) fn external_variable() -> Diagnostic {
    refuse("EXTERNAL", NO_CPP)
}

fn refuse(feature: &str, help: &str) -> Diagnostic {
    Diagnostic::error(Code::UNSUPPORTED, format!("`{feature}` is not supported")).with_help(help)
}
