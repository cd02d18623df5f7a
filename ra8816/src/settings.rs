//! Everything that the chip should hold besides the picture, and what of it the chip may lack.

use core::ops::Range;

use lcd_common::InvalidValue;
use lcd_common::mono::View;

use crate::Config;
use crate::effects::Window;
use crate::register::{self as reg, Write, blink, power, scroll};

/// [`reg::SCROLL`] is always written as a manual scroll, which allows writes to the picture and
/// zeroes the offset. This second write of it starts the automatic scroll.
pub const START_SCROLL: u8 = 0x19;

/// The order in which settings go out: the window while nothing scrolls, levels before directions,
/// the voltage before the supplies, and the display's switch last.
const ORDER: [u8; 20] = [
    reg::WAVEFORM,
    reg::SYSTEM,
    reg::CURSOR,
    reg::KEYS,
    reg::SCROLL,
    reg::WINDOW_X,
    reg::WINDOW_Y,
    reg::WINDOW_WIDTH,
    reg::WINDOW_HEIGHT,
    reg::SCROLL_OFFSET,
    reg::SCROLL_SPEED,
    reg::BLINK,
    reg::IO_DATA,
    reg::IO_DIRECTION,
    reg::BACKLIGHT,
    reg::CONTRAST,
    reg::DRIVE_B,
    reg::DRIVE_A,
    START_SCROLL,
    reg::POWER,
];

/// A set of registers.
pub const fn bit(register: u8) -> u32 {
    1 << (register % 32)
}

pub const ALL: u32 = {
    let (mut all, mut step) = (0, 0);
    while step < ORDER.len() {
        all |= bit(ORDER[step]);
        step += 1;
    }
    all
};
/// What may go out while the picture is still to be written.
pub const BEFORE_PICTURE: u32 = ALL & !bit(START_SCROLL) & !bit(reg::POWER);
pub const SCROLLING: u32 = bit(reg::SCROLL) | bit(reg::SCROLL_OFFSET) | bit(START_SCROLL);

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    /// The registers that the chip may not hold.
    stale: u32,
    /// The configuration, with the changes made since.
    pub config: Config,
    pub view: View,
    /// Whether the chip may be in automatic scroll, which forbids writing the picture.
    pub may_auto_scroll: bool,
    /// Whether the automatic scroll has carried bytes from its buffer into the picture's RAM.
    pub has_fed_window: bool,
    /// Whether the next flush must send the whole picture and the icons.
    pub needs_picture: bool,
    /// Whether the scroll buffers hold something of the program's, which `refresh` must leave.
    pub has_filled_buffer: bool,
    /// Whether a scroll, manual or automatic, has the window.
    pub is_scrolling: bool,
    pub window: Window,
    /// The bytes of `icons` that the chip may not hold.
    stale_icons: (u8, u8),
    /// What each register should hold, without the bits that are actions.
    values: [u8; reg::BACKLIGHT as usize + 1],
    pub icons: [u8; reg::CELLS as usize],
}

impl Settings {
    pub const fn new(config: Config) -> Self {
        let view = View::new(config.width, config.height);
        let mut values = [0; reg::BACKLIGHT as usize + 1];
        values[reg::WAVEFORM as usize] = config.waveform_register();
        values[reg::POWER as usize] = power::DISPLAY_ON;
        values[reg::SYSTEM as usize] = config.system_register();
        values[reg::CONTRAST as usize] = config.contrast_register();
        values[reg::DRIVE_A as usize] = config.drive_a_register(view.orientation());
        values[reg::DRIVE_B as usize] = config.drive_b_register();
        Self {
            stale: 0,
            config,
            view,
            may_auto_scroll: false,
            has_fed_window: false,
            needs_picture: false,
            has_filled_buffer: false,
            is_scrolling: false,
            window: Window { cell: 0, row: 0, cells: config.cells(), rows: config.height },
            stale_icons: (0, 0),
            values,
            icons: [0; reg::CELLS as usize],
        }
    }

    pub fn get(&self, register: u8) -> u8 {
        self.values.get(usize::from(register)).copied().unwrap_or(0)
    }

    /// Whether all of `bits` are set.
    pub fn has(&self, register: u8, bits: u8) -> bool {
        self.get(register) & bits == bits
    }

    /// Replaces the bits under `mask`, without asking for the register to be sent.
    pub fn record(&mut self, register: u8, mask: u8, bits: u8) {
        if let Some(value) = self.values.get_mut(usize::from(register)) {
            *value = *value & !mask | bits & mask;
        }
    }

    /// Replaces the bits under `mask`. The register goes out whether they differ or not.
    pub fn set(&mut self, register: u8, mask: u8, bits: u8) {
        self.record(register, mask, bits);
        self.forget(bit(register));
    }

    /// Replaces the bits under `mask`. The register goes out if they differ.
    pub fn change(&mut self, register: u8, mask: u8, bits: u8) {
        if (self.get(register) ^ bits) & mask != 0 {
            self.set(register, mask, bits);
        }
    }

