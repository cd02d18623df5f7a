//! What scrolls, blinks or is inverted, and how.

use lcd_common::InvalidValue;
use lcd_common::mono::View;

use crate::register::scroll;
use crate::window::Window;

/// What blinks or is inverted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Area {
    /// The whole screen.
    #[default]
    Screen,
    /// The window of [`set_window`](crate::Ra8816::set_window), which is also the one that scrolls.
    Window,
}

/// Where the window's picture moves to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScrollDirection {
    /// From left to right.
    Right = 0,
    /// From right to left.
    Left = 1,
    /// From top to bottom.
    Down = 2,
    /// From bottom to top.
    Up = 3,
}

impl ScrollDirection {
    /// Whether it crosses the rows of RAM, which a quarter turn puts the other way.
    pub(crate) const fn is_vertical_in_ram(self, view: View) -> bool {
        matches!(self, Self::Down | Self::Up) != view.orientation().swaps_axes()
    }
}

/// How the window scrolls. What leaves at one edge comes back at the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct Scroll {
    direction: ScrollDirection,
    has_buffer: bool,
}

impl Scroll {
    /// Scrolls the window's own picture.
    pub const fn new(direction: ScrollDirection) -> Self {
        Self { direction, has_buffer: false }
    }

    /// Takes in the 16 hidden pixels of the scroll buffer, which enter the window first.
    pub const fn through_buffer(self) -> Self {
        Self { has_buffer: true, ..self }
    }

    pub(crate) const fn register(self, view: View) -> u8 {
        let axis = (self.direction.is_vertical_in_ram(view) as u8) << 1;
        (axis | self.direction as u8 & 1) << 2 | if self.has_buffer { scroll::BUFFER } else { 0 }
    }

    pub(crate) fn check(self, offset: u8, window: Window, view: View) -> Result<(), InvalidValue> {
        let is_vertical = self.direction.is_vertical_in_ram(view);
        let length = if is_vertical { window.rows } else { window.cells.saturating_mul(8) };
        let length = length.saturating_add(if self.has_buffer { 16 } else { 0 });
        InvalidValue::unless(offset < length, "the offset must be less than what scrolls")?;
        InvalidValue::unless(!is_vertical || offset < 64, "a vertical offset must be 0 to 63")
    }
}

/// How far the automatic scroll moves between two interrupts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScrollInterval {
    /// 1 pixel.
    Pixels1 = 0,
    /// 8 pixels.
    Pixels8 = 2,
    /// 16 pixels: the length of the scroll buffer.
    Pixels16 = 3,
}

/// A scroll that the chip moves by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub struct AutoScroll {
    pub(crate) scroll: Scroll,
    pub(crate) speed_register: u8,
    pub(crate) offset: u8,
    interval: ScrollInterval,
}

impl AutoScroll {
    /// Moves by 1 to 16 `pixels` once in so many `frames` of the LCD's scan.
    ///
    /// The chip can count 1, 3, 5, 7; 17, 19, 21, 23; 129, 131, 133, 135; 145, 147, 149 and 151.
    pub const fn new(scroll: Scroll, pixels: u8, frames: u8) -> Result<Self, InvalidValue> {
        if !matches!(pixels, 1..=16) {
            return Err(InvalidValue::new("a scroll step must be 1 to 16 pixels"));
        }
        // The four bits of the code are bits 7, 4, 2 and 1 of the count, and bit 0 is always set.
        if frames & 0b0110_1001 != 1 {
            return Err(InvalidValue::new(
                "the frames of a step must be odd, and 1 to 7, 17 to 23, 129 to 135 or 145 to 151",
            ));
        }
        let speed_register =
            frames & 0x80 | (frames & 0x10) << 2 | (frames & 6) << 3 | (pixels - 1);
        Ok(Self { scroll, speed_register, offset: 0, interval: ScrollInterval::Pixels16 })
    }

    /// Starts at an offset other than 0.
    pub const fn starting_at(self, offset: u8) -> Self {
        Self { offset, ..self }
    }

    /// Raises [`Interrupts::SCROLL`](crate::Interrupts::SCROLL), if that is enabled, at another
    /// interval than 16 pixels.
    pub const fn interrupt_every(self, interval: ScrollInterval) -> Self {
        Self { interval, ..self }
    }

    pub(crate) const fn register(self, view: View) -> u8 {
        (self.interval as u8) << 6 | scroll::AUTOMATIC | self.scroll.register(view) | scroll::RUNS
    }
}
