//! The 25 registers and the meaning of their bits (section 5-2).

use super::reading::{Reading, Readings};
use super::rom::Font;

pub(super) const COUNT: usize = 25;

/// The bits that table 5-1 leaves unnamed. Those of 0Fh are not listed, as flags are cleared by writing a mask.
pub(super) const UNUSED_BITS: [u8; COUNT] = [
    0x40, 0x20, 0x04, 0x00, 0x08, 0xC0, 0x80, 0x00, 0xE0, 0xC0, 0xE0, 0x40, 0x00, 0x00, 0x00, 0x00,
    0x00, 0x04, 0x00, 0x20, 0x00, 0x00, 0x70, 0xF8, 0x00,
];

// The flags of 0Fh.
pub(super) const BI: u8 = 0x01;
pub(super) const KI: u8 = 0x02;
pub(super) const SCR_I: u8 = 0x04;
pub(super) const IO_I: u8 = 0x08;

/// Where BMOD lets a write go (table 5-4).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Range {
    Picture,
    Both,
    Buffers,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Registers(pub [u8; COUNT]);

impl Registers {
    fn bit(&self, register: usize, bit: u8) -> bool {
        self.0[register] >> bit & 1 == 1
    }

    pub fn io_interrupt(&self) -> bool {
        self.bit(0x01, 4)
    }

    pub fn key_wakes(&self) -> bool {
        self.bit(0x01, 3)
    }

    pub fn io_wakes(&self) -> bool {
        self.bit(0x01, 2)
    }

    pub fn display_on(&self) -> bool {
        self.bit(0x01, 1)
    }

    pub fn asleep(&self) -> bool {
        self.bit(0x01, 0)
    }

    /// The panel's width in cells. The reserved codes act as the widest.
    pub fn columns(&self) -> usize {
        (usize::from(self.0[0x02] >> 4).min(8) + 1) * 2
    }

    pub fn rows(&self) -> usize {
        [32, 48, 54, 64][usize::from(self.0[0x02] & 3)]
    }

    pub fn gb(&self) -> bool {
        self.bit(0x02, 3)
    }

    pub fn range(&self) -> Range {
        match self.0[0x03] >> 6 {
            0 => Range::Picture,
            1 => Range::Both,
            _ => Range::Buffers,
        }
    }

    pub fn busy_interrupt(&self) -> bool {
        self.bit(0x03, 5)
    }

    /// The 8x16 table that ASCS chooses.
    pub fn half_width_font(&self) -> Font {
        if self.bit(0x03, 4) { Font::Table2 } else { Font::Table1 }
    }

    pub fn bold(&self) -> bool {
        self.bit(0x03, 3)
    }

    pub fn inverse_text(&self) -> bool {
        self.bit(0x03, 2)
    }

    /// The font of the input mode, or `None` in graphics mode.
    pub fn font(&self) -> Option<Font> {
        match self.0[0x03] & 3 {
            0 => None,
            1 => Some(Font::Small),
            2 => Some(self.half_width_font()),
            _ => Some(Font::FullWidth),
        }
    }

    /// The visible cursor's height in a line of `font`, if it is switched on.
    pub fn cursor_height(&self, font: Font) -> Option<usize> {
        self.bit(0x04, 0).then(|| usize::from(self.0[0x04] >> 4) % font.height() + 1)
    }

    pub fn cursor_blinks(&self) -> bool {
        self.bit(0x04, 2)
    }

    pub fn cursor(&self) -> (u8, u8) {
        (self.0[0x05], self.0[0x06])
    }

    pub fn key_scan(&self) -> bool {
        self.bit(0x07, 7)
    }

    pub fn debounce_scans(&self) -> u64 {
        8 << (self.0[0x07] >> 5 & 3)
    }

    pub fn automatic_keys(&self) -> bool {
        self.bit(0x07, 3)
    }

    /// The strobe that a manual scan holds. With none, the low bits of 07h are the scan frequency.
    pub fn held_strobe(&self) -> Option<u8> {
        (self.bit(0x07, 4) && !self.automatic_keys()).then_some(self.0[0x07] & 3)
    }

    /// KF, unless its bits choose a strobe.
    pub fn scan_frequency(&self) -> Option<u8> {
        self.held_strobe().is_none().then_some(self.0[0x07] & 3)
    }

    pub fn key_interrupt(&self) -> bool {
        self.bit(0x07, 2)
    }

    /// The window's cells as the registers state them, whatever the panel's size.
    pub fn window_columns(&self) -> std::ops::Range<usize> {
        let start = usize::from(self.0[0x08]);
        start..start + usize::from(self.0[0x0A]) + 1
    }

