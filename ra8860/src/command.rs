//! The command set and the power sequences: pure encoding, no I/O.

use core::ops::Range;

use lcd_common::plan::Planner;
use lcd_common::power::{ResetTiming, Step};

use crate::{Backlight, BlinkInterval, Divider, Duty, FrameRate, Led, LedPolarity, Order, Supply};

/// The SEG lines of one chip.
pub const SEGMENTS: u8 = 80;
/// The bytes in a row of RAM. Each holds two segments, the even one in its low nibble.
pub const COLUMNS: u8 = SEGMENTS / 2;
pub const ROWS: u8 = 2;
pub const MAX_CHIPS: u8 = 8;

/// A new address takes three frames: `2F`, the address and `2C`.
pub const PLANNER: Planner = Planner::new(3, 1);

/// The chip needs more than 1 ms, then more than 5 ms.
pub const RESET: ResetTiming = ResetTiming::new(2, READY_MS);
/// The datasheet gives no time for a software reset, so it gets that of the pin.
const READY_MS: u8 = 6;
/// After it wakes, and as in the demo program after it gets its frequency.
pub const OSCILLATOR_MS: u8 = 10;
const CONTRAST_MS: u8 = 10;
const FOLLOWER_MS: u8 = 100;

pub const SOFTWARE_RESET: [Step<Command>; 1] =
    [Step::send(Command::SOFTWARE_RESET).then_wait_ms(READY_MS)];

pub const WAKE_MASTER: Step<Command> =
    Step::send(Command::SLEEP_OUT.to_master()).then_wait_ms(OSCILLATOR_MS);
pub const WAKE_SLAVES: Step<Command> =
    Step::send(Command::SLEEP_OUT.to_slaves()).then_wait_ms(OSCILLATOR_MS);

/// Figure 9-2: the booster, then the regulator, then the follower.
pub const fn power_on(contrast: u8, power: Power) -> [Step<Command>; 4] {
    [
        Step::send(Command::contrast(contrast)).then_wait_ms(CONTRAST_MS),
        Step::send(Command::power(power.only(Power::BOOSTER))).then_wait_ms(50),
        Step::send(Command::power(power.only(!Power::FOLLOWER))).then_wait_ms(10),
        Step::send(Command::power(power)).then_wait_ms(FOLLOWER_MS),
    ]
}

/// Starts what may have stopped. Stepping through figure 9-2 would blank a glass that is running.
/// The slaves come last, as they need the master's clock output.
pub const fn keep_running(contrast: u8, power: Power) -> [Step<Command>; 4] {
    [
        WAKE_MASTER,
        Step::send(Command::contrast(contrast)).then_wait_ms(CONTRAST_MS),
        Step::send(Command::power(power)).then_wait_ms(FOLLOWER_MS),
        WAKE_SLAVES,
    ]
}

/// Figure 9-3, as far as a dark glass. The slaves go first, as the master is their clock.
pub const fn shut_off(power: Power) -> [Step<Command>; 3] {
    [
        Step::send(Command::power(power.off())).then_wait_ms(50),
        Step::send(Command::display_on(false).to_slaves()),
        Step::send(Command::display_on(false).to_master()),
    ]
}

/// The rest of figure 9-3 is this wait, and then these commands.
pub const BEFORE_SLEEP_MS: u16 = 50;
pub const SLEEP: [Command; 2] = [Command::SLEEP_IN.to_slaves(), Command::SLEEP_IN.to_master()];

/// The master's power control register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Power(u8);

impl Power {
    const CLOCK_OUTPUT: u8 = 0x20;
    const BOOSTER: u8 = 0x08;
    const FOLLOWER: u8 = 0x04;
    const REGULATOR_AND_REFERENCE: u8 = 0x03;
    const SUPPLIES: u8 = 0x0F;

    /// As a reset leaves it, and as slaves keep it.
    pub const RESET: Self = Self(Divider::Internal as u8);
    /// The master's first value in figure 9-5.
    pub const CLOCK_ONLY: Self = Self(Self::CLOCK_OUTPUT);

    pub const fn with_supply(self, supply: Supply) -> Self {
        self.with(Self::SUPPLIES, supply as u8)
    }

    pub const fn with_divider(self, divider: Divider) -> Self {
        self.with(Divider::Internal as u8, divider as u8)
    }

    pub const fn with_clock_output(self, on: bool) -> Self {
        self.with(Self::CLOCK_OUTPUT, if on { Self::CLOCK_OUTPUT } else { 0 })
    }

    pub const fn has_clock_output(self) -> bool {
        self.0 & Self::CLOCK_OUTPUT != 0
    }

