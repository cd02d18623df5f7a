//! What the driver knows about its chips.

use core::ops::{Deref, DerefMut};

use lcd_common::power::PowerState;
use lcd_common::state::{ChipState, Doubt};

use crate::command::Command;

/// What is in doubt about one chip's memories. Each step includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MemoryDoubt {
    None,
    Ram,
    /// Sending all 160 blink flags takes four times as long as all RAM, so they have a step of
    /// their own, and a failure elsewhere leaves them trusted.
    RamAndBlinks,
}

/// A [`ChipState`] for the cascade as a whole, and a further doubt for each of its chips.
#[derive(Clone, Copy, Debug)]
pub struct State<const CHIPS: usize> {
    cascade: ChipState,
    memories: [MemoryDoubt; CHIPS],
}

impl<const CHIPS: usize> State<CHIPS> {
    pub const NEW: Self =
        Self { cascade: ChipState::NEW, memories: [MemoryDoubt::RamAndBlinks; CHIPS] };

    pub const fn power_state(&self) -> PowerState {
        self.cascade.power_state()
    }

    /// Whether the supplies and the oscillators are known to run.
    pub fn is_known_to_run(&self) -> bool {
        self.is_known_awake() && !self.doubts(Doubt::Settings)
    }

    /// Whether the last `sleep` went through to its end.
    pub fn is_known_to_sleep(&self) -> bool {
        self.should_sleep() && !self.doubts(Doubt::Settings)
    }

    /// The doubt about each chip's memories, the master's first.
    pub fn memory_doubts(&self) -> [MemoryDoubt; CHIPS] {
        if self.doubts(Doubt::Picture) {
            self.memories.map(|doubt| doubt.max(MemoryDoubt::Ram))
        } else {
            self.memories
        }
    }

    /// Noise, or an earlier run of the program, may have changed anything in any chip.
    pub fn all_disturbed(&mut self) {
        self.disturbed(Doubt::Settings);
        self.memories = [MemoryDoubt::RamAndBlinks; CHIPS];
    }

    /// A reset has cleared the blink flags, and left RAM unspecified.
    pub fn blinks_cleared(&mut self) {
        self.memories = [MemoryDoubt::Ram; CHIPS];
    }

    /// A command is about to go to `chip` that changes its memories, and may do so unrecorded.
    pub fn command_began(&mut self, chip: u8, code: u8) {
        let doubt = if code == Command::blink(true).code || code == Command::SOFTWARE_RESET.code {
            MemoryDoubt::RamAndBlinks
        } else if code == Command::WRITE_RAM.code {
            MemoryDoubt::Ram
        } else {
            return;
        };
        if let Some(memory) = self.memories.get_mut(usize::from(chip)) {
            *memory = doubt.max(*memory);
        }
    }

    /// The RAM and the blink flags of `chip` agree with its frame.
    pub fn memories_restored(&mut self, chip: u8) {
        if let Some(memory) = self.memories.get_mut(usize::from(chip)) {
            *memory = MemoryDoubt::None;
        }
    }
}

impl<const CHIPS: usize> Deref for State<CHIPS> {
    type Target = ChipState;

    fn deref(&self) -> &ChipState {
        &self.cascade
    }
}

impl<const CHIPS: usize> DerefMut for State<CHIPS> {
    fn deref_mut(&mut self) -> &mut ChipState {
        &mut self.cascade
    }
}

#[cfg(test)]
mod tests {
    use super::MemoryDoubt::{self, Ram, RamAndBlinks};
    use super::*;

    const NONE: MemoryDoubt = MemoryDoubt::None;

    fn running() -> State<2> {
        let mut state = State::NEW;
        state.all_restored();
        state.started();
        state.memories_restored(0);
        state.memories_restored(1);
        state
    }

    #[test]
    fn a_command_puts_in_doubt_only_what_it_writes_on_its_own_chip() {
        for (code, doubt) in [(0x2C, Ram), (0x24, RamAndBlinks), (0x01, RamAndBlinks), (0xC0, NONE)]
        {
            let mut state = running();
            state.command_began(1, code);
            assert_eq!(state.memory_doubts(), [NONE, doubt], "{code:02X}");
            assert!(state.is_known_to_run());
        }
    }

    #[test]
    fn a_smaller_doubt_does_not_hide_a_larger_one() {
        let mut state = running();
        state.command_began(0, 0x24);
        state.command_began(0, 0x2C);
        state.disturbed(Doubt::Picture);
        assert_eq!(state.memory_doubts(), [RamAndBlinks, Ram]);
    }

    #[test]
    fn noise_reaches_the_blink_flags_and_a_reset_clears_them() {
        let mut state = running();
        state.all_disturbed();
        assert_eq!((state.memory_doubts(), state.is_known_to_run()), ([RamAndBlinks; 2], false));
        state.blinks_cleared();
        assert_eq!(state.memory_doubts(), [Ram; 2]);
    }

    #[test]
    fn adopted_chips_are_known_neither_to_run_nor_to_sleep() {
        let mut state = running();
        state.adopted();
        state.all_restored();
        assert_eq!((state.is_known_to_run(), state.is_known_to_sleep()), (false, false));
        state.sleep_began();
        assert!(state.is_known_to_sleep());
        state.disturbed(Doubt::Settings);
        assert!(!state.is_known_to_sleep());
    }
}
