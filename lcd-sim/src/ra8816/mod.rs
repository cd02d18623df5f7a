//! The RA8816: up to 144x64 dots and an icon row, with a font ROM, scrolling, a keypad and I/O lines.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, i2c::I2c};
//! use lcd_sim::Model;
//! use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
//!
//! let (chip, mut pins) = Ra8816Model::i2c(Module::new(128, 64, Rom::Gb), 0x20);
//! pins.delay.delay_ms(150);
//! // Reset and clear; 128x64 with GB codes; supplies; display on; full-width text; a character.
//! let (control, text) = ([0x01, 0xC0, 0x02, 0x7B, 0x12, 0x24, 0x11, 0xF0], [0x80, 0xD6, 0x80, 0xD0]);
//! for transaction in [&control[..], &[0x01, 0x02, 0x03, 0x03], &text].concat().chunks(2) {
//!     pins.i2c.write(0x20, transaction)?;
//!     pins.delay.delay_us(400);
//! }
//! assert_eq!(chip.text(), "中");
//! assert!(chip.screen().pixel(7, 0));
//! chip.assert_no_reports();
//! # Ok::<(), lcd_sim::Error>(())
//! ```
//!
//! # Rules
//!
//! | `ra8816.` | Broken by |
//! |---|---|
//! | `timing` | A time below the bus's table, the access cycle included |
//! | `protocol` | Both strobes at once, RS or R/W changing in a strobe, a serial clock that idles low, or START or STOP inside a byte |
//! | `frame-length` | A serial frame with too few or too many clocks |
//! | `index-phase` | A memory cycle between an index and its value, or a read that names no register |
//! | `i2c-chain` | A second register value in one I2C transaction |
//! | `reset-pulse` | /RST low for less than 30 ms |
//! | `reset-wait` | An access while /RST is low, or within 150 ms of it or of power-up |
//! | `command-wait` | An access within 50 us of SRST or MCLR |
//! | `asleep`, `wake-wait` | Anything but a write of 01h in sleep, or within 250 ms of waking |
//! | `busy` | Anything but a read of 0Fh within 400 us of a text byte |
//! | `no-such-register` | An index above 18h |
//! | `write-only` | Reading a register other than 07h, 0Fh, 15h and 18h |
//! | `reserved` | Setting an unnamed bit, or a width above 144 |
//! | `cursor` | An X or Y that names no RAM |
//! | `write-range` | A write that BMOD excludes |
//! | `row-wrap` | A graphics write after a row's end without a new X and Y |
//! | `icon-text` | Text in the icon row |
//! | `cut-character` | A character that does not fit |
//! | `split-code` | Setting the cursor between the two bytes of a code |
//! | `wrong-rom` | A two-byte code while GB_EN does not match the [`Rom`] |
//! | `missing-character` | A two-byte code that the ROM lacks |
//! | `glyph-overrun` | A 33rd byte of a user glyph |
//! | `window` | Starting an effect whose window leaves the panel |
//! | `scroll-offset` | A manual offset beyond the ring |
//! | `write-while-scrolling` | Writing the picture while SCR_MD is set |
//! | `supply` | Switching on circuits other than the module's [`Supply`] needs |
//! | `v0` | V0 at or above VLCD, however briefly |
//!
//! # The glyphs are stand-ins
//!
//! The ROM's glyphs are not published, so real text has the same cells but other dots. Assert on
//! [`Ra8816Model::text`] or [`Ra8816Model::characters`] where you can. The 8x16 and 16x16 stand-ins are
//! GNU Unifont's, from the `unifont` crate. That crate declares the MIT licence, but the font has its
//! own terms (SIL Open Font License 1.1, or GPL 2 or later with a font exception). The 8x8 ones are
//! from the `font8x8` crate (MIT, with public-domain glyphs). Tables 1 and 2 look alike, and a code
//! whose glyph is unknown shows as a box with the code's bits in it.
//!
#![doc = include_str!("readings.md")]

mod attach;
mod control;
mod cursor;
mod keypad;
mod link;
mod memory;
mod module;
mod ram;
mod registers;
mod rom;
mod rules;
mod scroll;
mod snapshot;
mod state;
mod view;

pub use module::{Module, Supply};
pub use ram::Character;
pub use rom::{Font, Rom};
pub use snapshot::Snapshot;

use crate::board::Attached;
use crate::model::Marks;
use crate::{Board, Model, Pin, Screen, Wire};
use attach::Ra8816;
use ram::Place;
use scroll::Ring;
use state::State;

/// A module with an RA8816. Clones refer to the same chip. See also [`Model`].
///
/// At power-up its RAM, its user glyphs and all registers but 01h hold noise, unless
/// [the board resets it](Module::without_reset_pin), which zeroes the registers.
#[derive(Clone, Debug)]
pub struct Ra8816Model {
    chip: Attached<Ra8816>,
    int: Wire,
}

impl Ra8816Model {
    fn state<R>(&self, action: impl FnOnce(&mut State) -> R) -> R {
        self.chip.with(|chip, cx| chip.act(cx, |chip, _| action(&mut chip.state)))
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
        self.chip.with(|chip, _| chip.link.is_mid_access() || chip.state.pointer.is_mid_code())
    }

    /// V0, while the regulator runs on its own reference and divider.
    pub fn v0_millivolts(&self) -> Option<u32> {
        self.state(|state| state.v0_millivolts().filter(|_| !state.registers.asleep()))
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
        let place = Place::at(x, y).unwrap_or_else(|| panic!("no RAM at X {x:02X}h, Y {y:02X}h"));
        self.state(|state| state.ram.get(place))
    }

    /// The 32 bytes of a user glyph, in the order in which they are written.
    ///
    /// # Panics
    /// If `number` is above 7.
    pub fn user_glyph(&self, number: u8) -> [u8; 32] {
        assert!(number < 8, "the user glyphs are 0 to 7, not {number}");
        self.state(|state| state.glyphs[usize::from(number)])
    }

    /// The characters that stand in RAM, top to bottom and left to right. A character is gone once
    /// another overlaps it or one of its dots changes.
    pub fn characters(&self) -> Vec<Character> {
        self.state(|state| state.ram.characters())
    }

    /// Every character that the chip has drawn, oldest first, whatever became of it.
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
            let length = Ring::of(&state.registers).length();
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

    /// SLP and the bus's index and nibble phase are spared, and the flags of 0Fh are cleared.
    fn scramble(&self, seed: u64) {
        self.state(|state| state.scramble(seed));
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
}
