//! What a test can see of the chip and do to it.

use fastrand::Rng;

use super::chip::Ra8816;
use super::keypad;
use super::module::Module;
use super::ram::{Character, Place};
use super::snapshot::Snapshot;
use super::state::State;
use crate::board::Attached;
use crate::model::Marks;
use crate::{Board, Model, Pin, Screen, Wire};

/// A module with an RA8816. Clones refer to the same chip. See also [`Model`].
///
/// At power-up its RAM, its user glyphs and all registers but 01h hold noise, unless
/// [the board resets it](Module::without_reset_pin), which zeroes the registers.
#[derive(Clone, Debug)]
pub struct Ra8816Model {
    pub(super) chip: Attached<Ra8816>,
    pub(super) int: Wire,
}

fn place(x: u8, y: u8) -> Place {
    Place::at(x, y).unwrap_or_else(|| panic!("no RAM at X {x:02X}h, Y {y:02X}h"))
}

impl Ra8816Model {
    fn chip<R>(&self, action: impl FnOnce(&mut Ra8816) -> R) -> R {
        self.chip.with(|chip, cx| chip.act(cx, |chip, _| action(chip)))
    }

    fn state<R>(&self, action: impl FnOnce(&mut State) -> R) -> R {
        self.chip(|chip| action(&mut chip.state))
    }

    /// What the glass shows now: nothing, unless [`is_showing`](Model::is_showing).
    pub fn screen(&self) -> Screen {
        self.state(|state| {
            let Module { width, height, icon_row, fittings, .. } = state.module;
            let dot = |x, y| state.glass_dot(x as usize, y as usize);
            let mut screen = Screen::from_fn(width as u32, height as u32, dot);
            if icon_row {
                screen = screen.with_icons((0..width).map(|x| state.glass_icon(x)).collect());
            }
            match state.v0_millivolts().zip(fittings.best_drive).filter(|_| state.shows_ram()) {
                Some((v0, best)) => screen.with_drive(v0 as f32 / f32::from(best)),
                None => screen,
            }
        })
    }

    /// How many of the 1620 bytes of RAM, hidden ones included, still held noise when the display
    /// was last switched on; `None` if it never was. This is no rule, since known firmware clears
    /// just after.
    pub fn noise_at_display_on(&self) -> Option<usize> {
        self.state(|state| state.noise_at_display_on)
    }

    /// Whether SLP is set.
    pub fn is_asleep(&self) -> bool {
        self.state(|state| state.registers.asleep())
    }

    /// Whether the chip waits for the rest of something: a low nibble, a register's value or the
    /// second byte of a code.
    pub fn is_mid_access(&self) -> bool {
        self.chip(|chip| chip.link.is_mid_access() || chip.state.pointer.first_byte.is_some())
    }

    /// V0, while the regulator runs on its own reference and divider.
    pub fn v0_millivolts(&self) -> Option<u32> {
        self.state(|state| state.v0_millivolts())
    }

    /// What a register holds, without the action bits SRST, MCLR and CR. 05h and 06h follow the
    /// cursor, 07h and 15h are as written, and 0Fh is the four flags.
    ///
    /// # Panics
    /// If `index` is above 18h.
    pub fn register(&self, index: u8) -> u8 {
        assert!(index <= 0x18, "the RA8816 has no register {index:02X}h");
        self.state(|state| state.registers.0[usize::from(index)])
    }

    /// The byte of RAM at cell `x` of row `y`, with the leftmost dot in bit 7.
    ///
    /// # Panics
    /// Unless `x` is 00h to 11h, 20h or 21h, and `y` is at most 50h.
    pub fn ram(&self, x: u8, y: u8) -> u8 {
        self.state(|state| state.ram.get(place(x, y)))
    }

    /// Whether that byte of [`ram`](Self::ram) was written since power-up or a scramble, as
    /// graphics, as text or by MCLR.
    ///
    /// # Panics
    /// As `ram` does.
    pub fn is_written(&self, x: u8, y: u8) -> bool {
        self.state(|state| state.ram.is_written(place(x, y)))
    }

    /// The 32 bytes of a user glyph, in the order in which they are written.
    ///
    /// # Panics
    /// If `number` is above 7.
    pub fn user_glyph(&self, number: u8) -> [u8; 32] {
        assert!(number < 8, "the user glyphs are 0 to 7, not {number}");
        self.state(|state| state.glyphs.bytes[usize::from(number)])
    }

    /// The characters that stand in RAM, top to bottom and left to right. A character is gone once
    /// another overlaps it or one of its dots changes.
    pub fn characters(&self) -> Vec<Character> {
        self.state(|state| state.ram.characters())
    }

