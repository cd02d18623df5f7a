//! Registers, RAM and the glass that they drive.

use lcd_common::glass::Dot;

use super::module::{Module, Package, Vlcd};
use super::rules::{ADDRESS_RANGE, NOISE_SHOWN, VOLTAGE_MODE, VOLTAGE_UNSET};
use super::state::{Settings, Snapshot};
use crate::Answer;
use crate::board::{Context, Severity};
use crate::noise::Origin;
use crate::segment::Dots;

const RAM_BYTES: usize = 0x34;
const RAM_BYTES_WITH_FOUR_COMMONS: usize = 0x1C;

const EIGHT_COMMONS: u8 = 0x02;
const VLCD_PIN_OFF: u8 = 0x20;
const ADJUSTED: u8 = 0x10;

/// Section 5.8, in thousandths of VDD, at 1/3 and at 1/4 bias.
const STEPS: [[u32; 16]; 2] = [
    [1000, 944, 894, 849, 808, 771, 738, 707, 678, 652, 628, 605, 584, 565, 547, 529],
    [1000, 957, 918, 882, 849, 818, 789, 763, 738, 714, 692, 672, 652, 634, 616, 600],
];

pub(super) struct Controller {
    pub module: Module,
    /// Whether what the VLCD pin is connected to is switched on.
    pub vlcd_on: bool,
    drive_mode: u8,
    system_mode: u8,
    frame_rate: u8,
    blink: u8,
    /// `None` from power-up, where the datasheet gives two different values.
    voltage: Option<u8>,
    blink_started: u64,
    pointer: usize,
    ram: [u8; RAM_BYTES],
    origins: [Origin; RAM_BYTES],
    /// Whether `82` and `8A` hold what the firmware can expect, and no noise or guess.
    knows_drive_mode: bool,
    knows_voltage: bool,
    /// A recording that starts in mid-run has not yet shown the pointer, or the duty.
    pointer_is_unseen: bool,
    duty_is_guess: bool,
}

impl Controller {
    pub fn power_up(module: Module, vlcd_on: bool, earlier_power_ups: u64) -> Self {
        let mut ram = [0; RAM_BYTES];
        fastrand::Rng::with_seed(module.fittings.seed.wrapping_add(earlier_power_ups))
            .fill(&mut ram);
        Self {
            module,
            vlcd_on,
            drive_mode: 0x00,
            system_mode: 0x00,
            frame_rate: 0x00,
            blink: 0x00,
            voltage: None,
            blink_started: 0,
            pointer: 0,
            ram,
            origins: [Origin::PowerUp; RAM_BYTES],
            knows_drive_mode: true,
            knows_voltage: true,
            pointer_is_unseen: false,
            duty_is_guess: false,
        }
    }

    pub fn assume_running(&mut self) {
        (self.ram, self.origins) = ([0; RAM_BYTES], [Origin::Unseen; RAM_BYTES]);
        (self.system_mode, self.pointer_is_unseen, self.duty_is_guess) = (0x03, true, true);
        (self.knows_drive_mode, self.knows_voltage) = (false, false);
        let modes = match self.module.vlcd {
            Some(Vlcd::Vdd | Vlcd::Separate(_)) => 0x00..=0x00,
            Some(Vlcd::Resistor(_)) => 0x01..=0x01,
            Some(Vlcd::Open) | None => 0x30..=0x3F,
        };
        let best = self.module.fittings.best_drive.unwrap_or(self.module.vdd);
        self.voltage = modes.min_by_key(|&mode| self.millivolts_in(mode).abs_diff(best.into()));
    }

    pub fn scramble(&mut self, seed: u64) {
        let mut noise = fastrand::Rng::with_seed(seed);
        noise.fill(&mut self.ram);
        self.drive_mode = noise.u8(..4);
        self.system_mode = noise.u8(..4);
        self.frame_rate = noise.u8(..2);
        self.blink = noise.u8(..4);
        self.voltage = Some(noise.u8(..0x40));
        self.pointer = noise.usize(..0x40);
        (self.knows_drive_mode, self.knows_voltage) = (false, false);
    }

