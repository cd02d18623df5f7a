//! The driver. It is written as async code and compiled twice: the parent module supplies `hal`,
//! `common`, `CAN_BE_DROPPED` and the `io` attribute, which strips `async` and `.await` for the blocking
//! copy.

mod frame;
mod i2c;
mod link;
mod power;
mod read;
mod restore;
mod setters;

use lcd_common::gpio::PortWidth;
use lcd_common::mono::{Memory, Pages};
use lcd_common::power::PowerState;

use super::{CAN_BE_DROPPED, common, hal, io};
use crate::settings::Settings;
use crate::{Config, Exact};
use common::CommandDataBus;
use link::Link;

/// An ST7565R or one of its [look-alikes](crate::Controller) on the bus `B`, with the frame in a
/// memory `M` that the caller owns.
///
/// Draw on it with embedded-graphics and call [`flush`](Self::flush). With a
/// [`Strip`](crate::Strip), draw inside [`render`](Self::render) instead.
#[derive(Debug)]
pub struct St7565r<'m, B, M = Exact> {
    link: Link<B>,
    memory: &'m mut M,
    settings: Settings,
}

impl<'m, B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'m, B, M> {
    /// Makes the driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, config: Config, memory: &'m mut M) -> Self {
        const { assert!(matches!(B::WIDTH, PortWidth::Eight), "the ST7565R has no 4-bit bus") };
        Self { link: Link::new(bus), memory, settings: Settings::new(config) }
    }

    /// Gives back the bus and the memory. The chip goes on as it is.
    pub fn release(self) -> (B, &'m mut M) {
        (self.link.release(), self.memory)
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
