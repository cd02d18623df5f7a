//! Text from the font ROM: from characters to codes, from codes to cells, and the record of them.

mod code;
pub mod encoded;
mod layout;
mod marquee;
mod memory;
mod rom;
mod source;
mod style;

pub use code::Code;
pub use encoded::Encoded;
pub(crate) use layout::{Pen, measure};
pub use marquee::Marquee;
pub use memory::TextMemory;
pub(crate) use memory::{Activity, BANDS, Character, GLYPHS};
pub use rom::Rom;
pub(crate) use source::for_each_piece;
pub use source::{Text, TextError};
pub use style::{Cursor, Font, TextStyle, Wrap};
