//! Every relative link leads to a file, and to a heading if it names one.

use super::{Page, pages, root};

#[test]
fn relative_links_lead_somewhere() {
    let mut broken = Vec::new();
    for page in pages() {
        for (number, line) in &page.prose {
            for link in links(line).iter().filter(|link| !leads_somewhere(&page, link)) {
                broken.push(format!("{}:{number}: {link}", page.path.display()));
            }
        }
    }
    assert!(broken.is_empty(), "broken links:\n{}", broken.join("\n"));
}

#[test]
fn a_missing_file_or_heading_is_noticed() {
    let page = Page::read("docs/cli.md".as_ref());
    let line = "[a](testing.md) `[b](code)` [c](https://example.com) [d](#exit-status) \
                [e](gone.md) [f](testing.md#gone)";
    let found: Vec<_> = links(line).iter().map(|link| leads_somewhere(&page, link)).collect();
    assert_eq!(found, [true, true, false, false]);
}

/// The targets of the relative links in a line, outside code spans.
fn links(line: &str) -> Vec<String> {
    let prose: String = line.split('`').step_by(2).collect();
    let targets = prose.split("](").skip(1).filter_map(|rest| rest.split([')', ' ']).next());
    targets.filter(|target| !target.contains(':')).map(str::to_owned).collect()
}

fn leads_somewhere(page: &Page, link: &str) -> bool {
    let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
    let path = if file.is_empty() { page.path.clone() } else { page.path.with_file_name(file) };
    let has_heading = || {
        let headings =
            Page::read(&path).prose.into_iter().filter(|(_, line)| line.starts_with('#'));
        headings.map(|(_, line)| anchor(&line)).any(|anchor| anchor == fragment)
    };
    root().join(&path).exists() && (fragment.is_empty() || has_heading())
}

/// The name that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let text = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    text.replace(|c: char| !c.is_alphanumeric() && c != '-' && c != '_', "")
}
