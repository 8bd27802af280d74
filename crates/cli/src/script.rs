//! Reads the script that the command line names, and finds where its includes are.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use ifwhere_runtime::host::{Directory, Files, HomePath};
use ifwhere_runtime::{Code, Diagnostic, Dialect, Includes, Source, Sources};
use ifwhere_syntax::limits::MAX_SOURCE_BYTES;

/// Whether a path on the command line stands for standard input.
pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// Adds the script at `path` to `sources`; `-` is standard input.
pub(crate) fn read(path: &Path, sources: &mut Sources) -> Result<Source, Diagnostic> {
    let name = if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() };
    let unreadable = |why: &dyn std::fmt::Display| {
        Diagnostic::error(Code::FILE, format!("cannot read {name}: {why}"))
    };
    let bytes = read_bounded(path).map_err(|error| unreadable(&error))?;
    if bytes.len() > MAX_SOURCE_BYTES {
        let message = format!("{name} is larger than {} MiB", MAX_SOURCE_BYTES >> 20);
        return Err(Diagnostic::error(Code::LIMIT, message));
    }
    let text = ifwhere_table::decode_text(&bytes).map_err(|error| unreadable(&error))?;
    sources.add(name, &text)
}

/// Opens a file that the command line names, and words the usual mistakes alike on every system.
pub(crate) fn open(path: &Path) -> io::Result<File> {
    if path.is_dir() {
        return Err(io::Error::other("it is a folder"));
    }
    File::open(path).map_err(|error| match error.kind() {
        io::ErrorKind::NotFound | io::ErrorKind::InvalidFilename => {
            io::Error::other("there is no such file")
        }
        _ => error,
    })
}

/// Reads enough to tell that a script is too large, and no more.
fn read_bounded(path: &Path) -> io::Result<Vec<u8>> {
    let input: Box<dyn Read> =
        if is_stdin(path) { Box::new(io::stdin()) } else { Box::new(open(path)?) };
    let mut bytes = Vec::new();
    input.take(MAX_SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The folder that a script's includes cannot leave, and where the script is in it.
pub(crate) struct IncludeFolder {
    folder: Directory,
    script: HomePath,
}

impl IncludeFolder {
    /// The home directory; but for a script outside it whose includes are relative to itself, the
    /// script's own folder.
    pub(crate) fn of(
        script: &Path,
        dialect: Dialect,
        home: &Directory,
    ) -> Result<Self, Diagnostic> {
        let home = Path::new(home.root());
        // Standard input, and a pipe such as `<(...)`, count as being at the top of the home.
        let real = script.canonicalize().ok().filter(|real| !is_stdin(script) && real.is_file());
        let real_home = home.canonicalize().unwrap_or_else(|_| home.to_owned());
        let (folder, below) = match &real {
            Some(real) if !dialect.is_transcript() => match real.strip_prefix(real_home) {
                Ok(below) => (home, below),
                Err(_) => {
                    (real.parent().unwrap_or(home), real.file_name().unwrap_or_default().as_ref())
                }
            },
            _ => (home, Path::new("script")),
        };
        let script = HomePath::new(&format!("./{}", below.display()))?;
        let folder = Directory::open(folder).map_err(|error| {
            Diagnostic::error(Code::FILE, format!("cannot open {}: {error}", folder.display()))
        })?;
        Ok(Self { folder, script })
    }

    /// Where an included file is, from the current directory if it lies below that.
    pub(crate) fn path(&self, included: &str) -> PathBuf {
        let path: PathBuf = Path::new(self.folder.root()).join(included).components().collect();
        // These differ on Windows, where a real path starts with `\\?\`.
        let here = [std::env::current_dir(), Path::new(".").canonicalize()];
        let below = here.iter().flatten().find_map(|here| path.strip_prefix(here).ok());
        below.unwrap_or(&path).to_owned()
    }

    pub(crate) fn includes(&self) -> Includes<'_> {
        Includes::new(&self.folder, self.script.clone())
    }
}
