//! What the RA8816's registers should hold, by the datasheet's tables.

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ra8816::{
    Area, Bias, BoosterClock, Cursor, DriveCurrent, Interrupts, KeyScan, Ratio, ScrollDirection,
    WakeSources, Waveform,
};

use super::Own::{self, *};
use super::reference::{HEIGHT, WIDTH};
use crate::chip::code_of;
use crate::picture::Turn;
use crate::reference::area;

/// Each in the order of its codes.
pub const RATIOS: [(Ratio, f64); 8] = {
    use Ratio::*;
    [
        (X3_0, 3.0),
        (X3_5, 3.5),
        (X4_0, 4.0),
        (X4_5, 4.5),
        (X5_0, 5.0),
        (X5_5, 5.5),
        (X6_0, 6.0),
        (X6_4, 6.4),
    ]
};
pub const BIASES: [Bias; 5] =
    [Bias::OneFifth, Bias::OneSixth, Bias::OneSeventh, Bias::OneEighth, Bias::OneNinth];
pub const CLOCKS: [BoosterClock; 4] =
    [BoosterClock::Half, BoosterClock::Quarter, BoosterClock::Sixth, BoosterClock::Eighth];
pub const CURRENTS: [DriveCurrent; 4] =
    [DriveCurrent::Lowest, DriveCurrent::Low, DriveCurrent::High, DriveCurrent::Highest];
pub const DIRECTIONS: [ScrollDirection; 4] =
    [ScrollDirection::Right, ScrollDirection::Left, ScrollDirection::Down, ScrollDirection::Up];

#[derive(Clone)]
pub struct Registers {
    /// Without the window, and with 0Eh as during an automatic scroll.
    values: [u8; 0x17],
    pub turn: Turn,
    /// In the pixels of RAM.
    pub window: Rectangle,
    is_scrolling: bool,
    /// Whether static may have hit 16h while it was lit, which `refresh` leaves alone.
    is_backlight_unknown: bool,
}

impl Registers {
    pub fn new() -> Self {
        let mut values = [0; 0x17];
        (values[0x01], values[0x02]) = (0x02, (WIDTH / 16 - 1) << 4 | 0x08);
        (values[0x10], values[0x11], values[0x12]) = (0x2C, 0xF0, 0x24);
        let window = area(0, 0, WIDTH.into(), HEIGHT.into());
        Self {
            values,
            turn: Turn::UPRIGHT,
            window,
            is_scrolling: false,
            is_backlight_unknown: false,
        }
    }

    fn put(&mut self, register: usize, mask: u8, bits: u8) {
        self.values[register] = self.values[register] & !mask | bits & mask;
    }

    fn switch(&mut self, register: usize, mask: u8, on: bool) {
        self.put(register, mask, if on { mask } else { 0 });
    }

    fn has(&self, register: usize, bits: u8) -> bool {
        self.values[register] & bits == bits
    }

    pub fn is_auto_scrolling(&self) -> bool {
        self.has(0x0E, 0x20)
    }

    /// Converts between the picture's axes and those of RAM.
    pub fn swap(&self, area: Rectangle) -> Rectangle {
        let Rectangle { top_left: Point { x, y }, size: Size { width, height } } = area;
        if self.turn.is_quarter() {
            Rectangle::new(Point::new(y, x), Size::new(height, width))
        } else {
            area
        }
    }

    /// SCR_DIR1 and SCR_DIR0.
    fn direction_bits(&self, direction: ScrollDirection) -> u8 {
        code_of(&direction, &DIRECTIONS) ^ u8::from(self.turn.is_quarter()) << 1
    }

    fn v0_millivolts(ratio: u8, contrast: f64) -> f64 {
        RATIOS[usize::from(ratio)].1 * 2100.0 * (1.0 - (62.0 - 2.0 * contrast) / 162.0)
    }

    fn ratio(&self) -> u8 {
        self.values[0x12] >> 3 & 7
    }

    /// The nearest, which may lie outside the register's range.
    fn contrast_for(&self, millivolts: u16) -> f64 {
        (f64::from(millivolts) * 81.0 / Self::v0_millivolts(self.ratio(), 31.0) - 49.5).floor()
    }

