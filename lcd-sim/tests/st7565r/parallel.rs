//! The 8080 and 6800 interfaces, reads and their timing.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use lcd_common::gpio::{Direction, IoPort, OutputPort};
use lcd_sim::st7565r::{Module, Silicon, St7565rModel, Vdd};
use lcd_sim::{Delay, Model, Pin, Port};

use crate::{LCM, broken, pulse_reset};

/// Either bus with CS low. `write` and `read` are /WR and /RD, or E twice.
struct Bus {
    chip: St7565rModel,
    a0: Pin,
    rw: Option<Pin>,
    write: Pin,
    read: Pin,
    rst: Pin,
    data: Port,
    delay: Delay,
}

/// Nanoseconds: strobe to data change or read, the rest of the strobe, and the pause after it.
type Times = [u32; 3];
const SLOW: Times = [200, 200, 200];

impl Bus {
    fn both(vdd: Vdd) -> [Self; 2] {
        Self::both_of(LCM.with_vdd(vdd))
    }

    fn both_of(module: Module) -> [Self; 2] {
        let (chip, mut p) = St7565rModel::i8080(module);
        p.cs.set_low().unwrap();
        let i8080 = Self {
            chip,
            a0: p.a0,
            rw: None,
            write: p.wr,
            read: p.rd,
            rst: p.rst,
            data: p.data,
            delay: p.delay,
        };
        let (chip, mut p) = St7565rModel::m6800(module);
        p.cs.set_low().unwrap();
        let (rw, write) = (Some(p.rw), p.e.clone());
        let m6800 =
            Self { chip, a0: p.a0, rw, write, read: p.e, rst: p.rst, data: p.data, delay: p.delay };
        [i8080, m6800].map(|mut bus| {
            pulse_reset(&mut bus.rst, &mut bus.delay);
            bus
        })
    }

    /// Writes `byte`, or reads if there is none.
    fn cycle(&mut self, a0: bool, byte: Option<u8>, [early, late, idle]: Times) -> u8 {
        self.a0.set_state(a0.into()).unwrap();
        self.data
            .set_direction(if byte.is_some() { Direction::Output } else { Direction::Input })
            .unwrap();
        if let Some(rw) = &mut self.rw {
            rw.set_state(byte.is_none().into()).unwrap();
        }
        let active = PinState::from(self.rw.is_some());
        let strobe = if byte.is_some() { &mut self.write } else { &mut self.read };
        strobe.set_state(active).unwrap();
        self.delay.delay_ns(early);
        let value = byte
            .inspect(|&byte| self.data.write(byte).unwrap())
            .unwrap_or_else(|| self.data.read().unwrap());
        self.delay.delay_ns(late);
        strobe.set_state(!active).unwrap();
        self.delay.delay_ns(idle);
        value
    }

    fn send(&mut self, a0: bool, bytes: &[u8]) -> &mut Self {
        for &byte in bytes {
            self.cycle(a0, Some(byte), SLOW);
        }
        self
    }

    fn receive<const N: usize>(&mut self, a0: bool) -> [u8; N] {
        [0; N].map(|_| self.cycle(a0, None, SLOW))
    }
}

#[test]
fn ram_reads_back_after_a_dummy_read() {
    for mut bus in Bus::both(Vdd::V3_3) {
        bus.send(false, &[0xB3, 0x18, 0x01]).send(true, &[0x12, 0x34, 0x56]);
        let [dummy, bytes @ ..] = bus.send(false, &[0x18, 0x01]).receive::<4>(true);
        assert_eq!(bytes, [0x12, 0x34, 0x56]);
        assert_ne!(dummy, 0x12);
        assert_eq!(bus.chip.board().traffic().bytes(), 12);
        bus.chip.assert_no_reports();
    }
}

#[test]
fn read_modify_write_advances_on_writes_and_returns() {
    for mut bus in Bus::both(Vdd::V3_3) {
        bus.send(false, &[0xB0, 0x11, 0x00]).send(true, &[1, 2]).send(false, &[0x11, 0x00, 0xE0]);
        for _ in 0..2 {
            let [_, old] = bus.receive(true);
            bus.send(true, &[old | 0x80]);
        }
        assert_eq!(bus.send(false, &[0xEE]).chip.address(), (0, 16));
        assert_eq!(bus.chip.snapshot().ram[0][16..18], [0x81, 0x82]);
        bus.chip.assert_no_reports();
    }
}

#[test]
fn status_has_its_four_bits() {
    for mut bus in Bus::both(Vdd::V3_3) {
        assert_eq!(bus.receive(false), [0x60]);
        assert_eq!(bus.send(false, &[0xA1]).receive(false), [0x20]);
        assert_eq!(bus.send(false, &[0xAF]).receive(false), [0x00]);
        bus.rst.set_low().unwrap();
        assert_eq!(bus.receive(false), [0xF0]);
    }
}

