//! What is soldered: the package, the supplies and the glass.

use crate::fittings::{Fittings, shared_options};

/// The chip and its package.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Package {
    /// SEG0 to SEG54 at 1/4 duty, SEG4 to SEG54 at 1/8.
    Lqfp64,
    /// SEG4 to SEG38, always at 1/8 duty.
    Lqfp48,
    /// Holtek's HT16C23 in LQFP64, whose VLCD pin becomes SEG55 when DE is 1.
    Ht16c23,
}

/// What the VLCD pin is connected to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Vlcd {
    /// Nothing that supplies it: it is open, measured, or the HT16C23's SEG55.
    Open,
    /// VDD.
    Vdd,
    /// A resistor from VDD, which leaves this many millivolts.
    Resistor(u16),
    /// A supply of its own, of this many millivolts.
    Separate(u16),
}

/// A board with one AiP16C23.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Module {
    pub(super) package: Package,
    pub(super) vdd: u16,
    pub(super) vlcd: Option<Vlcd>,
    pub(super) fittings: Fittings,
}

impl Module {
    /// A chip on 3.3 V. Until they are stated, the VLCD pin and the glass suit any voltage mode.
    pub const fn new(package: Package) -> Self {
        Self { package, vdd: 3300, vlcd: None, fittings: Fittings::new(0x16C23) }
    }

    /// Sets VDD. Below 3 V the bus may run at only 100 kHz.
    #[must_use]
    pub const fn with_vdd(self, millivolts: u16) -> Self {
        Self { vdd: millivolts, ..self }
    }

    /// States the wiring of the VLCD pin, so that the voltage mode is checked against it.
    #[must_use]
    pub const fn with_vlcd(self, vlcd: Vlcd) -> Self {
        Self { vlcd: Some(vlcd), ..self }
    }

    shared_options!(best_drive, seed);
}
