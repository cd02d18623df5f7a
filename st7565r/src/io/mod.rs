//! The driver. It is written as async code and compiled twice: the parent module supplies `hal`,
//! `common` and the `io` attribute, which strips `async` and `.await` for the blocking copy.

mod frame;
mod link;
mod power;
mod read;
mod setters;

use lcd_common::gpio::PortWidth;
use lcd_common::mono::{Memory, Pages, View};
use lcd_common::power::PowerState;

use super::{common, hal, io};
use crate::script::Script;
use crate::settings::Settings;
use crate::{Config, Exact};
use common::CommandDataBus;
use link::Link;

/// An ST7565R on the bus `B`, with the frame in a memory `M` that the caller owns.
///
/// Draw on it with embedded-graphics and call [`flush`](Self::flush). With a
/// [`Strip`](crate::Strip), draw inside [`render`](Self::render) instead.
#[derive(Debug)]
pub struct St7565r<'m, B, M = Exact> {
    link: Link<B>,
    memory: &'m mut M,
    config: Config,
    settings: Settings,
    state: PowerState,
    /// Whether the next flush must send the settings and the hidden RAM too.
    needs_restore: bool,
}

impl<'m, B: CommandDataBus, M: Memory<Layout = Pages>> St7565r<'m, B, M> {
    /// Makes the driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, config: Config, memory: &'m mut M) -> Self {
        const { assert!(matches!(B::WIDTH, PortWidth::Eight), "the ST7565R has no 4-bit bus") };
        Self {
            link: Link::new(bus),
            memory,
            config,
            settings: Settings::new(View::new(config.module.width, config.module.height)),
            state: PowerState::Uninitialized,
            needs_restore: false,
        }
    }

    /// Gives back the bus and the memory. The chip goes on as it is.
    pub fn release(self) -> (B, &'m mut M) {
        (self.link.release(), self.memory)
    }

    /// The configuration, with the contrast and the other drive settings as they are now.
    pub const fn config(&self) -> Config {
        Config::new(self.config.module)
    }

    /// Where the driver has put the chip.
    pub const fn power_state(&self) -> PowerState {
        self.state
    }

    /// Follows every change of the settings.
    fn rewrite_script(&mut self) {
        let Settings { view, scroll, is_inverse, .. } = self.settings;
        self.config.script =
            Script::new(&self.config.module, view.orientation(), scroll, is_inverse);
    }
}