    pub fn snapshot(&self) -> Snapshot {
        let settings = Settings {
            drive_mode: self.drive_mode,
            system_mode: self.system_mode,
            frame_rate: self.frame_rate,
            blink: self.blink,
            voltage: self.voltage(),
        };
        Snapshot { settings, ram: self.ram[..self.ram_bytes()].to_vec() }
    }

    /// Takes the parameter of one of the six commands.
    pub fn set(&mut self, cx: &mut Context<'_>, command: u8, parameter: u8) {
        match command {
            0x80 => self.point_at(cx, parameter & 0x3F),
            0x82 => {
                self.drive_mode = parameter & 0x03;
                (self.knows_drive_mode, self.duty_is_guess) = (true, false);
            }
            0x84 => self.system_mode = parameter & 0x03,
            0x86 => self.frame_rate = parameter & 0x01,
            0x88 if self.blink != parameter & 0x03 => {
                (self.blink, self.blink_started) = (parameter & 0x03, cx.now());
            }
            0x8A => (self.voltage, self.knows_voltage) = (Some(parameter & 0x3F), true),
            _ => {}
        }
        if self.is_on() {
            if matches!(command, 0x82 | 0x84) {
                self.check_unwritten_rest(cx);
            }
            if matches!(command, 0x84 | 0x8A) && self.knows_voltage {
                self.check_voltage(cx);
            }
        }
    }

    /// Whether the display is on with no RAM written at all, so that any glass shows noise.
    pub fn shows_only_noise(&self) -> bool {
        self.is_on() && self.origins.iter().all(|&origin| origin == Origin::PowerUp)
    }

    /// Firmware may well leave out the RAM of segment lines that its glass does not use.
    fn check_unwritten_rest(&self, cx: &mut Context<'_>) {
        let origins = &self.origins[..self.ram_bytes()];
        let noisy = origins.iter().position(|&origin| origin == Origin::PowerUp);
        if let Some(address) = noisy.filter(|_| !self.shows_only_noise()) {
            let message = format!(
                "the display is on, but RAM {address:02X}h still holds noise from power-up, which \
                 shows if segments are wired to it; write all RAM first"
            );
            cx.report(&NOISE_SHOWN.with_severity(Severity::Advice), message);
        }
    }

    pub fn is_written(&self, address: u8) -> bool {
        self.origins.get(usize::from(address)) == Some(&Origin::Written)
    }

    pub fn write(&mut self, byte: u8) {
        if let Some(address) = self.advance() {
            (self.ram[address], self.origins[address]) = (byte, Origin::Written);
        }
    }

    pub fn read(&mut self) -> Answer {
        let Some(address) = self.advance() else { return Answer { model: 0xFF, known: 0 } };
        let known = if self.origins[address] == Origin::Written { 0xFF } else { 0 };
        Answer { model: self.ram[address], known }
    }

    /// Firmware that reaches past the RAM of 1/4 duty shows the duty that a recording has missed.
    fn infer_duty(&mut self) {
        if self.duty_is_guess && self.pointer >= RAM_BYTES_WITH_FOUR_COMMONS {
            self.drive_mode |= EIGHT_COMMONS;
        }
    }

    fn point_at(&mut self, cx: &mut Context<'_>, address: u8) {
        (self.pointer, self.pointer_is_unseen) = (address.into(), false);
        self.infer_duty();
        if self.pointer >= self.ram_bytes() {
            let last = self.ram_bytes() - 1;
            let message = format!(
                "RAM address {address:02X}h is past the last one at this duty, {last:02X}h; set \
                 the duty before writing RAM"
            );
            cx.report(&ADDRESS_RANGE, message);
        }
    }

    /// The address to use, unless the pointer is outside the RAM.
    fn advance(&mut self) -> Option<usize> {
        self.infer_duty();
        let address = Some(self.pointer)
            .filter(|&address| address < self.ram_bytes() && !self.pointer_is_unseen)?;
        self.pointer =
            (address + 1) % if self.duty_is_guess { RAM_BYTES } else { self.ram_bytes() };
        Some(address)
    }

    fn has_eight_commons(&self) -> bool {
        self.drive_mode & EIGHT_COMMONS != 0 || self.module.package == Package::Lqfp48
    }

