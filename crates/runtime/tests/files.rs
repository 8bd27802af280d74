//! What every kind of `Files` promises, whether it is on disk, in memory or a dry run.

use std::io::{self, ErrorKind, Read};

use ifwhere_runtime::host::{Directory, DryRun, Files, HomePath, MemoryFiles};

fn path(text: &str) -> HomePath {
    HomePath::new(text).unwrap()
}

fn write(files: &dyn Files, name: &str, text: &str) -> io::Result<()> {
    files.replace(&path(name), &mut |output| output.write_all(text.as_bytes()))
}

fn read(files: &dyn Files, name: &str) -> String {
    let mut text = String::new();
    files.open(&path(name)).unwrap().read_to_string(&mut text).unwrap();
    text
}

/// Runs `check` on each kind, with `in/old.txt` holding `old`.
fn on_every_kind(check: impl Fn(&dyn Files)) {
    let home = tempfile::tempdir().unwrap();
    let (disk, memory) = (Directory::open(&home).unwrap(), MemoryFiles::default());
    write(&disk, "in/old.txt", "old").unwrap();
    write(&memory, "in/old.txt", "old").unwrap();

    check(&DryRun::new(Directory::open(&home).unwrap()));
    assert_eq!(disk.list(&HomePath::default()).unwrap(), ["in"]);
    assert_eq!(read(&disk, "in/old.txt"), "old");
    check(&disk);
    check(&memory);
}

#[test]
fn what_is_appended_is_in_the_file_at_once() {
    on_every_kind(|files| {
        for (name, before) in [("in/old.txt", "old"), ("new/folder/log.txt", "")] {
            let mut end = files.append(&path(name)).unwrap();
            assert_eq!(read(files, name), before);
            end.write_all(b" 1").unwrap();
            files.append(&path(name)).unwrap().write_all(b" 2").unwrap();
            end.write_all(b" 3").unwrap();
            assert_eq!(read(files, name), format!("{before} 1 2 3"));
        }
    });
}

#[test]
fn a_name_cannot_be_both_a_file_and_a_directory() {
    on_every_kind(|files| {
        for (name, why) in [
            ("in", ErrorKind::IsADirectory),
            ("in/old.txt/a.csv", ErrorKind::NotADirectory),
            ("in/old.txt/deeper/a.csv", ErrorKind::NotADirectory),
        ] {
            assert_eq!(write(files, name, "").unwrap_err().kind(), why, "{name}");
            assert_eq!(files.append(&path(name)).map(drop).unwrap_err().kind(), why, "{name}");
        }
    });
}

#[cfg(unix)]
#[test]
fn appending_follows_no_link_out_of_the_home_directory() {
    let (home, outside) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let target = outside.path().join("log.txt");
    std::os::unix::fs::symlink(&target, home.path().join("link")).unwrap();
    let disk = Directory::open(&home).unwrap();
    let refusal = disk.append(&path("link")).map(drop).unwrap_err();
    assert_eq!((refusal.kind(), target.exists()), (ErrorKind::CrossesDevices, false));
}
