//! Parses a program together with the files that it includes.

use ifwhere_syntax::ldpl::{Program, Token, parse, parse_included};
use ifwhere_syntax::limits::{MAX_INCLUDES, MAX_NESTING, MAX_SOURCE_BYTES};
use ifwhere_syntax::{Code, Diagnostic, Diagnostics, Source};

use crate::context::Compilation;
use crate::host::HomePath;

const INCLUDE_CYCLE: Code = Code::new("include-cycle");

pub(super) struct File {
    pub(super) source: Source,
    pub(super) program: Program,
}

/// Every file in the order that its code runs, which puts `main` last, and their syntax errors.
///
/// It fails if part of the program is missing, since checking the rest would report its names.
pub(super) fn with_includes(
    main: &Source,
    compilation: &mut Compilation<'_>,
) -> Result<(Vec<File>, Vec<Diagnostic>), Diagnostics> {
    let chain = vec![compilation.includes.script().clone()];
    let mut loader =
        Loader { compilation, chain, files: vec![], errors: vec![], count: 0, bytes: 0 };
    match loader.add(main.clone(), parse(main)) {
        Ok(()) => Ok((loader.files, loader.errors)),
        Err(Incomplete) => Err(loader.errors.into()),
    }
}

struct Loader<'a, 'b> {
    compilation: &'a mut Compilation<'b>,
    /// The main file, the file that it is including, and so on.
    chain: Vec<HomePath>,
    files: Vec<File>,
    errors: Vec<Diagnostic>,
    /// How many files have been included, and their total size.
    count: usize,
    bytes: usize,
}

struct Incomplete;

impl Loader<'_, '_> {
    fn add(
        &mut self,
        source: Source,
        (program, errors): (Program, Vec<Diagnostic>),
    ) -> Result<(), Incomplete> {
        let was_cut_short = errors.iter().any(|error| error.code() == Code::LIMIT);
        self.errors.extend(errors);
        if was_cut_short {
            return Err(Incomplete);
        }
        for written in &program.includes {
            let (path, included) = self.read(written).map_err(|error| {
                self.errors.push(error.at(written.span));
                Incomplete
            })?;
            self.chain.push(path);
            let parsed = parse_included(&included);
            self.add(included, parsed)?;
            self.chain.pop();
        }
        self.files.push(File { source, program });
        Ok(())
    }

    fn read(&mut self, written: &Token) -> Result<(HomePath, Source), Diagnostic> {
        let folder = self.chain.last().map(HomePath::parent).unwrap_or_default();
        let path = folder.join(&written.text)?;
        if self.chain.contains(&path) {
            return Err(Diagnostic::error(INCLUDE_CYCLE, format!("{path} includes itself"))
                .with_help("move what the files share into one that includes neither"));
        }
        let loaded = self.compilation.includes.load(self.compilation.sources, &path);
        let source = loaded.map_err(|error| match error.code() {
            Code::FILE => error.with_help("the path is relative to the file that includes it"),
            _ => error,
        })?;
        self.count += 1;
        self.bytes += source.text().len();
        let message = if self.count > MAX_INCLUDES {
            format!("the program includes more than {MAX_INCLUDES} files")
        } else if self.chain.len() > MAX_NESTING {
            format!("includes are nested more than {MAX_NESTING} deep")
        } else if self.bytes > MAX_SOURCE_BYTES {
            format!("the included files add up to more than {} MiB", MAX_SOURCE_BYTES >> 20)
        } else {
            return Ok((path, source));
        };
        Err(Diagnostic::error(Code::LIMIT, message))
    }
}
