//! The chip's registers.

use fastrand::Rng;
use lcd_common::glass::Dot;

// The bits of `D2`.
pub(super) const CLOCK_OUT: u8 = 0x20;
pub(super) const INTERNAL_DIVIDER: u8 = 0x10;
pub(super) const BOOSTER: u8 = 0x08;
pub(super) const FOLLOWER: u8 = 0x04;
pub(super) const REGULATOR: u8 = 0x02;
pub(super) const INTERNAL_REFERENCE: u8 = 0x01;
pub(super) const CIRCUIT_BITS: u8 = BOOSTER | REGULATOR | FOLLOWER;

/// The chip's registers, without the RAM and blink addresses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// `10`, not `11`.
    pub sleep: bool,
    /// `23`, not `22`.
    pub all_points: bool,
    /// 0 to 7, from `26 n`.
    pub blink_interval: u8,
    /// `28`, not `29`.
    pub display_on: bool,
    /// 00h to 27h, from `2A n`. A column is two SEG lines.
    pub last_column: u8,
    /// `2B 01`, not static.
    pub half_duty: bool,
    /// Red, green and blue, from `A1` to `A3`.
    pub led_start: [u8; 3],
    /// Red, green and blue, from `A4` to `A6`.
    pub led_width: [u8; 3],
    /// `B1 01`.
    pub leds_active_high: bool,
    /// 0 to 7, from `B2 n`.
    pub frame_rate: u8,
    /// `B7 80`.
    pub commons_reversed: bool,
    /// Between `B8` and `B9`.
    pub read_modify_write: bool,
    /// `BA`, not `BB`.
    pub sixteen_colors: bool,
    /// 0 to 63, from `C0 n`.
    pub vop: u8,
    /// From `D2 n`.
    pub power: u8,
    /// From `D4 n`.
    pub led_control: u8,
}

impl Settings {
    /// After a pulse on /RST.
    pub(super) const RESET: Self = Self {
        sleep: false,
        all_points: false,
        blink_interval: 0,
        display_on: false,
        last_column: 0x27,
        half_duty: true,
        led_start: [0x00; 3],
        led_width: [0xFF; 3],
        leds_active_high: false,
        frame_rate: 0,
        commons_reversed: false,
        read_modify_write: false,
        sixteen_colors: false,
        vop: 0x20,
        power: 0x10,
        led_control: 0x00,
    };

    pub(super) fn random(rng: &mut Rng) -> Self {
        Self {
            sleep: rng.bool(),
            all_points: rng.bool(),
            blink_interval: rng.u8(..8),
            display_on: rng.bool(),
            last_column: rng.u8(..=0x27),
            half_duty: rng.bool(),
            led_start: [(); 3].map(|()| rng.u8(..)),
            led_width: [(); 3].map(|()| rng.u8(..)),
            leds_active_high: rng.bool(),
            frame_rate: rng.u8(..8),
            commons_reversed: rng.bool(),
            read_modify_write: rng.bool(),
            sixteen_colors: rng.bool(),
            vop: rng.u8(..0x40),
            power: rng.u8(..0x40),
            led_control: rng.u8(..0x10),
        }
    }

    /// Which of booster, regulator and follower are on.
    pub(super) fn circuits(&self) -> u8 {
        self.power & CIRCUIT_BITS
    }

    /// Whether the red (0), green (1) or blue (2) LED is pulsed.
    pub(super) fn is_led_on(&self, led: usize) -> bool {
        let by_hand = self.led_control & 0x08 != 0;
        self.display_on && !self.sleep && (!by_hand || self.led_control & (0x04 >> led) != 0)
    }

    pub(super) fn sends_clock(&self) -> bool {
        self.power & CLOCK_OUT != 0 && !self.sleep
    }

    /// V0, if the chip alone decides it.
    pub(super) fn v0_millivolts(&self) -> Option<u32> {
        let own = REGULATOR | INTERNAL_DIVIDER | INTERNAL_REFERENCE;
        (self.power & own == own).then(|| 4200 + 100 * u32::from(self.vop))
    }
}

/// The settings and RAM at one moment. It leaves out the columns past the one set by `2A`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The registers.
    pub settings: Settings,
    /// RAM by row and column, with the even SEG in the low nibble.
    pub ram: [Vec<u8>; 2],
    /// The dots whose blink flag is set, by SEG and then by row of RAM.
    pub blinking: Vec<Dot>,
}
