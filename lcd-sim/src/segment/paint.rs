//! Paints a glass into its frame.

use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use tiny_skia::{FillRule, LineJoin, Pixmap, PixmapPaint, Stroke, Transform};

use super::Dots;
use super::figure::Figure;
use super::outline::Outline;
use crate::Picture;
use crate::picture::{bezel, opacity};

/// Image pixels for each unit of the figure, unless that makes the picture too large.
const SCALE: f32 = 1.6;
const LONGEST_SIDE: f32 = 4000.0;

/// The clear border, in the figure's units.
const MARGIN: f32 = 24.0;

const REFLECTOR: [u8; 3] = [184, 194, 170];
const INK: [u8; 3] = [14, 20, 24];

pub(super) fn module(figure: &Figure, dots: &Dots) -> Picture {
    let (width, height) = (figure.width() + 2.0 * MARGIN, figure.height() + 2.0 * MARGIN);
    let scale = SCALE.min(LONGEST_SIDE / width.max(height));
    let (lit_opacity, unlit_opacity) = opacity(dots.drive as f32 / 1000.0);
    let (ground, ghost) = dots.backlight.map_or((REFLECTOR, INK), |ground| {
        let ghost = if ground == Rgb888::BLACK { [255; 3] } else { [0; 3] };
        // Real glass neither passes nor blocks all light.
        (channels(ground).map(|light| 14 + (f32::from(light) * 0.92) as u8), ghost)
    });
    let mut picture = bezel::module(width * scale, height * scale, ground);

    // Each layer is opaque and fades as a whole, so that overlapping paths leave no seams.
    let mut unlit = Pixmap::new(picture.width(), picture.height()).expect("the frame has an area");
    let mut lit = unlit.clone();
    let corner = bezel::BORDER + MARGIN * scale;
    let transform = Transform::from_scale(scale, scale).post_translate(corner, corner);
    let is_reflective = dots.backlight.is_none();
    for (driven_by, outline) in &figure.electrodes {
        match dots.shown(driven_by) {
            Some(_) if is_reflective => fill(&mut lit, outline, INK, transform),
            Some(color) => fill(&mut lit, outline, channels(color), transform),
            None => fill(&mut unlit, outline, ghost, transform),
        }
    }
    // The reflector lies a little behind the segments, which cast a shadow on it.
    let shadow = is_reflective.then_some((&lit, 3, lit_opacity * 0.16));
    let layers = shadow.into_iter().chain([(&unlit, 0, unlit_opacity), (&lit, 0, lit_opacity)]);
    for (layer, offset, opacity) in layers {
        let faded = PixmapPaint { opacity, ..PixmapPaint::default() };
        picture.draw_pixmap(offset, offset, layer.as_ref(), &faded, Transform::identity(), None);
    }
    Picture::from_pixmap(picture)
}

pub(super) fn fill(canvas: &mut Pixmap, outline: &Outline, color: [u8; 3], transform: Transform) {
    let paint = bezel::paint(color, 1.0);
    for (path, pen) in &outline.parts {
        canvas.fill_path(path, &paint, FillRule::Winding, transform, None);
        if *pen > 0.0 {
            let stroke = Stroke { width: *pen, line_join: LineJoin::Round, ..Stroke::default() };
            canvas.stroke_path(path, &paint, &stroke, transform, None);
        }
    }
}

pub(super) fn channels(color: Rgb888) -> [u8; 3] {
    [color.r(), color.g(), color.b()]
}
