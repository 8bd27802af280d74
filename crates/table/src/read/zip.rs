//! Finds the tables in a zip archive.

use std::io::{BufReader, SeekFrom};

use zip::ZipArchive;
use zip::result::ZipError;

use super::Stop;
use super::expansion::damaged;
use super::input::{Bytes, Each, File, Layer};
use super::magic::{SAVE_AS_CSV, foreign};
use crate::ReadError;
use crate::limits::check_expansion;

pub(super) fn open<E>(
    layer: &Layer<'_>,
    mut file: Box<dyn File + '_>,
    each: &mut Each<'_, E>,
) -> Result<(), Stop<E>> {
    let size = file.seek(SeekFrom::End(0)).map_err(ReadError::from)?;
    let (packed, expansion) = layer.expansion.enter(file)?;
    let mut archive = ZipArchive::new(BufReader::new(packed)).map_err(explain)?;
    let names = archive.file_names().map(|name| name.map(String::from));
    let names: Vec<String> = names.collect::<Result<_, _>>().map_err(explain)?;
    let members = data_members(&names)?;

    // Members may overlap, so counting the bytes as they are read is not enough.
    let declared = members.iter().filter_map(|&index| archive.by_index_data(index).ok());
    check_expansion(size, declared.map(|member| member.size()).fold(0, u64::saturating_add))?;

    for index in members {
        let layer = Layer { member: Some(&names[index]), expansion: expansion.clone(), ..*layer };
        let member = archive.by_index(index).map_err(|error| Stop::File(explain(error)));
        member
            .map(|member| Bytes::Stream(Box::new(expansion.guard("zip", member))))
            .and_then(|bytes| layer.open(bytes, each))
            .map_err(|stop| stop.in_member(layer.member))?;
    }
    Ok(())
}

/// Which members hold data, in the order of their names.
fn data_members(names: &[String]) -> Result<Vec<usize>, ReadError> {
    let has = |name: &str| names.iter().any(|other| other == name);
    if has("xl/workbook.xml") || has("xl/workbook.bin") {
        return Err(foreign("an Excel workbook (.xlsx)", SAVE_AS_CSV));
    } else if has("[Content_Types].xml") {
        return Err(foreign("an Office document (.xlsx or .docx)", SAVE_AS_CSV));
    } else if has("mimetype") && has("content.xml") {
        return Err(foreign("an OpenDocument spreadsheet (.ods)", SAVE_AS_CSV));
    }
    let mut members: Vec<usize> = (0..names.len()).filter(|&at| is_data(&names[at])).collect();
    members.sort_by_key(|&index| &names[index]);
    if members.is_empty() {
        return Err(ReadError::malformed("the zip archive holds no data file"));
    }
    Ok(members)
}

/// Leaves out folders, what archivers add, and the notes that are delivered with an export.
fn is_data(path: &str) -> bool {
    let path = path.to_ascii_lowercase().replace('\\', "/");
    let (folder, name) = path.rsplit_once('/').unwrap_or(("", &path));
    let stem = name.split('.').next().unwrap_or(name);
    let is_manifest = name.contains("manifest") && !name.contains(".csv") || stem == "manifest";
    !(stem.is_empty()
        || is_manifest
        || folder.split('/').any(|folder| folder == "__macosx")
        || ["readme", "_success"].contains(&stem)
        || ["thumbs.db", "desktop.ini"].contains(&name))
}

fn explain(error: ZipError) -> ReadError {
    match error {
        ZipError::Io(error) => damaged("zip", error),
        ZipError::InvalidArchive(why) => {
            ReadError::malformed(format!("the zip data is damaged or cut short: {why}"))
        }
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => {
            ReadError::unsupported("the zip archive is encrypted; unpack it first")
        }
        other => ReadError::unsupported(format!("{other}; unpack the archive first")),
    }
}
