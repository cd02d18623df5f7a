//! What playing a recording needs: the log, answers to compare, a running start, and no panic.

use lcd_sim::Model;
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};

use crate::chatter::chatter;
use crate::rig::{GB_128X64, Rig};
use crate::wires::{ADDRESS, Bus, Parallel, Serial};

fn check_log<B: Bus>(wired: (Ra8816Model, B)) {
    let mut rig = Rig::on(wired).init();
    rig.chip.board().start_log();
    rig.data(&[0xA5]);
    rig.set(&[(0x04, 0x72)]);
    rig.get(0x04);
    rig.read(1);
    let log = rig.chip.board().take_log();
    let log: Vec<_> =
        log.iter().map(|t| (t.data, t.register, t.byte, t.answer.map(|a| a.model))).collect();
    let expected = [
        (true, None, 0xA5, None),
        (false, Some(0x04), 0x72, None),
        (false, Some(0x04), 0x70, Some(0x70)),
        (true, None, 0xA5, Some(0xA5)),
    ];
    assert_eq!(log, expected);
}

#[test]
fn an_access_is_one_entry_of_the_log_on_every_bus() {
    check_log(Parallel::i8080(Ra8816Model::i8080(GB_128X64)));
    check_log(Parallel::m6800(Ra8816Model::m6800_4bit(GB_128X64)));
    check_log(Serial::three_wire(GB_128X64));
    check_log(Serial::type_a(GB_128X64));
    check_log(Serial::type_b(GB_128X64));
    check_log(Ra8816Model::i2c(GB_128X64, ADDRESS));
}

#[test]
fn the_model_vouches_only_for_what_the_firmware_decided() {
    fn known(rig: &mut Rig, register: Option<u8>) -> u8 {
        rig.chip.board().start_log();
        rig.bus.read(register);
        rig.chip.board().take_log().last().unwrap().answer.unwrap().known
    }
    let mut rig = Rig::cold(GB_128X64);
    rig.reset();
    rig.set(&[(0x02, 0x7B), (0x07, 0x88), (0x14, 0x0F), (0x17, 0x00), (0x18, 0x01), (0x17, 0x00)]);
    let registers = [0x04, 0x07, 0x0F, 0x15, 0x18, 0x18].map(|index| known(&mut rig, Some(index)));
    assert_eq!(registers, [0xFF, 0x00, 0x0D, 0x0F, 0xFF, 0x00]);

    rig.data(&[0x5A]);
    rig.set(&[(0x03, 0x02)]);
    rig.text(b"A");
    rig.set(&[(0x03, 0x00)]);
    assert_eq!([0, 1, 2].map(|x| known(rig.at(x, 0), None)), [0xFF, 0x00, 0x00]);
    assert_eq!([0, 1, 2].map(|x| rig.chip.is_written(x, 0)), [true, true, false]);
}

#[test]
fn a_running_chip_suits_its_module_and_blames_nothing_on_the_past() {
    let module = Module::new(132, 48, Rom::Big5).with_reversed_commons().with_best_v0(9000);
    let mut rig = Rig::cold(module);
    rig.chip.assume_running();
    assert!(rig.chip.is_showing() && rig.chip.v0_millivolts().unwrap().abs_diff(9000) < 50);
    assert_eq!([0x02, 0x11].map(|index| rig.chip.register(index)), [0x81, 0xFA]);
    rig.data(&[0xFF; 40]);
    assert!(!rig.chip.is_written(0, 0));
    rig.at(0x20, 0).data(&[0xFF]);
    rig.set(&[(0x0C, 0x70), (0x0C, 0x00)]);
    rig.at(1, 2).data(&[0x80]);
    assert_eq!(rig.dots(), [(8, 2)]);
    rig.set(&[(0x03, 0x00)]);
    rig.at(0x20, 0).data(&[0xFF]);
    rig.broke("write-range");
}

#[test]
fn a_recording_may_start_between_an_index_and_its_value() {
    for value in [0x2C, 0x03] {
        let mut rig = Rig::cold(GB_128X64);
        rig.chip.assume_running();
        rig.bus.byte(false, Some(value));
        if value == 0x03 {
            rig.data(&[0x00]);
        }
        rig.at(1, 2).data(&[0x80]);
        assert_eq!(rig.dots(), [(8, 2)]);
    }
}

#[test]
fn the_history_of_characters_is_bounded() {
    let mut rig = Rig::new();
    rig.set(&[(0x03, 0x01)]);
    rig.text(b"AB");
    rig.text(&vec![b'C'; 65_535]);
    let history = rig.chip.character_history();
    assert_eq!((history.len(), history[0].unicode), (65_536, Some('B')));
}

#[test]
fn no_edges_make_the_model_panic() {
    let parallel = ["cs", "a0", "wr", "rd", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"];
    for seed in 0..4 {
        for (chip, wires) in [
            (Ra8816Model::i8080(GB_128X64).0, &parallel[..]),
            (Ra8816Model::i8080_4bit(GB_128X64).0, &parallel[..8]),
            (Ra8816Model::four_wire_a(GB_128X64).0, &["cs", "sck", "sda", "a0"]),
            (Ra8816Model::i2c(GB_128X64, 0x00).0, &["scl", "sda"]),
        ] {
            chatter(&chip, wires, seed);
            assert_eq!(chip.screen().width(), 128);
        }
    }
}

#[test]
fn no_accesses_make_the_model_panic() {
    use lcd_sim::ra8816::Reading::*;
    let odd = [ScrollMovesRam, HiddenRamAliases, WindowHeightAsIs, MirrorOverAllSegments];
    let odd = odd.into_iter().fold(GB_128X64.with_external_clock(999_999), Module::with_reading);
    for (seed, module) in [(1, GB_128X64), (2, odd)] {
        let (mut rig, mut rng) = (Rig::with(module), fastrand::Rng::with_seed(seed));
        for step in 0..20_000 {
            let register = rng.bool().then(|| rng.u8(..0x1A));
            match rng.u8(..8) {
                0 => _ = rig.bus.read(register),
                1 => rig.wait_us(1 << rng.u8(..32)),
                _ => rig.bus.write(register, rng.u8(..) >> rng.u8(..4)),
            }
            if step % 1000 == 0 {
                assert_eq!(rig.chip.screen().width(), 128);
                rig.chip.press_key(rng.u8(..20));
            }
        }
        assert!(!rig.chip.character_history().is_empty());
        rig.chip.board().take_reports();
    }
}
