use embedded_hal::i2c::I2c;
use lcd_sim::ra8816::{Module, Ra8816Model};
use lcd_sim::{Model, Screen, WiringI2c};

use crate::rig::{GB_128X64, Rig};
use crate::wires::{ADDRESS, Bus, Parallel, Serial, set};

fn i2c() -> Rig<WiringI2c> {
    Rig::on(Ra8816Model::i2c(GB_128X64, ADDRESS)).init()
}

fn scene<B: Bus>(wired: (Ra8816Model, B)) -> Screen {
    let mut rig = Rig::on(wired).init();
    rig.at(0x02, 0x30).data(&[0x1E, 0xA5]);
    assert_eq!(rig.at(0x02, 0x30).read(2), [0x1E, 0xA5]);
    rig.set(&[(0x03, 0x03), (0x14, 0xFF), (0x15, 0x6C)]);
    rig.at(0x00, 0x00).text(&[0x41, 0xD6, 0xD0]);
    assert_eq!(rig.get(0x15), 0x6C);
    assert_eq!(rig.chip.text(), "A中");
    rig.chip.screen()
}

#[test]
fn all_eight_buses_write_and_read_at_their_fastest() {
    let first = scene(Parallel::i8080(Ra8816Model::i8080(GB_128X64)));
    assert!(first.pixel(19, 0x30) && !first.pixel(18, 0x30));
    assert_eq!(first, scene(Parallel::i8080(Ra8816Model::i8080_4bit(GB_128X64))));
    assert_eq!(first, scene(Parallel::m6800(Ra8816Model::m6800(GB_128X64))));
    assert_eq!(first, scene(Parallel::m6800(Ra8816Model::m6800_4bit(GB_128X64))));
    assert_eq!(first, scene(Serial::three_wire(GB_128X64)));
    assert_eq!(first, scene(Serial::type_a(GB_128X64)));
    assert_eq!(first, scene(Serial::type_b(GB_128X64)));
    let (chip, mut pins) = Ra8816Model::i2c(GB_128X64, ADDRESS);
    pins.i2c = pins.i2c.with_frequency(500_000);
    assert_eq!(first, scene((chip, pins)));
}

#[test]
fn the_field_init_on_type_a_lights_the_glass() {
    let mut rig = Rig::on(Serial::type_a(GB_128X64));
    assert!(!rig.chip.is_showing());
    rig = rig.init();
    assert_eq!(rig.dots(), []);
    // 5 x 2.1 V x (1 - (62 - 2 x 12) / 162)
    assert_eq!(rig.chip.v0_millivolts(), Some(8037));
    rig.data(&[0x80]);
    assert_eq!(rig.dots(), [(0, 0)]);
    rig.set(&[(0x11, 0xFB)]);
    assert_eq!(rig.dots(), [(127, 63)]);
}

#[test]
fn a_serial_header_is_rw_then_rs() {
    let mut rig = Rig::on(Serial::three_wire(GB_128X64)).init();
    rig.bus.frame("0 0 00000101 00000011");
    rig.bus.frame("0 1 11000001");
    assert_eq!(rig.chip.ram(0x03, 0x00), 0xC1);
    rig.bus.frame("0 0 00000101 00000011");
    assert_eq!(rig.bus.frame("1 1 ????????"), 0xC1);
}

#[test]
fn a_frame_must_have_its_exact_length_and_a_high_clock() {
    let mut rig = Rig::on(Serial::three_wire(GB_128X64)).init();
    rig.bus.frame("0 1 11111111 000000");
    assert!(rig.broke("frame-length").contains("16 clocks"));
    rig.bus.frame("0 0 00000001 0000000");
    rig.broke("frame-length");
    assert!(rig.chip.is_showing());
    set(&mut rig.bus.sck, false);
    rig.data(&[0x00]);
    rig.broke("protocol");
}

#[test]
fn each_serial_time_is_checked() {
    type Wire = fn(Module) -> (Ra8816Model, Serial);
    type Hurry = fn(&mut Serial);
    let hurries: [(Hurry, &str); 5] = [
        (|bus| bus.cs_setup = 19, "CS set-up"),
        (|bus| bus.low = 99, "low time"),
        (|bus| bus.high = 99, "high time"),
        (|bus| bus.data_setup = 19, "data set-up"),
        (|bus| bus.cycle -= 1, "frame's start"),
    ];
    for wire in [Serial::three_wire as Wire, Serial::type_a, Serial::type_b] {
        for (hurry, words) in hurries {
            let mut rig = Rig::on(wire(GB_128X64)).init();
            hurry(&mut rig.bus);
            rig.data(&[0x55, 0x55]);
            assert!(rig.broke("timing").contains(words), "{words}");
        }
    }
}

