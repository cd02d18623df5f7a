//! The keypad.

use lcd_common::InvalidValue;
use lcd_common::mono::{Memory, Rows};

use super::hal::delay::DelayNs;
use super::{Interface, Ra8816, ReadInterface, TextMode, io};
use crate::register::{self as reg, keys};
use crate::settings::bit;
use crate::{Error, Interrupts, KeyEvent, KeyScan, Keys};

/// As long as the chip's own fastest scan holds a strobe.
const STROBE_US: u32 = 256;
const INPUTS: u8 = 0x1F;

#[io(AFIT)]
impl<B: Interface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// Starts, changes or stops the key scan. It forgets a key that was not yet read, and one that
    /// is down counts as released.
    pub async fn set_key_scan(&mut self, scan: KeyScan) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        self.keys.release_all();
        self.set_field(reg::KEYS, !keys::INTERRUPT, scan.register()).await?;
        // Beside the empty code of a new scan, an old flag would read as a press of key 0.
        self.clear_interrupts(Interrupts::KEY).await
    }
}

#[io(AFIT)]
impl<B: ReadInterface, M: Memory<Layout = Rows>, T: TextMode<B>> Ra8816<'_, B, M, T> {
    /// The next event of the [automatic scan](KeyScan::Automatic). Call it until it gives `None`.
    ///
    /// It clears [`Interrupts::KEY`] itself. The chip holds only its newest code, so a key that
    /// goes down and up between two calls is missed.
    pub async fn read_key_event(&mut self) -> Result<Option<KeyEvent>, Error<B::Error>> {
        self.require_scan(keys::AUTOMATIC, "key events need `KeyScan::Automatic`")?;
        if let Some(event) = self.keys.next_event() {
            return Ok(Some(event));
        }
        let reading = self.read_raw_register(reg::KEYS).await?;
        self.keys.take_reading(reading);
        if self.keys.is_unacknowledged {
            self.clear_interrupts(Interrupts::KEY).await?;
            self.keys.is_unacknowledged = false;
        }
        Ok(self.keys.next_event())
    }

    /// All keys that are down, by the [manual scan](KeyScan::Manual), which takes about 1 ms.
    ///
    /// Nothing is debounced. Without diodes, three keys on the corners of a rectangle show the
    /// fourth too.
    pub async fn read_keys(&mut self, delay: &mut impl DelayNs) -> Result<Keys, Error<B::Error>> {
        self.require_scan(0, "reading all keys needs `KeyScan::Manual`")?;
        self.begin_direct_access().await?;
        self.settings.forget(bit(reg::KEYS));
        let control = self.settings.get(reg::KEYS) & !keys::PERIOD | keys::HOLD_STROBE;
        let mut down = 0;
        for strobe in 0..4 {
            self.link.write(reg::KEYS, control | strobe).await?;
            delay.delay_us(STROBE_US).await;
            down |= u32::from(!self.link.read(reg::KEYS).await? & INPUTS) << (strobe * 5);
        }
        self.send_settings().await?;
        Ok(Keys(down))
    }

    fn require_scan(&self, kind: u8, rule: &'static str) -> Result<(), Error<B::Error>> {
        self.power_state().require_awake()?;
        let scan = self.settings.get(reg::KEYS) & (keys::ON | keys::AUTOMATIC);
        Ok(InvalidValue::unless(scan == keys::ON | kind, rule)?)
    }
}