    pub fn window_rows(&self, readings: Readings) -> std::ops::Range<usize> {
        let start = usize::from(self.0[0x09]);
        let extra_row = usize::from(!readings.has(Reading::WindowHeightAsIs));
        start..start + usize::from(self.0[0x0B] & 0x3F) + extra_row
    }

    pub fn partial_inversion(&self) -> bool {
        self.bit(0x0B, 7)
    }

    pub fn scroll_offset(&self) -> u64 {
        let mask = if self.scrolls_vertically() { 0x3F } else { 0xFF };
        u64::from(self.0[0x0C] & mask)
    }

    pub fn frames_per_step(&self) -> u64 {
        const TABLE_5_10: [u64; 16] =
            [1, 3, 5, 7, 17, 19, 21, 23, 129, 131, 133, 135, 145, 147, 149, 151];
        TABLE_5_10[usize::from(self.0[0x0D] >> 4)]
    }

    pub fn pixels_per_step(&self) -> u64 {
        u64::from(self.0[0x0D] & 0x0F) + 1
    }

    /// The distance between scroll interrupts, if they are enabled.
    pub fn pixels_per_interrupt(&self) -> Option<u64> {
        self.bit(0x0E, 1).then(|| [1, 1, 8, 16][usize::from(self.0[0x0E] >> 6)])
    }

    pub fn automatic_scroll(&self) -> bool {
        self.bit(0x0E, 5)
    }

    pub fn scroll_buffer(&self) -> bool {
        self.bit(0x0E, 4)
    }

    pub fn scrolls_vertically(&self) -> bool {
        self.bit(0x0E, 3)
    }

    /// Whether the picture moves left or up.
    pub fn scrolls_to_origin(&self) -> bool {
        self.bit(0x0E, 2)
    }

    pub fn scroll_running(&self) -> bool {
        self.automatic_scroll() && self.bit(0x0E, 0)
    }

    /// The flags of 0Fh whose cause is switched off.
    pub fn flags_without_source(&self) -> u8 {
        let sources = [
            (BI, self.busy_interrupt()),
            (KI, self.key_scan()),
            (SCR_I, self.pixels_per_interrupt().is_some()),
            (IO_I, self.io_interrupt()),
        ];
        sources.into_iter().filter(|(_, is_on)| !is_on).map(|(flag, _)| flag).sum()
    }

    /// BOFF, EN_R, EN_G and ROFF.
    pub fn supplies(&self) -> u8 {
        self.0[0x11] >> 4
    }

    pub fn icons_reversed(&self) -> bool {
        self.bit(0x11, 3) && self.segments_reversed()
    }

    pub fn commons_reversed(&self) -> bool {
        self.bit(0x11, 1)
    }

    pub fn segments_reversed(&self) -> bool {
        self.bit(0x11, 0)
    }

    pub fn internal_divider(&self) -> bool {
        self.bit(0x12, 2)
    }

    /// What the regulator aims at with its own reference and divider (section 6-4-2).
    pub fn v0_millivolts(&self) -> u32 {
        const RATIO_TENTHS: [u32; 8] = [30, 35, 40, 45, 50, 55, 60, 64];
        let ratio = RATIO_TENTHS[usize::from(self.0[0x12] >> 3 & 7)];
        let contrast = u32::from(self.0[0x10] & 0x1F);
        ratio * 210 * (162 - (62 - 2 * contrast)) / 162
    }

    /// Whether the regulator runs on its own reference.
    pub fn regulates(&self) -> bool {
        self.supplies() & 0b0110 == 0b0110
    }

    /// V0, if these settings let the chip alone decide it.
    pub fn regulated_v0(&self) -> Option<u32> {
        (self.regulates() && self.internal_divider()).then(|| self.v0_millivolts())
    }

    pub fn blinks(&self) -> bool {
        self.bit(0x13, 7)
    }

    pub fn partial_blink(&self) -> bool {
        self.bit(0x13, 6)
    }

    pub fn inverted(&self) -> bool {
        self.bit(0x13, 4)
    }

    /// Whether the window alone blinks or is inverted.
    pub fn has_partial_effect(&self) -> bool {
        self.blinks() && self.partial_blink() || self.inverted() && self.partial_inversion()
    }

    pub fn blink_frames(&self) -> u64 {
        (u64::from(self.0[0x13] & 0x0F) + 1) * 8
    }

    pub fn output_lines(&self) -> u8 {
        self.0[0x14]
    }

    /// How long the EL outputs run, if they are enabled (table 5-19).
    pub fn el_seconds(&self) -> Option<u64> {
        self.bit(0x16, 7).then(|| (u64::from(self.0[0x16] & 0x0F) * 2).max(1))
    }

    pub fn user_glyph(&self) -> usize {
        usize::from(self.0[0x17])
    }
}
