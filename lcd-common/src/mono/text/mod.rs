//! Text in fonts that were packed at compile time.

mod any_target;
mod font;
mod lines;
mod on_canvas;
#[cfg(feature = "embedded-graphics")]
mod renderer;
mod style;
mod typesetter;

pub use font::{BitmapFont, Glyph, GlyphRun};
pub use style::{FontStyle, TextAlign};
