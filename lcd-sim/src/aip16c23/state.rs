//! The chip's registers and RAM, as a test sees them.

/// The chip's registers: the parameter of each command, without its unused bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Settings {
    /// `82`: duty and bias.
    pub drive_mode: u8,
    /// `84`: oscillator and display.
    pub system_mode: u8,
    /// `86`.
    pub frame_rate: u8,
    /// `88`.
    pub blink: u8,
    /// `8A`.
    pub voltage: u8,
}

/// The settings and RAM at one moment.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The registers.
    pub settings: Settings,
    /// The 28 or 52 bytes that the present duty reaches.
    pub ram: Vec<u8>,
}
