//! The driver. It is written as async code and compiled twice: the parent module supplies `hal`,
//! `common` and the `io` attribute, which strips `async` and `.await` for the blocking copy.

mod flush;
mod frame;
mod framing;
mod link;
mod power;
mod read;
mod setters;

use lcd_common::InvalidValue;
use lcd_common::bus::Bus;
use lcd_common::power::PowerState;

use super::{common, hal, io};
use crate::frame::Frame;
use crate::settings::Settings;
use crate::state::State;
use crate::{ChipError, Color, Color8, Config};
use framing::Framing;
pub use framing::{Interface, ReadInterface};
use link::Link;

/// What a transfer on the bus `B` returns.
type Sent<B, T = ()> = Result<T, ChipError<<B as Bus>::Error>>;

/// An RA8860 on the bus `B` in the colour set `C`, or a cascade of `CHIPS` as one display.
///
/// Write to it with a [`pen`](Self::pen) or draw on it with embedded-graphics, then call
/// [`flush`](Self::flush). It holds its own frame.
#[derive(Debug)]
pub struct Ra8860<B, C = Color8, const CHIPS: usize = 1> {
    bus: B,
    frames: [Frame; CHIPS],
    settings: Settings<C, CHIPS>,
    state: State<CHIPS>,
}

impl<B: Interface, C: Color, const CHIPS: usize> Ra8860<B, C, CHIPS> {
    /// Makes the driver without touching the bus. Call [`init`](Self::init) next.
    ///
    /// A serial bus with fewer chip selects than chips stops the build:
    ///
    /// ```compile_fail,E0080
    /// use embedded_hal_mock::eh1::spi::Mock;
    /// use ra8860::{Color8, Config, Ra8860, bus::SpiFrames, checked};
    ///
    /// const PAIR: Config<Color8, 2> = checked!(Config::builder().build());
    /// let lcd = Ra8860::new(SpiFrames::three_wire([Mock::<u16>::new(&[])]), PAIR);
    /// ```
    pub const fn new(bus: B, config: Config<C, CHIPS>) -> Self {
        const { assert!(CHIPS <= B::Shape::REACH, "each chip needs a chip select of its own") };
        Self {
            bus,
            frames: [Frame::NEW; CHIPS],
            settings: Settings::new(config),
            state: State::NEW,
        }
    }

    /// Gives back the bus. The chips go on as they are.
    pub fn release(self) -> B {
        self.bus
    }

    /// The configuration, with the changes that the `set_` calls have made since.
    pub const fn config(&self) -> Config<C, CHIPS> {
        self.settings.config
    }

    /// Where the driver has put the chips.
    pub const fn power_state(&self) -> PowerState {
        self.state.power_state()
    }

    /// The link, and the rest of the driver for use beside it.
    fn parts(&mut self) -> (Link<'_, B, CHIPS>, &Settings<C, CHIPS>, &mut [Frame; CHIPS]) {
        let link = Link::new(&mut self.bus, &mut self.state, &self.settings.config.straps);
        (link, &self.settings, &mut self.frames)
    }

    fn link(&mut self) -> Link<'_, B, CHIPS> {
        self.parts().0
    }

    fn require_chip(chip: usize) -> Result<u8, InvalidValue> {
        InvalidValue::unless(chip < CHIPS, "there is no chip of that number")?;
        Ok(chip as u8)
    }
}
