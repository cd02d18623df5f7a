//! Splits a dump into its words, which run on over line ends.

use std::ops::Range;

use anyhow::{Result, ensure};

use crate::capture::limits::LINE_BYTES;
use crate::capture::text::{Lines, decode};

pub struct Words<'a, 'input> {
    pub lines: &'a mut Lines<'input>,
    /// The present word's place in the line.
    word: Range<usize>,
    pub bytes_read: usize,
}

impl<'a, 'input> Words<'a, 'input> {
    pub fn new(lines: &'a mut Lines<'input>) -> Self {
        Self { lines, word: 0..0, bytes_read: 0 }
    }

    /// Moves to the next word, if there is one.
    pub fn advance(&mut self) -> Result<bool> {
        loop {
            let line = self.lines.line();
            let rest = line.get(self.word.end..).unwrap_or_default().trim_ascii_start();
            if !rest.is_empty() {
                let length = rest.iter().position(u8::is_ascii_whitespace).unwrap_or(rest.len());
                let start = line.len() - rest.len();
                self.word = start..start + length;
                self.bytes_read = self.bytes_read.saturating_add(length + 1);
                return Ok(true);
            }
            if !self.lines.advance()? {
                return Ok(false);
            }
            self.word = 0..0;
        }
    }

    pub fn word(&self) -> &[u8] {
        self.lines.line().get(self.word.clone()).unwrap_or_default()
    }

    pub fn rest_of_line(&self) -> &[u8] {
        self.lines.line().get(self.word.end..).unwrap_or_default().trim_ascii()
    }

    pub fn skip_line(&mut self) {
        self.word.end = self.lines.line().len();
    }

    /// Whether the file stops in or right after the present word, which may then be cut short.
    pub fn is_unfinished(&self) -> bool {
        self.lines.is_unfinished() && self.word.end >= self.lines.line().len()
    }

    /// The words up to the next `$end`, with a space between each two.
    pub fn until_end(&mut self) -> Result<String> {
        let mut text = Vec::new();
        while self.advance()? && self.word() != b"$end" {
            ensure!(text.len() <= LINE_BYTES, "a command has no $end within {LINE_BYTES} bytes");
            text.extend_from_slice(self.word());
            text.push(b' ');
        }
        Ok(decode(text.trim_ascii_end()).into_owned())
    }
}
