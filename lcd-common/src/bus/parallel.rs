//! The 8080 and 6800 buses on GPIO.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin, PinState};

use super::timing::Pulse;
use super::{Bus, Kind, ParallelTiming, Readable, WriteOnly, shape};
use crate::gpio::{Direction, IoPort, OutputPort, PortWidth, Turn};

/// The control lines of a [`Parallel`] bus. They share one type, so use the HAL's erased pins.
#[derive(Debug)]
pub struct ParallelPins<P> {
    /// Chip select, or `None` where it is tied low.
    pub cs: Option<P>,
    /// A0, which some datasheets call RS or D/C.
    pub a0: P,
    /// /WR on the 8080 bus, E on the 6800 bus.
    pub strobe: P,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Family {
    I8080,
    M6800,
}

impl Family {
    /// The level at which both the strobe and the read pin rest.
    #[inline]
    fn idle_level(self) -> PinState {
        PinState::from(self == Self::I8080)
    }
}

/// An 8080 or 6800 bus on GPIO, as wide as its port.
///
/// `delay` times each edge, so its overhead sets the bus's speed: give it a
/// [`BusyWait`](crate::gpio::BusyWait). It blocks under the async drivers too, and other tasks run
/// only between transfers.
#[derive(Debug)]
pub struct Parallel<Port: ErrorType, P, D, R = WriteOnly> {
    port: Port,
    pins: ParallelPins<P>,
    read_pin: Option<P>,
    /// Set from the start of a read until the port drives again.
    turn_back: Option<Turn<Port>>,
    delay: D,
    timing: ParallelTiming,
    family: Family,
    is_idle: bool,
    wiring: PhantomData<R>,
}

impl<Port: OutputPort<Error = P::Error>, P: OutputPin, D: DelayNs> Parallel<Port, P, D> {
    /// A write-only 8080 bus. Tie /RD high, or add it with [`with_read_pin`](Self::with_read_pin).
    pub const fn i8080(
        port: Port,
        pins: ParallelPins<P>,
        delay: D,
        timing: ParallelTiming,
    ) -> Self {
        Self::new(Family::I8080, port, pins, delay, timing)
    }

    /// A write-only 6800 bus. Tie R/W low, or add it with [`with_read_pin`](Self::with_read_pin).
    pub const fn m6800(
        port: Port,
        pins: ParallelPins<P>,
        delay: D,
        timing: ParallelTiming,
    ) -> Self {
        Self::new(Family::M6800, port, pins, delay, timing)
    }

    const fn new(
        family: Family,
        port: Port,
        pins: ParallelPins<P>,
        delay: D,
        timing: ParallelTiming,
    ) -> Self {
        Self {
            port,
            pins,
            read_pin: None,
            turn_back: None,
            delay,
            timing,
            family,
            is_idle: false,
            wiring: PhantomData,
        }
    }

    /// Adds /RD (8080) or R/W (6800). The bus can then read, if its port is an [`IoPort`].
    pub fn with_read_pin(self, read_pin: P) -> Parallel<Port, P, D, Readable> {
        Parallel {
            port: self.port,
            pins: self.pins,
            read_pin: Some(read_pin),
            turn_back: None,
            delay: self.delay,
            timing: self.timing,
            family: self.family,
            is_idle: false,
            wiring: PhantomData,
        }
    }
}

impl<Port: OutputPort<Error = P::Error>, P: OutputPin, D: DelayNs, R> Parallel<Port, P, D, R> {
    /// Gives back the port, the control pins, the read pin if there is one, and the delay.
    pub fn release(self) -> (Port, ParallelPins<P>, Option<P>, D) {
        (self.port, self.pins, self.read_pin, self.delay)
    }

    /// Unlike [`recover`](Self::recover), it has no byte to deliver. So chip select rises first,
    /// and a strobe that was handed over active does not end under it. Only a read that a failure
    /// has left open ends in the usual order.
    pub(crate) fn make_idle(&mut self) -> Result<(), P::Error> {
        if self.turn_back.is_some() {
            self.recover()?;
        } else if !self.is_idle {
            let pulse = self.timing.read_pulse(Kind::Data);
            self.wait(pulse.active_ns);
            self.deselect()?;
            self.end_strobes(pulse)?;
        }
        self.is_idle = true;
        Ok(())
    }

