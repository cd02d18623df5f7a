//! Public calls as data, so that a test can print, repeat and shuffle them.

use crate::reference::Stroke;

/// Something that happens to a display. `Own` lists the calls that only one chip has.
#[derive(Clone, Debug)]
pub enum Call<Own> {
    Init,
    Resume,
    Flush,
    Refresh,
    Sleep,
    Wake,
    SoftwareReset,
    PowerDown,
    Draw(Stroke),
    Render(Vec<Stroke>),
    Own(Own),
    /// The MCU starts again with a new driver, while the chips go on as they are.
    Restart,
    /// Static hits the chips.
    Scramble(u64),
    /// The chips lose their supply for a moment.
    PowerCycle,
}

/// What one of a chip's own calls does, which decides what repairs it after a failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Changes the driver alone, in any power state.
    Local,
    /// Records something, then sends it.
    Setting,
    /// The same, and changes the frame too.
    Reshaping,
    /// Leaves the chip's settings and RAM as they are.
    Query,
    /// The same, in any power state.
    Probe,
    /// Sends what the driver keeps no record of, so only the same call can complete it.
    Unrecorded,
    /// Writes to RAM behind the frame's back, which the next flush undoes.
    RawData,
    /// Changes a setting behind the driver's back, which `refresh` undoes.
    RawCommand,
}