    pub fn allows(&self, call: &Own) -> bool {
        let is_safe = |ratio, contrast| {
            (0.0..32.0).contains(&contrast) && Self::v0_millivolts(ratio, contrast) <= 12_000.0
        };
        let Size { width, height } = self.window.size;
        let fits_marquee = !self.turn.is_quarter() && width % 16 == 0 && height == 16;
        match *call {
            SetContrast(contrast) => is_safe(self.ratio(), contrast.into()),
            SetV0Millivolts(v0) => v0 <= 12_000 && is_safe(self.ratio(), self.contrast_for(v0)),
            SetRatio(ratio) => is_safe(ratio_code(ratio), (self.values[0x10] & 0x1F).into()),
            SetWaveform(Waveform::TypeC { row }) => row < 64,
            SetCursor(Cursor::Steady { height }) => (1..=8).contains(&height),
            SetWindow(window) => {
                let Rectangle { top_left: Point { x, y }, size } = self.swap(window);
                let fits = |start: i32, length: u32, limit: u8| {
                    start >= 0 && length > 0 && i64::from(start) + i64::from(length) <= limit.into()
                };
                fits(x, size.width, WIDTH)
                    && fits(y, size.height, HEIGHT)
                    && (x as u32 | size.width) % 8 == 0
            }
            SetScroll(direction, is_buffered, offset)
            | StartAutoScroll(direction, is_buffered, offset) => {
                let length = if self.direction_bits(direction) >= 2 { height } else { width };
                u32::from(offset) < length + if is_buffered { 16 } else { 0 }
            }
            SetAutoScrollPaused(_) => self.is_auto_scrolling(),
            SetBlinkFrames(frames) => (8..=128).contains(&frames) && frames % 8 == 0,
            WriteScrollBuffer(direction, along, across, _) => {
                let is_vertical = self.direction_bits(direction) >= 2;
                let buffer =
                    if is_vertical { area(0, 0, width, 16) } else { area(0, 0, 16, height) };
                self.swap(buffer).size == Size::new(along, across)
            }
            StepMarquee(pixels) => fits_marquee && (1..=16).contains(&pixels),
            FeedMarquee => {
                fits_marquee && self.values[0x0E] & 0x3C == 0x34 && self.values[0x0C] == 0
            }
            SetIoDirection(line, _) | SetIoLevel(line, _) => line < 8,
            StartBacklight(seconds) => {
                seconds == 1 || (2..=30).contains(&seconds) && seconds % 2 == 0
            }
            SendRawRegister(register, _) | ReadRawRegister(register) => register <= 0x18,
            ReadKeyEvent => self.values[0x07] & 0x88 == 0x88,
            ReadKeys => self.values[0x07] & 0x88 == 0x80,
            _ => true,
        }
    }

    fn scroll(&mut self, direction: ScrollDirection, is_buffered: bool, offset: u8, automatic: u8) {
        self.put(
            0x0E,
            !0x02,
            automatic | u8::from(is_buffered) << 4 | self.direction_bits(direction) << 2,
        );
        (self.values[0x0C], self.is_scrolling) = (offset, true);
    }

    fn stop_scroll(&mut self) {
        self.put(0x0E, !0x02, 0);
        (self.values[0x0C], self.is_scrolling) = (0, false);
    }

    pub fn scramble(&mut self) {
        self.is_backlight_unknown |= self.has(0x16, 0x80);
    }

