//! What the driver knows about its chip.
//!
//! Doubt is recorded before a transfer and withdrawn after it, so a failed call and a dropped
//! future leave the same state behind. The frame and the text keep their own record of which bytes
//! the chip has.

use core::mem::replace;
use core::ops::Range;

use lcd_common::Error;
use lcd_common::power::PowerState;
use lcd_common::state::{ChipState, Doubt};

use crate::register::{Register, Registers};

/// The registers that together make the drive voltage.
const DRIVE: Registers = Registers::of(&[Register::Contrast, Register::DriveB, Register::DriveA]);

/// The worst that has happened to a transfer and is not yet made good.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transfers {
    Whole,
    /// One failed or was dropped. The same disturbance may have reset the chip.
    Cut,
    /// One was cut where the chip counts strobes, so it may take an index for a value.
    CountLost,
}

impl Transfers {
    pub const fn cut(loses_count: bool) -> Self {
        if loses_count { Self::CountLost } else { Self::Cut }
    }
}

/// Whether the chip is in its automatic scroll, which forbids writing the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum AutoScroll {
    Stopped,
    MayRun,
    /// It may also have carried bytes from its buffer into the picture's RAM.
    MayHaveFedWindow,
}

/// Whether the chip is still drawing a character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum TextWork {
    Done,
    Drawing,
    /// As an earlier run of the program left it. A chip that sleeps must not be polled.
    Unknown,
}

/// Each transition names what has happened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State {
    /// The phase, and whether the whole picture is in doubt. Settings are doubted one by one.
    chip: ChipState,
    transfers: Transfers,
    text_work: TextWork,
    auto_scroll: AutoScroll,
    /// Whether the chip may lack the automatic part of the scroll register.
    is_auto_scroll_unsent: bool,
    /// Whether the scroll buffers hold something of the program's, which `refresh` must leave.
    is_buffer_filled: bool,
    /// The mode register. While it is unknown, half of a two-byte code may wait in the chip.
    mode: Option<u8>,
    /// The X and the Y where the cursor was left to be seen.
    cursor: Option<(u8, u8)>,
    /// The first byte of the icon row that the chip may lack, and the one after the last.
    unsent_icons: (u8, u8),
    unsent: Registers,
}

/// The state before a software reset or a clear, which only the end of its wait brings back.
#[must_use = "pass it to `action_ended` after the wait"]
#[derive(Debug)]
pub struct Action(ChipState);

/// Starting and stopping.
impl State {
    pub const NEW: Self = Self {
        chip: ChipState::NEW,
        transfers: Transfers::Whole,
        text_work: TextWork::Done,
        auto_scroll: AutoScroll::Stopped,
        is_auto_scroll_unsent: false,
        is_buffer_filled: false,
        mode: None,
        cursor: None,
        unsent_icons: (0, 0),
        unsent: Registers::NONE,
    };

    pub const fn power_state(&self) -> PowerState {
        if self.has_lost_count() { PowerState::NeedsReset } else { self.chip.power_state() }
    }

    pub const fn require_awake<B, P>(&self) -> Result<(), Error<B, P>> {
        if self.has_lost_count() { Err(Error::NeedsReset) } else { self.chip.require_awake() }
    }

    pub const fn require_initialized<B, P>(&self) -> Result<(), Error<B, P>> {
        if self.has_lost_count() { Err(Error::NeedsReset) } else { self.chip.require_initialized() }
    }

    pub const fn is_known_awake(&self) -> bool {
        self.chip.is_known_awake()
    }

    pub const fn should_sleep(&self) -> bool {
        self.chip.should_sleep()
    }

    /// Whether the chip was adopted, and so may have slept through all that was sent since.
    pub const fn may_have_slept(&self) -> bool {
        matches!(self.chip.power_state(), PowerState::Awake) && !self.is_known_awake()
    }

    /// `init` has begun.
    pub const fn abandoned(&mut self) {
        self.chip.abandoned();
    }

