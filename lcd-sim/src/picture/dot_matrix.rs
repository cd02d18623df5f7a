//! Draws a [`Screen`] as a dot-matrix module.

use tiny_skia::Pixmap;

use super::bezel::{self, BORDER};
use super::image::{Picture, opacity};
use super::screen::Screen;

/// A dot's pitch in image pixels, one of which is the gap. Real dots are a little taller than wide.
const PITCH: (u32, u32) = (6, 7);
/// The lit glass around the dots.
const MARGIN: u32 = 22;
/// The icon row and the space below it, in dots.
const ICON_ROWS: u32 = 2;

impl Screen {
    /// Draws the module with frame and backlight. The contrast follows the chip's drive voltage.
    pub fn picture(&self) -> Picture {
        draw(self)
    }
}

fn draw(screen: &Screen) -> Picture {
    let (ground, ink) = screen.backlight.colors();
    let (lit, unlit) = opacity(screen.drive());
    let top = if screen.has_icon_row() { ICON_ROWS } else { 0 };
    let (width, height) = (screen.width() * PITCH.0, (screen.height() + top) * PITCH.1);
    let mut pixmap =
        bezel::module((width + 2 * MARGIN) as f32, (height + 2 * MARGIN) as f32, ground);

    let matrix = (0..screen.height())
        .flat_map(|y| (0..screen.width()).map(move |x| (x, y + top, screen.pixel(x, y))));
    let icons =
        (0..screen.width()).filter(|_| screen.has_icon_row()).map(|x| (x, 0, screen.icon(x)));
    for (x, y, on) in matrix.chain(icons) {
        let origin = BORDER as u32 + MARGIN;
        let (left, top) = (origin + x * PITCH.0, origin + y * PITCH.1);
        if on {
            // The crystal lies above the reflector, so a dot throws a shadow.
            tint_dot(&mut pixmap, left + 2, top + 2, ink, 0.13 * (lit - unlit));
        }
        tint_dot(&mut pixmap, left, top, ink, if on { lit } else { unlit });
    }
    Picture(pixmap)
}

fn tint_dot(pixmap: &mut Pixmap, left: u32, top: u32, ink: [u8; 3], alpha: f32) {
    let stride = pixmap.width() as usize;
    let mix =
        |ground: u8, ink: u8| (f32::from(ground) * (1.0 - alpha) + f32::from(ink) * alpha) as u8;
    for row in pixmap.pixels_mut().chunks_mut(stride).skip(top as usize).take(PITCH.1 as usize - 1)
    {
        for pixel in &mut row[left as usize..][..PITCH.0 as usize - 1] {
            *pixel = bezel::opaque([
                mix(pixel.red(), ink[0]),
                mix(pixel.green(), ink[1]),
                mix(pixel.blue(), ink[2]),
            ]);
        }
    }
}
