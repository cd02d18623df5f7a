use embedded_hal::digital::ErrorKind;
use lcd_common::blocking::{BitFrameBus, BitFrameRead};
use lcd_common::bus::{BitFrame, Kind, Serial, SerialPins, SerialTiming};
use lcd_common::gpio::{NoWait, PinPair};

use crate::probe::Probe;

const TIMING: SerialTiming = SerialTiming::new(100, 110);
const ONE_ZERO: BitFrame = BitFrame::new(Kind::Data).push_bit(true).push_bit(false);

fn pins(log: &Probe) -> SerialPins<Probe, Probe, 2> {
    SerialPins { cs: [log.pin("cs0"), log.pin("cs1")], sck: log.pin("sck"), sda: log.pin("sda") }
}

#[test]
fn a_frame_has_its_exact_clocks_under_its_own_chip_select() {
    let log = Probe::default();
    let mut bus = Serial::three_wire(pins(&log), log.clone(), TIMING);
    assert!(!bus.has_a0_line());
    bus.write(ONE_ZERO.for_chip(1)).unwrap();
    assert_eq!(
        log.take(),
        "cs0=1 cs1=1 100 sck=1 110 cs1=0 110 sck=0 sda=1 100 sck=1 110 sck=0 sda=0 100 sck=1 110 cs1=1 110"
    );
}

#[test]
fn type_a_sets_a0_first_and_a_short_frame_keeps_the_access_time() {
    let log = Probe::default();
    let mut bus =
        Serial::four_wire_a(pins(&log), log.pin("a0"), log.clone(), TIMING.with_access_ns(1000));
    assert!(bus.has_a0_line());
    bus.write(ONE_ZERO).unwrap();
    log.take();
    bus.write(ONE_ZERO).unwrap();
    assert_eq!(
        log.take(),
        "a0=1 cs0=0 110 sck=0 sda=1 100 sck=1 110 sck=0 sda=0 100 sck=1 110 470 cs0=1 110"
    );
}

#[test]
fn a_read_samples_in_each_low_phase_with_no_turnaround_clock() {
    let log = Probe::default();
    let mut bus = Serial::three_wire(pins(&log), log.clone(), TIMING.with_access_ns(2100));
    bus.write(ONE_ZERO).unwrap();
    log.take();
    log.answer(&[1, 0, 0, 1, 1, 1, 0, 0]);
    assert_eq!(bus.read(BitFrame::new(Kind::Data).push_bit(true)), Ok(0x9C));
    let clocks = "sck=0 100 sda? sck=1 110 ".repeat(8);
    assert_eq!(
        log.take(),
        format!("cs0=0 110 sck=0 sda=1 100 sck=1 110 sda:in {clocks}100 cs0=1 110 sda:out")
    );
}

#[test]
fn type_b_reads_its_own_line() {
    let log = Probe::default();
    let sda = PinPair::new(log.pin("sdi"), log.pin("sdo"));
    let mut bus = Serial::four_wire_b(
        SerialPins { cs: [log.pin("cs")], sck: log.pin("sck"), sda },
        log.clone(),
        TIMING,
    );
    log.answer(&[0, 1, 1, 1, 1, 1, 1, 0]);
    assert_eq!(bus.read(ONE_ZERO), Ok(0x7E));
    let log = log.take();
    assert!(log.contains("sdi=1 100 sck=1 110 sck=0 sdi=0 100 sck=1 110 sck=0 100 sdo?"), "{log}");
}

#[test]
fn a_broken_frame_is_deselected_before_the_clock_rises() {
    let log = Probe::default();
    let mut bus = Serial::three_wire(pins(&log), log.clone(), TIMING);
    log.fail_once_on("sda=0");
    assert_eq!(bus.write(ONE_ZERO), Err(ErrorKind::Other));
    assert!(log.take().ends_with("sck=0 sda=0! cs0=1 cs1=1 100 sck=1 110"));
}

#[test]
fn a_frame_holds_its_last_32_bits() {
    let frame = (1..=5).fold(ONE_ZERO, BitFrame::push_byte);
    assert_eq!((frame.bits(), frame.clocks()), (0x0203_0405, 32));
    assert_eq!((ONE_ZERO.push_byte(0x81).bits(), ONE_ZERO.push_byte(0x81).clocks()), (0x281, 10));
}

#[test]
fn idle_levels_are_set_once_and_chip_selects_rise_before_the_clock() {
    let log = Probe::default();
    let mut bus = Serial::three_wire(pins(&log), log.clone(), TIMING);
    bus.set_idle_levels().unwrap();
    assert_eq!(log.take(), "cs0=1 cs1=1 100 sck=1 110");
    bus.set_idle_levels().unwrap();
    bus.write(ONE_ZERO).unwrap();
    assert!(log.take().starts_with("cs0=0 110 sck=0"));
}

#[test]
fn rise_time_goes_into_the_low_phase_and_the_gap_follows_every_frame() {
    let log = Probe::default();
    let timing = TIMING.with_rise_ns(900).with_gap_us(500);
    let mut bus = Serial::three_wire(pins(&log), log.clone(), timing);
    bus.set_idle_levels().unwrap();
    log.take();
    bus.write(ONE_ZERO).unwrap();
    assert_eq!(
        log.take(),
        "cs0=0 110 sck=0 sda=1 1000 sck=1 110 sck=0 sda=0 1000 sck=1 110 cs0=1 500110"
    );
    log.fail_once_on("sda=0");
    bus.write(ONE_ZERO).unwrap_err();
    assert!(log.take().ends_with("cs1=1 1000 sck=1 500110"));
}

#[test]
fn frames_of_no_bits_and_of_32_keep_their_clocks() {
    let log = Probe::default();
    let mut bus = Serial::three_wire(pins(&log), NoWait, TIMING);
    bus.set_idle_levels().unwrap();
    log.take();
    bus.write(BitFrame::new(Kind::Data)).unwrap();
    assert_eq!(log.take(), "cs0=0 cs0=1");
    bus.write([0x80, 0, 0, 1].into_iter().fold(ONE_ZERO, BitFrame::push_byte)).unwrap();
    let (one, zeros) = ("sck=0 sda=1 sck=1 ", "sck=0 sda=0 sck=1 ".repeat(30));
    assert_eq!(log.take(), format!("cs0=0 {one}{zeros}{one}cs0=1"));
}
