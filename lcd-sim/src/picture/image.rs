//! An image of a module.

use std::path::Path;
use std::{fmt, io};

use tiny_skia::Pixmap;

/// An image of a display module, as a camera would see it.
#[derive(Clone, PartialEq)]
pub struct Picture(pub(super) Pixmap);

impl Picture {
    pub(crate) fn from_pixmap(pixmap: Pixmap) -> Self {
        Self(pixmap)
    }

    /// The width in image pixels.
    pub fn width(&self) -> u32 {
        self.0.width()
    }

    /// The height in image pixels.
    pub fn height(&self) -> u32 {
        self.0.height()
    }

    /// Red, green and blue of one image pixel; `None` outside the image.
    pub fn rgb(&self, x: u32, y: u32) -> Option<[u8; 3]> {
        let color = self.0.pixel(x, y).filter(|_| x < self.width())?.demultiply();
        Some([color.red(), color.green(), color.blue()])
    }

    /// Encodes the image as PNG.
    pub fn to_png(&self) -> io::Result<Vec<u8>> {
        self.0.encode_png().map_err(io::Error::other)
    }

    /// Writes the image to a PNG file.
    pub fn save_png(&self, path: impl AsRef<Path>) -> io::Result<()> {
        std::fs::write(path, self.to_png()?)
    }
}

impl fmt::Debug for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Picture({}x{})", self.width(), self.height())
    }
}

/// How dark lit and unlit dots are, 0 to 1. `drive` is the drive voltage over the glass's best one:
/// lit dots fade below it, and unlit ones darken above it.
pub(crate) fn opacity(drive: f32) -> (f32, f32) {
    let darkness = |half_dark_at: f32| 0.045 + 0.9 / (1.0 + ((half_dark_at - drive) * 28.0).exp());
    (darkness(0.87), darkness(1.17))
}
