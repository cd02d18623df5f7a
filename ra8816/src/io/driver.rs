//! The driver's type, and what a program states before it starts or adopts the chip.

use lcd_common::mono::{Exact, Memory, Rows};
use lcd_common::power::PowerState;

use super::framing::{Framing, Interface};
use super::link::Link;
use crate::config::Config;
use crate::flags::{Interrupts, WakeSources};
use crate::key_tracker::KeyTracker;
use crate::keypad::KeyScan;
use crate::layers::{Layers, NoText};
use crate::register::{Field, Register, Registers, field};
use crate::settings::Settings;

/// An RA8816 on the bus `B`, with the frame in a memory `M` that the caller owns.
///
/// Draw on it with embedded-graphics and call [`flush`](Self::flush). With a
/// [`Strip`](crate::Strip), draw inside [`render`](Self::render) instead. `T` becomes
/// [`RomText`](crate::RomText) through [`with_text`](Self::with_text).
#[derive(Debug)]
pub struct Ra8816<'m, B, M = Exact<Rows, 16, 64>, T = NoText> {
    pub(super) link: Link<B>,
    pub(super) layers: Layers<'m, M, T>,
    pub(super) settings: Settings,
    pub(crate) keys: KeyTracker,
}

impl<'m, B: Interface, M: Memory<Layout = Rows>> Ra8816<'m, B, M> {
    /// Makes the driver without touching the bus. Call [`init`](Self::init) next.
    pub const fn new(bus: B, config: Config, memory: &'m mut M) -> Self {
        const { assert!(B::Shape::FITS, "the RA8816 needs frames of 18 clocks: use `Serial`") };
        Self {
            link: Link::new(bus, &config),
            layers: Layers { frame: memory, text: NoText },
            settings: Settings::new(config),
            keys: KeyTracker::NEW,
        }
    }

    /// Gives back the bus and the memory. The chip goes on as it is.
    pub fn release(self) -> (B, &'m mut M) {
        (self.link.release(), self.layers.frame)
    }
}

impl<'m, B, M, T> Ra8816<'m, B, M, T> {
    /// States which I/O lines are `outputs`, and their `levels`, without touching the bus.
    ///
    /// This and the three calls below say how the chip is to run from `init` on, or how it already
    /// runs at [`resume`](Self::resume). A restart of the MCU then moves no output and loses no key.
    #[must_use]
    pub fn with_io_lines(mut self, outputs: u8, levels: u8) -> Self {
        self.record_field(Register::IoDirection.whole(), outputs);
        self.record_field(Register::IoData.whole(), levels);
        self
    }

    /// States the key scan. Unlike [`set_key_scan`](Self::set_key_scan), it keeps a key that waits
    /// in the chip.
    #[must_use]
    pub fn with_key_scan(mut self, scan: KeyScan) -> Self {
        self.record_field(field::KEY_SCAN, scan.register());
        self
    }

    /// States what pulls INT low, as [`set_interrupts`](Self::set_interrupts) sets it.
    #[must_use]
    pub fn with_interrupts(mut self, enabled: Interrupts) -> Self {
        self.record_interrupts(enabled);
        self
    }

    /// States what may end a sleep, as [`set_wake_sources`](Self::set_wake_sources) sets it.
    #[must_use]
    pub fn with_wake_sources(mut self, sources: WakeSources) -> Self {
        self.record_field(field::WAKE_SOURCES, sources.bits());
        self
    }

    /// The configuration, with the contrast and the other drive settings as they are now.
    pub const fn config(&self) -> Config {
        self.settings.config
    }

    /// Where the driver has put the chip.
    pub const fn power_state(&self) -> PowerState {
        self.link.state.power_state()
    }

    /// Records a change of the settings. The registers that it gives go out with the next transfer.
    #[inline(always)]
    pub(super) fn record(&mut self, change: impl FnOnce(&mut Settings) -> Registers) {
        self.link.state.settings_changed(change(&mut self.settings));
    }

    /// Records a field that the program has asked for. It goes out whether it differs or not.
    pub(super) fn record_field(&mut self, field: Field, bits: u8) {
        self.record(|settings| settings.set(field, bits) | Registers::only(field.register));
    }

    pub(super) fn record_interrupts(&mut self, enabled: Interrupts) {
        self.record(|settings| settings.set_interrupts(enabled) | Registers::only(Register::Mode));
        self.link.state.auto_scroll_changed();
    }

    #[inline(always)]
    pub(super) fn map_text<U>(self, change: impl FnOnce(T) -> U) -> Ra8816<'m, B, M, U> {
        let Self { link, layers: Layers { frame, text }, settings, keys } = self;
        Ra8816 { link, layers: Layers { frame, text: change(text) }, settings, keys }
    }
}