    /// The last 65,536 characters that the chip has drawn, oldest first, whatever became of them.
    pub fn character_history(&self) -> Vec<Character> {
        self.state(|state| state.ram.history())
    }

    /// The [`characters`](Self::characters) as one line for each Y that has any. Gaps are left out,
    /// and a character without a Unicode value is U+FFFD.
    pub fn text(&self) -> String {
        let unicode = |c: &Character| c.unicode.unwrap_or(char::REPLACEMENT_CHARACTER);
        let characters = self.characters();
        let lines = characters.chunk_by(|a, b| a.y == b.y);
        lines.map(|line| line.iter().map(unicode).collect()).collect::<Vec<String>>().join("\n")
    }

    /// By how many pixels the scroll window is turned, less whole turns.
    pub fn scroll_offset(&self) -> u32 {
        self.state(|state| {
            let length = state.ring().length();
            state.scroll_offset().checked_rem(length).unwrap_or(0) as u32
        })
    }

    /// Holds down a key. Its number is 5 x strobe + input.
    ///
    /// # Panics
    /// If `key` is above 19.
    pub fn press_key(&self, key: u8) {
        self.set_key(key, true);
    }

    /// Lets go of a key.
    ///
    /// # Panics
    /// If `key` is above 19.
    pub fn release_key(&self, key: u8) {
        self.set_key(key, false);
    }

    fn set_key(&self, key: u8, held: bool) {
        assert!(key < keypad::KEYS, "the keys are 0 to 19, not {key}");
        self.state(|state| state.set_key(key, held));
    }

    /// Sets the levels that the outside puts on IO7..0. They count on input lines, and start high.
    pub fn set_inputs(&self, levels: u8) {
        self.state(|state| state.set_inputs(levels));
    }

    /// The levels of IO7..0: what the chip drives on outputs, and the outside's on inputs.
    pub fn io_levels(&self) -> u8 {
        self.state(|state| state.io_levels())
    }

    /// Whether the EL outputs are running.
    pub fn is_el_on(&self) -> bool {
        self.state(|state| state.el_is_on())
    }

    /// An MCU input on INT, which is active low. Waiting on it lets virtual time pass.
    pub fn int_pin(&self) -> Pin {
        self.board().input(self.int)
    }

    /// Whether INT is low. Unlike reading [`int_pin`](Self::int_pin), this is no operation of the MCU.
    pub fn is_interrupting(&self) -> bool {
        self.state(|state| state.interrupting())
    }

    /// Like [`scramble`](Model::scramble), but a parallel bus stays in step. Writing the registers
    /// and RAM again can undo all of this noise.
    pub fn scramble_in_step(&self, seed: u64) {
        self.chip(|chip| chip.scramble_in_step(&mut Rng::with_seed(seed)));
    }
}

impl Model for Ra8816Model {
    type Snapshot = Snapshot;

    fn board(&self) -> &Board {
        self.chip.board()
    }

    fn snapshot(&self) -> Snapshot {
        self.state(|state| Snapshot::of(state))
    }

    fn is_showing(&self) -> bool {
        self.state(|state| state.shows_ram())
    }

    /// The noise reaches SLP, the flags of 0Fh, the cursor, the timers and half a two-byte code.
    /// For about one seed in four it also leaves a parallel bus waiting for a register's value or a
    /// low nibble, which only a pulse on /RST undoes. See [`Ra8816Model::scramble_in_step`].
    fn scramble(&self, seed: u64) {
        let mut noise = Rng::with_seed(seed);
        self.chip(|chip| {
            chip.scramble_in_step(&mut noise);
            chip.link.scramble_phase(&mut noise);
        });
    }

    /// The chip then needs 150 ms, as after a reset.
    fn power_cycle(&self) {
        self.chip.with(|chip, cx| {
            chip.act(cx, |chip, cx| {
                chip.link.reset(cx);
                chip.state.power_up();
            });
        });
    }

    fn mark(&self) {
        self.state(|state| state.marks = Marks::default());
    }

    /// MCLR on a lit glass counts too.
    fn blanked_since_mark(&self) -> bool {
        self.state(|state| state.marks.blanked)
    }

    fn reset_since_mark(&self) -> bool {
        self.state(|state| state.marks.reset)
    }

    /// A regulator that runs with IRS = 0 on a module without a divider counts as VLCD.
    fn peak_drive_millivolts(&self) -> Option<u32> {
        self.state(|state| state.marks.peak_drive)
    }

    /// The chip is taken to be in graphics mode. Memory cycles do nothing until both 05h and 06h
    /// have been written.
    fn assume_running(&self) {
        self.chip(|chip| {
            chip.state.assume_running();
            chip.link.assume_running();
        });
    }
}
