//! A flush costs the least that each bus allows.

use std::cell::Cell;
use std::rc::Rc;

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use fastrand::Rng;
use lcd_sim::Model;
use lcd_sim::ra8816::Ra8816Model;
use ra8816::bus::{BitFrame, BitFrameBus, Bus, Interface, shape};
use ra8816::{Exact, Single, Strip};

use crate::rig::{GLASS, LARGE, MODULE, Rig, SMALL, area, start, start_on, start_with};
use crate::wire::{self, Wired};

/// What a bus spends besides one unit for each byte of the picture.
struct Prices {
    register: u64,
    burst: u64,
}

const STROBES: Prices = Prices { register: 2, burst: 0 };
const FRAMES: Prices = Prices { register: 1, burst: 0 };
/// With the address byte.
const I2C_BYTES: Prices = Prices { register: 3, burst: 2 };

const TEXT_CELL: u64 = 7;

/// Tries every set of a row's bytes that holds the `changed` ones and none of the `spared`.
fn cheapest(changed: u64, spared: u64, prices: &Prices) -> u64 {
    let cost = |sent: u64| {
        let runs = u64::from((sent & !(sent << 1)).count_ones());
        let y = if sent == 0 { 0 } else { prices.register };
        y + runs * (prices.register + prices.burst) + u64::from(sent.count_ones())
    };
    let free = 0xFFFF & !changed & !spared;
    let subsets = std::iter::successors(Some(free), |&set| Some(set.checked_sub(1)? & free));
    subsets.map(|extra| cost(changed | extra)).min().unwrap()
}

/// `spent` gives the cost since its last call.
fn check_costs<B: Interface>(wired: Wired<B>, prices: Prices, spent: impl Fn(&Ra8816Model) -> u64) {
    let Rig { chip, mut lcd, .. } = start_on::<Exact, _>(wired, GLASS);
    lcd.draw_text('A', Point::new(8 * TEXT_CELL as i32, 0), SMALL).unwrap();
    let Ok(()) = Pixel(Point::new(0, 63), On).draw(&mut lcd);
    lcd.flush().unwrap();
    let mut rng = Rng::with_seed(18);
    for y in 0..24 {
        let spared = u64::from(y < 8) << TEXT_CELL;
        let changed = rng.u64(..=0xFFFF) & rng.u64(..) & !spared;
        let cells = (0..16).filter(|cell| changed >> cell & 1 != 0);
        let Ok(()) = lcd.draw_iter(cells.map(|cell| Pixel(Point::new(8 * cell, y), On)));
        spent(&chip);
        lcd.flush().unwrap();
        assert_eq!(spent(&chip), cheapest(changed, spared, &prices), "cells {changed:016b}");
    }
    assert_eq!(chip.text(), "A");
    chip.assert_no_reports();
}

fn bytes(chip: &Ra8816Model) -> u64 {
    chip.board().take_traffic().bytes()
}

#[test]
fn the_parallel_buses_take_the_fewest_strobes() {
    check_costs(wire::i8080(Ra8816Model::i8080(MODULE)), STROBES, bytes);
    check_costs(wire::i8080(Ra8816Model::i8080_4bit(MODULE)), STROBES, bytes);
    check_costs(wire::m6800(Ra8816Model::m6800(MODULE)), STROBES, bytes);
    check_costs(wire::m6800(Ra8816Model::m6800_4bit(MODULE)), STROBES, bytes);
}

#[test]
fn i2c_takes_the_fewest_bytes() {
    check_costs(wire::i2c(MODULE), I2C_BYTES, bytes);
}

struct Counted<B>(B, Rc<Cell<u64>>);

impl<B: Bus> Bus for Counted<B> {
    type Error = B::Error;
    type Shape = shape::BitFrames;
}

impl<B: BitFrameBus> BitFrameBus for Counted<B> {
    fn has_a0_line(&self) -> bool {
        self.0.has_a0_line()
    }

    fn write(&mut self, frame: BitFrame) -> Result<(), B::Error> {
        self.1.set(self.1.get() + 1);
        self.0.write(frame)
    }
}

#[test]
fn the_serial_buses_take_the_fewest_frames() {
    fn check((chip, bus, reset): Wired<impl BitFrameBus>) {
        let frames = Rc::new(Cell::new(0));
        check_costs((chip, Counted(bus, frames.clone()), reset), FRAMES, |_| frames.take());
    }
    check(wire::three_wire(MODULE));
    check(wire::four_wire_a(MODULE));
    check(wire::four_wire_b(MODULE));
}

#[test]
fn redrawing_a_clock_sends_only_the_digit_that_differs() {
    let Rig { chip, mut lcd, .. } = start();
    let [_, second, same] = ["时间 12:34:56", "时间 12:34:57", "时间 12:34:57"].map(|time| {
        let Ok(()) = lcd.clear(Off);
        let Ok(()) = lcd.fill_solid(&area(4, 50, 90, 8), On);
        lcd.draw_text(time, Point::new(8, 24), LARGE.inverse()).unwrap();
        lcd.flush().unwrap();
        bytes(&chip)
    });
    // The mode, X, Y and the code.
    assert_eq!((second, same), (7, 0));
    assert_eq!(chip.text(), "时间 12:34:57");
}

#[test]
fn one_frame_sends_what_drawing_changed_and_a_strip_everything() {
    let scene = area(13, 11, 100, 40);
    let Rig { chip, mut lcd, .. } = start_with::<Single>(MODULE, GLASS);
    bytes(&chip);
    for expected in [40 * (4 + 14), 0] {
        let Ok(()) = lcd.fill_solid(&scene, On);
        lcd.flush().unwrap();
        assert_eq!(bytes(&chip), expected);
    }

    let (Rig { chip, mut lcd, .. }, mut passes) = (start_with::<Strip>(MODULE, GLASS), 0);
    bytes(&chip);
    lcd.render(|canvas| {
        passes += 1;
        canvas.fill_solid(&scene, On)
    })
    .unwrap();
    assert_eq!((passes, bytes(&chip)), (8, 64 * (4 + 16)));
}
