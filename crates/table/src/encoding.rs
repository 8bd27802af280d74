//! Finds out how text is encoded, and turns it into UTF-8.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::io::{self, Read};

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use fearless_simd::{Level, dispatch};

use crate::{ReadError, ReadErrorKind, Remedy};

/// The byte order mark in UTF-8.
pub(crate) const BOM: &[u8] = "\u{feff}".as_bytes();

/// How many bytes are looked at to tell an encoding, and decoded at a time.
const SAMPLE: usize = 64 << 10;

/// How many of the ASCII bytes before the first other one join the sample: the start of its word.
const CONTEXT: usize = 16;

/// Decodes a whole text file, such as a script, and drops its byte order mark.
///
/// Reads UTF-8, UTF-16 with or without a mark, and legacy code pages, which are guessed.
///
/// ```
/// assert_eq!(ifwhere_table::decode_text(b"\xff\xfeo\0k\0")?, "ok");
/// assert_eq!(ifwhere_table::decode_text(b"Z\xfcrich")?, "Zürich");
/// # Ok::<(), ifwhere_table::ReadError>(())
/// ```
///
/// # Errors
/// If the bytes are not valid in the encoding that they mostly follow.
pub fn decode_text(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    if let (Ok(text), None) = (str::from_utf8(bytes), unmarked_utf16(bytes)) {
        return Ok(text.trim_start_matches('\u{feff}').into());
    }
    let mut decoder = Decoder::new(Box::new(bytes), None)?;
    let mut text = Vec::new();
    decoder.read_to_end(&mut text)?;
    String::from_utf8(text).map(Cow::Owned).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        invalid_text(decoder.encoding()).on_line(1 + count_lines(valid))
    })
}

pub(crate) fn invalid_text(encoding: &'static Encoding) -> ReadError {
    ReadError::new(ReadErrorKind::Encoding, format!("the text is not valid {}", encoding.name()))
        .with_remedy(Remedy::Encoding)
}

/// Counts line ends: LF, CRLF or CR.
pub(crate) fn count_lines(text: &[u8]) -> u64 {
    let ends_line = |&at: &usize| text[at] == b'\n' || text.get(at + 1) != Some(&b'\n');
    memchr::memchr2_iter(b'\n', b'\r', text).filter(ends_line).count() as u64
}

/// Reads until `buffer` is full or the input ends, and returns how much was read.
pub(crate) fn read_fully(input: &mut impl Read, buffer: &mut [u8]) -> io::Result<usize> {
    let mut filled = 0;
    while filled < buffer.len() {
        match input.read(&mut buffer[filled..]) {
            Ok(0) => break,
            Ok(count) => filled += count,
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(filled)
}

/// A stream of text as UTF-8.
///
/// What cannot be decoded comes out as invalid UTF-8, to be reported by whoever knows the line.
pub(crate) struct Decoder<'a> {
    input: Box<dyn Read + Send + 'a>,
    /// Decoded text that is not yet handed out.
    ready: io::Cursor<Vec<u8>>,
    state: State,
    encoding: &'static Encoding,
    guessed: bool,
}

enum State {
    /// All was ASCII so far, which ended thus. The first other byte settles the encoding, however
    /// deep in the file it lies.
    Undecided(Vec<u8>),
    /// Nothing is left to convert.
    Verbatim,
    Converting(encoding_rs::Decoder),
}

impl<'a> Decoder<'a> {
    /// A byte order mark overrules `label`, so that one setting serves a mix of files.
    pub(crate) fn new(
        mut input: Box<dyn Read + Send + 'a>,
        label: Option<&str>,
    ) -> Result<Self, ReadError> {
        let named = label.map(by_label).transpose()?;
        let mut head = Vec::new();
        input.by_ref().take(1024).read_to_end(&mut head)?;
        if head.starts_with(b"\xff\xfe\0\0") || head.starts_with(b"\0\0\xfe\xff") {
            return Err(ReadError::unsupported("UTF-32 is not supported; save the file as UTF-8"));
        }
        let (known, mark) = match Encoding::for_bom(&head) {
            Some((encoding, mark)) => (Some(encoding), mark),
            None => (unmarked_utf16(&head).or(named), 0),
        };
        Ok(Self {
            input: Box::new(io::Cursor::new(head.split_off(mark)).chain(input)),
            ready: io::Cursor::default(),
            state: known.map_or(State::Undecided(Vec::new()), State::reading),
            encoding: known.unwrap_or(UTF_8),
            guessed: false,
        })
    }

    pub(crate) fn encoding(&self) -> &'static Encoding {
        self.encoding
    }

    /// Says so if a code page had to be guessed.
    pub(crate) fn notice(&self) -> Option<String> {
        let name = self.encoding.name();
        self.guessed.then(|| format!("the text is not UTF-8, and was read as {name}"))
    }

    /// Settles the encoding. `sample` is `context` ASCII bytes, then the first other ones.
    fn decide(&mut self, mut sample: Vec<u8>, context: usize) -> io::Result<()> {
        let missing = SAMPLE.saturating_sub(sample.len());
        self.input.by_ref().take(missing as u64).read_to_end(&mut sample)?;
        self.encoding = guess(&sample[..sample.len().min(SAMPLE)], sample.len() < SAMPLE);
        self.guessed = self.encoding != UTF_8;
        self.state = State::reading(self.encoding);
        let input = std::mem::replace(&mut self.input, Box::new(io::empty()));
        self.input = Box::new(io::Cursor::new(sample.split_off(context)).chain(input));
        Ok(())
    }
}

