//! What the driver knows about its chip.

use lcd_common::Error;
use lcd_common::bus::Kind;
use lcd_common::power::PowerState;
use lcd_common::state::{ChipState, Doubt, Transfer};

/// The state that all drivers share, and three facts that outlast a failed `init` or `power_down`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
// Aligned, it is copied as two words. Else a Cortex-M0 links `memcpy` for it, at 340 bytes.
#[repr(align(4))]
pub struct State {
    chip: ChipState,
    /// The kind of a write that the HAL may still be sending, because its future did not finish.
    write_in_flight: Option<Kind>,
    /// Whether the chip was started or adopted, and has not been stopped for certain since.
    may_drive_glass: bool,
    /// Whether the wait after a reset command is still owed.
    may_be_resetting: bool,
}

impl State {
    pub const NEW: Self = Self {
        chip: ChipState::NEW,
        write_in_flight: None,
        may_drive_glass: false,
        may_be_resetting: false,
    };

    pub const fn power_state(&self) -> PowerState {
        self.chip.power_state()
    }

    pub const fn should_sleep(&self) -> bool {
        self.chip.should_sleep()
    }

    pub const fn doubts(&self, doubt: Doubt) -> bool {
        self.chip.doubts(doubt)
    }

    /// Whether the chip comes straight from a reset: it lacks the settings, and awaits a command.
    pub const fn was_just_reset(&self) -> bool {
        self.doubts(Doubt::Settings) && !self.doubts(Doubt::Framing)
    }

    pub const fn write_in_flight(&self) -> Option<Kind> {
        self.write_in_flight
    }

    pub const fn may_drive_glass(&self) -> bool {
        self.may_drive_glass
    }

    pub const fn may_be_resetting(&self) -> bool {
        self.may_be_resetting
    }

    pub const fn require_initialized<B, P>(&self) -> Result<(), Error<B, P>> {
        self.chip.require_initialized()
    }

    pub const fn require_awake<B, P>(&self) -> Result<(), Error<B, P>> {
        self.chip.require_awake()
    }

    /// `init` has begun, or `power_down` has sent what it could.
    pub const fn abandoned(&mut self) {
        self.chip.abandoned();
    }

    /// /RES goes low. The chip stops its supplies, and ignores whatever the HAL still sends.
    pub const fn reset_pin_pulled(&mut self) {
        self.write_in_flight = None;
        self.may_drive_glass = false;
    }

    pub const fn reset_command_began(&mut self) {
        self.may_be_resetting = true;
    }

    pub const fn reset_command_ended(&mut self) {
        self.may_be_resetting = false;
    }

    /// `init` has reset the chip, by pin or by command, and starts it next.
    pub const fn was_reset(&mut self) {
        self.chip.was_reset();
        self.may_be_resetting = false;
        self.may_drive_glass = true;
    }

    pub const fn adopted(&mut self) {
        self.chip.adopted();
        self.may_drive_glass = true;
    }

    pub const fn sleep_began(&mut self) {
        self.chip.sleep_began();
    }

    pub const fn wake_began(&mut self) {
        self.chip.wake_began();
    }

    pub const fn started(&mut self) {
        self.chip.started();
    }

    /// If `power_down` is dropped from here on, it counts as a `sleep` that failed.
    pub const fn power_down_began(&mut self) {
        if !matches!(self.power_state(), PowerState::Uninitialized) {
            self.chip.sleep_began();
        }
    }

    /// The chip has taken the power save of `power_down`.
    pub const fn powered_down(&mut self) {
        self.may_drive_glass = false;
    }

    /// A transfer, or a series of them that must not be left half done, is about to start.
    pub const fn transfer_began(&mut self) -> Transfer {
        self.chip.transfer_began()
    }

    pub const fn transfer_ended(&mut self, transfer: Transfer) {
        self.chip.transfer_ended(transfer);
    }

    /// A write goes to a HAL that may go on sending after its future is dropped.
    pub const fn write_queued(&mut self, kind: Kind) {
        self.write_in_flight = Some(kind);
    }

    /// That HAL has sent its last byte.
    pub const fn queue_emptied(&mut self) {
        self.write_in_flight = None;
    }

    /// The chip's RAM has changed behind the frame's back, or the frame belongs elsewhere in it.
    pub const fn picture_disturbed(&mut self) {
        self.chip.disturbed(Doubt::Picture);
    }

    pub const fn settings_restored(&mut self) {
        self.chip.settings_restored();
    }

    pub const fn all_restored(&mut self) {
        self.chip.all_restored();
    }
}

#[cfg(test)]
mod tests;
