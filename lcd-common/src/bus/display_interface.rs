//! The adapter for the buses of the display-interface crate.

use display_interface::DisplayError;

use super::{Bus, shape};

/// Any write-only bus of display-interface 0.5, blocking or async, such as a HAL's FSMC driver.
///
/// It needs the feature `display-interface`. Bytes go out as `DataFormat::U8`. The bus keeps its
/// own timing, so set it up from the chip's datasheet.
#[derive(Debug)]
pub struct DisplayInterface<D> {
    pub(crate) interface: D,
}

impl<D> DisplayInterface<D> {
    /// Wraps a `WriteOnlyDataCommand` or an `AsyncWriteOnlyDataCommand`.
    pub const fn new(interface: D) -> Self {
        Self { interface }
    }

    /// Gives back the bus.
    pub fn release(self) -> D {
        self.interface
    }
}

impl<D> Bus for DisplayInterface<D> {
    type Error = DisplayError;
    type Shape = shape::CommandData;
}
