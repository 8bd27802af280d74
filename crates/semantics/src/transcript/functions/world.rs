//! Functions that ask about the clock, files and DSETs.

use jiff::ZonedDateTime;

use super::Parameter::{Optional, Required};
use super::{Call, Error, ErrorKind, Function, Notes, Value};
use crate::transcript::calendar::strftime;

/// What functions can ask about. Unless a method says otherwise, nothing exists.
pub trait World {
    /// The time of this run.
    fn now(&self) -> ZonedDateTime;

    /// Whether a missing file or DSET counts as empty, where it would be an error.
    fn is_permissive(&self) -> bool {
        false
    }

    /// The size in bytes of the file at a path, if there is one.
    ///
    /// # Errors
    /// Fails if that cannot be found out.
    fn file_size(&self, _path: &str, _notes: &mut Notes) -> Result<Option<u64>, Error> {
        Ok(None)
    }

    /// The size of the DSET with this name, if there is one.
    fn dset(&self, _name: &str) -> Option<Shape> {
        None
    }

    /// Whether there is a column with this name, which may be qualified.
    fn has_column(&self, _name: &str) -> bool {
        false
    }
}

/// A world with a clock and nothing else.
impl World for ZonedDateTime {
    fn now(&self) -> ZonedDateTime {
        self.clone()
    }
}

/// The size of a DSET.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shape {
    rows: usize,
    columns: usize,
}

impl Shape {
    /// A DSET of this size. The heading row does not count.
    pub fn new(rows: usize, columns: usize) -> Self {
        Self { rows, columns }
    }
}

pub(super) const FUNCTIONS: &[Function] = &[
    Function {
        name: "CURDATE",
        parameters: &[Optional("format")],
        description: "The local time in a `strftime` format, by default `%Y%m%d`. This is the clock, \
            not the data date. Our rulings: the clock is read once a run, the specifiers are glibc's \
            in the C locale, and an unknown one stays as written.",
        examples: &[
            ("@CURDATE()", "20250305"),
            (r#"@CURDATE("%a %d %b, %H:%M")"#, "Wed 05 Mar, 14:30"),
        ],
        in_cloudcheckr: true,
        run: |call| {
            let format = call.optional_text(0).unwrap_or("%Y%m%d".into());
            Ok(Value::Text(strftime(&format, &call.world.now()).into()))
        },
    },
    Function {
        name: "FILE_EXISTS",
        parameters: &[Required("path")],
        description: "1 if there is a file at `path`, which is relative to the home directory, else 0. \
            CloudCheckr sees only `system/` and `exported/`. Our rulings: a directory gives 0, and so \
            does a path that leaves the home directory, with a warning.",
        examples: &[("@FILE_EXISTS(system/usage.csv)", "1"), ("@FILE_EXISTS(system)", "0")],
        in_cloudcheckr: true,
        run: |call| {
            let path = call.text(0);
            Ok(call.world.file_size(&path, call.notes)?.is_some().into())
        },
    },
    Function {
        name: "FILE_EMPTY",
        parameters: &[Required("path")],
        description: "1 if the file has no bytes, else 0. A missing file is an error in strict mode, \
            and empty in permissive mode.",
        examples: &[("@FILE_EMPTY(system/usage.csv)", "0")],
        in_cloudcheckr: true,
        run: |call| {
            let path = call.text(0);
            let size = call.world.file_size(&path, call.notes)?;
            Ok((or_empty(size, call, || ErrorKind::MissingFile(path.into()))? == 0).into())
        },
    },
    Function {
        name: "DSET_EXISTS",
        parameters: &[Required("dset")],
        description: "1 if there is such a DSET, else 0.",
        examples: &[("@DSET_EXISTS(aws.usage)", "1"), ("@DSET_EXISTS(aws.credits)", "0")],
        in_cloudcheckr: true,
        run: |call| {
            let name = call.text(0);
            Ok(call.world.dset(&name).is_some().into())
        },
    },
    Function {
        name: "DSET_EMPTY",
        parameters: &[Required("dset")],
        description: "1 if the DSET has no row, else 0. A missing DSET is an error in strict mode, \
            and empty in permissive mode.",
        examples: &[("@DSET_EMPTY(aws.usage)", "0")],
        in_cloudcheckr: true,
        run: |call| Ok((shape(call)?.rows == 0).into()),
    },
    Function {
        name: "DSET_ROWCOUNT",
        parameters: &[Required("dset")],
        description: "The number of rows, without the headings. A missing DSET is treated as by \
            `@DSET_EMPTY`.",
        examples: &[("@DSET_ROWCOUNT(aws.usage)", "2")],
        in_cloudcheckr: false,
        run: |call| Ok((shape(call)?.rows as i64).into()),
    },
    Function {
        name: "DSET_COLCOUNT",
        parameters: &[Required("dset")],
        description: "The number of columns. A missing DSET is treated as by `@DSET_EMPTY`.",
        examples: &[("@DSET_COLCOUNT(aws.usage)", "3")],
        in_cloudcheckr: false,
        run: |call| Ok((shape(call)?.columns as i64).into()),
    },
    Function {
        name: "COLUMN_EXISTS",
        parameters: &[Required("column")],
        description: "1 if there is such a column, else 0. A name that is not qualified is looked for \
            in the default DSET.",
        examples: &[("@COLUMN_EXISTS(Cost)", "1"), ("@COLUMN_EXISTS(aws.usage.Tax)", "0")],
        in_cloudcheckr: true,
        run: |call| {
            let name = call.text(0);
            Ok(call.world.has_column(&name).into())
        },
    },
];

fn shape(call: &mut Call<'_, '_>) -> Result<Shape, Error> {
    let name = call.text(0);
    or_empty(call.world.dset(&name), call, || ErrorKind::MissingDset(name.into()))
}

/// In permissive mode, what is missing counts as empty.
fn or_empty<T: Default>(
    found: Option<T>,
    call: &Call<'_, '_>,
    missing: impl FnOnce() -> ErrorKind,
) -> Result<T, Error> {
    found.or_else(|| call.world.is_permissive().then(T::default)).ok_or_else(|| missing().into())
}
