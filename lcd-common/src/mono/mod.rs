//! Monochrome graphics for the dot-matrix chips: the three ways to spend RAM, and drawing on them.

mod bitmap;
mod blit;
mod canvas;
mod driver;
mod exact;
mod ink;
mod layout;
mod memory;
mod orientation;
mod paint;
mod single;
mod strip;
mod test_picture;
mod text;
mod view;
mod window;
mod words;

pub use bitmap::Bitmap;
pub use canvas::Canvas;
pub use exact::Exact;
pub use ink::Blend;
pub use layout::{Layout, Pages, Rows};
#[doc(hidden)]
pub use memory::require_fit;
pub use memory::{Memory, Surface, WholeFrame};
pub use orientation::{Orientation, Rotation};
pub use single::Single;
pub use strip::Strip;
pub use test_picture::TestPicture;
pub use text::{BitmapFont, FontStyle, TextAlign};
#[doc(hidden)]
pub use text::{Glyph, GlyphRun};
#[doc(hidden)]
pub use view::View;