    /// Whether V0 follows from the contrast alone, with no part on the board.
    pub const fn sets_v0(self) -> bool {
        let needed = Divider::Internal as u8 | Self::REGULATOR_AND_REFERENCE;
        self.0 & needed == needed
    }

    /// With every supply stopped, and the clock output and the divider as they are.
    pub const fn off(self) -> Self {
        self.only(0)
    }

    const fn only(self, supplies: u8) -> Self {
        self.with(Self::SUPPLIES, self.0 & Self::SUPPLIES & supplies)
    }

    const fn with(self, mask: u8, bits: u8) -> Self {
        Self(self.0 & !mask | bits)
    }
}

/// A command, its parameter if it has one, and the chips that it is for: all, unless narrowed.
#[derive(Clone, Copy, Debug)]
pub struct Command {
    pub code: u8,
    pub parameter: Option<u8>,
    /// The first chip in the high nibble and the end in the low, so that all fits one register.
    chips: u8,
}

impl Command {
    pub const NO_OPERATION: Self = Self::one(0x00);
    pub const SOFTWARE_RESET: Self = Self::one(0x01);
    pub const SLEEP_IN: Self = Self::one(0x10);
    pub const SLEEP_OUT: Self = Self::one(0x11);
    pub const WRITE_RAM: Self = Self::one(0x2C);
    pub const READ_RAM: Self = Self::one(0x2E);
    pub const ENTER_READ_MODIFY_WRITE: Self = Self::one(0xB8);
    pub const LEAVE_READ_MODIFY_WRITE: Self = Self::one(0xB9);
    pub const SIXTEEN_COLORS: Self = Self::one(0xBA);
    pub const EIGHT_COLORS: Self = Self::one(0xBB);

    const fn one(code: u8) -> Self {
        Self { code, parameter: None, chips: MAX_CHIPS }
    }

    const fn two(code: u8, parameter: u8) -> Self {
        Self { parameter: Some(parameter), ..Self::one(code) }
    }

    pub const fn to_chip(self, chip: u8) -> Self {
        Self { chips: chip << 4 | chip.wrapping_add(1), ..self }
    }

    pub const fn to_master(self) -> Self {
        self.to_chip(0)
    }

    pub const fn to_slaves(self) -> Self {
        Self { chips: 1 << 4 | MAX_CHIPS, ..self }
    }

    /// Which of `count` chips get it, in order.
    pub fn chips(self, count: u8) -> Range<u8> {
        self.chips >> 4..(self.chips & 0x0F).min(count)
    }

    pub const fn all_points(on: bool) -> Self {
        Self::one(0x22 | on as u8)
    }

    /// Acts on the dot of the last [`blink_address`](Self::blink_address).
    pub const fn blink(on: bool) -> Self {
        Self::two(0x24, on as u8)
    }

    pub const fn blink_address(row: u8, segment: u8) -> Self {
        Self::two(0x25, row << 7 | segment)
    }

    pub const fn blink_interval(interval: BlinkInterval) -> Self {
        Self::two(0x26, interval as u8)
    }

    pub const fn display_on(on: bool) -> Self {
        Self::one(0x28 | !on as u8)
    }

    /// The register holds the last column, not their number.
    pub const fn columns(count: u8) -> Self {
        Self::two(0x2A, count.wrapping_sub(1))
    }

    pub const fn duty(duty: Duty) -> Self {
        Self::two(0x2B, duty as u8)
    }

    pub const fn address(row: u8, column: u8) -> Self {
        Self::two(0x2F, row << 6 | column)
    }

    pub const fn led_start(led: Led, start: u8) -> Self {
        Self::two(0xA1 + led as u8, start)
    }

    pub const fn led_width(led: Led, width: u8) -> Self {
        Self::two(0xA4 + led as u8, width)
    }

    pub const fn led_polarity(polarity: LedPolarity) -> Self {
        Self::two(0xB1, polarity as u8)
    }

    pub const fn frame_rate(rate: FrameRate) -> Self {
        Self::two(0xB2, rate as u8)
    }

    pub const fn common_order(order: Order) -> Self {
        Self::two(0xB7, (order as u8) << 7)
    }

    pub const fn contrast(contrast: u8) -> Self {
        Self::two(0xC0, contrast)
    }

    pub const fn power(power: Power) -> Self {
        Self::two(0xD2, power.0).to_master()
    }

    pub const fn backlight(backlight: Backlight) -> Self {
        let bits = match backlight {
            Backlight::Automatic => 0,
            // A colour's code has a bit for each channel that it blocks.
            Backlight::Channels(color) => 0x0F ^ color as u8,
        };
        Self::two(0xD4, bits)
    }
}
