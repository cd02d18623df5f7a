//! The GPIO buses on a model's pins. Each call makes a new adapter, as an MCU does when it restarts.

use lcd_common::bus::{
    Parallel, ParallelPins, ParallelTiming, Readable, Serial, SerialPins, SerialTiming,
};
use lcd_common::gpio::PinPair;
use lcd_sim::{Delay, Pin, Port, Wiring3Wire, Wiring4WireA, Wiring4WireB, Wiring6800, Wiring8080};

pub type ParallelBus<const N: usize> = Parallel<Port<N>, Pin, Delay, Readable>;

pub fn i8080<const N: usize>(pins: &Wiring8080<N>, timing: ParallelTiming) -> ParallelBus<N> {
    let Wiring8080 { cs, a0, wr, rd, data, delay, .. } = pins.clone();
    let control = ParallelPins { cs: Some(cs), a0, strobe: wr };
    Parallel::i8080(data, control, delay, timing).with_read_pin(rd)
}

pub fn m6800<const N: usize>(pins: &Wiring6800<N>, timing: ParallelTiming) -> ParallelBus<N> {
    let Wiring6800 { cs, a0, rw, e, data, delay, .. } = pins.clone();
    let control = ParallelPins { cs: Some(cs), a0, strobe: e };
    Parallel::m6800(data, control, delay, timing).with_read_pin(rw)
}

pub fn three_wire(pins: &Wiring3Wire, timing: SerialTiming) -> Serial<Pin, Pin, Delay> {
    let Wiring3Wire { cs, sck, sda, delay, .. } = pins.clone();
    Serial::three_wire(SerialPins { cs: [cs], sck, sda }, delay, timing)
}

pub fn four_wire_a(pins: &Wiring4WireA, timing: SerialTiming) -> Serial<Pin, Pin, Delay> {
    let Wiring4WireA { cs, sck, sda, a0, delay, .. } = pins.clone();
    Serial::four_wire_a(SerialPins { cs: [cs], sck, sda }, a0, delay, timing)
}

pub fn four_wire_b(
    pins: &Wiring4WireB,
    timing: SerialTiming,
) -> Serial<PinPair<Pin, Pin>, Pin, Delay> {
    let Wiring4WireB { cs, sck, sdi, sdo, delay, .. } = pins.clone();
    Serial::four_wire_b(SerialPins { cs: [cs], sck, sda: PinPair::new(sdi, sdo) }, delay, timing)
}
