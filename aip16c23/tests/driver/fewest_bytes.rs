//! `flush` against an exhaustive search for the cheapest transfers, at the chip's real sizes.

use aip16c23::bus::{Bus, I2cBus, shape};
use aip16c23::{Aip16c23, Layout};
use embedded_hal_mock::eh1::delay::NoopDelay;

use crate::script::config;

/// Section 5.18.2's page write and nothing else, with a count of the bytes on the wire.
struct Ram {
    bytes: Vec<u8>,
    limit: usize,
    /// For each write of RAM: its bytes with the I2C address.
    costs: Vec<usize>,
}

impl Bus for Ram {
    type Error = ();
    type Shape = shape::I2c;
}

impl I2cBus for Ram {
    fn transfer_limit(&self) -> usize {
        self.limit
    }

    fn write(&mut self, _: u8, bytes: &[u8]) -> Result<(), ()> {
        assert!(bytes.len() <= self.limit.max(3));
        match bytes {
            [0x80, address, data @ ..] => {
                let len = self.bytes.len();
                assert!(usize::from(*address) < len);
                for (at, &byte) in (usize::from(*address)..).zip(data) {
                    self.bytes[at % len] = byte;
                }
                self.costs.push(1 + bytes.len());
            }
            // The count starts when `init` turns the display on.
            [0x84, 0x03] => self.costs.clear(),
            _ => {}
        }
        Ok(())
    }
}

/// Tries every place to cut the ring of addresses, and from there every length for every transfer.
fn fewest_bytes(changed: &[bool], limit: usize) -> usize {
    let len = changed.len();
    let from_cut = |cut: usize| {
        let mut least = vec![0; len + 1];
        for end in 1..=len {
            let skipped = (!changed[(cut + end - 1) % len]).then(|| least[end - 1]);
            let sent = (1..=end.min(limit.max(3) - 2)).map(|run| least[end - run] + 3 + run);
            least[end] = sent.chain(skipped).min().unwrap();
        }
        least[len]
    };
    (0..len).map(from_cut).min().unwrap()
}

fn flush_cost(layout: Layout, limit: usize, bytes: &[u8]) -> usize {
    let chip = Ram { bytes: vec![0xA5; bytes.len()], limit, costs: Vec::new() };
    let mut lcd = Aip16c23::new(chip, config(layout));
    lcd.init(&mut NoopDelay).unwrap();
    lcd.set_ram(0, bytes).unwrap();
    lcd.flush().unwrap();
    let chip = lcd.release();
    assert_eq!(chip.bytes, bytes);
    chip.costs.iter().sum()
}

#[test]
fn random_changes_cost_the_least_possible() {
    let mut rng = fastrand::Rng::with_seed(16);
    for (layout, len) in [(Layout::Lqfp64_55x4, 28), (Layout::Lqfp64_51x8, 52)] {
        for _ in 0..400 {
            let limit = rng.choice([0, 3, 4, 5, 8, 12, 16, 31, 31, 53, usize::MAX]).unwrap();
            let density = rng.u8(0..=16);
            let changed: Vec<bool> = (0..len).map(|_| rng.u8(0..16) < density).collect();
            let bytes: Vec<u8> = changed.iter().map(|&c| u8::from(c) * rng.u8(1..)).collect();
            let least = fewest_bytes(&changed, limit);
            assert_eq!(flush_cost(layout, limit, &bytes), least, "{limit}, {bytes:?}");
        }
    }
}

#[test]
fn the_figures_in_the_manual() {
    let mut one = [0; 28];
    one[9] = 1;
    assert_eq!(flush_cost(Layout::Lqfp64_55x4, 31, &[0; 28]), 0);
    assert_eq!(flush_cost(Layout::Lqfp64_55x4, 31, &one), 4);
    assert_eq!(flush_cost(Layout::Lqfp64_55x4, 31, &[1; 28]), 31);
    assert_eq!(flush_cost(Layout::Lqfp64_51x8, 31, &[1; 52]), 58);
    assert_eq!(flush_cost(Layout::Lqfp64_51x8, 54, &[1; 52]), 55);
}
