//! Keeps a recording's changes for the later passes: in memory while they are few, then on disk.
//!
//! A change is two variable-length numbers: the time since the last one, and the channels that flip.

use std::cell::RefCell;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::ControlFlow;

use tempfile::SpooledTempFile;

const IN_MEMORY: usize = 4 << 20;
/// A block holds whole changes, and is padded to this size.
const BLOCK: usize = 32 << 10;
const LONGEST_CHANGE: usize = 20;

pub struct Spool {
    full_blocks: RefCell<SpooledTempFile>,
    blocks: u64,
    last_block: Vec<u8>,
    changes: u64,
}

impl Spool {
    pub fn new() -> Self {
        let full_blocks = RefCell::new(SpooledTempFile::new(IN_MEMORY));
        Self { full_blocks, blocks: 0, last_block: Vec::with_capacity(BLOCK), changes: 0 }
    }

    pub fn changes(&self) -> u64 {
        self.changes
    }

    /// `flips` is never 0, which marks the padding.
    pub fn push(&mut self, wait: u64, flips: u64) -> io::Result<()> {
        if self.last_block.len() + LONGEST_CHANGE > BLOCK {
            self.last_block.resize(BLOCK, 0);
            self.full_blocks.get_mut().write_all(&self.last_block)?;
            self.last_block.clear();
            self.blocks += 1;
        }
        for mut number in [flips, wait] {
            while number >= 0x80 {
                self.last_block.push(number as u8 | 0x80);
                number >>= 7;
            }
            self.last_block.push(number as u8);
        }
        self.changes += 1;
        Ok(())
    }

    /// Gives `visit` each wait with its flips, until it breaks off.
    pub fn for_each(&self, mut visit: impl FnMut(u64, u64) -> ControlFlow<()>) -> io::Result<()> {
        let mut block = vec![0; BLOCK];
        for index in 0..self.blocks {
            {
                let mut file = self.full_blocks.borrow_mut();
                file.seek(SeekFrom::Start(index * BLOCK as u64))?;
                file.read_exact(&mut block)?;
            }
            if unpack(&block, &mut visit).is_break() {
                return Ok(());
            }
        }
        let _ = unpack(&self.last_block, &mut visit);
        Ok(())
    }
}

fn unpack(block: &[u8], visit: &mut impl FnMut(u64, u64) -> ControlFlow<()>) -> ControlFlow<()> {
    let mut bytes = block.iter();
    let mut number = || {
        let (mut number, mut shift) = (0, 0);
        for &byte in &mut bytes {
            number |= u64::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                break;
            }
            shift += 7;
        }
        number
    };
    loop {
        match number() {
            0 => return ControlFlow::Continue(()),
            flips => visit(number(), flips)?,
        }
    }
}
