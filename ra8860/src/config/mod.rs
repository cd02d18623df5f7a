//! What the driver must know about a panel.

mod builder;

use core::marker::PhantomData;

use embedded_graphics_core::pixelcolor::raw::{RawData, RawU4};
use lcd_common::InvalidValue;
use lcd_common::glass::{Dot, Outputs};

use crate::command::{MAX_CHIPS, Power, SEGMENTS};
use crate::frame::Site;
use crate::{
    Backlight, BlinkInterval, Color, Color8, Duty, FrameRate, Led, LedPolarity, Order, Supply,
};
pub use builder::ConfigBuilder;

const LOWEST_V0_MILLIVOLTS: u16 = 4_200;
const STEP_MILLIVOLTS: u16 = 100;
const CONTRASTS: u8 = 64;

/// Where the last search for a dot ended, so that a row costs no more per dot on a long cascade.
#[derive(Clone, Copy, Debug, Default)]
pub struct Cursor {
    chip: usize,
    first_seg: u16,
}

/// A panel's glass, wiring and drive, checked against the chip's limits.
///
/// `C` is the colour set, and `CHIPS` counts the master and its slaves.
///
/// ```
/// use ra8860::{Color8, Color16, Config, FrameRate, checked};
///
/// const OVEN: Config<Color8> =
///     checked!(Config::builder().normally_black().v0_millivolts(5_500).build());
///
/// const SIGN: Config<Color16, 3> =
///     checked!(Config::builder().segments([80, 80, 24]).frame_rate(FrameRate::Hz85).build());
/// ```
///
/// A value that does not fit stops the build:
///
/// ```compile_fail,E0080
/// use ra8860::{Config, checked};
///
/// const OVEN: Config = checked!(Config::builder().contrast(64).build());
/// ```
///
/// So do sixteen colours on normally black glass:
///
/// ```compile_fail,E0308
/// use ra8860::{Color16, Config, checked};
///
/// const OVEN: Config<Color16> = checked!(Config::builder().normally_black().build());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Config<C = Color8, const CHIPS: usize = 1> {
    pub(crate) segments: [u8; CHIPS],
    pub(crate) straps: [u8; CHIPS],
    pub(crate) duty: Duty,
    pub(crate) common_order: Order,
    pub(crate) frame_rate: FrameRate,
    pub(crate) contrast: u8,
    /// The lowest contrast whose V0 reaches VOUT.
    contrast_at_vout: u8,
    pub(crate) power: Power,
    pub(crate) blink_interval: BlinkInterval,
    pub(crate) led_polarity: LedPolarity,
    pub(crate) led_starts: [u8; 3],
    pub(crate) led_widths: [u8; 3],
    pub(crate) backlight: Backlight,
    is_normally_black: bool,
    colors: PhantomData<C>,
}

impl<C: Color, const CHIPS: usize> Config<C, CHIPS> {
    /// Starts on normally white glass of 80x2 dots a chip, with the internal supplies at 5 V and a
    /// blink interval of 32 frames. All else is as the chip has it after a reset.
    ///
    /// More than eight chips stop the build:
    ///
    /// ```compile_fail,E0080
    /// let builder = ra8860::Config::<ra8860::Color8, 9>::builder();
    /// ```
    pub const fn builder() -> ConfigBuilder<C, CHIPS> {
        const { assert!(CHIPS >= 1 && CHIPS <= MAX_CHIPS as usize, "a cascade has 1 to 8 chips") };
        let mut straps = [0; CHIPS];
        let mut chip = 0;
        while chip < CHIPS {
            straps[chip] = chip as u8;
            chip += 1;
        }
        let config = Self {
            segments: [SEGMENTS; CHIPS],
            straps,
            duty: Duty::Half,
            common_order: Order::Normal,
            frame_rate: FrameRate::Hz65,
            contrast: 8,
            contrast_at_vout: CONTRASTS,
            power: Power::RESET.with_supply(Supply::Internal).with_clock_output(CHIPS > 1),
            blink_interval: BlinkInterval::Frames32,
            led_polarity: LedPolarity::ActiveLow,
            led_starts: [0; 3],
            led_widths: [255; 3],
            backlight: Backlight::Automatic,
            is_normally_black: false,
            colors: PhantomData,
        };
        config.to_builder()
    }

    /// Starts from this configuration, to adjust a preset.
    pub const fn to_builder(self) -> ConfigBuilder<C, CHIPS> {
        ConfigBuilder { config: self, v0_millivolts: None }
    }

    /// The lines that the panel has, for [`glass!`](crate::glass::glass).
    ///
    /// In a cascade the SEG numbers run on: each chip's SEG0 follows the last line that the chip
    /// before it uses.
    pub const fn outputs(&self) -> Outputs {
        let last = self.segments_before(CHIPS).wrapping_sub(1);
        Outputs::new("this RA8860 configuration", 0..=last, self.rows())
    }

