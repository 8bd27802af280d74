//! The exact text of each kind of value.

use std::fmt::{Display, LowerExp, Write};

use chrono::DateTime;
use num_bigint::BigInt;
use parquet::basic::{ConvertedType, LogicalType, TimeUnit, Type as Physical};
use parquet::data_type::Int96;
use parquet::errors::Result;
use parquet::schema::types::ColumnDescriptor;

use super::guard::damaged;

const NANOS_A_SECOND: i128 = 1_000_000_000;
const NANOS_A_DAY: i128 = 86_400 * NANOS_A_SECOND;

/// The Julian day number of 1970-01-01.
const JULIAN_EPOCH: i128 = 2_440_588;

/// Far more than the 76 digits of the widest decimal type in use.
const MAX_DECIMAL_DIGITS: usize = 1000;

/// What the stored values of a column stand for. A unit is in nanoseconds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Meaning {
    /// A truth value, a signed integer or a float.
    Itself,
    Unsigned,
    Decimal {
        scale: usize,
    },
    Date,
    Time {
        unit: i128,
    },
    Timestamp {
        unit: i128,
        utc: bool,
    },
    Interval,
    Float16,
    Uuid,
    Text,
    /// Old writers do not mark their strings, so this is text if it is valid as that.
    Binary,
}

impl Meaning {
    pub(super) fn of(column: &ColumnDescriptor) -> Self {
        let nanos = |unit: &TimeUnit| match unit {
            TimeUnit::MILLIS => 1_000_000,
            TimeUnit::MICROS => 1000,
            TimeUnit::NANOS => 1,
        };
        use ConvertedType as Old;
        match (column.logical_type_ref(), column.converted_type()) {
            (Some(LogicalType::Timestamp(it)), _) => {
                Self::Timestamp { unit: nanos(&it.unit), utc: it.is_adjusted_to_u_t_c }
            }
            (Some(LogicalType::Time(it)), _) => Self::Time { unit: nanos(&it.unit) },
            (Some(LogicalType::Float16), _) => Self::Float16,
            (Some(LogicalType::Uuid), _) => Self::Uuid,
            (_, Old::DECIMAL) => Self::Decimal { scale: column.type_scale().max(0) as usize },
            (_, Old::INTERVAL) => Self::Interval,
            (_, Old::DATE) => Self::Date,
            (_, Old::TIME_MILLIS) => Self::Time { unit: 1_000_000 },
            (_, Old::TIME_MICROS) => Self::Time { unit: 1000 },
            (_, Old::TIMESTAMP_MILLIS) => Self::Timestamp { unit: 1_000_000, utc: true },
            (_, Old::TIMESTAMP_MICROS) => Self::Timestamp { unit: 1000, utc: true },
            (_, Old::UINT_8 | Old::UINT_16 | Old::UINT_32 | Old::UINT_64) => Self::Unsigned,
            (_, Old::UTF8 | Old::ENUM | Old::JSON) => Self::Text,
            _ => match column.physical_type() {
                Physical::INT96 => Self::Timestamp { unit: 1, utc: true },
                Physical::BYTE_ARRAY | Physical::FIXED_LEN_BYTE_ARRAY => Self::Binary,
                _ => Self::Itself,
            },
        }
    }

    /// Whether `text`, a value of this kind, stands in JSON without quotes.
    pub(super) fn is_bare(self, text: &str) -> bool {
        matches!(self, Self::Itself | Self::Unsigned | Self::Decimal { .. } | Self::Float16)
            && !matches!(text, "NaN" | "inf" | "-inf")
    }

    /// Writes an integer that is stored in `bits` bits.
    pub(super) fn integer(self, value: i64, bits: u32, out: &mut String) -> Result<()> {
        match self {
            Self::Unsigned => put(value as u64 & u64::MAX >> (64 - bits), out),
            Self::Decimal { scale } => decimal(value, scale, out)?,
            Self::Date => put(instant(i128::from(value) * NANOS_A_DAY)?.date_naive(), out),
            Self::Time { unit } => put(instant(i128::from(value) * unit)?.time(), out),
            Self::Timestamp { unit, utc } => timestamp(i128::from(value) * unit, utc, out)?,
            _ => put(value, out),
        }
        Ok(())
    }