    pub fn follow(&mut self, call: &Own) {
        match *call {
            SetOrientation(turn) => {
                let (flips_x, flips_y) = turn.flips();
                self.turn = turn;
                self.put(0x11, 0x03, u8::from(flips_y) << 1 | u8::from(flips_x));
            }
            SetDisplayOn(on) => self.switch(0x01, 0x02, on),
            SetContrast(contrast) => self.put(0x10, 0x1F, contrast),
            SetV0Millivolts(v0) => self.put(0x10, 0x1F, self.contrast_for(v0) as u8),
            SetRatio(ratio) => self.put(0x12, 0x38, ratio_code(ratio) << 3),
            SetBias(bias) => self.put(0x10, 0xE0, code_of(&bias, &BIASES) << 5),
            SetWaveform(Waveform::TypeB) => self.values[0x00] = 0,
            SetWaveform(Waveform::TypeC { row }) => self.values[0x00] = 0x80 | row,
            SetBoosterClock(clock) => self.put(0x12, 0xC0, code_of(&clock, &CLOCKS) << 6),
            SetDriveCurrent(current) => self.put(0x12, 0x03, code_of(&current, &CURRENTS)),
            SetWakeSources(sources) => {
                self.switch(0x01, 0x08, sources.contains(WakeSources::KEY));
                self.switch(0x01, 0x04, sources.contains(WakeSources::IO));
            }
            SetCursor(Cursor::Steady { height }) => self.values[0x04] = (height - 1) << 4 | 0x01,
            SetCursor(Cursor::Blinking { height }) => self.values[0x04] = (height - 1) << 4 | 0x05,
            SetCursor(_) => self.values[0x04] = 0,
            SetWindow(window) => {
                self.window = self.swap(window);
                self.stop_scroll();
            }
            SetScroll(direction, is_buffered, offset) => {
                self.scroll(direction, is_buffered, offset, 0)
            }
            StartAutoScroll(direction, is_buffered, offset) => {
                self.scroll(direction, is_buffered, offset, 0xE1);
                self.values[0x0D] = 0xF0;
            }
            StepMarquee(pixels) => self.scroll(ScrollDirection::Left, true, pixels % 16, 0),
            SetAutoScrollPaused(is_paused) => self.switch(0x0E, 0x01, !is_paused),
            StopScroll => self.stop_scroll(),
            SetInverse(on) => self.switch(0x13, 0x10, on),
            SetInverseArea(which) => self.switch(0x0B, 0x80, which == Area::Window),
            SetBlink(on) => self.switch(0x13, 0x80, on),
            SetBlinkArea(which) => self.switch(0x13, 0x40, which == Area::Window),
            SetBlinkFrames(frames) => self.put(0x13, 0x0F, frames / 8 - 1),
            SetInterrupts(enabled) => {
                self.switch(0x01, 0x10, enabled.contains(Interrupts::IO));
                self.switch(0x03, 0x20, enabled.contains(Interrupts::WRITE_DONE));
                self.switch(0x07, 0x04, enabled.contains(Interrupts::KEY));
                self.switch(0x0E, 0x02, enabled.contains(Interrupts::SCROLL));
            }
            // The programs have one setting of each kind.
            SetKeyScan(KeyScan::Automatic(..)) => self.put(0x07, !0x04, 0xEA),
            SetKeyScan(KeyScan::Manual(_)) => self.put(0x07, !0x04, 0x81),
            SetKeyScan(_) => self.put(0x07, !0x04, 0),
            SetIoOutputs(lines) => self.values[0x14] = lines,
            SetIoLevels(levels) => self.values[0x15] = levels,
            SetIoDirection(line, is_output) => self.switch(0x14, 1 << line, is_output),
            SetIoLevel(line, is_high) => self.switch(0x15, 1 << line, is_high),
            StartBacklight(seconds) => self.values[0x16] = 0x80 | (seconds / 2),
            StopBacklight => self.switch(0x16, 0x80, false),
            _ => {}
        }
        self.is_backlight_unknown &= !matches!(call, StartBacklight(_) | StopBacklight);
    }

    pub fn assert_held(&self, registers: &[u8]) {
        let mut expected = self.values;
        let inverts_window = self.has(0x13, 0x10) && self.has(0x0B, 0x80);
        if self.is_scrolling || self.has(0x13, 0xC0) || inverts_window {
            let Rectangle { top_left: Point { x, y }, size: Size { width, height } } = self.window;
            expected[0x08..0x0B].copy_from_slice(&[x as u8 / 8, y as u8, width as u8 / 8 - 1]);
            expected[0x0B] |= height as u8 - 1;
        }
        if !self.is_auto_scrolling() {
            expected[0x0E] &= !0x02;
        }
        if self.is_backlight_unknown {
            expected[0x16] = registers[0x16];
        }
        assert_eq!(format!("{:02X?}", &registers[..0x17]), format!("{expected:02X?}"));
    }
}

fn ratio_code(ratio: Ratio) -> u8 {
    code_of(&ratio, &RATIOS.map(|(ratio, _)| ratio))
}