    /// The panel's number for a chip's SEG0, or `None` if there is no such chip.
    pub const fn first_seg(&self, chip: usize) -> Option<u16> {
        if chip < CHIPS { Some(self.segments_before(chip)) } else { None }
    }

    /// The contrast.
    pub const fn contrast(&self) -> u8 {
        self.contrast
    }

    /// The drive voltage V0, or `None` if it depends on parts of the board.
    pub const fn v0_millivolts(&self) -> Option<u16> {
        if self.power.sets_v0() {
            Some(LOWEST_V0_MILLIVOLTS + STEP_MILLIVOLTS * self.contrast as u16)
        } else {
            None
        }
    }

    /// The frame rate.
    pub const fn frame_rate(&self) -> FrameRate {
        self.frame_rate
    }

    /// When an LED lights within its phase.
    pub const fn led_start(&self, led: Led) -> u8 {
        self.led_starts[led as usize]
    }

    /// How long an LED stays lit.
    pub const fn led_width(&self, led: Led) -> u8 {
        self.led_widths[led as usize]
    }

    /// The contrast whose V0 is nearest to `millivolts`.
    pub(crate) const fn contrast_for_millivolts(
        &self,
        millivolts: u16,
    ) -> Result<u8, InvalidValue> {
        match millivolts {
            _ if !self.power.sets_v0() => Err(InvalidValue::new(
                "V0 in millivolts needs the chip's own regulator, reference and divider",
            )),
            LOWEST_V0_MILLIVOLTS..=10_500 => {
                let above_lowest = millivolts - LOWEST_V0_MILLIVOLTS;
                Ok(((above_lowest + STEP_MILLIVOLTS / 2) / STEP_MILLIVOLTS) as u8)
            }
            _ => Err(InvalidValue::new("V0 must be 4200 to 10500 millivolts")),
        }
    }

    const fn segments_before(&self, chip: usize) -> u16 {
        let (mut sum, mut index) = (0_u16, 0);
        while index < chip && index < CHIPS {
            sum = sum.wrapping_add(self.segments[index] as u16);
            index += 1;
        }
        sum
    }

    pub(crate) const fn rows(&self) -> u8 {
        self.duty as u8 + 1
    }

    /// The bytes that a chip's segments take in each row of its RAM.
    pub(crate) fn columns(&self, chip: u8) -> u8 {
        self.segments.get(usize::from(chip)).map_or(0, |count| count.div_ceil(2))
    }

    /// The chip that drives `dot` and the place there, if the panel has the dot.
    #[inline(always)]
    pub(crate) fn locate(&self, dot: Dot, cursor: &mut Cursor) -> Option<(usize, Site)> {
        if CHIPS == 1 || dot.seg() < cursor.first_seg {
            *cursor = Cursor::default();
        }
        loop {
            let count = u16::from(*self.segments.get(cursor.chip)?);
            let segment = dot.seg().wrapping_sub(cursor.first_seg);
            if segment < count {
                let site = Site { row: dot.com(), segment: segment as u8 };
                return (site.row < self.rows()).then_some((cursor.chip, site));
            }
            cursor.chip += 1;
            cursor.first_seg = cursor.first_seg.wrapping_add(count);
        }
    }

    /// The nibble that shows `color` on this glass.
    pub(crate) fn code_of(&self, color: C) -> u8 {
        Into::<RawU4>::into(color).into_inner() ^ self.inverted_bits()
    }

    pub(crate) fn color_of(&self, code: u8) -> C {
        RawU4::new(code ^ self.inverted_bits()).into()
    }

    const fn inverted_bits(&self) -> u8 {
        if self.is_normally_black { C::BLACK } else { 0 }
    }

    /// The rules that span settings, so they hold at run time as they do in the builder.
    pub(crate) const fn check(&self) -> Result<(), InvalidValue> {
        let (mut chip, mut straps_taken) = (0, 0_u8);
        while chip < CHIPS {
            let strap = self.straps[chip];
            if !matches!(self.segments[chip], 1..=SEGMENTS) {
                return Err(InvalidValue::new("a chip must drive 1 to 80 segments"));
            } else if strap > 7 || straps_taken >> strap & 1 != 0 {
                return Err(InvalidValue::new("each chip needs SA straps of its own, 0 to 7"));
            }
            straps_taken |= 1 << strap;
            chip += 1;
        }
        let broken_rule = if self.contrast >= CONTRASTS {
            "contrast must be 0 to 63"
        } else if self.power.sets_v0() && self.contrast >= self.contrast_at_vout {
            "V0 must stay below VOUT"
        } else if CHIPS > 1 && !self.power.has_clock_output() {
            "the slaves need the master's clock output"
        } else if matches!((self.duty, self.common_order), (Duty::Static, Order::Reversed)) {
            "static duty has one common, so its order cannot be reversed"
        } else {
            return Ok(());
        };
        Err(InvalidValue::new(broken_rule))
    }
}