    pub fn forget(&mut self, registers: u32) {
        self.stale |= registers;
        if !self.has(reg::SCROLL, scroll::AUTOMATIC) {
            self.stale &= !bit(START_SCROLL);
        }
    }

    /// Assumes nothing about the chip, except that a lit backlight must not be timed anew.
    pub fn forget_all(&mut self) {
        let is_lit = self.has(reg::BACKLIGHT, reg::BACKLIGHT_ON);
        self.forget(if is_lit { ALL & !bit(reg::BACKLIGHT) } else { ALL });
        self.forget(bit(reg::MODE));
        self.needs_picture = true;
    }

    pub fn is_stale(&self, register: u8) -> bool {
        self.stale & bit(register) != 0
    }

    pub fn forget_icons(&mut self) {
        self.stale_icons = (0, self.config.cells());
    }

    #[inline]
    pub fn is_all_sent(&self) -> bool {
        self.stale == 0 && !self.needs_picture && self.stale_icons().is_none()
    }

    /// The first of `registers` that the chip may lack, and the write for it.
    #[inline]
    pub fn next_stale(&self, registers: u32, is_asleep: bool) -> Option<(u8, Write)> {
        let stale = self.stale & registers;
        if stale == 0 {
            return None;
        }
        let step = *ORDER.iter().find(|&&step| stale & bit(step) != 0)?;
        let (register, mask) = match step {
            reg::SCROLL => (step, scroll::PATH),
            START_SCROLL => (reg::SCROLL, 0xFF),
            reg::DRIVE_A if is_asleep => (step, !reg::SUPPLIES),
            reg::POWER if is_asleep => (step, !power::DISPLAY_ON),
            _ => (step, 0xFF),
        };
        Some((step, Write(register, self.get(register) & mask)))
    }

    /// Records that the chip has taken a write from [`Self::next_stale`].
    pub fn confirm(&mut self, step: u8) {
        self.stale &= !bit(step);
        if step == reg::SCROLL {
            self.may_auto_scroll = false;
            self.needs_picture |= core::mem::take(&mut self.has_fed_window);
        }
    }

    /// Takes a configuration that differs from the present one in `register` alone.
    pub fn reconfigure(&mut self, config: Config, register: u8) -> Result<(), InvalidValue> {
        config.check_drive()?;
        self.config = config;
        let value = match register {
            reg::WAVEFORM => config.waveform_register(),
            reg::CONTRAST => config.contrast_register(),
            reg::DRIVE_A => config.drive_a_register(self.view.orientation()),
            _ => config.drive_b_register(),
        };
        self.set(register, 0xFF, value);
        Ok(())
    }

    /// Puts the window into its registers while an effect uses it. The datasheet wants them zeroed
    /// at other times.
    pub fn place_window(&mut self) {
        let is_used = self.is_scrolling
            || self.has(reg::BLINK, blink::ON | blink::WINDOW_ONLY)
            || self.has(reg::BLINK, blink::INVERSE)
                && self.has(reg::WINDOW_HEIGHT, reg::INVERSE_WINDOW_ONLY);
        let Window { cell, row, cells, rows } = self.window;
        let values = [cell, row, cells.wrapping_sub(1), rows.wrapping_sub(1)];
        for (register, value) in (reg::WINDOW_X..reg::SCROLL_OFFSET).zip(values) {
            self.change(register, !reg::INVERSE_WINDOW_ONLY, if is_used { value } else { 0 });
        }
    }

    /// Sets the scroll register's `control` and the offset, or ends all scrolling.
    pub fn set_scroll(&mut self, scroll: Option<(u8, u8)>) {
        let (control, offset) = scroll.unwrap_or_default();
        let is_same_manual_scroll =
            self.get(reg::SCROLL) & !scroll::INTERRUPT == control && control & !scroll::PATH == 0;
        if !is_same_manual_scroll || self.is_scrolling && scroll.is_none() {
            self.record(reg::SCROLL, !scroll::INTERRUPT, control);
            self.forget(SCROLLING);
        }
        self.change(reg::SCROLL_OFFSET, 0xFF, offset);
        self.is_scrolling = scroll.is_some();
        self.place_window();
    }

    pub fn set_icon(&mut self, icon: u8, on: bool) -> Result<(), InvalidValue> {
        let (cell, mask) = (icon / 8, 0x80 >> (icon % 8));
        let bits = self.icons.get_mut(usize::from(cell)).filter(|_| icon < self.config.width);
        let bits =
            bits.ok_or(InvalidValue::new("an icon's number must be less than the panel's width"))?;
        *bits = *bits & !mask | all_if(on) & mask;
        let Range { start, end } = self.stale_icons().unwrap_or(cell..cell);
        self.stale_icons = (start.min(cell), end.max(cell + 1));
        Ok(())
    }

    pub fn stale_icons(&self) -> Option<Range<u8>> {
        let (start, end) = self.stale_icons;
        (end > 0).then_some(start..end)
    }

    pub fn confirm_icons(&mut self) {
        self.stale_icons = (0, 0);
    }
}

/// The bits for a field that is a switch.
pub const fn all_if(on: bool) -> u8 {
    if on { 0xFF } else { 0 }
}
