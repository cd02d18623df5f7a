//! The pins that switch the chip's supplies.

use embedded_hal::digital::{OutputPin, PinState};

/// The pin that switches a separate VLCD supply and, if the MCU switches that too, the one for VDD.
///
/// VLCD must never be on while VDD is off. [`power_up`](crate::Aip16c23::power_up) and
/// [`power_down`](crate::Aip16c23::power_down) keep that order.
#[derive(Debug)]
pub struct SupplySwitches<Vlcd, Vdd = Vlcd> {
    pub(crate) vlcd: Switch<Vlcd>,
    pub(crate) vdd: Option<Switch<Vdd>>,
    pub(crate) settling_ms: u8,
}

impl<Vlcd: OutputPin> SupplySwitches<Vlcd> {
    /// VLCD is on while `vlcd` is at `on_level`. A supply is given 10 ms to rise or fall.
    pub const fn new(vlcd: Vlcd, on_level: PinState) -> Self {
        Self { vlcd: Switch { pin: vlcd, on_level }, vdd: None, settling_ms: 10 }
    }

    /// Also switches VDD, which is on while `vdd` is at `on_level`.
    pub fn with_vdd<Vdd>(self, vdd: Vdd, on_level: PinState) -> SupplySwitches<Vlcd, Vdd>
    where
        Vdd: OutputPin<Error = Vlcd::Error>,
    {
        let vdd = Some(Switch { pin: vdd, on_level });
        SupplySwitches { vlcd: self.vlcd, vdd, settling_ms: self.settling_ms }
    }
}

impl<Vlcd, Vdd> SupplySwitches<Vlcd, Vdd> {
    /// Sets how long the slower supply takes to rise or fall.
    #[must_use]
    pub const fn with_settling_ms(mut self, ms: u8) -> Self {
        self.settling_ms = ms;
        self
    }

    /// Gives back the pins for VLCD and VDD, at the levels that they have.
    pub fn release(self) -> (Vlcd, Option<Vdd>) {
        (self.vlcd.pin, self.vdd.map(|vdd| vdd.pin))
    }
}

#[derive(Debug)]
pub(crate) struct Switch<P> {
    pin: P,
    on_level: PinState,
}

impl<P: OutputPin> Switch<P> {
    pub fn set_on(&mut self, on: bool) -> Result<(), P::Error> {
        self.pin.set_state(if on { self.on_level } else { !self.on_level })
    }
}