impl State {
    fn reading(encoding: &'static Encoding) -> Self {
        if encoding == UTF_8 {
            Self::Verbatim
        } else {
            Self::Converting(encoding.new_decoder_without_bom_handling())
        }
    }
}

impl Read for Decoder<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.ready.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            match &mut self.state {
                State::Verbatim => return self.input.read(buffer),
                State::Undecided(context) => {
                    let count = self.input.read(buffer)?;
                    let (ascii, rest) = buffer[..count].split_at(ascii_prefix(&buffer[..count]));
                    context.extend_from_slice(&ascii[ascii.len().saturating_sub(CONTEXT)..]);
                    context.drain(..context.len().saturating_sub(CONTEXT));
                    if !rest.is_empty() {
                        let (sample, context) = ([context, rest].concat(), context.len());
                        self.decide(sample, context)?;
                    }
                    if !ascii.is_empty() || count == 0 {
                        return Ok(ascii.len());
                    }
                }
                State::Converting(decoder) => {
                    let mut raw = vec![0; SAMPLE];
                    let count = read_fully(&mut self.input, &mut raw)?;
                    self.ready = io::Cursor::new(convert(decoder, &raw[..count], count < SAMPLE));
                    if count < SAMPLE {
                        (self.state, self.input) = (State::Verbatim, Box::new(io::empty()));
                    }
                }
            }
        }
    }
}

fn ascii_prefix(bytes: &[u8]) -> usize {
    // This runs on the one thread that is reading, and is several times faster than `is_ascii`.
    let all_bits = dispatch!(Level::new(), _ => bytes.iter().fold(0, |bits, byte| bits | byte));
    if all_bits.is_ascii() { bytes.len() } else { Encoding::ascii_valid_up_to(bytes) }
}

fn convert(decoder: &mut encoding_rs::Decoder, mut raw: &[u8], last: bool) -> Vec<u8> {
    // No encoding takes less than a byte for three of UTF-8; the rest is for a held-back character.
    let mut text = vec![0; 3 * raw.len() + 32];
    let mut len = 0;
    loop {
        let (result, read, written) =
            decoder.decode_to_utf8_without_replacement(raw, &mut text[len..], last);
        (raw, len) = (&raw[read..], len + written);
        match result {
            DecoderResult::InputEmpty => break,
            DecoderResult::OutputFull => text.resize(2 * text.len(), 0),
            DecoderResult::Malformed(..) => {
                text.insert(len, 0xff);
                len += 1;
            }
        }
    }
    text.truncate(len);
    text
}

fn by_label(label: &str) -> Result<&'static Encoding, ReadError> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let spelled_otherwise = || match label.to_ascii_lowercase().replace('_', "-").as_str() {
        "ansi" | "latin-1" => Some(WINDOWS_1252),
        "utf-8-sig" | "utf-8-bom" => Some(UTF_8),
        "utf16" | "utf16le" | "utf-16-le" => Some(UTF_16LE),
        "utf16be" | "utf-16-be" => Some(UTF_16BE),
        "cp932" => Some(encoding_rs::SHIFT_JIS),
        "cp936" => Some(encoding_rs::GBK),
        "cp949" => Some(encoding_rs::EUC_KR),
        "cp950" => Some(encoding_rs::BIG5),
        other => known(&format!("windows-{other}")),
    };
    known(label).or_else(spelled_otherwise).ok_or_else(|| {
        ReadError::unsupported(format!(
            "{label:?} is not a known encoding; try utf-8, utf-16le, windows-1252 or shift_jis"
        ))
    })
}

/// Recognises UTF-16 by the zero halves of its ASCII characters.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes[..bytes.len().min(1024)].as_chunks::<2>().0;
    let little = units.iter().filter(|unit| matches!(unit, [b'\t'..=b'~', 0])).count();
    let big = units.iter().filter(|unit| matches!(unit, [0, b'\t'..=b'~'])).count();
    let (most, least) = (little.max(big), little.min(big));
    // One stray NUL in a short text must not pass for it.
    let clear = most >= units.len().clamp(1, 2) && 3 * most > units.len() && most > 8 * least;
    (clear && !units.contains(&[0, 0])).then_some(if little > big { UTF_16LE } else { UTF_16BE })
}

/// Guesses the encoding of a sample that is not ASCII.
fn guess(sample: &[u8], complete: bool) -> &'static Encoding {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in sample.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    // Damaged UTF-8 must be reported as that: a code page would garble all of its good characters.
    if valid >= invalid {
        return UTF_8;
    }
    if is_plainly_western(sample) {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, complete);
    detector.guess(None, Utf8Detection::Deny)
}

/// Whether the sample has just a few odd characters, which make sense in Western European text.
///
/// The detector needs prose. From a currency sign or one name it guesses almost anything.
fn is_plainly_western(sample: &[u8]) -> bool {
    let text: Vec<char> = WINDOWS_1252.decode_without_bom_handling(sample).0.chars().collect();
    let odd: BTreeSet<char> = text.iter().copied().filter(|char| !char.is_ascii()).collect();
    let is_garbled = |&[before, char, after]: &[char; 3]| {
        let in_word = before.is_alphabetic() && after.is_alphabetic();
        let fits_word = char.is_alphabetic() || "’–—·\u{a0}".contains(char);
        let is_run = [before, char, after].iter().all(|c| !c.is_ascii() && c.is_alphabetic());
        !char.is_ascii() && (char.is_control() || in_word && !fits_word || is_run)
    };
    odd.iter().filter(|char| char.is_alphabetic()).count() <= 3
        && odd.len() <= 8
        && !text.array_windows().any(is_garbled)
}
