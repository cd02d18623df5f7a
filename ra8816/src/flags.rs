//! Sets of flags. Each bit is where its register has it.

bitflags::bitflags! {
    /// The causes of an interrupt.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Interrupts: u8 {
        /// The chip has finished writing to its RAM.
        const WRITE_DONE = 0x01;
        /// A key was pressed, held or released.
        const KEY = 0x02;
        /// The automatic scroll has moved by its [`ScrollInterval`](crate::ScrollInterval).
        const SCROLL = 0x04;
        /// An input line has changed.
        const IO = 0x08;
    }
}

bitflags::bitflags! {
    /// What starts a sleeping chip's clock, besides `wake`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct WakeSources: u8 {
        /// A change of an input line.
        const IO = 0x04;
        /// A key, if the key scan is on.
        const KEY = 0x08;
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Interrupts {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "Interrupts({=u8:#04x})", self.bits());
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for WakeSources {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "WakeSources({=u8:#04x})", self.bits());
    }
}