    pub(crate) fn write_bytes(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), P::Error> {
        let pulse = self.timing.write_pulse(kind);
        self.transfer(kind, |bus| {
            bus.wait(bus.timing.setup_ns);
            bytes.iter().try_for_each(|&byte| {
                if Port::WIDTH == PortWidth::Four {
                    bus.write_cycle(byte >> 4, pulse)?;
                    bus.write_cycle(byte & 0x0F, pulse)
                } else {
                    bus.write_cycle(byte, pulse)
                }
            })
        })
    }

    #[inline(always)]
    fn write_cycle(&mut self, value: u8, pulse: Pulse) -> Result<(), P::Error> {
        let idle = self.family.idle_level();
        self.port.write(value)?;
        self.pins.strobe.set_state(!idle)?;
        self.wait(pulse.active_ns);
        self.pins.strobe.set_state(idle)?;
        self.wait(pulse.idle_ns);
        Ok(())
    }

    /// Runs `cycles` under chip select.
    fn transfer(
        &mut self,
        kind: Kind,
        cycles: impl FnOnce(&mut Self) -> Result<(), P::Error>,
    ) -> Result<(), P::Error> {
        if !self.is_idle {
            self.recover()?;
        }
        self.is_idle = false;
        let result = self.select(kind).and_then(|()| cycles(self)).and_then(|()| self.deselect());
        // Let go at once after a failure: the lines may serve other devices too.
        self.is_idle = result.is_ok() || self.recover().is_ok();
        result
    }

    fn select(&mut self, kind: Kind) -> Result<(), P::Error> {
        self.pins.a0.set_state(kind.level())?;
        self.pins.cs.as_mut().map_or(Ok(()), P::set_low)
    }

    fn deselect(&mut self) -> Result<(), P::Error> {
        self.pins.cs.as_mut().map_or(Ok(()), P::set_high)
    }

    /// Brings the lines to idle from any state. A strobe left active ends before anything else
    /// moves, with its byte still on the port, so the chip never takes a wrong one.
    fn recover(&mut self) -> Result<(), P::Error> {
        let pulse = self.timing.read_pulse(Kind::Data);
        self.wait(pulse.active_ns);
        self.end_strobes(pulse)?;
        self.deselect()
    }

    fn end_strobes(&mut self, pulse: Pulse) -> Result<(), P::Error> {
        self.pins.strobe.set_state(self.family.idle_level())?;
        self.wait(pulse.idle_ns);
        self.end_read()
    }

    #[inline(always)]
    fn end_read(&mut self) -> Result<(), P::Error> {
        if let Some(pin) = &mut self.read_pin {
            pin.set_state(self.family.idle_level())?;
        }
        if let Some(turn) = self.turn_back {
            // The chip needs a moment to let go of the lines.
            self.wait(self.timing.read_pulse(Kind::Data).idle_ns);
            turn(&mut self.port, Direction::Output)?;
            self.turn_back = None;
        }
        Ok(())
    }

    #[inline(always)]
    fn wait(&mut self, ns: u16) {
        self.delay.delay_ns(u32::from(ns));
    }
}

impl<Port: IoPort<Error = P::Error>, P: OutputPin, D: DelayNs> Parallel<Port, P, D, Readable> {
    pub(crate) fn read_bytes(&mut self, kind: Kind, bytes: &mut [u8]) -> Result<(), P::Error> {
        let pulse = self.timing.read_pulse(kind);
        self.transfer(kind, |bus| {
            bus.turn_back = Some(Port::set_direction);
            bus.port.set_direction(Direction::Input)?;
            if let (Family::M6800, Some(read_write)) = (bus.family, &mut bus.read_pin) {
                read_write.set_high()?;
            }
            bus.wait(bus.timing.setup_ns);
            for byte in bytes {
                *byte = bus.read_cycle(pulse)?;
                if Port::WIDTH == PortWidth::Four {
                    *byte = *byte << 4 | bus.read_cycle(pulse)? & 0x0F;
                }
            }
            bus.end_read()
        })
    }

    fn read_cycle(&mut self, pulse: Pulse) -> Result<u8, P::Error> {
        let strobe = match (self.family, &mut self.read_pin) {
            (Family::I8080, Some(read_strobe)) => read_strobe,
            _ => &mut self.pins.strobe,
        };
        let idle = self.family.idle_level();
        strobe.set_state(!idle)?;
        self.delay.delay_ns(u32::from(pulse.active_ns));
        let value = self.port.read()?;
        strobe.set_state(idle)?;
        self.wait(pulse.idle_ns);
        Ok(value)
    }
}

impl<Port: ErrorType, P: ErrorType, D, R> Bus for Parallel<Port, P, D, R> {
    type Error = P::Error;
    type Shape = shape::CommandData;
}
