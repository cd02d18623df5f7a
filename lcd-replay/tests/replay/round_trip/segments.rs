//! Our drivers for segment glass, on every bus.

use aip16c23::{Aip16c23, Layout, Supply};
use lcd_common::glass::{Dot, GlassTarget};
use lcd_sim::aip16c23::{Aip16c23Model, Package};
use lcd_sim::ra8860::{CascadeModel, Module, Ra8860Model};
use lcd_sim::{Board, Delay, Model, Pin};
use ra8860::bus::{I2c, Interface, SpiFrames};
use ra8860::timing::SERIAL;
use ra8860::{Color8, Config, Ra8860};

use super::check::replay_every_way;
use crate::buses;

const MODULE: Module = Module::new(40);

fn ra8860<const N: usize>(
    board: &Board,
    bus: impl Interface,
    (mut rst, mut delay): (Pin, Delay),
    name: &str,
) {
    board.start_trace();
    let straps = std::array::from_fn(|chip| 4 - chip as u8);
    let config: Config<Color8, N> =
        Config::builder().segments([40; N]).straps(straps).build().unwrap();
    let (mut lcd, last) = (Ra8860::new(bus, config), 40 * N as u16 - 1);
    lcd.init(&mut rst, &mut delay).unwrap();
    lcd.pen(Color8::Red).set_dot(Dot::new(3, 0), true);
    lcd.pen(Color8::Blue).set_dot(Dot::new(last, 1), true);
    lcd.flush().unwrap();
    replay_every_way(board, "--chip ra8860", name, |run| {
        assert_eq!(run.lacks("\x1B").marks(), [(3, 0, 'R'), (last, 1, 'B')].into(), "{}", run.text);
    });
}

#[test]
fn ra8860_on_each_bus() {
    let (chip, pins) = Ra8860Model::three_wire(MODULE);
    ra8860::<1>(chip.board(), buses::three_wire(&pins, SERIAL), (pins.rst, pins.delay), "3-wire");
    let (chip, pins) = Ra8860Model::four_wire_a(MODULE);
    ra8860::<1>(chip.board(), buses::four_wire_a(&pins, SERIAL), (pins.rst, pins.delay), "type A");
    let (chip, pins) = Ra8860Model::four_wire_b(MODULE);
    ra8860::<1>(
        chip.board(),
        SpiFrames::four_wire_b([pins.spi(10)]),
        (pins.rst, pins.delay),
        "type B",
    );
    let (chip, pins) = Ra8860Model::i2c(MODULE, 4);
    ra8860::<1>(chip.board(), I2c::new(pins.i2c), (pins.rst, pins.delay), "I2C at 50h");
}

#[test]
fn a_cascade() {
    let (chips, [master, slave]) = CascadeModel::three_wire([MODULE; 2]);
    let bus = SpiFrames::three_wire([master.spi(10), slave.spi(10)]);
    ra8860::<2>(chips.board(), bus, (master.rst, master.delay), "cascade of 2");
    let (chips, pins) = CascadeModel::i2c([(MODULE, 4), (MODULE, 3)]);
    ra8860::<2>(chips.board(), I2c::new(pins.i2c), (pins.rst, pins.delay), "at 50h and 4Ch");
}

#[test]
fn aip16c23_in_each_layout() {
    for (package, layout, options, (seg, com)) in [
        (Package::Lqfp64, Layout::Lqfp64_55x4, "--chip aip16c23", (54, 3)),
        (Package::Lqfp64, Layout::Lqfp64_51x8, "--chip aip16c23", (54, 7)),
        (Package::Lqfp48, Layout::Lqfp48_35x8, "--chip aip16c23 --package lqfp48", (38, 7)),
        (Package::Ht16c23, Layout::Ht16c23_56x4, "--chip ht16c23", (55, 2)),
    ] {
        let (chip, mut pins) = Aip16c23Model::i2c(lcd_sim::aip16c23::Module::new(package));
        chip.board().start_trace();
        let config = aip16c23::Config::builder(layout, Supply::Internal).build().unwrap();
        let mut lcd = Aip16c23::new(I2c::new(pins.i2c), config);
        lcd.init(&mut pins.delay).unwrap();
        lcd.set_dot(Dot::new(seg, com), true);
        lcd.flush().unwrap();
        lcd.read_ram(0, &mut [0; 3]).unwrap();
        replay_every_way(chip.board(), options, "I2C", |run| {
            run.gives(0, &["agree in all of 3 reads", &format!("Layout::{layout:?}")]);
            assert_eq!(run.marks(), [(seg, com, '#')].into());
        });
    }
}
