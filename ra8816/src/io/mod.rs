//! The driver. It is written as async code and compiled twice: the parent module supplies `hal`,
//! `common` and the `io` attribute, which strips `async` and `.await` for the blocking copy.

mod effects;
mod frame;
mod framing;
mod interrupts;
mod keypad;
mod link;
mod pace;
mod port;
mod power;
mod raw;
mod read;
mod scroll_buffer;
mod send;
mod setters;
mod text;

use lcd_common::bus::Bus;
use lcd_common::mono::{Memory, Rows};
use lcd_common::power::PowerState;

pub use framing::{Interface, ReadInterface};
pub use pace::TextMode;

use super::{common, hal, io};
use crate::failure::Failure;
use crate::keypad::KeyTracker;
use crate::layers::Layers;
use crate::settings::Settings;
use crate::{Config, Exact, NoText};
use framing::Framing;
use link::Link;

/// What a transfer on the bus `B` returns.
type Sent<B, T = ()> = Result<T, Failure<<B as Bus>::Error>>;

/// An RA8816 on the bus `B`, with the frame in a memory `M` that the caller owns.
///
/// Draw on it with embedded-graphics and call [`flush`](Self::flush). With a
/// [`Strip`](crate::Strip), draw inside [`render`](Self::render) instead. `T` becomes
/// [`RomText`](crate::RomText) through [`with_text`](Self::with_text).
#[derive(Debug)]
pub struct Ra8816<'m, B, M = Exact, T = NoText> {
    link: Link<B>,
    layers: Layers<'m, M, T>,
    settings: Settings,
    state: PowerState,
    keys: KeyTracker,
}

impl<'m, B: Interface, M: Memory<Layout = Rows>> Ra8816<'m, B, M> {
    /// Makes the driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, config: Config, memory: &'m mut M) -> Self {
        const { assert!(B::Shape::FITS, "the RA8816 needs frames of 18 clocks: use `Serial`") };
        Self {
            link: Link::new(bus, &config),
            layers: Layers { frame: memory, text: NoText },
            settings: Settings::new(config),
            state: PowerState::Uninitialized,
            keys: KeyTracker::new(),
        }
    }

    /// Gives back the bus and the memory. The chip goes on as it is.
    pub fn release(self) -> (B, &'m mut M) {
        (self.link.release(), self.layers.frame)
    }
}

impl<'m, B, M, T> Ra8816<'m, B, M, T> {
    /// The configuration, with the contrast and the other drive settings as they are now.
    pub const fn config(&self) -> Config {
        self.settings.config
    }

    /// Where the driver has put the chip.
    pub const fn power_state(&self) -> PowerState {
        if self.link.has_lost_count { PowerState::NeedsReset } else { self.state }
    }

    fn map_text<U>(self, change: impl FnOnce(T) -> U) -> Ra8816<'m, B, M, U> {
        let Self { link, layers: Layers { frame, text }, settings, state, keys } = self;
        Ra8816 { link, layers: Layers { frame, text: change(text) }, settings, state, keys }
    }
}
