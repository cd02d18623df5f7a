//! Mapping a glass that has no pin table.

use super::{Dot, GlassTarget};

/// Lights one dot at a time, so that you can note which segment each one drives.
///
/// Call [`step`](Self::step), flush, print the dot and wait, until it returns `None`.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Walk {
    lit: Option<Dot>,
}

impl Walk {
    /// A walk that starts at the chip's first dot.
    pub const fn new() -> Self {
        Self { lit: None }
    }

    /// Leaves only the next dot lit, and returns it.
    ///
    /// After the last dot it leaves the glass dark and returns `None`; a further step starts again.
    pub fn step(&mut self, target: &mut (impl GlassTarget + ?Sized)) -> Option<Dot> {
        let outputs = target.outputs();
        self.lit = self.lit.map_or(outputs.first(), |dot| outputs.after(dot));
        target.set_all(false);
        self.lit.inspect(|&dot| target.set_dot(dot, true))
    }
}
