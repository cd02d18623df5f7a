//! What one RA8860 or a cascade should hold.

use std::collections::BTreeSet;

use embedded_graphics::prelude::Size;
use fastrand::Rng;
use lcd_sim::Model;
use lcd_sim::ra8860::Ra8860Model;
use ra8860::glass::Dot;
use ra8860::{
    Backlight, BlinkInterval, Color8, Divider, Duty, FrameRate, Led, LedPolarity, Order, Supply,
};

use super::Own::{self, *};
use crate::call::Call;
use crate::chip::{Reference, any, around, code_of};
use crate::reference::Stroke;

/// What a stroke draws for on and for off: red and yellow in either colour set.
pub fn ink(on: bool) -> u8 {
    if on { 3 } else { 1 }
}

/// The board's VOUT, which V0 reaches at Vop 57.
pub const VOUT_MILLIVOLTS: u16 = 9_900;

/// Each in the order of its codes.
const RATES: [FrameRate; 8] = {
    use FrameRate::*;
    [Hz65, Hz75, Hz85, Hz95, Hz105, Hz115, Hz125, Hz135]
};
const INTERVALS: [BlinkInterval; 8] = {
    use BlinkInterval::*;
    [Frames4, Frames8, Frames16, Frames32, Frames64, Frames128, Frames256, Frames512]
};
const LEDS: [Led; 3] = [Led::Red, Led::Green, Led::Blue];

/// The backlight's settings, and `D4` for each.
const BACKLIGHTS: [(Backlight, u8); 4] = [
    (Backlight::Automatic, 0x00),
    (Backlight::Channels(Color8::White), 0x0F),
    (Backlight::Channels(Color8::Cyan), 0x0B),
    (Backlight::Channels(Color8::Black), 0x08),
];

#[derive(Clone, Copy, PartialEq)]
pub enum Glass {
    White8,
    White16,
    Black8,
}

#[derive(Clone)]
struct Member {
    segments: u8,
    /// By row and segment.
    codes: [[u8; 80]; 2],
    /// Segments and rows.
    blinking: BTreeSet<(u8, u8)>,
}

#[derive(Clone)]
pub struct Ra8860 {
    glass: Glass,
    chips: Vec<Member>,
    rows: u8,
    is_on: bool,
    shows_all_points: bool,
    is_reversed: bool,
    sends_clock: bool,
    is_active_high: bool,
    vop: u8,
    rate: u8,
    interval: u8,
    led_starts: [u8; 3],
    led_widths: [u8; 3],
    led_control: u8,
}

impl Ra8860 {
    pub fn new(glass: Glass, segments: &[u8]) -> Self {
        let member =
            |&segments| Member { segments, codes: [[0; 80]; 2], blinking: BTreeSet::new() };
        Self {
            glass,
            chips: segments.iter().map(member).collect(),
            rows: 2,
            is_on: true,
            shows_all_points: false,
            is_reversed: false,
            sends_clock: segments.len() > 1,
            is_active_high: false,
            vop: 8,
            rate: 0,
            interval: 3,
            led_starts: [0; 3],
            led_widths: [255; 3],
            led_control: 0,
        }
    }

    fn size(&self) -> Size {
        Size::new(self.chips.iter().map(|chip| u32::from(chip.segments)).sum(), self.rows.into())
    }

    /// The chip, the segment and the row.
    fn place(&self, dot: Dot) -> Option<(usize, u8, u8)> {
        let lines = self.chips.iter().enumerate();
        let mut lines = lines.flat_map(|(n, chip)| (0..chip.segments).map(move |seg| (n, seg)));
        let (chip, segment) = lines.nth(dot.seg().into()).filter(|_| dot.com() < self.rows)?;
        Some((chip, segment, dot.com()))
    }

    fn code_bits(&self) -> u8 {
        if self.glass == Glass::White16 { 15 } else { 7 }
    }

    fn paint(&mut self, dot: Dot, raw: u8) {
        let code = if self.glass == Glass::Black8 { !raw } else { raw } & self.code_bits();
        if let Some((chip, segment, row)) = self.place(dot) {
            self.chips[chip].codes[usize::from(row)][usize::from(segment)] = code;
        }
    }

