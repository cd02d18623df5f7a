//! The way from the chip's key codes to events.

use crate::keypad::{Key, KeyEvent};

/// The key register's copy of the key interrupt.
const FLAG: u8 = 0x80;
const RELEASED: u8 = 0x42;
/// The code of key 0, which is also what the register holds before any key.
const KEY_0: u8 = 0x00;

/// What has happened to the key interrupt's flag since the last reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Flag {
    /// Nothing, so it is set exactly if there is a new code.
    Untouched,
    /// It may still be set for the code of that reading.
    NotYetCleared,
    /// The driver cleared it. A code that came just before that has lost its flag.
    ClearedByDriver,
    /// The program cleared it without looking. Any code since the reading has lost its flag.
    ClearedByProgram,
    /// The program saw it set, so there is a new code, whoever clears the flag.
    SeenByProgram,
}

/// Turns readings of the key register, which holds only the newest code, into paired events.
#[derive(Clone, Copy, Debug)]
pub struct KeyTracker {
    /// The key whose press was reported, and whose release was not.
    held: Option<Key>,
    /// The code that the last reading gave.
    last_code: u8,
    /// The code that has yet to yield all its events.
    pending: Option<u8>,
    flag: Flag,
    /// Whether a reading of [`KEY_0`] may have been a press that lost its flag. A release tells.
    may_hide_key_0: bool,
}

impl KeyTracker {
    pub const NEW: Self = Self {
        held: None,
        last_code: KEY_0,
        pending: None,
        flag: Flag::Untouched,
        may_hide_key_0: false,
    };

    /// The chip has forgotten its keys, so a held one counts as released.
    pub fn scan_restarted(&mut self) {
        *self = Self { held: self.held, pending: Some(RELEASED), ..Self::NEW };
    }

    /// The same, while the flag of the old scan may still be set.
    pub fn scan_change_began(&mut self) {
        self.scan_restarted();
        self.flag = Flag::NotYetCleared;
    }

    pub fn program_saw_flag(&mut self) {
        if self.flag != Flag::NotYetCleared {
            self.flag = Flag::SeenByProgram;
        }
    }

    pub fn program_cleared_flag(&mut self) {
        if matches!(self.flag, Flag::Untouched | Flag::ClearedByDriver) {
            self.flag = Flag::ClearedByProgram;
        }
    }

    pub fn driver_cleared_flag(&mut self) {
        self.flag = Flag::ClearedByDriver;
    }

    pub fn must_clear_flag(&self) -> bool {
        self.flag == Flag::NotYetCleared
    }

    /// Whether the chip may hold a code that neither INT nor the program knows of.
    #[cfg(feature = "async")]
    pub fn may_hide_a_code(&self) -> bool {
        self.flag == Flag::ClearedByProgram
    }

    /// Says whether the reading has a new code.
    pub fn register_was_read(&mut self, reading: u8) -> bool {
        let (is_flagged, code) = (reading & FLAG != 0, reading & !FLAG);
        let has_changed = code != core::mem::replace(&mut self.last_code, code);
        let (is_new, may_be_new) = match self.flag {
            Flag::Untouched => (is_flagged, false),
            Flag::NotYetCleared => (has_changed, false),
            // An unflagged change to 0 is more likely a reset of the chip than a key.
            Flag::ClearedByDriver => (is_flagged || has_changed && code != KEY_0, has_changed),
            Flag::ClearedByProgram => (is_flagged || has_changed, code == KEY_0),
            Flag::SeenByProgram => (true, false),
        };
        if is_new {
            self.pending = Some(code);
            self.may_hide_key_0 &= code == RELEASED;
        } else {
            self.may_hide_key_0 |= may_be_new && self.held.is_none();
        }
        self.flag = if is_flagged { Flag::NotYetCleared } else { Flag::Untouched };
        is_new
    }

    pub fn next_event(&mut self) -> Option<KeyEvent> {
        let code = self.pending.take()?;
        let (tens, units) = (code >> 4, code & 0x0F);
        let (key, is_long) = match code {
            RELEASED if core::mem::take(&mut self.may_hide_key_0) => (0, false),
            RELEASED => return self.held.take().map(KeyEvent::Release),
            _ if tens > 3 || units > 9 => return None,
            _ => (tens % 2 * 10 + units, tens >= 2),
        };
        if is_long && self.held == Some(key) {
            return Some(KeyEvent::LongPress(key));
        }
        // Slow polling may have missed a release or a press, so those come first.
        if is_long || code == RELEASED || self.held.is_some() {
            self.pending = Some(code);
        }
        Some(match self.held.take() {
            Some(earlier) => KeyEvent::Release(earlier),
            None => KeyEvent::Press(*self.held.insert(key)),
        })
    }
}
