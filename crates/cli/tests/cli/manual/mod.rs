//! Keeps the README and the manual true.

mod blocks;
// The examples are written for a POSIX shell.
#[cfg(unix)]
mod console;
mod limits;
mod links;
mod statements;

use std::fs;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).unwrap()
}

/// Every file at or beneath `path`, relative to the top of the repository.
fn files(path: &Path) -> Vec<PathBuf> {
    let entries = WalkDir::new(root().join(path)).into_iter().map(Result::unwrap);
    let files = entries.filter(|entry| entry.file_type().is_file());
    files.map(|entry| entry.path().strip_prefix(root()).unwrap().to_owned()).collect()
}

/// A Markdown file, split into its fenced blocks and the rest. Lines come with their numbers.
struct Page {
    path: PathBuf,
    prose: Vec<(usize, String)>,
    blocks: Vec<Block>,
}

struct Block {
    tag: String,
    lines: Vec<(usize, String)>,
}

impl Block {
    fn text(&self) -> String {
        self.lines.iter().map(|(_, line)| format!("{line}\n")).collect()
    }
}

/// The pages at the top of the repository and in the folders that readers browse.
fn pages() -> Vec<Page> {
    let top = fs::read_dir(root()).unwrap().map(|entry| PathBuf::from(entry.unwrap().file_name()));
    let below = ["conformance", "crates", "docs", "examples"].map(Path::new).map(files);
    let mut paths: Vec<_> = top.chain(below.into_iter().flatten()).collect();
    paths.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    paths.sort();
    paths.iter().map(|path| Page::read(path)).collect()
}

impl Page {
    fn read(path: &Path) -> Self {
        let text = fs::read_to_string(root().join(path)).unwrap();
        let mut page = Self { path: path.to_owned(), prose: Vec::new(), blocks: Vec::new() };
        let mut lines = (1..).zip(text.lines());
        while let Some((number, line)) = lines.next() {
            let opening = line.trim_start();
            let tag = opening.trim_start_matches('`');
            let fence = &opening[..opening.len() - tag.len()];
            if fence.len() < 3 || tag.contains('`') {
                page.prose.push((number, line.to_owned()));
                continue;
            }
            let indent = &line[..line.len() - opening.len()];
            let body = lines.by_ref().take_while(|(_, line)| line.trim() != fence);
            let body =
                body.map(|(at, line)| (at, line.strip_prefix(indent).unwrap_or("").to_owned()));
            page.blocks.push(Block { tag: tag.trim().to_owned(), lines: body.collect() });
        }
        page
    }
}