    /// `init` has waited for the reset to end, and is about to clear all RAM.
    pub const fn was_reset(&mut self) {
        *self = Self::NEW;
        self.chip.was_reset();
    }

    /// `resume` has taken over a chip that an earlier run of the program left in any state.
    pub const fn adopted(&mut self) {
        self.chip.adopted();
        self.text_work = TextWork::Unknown;
    }

    /// Noise or a reset may have changed all RAM, the pointers and these `registers`.
    pub fn disturbed(&mut self, registers: Registers) {
        self.settings_changed(registers);
        self.picture_disturbed();
        self.pointers_disturbed();
    }

    /// `sleep` has begun, which switches the supplies and the display off.
    pub fn sleep_began(&mut self) {
        self.chip.sleep_began();
        self.settings_changed(const { Registers::of(&[Register::DriveA, Register::Power]) });
    }

    /// `wake` has begun, which sends the whole drive voltage again.
    pub fn wake_began(&mut self) {
        self.chip.wake_began();
        self.settings_changed(DRIVE | Registers::only(Register::Power));
    }

    /// A start-up, `wake` or `refresh` has left the chip running.
    pub const fn started(&mut self) {
        self.chip.started();
    }

    /// A software reset or a clear is about to go out. Only a call with a delay can wait it out.
    pub const fn action_began(&mut self) -> Action {
        let before = Action(self.chip);
        self.chip.wake_began();
        before
    }

    pub const fn action_ended(&mut self, before: Action) {
        self.chip = before.0;
    }
}

/// Transfers.
impl State {
    pub const fn has_lost_count(&self) -> bool {
        matches!(self.transfers, Transfers::CountLost)
    }

    /// A transfer is about to start, and counts as `if_dropped` until it has ended.
    #[must_use = "pass it to `transfer_ended` once the transfer has succeeded"]
    pub const fn transfer_began(&mut self, if_dropped: Transfers) -> Transfers {
        replace(&mut self.transfers, if_dropped)
    }

    pub const fn transfer_ended(&mut self, before: Transfers) {
        self.transfers = before;
    }

    pub const fn transfer_failed(&mut self, outcome: Transfers) {
        self.transfers = outcome;
    }
}

/// Settings.
impl State {
    /// Whether a flush has nothing to send but what drawing has changed.
    #[inline]
    pub fn is_all_sent(&self) -> bool {
        self.unsent == Registers::NONE
            && self.unsent_icons().is_none()
            && !self.is_auto_scroll_unsent
            && !self.doubts_picture()
    }

    pub const fn lacks(&self, register: Register) -> bool {
        self.lacks_any(Registers::only(register))
    }

    pub const fn lacks_any(&self, registers: Registers) -> bool {
        self.unsent.overlaps(registers)
    }

    pub fn settings_changed(&mut self, registers: Registers) {
        self.unsent = self.unsent | registers;
    }

    /// The chip has taken `register`. For the scroll register, that is its manual part.
    pub fn setting_sent(&mut self, register: Register) {
        self.unsent = self.unsent.without(register);
        if register == Register::Scroll {
            if replace(&mut self.auto_scroll, AutoScroll::Stopped) == AutoScroll::MayHaveFedWindow {
                self.picture_disturbed();
            }
            self.auto_scroll_changed();
        }
    }

    /// Whether a part of the drive voltage is about to go to a chip whose other parts are unknown.
    pub fn doubts_voltage(&self) -> bool {
        self.transfers == Transfers::Cut && self.lacks_any(DRIVE)
    }

    /// The contrast is about to be set to its least, so that any ratio is safe.
    pub fn voltage_lowering_began(&mut self) {
        self.settings_changed(Registers::only(Register::Contrast));
    }

    /// The chip holds the least contrast and the right ratio.
    pub const fn voltage_lowered(&mut self) {
        self.transfers = Transfers::Whole;
    }

    pub fn unsent_icons(&self) -> Option<Range<u8>> {
        let (start, end) = self.unsent_icons;
        (end > 0).then_some(start..end)
    }

