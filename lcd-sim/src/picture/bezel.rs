//! An empty module: metal frame and lit glass.

use tiny_skia::{FillRule, Paint, Path, PathBuilder, Pixmap, PremultipliedColorU8, Transform};

/// The frame's width. The viewing area starts at (`BORDER`, `BORDER`).
pub(crate) const BORDER: f32 = 26.0;

/// A solid, anti-aliased colour; `alpha` is 0 to 1.
pub(crate) fn paint([red, green, blue]: [u8; 3], alpha: f32) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color_rgba8(red, green, blue, (alpha * 255.0).round() as u8);
    paint
}

/// A module with a viewing area of this size, on a transparent ground.
pub(crate) fn module(width: f32, height: f32, backlight: [u8; 3]) -> Pixmap {
    let (outer_width, outer_height) = (width.ceil() + 2.0 * BORDER, height.ceil() + 2.0 * BORDER);
    let mut pixmap =
        Pixmap::new(outer_width as u32, outer_height as u32).expect("the frame has an area");
    // From outside in: the frame's bright edge, its face, the bevel and the gasket.
    let rings = [
        (0.0, 14.0, [92, 96, 102]),
        (2.0, 12.0, [38, 40, 44]),
        (BORDER - 6.0, 7.0, [66, 69, 74]),
        (BORDER - 4.0, 5.0, [12, 13, 14]),
    ];
    for (inset, radius, color) in rings {
        if let Some(ring) = rounded(inset, outer_width - inset, outer_height - inset, radius) {
            pixmap.fill_path(
                &ring,
                &paint(color, 1.0),
                FillRule::Winding,
                Transform::identity(),
                None,
            );
        }
    }
    light(&mut pixmap, backlight);
    pixmap
}

/// Fills the viewing area: brightest in the middle, with the frame's shadow at the top and left.
fn light(pixmap: &mut Pixmap, backlight: [u8; 3]) {
    let (stride, border) = (pixmap.width() as usize, BORDER as usize);
    let (width, height) = (stride - 2 * border, pixmap.height() as usize - 2 * border);
    let profile = |length: usize| -> Vec<f32> {
        let brightness = |at: usize| {
            let from_middle = 2.0 * at as f32 / length as f32 - 1.0;
            let shadow = (1.0 - at as f32 / 9.0).max(0.0);
            (1.0 - 0.07 * from_middle * from_middle) * (1.0 - 0.3 * shadow * shadow)
        };
        (0..length).map(brightness).collect()
    };
    let across = profile(width);
    for (row, down) in pixmap.pixels_mut().chunks_mut(stride).skip(border).zip(profile(height)) {
        for (pixel, across) in row[border..].iter_mut().zip(&across) {
            *pixel = opaque(backlight.map(|channel| (f32::from(channel) * across * down) as u8));
        }
    }
}

pub(super) fn opaque([red, green, blue]: [u8; 3]) -> PremultipliedColorU8 {
    tiny_skia::ColorU8::from_rgba(red, green, blue, 255).premultiply()
}

/// A rectangle with round corners, from (`near`, `near`) to (`right`, `bottom`).
fn rounded(near: f32, right: f32, bottom: f32, radius: f32) -> Option<Path> {
    let mut path = PathBuilder::new();
    path.move_to(near + radius, near);
    path.line_to(right - radius, near);
    path.quad_to(right, near, right, near + radius);
    path.line_to(right, bottom - radius);
    path.quad_to(right, bottom, right - radius, bottom);
    path.line_to(near + radius, bottom);
    path.quad_to(near, bottom, near, bottom - radius);
    path.line_to(near, near + radius);
    path.quad_to(near, near, near + radius, near);
    path.close();
    path.finish()
}
