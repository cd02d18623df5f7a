//! The keypad.

use lcd_common::mono::{Memory, Rows};
use lcd_common::{Error, InvalidValue};

use super::common::wait_us;
use super::driver::Ra8816;
use super::framing::{Interface, ReadInterface};
use super::hal::delay::DelayNs;
use super::io;
use super::pace::TextMode;
use crate::flags::Interrupts;
use crate::keypad::{KeyEvent, KeyScan, Keys};
use crate::register::{Register, Registers, field, keys};

/// The period of the fastest scan. Each further one is twice as long (table 5-8).
const SCAN_US: u16 = 1_024;
const INPUTS: u8 = 0x1F;

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Starts, changes or stops the key scan. It forgets a key that was not yet read, and one that
    /// is down counts as released.
    pub async fn set_key_scan(&mut self, scan: KeyScan) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        self.keys.scan_change_began();
        self.set_field(field::KEY_SCAN, scan.register()).await?;
        // Beside the empty code of a new scan, an old flag would read as a press of key 0.
        self.clear_flags(Interrupts::KEY).await?;
        self.keys.scan_restarted();
        Ok(())
    }
}

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// The next event of the [automatic scan](KeyScan::Automatic). Call it until it gives `None`.
    ///
    /// It clears [`Interrupts::KEY`] itself, and still finds a key whose flag the program has
    /// cleared. The chip holds only its newest code, so a key that goes down and up between two
    /// calls is missed.
    pub async fn read_key_event(&mut self) -> Result<Option<KeyEvent>, Error<B::Error>> {
        self.require_scan(keys::AUTOMATIC, "key events need `KeyScan::Automatic`")?;
        if let Some(event) = self.keys.next_event() {
            return Ok(Some(event));
        }
        self.read_key_code().await?;
        Ok(self.keys.next_event())
    }

    /// Hands the chip's code to the tracker, and says whether it is new.
    pub(crate) async fn read_key_code(&mut self) -> Result<bool, Error<B::Error>> {
        self.begin_direct_access().await?;
        let is_new = self.keys.register_was_read(self.link.read(Register::Keys).await?);
        if self.keys.must_clear_flag() {
            self.clear_flags(Interrupts::KEY).await?;
            self.keys.driver_cleared_flag();
        }
        Ok(is_new)
    }

    /// All keys that are down, by the [manual scan](KeyScan::Manual), which gives each of the
    /// four strobes one scan period: 4 ms in all at the fastest.
    ///
    /// Nothing is debounced. Without diodes, three keys on the corners of a rectangle show the
    /// fourth too.
    pub async fn read_keys(&mut self, delay: &mut impl DelayNs) -> Result<Keys, Error<B::Error>> {
        self.require_scan(0, "reading all keys needs `KeyScan::Manual`")?;
        self.begin_direct_access().await?;
        self.link.state.settings_changed(Registers::only(Register::Keys));
        let period = self.settings.get(field::SCAN_PERIOD);
        let period_us = self.settings.config.on_slow_clock(SCAN_US << period);
        // While a strobe is held, the period's bits choose it.
        let control = self.settings.register(Register::Keys) & !period | keys::HOLD_STROBE;
        let mut down = 0;
        for strobe in 0..4 {
            self.link.write(Register::Keys, control | strobe).await?;
            wait_us(delay, period_us).await;
            down |= u32::from(!self.link.read(Register::Keys).await? & INPUTS) << (strobe * 5);
        }
        self.send_settings().await?;
        Ok(Keys(down))
    }

    fn require_scan(&self, kind: u8, rule: &'static str) -> Result<(), Error<B::Error>> {
        self.link.state.require_awake()?;
        Ok(InvalidValue::unless(self.has_scan(kind), rule)?)
    }

    pub(crate) fn has_scan(&self, kind: u8) -> bool {
        self.settings.get(field::SCAN_KIND) == keys::ON | kind
    }
}