    fn ram_bytes(&self) -> usize {
        if self.has_eight_commons() { RAM_BYTES } else { RAM_BYTES_WITH_FOUR_COMMONS }
    }

    fn is_on(&self) -> bool {
        self.system_mode == 0x03
    }

    fn voltage(&self) -> u8 {
        self.voltage.unwrap_or(0x30)
    }

    fn check_voltage(&self, cx: &mut Context<'_>) {
        let Some(voltage) = self.voltage else {
            let message = "the display went on before any 8Ah; the datasheet gives two reset \
                           values for the voltage mode, so always write it";
            return cx.report(&VOLTAGE_UNSET, message);
        };
        let Some(vlcd) = self.module.vlcd else { return };
        let is_seg55 = self.module.package == Package::Ht16c23;
        let problem = match (voltage, vlcd) {
            (0x00..=0x0F, Vlcd::Open) => {
                "takes the voltage from VLCD, which is open; use 20h or 3nh"
            }
            (0x01..=0x0F, Vlcd::Vdd) => "needs a resistor on VLCD; use 00h with VLCD tied to VDD",
            (0x00, Vlcd::Resistor(_)) => "needs VLCD tied to VDD; use 01h to 0Fh with a resistor",
            (_, Vlcd::Open) | (0x00..=0x0F, _) => return,
            (0x10..=0x1F, _) => "makes VLCD an output, but the board supplies it; use 0nh",
            _ if is_seg55 => "makes the VLCD pin SEG55, but the board supplies it; use 0nh",
            _ => return,
        };
        cx.report(&VOLTAGE_MODE, format_args!("voltage mode {voltage:02X}h {problem}"));
    }

    /// The voltage across the glass; 0 while the display is off.
    pub fn millivolts(&self) -> u32 {
        if self.is_on() { self.millivolts_in(self.voltage()) } else { 0 }
    }

    /// Whether the firmware, and not noise, has chosen that voltage.
    pub fn knows_millivolts(&self) -> bool {
        self.knows_voltage && self.knows_drive_mode
    }

    fn millivolts_in(&self, voltage: u8) -> u32 {
        let vdd = u32::from(self.module.vdd);
        if voltage & ADJUSTED != 0 {
            vdd * STEPS[usize::from(self.drive_mode & 0x01)][usize::from(voltage & 0x0F)] / 1000
        } else if voltage & VLCD_PIN_OFF != 0 {
            vdd
        } else {
            match self.module.vlcd {
                _ if !self.vlcd_on => 0,
                Some(Vlcd::Open) => 0,
                Some(Vlcd::Vdd) | None => vdd,
                Some(Vlcd::Resistor(millivolts) | Vlcd::Separate(millivolts)) => millivolts.into(),
            }
        }
    }

    pub fn dots(&self, now: u64) -> Dots {
        // 2, 1 and 0.5 Hz, of which the glass is dark for the second half.
        let half_period = 125_000_000 << self.blink;
        let blinked_off = self.blink != 0 && (now - self.blink_started) / half_period % 2 == 1;
        let millivolts = self.millivolts();
        if millivolts == 0 || blinked_off {
            return Dots::reflective(1000, []);
        }
        let last_seg = match self.module.package {
            Package::Lqfp48 => 38,
            Package::Ht16c23 if self.voltage() & VLCD_PIN_OFF != 0 => 55,
            _ => 54,
        };
        let bits = (0..).zip(&self.ram[..self.ram_bytes()]).flat_map(|(address, byte)| {
            (0..8).filter(move |bit| byte >> bit & 1 != 0).map(move |bit| (address, bit))
        });
        let dots = bits.map(|(address, bit): (u16, u8)| match self.has_eight_commons() {
            true => Dot::new(address + 4, bit),
            false => Dot::new(address * 2 + u16::from(bit / 4), bit % 4),
        });
        let drive = self
            .module
            .fittings
            .best_drive
            .map_or(1000, |best| millivolts * 1000 / u32::from(best));
        Dots::reflective(drive, dots.filter(|dot| dot.seg() <= last_seg))
    }
}
