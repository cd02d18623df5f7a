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
mod checks;
mod chip;
mod clock;
mod control;
mod cursor;
mod cycle;
mod doubts;
mod glyphs;
mod keypad;
mod link;
mod memory;
mod model;
mod module;
mod pointer;
mod ram;
mod readiness;
mod reading;
mod registers;
mod rom;
mod rules;
mod scroll;
mod snapshot;
mod state;
mod text;
mod upset;
mod view;

pub use model::Ra8816Model;
pub use module::{Module, Supply};
pub use ram::Character;
pub use reading::Reading;
pub use rom::{Font, Rom};
pub use snapshot::Snapshot;
