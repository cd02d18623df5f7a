//! What a driver knows about its chip. docs/architecture.md draws the states.
//!
//! A driver records its doubt before it acts and withdraws it afterwards. A failed call and a
//! dropped future therefore leave the same state behind, and neither needs code of its own.

use crate::Error;
use crate::power::PowerState;

/// How much of the chip may differ from the driver's record. Each step includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Doubt {
    /// The chip holds the settings, and the picture as it was last sent.
    None,
    /// Its RAM may hold anything.
    Picture,
    /// So may any setting.
    Settings,
    /// It may also be in the middle of a command, and misread the next byte.
    Framing,
}

/// Where the chip is between reset and power-down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    Uninitialized,
    /// Taken to be awake, on the program's word alone: it may have been left asleep.
    Adopted,
    Awake,
    Asleep,
    Waking,
}

/// The part of a driver's knowledge that all chips share. Each transition names what happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ChipState {
    phase: Phase,
    doubt: Doubt,
}

/// The doubt that there was before a transfer, which only its success brings back.
#[must_use = "pass it to `transfer_ended` once the transfer has succeeded"]
#[derive(Debug)]
pub struct Transfer(Doubt);

/// The doubt that there was before a sequence of transfers and waits.
#[must_use = "pass it to `sequence_ended` once the sequence has succeeded"]
#[derive(Debug)]
pub struct Sequence(Doubt);

impl ChipState {
    /// A new driver knows nothing.
    pub const NEW: Self = Self { phase: Phase::Uninitialized, doubt: Doubt::Framing };

    /// The phase, as users see it.
    pub const fn power_state(self) -> PowerState {
        match self.phase {
            Phase::Uninitialized => PowerState::Uninitialized,
            Phase::Adopted | Phase::Awake => PowerState::Awake,
            Phase::Asleep => PowerState::Asleep,
            Phase::Waking => PowerState::Waking,
        }
    }

    /// Whether the driver has itself started the chip, and not stopped it since.
    pub const fn is_known_awake(self) -> bool {
        matches!(self.phase, Phase::Awake)
    }

    /// Whether the chip should sleep: `sleep` was called, and `wake` has not been since.
    pub const fn should_sleep(self) -> bool {
        matches!(self.phase, Phase::Asleep)
    }

    /// Whether the doubt goes as far as `doubt`, or further.
    pub const fn doubts(self, doubt: Doubt) -> bool {
        self.doubt as u8 >= doubt as u8
    }

    /// The guard of `refresh`, `sleep` and `wake`.
    pub const fn require_initialized<B, P>(self) -> Result<(), Error<B, P>> {
        match self.phase {
            Phase::Uninitialized => Err(Error::NotInitialized),
            _ => Ok(()),
        }
    }

    /// The guard of every other call that uses the bus.
    pub const fn require_awake<B, P>(self) -> Result<(), Error<B, P>> {
        match self.phase {
            Phase::Uninitialized => Err(Error::NotInitialized),
            Phase::Adopted | Phase::Awake => Ok(()),
            Phase::Asleep | Phase::Waking => Err(Error::Asleep),
        }
    }

    /// `init` or `power_down` has begun. Nothing that was known still counts.
    pub const fn abandoned(&mut self) {
        *self = Self::NEW;
    }

    /// The reset pin was pulsed. The chip has lost its settings, and waits for a command.
    pub const fn was_reset(&mut self) {
        self.doubt = Doubt::Settings;
    }

    /// `resume` has taken over a chip that an earlier run of the program left in any state.
    pub const fn adopted(&mut self) {
        *self = Self { phase: Phase::Adopted, doubt: Doubt::Framing };
    }

    /// `sleep` has begun.
    pub const fn sleep_began(&mut self) {
        self.phase = Phase::Asleep;
    }

    /// `wake` has begun, or another sequence that only a call with a delay can complete.
    pub const fn wake_began(&mut self) {
        self.phase = Phase::Waking;
    }

    /// A start-up, `wake` or `refresh` has left the chip running.
    pub const fn started(&mut self) {
        self.phase = Phase::Awake;
    }

    /// A transfer is about to start. It counts as failed until it has ended.
    pub const fn transfer_began(&mut self) -> Transfer {
        Transfer(core::mem::replace(&mut self.doubt, Doubt::Framing))
    }

    /// The transfer has succeeded.
    pub const fn transfer_ended(&mut self, transfer: Transfer) {
        self.doubt = transfer.0;
    }

    /// A sequence is about to start that leaves wrong settings if it is dropped in one of its waits.
    pub const fn sequence_began(&mut self) -> Sequence {
        let before = self.doubt;
        self.disturbed(Doubt::Settings);
        Sequence(before)
    }

    /// The sequence has run to its end.
    pub const fn sequence_ended(&mut self, sequence: Sequence) {
        self.doubt_at_most(sequence.0);
    }

    /// Something may have changed the chip, as far as `doubt`: noise, a raw command, a reset.
    pub const fn disturbed(&mut self, doubt: Doubt) {
        if !self.doubts(doubt) {
            self.doubt = doubt;
        }
    }

    /// The chip takes the next byte as a command again.
    pub const fn framing_restored(&mut self) {
        self.doubt_at_most(Doubt::Settings);
    }

    /// Every setting was sent, but not the picture.
    pub const fn settings_restored(&mut self) {
        self.doubt_at_most(Doubt::Picture);
    }

    /// RAM and frame agree. While a setting is in doubt, that proves nothing.
    pub const fn picture_restored(&mut self) {
        if !self.doubts(Doubt::Settings) {
            self.doubt = Doubt::None;
        }
    }

    /// Every setting and the picture were sent.
    pub const fn all_restored(&mut self) {
        self.doubt = Doubt::None;
    }

    const fn doubt_at_most(&mut self, doubt: Doubt) {
        if self.doubts(doubt) {
            self.doubt = doubt;
        }
    }
}
