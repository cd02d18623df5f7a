//! The driver. It is written as async code and compiled twice: the parent module supplies `hal`,
//! `common` and the `io` attribute, which strips `async` and `.await` for the blocking copy.

mod driver;
mod effects;
mod frame;
mod framing;
mod interrupts;
mod keypad;
mod link;
mod pace;
mod port;
mod power;
mod raw;
mod read;
mod scroll_buffer;
mod send_picture;
mod send_settings;
mod send_text;
mod setters;
mod start;
mod text;

pub use driver::Ra8816;
pub use framing::{Interface, ReadInterface};
pub use pace::TextMode;

use super::{common, hal, io};
