//! Text as people save it: in any usual encoding, with any line ends.

use std::borrow::Cow;
use std::io::Read;
use std::ops::Range;

use anyhow::{Result, anyhow, ensure};
use encoding_rs::{Encoding, GBK, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use memchr::{memchr, memchr2};

use super::limits::LINE_BYTES;
use super::repeats::repeats;
use crate::units::parse_rate;

/// Reads line by line, and never holds more than a few of the longest.
///
/// UTF-16 arrives as UTF-8. All other encodings agree on digits and delimiters, so only names need
/// [`decode`].
pub struct Lines<'a> {
    input: Box<dyn Read + 'a>,
    buffer: Vec<u8>,
    line: Range<usize>,
    /// Where the next line starts.
    next: usize,
    is_drained: bool,
    ended_with_return: bool,
    number: u64,
}

impl<'a> Lines<'a> {
    /// Starts on a file whose first bytes, `head`, were already read.
    pub fn new(head: &'a [u8], rest: impl Read + 'a) -> Result<Self> {
        let input = DecodeReaderBytesBuilder::new()
            .encoding(unmarked_utf16(head))
            .utf8_passthru(true)
            .strip_bom(true)
            .build(head.chain(rest));
        let mut lines = Self {
            input: Box::new(input),
            buffer: Vec::new(),
            line: 0..0,
            next: 0,
            is_drained: false,
            ended_with_return: false,
            number: 0,
        };
        lines.fill()?;
        ensure!(
            memchr(0, &lines.buffer[..lines.buffer.len().min(256)]).is_none(),
            "it is not VCD, a sigrok .sr file or CSV; export the recording as one of these"
        );
        Ok(lines)
    }

    /// Some of the text that is still to come.
    pub fn ahead(&self) -> &[u8] {
        &self.buffer[self.next..]
    }

    /// Moves to the next line, if there is one.
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            let ahead = self.ahead();
            let end = memchr2(b'\n', b'\r', ahead);
            let length = end.unwrap_or(ahead.len());
            ensure!(
                length <= LINE_BYTES,
                "line {} is longer than the limit of {LINE_BYTES} bytes",
                self.number + 1
            );
            if end.is_none() && !self.is_drained {
                self.fill()?;
                continue;
            }
            let Some(&last) = ahead.get(length).or(ahead.last()) else { return Ok(false) };
            let completes_crlf = self.ended_with_return && length == 0 && last == b'\n';
            self.ended_with_return = last == b'\r';
            self.line = self.next..self.next + length;
            self.next = self.line.end + usize::from(end.is_some());
            if !completes_crlf {
                self.number += 1;
                return Ok(true);
            }
        }
    }

    /// Passes over lines that equal the present one, and says how many.
    pub fn skip_repeats(&mut self) -> u64 {
        let has_crlf = self.ended_with_return && self.ahead().starts_with(b"\n");
        let length = self.next + usize::from(has_crlf) - self.line.start;
        let count = repeats(&self.buffer[self.line.start..], length);
        let skipped = count * length;
        (self.line, self.next) =
            (self.line.start + skipped..self.line.end + skipped, self.next + skipped);
        self.number += count as u64;
        count as u64
    }

    fn fill(&mut self) -> Result<()> {
        self.buffer.drain(..self.next);
        (self.line, self.next) = (0..0, 0);
        let wanted = 2 * LINE_BYTES;
        let read = self.input.by_ref().take(wanted as u64).read_to_end(&mut self.buffer)?;
        self.is_drained = read < wanted;
        Ok(())
    }

    /// The present line, without its end.
    pub fn line(&self) -> &[u8] {
        &self.buffer[self.line.clone()]
    }

    /// Whether the file stops in the present line, as one does that was cut short.
    pub fn is_unfinished(&self) -> bool {
        self.next == self.line.end
    }

    /// Says in which line `error` arose.
    pub fn blame(&self, error: anyhow::Error) -> anyhow::Error {
        anyhow!("line {}: {error:#}", self.number)
    }
}

/// Recognises UTF-16 that has no byte-order mark, by the zero in each ASCII character.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let zeros = |first| head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    let is_most = |count| count > head.len() / 4;
    match (is_most(zeros(0)), is_most(zeros(1))) {
        _ if Encoding::for_bom(head).is_some() => None,
        (true, false) => Some(UTF_16BE),
        (false, true) => Some(UTF_16LE),
        _ => None,
    }
}

/// Decodes a name or a comment: as UTF-8, else as GBK, else as Windows' Western code page.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    // Chinese takes two high bytes a character, where a Western letter stands alone among ASCII.
    let is_chinese = || bytes.split(u8::is_ascii).all(|high_bytes| high_bytes.len() % 2 == 0);
    UTF_8.decode_without_bom_handling_and_without_replacement(bytes).unwrap_or_else(|| {
        if is_chinese() { GBK } else { WINDOWS_1252 }.decode_without_bom_handling(bytes).0
    })
}

/// The start of some text from a file, fit to stand in a message.
pub fn quoted(bytes: &[u8]) -> String {
    let text = decode(bytes);
    format!("`{}`", text.chars().take(40).collect::<String>().replace(char::is_control, "?"))
}

/// The rate in a comment such as "Samplerate: 24 MHz" or "Acquisition with 5/8 channels at 24 MHz".
pub fn stated_rate(comment: &str) -> Option<f64> {
    let comment = comment.to_lowercase();
    let leads = ["samplerate:", "sample rate:", "channels at "];
    let (_, rate) = leads.iter().find_map(|lead| comment.split_once(lead))?;
    // A spreadsheet pads the line with delimiters, and may put further cells after them.
    let rate = rate.split_inclusive("hz").next()?;
    parse_rate(rate.trim_end_matches([',', ';', '\t', '|', '"', ' '])).ok()
}
