//! The driver. It is written as async code and compiled twice: the parent module supplies `hal`,
//! `common` and the `io` attribute, which strips `async` and `.await` for the blocking copy.

mod frame;
mod link;
mod power;
mod read;
mod setters;

use lcd_common::power::PowerState;

use super::{common, hal, io};
use crate::Config;
use crate::frame::Frame;
use crate::settings::Settings;
use common::I2cBus;
use link::Link;

/// An AiP16C23, HT16C23 or VK2C23 on the bus `B`, with its frame.
///
/// Write to it as a [`GlassTarget`](crate::glass::GlassTarget) or draw on it with
/// embedded-graphics, and call [`flush`](Self::flush).
#[derive(Debug)]
pub struct Aip16c23<B> {
    link: Link<B>,
    frame: Frame,
    settings: Settings,
}

impl<B: I2cBus> Aip16c23<B> {
    /// Makes the driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, config: Config) -> Self {
        Self {
            link: Link::new(bus),
            frame: Frame::new(config.layout),
            settings: Settings::new(config),
        }
    }

    /// Gives back the bus. The chip goes on as it is.
    pub fn release(self) -> B {
        self.link.release()
    }

    /// The configuration, with the contrast and the other drive settings as they are now.
    pub const fn config(&self) -> Config {
        self.settings.config
    }

    /// Where the driver has put the chip.
    pub const fn power_state(&self) -> PowerState {
        self.link.state.power_state()
    }
}
