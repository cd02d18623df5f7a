//! Times one byte on each GPIO bus, with pins and delays that cost a store each.
#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use lcd_bench::NOISE;
use lcd_bench::hal::Register;
use lcd_bench::measure::{Side, instructions, report};
use lcd_common::blocking::{BitFrameBus, CommandDataBus};
use lcd_common::bus::{BitFrame, Kind, Parallel, ParallelPins, Serial, SerialPins};
use lcd_common::gpio::PinPort;
use ra8816::timing::{PARALLEL, SERIAL};

fn report_per_byte(bus: &str, send_noise: impl FnMut()) {
    report(
        "gpio",
        bus,
        "instructions",
        Side::Ours,
        instructions(send_noise).div_ceil(NOISE.len() as u32),
    );
}

fn time_parallel(name: &str, mut bus: impl CommandDataBus<Error = Infallible>) {
    report_per_byte(name, || {
        let Ok(()) = black_box(&mut bus).write(Kind::Data, black_box(&NOISE));
    });
}

fn time_serial(name: &str, header_bits: u8, mut bus: impl BitFrameBus<Error = Infallible>) {
    let header = (0..header_bits).fold(BitFrame::new(Kind::Data), |frame, _| frame.push_bit(true));
    report_per_byte(name, || {
        for &byte in black_box(&NOISE) {
            let Ok(()) = black_box(&mut bus).write(header.push_byte(byte));
        }
    });
}

lcd_bench::qemu_main!({
    let control = || ParallelPins { cs: Some(Register), a0: Register, strobe: Register };
    let (eight, four) = (|| PinPort::new([Register; 8]), || PinPort::new([Register; 4]));
    time_parallel("8080-port", Parallel::i8080(Register, control(), Register, PARALLEL));
    time_parallel("8080-8-pins", Parallel::i8080(eight(), control(), Register, PARALLEL));
    time_parallel("8080-4-pins", Parallel::i8080(four(), control(), Register, PARALLEL));
    time_parallel("6800-port", Parallel::m6800(Register, control(), Register, PARALLEL));
    time_parallel("6800-8-pins", Parallel::m6800(eight(), control(), Register, PARALLEL));
    time_parallel("6800-4-pins", Parallel::m6800(four(), control(), Register, PARALLEL));

    let pins = || SerialPins { cs: [Register], sck: Register, sda: Register };
    time_serial("3-wire", 2, Serial::three_wire(pins(), Register, SERIAL));
    time_serial("4-wire-a", 1, Serial::four_wire_a(pins(), Register, Register, SERIAL));
    time_serial("4-wire-b", 2, Serial::four_wire_b(pins(), Register, SERIAL));
});
