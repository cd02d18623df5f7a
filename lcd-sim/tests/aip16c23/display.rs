//! RAM, settings and what the glass shows.

use embedded_hal::i2c::I2c;
use lcd_sim::Model;
use lcd_sim::aip16c23::{Module, Package, Vlcd};

use crate::{Bench, LQFP64};

#[test]
fn quarter_duty_has_the_even_seg_in_the_low_nibble() {
    let mut bench = Bench::running(LQFP64, 0x00, 0x20);
    bench.send(&[0x80, 0x00, 0x81]);
    bench.send(&[0x80, 0x1A, 0x20, 0xF4]);
    assert_eq!(bench.lit(), [(0, 0), (1, 3), (53, 1), (54, 2)]);
    bench.chip.assert_no_reports();
}

#[test]
fn eighth_duty_starts_at_seg4() {
    let mut bench = Bench::running(LQFP64, 0x03, 0x20);
    bench.send(&[0x80, 0x00, 0x81]);
    bench.send(&[0x80, 0x32, 0x10, 0xFF]);
    assert_eq!(bench.lit(), [(4, 0), (4, 7), (54, 4)]);
    bench.chip.assert_no_reports();
}

#[test]
fn the_small_package_ignores_the_duty_bit_and_ends_at_seg38() {
    let mut bench = Bench::running(Module::new(Package::Lqfp48), 0x00, 0x20);
    bench.send(&[0x80, 0x22, 0x80, 0xFF]);
    assert_eq!(bench.lit(), [(38, 7)]);
    bench.chip.assert_no_reports();
}

#[test]
fn the_ht16c23_drives_seg55_only_with_de_set() {
    let mut bench = Bench::running(Module::new(Package::Ht16c23), 0x00, 0x20);
    bench.send(&[0x80, 0x1B, 0x11]);
    assert_eq!(bench.lit(), [(54, 0), (55, 0)]);
    bench.send(&[0x8A, 0x10]);
    assert_eq!(bench.lit(), [(54, 0)]);
}

#[test]
fn the_pointer_wraps_in_writes_and_reads() {
    for (drive_mode, last) in [(0x00, 0x1B), (0x02, 0x33)] {
        let mut bench = Bench::running(LQFP64, drive_mode, 0x20);
        bench.send(&[0x80, last, 0xA5, 0x3C]);
        let ram = bench.chip.snapshot().ram;
        assert_eq!(
            (ram.len(), ram[0], ram[usize::from(last)]),
            (usize::from(last) + 1, 0x3C, 0xA5)
        );
        let mut read = [0; 3];
        bench.i2c.write_read(0x3E, &[0x80, last], &mut read).unwrap();
        assert_eq!(read, [0xA5, 0x3C, 0x00]);
        bench.chip.assert_no_reports();
    }
}

#[test]
fn only_oscillator_and_display_together_show_anything() {
    let mut bench = Bench::running(LQFP64, 0x00, 0x20);
    bench.fill(0xFF);
    for (system_mode, dots) in [(0x00, 0), (0x01, 0), (0x02, 0), (0x03, 220)] {
        bench.send(&[0x84, system_mode]);
        assert_eq!(bench.lit().len(), dots);
    }
}

#[test]
fn each_voltage_mode_drives_the_glass() {
    let five_volts = LQFP64.with_vdd(5000);
    for (vlcd, bias, voltage, millivolts) in [
        (Vlcd::Vdd, 0x00, 0x00, 5000),
        (Vlcd::Resistor(4200), 0x00, 0x01, 4200),
        (Vlcd::Separate(3000), 0x00, 0x00, 3000),
        (Vlcd::Open, 0x00, 0x11, 4720),
        (Vlcd::Open, 0x00, 0x2F, 5000),
        (Vlcd::Vdd, 0x00, 0x3F, 2645),
        (Vlcd::Open, 0x01, 0x3F, 3000),
    ] {
        let bench = Bench::running(five_volts.with_vlcd(vlcd), bias, voltage);
        assert_eq!(bench.chip.drive_millivolts(), millivolts, "mode {voltage:02X}");
        bench.chip.assert_no_reports();
    }
}

#[test]
fn blinking_darkens_half_of_each_period() {
    for (rate, half_period) in [(0x01, 250), (0x02, 500), (0x03, 1000)] {
        let mut bench = Bench::running(LQFP64, 0x00, 0x20);
        bench.fill(0xFF);
        bench.chip.mark();
        bench.send(&[0x88, rate]);
        let blank = [half_period - 1, 1, half_period - 1, 1].map(|wait| {
            bench.wait_ms(wait);
            bench.chip.dots().is_blank()
        });
        assert_eq!(blank, [false, true, true, false]);
        assert!(!bench.chip.blanked_since_mark());
    }
}

#[test]
fn sending_everything_again_undoes_a_scramble() {
    let mut bench = Bench::running(LQFP64.with_vlcd(Vlcd::Vdd), 0x00, 0x00);
    let before = bench.chip.snapshot();
    for seed in 0..16 {
        bench.chip.scramble(seed);
        assert_ne!(bench.chip.snapshot(), before);
        bench.chip.mark();
        bench.send(&[0x86, 0x00]);
        bench.send(&[0x88, 0x00]);
        bench.start(0x00, 0x00);
        assert_eq!(bench.chip.snapshot(), before);
        assert!(!bench.chip.blanked_since_mark() && !bench.chip.reset_since_mark());
    }
    bench.chip.assert_no_reports();
}

#[test]
fn marks_notice_display_off_and_power_cycles() {
    let mut bench = Bench::running(LQFP64, 0x03, 0x20);
    bench.send(&[0x84, 0x02]);
    bench.send(&[0x84, 0x03]);
    assert!(bench.chip.blanked_since_mark() && !bench.chip.reset_since_mark());
    bench.chip.mark();
    bench.chip.power_cycle();
    assert!(bench.chip.blanked_since_mark() && bench.chip.reset_since_mark());
    let state = bench.chip.settings();
    assert_eq!([state.drive_mode, state.system_mode, state.voltage], [0x00, 0x00, 0x30]);
    assert_ne!(bench.chip.snapshot().ram, [0; 28]);
}
