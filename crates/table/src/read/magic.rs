//! Tells formats apart by their first bytes.

use crate::ReadError;

/// How many bytes it takes. A tar archive has its signature furthest in.
pub(super) const HEAD_BYTES: u64 = 264;

/// A format other than text that can hold a table.
#[derive(Clone, Copy)]
pub(super) enum Container {
    Gzip,
    Zip,
    Parquet,
}

impl Container {
    pub(super) fn not_built(self) -> ReadError {
        let format = match self {
            Self::Gzip => "gzip",
            Self::Zip => "zip",
            Self::Parquet => "Parquet",
        };
        let feature = format.to_lowercase();
        ReadError::unsupported(format!(
            "this build cannot read {format}: it lacks the `{feature}` feature"
        ))
    }
}

pub(super) const SAVE_AS_CSV: &str = "save it as CSV";
const UNPACK: &str = "unpack it first";

/// Signatures of what is not read, with its name and what to do.
const FOREIGN: &[(&[u8], &str, &str)] = &[
    (b"\xd0\xcf\x11\xe0", "an Excel workbook (.xls) or another Office file", SAVE_AS_CSV),
    (b"%PDF-", "a PDF document", "export the data as CSV"),
    (b"SQLite format 3\0", "an SQLite database", "export the table as CSV"),
    (b"ARROW1\0", "an Arrow file", SAVE_AS_CSV),
    (b"Obj\x01", "an Avro file", SAVE_AS_CSV),
    (b"PARE\x15", "an encrypted Parquet file", "decrypt it first"),
    (b"\x28\xb5\x2f\xfd", "compressed with Zstandard", UNPACK),
    (b"\xfd7zXZ\0", "compressed with xz", UNPACK),
    (b"\x04\x22\x4d\x18", "compressed with LZ4", UNPACK),
    (b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a\x07", "a RAR archive", UNPACK),
    (b"\x89PNG", "a PNG image", "check the file name"),
    (b"\xff\xd8\xff", "a JPEG image", "check the file name"),
    (b"\x7fELF", "a program", "check the file name"),
    (b"<?xml ", "XML", SAVE_AS_CSV),
    (b"<!DOCTYPE ", "a web page", "check that the download worked"),
];

pub(super) fn foreign(what: &str, advice: &str) -> ReadError {
    ReadError::unsupported(format!("the file is {what}, which is not supported; {advice}"))
}

/// The container that `head` starts, or `None` for what may be text.
pub(super) fn identify(head: &[u8]) -> Result<Option<Container>, ReadError> {
    if let Some((_, what, advice)) = FOREIGN.iter().find(|(start, ..)| head.starts_with(start)) {
        return Err(foreign(what, advice));
    }
    // A heading may be `PAR1`, but text goes on without control characters.
    let is_binary = |bytes: &[u8]| bytes.iter().any(|byte| matches!(byte, 0..=8 | 0x0e..=0x1f));
    match head {
        [0x1f, 0x8b, ..] => Ok(Some(Container::Gzip)),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Ok(Some(Container::Zip)),
        [b'P', b'A', b'R', b'1', rest @ ..] if is_binary(rest) => Ok(Some(Container::Parquet)),
        [b'B', b'Z', b'h', _, rest @ ..] if rest.starts_with(b"1AY&SY") => {
            Err(foreign("compressed with bzip2", UNPACK))
        }
        _ if is_json(head) => Err(foreign("JSON", "convert it to CSV")),
        _ if head.get(257..262) == Some(b"ustar") && is_binary(head) => {
            Err(foreign("a tar archive", UNPACK))
        }
        _ => Ok(None),
    }
}

/// Whether `head` starts an object, or an array of them.
fn is_json(head: &[u8]) -> bool {
    let mut visible = head.iter().filter(|byte| !byte.is_ascii_whitespace());
    matches!(
        [(); 3].map(|()| visible.next()),
        [Some(b'{'), Some(b'"'), _] | [Some(b'['), Some(b'{'), Some(b'"')]
    )
}