    pub fn icons_changed(&mut self, cells: Range<u8>) {
        let unsent = self.unsent_icons().unwrap_or(cells.clone());
        self.unsent_icons = (unsent.start.min(cells.start), unsent.end.max(cells.end));
    }

    pub const fn icons_sent(&mut self) {
        self.unsent_icons = (0, 0);
    }
}

/// The picture and the scroll.
impl State {
    pub const fn doubts_picture(&self) -> bool {
        self.chip.doubts(Doubt::Picture)
    }

    pub const fn picture_disturbed(&mut self) {
        self.chip.disturbed(Doubt::Picture);
    }

    /// The frame and the text have marked all of theirs as unsent. The icon row has `cells` bytes.
    pub const fn picture_queued(&mut self, cells: u8) {
        self.chip.all_restored();
        self.unsent_icons = (0, cells);
    }

    pub fn may_auto_scroll(&self) -> bool {
        self.auto_scroll != AutoScroll::Stopped
    }

    pub const fn lacks_auto_scroll(&self) -> bool {
        self.is_auto_scroll_unsent
    }

    pub const fn auto_scroll_changed(&mut self) {
        self.is_auto_scroll_unsent = true;
    }

    /// The automatic part of the scroll register is about to go out. If it is cut, the chip may
    /// take it for a manual scroll and zero the offset.
    pub fn auto_scroll_began(&mut self) {
        self.settings_changed(Registers::only(Register::ScrollOffset));
        self.scroll_disturbed();
    }

    /// A write may have started the automatic scroll.
    pub fn scroll_disturbed(&mut self) {
        if !self.may_auto_scroll() {
            self.auto_scroll = AutoScroll::MayRun;
        }
    }

    pub const fn auto_scroll_sent(&mut self) {
        self.unsent = self.unsent.without(Register::ScrollOffset);
        self.is_auto_scroll_unsent = false;
    }

    pub const fn is_buffer_filled(&self) -> bool {
        self.is_buffer_filled
    }

    /// The program is about to write to a scroll buffer.
    pub fn buffer_write_began(&mut self) {
        self.is_buffer_filled = true;
        if self.may_auto_scroll() {
            self.auto_scroll = AutoScroll::MayHaveFedWindow;
        }
    }

    /// The program has asked for all RAM to be cleared.
    pub const fn buffer_given_up(&mut self) {
        self.is_buffer_filled = false;
    }
}

/// The mode, the pointers and the character generator.
impl State {
    pub const fn mode(&self) -> Option<u8> {
        self.mode
    }

    /// A write of the mode register or a code is about to go out. Gives the mode until now.
    pub const fn mode_disturbed(&mut self) -> Option<u8> {
        self.mode.take()
    }

    /// The chip is in `mode`, and holds no half of a code.
    pub const fn mode_restored(&mut self, mode: Option<u8>) {
        self.mode = mode;
    }

    /// Something other than the driver's own addressing may have changed the mode, X and Y.
    pub const fn pointers_disturbed(&mut self) {
        (self.mode, self.cursor) = (None, None);
    }

    pub fn is_cursor_at(&self, x: u8, y: u8) -> bool {
        self.cursor == Some((x, y))
    }

    pub const fn cursor_left(&mut self) {
        self.cursor = None;
    }

    pub const fn cursor_placed(&mut self, x: u8, y: u8) {
        self.cursor = Some((x, y));
    }

    pub fn may_be_drawing(&self) -> bool {
        self.text_work != TextWork::Done
    }

    pub fn may_poll(&self) -> bool {
        self.text_work != TextWork::Unknown
    }

    pub const fn text_byte_began(&mut self) {
        self.text_work = TextWork::Drawing;
    }

    /// The chip has said so, or has had time enough.
    pub const fn text_finished(&mut self) {
        self.text_work = TextWork::Done;
    }
}

#[cfg(test)]
mod tests;
