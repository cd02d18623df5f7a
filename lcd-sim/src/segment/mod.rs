//! Segment glass: what its dots show, read back as text or drawn as a picture.

mod arrangement;
mod artwork;
mod dots;
mod figure;
mod lettering;
mod outline;
mod paint;
mod reading;
mod stroke;
mod symbol;
mod terminal;

pub use artwork::{Artwork, Part};
pub use dots::Dots;
pub use figure::BarStyle;
pub use symbol::Symbol;
