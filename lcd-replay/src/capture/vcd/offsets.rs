//! What lcd-sim's header says to add to each timestamp for its true time.

use std::io::{BufReader, BufWriter, Read, Seek, Write};

use anyhow::{Context, Result};
use tempfile::SpooledTempFile;

use super::words::Words;
use crate::capture::text::quoted;
use crate::units::Nanos;

/// The comment's first line.
pub const OFFSETS: &[u8] = b"offsets of the timestamps in ns:";

const IN_MEMORY: usize = 1 << 20;

/// There is one for each timestamp, so they wait in a temporary file.
#[derive(Default)]
pub struct Offsets(Option<BufReader<SpooledTempFile>>);

impl Offsets {
    /// Reads the comment. It does not count towards the limit on the header's length.
    pub fn read(words: &mut Words<'_, '_>) -> Result<Self> {
        let header_length = words.bytes_read;
        let mut file = BufWriter::new(SpooledTempFile::new(IN_MEMORY));
        words.skip_line();
        while words.advance()? && words.word() != b"$end" {
            let offset = std::str::from_utf8(words.word()).ok().and_then(|word| word.parse().ok());
            let offset: i32 =
                offset.with_context(|| format!("{} is no offset", quoted(words.word())))?;
            file.write_all(&offset.to_le_bytes())?;
        }
        words.bytes_read = header_length;
        let mut file = file.into_inner().map_err(|error| error.into_error())?;
        file.rewind()?;
        Ok(Self(Some(BufReader::new(file))))
    }

    /// The offset of the next timestamp; 0 if there is none.
    pub fn take(&mut self) -> Nanos {
        let mut bytes = [0; 4];
        let read = self.0.as_mut().and_then(|file| file.read_exact(&mut bytes).ok());
        read.map_or(0, |()| i32::from_le_bytes(bytes).into())
    }
}
