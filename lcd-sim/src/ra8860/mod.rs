//! The RA8860: 80x2 colour segments on I2C, 3-wire and 4-wire types A and B, alone or in cascade.
//!
//! ```
//! use embedded_hal::{delay::DelayNs, spi::SpiDevice};
//! use lcd_common::glass::Dot;
//! use lcd_sim::Model;
//! use lcd_sim::ra8860::{Color, Module, Ra8860Model};
//!
//! let (chip, mut pins) = Ra8860Model::three_wire(Module::new(80).without_reset_pin());
//! // A word is A0, RW and a byte.
//! let mut spi = pins.spi(10);
//! // Vop; booster; regulator; follower; one byte of RAM; display on.
//! for (command, data) in [(0xC0, 0x08), (0xD2, 0x18), (0xD2, 0x1B), (0xD2, 0x1F), (0x2C, 0x63)] {
//!     spi.write(&[command])?;
//!     spi.write(&[0x200 | data])?;
//!     pins.delay.delay_ms(100);
//! }
//! spi.write(&[0x28])?;
//! assert_eq!(chip.color(Dot::new(0, 0)), Some(Color::Red));
//! assert_eq!(chip.color(Dot::new(1, 0)), Some(Color::Blue));
//! chip.assert_no_reports();
//! # Ok::<(), lcd_sim::Error>(())
//! ```
//!
//! # Rules
//!
//! | `ra8860.` | Broken by | Severity, and what the chip does |
//! |---|---|---|
//! | `timing` | A time below the bus's table | Error |
//! | | An I2C clock below 100 kHz | Advice |
//! | `protocol` | A serial clock that idles low, or START or STOP inside a byte | Error |
//! | `frame-length` | A serial frame without exactly 10 clocks, or 9 on type A | Error. A short frame is lost, and extra clocks are ignored. |
//! | `i2c-chain` | A second byte after one I2C address | Error. It is lost. |
//! | `no-reset` | Using the chip without a /RST pulse since power-up, unless [the board resets it](Module::without_reset_pin) | Error, until a pulse comes. The registers start as noise. |
//! | `reset-pulse` | /RST low for less than 1 ms | Error. The chip resets. |
//! | `reset-wait` | A byte while /RST is low | Error. It is lost. |
//! | | A byte within 5 ms after | Advice. It is applied. |
//! | `unknown-command` | A byte that is no command | Error. It is ignored, and so is its data. |
//! | `missing-parameter` | A command in place of a parameter. `00` is let through, to resynchronise with. | Error. The new command is carried out. |
//! | `reserved` | A parameter with an unnamed bit | Error, or advice for the bits that table 6-1 misprints in `26` and `B1`. The named bits count. |
//! | | A parameter past SEG79 | Error. `2A` is ignored, and `25` chooses no dot. |
//! | `stray-data` | A data byte that follows neither `2C` nor a command that takes one | Error. It is lost. |
//! | `address-range` | RAM access past the column set by `2A`, or after the end of row 1 | Error. It is lost. |
//! | `read-sequence` | A read with A0 low, or without `2E` | Error. It gives FFh. |
//! | `color-mode` | 16 colours on normally black glass | Error |
//! | `led-overlap` | A running LED whose start plus width is above 256, however briefly | Error if it reaches the start of the next LED, otherwise advice |
//! | `led-polarity` | A display that is on with a `B1` that does not suit [`Module::with_leds`] | Error, until the right `B1` comes |
//! | `supply` | A circuit, reference or divider that does not suit the module's [`Supply`]; any circuit in a slave | Error |
//! | `v0` | V0 at or above VOUT, however briefly | Error |
//! | `power-order` | Any order but `C0`, booster, regulator, follower, of those that the module needs | Advice |
//! | `power-wait` | Less than 10, 50, 10 and 100 ms after those; the last counts until display on | Advice |
//! | `no-drive` | Display on without the circuits that the module needs | Error, until they run. Advice in a slave. |
//! | `sleep-order` | Sleep with the booster, another circuit or the display on | Advice |
//! | `sleep-wait` | Less than 50 ms from supplies off to display off, or from either to sleep | Advice |
//! | `asleep` | Switching on a circuit or the display in sleep | Error, until `11` comes |
//! | `wake-wait` | The same within 10 ms of waking | Advice |
//! | `no-clock` | Duty, sleep, wake or display on for a slave without the master's clock; stopping that clock while a slave is awake | Error, or advice if the clock stops while the slaves' displays are off |
//! | `sync` | Display on for a slave whose duty differs from the master's, or was set after it | Error |
//!
//! An error that lasts "until" something becomes advice when that happens.
//!
//! After [`Model::scramble`](crate::Model::scramble), the rules from `led-polarity` down rest until a reset, or
//! until every chip has had `10` or `11`, `2B`, `B1`, `C0` and `D2` again. After a command was lost in reset or
//! on I2C, those rules but `supply` and `v0` rest until a reset, as they would only repeat that fault.
//!
//! # Readings
//!
//! The datasheet (version 1.3) leaves these open, and nothing here was compared with hardware.
//!
//! - Any command ends a RAM write or read. The first read after each `2E` is a dummy. The pointer runs
//!   from the last column of row 0 into row 1, and no further.
//! - Commands and RAM work in sleep, and in a slave without a clock. `01` needs no wait.
//! - Each dot of RAM has a blink flag, which a reset clears. A blinking dot shows for the interval and is
//!   then undriven for as long, starting when the chip's first flag is set.
//! - Static duty drives COM0 alone. SEG lines past the last column are undriven.
//! - The backlight runs while BK is 0; with BK = 1, only the chosen LEDs do. An LED's width sets its
//!   brightness, and its start has no effect on the picture. The RGB values of the colours are guesses.
//! - Each colour's phase is 256 units long, as the demo program's start of 6 and width of 250 suggest. What
//!   a real chip does with a longer pulse is unknown; the picture ignores it.
//! - A cascade has the master's backlight and frame rate. On type B, SDO floats while /CS is high.

mod attach;
mod cascade;
mod chain;
mod color;
mod controller;
mod history;
mod leds;
mod link;
mod memory;
mod model;
mod module;
mod parser;
mod rules;
mod sequence;
mod state;

pub use cascade::CascadeModel;
pub use color::Color;
pub use model::Ra8860Model;
pub use module::{Leds, Module, Supply};
pub use state::{Settings, Snapshot};