#[test]
fn each_time_of_the_table_is_checked() {
    // Each row just meets one limit, in the time at the given index.
    for (vdd, reads, times, index, name) in [
        (Vdd::V3_3, false, [30, 50, 200], 0, "write strobe"),
        (Vdd::V3_3, false, [200, 40, 200], 1, "data set-up"),
        (Vdd::V3_3, false, [200, 200, 80], 2, "between two strobes"),
        (Vdd::V3_3, false, [50, 50, 140], 2, "bus cycle"),
        (Vdd::V3_3, true, [100, 40, 200], 1, "read strobe"),
        (Vdd::V3_3, true, [70, 200, 200], 0, "valid only after 70 ns"),
        (Vdd::V3_3, true, [200, 200, 80], 2, "between two strobes"),
        (Vdd::V2_7, false, [120, 100, 300], 0, "write strobe"),
        (Vdd::V2_7, false, [200, 200, 180], 2, "between two strobes"),
        (Vdd::V2_7, true, [150, 70, 300], 1, "read strobe"),
        (Vdd::V2_7, true, [140, 200, 200], 0, "valid only after 140 ns"),
    ] {
        for mut bus in Bus::both(vdd) {
            let mut run = |times: Times| {
                for byte in [0x55, 0x6A] {
                    bus.cycle(false, (!reads).then_some(byte), times);
                }
                bus.chip.board().take_reports()
            };
            assert_eq!(run(times), [], "{name}");
            let mut short = times;
            short[index] -= 1;
            let reports = run(short);
            assert!(
                matches!(&reports[..], [one] if one.message().contains(name)),
                "{name}: {reports:?}"
            );
            assert_eq!(reports[0].rule(), "st7565r.parallel-timing");
        }
    }
}

#[test]
fn a_strobe_must_be_left_in_peace() {
    let [mut i8080, mut m6800] = Bus::both(Vdd::V3_3);
    i8080.write.set_low().unwrap();
    i8080.a0.set_high().unwrap();
    assert_eq!(broken(&i8080.chip), ["strobe"]);
    i8080.read.set_low().unwrap();
    assert_eq!(broken(&i8080.chip), ["strobe"]);
    m6800.write.set_high().unwrap();
    m6800.rw.unwrap().set_high().unwrap();
    assert_eq!(broken(&m6800.chip), ["strobe"]);
}

#[test]
fn the_data_lines_need_exactly_one_driver() {
    let [mut bus, _] = Bus::both(Vdd::V3_3);
    bus.read.set_low().unwrap();
    assert_eq!(broken(&bus.chip), ["board.contention"]);

    let [mut bus, _] = Bus::both(Vdd::V3_3);
    bus.data.set_direction(Direction::Input).unwrap();
    bus.data.read().unwrap();
    assert_eq!(broken(&bus.chip), ["board.floating"]);
    bus.write.set_low().unwrap();
    bus.delay.delay_ns(200);
    bus.write.set_high().unwrap();
    assert_eq!(broken(&bus.chip), ["board.floating"]);
}

#[test]
fn each_look_alike_has_its_own_status_bits() {
    use Silicon::*;
    let chips = [St7565p, Nt7534, St7567, St7567s, St7567a, Uc1701];
    for (silicon, after_reset) in chips.into_iter().zip([0x60, 0x60, 0x20, 0x20, 0x20, 0x00]) {
        let [mut bus, _] = Bus::both_of(LCM.with_silicon(silicon).without_reset_pin());
        assert_eq!(bus.receive(false), [after_reset]);
        assert_eq!(bus.send(false, &[0xA1]).receive(false), [after_reset ^ 0x40]);
        assert_eq!(bus.send(false, &[0xAF]).receive(false), [after_reset ^ 0x60]);
    }
}

#[test]
fn a_strobe_that_outlasts_a_reset_writes() {
    for mut bus in Bus::both(Vdd::V3_3) {
        let active = PinState::from(bus.rw.is_some());
        bus.data.write(0xA7).unwrap();
        bus.write.set_state(active).unwrap();
        pulse_reset(&mut bus.rst, &mut bus.delay);
        assert!(!bus.chip.settings().inverse);
        bus.write.set_state(!active).unwrap();
        assert!(bus.chip.settings().inverse);
    }
}

#[test]
fn cs_ends_a_write_unless_the_pins_came_up_that_way() {
    let (chip, mut pins) = St7565rModel::i8080(LCM.without_reset_pin());
    pins.data.write(0xA7).unwrap();
    pins.wr.set_low().unwrap();
    for is_taken in [false, true] {
        pins.cs.set_low().unwrap();
        pins.delay.delay_ns(200);
        pins.cs.set_high().unwrap();
        pins.delay.delay_ns(200);
        assert_eq!(chip.settings().inverse, is_taken);
    }
    chip.assert_no_reports();
}

#[test]
fn the_log_vouches_only_for_ram_that_was_written() {
    let [mut bus, _] = Bus::both(Vdd::V3_3);
    bus.send(false, &[0xB0, 0x10, 0x00]).send(true, &[0x12]).send(false, &[0x10, 0x00]);
    bus.chip.board().start_log();
    let bytes = bus.receive::<3>(true);
    let log = bus.chip.board().take_log();
    let read: Vec<_> = log.iter().map(|read| (read.byte, read.answer.unwrap().known)).collect();
    assert_eq!(read, [(bytes[0], 0x00), (0x12, 0xFF), (bytes[2], 0x00)]);
}
