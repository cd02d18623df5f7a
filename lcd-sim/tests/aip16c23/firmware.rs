//! Start-ups in the manner of other people's programs, and recordings that start in mid-run.

use embedded_hal::i2c::I2c;
use lcd_sim::aip16c23::{Aip16c23Model, Vlcd};
use lcd_sim::{Model, Severity};

use crate::{Bench, LQFP64};

/// The display goes on second, before the voltage mode and the RAM.
fn display_on_early() -> Bench {
    let mut bench = Bench::ready(LQFP64);
    for command in [[0x82, 0x00], [0x84, 0x03], [0x86, 0x00], [0x88, 0x00], [0x8A, 0x30]] {
        bench.send(&command);
    }
    bench
}

fn severities(bench: &Bench) -> Vec<Severity> {
    bench.chip.reports().iter().map(|report| report.severity()).collect()
}

#[test]
fn a_demo_that_switches_on_first_and_writes_byte_by_byte_gets_only_advice() {
    let mut bench = display_on_early();
    for address in 0..28 {
        bench.send(&[0x80, address, if address == 1 { 0x10 } else { 0x00 }]);
    }
    assert_eq!(bench.lit(), [(3, 0)]);
    assert_eq!(bench.broken(), ["aip16c23.voltage-unset", "aip16c23.noise-shown"]);
    bench.chip.assert_no_errors();
}

#[test]
fn noise_that_stays_is_an_error() {
    let mut bench = display_on_early();
    assert_eq!(severities(&bench), [Severity::Advice, Severity::Error]);
    bench.wait_ms(1001);
    bench.fill(0x00);
    assert_eq!(severities(&bench), [Severity::Advice, Severity::Error]);
}

#[test]
fn a_product_may_write_only_the_ram_of_its_glass() {
    let mut bench = Bench::ready(LQFP64);
    bench.send(&[0x8A, 0x30]);
    bench.send(&[0x80, 0x00, 0x00, 0x00]);
    bench.send(&[0x84, 0x03]);
    assert_eq!(severities(&bench), [Severity::Advice]);
    assert_eq!([1, 2, 200].map(|address| bench.chip.is_written(address)), [true, false, false]);
}

#[test]
fn the_peak_voltage_catches_a_display_that_goes_on_before_its_step() {
    let mut bench = display_on_early();
    bench.send(&[0x8A, 0x3F]);
    assert_eq!(
        (bench.chip.drive_millivolts(), bench.chip.peak_drive_millivolts()),
        (1745, Some(3300))
    );
    assert_eq!(Bench::running(LQFP64, 0x00, 0x3F).chip.peak_drive_millivolts(), Some(1745));
}

#[test]
fn a_running_chip_shows_what_comes_and_blames_nothing_on_the_past() {
    for module in [LQFP64, LQFP64.with_vlcd(Vlcd::Vdd), LQFP64.with_vlcd(Vlcd::Resistor(3000))] {
        let (chip, pins) = Aip16c23Model::i2c(module);
        chip.assume_running();
        let mut bench = Bench { chip, i2c: pins.i2c };
        bench.i2c.read(0x3E, &mut [0]).unwrap();
        bench.send(&[0x80, 0x02, 0x01]);
        bench.send(&[0x84, 0x03]);
        assert_eq!(bench.lit(), [(4, 0)]);
        // Only 1/8 duty has an address 1Ch.
        bench.send(&[0x80, 0x1B, 0x00, 0x80]);
        assert_eq!(bench.lit(), [(6, 0), (32, 7)]);
        bench.chip.assert_no_reports();
    }
}

#[test]
fn the_log_has_commands_parameters_and_answers() {
    let mut bench = Bench::running(LQFP64, 0x00, 0x20);
    bench.fill(0x5A);
    bench.chip.board().start_log();
    bench.i2c.write_read(0x3E, &[0x80, 0x03], &mut [0]).unwrap();
    let log = bench.chip.board().take_log();
    let log: Vec<_> = log.iter().map(|t| (t.data, t.byte, t.answer.map(|a| a.model))).collect();
    assert_eq!(log, [(false, 0x80, None), (true, 0x03, None), (true, 0x5A, Some(0x5A))]);
}