    fn crop(&mut self) {
        for chip in &mut self.chips {
            chip.blinking.retain(|&(segment, row)| segment < chip.segments && row < self.rows);
            for (codes, row) in chip.codes.iter_mut().zip(0..) {
                codes[if row < self.rows { chip.segments.into() } else { 0 }..].fill(0);
            }
        }
    }

    fn read(&mut self, models: &[Ra8860Model]) {
        let bits = self.code_bits();
        for (chip, model) in self.chips.iter_mut().zip(models) {
            for (codes, bytes) in chip.codes.iter_mut().zip(model.snapshot().ram) {
                let nibbles = bytes.iter().flat_map(|byte| [byte & bits, byte >> 4 & bits]);
                codes.iter_mut().zip(nibbles).for_each(|(code, nibble)| *code = nibble);
            }
        }
        self.crop();
    }
}

fn vop_for(millivolts: u16) -> i32 {
    ((f64::from(millivolts) - 4200.0) / 100.0).round() as i32
}

impl Reference for Ra8860 {
    type Own = Own;
    type Model = Ra8860Model;

    fn random_call(&self, rng: &mut Rng) -> Own {
        let dot = Dot::new(around(rng, self.size().width as u8).into(), around(rng, 2));
        let (chip, row) = (around(rng, self.chips.len() as u8).into(), around(rng, 2));
        let led = rng.usize(..LEDS.len());
        match rng.u8(..30) {
            0..4 => Paint(dot, rng.u8(..16)),
            4..7 => BlinkDot(dot, rng.u8(..3) > 0),
            7 => StopBlinking,
            8 => SetDisplayOn(rng.u8(..4) > 0),
            9 => SetAllPoints(rng.bool()),
            10 => SetContrast(around(rng, 57)),
            11 => SetV0Millivolts(any(rng, &[0, 4_199, 4_200, 5_049, 9_849, 9_850, u16::MAX])),
            12 => SetFrameRate(any(rng, &RATES)),
            13 => SetCommonOrder(any(rng, &[Order::Normal, Order::Reversed])),
            14 => SetDuty(any(rng, &[Duty::Static, Duty::Half, Duty::Half])),
            15 => SetSegments([(); 3].map(|()| any(rng, &[0, 1, 7, 12, 14, 33, 80, 80, 81]))),
            16 => SetClockOutput(rng.bool()),
            17 => SetBlinkInterval(any(rng, &INTERVALS)),
            18 => SetLedPolarity(any(rng, &[LedPolarity::ActiveLow, LedPolarity::ActiveHigh])),
            // As the docs ask, start plus width stays within the LED's phase.
            19 => SetLedStart(LEDS[led], rng.u8(..=255 - self.led_widths[led].saturating_sub(1))),
            20 => SetLedWidth(LEDS[led], rng.u8(..=255 - self.led_starts[led].saturating_sub(1))),
            21 => SetBacklight(any(rng, &BACKLIGHTS).0),
            22 => any(rng, &[&SetSupply(Supply::Internal), &SetDivider(Divider::Internal)]).clone(),
            23 if rng.u8(..4) == 0 => SendRawCommand(chip, 0x26, rng.u8(..8)),
            23 => SendNoOperation,
            24 => SendRawData(rng.u8(..)),
            25 | 26 => ReadRam(chip, row, around(rng, 7), around(rng, 5)),
            27 => ModifyRam(chip, row, around(rng, 7), around(rng, 5)),
            28 => ReadDot(dot),
            _ => ReadFrame,
        }
    }

    fn random_stroke(&self, rng: &mut Rng) -> Stroke {
        Stroke::random(rng, self.size())
    }

    fn allows(&self, call: &Own) -> bool {
        match *call {
            SetContrast(vop) => vop < 57,
            SetV0Millivolts(millivolts) => millivolts >= 4_200 && vop_for(millivolts) < 57,
            SetCommonOrder(order) => order == Order::Normal || self.rows == 2,
            SetDuty(duty) => duty == Duty::Half || !self.is_reversed,
            SetSegments(counts) => counts[..self.chips.len()].iter().all(|n| (1..=80).contains(n)),
            SetClockOutput(on) => on || self.chips.len() == 1,
            SendRawCommand(chip, ..) => chip < self.chips.len(),
            ReadRam(chip, row, column, count) | ModifyRam(chip, row, column, count) => {
                let columns = self.chips.get(chip).map_or(0, |chip| chip.segments.div_ceil(2));
                row < 2 && column < columns && count <= columns - column
            }
            ReadDot(dot) => self.place(dot).is_some(),
            _ => true,
        }
    }

