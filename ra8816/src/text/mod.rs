//! Text from the font ROM: from characters to codes, from codes to cells, and the record of them.

mod character;
mod code;
pub mod encoded;
mod error;
mod font;
mod item;
mod layout;
mod marquee;
mod memory;
mod piece;
mod rom;
mod source;
mod style;
mod user_glyphs;

pub(crate) use character::Character;
pub use code::Code;
pub use encoded::Encoded;
pub use error::TextError;
pub(crate) use error::for_each_piece;
pub use font::Font;
pub(crate) use layout::{Pen, Reader, check, measure};
pub use marquee::Marquee;
pub(crate) use memory::BANDS;
pub use memory::TextMemory;
pub use rom::Rom;
pub use source::Text;
pub use style::{Cursor, TextStyle, Wrap};
