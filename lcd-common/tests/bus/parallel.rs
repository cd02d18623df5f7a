use embedded_hal::digital::ErrorKind;
use lcd_common::blocking::{CommandDataBus, CommandDataRead};
use lcd_common::bus::{Kind, Parallel, ParallelPins, ParallelTiming};

use crate::probe::Probe;

const TIMING: ParallelTiming = ParallelTiming::new(80, 70)
    .with_read_strobe_ns(140, 90)
    .with_cycle_ns(100, 400)
    .with_setup_ns(10);

fn pins(log: &Probe, strobe: &'static str) -> ParallelPins<Probe> {
    ParallelPins { cs: Some(log.pin("cs")), a0: log.pin("a0"), strobe: log.pin(strobe) }
}

#[test]
fn an_8080_bus_idles_its_lines_once_and_keeps_each_cycle_time() {
    let log = Probe::default();
    let mut bus = Parallel::i8080(log.line::<8>("d"), pins(&log, "wr"), log.clone(), TIMING);
    assert_eq!(log.take(), "");
    bus.write(Kind::Command, &[0xAF]).unwrap();
    assert_eq!(log.take(), "140 wr=1 260 cs=1 a0=0 cs=0 10 d=AF wr=0 80 wr=1 70 cs=1");
    bus.write(Kind::Data, &[0x12, 0x34]).unwrap();
    assert_eq!(log.take(), "a0=1 cs=0 10 d=12 wr=0 80 wr=1 320 d=34 wr=0 80 wr=1 320 cs=1");
}

#[test]
fn four_bits_go_high_nibble_first_both_ways() {
    let log = Probe::default();
    let pins = ParallelPins { cs: None, ..pins(&log, "e") };
    let mut bus =
        Parallel::m6800(log.line::<4>("d"), pins, log.clone(), TIMING).with_read_pin(log.pin("rw"));
    bus.write(Kind::Command, &[0x5C]).unwrap();
    assert_eq!(log.take(), "140 e=0 260 rw=0 a0=0 10 d=05 e=1 80 e=0 70 d=0C e=1 80 e=0 70");

    let mut byte = [0];
    log.answer(&[0xF9, 0xF3]);
    bus.read(Kind::Command, &mut byte).unwrap();
    assert_eq!(log.take(), "a0=0 d:in rw=1 10 e=1 140 d? e=0 90 e=1 140 d? e=0 90 rw=0 260 d:out");
    assert_eq!(byte, [0x93]);
}

#[test]
fn a_failed_read_ends_its_strobe_and_turns_the_port_back() {
    let log = Probe::default();
    let mut bus = Parallel::i8080(log.line::<8>("d"), pins(&log, "wr"), log.clone(), TIMING)
        .with_read_pin(log.pin("rd"));
    bus.write(Kind::Command, &[0]).unwrap();
    log.take();
    log.fail_once_on("d?");
    assert_eq!(bus.read(Kind::Data, &mut [0]), Err(ErrorKind::Other));
    assert_eq!(log.take(), "a0=1 cs=0 d:in 10 rd=0 140 d?! 140 wr=1 260 rd=1 260 d:out cs=1");
}

#[test]
fn lines_that_could_not_be_idled_are_idled_by_the_next_call() {
    let log = Probe::default();
    let mut bus = Parallel::i8080(log.line::<8>("d"), pins(&log, "wr"), log.clone(), TIMING);
    log.fail_once_on("wr=1");
    assert_eq!(bus.write(Kind::Command, &[1]), Err(ErrorKind::Other));
    assert_eq!(log.take(), "140 wr=1!");
    bus.write(Kind::Command, &[1]).unwrap();
    assert!(log.take().starts_with("140 wr=1 260 cs=1 a0=0"));
    assert!(bus.release().2.is_none());
}

#[test]
fn idle_levels_are_set_once_and_chip_select_rises_before_the_strobes() {
    let log = Probe::default();
    let mut bus = Parallel::i8080(log.line::<8>("d"), pins(&log, "wr"), log.clone(), TIMING)
        .with_read_pin(log.pin("rd"));
    log.fail_once_on("rd=1");
    assert_eq!(bus.set_idle_levels(), Err(ErrorKind::Other));
    log.take();
    bus.set_idle_levels().unwrap();
    assert_eq!(log.take(), "140 cs=1 wr=1 260 rd=1");
    bus.set_idle_levels().unwrap();
    bus.write(Kind::Command, &[0xAF]).unwrap();
    assert_eq!(log.take(), "a0=0 cs=0 10 d=AF wr=0 80 wr=1 70 cs=1");
}

#[test]
fn rise_time_goes_into_the_write_strobe() {
    let log = Probe::default();
    let timing = TIMING.with_rise_ns(1000);
    let mut bus = Parallel::i8080(log.line::<8>("d"), pins(&log, "wr"), log.clone(), timing);
    bus.write(Kind::Data, &[0x12]).unwrap();
    assert!(log.take().ends_with("cs=0 10 d=12 wr=0 1080 wr=1 70 cs=1"));
}
