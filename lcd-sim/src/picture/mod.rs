//! What the glass shows: as dots, as text and as an image.

mod backlight;
pub(crate) mod bezel;
mod dot_matrix;
mod image;
mod screen;
mod stored;

pub use backlight::Backlight;
pub use image::Picture;
pub(crate) use image::opacity;
pub use screen::Screen;
pub use stored::Mismatch;
