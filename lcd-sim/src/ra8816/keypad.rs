//! The 4x5 key scanner (section 6-7). Times are in chip time, which stands still in sleep.

use fastrand::Rng;

use super::reading::{Reading, Readings};
use super::registers::Registers;

pub(super) const KEYS: u8 = 20;
const LONG_PRESS_NS: u64 = 1_000_000_000;
const RELEASE: u8 = 0x42;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Keypad {
    /// Bit n is set while key n is held.
    held: u32,
    /// The held keys that the automatic scan takes no notice of.
    overlooked: u32,
    /// When each key last moved, or the scan began.
    moved: [u64; KEYS as usize],
    /// The key that the automatic scan last reported as down.
    reported: Option<u8>,
    long_press_due: Option<u64>,
    code: u8,
    /// KF, which a write of 07h that chooses a strobe leaves as it was.
    frequency: u8,
    /// The strobe that a manual scan was at when another was chosen, and when that scan ends.
    outgoing: Option<(u8, u64)>,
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
        self.overlooked &= self.held;
        self.moved[usize::from(key)] = now;
    }

    pub fn overlook(&mut self, key: u8) {
        self.overlooked |= 1 << key;
    }

    pub fn scramble(&mut self, noise: &mut Rng, registers: &Registers) {
        self.code = noise.u8(..0x80);
        self.frequency = registers.scan_frequency().unwrap_or_else(|| noise.u8(..4));
    }

    pub fn control_written(&mut self, now: u64, before: &Registers, after: &Registers) {
        let (frequency, outgoing) = (self.frequency, self.sampled_strobe(now, before));
        if (before.key_scan(), before.automatic_keys())
            != (after.key_scan(), after.automatic_keys())
        {
            self.restart(now);
        }
        self.frequency = after.scan_frequency().unwrap_or(frequency);
        if after.held_strobe() != before.held_strobe() {
            self.outgoing = Some((outgoing, now.saturating_add(self.scan_ns())));
        }
    }

    /// The time for all four strobes (table 5-8).
    fn scan_ns(&self) -> u64 {
        1_024_000 << self.frequency
    }

    /// The strobe that a manual scan is at.
    fn strobe(&self, now: u64, registers: &Registers) -> u8 {
        registers.held_strobe().unwrap_or((now / (self.scan_ns() / 4) % 4) as u8)
    }

    /// The same, for a chip that takes [`Reading::StrobeChangeTakesAScan`].
    fn sampled_strobe(&self, now: u64, registers: &Registers) -> u8 {
        match self.outgoing {
            Some((strobe, until)) if now < until => strobe,
            _ => self.strobe(now, registers),
        }
    }

    /// Forgets what was scanned. Fingers stay where they are.
    pub fn restart(&mut self, now: u64) {
        *self = Self { held: self.held, moved: [now; KEYS as usize], ..Self::default() };
    }

    fn next_event(&self, registers: &Registers) -> Option<(u64, Event)> {
        if !(registers.key_scan() && registers.automatic_keys()) {
            return None;
        }
        let debounce = registers.debounce_scans() * self.scan_ns();
        let settled = |key: u8| self.moved[usize::from(key)].saturating_add(debounce);
        match self.reported {
            Some(key) if self.is_held(key) => Some((self.long_press_due?, Event::LongPress(key))),
            Some(key) => Some((settled(key), Event::Release)),
            None => (0..KEYS)
                .filter(|&key| (self.held & !self.overlooked) >> key & 1 == 1)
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
                    self.long_press_due = Some(time.saturating_add(LONG_PRESS_NS));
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
    pub fn data(&self, now: u64, registers: &Registers, readings: Readings) -> u8 {
        if registers.automatic_keys() {
            return self.code;
        }
        let strobe = match readings.has(Reading::StrobeChangeTakesAScan) {
            true => self.sampled_strobe(now, registers),
            false => self.strobe(now, registers),
        };
        let held = if registers.key_scan() { (self.held >> (5 * strobe)) as u8 } else { 0 };
        let levels = if readings.has(Reading::PressedKeyReadsHigh) { held } else { !held };
        strobe << 5 | levels & 0x1F
    }
}
