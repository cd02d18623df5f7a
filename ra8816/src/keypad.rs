//! The 4x5 keypad: its settings, and the way from the chip's codes to events.

use crate::register::keys;

/// How the chip scans the keypad.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum KeyScan {
    /// Not at all.
    #[default]
    Off,
    /// It debounces and reports one key at a time, for
    /// [`read_key_event`](crate::Ra8816::read_key_event).
    Automatic(ScanPeriod, Debounce),
    /// It shows the bare matrix, for [`read_keys`](crate::Ra8816::read_keys).
    Manual(ScanPeriod),
}

impl KeyScan {
    /// The automatic scan with 16 ms of debouncing, which suits most keys.
    pub const AUTOMATIC: Self = Self::Automatic(ScanPeriod::Ms1, Debounce::Scans16);

    pub(crate) const fn register(self) -> u8 {
        match self {
            Self::Off => 0,
            Self::Automatic(period, debounce) => {
                keys::ON | (debounce as u8) << 5 | keys::AUTOMATIC | period as u8
            }
            Self::Manual(period) => keys::ON | period as u8,
        }
    }
}

/// How long one scan of all four strobes takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScanPeriod {
    /// 1.024 ms.
    Ms1 = 0,
    /// 2.048 ms.
    Ms2 = 1,
    /// 4.096 ms.
    Ms4 = 2,
    /// 8.192 ms.
    Ms8 = 3,
}

/// For how many scans a key must rest before it counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Debounce {
    /// 8.
    Scans8 = 0,
    /// 16.
    Scans16 = 1,
    /// 32.
    Scans32 = 2,
    /// 64.
    Scans64 = 3,
}

/// A key's number, 0 to 19: five times its strobe (KST0 to KST3), plus its input (KIN0 to KIN4).
pub type Key = u8;

/// What happened to a key. Every press is followed by its release before the next press.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum KeyEvent {
    /// It went down.
    Press(Key),
    /// It has been down for a second.
    LongPress(Key),
    /// It came up.
    Release(Key),
}

/// The keys that are down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Keys(pub(crate) u32);

impl Keys {
    /// Whether `key` is down.
    pub const fn contains(self, key: Key) -> bool {
        key < 20 && self.0 >> key & 1 != 0
    }

    /// Whether no key is down.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Bit n is set if key n is down.
    pub const fn bits(self) -> u32 {
        self.0
    }

    /// The keys, in rising order.
    pub fn iter(self) -> impl Iterator<Item = Key> {
        (0..20).filter(move |&key| self.contains(key))
    }
}

/// The key register's copy of the key interrupt.
const FLAG: u8 = 0x80;
const RELEASED: u8 = 0x42;

/// Turns readings of the key register, which holds only the newest code, into paired events.
#[derive(Clone, Copy, Debug)]
pub(crate) struct KeyTracker {
    /// The key whose press was reported, and whose release was not.
    held: Option<Key>,
    /// The code that the last reading gave.
    last_code: u8,
    /// Whether that code has yet to yield all its events.
    is_pending: bool,
    /// Whether that reading was flagged, so that the flag has been cleared since.
    was_flagged: bool,
    /// Whether the chip may still flag that code, because clearing the flag failed.
    pub is_unacknowledged: bool,
}

impl KeyTracker {
    pub const fn new() -> Self {
        Self {
            held: None,
            last_code: 0,
            is_pending: false,
            was_flagged: false,
            is_unacknowledged: false,
        }
    }

    /// Goes on as if all keys had come up, for a chip that has forgotten them.
    pub fn release_all(&mut self) {
        *self = Self { held: self.held, last_code: RELEASED, is_pending: true, ..Self::new() };
    }

    pub fn take_reading(&mut self, reading: u8) {
        let (is_flagged, code) = (reading & FLAG != 0, reading & !FLAG);
        // A code that came between a reading and the clearing of the flag has no flag of its own.
        // An unflagged 0 is not key 0, though: the register holds that after a reset.
        let is_new = code != self.last_code && (is_flagged || self.was_flagged && code != 0);
        if is_new || is_flagged && !self.is_unacknowledged {
            (self.last_code, self.is_pending) = (code, true);
        }
        (self.was_flagged, self.is_unacknowledged) = (is_flagged, is_flagged);
    }

    pub fn next_event(&mut self) -> Option<KeyEvent> {
        if !core::mem::take(&mut self.is_pending) {
            return None;
        }
        let (tens, units) = (self.last_code >> 4, self.last_code & 0x0F);
        if self.last_code == RELEASED {
            return self.held.take().map(KeyEvent::Release);
        } else if tens > 3 || units > 9 {
            return None;
        }
        let (key, is_long) = (tens % 2 * 10 + units, tens >= 2);
        if is_long && self.held == Some(key) {
            return Some(KeyEvent::LongPress(key));
        }
        // Slow polling may have missed a release or a press, so those come first.
        self.is_pending = is_long || self.held.is_some();
        Some(match self.held.take() {
            Some(earlier) => KeyEvent::Release(earlier),
            None => KeyEvent::Press(*self.held.insert(key)),
        })
    }
}