#[test]
fn each_parallel_time_is_checked() {
    type Hurry = fn(&mut Parallel<8>);
    let hurries: [(Hurry, &str); 6] = [
        (|bus| bus.setup = 9, "set-up"),
        (|bus| bus.strobe = 89, "strobe"),
        (|bus| bus.hold = 9, "hold"),
        (|bus| bus.access = 49, "valid only after"),
        (|bus| bus.cycle[0] = 199, "199 ns"),
        (|bus| bus.cycle[1] = 399, "399 ns"),
    ];
    for (hurry, words) in hurries {
        let m6800 = Rig::on(Parallel::m6800(Ra8816Model::m6800(GB_128X64))).init();
        for mut rig in [Rig::new(), m6800] {
            hurry(&mut rig.bus);
            rig.at(0, 0).read(2);
            assert!(rig.broke("timing").contains(words), "{words}");
        }
    }
}

#[test]
fn an_index_waits_for_its_value() {
    let mut rig = Rig::new();
    rig.bus.byte(false, Some(0x10));
    assert!(rig.chip.is_mid_access());
    rig.data(&[0x01]);
    rig.broke("index-phase");
    // Meant as an index, this is taken as the value.
    rig.bus.byte(false, Some(0x05));
    assert_eq!(rig.chip.register(0x10), 0x05);
    assert!(!rig.chip.is_mid_access());
    rig.bus.byte(false, None);
    rig.broke("index-phase");
}

#[test]
fn only_a_reset_restores_the_nibble_and_index_phase() {
    let mut rig = Rig::on(Parallel::i8080(Ra8816Model::i8080_4bit(GB_128X64))).init();
    rig.bus.strobe(false, Some(0x1));
    rig.set(&[(0x01, 0x02)]);
    assert_eq!(rig.chip.register(0x10), 0x10);
    rig.bus.byte(false, Some(0x00));
    assert!(rig.chip.is_mid_access());
    rig = rig.init();
    assert!(rig.chip.is_showing() && !rig.chip.is_mid_access());
}

#[test]
fn i2c_bursts_memory_but_not_registers() {
    let mut rig = i2c();
    rig.bus.i2c.write(ADDRESS, &[0xFF, 0x11, 0x22, 0x33]).unwrap();
    let mut bytes = [0; 3];
    rig.at(0, 0).bus.i2c.write(ADDRESS, &[0x80]).unwrap();
    rig.bus.i2c.read(ADDRESS, &mut bytes).unwrap();
    assert_eq!(bytes, [0x11, 0x22, 0x33]);
    rig.bus.i2c.write(ADDRESS, &[0x05, 0x07, 0x09]).unwrap();
    rig.broke("i2c-chain");
    assert_eq!(rig.cursor(), (0x07, 0x00));
}

#[test]
fn i2c_has_one_address_and_a_top_speed() {
    let mut rig = i2c();
    assert!(rig.bus.i2c.write(ADDRESS + 1, &[0x01, 0x00]).is_err());
    assert!(rig.chip.is_showing());
    rig.reset();
    rig.bus.i2c.read(ADDRESS, &mut [0]).unwrap();
    rig.broke("index-phase");
    rig.bus.i2c = rig.chip.board().i2c().with_frequency(510_000);
    rig.data(&[0x00]);
    rig.broke("timing");
}

#[test]
#[should_panic(expected = "00h to 3Fh")]
fn an_i2c_address_has_six_bits() {
    Ra8816Model::i2c(GB_128X64, 0x40);
}

#[test]
fn registers_are_checked() {
    let mut rig = Rig::new();
    rig.set(&[(0x19, 0x00)]);
    rig.broke("no-such-register");
    for index in 0x00..=0x18 {
        rig.get(index);
        if ![0x04, 0x07, 0x0F, 0x15, 0x18].contains(&index) {
            rig.ignored("write-only");
        }
        rig.chip.assert_no_reports();
    }
    for write in [(0x00, 0x40), (0x02, 0x7F), (0x16, 0x10), (0x17, 0x08)] {
        rig.set(&[write]);
        rig.ignored("reserved");
    }
    assert_eq!(rig.chip.register(0x02), 0x7B);
    rig.set(&[(0x02, 0x9B)]);
    rig.broke("reserved");
}

#[test]
fn the_8080_strobes_may_not_be_low_together() {
    let mut rig = Rig::new();
    set(&mut rig.bus.control[1], false);
    rig.data(&[0x00]);
    assert!(rig.chip.board().broken_rules().contains(&"ra8816.protocol"));
    rig.chip.board().take_reports();
}
