//! `flush` against an exhaustive search for the fewest frames.

use std::cell::RefCell;

use embedded_graphics::pixelcolor::raw::RawU4;
use embedded_hal_mock::eh1::delay::NoopDelay;
use ra8860::bus::{BitFrame, BitFrameBus, Bus, Kind, shape};
use ra8860::glass::{Dot, GlassTarget};
use ra8860::{Color16, Config, NoResetPin, Ra8860};

type Ram = [[u8; 40]; 2];

/// Commands 2F and 2C and nothing else, with a count of all frames.
struct Chip {
    ram: Ram,
    command: u8,
    pointer: usize,
    frames: usize,
}

struct Wire<'a>(&'a RefCell<Chip>);

impl Bus for Wire<'_> {
    type Error = ();
    type Shape = shape::BitFrames;
}

impl BitFrameBus for Wire<'_> {
    fn has_a0_line(&self) -> bool {
        false
    }

    fn write(&mut self, frame: BitFrame) -> Result<(), ()> {
        assert_eq!(frame.clocks(), 10);
        let (chip, byte) = (&mut *self.0.borrow_mut(), frame.bits() as u8);
        chip.frames += 1;
        match (frame.kind(), chip.command) {
            (Kind::Command, _) => chip.command = byte,
            (Kind::Data, 0x2F) => chip.pointer = byte.into(),
            (Kind::Data, 0x2C) => {
                chip.ram[chip.pointer / 0x40][chip.pointer % 0x40] = byte;
                chip.pointer += 1;
            }
            (Kind::Data, _) => {}
        }
        Ok(())
    }
}

/// The frames of each flush, when all of each picture is drawn anew.
fn flush_costs(pictures: &[Ram]) -> Vec<usize> {
    let chip = RefCell::new(Chip { ram: [[0xA5; 40]; 2], command: 0, pointer: 0, frames: 0 });
    let mut lcd = Ra8860::new(Wire(&chip), Config::<Color16>::builder().build().unwrap());
    lcd.init(&mut NoResetPin, &mut NoopDelay).unwrap();
    let cost = |picture: &Ram| {
        lcd.set_all(true);
        for dot in lcd.outputs().dots() {
            let byte = picture[usize::from(dot.com())][usize::from(dot.seg() / 2)];
            lcd.pen(RawU4::new(byte >> (dot.seg() % 2 * 4)).into()).set_dot(dot, true);
        }
        chip.borrow_mut().frames = 0;
        lcd.flush().unwrap();
        assert_eq!(&chip.borrow().ram, picture);
        chip.borrow().frames
    };
    pictures.iter().map(cost).collect()
}

/// Tries every length for every run. A run starts with `2F`, the address and `2C`.
fn fewest_frames(old: &[u8; 40], new: &[u8; 40]) -> usize {
    let mut least = [0; 41];
    for end in 1..=40 {
        let skipped = (old[end - 1] == new[end - 1]).then_some(least[end - 1]);
        least[end] = (1..=end).map(|run| least[end - run] + 3 + run).chain(skipped).min().unwrap();
    }
    least[40]
}

#[test]
fn random_changes_cost_the_least_possible() {
    let mut rng = fastrand::Rng::with_seed(8860);
    let mut pictures = vec![[[0; 40]; 2]];
    for step in 0..500 {
        let density = rng.u8(0..=16);
        let mut change = |byte: u8| if rng.u8(0..16) < density { rng.u8(..) } else { byte };
        pictures.push(pictures[step].map(|row| row.map(&mut change)));
    }
    for (pair, cost) in pictures.windows(2).zip(flush_costs(&pictures[1..])) {
        let least = (0..2).map(|row| fewest_frames(&pair[0][row], &pair[1][row])).sum();
        assert_eq!(cost, least, "{pair:02X?}");
    }
}

#[test]
fn the_figures_in_the_manual() {
    let mut one = [[0; 40]; 2];
    one[1][9] = 1;
    assert_eq!(flush_costs(&[one, one, [[0xFF; 40]; 2]]), [4, 0, 86]);
}

#[test]
fn only_the_blink_flags_that_differ_are_sent() {
    let dots = [Dot::new(16, 1), Dot::new(79, 0), Dot::new(0, 0)];
    crate::script::after_init("25:4F 24:01 25:90 24:01 25:4F 24:00 25:00 24:01", |lcd, _| {
        for blinking in [[dots[0], dots[1]], [dots[0], dots[2]], [dots[2], dots[0]]] {
            lcd.stop_blinking();
            blinking.into_iter().for_each(|dot| lcd.blink_dot(dot, true));
            lcd.flush().unwrap();
        }
    });
}
