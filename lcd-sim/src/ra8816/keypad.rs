//! The 4x5 key scanner (section 6-7). Times are those of the chip's oscillator, which stops in sleep.

use super::registers::Registers;

pub(super) const KEYS: u8 = 20;
const LONG_PRESS_NS: u64 = 1_000_000_000;
const RELEASE: u8 = 0x42;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Keypad {
    /// Bit n is set while key n is held.
    held: u32,
    /// When each key last moved, or the scan began.
    moved: [u64; KEYS as usize],
    /// The key that the automatic scan last reported as down.
    reported: Option<u8>,
    long_press_due: Option<u64>,
    code: u8,
}

enum Event {
    Press(u8),
    LongPress(u8),
    Release,
}

fn bcd(number: u8) -> u8 {
    number / 10 * 16 + number % 10
}

impl Keypad {
    pub fn is_held(&self, key: u8) -> bool {
        self.held >> key & 1 == 1
    }

    pub fn toggle(&mut self, key: u8, now: u64) {
        self.held ^= 1 << key;
        self.moved[usize::from(key)] = now;
    }

    /// Forgets what was scanned. Fingers stay where they are.
    pub fn restart(&mut self, now: u64) {
        *self = Self { held: self.held, moved: [now; KEYS as usize], ..Self::default() };
    }

    fn next_event(&self, registers: &Registers) -> Option<(u64, Event)> {
        if !(registers.key_scan() && registers.automatic_keys()) {
            return None;
        }
        let debounce = registers.debounce_scans() * 4 * registers.strobe_ns();
        let settled = |key: u8| self.moved[usize::from(key)] + debounce;
        match self.reported {
            Some(key) if self.is_held(key) => Some((self.long_press_due?, Event::LongPress(key))),
            Some(key) => Some((settled(key), Event::Release)),
            None => (0..KEYS)
                .filter(|&key| self.is_held(key))
                .min_by_key(|&key| settled(key))
                .map(|key| (settled(key), Event::Press(key))),
        }
    }

    pub fn next_report(&self, registers: &Registers) -> Option<u64> {
        self.next_event(registers).map(|(time, _)| time)
    }

    /// Scans until `now`, and tells whether there is a new code.
    pub fn run(&mut self, now: u64, registers: &Registers) -> bool {
        let mut news = false;
        while let Some((time, event)) = self.next_event(registers).filter(|event| event.0 <= now) {
            news = true;
            match event {
                Event::Press(key) => {
                    (self.code, self.reported) = (bcd(key), Some(key));
                    self.long_press_due = Some(time + LONG_PRESS_NS);
                }
                Event::LongPress(key) => (self.code, self.long_press_due) = (bcd(key + 20), None),
                Event::Release => {
                    // A second key, ignored so far, starts its debounce now.
                    self.moved = self.moved.map(|moved| moved.max(time));
                    (self.code, self.reported) = (RELEASE, None);
                }
            }
        }
        news
    }

    /// The low seven bits of KSDR.
    pub fn data(&self, now: u64, registers: &Registers) -> u8 {
        if registers.automatic_keys() {
            return self.code;
        }
        let in_turn = (now / registers.strobe_ns() % 4) as u8;
        let strobe = registers.held_strobe().unwrap_or(in_turn);
        let held = if registers.key_scan() { self.held } else { 0 };
        strobe << 5 | !(held >> (5 * strobe)) as u8 & 0x1F
    }
}
