//! The 4x5 keypad: its settings, its keys and their events.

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