    fn follow(&mut self, call: &Call<Own>, models: &[Ra8860Model]) {
        let own = match call {
            Call::Own(own) => own,
            Call::Init => return self.is_on = true,
            Call::Draw(stroke) => {
                for (x, y, on) in stroke.pixels(self.size()) {
                    self.paint(Dot::new(x as u16, y as u8), ink(on));
                }
                return;
            }
            _ => return,
        };
        match *own {
            Paint(dot, raw) => self.paint(dot, raw),
            BlinkDot(dot, on) => match self.place(dot) {
                Some((chip, seg, row)) if on => _ = self.chips[chip].blinking.insert((seg, row)),
                Some((chip, seg, row)) => _ = self.chips[chip].blinking.remove(&(seg, row)),
                None => {}
            },
            StopBlinking => self.chips.iter_mut().for_each(|chip| chip.blinking.clear()),
            SetDisplayOn(on) => self.is_on = on,
            SetAllPoints(on) => self.shows_all_points = on,
            SetContrast(vop) => self.vop = vop,
            SetV0Millivolts(millivolts) => self.vop = vop_for(millivolts) as u8,
            SetFrameRate(rate) => self.rate = code_of(&rate, &RATES),
            SetCommonOrder(order) => self.is_reversed = order == Order::Reversed,
            SetDuty(duty) => self.rows = if duty == Duty::Half { 2 } else { 1 },
            SetSegments(counts) => {
                self.chips.iter_mut().zip(counts).for_each(|(chip, count)| chip.segments = count);
            }
            SetClockOutput(on) => self.sends_clock = on,
            SetBlinkInterval(interval) => self.interval = code_of(&interval, &INTERVALS),
            SetLedPolarity(polarity) => self.is_active_high = polarity == LedPolarity::ActiveHigh,
            SetLedStart(led, start) => self.led_starts[usize::from(code_of(&led, &LEDS))] = start,
            SetLedWidth(led, width) => self.led_widths[usize::from(code_of(&led, &LEDS))] = width,
            SetBacklight(backlight) => {
                self.led_control = BACKLIGHTS.iter().find(|known| known.0 == backlight).unwrap().1;
            }
            ReadFrame => self.read(models),
            _ => {}
        }
        self.crop();
    }

    fn assert_shown(&self, models: &[Ra8860Model]) {
        for (number, (member, model)) in self.chips.iter().zip(models).enumerate() {
            let (chip, held) = (model.settings(), model.snapshot());
            let power = if number > 0 { 0x10 } else { 0x1F | u8::from(self.sends_clock) << 5 };
            let columns = member.segments.div_ceil(2);
            assert!(!chip.sleep && !chip.read_modify_write);
            assert_eq!(
                [chip.display_on, chip.all_points, chip.half_duty, chip.commons_reversed],
                [self.is_on, self.shows_all_points, self.rows == 2, self.is_reversed]
            );
            assert_eq!(
                [chip.power, chip.vop, chip.frame_rate, chip.blink_interval, chip.last_column],
                [power, self.vop, self.rate, self.interval, columns - 1]
            );
            assert_eq!(
                (chip.led_start, chip.led_width, chip.led_control, chip.leds_active_high),
                (self.led_starts, self.led_widths, self.led_control, self.is_active_high)
            );
            assert_eq!(chip.sixteen_colors, self.glass == Glass::White16);

            let pack = |codes: [u8; 80]| -> Vec<u8> {
                codes.chunks(2).take(columns.into()).map(|pair| pair[1] << 4 | pair[0]).collect()
            };
            assert_eq!(held.ram, member.codes.map(pack), "chip {number}");
            let blinking = member.blinking.iter().map(|&(seg, row)| Dot::new(seg.into(), row));
            assert_eq!(held.blinking, blinking.collect::<Vec<_>>(), "chip {number}");
        }
    }

    fn is_asleep(model: &Ra8860Model) -> bool {
        let chip = model.settings();
        chip.sleep && !chip.display_on && chip.power & 0x0F == 0
    }
}