    pub(super) fn bytes(self, bytes: &[u8], out: &mut String) -> Result<()> {
        match (self, bytes) {
            (Self::Decimal { scale }, _) if bytes.len() <= 16 => {
                let sign = bytes.first().map_or(0, |&first| i128::from(first as i8 >> 7));
                decimal(bytes.iter().fold(sign, |n, &byte| n << 8 | i128::from(byte)), scale, out)?;
            }
            (Self::Decimal { .. }, _) if bytes.len() > MAX_DECIMAL_DIGITS => {
                return Err(damaged("a decimal has too many digits"));
            }
            (Self::Decimal { scale }, _) => {
                decimal(BigInt::from_signed_bytes_be(bytes), scale, out)?
            }
            (Self::Float16, &[low, high]) => {
                float(half::f16::from_le_bytes([low, high]).to_f32(), out)?
            }
            (Self::Interval, _) if let (&[months, days, millis], []) = bytes.as_chunks() => {
                let [months, days, millis] = [months, days, millis].map(u32::from_le_bytes);
                put(format_args!("P{months}M{days}DT{}.{:03}S", millis / 1000, millis % 1000), out);
            }
            (Self::Uuid, _) => {
                for (place, byte) in bytes.iter().enumerate() {
                    let dash = if matches!(place, 4 | 6 | 8 | 10) { "-" } else { "" };
                    put(format_args!("{dash}{byte:02x}"), out);
                }
            }
            _ => match str::from_utf8(bytes) {
                Ok(text) if !text.contains('\0') => out.push_str(text),
                Ok(_) if self == Self::Text => return Err(damaged("a string holds a NUL byte")),
                Err(_) if self == Self::Text => return Err(damaged("a string is not valid UTF-8")),
                _ => bytes.iter().for_each(|byte| put(format_args!("{byte:02x}"), out)),
            },
        }
        Ok(())
    }
}

fn put(value: impl Display, out: &mut String) {
    write!(out, "{value}").expect("a string can always be written to");
}

pub(super) fn boolean(value: bool, out: &mut String) -> Result<()> {
    put(value, out);
    Ok(())
}

/// The shortest digits that give the same float again, with an exponent only at the extremes.
pub(super) fn float(
    value: impl Display + LowerExp + Into<f64> + Copy,
    out: &mut String,
) -> Result<()> {
    let size = value.into().abs();
    if size == 0.0 || (1e-21..1e21).contains(&size) {
        put(value, out);
    } else {
        put(format_args!("{value:e}"), out);
    }
    Ok(())
}

/// The timestamp of old writers: nanoseconds into a Julian day.
pub(super) fn int96(value: &Int96, out: &mut String) -> Result<()> {
    let [low, high, day] = [0, 1, 2].map(|word| value.data()[word]);
    let nanos = i128::from(i64::from(high as i32) << 32 | i64::from(low));
    timestamp((i128::from(day as i32) - JULIAN_EPOCH) * NANOS_A_DAY + nanos, true, out)
}

fn decimal(unscaled: impl Display, scale: usize, out: &mut String) -> Result<()> {
    if scale > MAX_DECIMAL_DIGITS {
        return Err(damaged("a decimal has too many digits"));
    }
    let start = out.len();
    put(unscaled, out);
    let digits = start + usize::from(out[start..].starts_with('-'));
    while out.len() - digits <= scale {
        out.insert(digits, '0');
    }
    if scale > 0 {
        out.insert(out.len() - scale, '.');
    }
    Ok(())
}

fn instant(nanos: i128) -> Result<DateTime<chrono::Utc>> {
    let seconds = i64::try_from(nanos.div_euclid(NANOS_A_SECOND))?;
    DateTime::from_timestamp(seconds, nanos.rem_euclid(NANOS_A_SECOND) as u32)
        .ok_or_else(|| damaged("a date is out of range"))
}

fn timestamp(nanos: i128, utc: bool, out: &mut String) -> Result<()> {
    let instant = instant(nanos)?;
    let (date, time) = (instant.date_naive(), instant.time());
    put(format_args!("{date}T{time}{}", if utc { "Z" } else { "" }), out);
    Ok(())
}
