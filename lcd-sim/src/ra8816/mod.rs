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
//! | `ra8816.` | Broken by | Severity, and what the chip does |
//! |---|---|---|
//! | `timing` | A time below the bus's table, the access cycle included | Error |
//! | `protocol` | Both strobes at once, RS or R/W changing in a strobe, a write strobe that outlasts the reset, a serial clock that idles low, or START or STOP inside a byte | Error. The chip latches what its pins carry. |
//! | `frame-length` | A serial frame with too few or too many clocks | Error. A short frame is lost, and extra clocks are ignored. |
//! | `index-phase` | A memory cycle between an index and its value, or a read that names no register | Error. The index goes on waiting. |
//! | `i2c-chain` | A second register value in one I2C transaction | Error. It is lost. |
//! | `reset-pulse` | /RST low for less than 30 ms | Advice, or an error below 1 ms. The chip resets. |
//! | `reset-wait` | An access while /RST is low | Error. It is lost. |
//! | | An access within 150 ms of a reset or of power-up | Advice. It is applied. |
//! | `command-wait` | An access within 50 us of SRST or MCLR | Error. It is lost. |
//! | `asleep` | Anything but a write of 01h in sleep | Error. It is lost. |
//! | `wake-wait` | The same within 250 ms of waking | Advice. It is applied. |
//! | `busy` | Anything but a read of 0Fh within 190 us of a character, or within 50 us of the first byte of a code | Error. It is lost. |
//! | | The same from then until 400 us after the byte | Advice. It is applied. |
//! | `no-such-register` | An index above 18h | Error. The access is lost. |
//! | `write-only` | Reading a register other than 04h, 07h, 0Fh, 15h and 18h | Advice. It gives its value. |
//! | `reserved` | Setting an unnamed bit | Advice. The bit is ignored. |
//! | | A width above 144 | Error. It acts as 144. |
//! | `cursor` | An X or Y that names no RAM | Advice, and an error once a memory cycle is lost there |
//! | `write-range` | A write that BMOD excludes | Error. It is lost. |
//! | `row-wrap` | A graphics write after a row's end without a new X and Y | Advice. It goes to the next row. |
//! | `icon-text` | Text in the icon row | Error. It is lost. |
//! | `cut-character` | A character that does not fit | Error. It is cut off. |
//! | `split-code` | Setting the cursor between the two bytes of a code | Error. They still form one code. |
//! | `wrong-rom` | A two-byte code while GB_EN does not match the [`Rom`] | Error. A box is drawn. |
//! | `missing-character` | A two-byte code that the ROM lacks | Error. A box is drawn. |
//! | `glyph-overrun` | A 33rd byte of a user glyph | Error. The glyph starts over. |
//! | `window` | Starting an effect whose window leaves the panel | Advice. The window ends at the panel's edge. |
//! | `scroll-offset` | A manual offset beyond the ring | Error. The ring turns by that much. |
//! | `write-while-scrolling` | Writing the picture while SCR_MD is set | Error. The write is applied. |
//! | `supply` | Switching on circuits other than the module's [`Supply`] needs | Error, or advice for too few while the display is off. The glass is blank. |
//! | `v0` | V0 at or above VLCD, however briefly | Error |
//!
//! One fault gives one report. When an access is lost, the rules that rest on it keep quiet until the
//! firmware has set that register or the cursor again. After a stray write has put a parallel bus out of
//! step, the rules on registers and RAM keep quiet until the next reset.
//!
//! # The glyphs are stand-ins
//!
//! The ROM's glyphs are not published, so real text has the same cells but other dots. Assert on
//! [`Ra8816Model::text`] or [`Ra8816Model::characters`] where you can. The 8x16 and 16x16 stand-ins are
//! GNU Unifont's, from the `unifont` crate. That crate declares the MIT licence, but the font has its
//! own terms (SIL Open Font License 1.1, or GPL 2 or later with a font exception). The 8x8 ones are
//! from the `font8x8` crate (MIT, with public-domain glyphs). Tables 1 and 2 look alike, and a code
//! whose glyph is unknown shows as a box with the code's bits in it. Code 00h of table 2 is blank.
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
