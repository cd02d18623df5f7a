//! One chip's picture, what the chip holds, and the cheapest way from one to the other.

use core::ops::Range;

use crate::Color;
use crate::command::{COLUMNS, PLANNER, ROWS, SEGMENTS};
use crate::state::MemoryDoubt;

/// A dot by one chip's own numbers.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub row: u8,
    pub segment: u8,
}

impl Site {
    pub const fn column(self) -> u8 {
        self.segment / 2
    }

    /// This dot's colour code, out of its byte of RAM.
    pub const fn code_in(self, byte: u8) -> u8 {
        byte >> self.shift() & 0x0F
    }

    const fn shift(self) -> u8 {
        self.segment % 2 * 4
    }

    fn all() -> impl Iterator<Item = Self> {
        (0..ROWS).flat_map(|row| (0..SEGMENTS).map(move |segment| Self { row, segment }))
    }
}

/// One entry for each row.
type Rows<const BYTES: usize> = [[u8; BYTES]; ROWS as usize];

#[derive(Clone, Copy, Debug)]
struct Image {
    ram: Rows<{ COLUMNS as usize }>,
    /// One bit for each dot.
    blinks: Rows<{ SEGMENTS as usize / 8 }>,
}

impl Image {
    /// Code 0 leaves either kind of glass undriven.
    const BLANK: Self = Self {
        ram: [[0; COLUMNS as usize]; ROWS as usize],
        blinks: [[0; SEGMENTS as usize / 8]; ROWS as usize],
    };
}

fn byte_at<const BYTES: usize>(rows: &Rows<BYTES>, row: u8, index: u8) -> u8 {
    rows.get(usize::from(row)).and_then(|row| row.get(usize::from(index))).map_or(0, |&byte| byte)
}

fn put<const BYTES: usize>(rows: &mut Rows<BYTES>, row: u8, index: u8, mask: u8, bits: u8) {
    let row = rows.get_mut(usize::from(row));
    if let Some(byte) = row.and_then(|row| row.get_mut(usize::from(index))) {
        *byte = *byte & !mask | bits;
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    wanted: Image,
    sent: Image,
    /// Whether anything was drawn since the last flush.
    is_touched: bool,
}

impl Frame {
    pub const NEW: Self = Self { wanted: Image::BLANK, sent: Image::BLANK, is_touched: false };

    pub fn code(&self, site: Site) -> u8 {
        site.code_in(byte_at(&self.wanted.ram, site.row, site.column()))
    }

    pub fn set_code(&mut self, site: Site, code: u8) {
        self.is_touched = true;
        let shift = site.shift();
        put(&mut self.wanted.ram, site.row, site.column(), 0x0F << shift, code << shift);
    }

    /// Gives `code` to the first `segments` of the first `rows`.
    pub fn fill(&mut self, rows: u8, segments: u8, code: u8) {
        for row in self.wanted.ram.iter_mut().take(rows.into()) {
            row.iter_mut().take((segments / 2).into()).for_each(|byte| *byte = code << 4 | code);
        }
        // With an odd count, the last segment has half a byte.
        for row in 0..rows {
            self.set_code(Site { row, segment: segments.wrapping_sub(1) }, code);
        }
    }

    pub fn is_blinking(&self, site: Site) -> bool {
        byte_at(&self.wanted.blinks, site.row, site.segment / 8) >> (site.segment % 8) & 1 != 0
    }

    pub fn set_blinking(&mut self, site: Site, on: bool) {
        self.is_touched = true;
        let bit = site.segment % 8;
        put(&mut self.wanted.blinks, site.row, site.segment / 8, 1 << bit, u8::from(on) << bit);
    }

    pub fn stop_blinking(&mut self) {
        self.is_touched = true;
        self.wanted.blinks = Image::BLANK.blinks;
    }

    /// Blanks what lies outside the first `segments` of the first `rows`.
    pub fn crop(&mut self, rows: u8, segments: u8) {
        for site in Site::all().filter(|site| site.row >= rows || site.segment >= segments) {
            self.set_code(site, 0);
            self.set_blinking(site, false);
        }
    }

    /// Room for what is read from the chip, in place of the record of what was sent.
    pub fn read_buffer(&mut self) -> &mut Rows<{ COLUMNS as usize }> {
        &mut self.sent.ram
    }

    /// Drops the bits that the chip ignores, so that equal colours have equal codes.
    pub fn adopt_read_buffer<C: Color>(&mut self) {
        for (wanted, read) in
            self.wanted.ram.as_flattened_mut().iter_mut().zip(self.sent.ram.as_flattened())
        {
            *wanted = read & (C::BLACK << 4 | C::BLACK);
        }
    }

    pub const fn is_touched(&self) -> bool {
        self.is_touched
    }

    /// Records that a reset has cleared the chip's blink flags.
    pub fn blinks_cleared(&mut self) {
        self.sent.blinks = Image::BLANK.blinks;
    }

    /// Takes whatever is in `doubt` to differ from the frame, so that all of it is sent.
    pub fn mark_unsent(&mut self, doubt: MemoryDoubt) {
        if doubt >= MemoryDoubt::Ram {
            make_differ(self.sent.ram.as_flattened_mut(), self.wanted.ram.as_flattened());
        }
        if doubt == MemoryDoubt::RamAndBlinks {
            make_differ(self.sent.blinks.as_flattened_mut(), self.wanted.blinks.as_flattened());
        }
    }

    /// The first run of columns from `start` on that the chip needs.
    pub fn first_run(&self, row: u8, start: usize) -> Option<Range<usize>> {
        let wanted = self.wanted.ram.get(usize::from(row))?;
        let sent = self.sent.ram.get(usize::from(row))?;
        PLANNER.first_run(start..wanted.len(), |column| wanted.get(column) != sent.get(column))
    }

    /// A byte of RAM, which is about to be sent.
    pub fn take_byte(&mut self, row: u8, column: u8) -> u8 {
        let byte = byte_at(&self.wanted.ram, row, column);
        put(&mut self.sent.ram, row, column, 0xFF, byte);
        byte
    }

    /// The next dot to start (`on`) or stop blinking, which is about to be sent.
    pub fn take_blink_change(&mut self, on: bool) -> Option<Site> {
        let rows = self.wanted.blinks.iter().zip(&mut self.sent.blinks);
        for (row, (wanted, sent)) in (0..ROWS).zip(rows) {
            for (index, (&wanted, sent)) in (0..SEGMENTS / 8).zip(wanted.iter().zip(sent)) {
                let changes = if on { wanted & !*sent } else { !wanted & *sent };
                if changes != 0 {
                    let bit = (0..8).find(|bit| changes >> bit & 1 != 0)?;
                    *sent ^= 1 << bit;
                    return Some(Site { row, segment: index * 8 + bit });
                }
            }
        }
        None
    }

    pub fn mark_sent(&mut self) {
        self.is_touched = false;
    }
}

fn make_differ(sent: &mut [u8], wanted: &[u8]) {
    sent.iter_mut().zip(wanted).for_each(|(sent, wanted)| *sent = !wanted);
}
