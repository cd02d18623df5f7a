//! Tells the formats apart by their content.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use memchr::memmem;

use super::recorder::Request;
use super::recording::Recording;
use super::text::Lines;
use super::{csv, sigrok, vcd};
use crate::progress;

/// Files that people take for a recording, by their first bytes.
const UNREADABLE: [(&[u8], &str); 6] = [
    (b"<SALEAE>", "it is Saleae's binary export; export the raw data as CSV"),
    (b"\x1F\x8B", "it is packed with gzip; unpack it first"),
    (b"\xD0\xCF\x11\xE0", "it is a spreadsheet; save it as CSV"),
    (b"\x89PNG", "it is a picture; export the recording itself"),
    (b"\xFF\xFE\0\0", "it is text in UTF-32; save it as UTF-8"),
    (b"\0\0\xFE\xFF", "it is text in UTF-32; save it as UTF-8"),
];

pub fn read(path: &Path, request: Request) -> Result<Recording> {
    read_any(path, request).with_context(|| format!("cannot use {}", path.display()))
}

fn read_any(path: &Path, request: Request) -> Result<Recording> {
    ensure!(!path.is_dir(), "it is a folder; name the file in it, such as digital.csv");
    let mut file = File::open(path)?;
    let mut head = Vec::new();
    file.by_ref().take(1024).read_to_end(&mut head)?;
    ensure!(!head.is_empty(), "it is empty");
    if head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06") {
        return sigrok::read(file, request);
    }
    if let Some((_, cause)) = UNREADABLE.iter().find(|(magic, _)| head.starts_with(magic)) {
        bail!(*cause);
    }
    let bar = progress::bar("reading", file.metadata()?.len());
    let mut lines = Lines::new(&head, bar.wrap_read(file))?;
    let has = |word: &&str| memmem::find(lines.ahead(), word.as_bytes()).is_some();
    // In a long trace of lcd-sim, a comment pushes all but its version out of sight.
    if ["$version", "$var", "$timescale", "$enddefinitions"].iter().any(has) {
        vcd::read(&mut lines, request)
    } else {
        csv::read(&mut lines, request)
    }
}
