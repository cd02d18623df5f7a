//! What is soldered: the package, the supplies and the glass.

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
    pub(super) best_drive: Option<u16>,
    pub(super) seed: u64,
}

impl Module {
    /// A chip on 3.3 V. Until they are stated, the VLCD pin and the glass suit any voltage mode.
    pub const fn new(package: Package) -> Self {
        Self { package, vdd: 3300, vlcd: None, best_drive: None, seed: 0x16C23 }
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

    /// Sets the drive voltage at which the glass looks best; pictures fade below it and darken
    /// above. By default every voltage looks right.
    ///
    /// # Panics
    /// If `millivolts` is 0.
    #[must_use]
    pub const fn with_best_drive(self, millivolts: u16) -> Self {
        assert!(millivolts > 0, "the best drive voltage must be above 0 V");
        Self { best_drive: Some(millivolts), ..self }
    }

    /// Chooses the noise that the chip holds at power-up.
    #[must_use]
    pub const fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }
}
