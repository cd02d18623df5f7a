//! The 3-wire and 4-wire buses on GPIO.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};

use super::{BitFrame, Bus, SerialTiming, shape};
use crate::gpio::{Direction, IoPin, Turn};

/// The lines of a [`Serial`] bus. All but `sda` share one type, so use the HAL's erased pins.
#[derive(Debug)]
pub struct SerialPins<Sda, P, const CHIPS: usize = 1> {
    /// One chip select for each chip.
    pub cs: [P; CHIPS],
    /// The clock.
    pub sck: P,
    /// The data line. A plain output makes a write-only bus, and an [`IoPin`] one that also reads.
    pub sda: Sda,
}

/// A 3-wire or 4-wire bus on GPIO.
///
/// `delay` times each edge, so its overhead sets the bus's speed: give it a
/// [`BusyWait`](crate::gpio::BusyWait). It blocks under the async drivers too, and other tasks run
/// only between frames.
#[derive(Debug)]
pub struct Serial<Sda: ErrorType, P, D, const CHIPS: usize = 1> {
    pins: SerialPins<Sda, P, CHIPS>,
    a0: Option<P>,
    /// Set from the turn of a read until `sda` drives again.
    turn_back: Option<Turn<Sda>>,
    delay: D,
    timing: SerialTiming,
    is_idle: bool,
}

impl<Sda, P, D, const CHIPS: usize> Serial<Sda, P, D, CHIPS>
where
    Sda: OutputPin<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    /// The 3-wire bus.
    pub const fn three_wire(
        pins: SerialPins<Sda, P, CHIPS>,
        delay: D,
        timing: SerialTiming,
    ) -> Self {
        Self { pins, a0: None, turn_back: None, delay, timing, is_idle: false }
    }

    /// 4-wire type A, which has A0 (also called RS) on a line of its own.
    pub const fn four_wire_a(
        pins: SerialPins<Sda, P, CHIPS>,
        a0: P,
        delay: D,
        timing: SerialTiming,
    ) -> Self {
        Self { pins, a0: Some(a0), turn_back: None, delay, timing, is_idle: false }
    }

    /// 4-wire type B. `sda` is the pin on the chip's SDI or, to read as well, a
    /// [`PinPair`](crate::gpio::PinPair) of that and the pin on its SDO.
    pub const fn four_wire_b(
        pins: SerialPins<Sda, P, CHIPS>,
        delay: D,
        timing: SerialTiming,
    ) -> Self {
        Self::three_wire(pins, delay, timing)
    }

    /// Gives back the pins, A0 if there is one, and the delay.
    pub fn release(self) -> (SerialPins<Sda, P, CHIPS>, Option<P>, D) {
        (self.pins, self.a0, self.delay)
    }

    pub(crate) fn is_type_a(&self) -> bool {
        self.a0.is_some()
    }

    pub(crate) fn make_idle(&mut self) -> Result<(), P::Error> {
        if !self.is_idle {
            self.recover()?;
            self.is_idle = true;
        }
        Ok(())
    }

    pub(crate) fn write_frame(&mut self, frame: BitFrame) -> Result<(), P::Error> {
        self.transfer(frame, |bus| {
            bus.finish_access(frame.clocks());
            Ok(())
        })
    }

    /// Sends `frame` and runs `rest` under one chip select.
    fn transfer<T>(
        &mut self,
        frame: BitFrame,
        rest: impl FnOnce(&mut Self) -> Result<T, P::Error>,
    ) -> Result<T, P::Error> {
        self.make_idle()?;
        self.is_idle = false;
        let result = self.select_and_send(frame).and_then(|()| {
            let value = rest(self)?;
            self.set_cs(frame, PinState::High)?;
            self.delay.delay_ns(self.timing.rest_ns());
            self.drive_sda()?;
            Ok(value)
        });
        // Let go at once after a failure: the lines may serve other devices too.
        self.is_idle = result.is_ok() || self.recover().is_ok();
        result
    }

    fn select_and_send(&mut self, frame: BitFrame) -> Result<(), P::Error> {
        if let Some(a0) = &mut self.a0 {
            a0.set_state(frame.kind().level())?;
        }
        self.set_cs(frame, PinState::Low)?;
        let SerialTiming { low_ns, high_ns, .. } = self.timing;
        self.wait(high_ns);
        let mut next_bit = frame.first_bit_mask();
        while next_bit != 0 {
            self.pins.sck.set_low()?;
            self.pins.sda.set_state(PinState::from(frame.bits() & next_bit != 0))?;
            next_bit >>= 1;
            self.wait(low_ns);
            self.pins.sck.set_high()?;
            self.wait(high_ns);
        }
        Ok(())
    }

    fn set_cs(&mut self, frame: BitFrame, level: PinState) -> Result<(), P::Error> {
        self.pins.cs.get_mut(frame.chip()).map_or(Ok(()), |cs| cs.set_state(level))
    }

    #[inline(always)]
    fn finish_access(&mut self, clocks: u8) {
        let left_ns = self.timing.access_left_ns(clocks);
        if left_ns > 0 {
            self.delay.delay_ns(left_ns);
        }
    }

    /// Brings the lines to idle from any state. Chip select rises before the clock does, so a frame
    /// that was cut short stays short and never gains a wrong last bit.
    fn recover(&mut self) -> Result<(), P::Error> {
        self.finish_access(0);
        self.pins.cs.iter_mut().try_for_each(P::set_high)?;
        self.wait(self.timing.low_ns);
        self.pins.sck.set_high()?;
        self.delay.delay_ns(self.timing.rest_ns());
        self.drive_sda()
    }

    fn drive_sda(&mut self) -> Result<(), P::Error> {
        if let Some(turn) = self.turn_back {
            turn(&mut self.pins.sda, Direction::Output)?;
            self.turn_back = None;
        }
        Ok(())
    }

    #[inline(always)]
    fn wait(&mut self, ns: u16) {
        self.delay.delay_ns(u32::from(ns));
    }
}

impl<Sda, P, D, const CHIPS: usize> Serial<Sda, P, D, CHIPS>
where
    Sda: IoPin<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    pub(crate) fn read_frame(&mut self, header: BitFrame) -> Result<u8, P::Error> {
        self.transfer(header, |bus| {
            bus.turn_back = Some(Sda::set_direction);
            bus.pins.sda.set_direction(Direction::Input)?;
            let mut byte = 0;
            for _ in 0..8 {
                bus.pins.sck.set_low()?;
                bus.wait(bus.timing.low_ns);
                byte = byte << 1 | u8::from(bus.pins.sda.is_high()?);
                bus.pins.sck.set_high()?;
                bus.wait(bus.timing.high_ns);
            }
            bus.finish_access(header.clocks().saturating_add(8));
            Ok(byte)
        })
    }
}

impl<Sda: ErrorType, P: ErrorType, D, const CHIPS: usize> Bus for Serial<Sda, P, D, CHIPS> {
    type Error = P::Error;
    type Shape = shape::BitFrames;
}
