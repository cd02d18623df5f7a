//! What playing a recording needs: the log, answers to compare, a running start, and no panic.

use embedded_hal::i2c::I2c;
use lcd_sim::Model;
use lcd_sim::ra8860::{CascadeModel, Color, Leds, Ra8860Model};

use crate::chatter::chatter;
use crate::{Bench, MODULE, SELF_RESETTING};

/// Each entry's A0 and byte, and for a read the bits that the model vouches for.
fn log(chip: &Ra8860Model) -> Vec<(bool, u8, Option<u8>)> {
    let log = chip.board().take_log();
    log.iter().map(|entry| (entry.data, entry.byte, entry.answer.map(|a| a.known))).collect()
}

#[test]
fn the_log_has_every_byte_and_vouches_for_written_ram_alone() {
    let mut bench = Bench::new(SELF_RESETTING);
    bench.run("2F=45 2C=12").chip.board().start_log();
    bench.run("2F=45 2E");
    let [dummy, _, noise] = [(); 3].map(|()| bench.read());
    let writes = [(false, 0x2F, None), (true, 0x45, None), (false, 0x2E, None)];
    let reads = [(true, dummy, Some(0x00)), (true, 0x12, Some(0xFF)), (true, noise, Some(0x00))];
    assert_eq!(log(&bench.chip), [writes, reads].concat());
    assert_eq!([5, 6].map(|column| bench.chip.is_written(1, column)), [true, false]);
}

#[test]
fn the_log_has_the_bytes_that_i2c_loses_too() {
    let (chip, mut pins) = Ra8860Model::i2c(SELF_RESETTING, 0b100);
    chip.board().start_log();
    pins.i2c.write(0x50, &[0x2C]).unwrap();
    pins.i2c.write(0x51, &[0x11, 0x22]).unwrap();
    assert_eq!(log(&chip), [(false, 0x2C, None), (true, 0x11, None), (true, 0x22, None)]);
}

#[test]
fn a_running_chip_suits_its_module_and_blames_nothing_on_the_past() {
    let mut bench = Bench::new(MODULE.with_leds(Leds::ActiveHigh).with_best_v0(5500));
    bench.chip.assume_running();
    assert_eq!(bench.chip.v0_millivolts(), Some(5500));
    bench.run("=77").read();
    assert_eq!(bench.run("2C=77=77").lit(), []);
    assert_eq!(bench.run("2F=41 2C=03 A1=06").color(2, 1), Some(Color::Red));
    bench.run("29 10 11 D2=18 D2=1F 28").chip.assert_no_reports();
    assert_eq!(bench.run("01 28").broken(), ["no-drive", "led-polarity"]);
}

#[test]
fn a_running_cascade_has_its_clock() {
    let (cascade, _) = CascadeModel::three_wire([MODULE; 3]);
    cascade.assume_running();
    assert!(cascade.is_showing());
    assert_eq!(cascade.chips().iter().map(|chip| chip.settings().power).max(), Some(0x3F));
}

#[test]
fn no_edges_or_bytes_make_the_model_panic() {
    for seed in 0..4 {
        for (chip, wires) in [
            (Ra8860Model::three_wire(MODULE).0, &["cs", "sck", "sda"][..]),
            (Ra8860Model::i2c(MODULE, 0).0, &["scl", "sda"]),
        ] {
            chatter(&chip, wires, seed);
            assert!(chip.dots().lit().len() <= 160);
        }
    }
    let (mut bench, mut rng) = (Bench::running(MODULE), fastrand::Rng::with_seed(1));
    let commands = [0x24, 0x25, 0x26, 0x28, 0x2A, 0x2C, 0x2E, 0x2F, 0xA1, 0xB2, 0xC0, 0xD2];
    for _ in 0..3000 {
        let command = if rng.u8(..8) == 0 { rng.u8(..) } else { rng.choice(commands).unwrap() };
        bench.run(&format!("{command:X}={:X}={:X}", rng.u8(..), rng.u8(..))).read();
        assert_eq!(bench.color(80, 0), None);
        bench.color(rng.u16(..80), rng.u8(..2));
    }
}
