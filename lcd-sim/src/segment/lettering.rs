//! Outlines of the words and symbols printed on a glass.

use super::outline::Outline;
use tiny_skia::{PathBuilder, Transform};
use ttf_parser::{Face, OutlineBuilder};

/// The height of a capital letter.
const CAPITAL: f32 = 22.0;

/// Each font, with its size relative to a capital and the pen that makes it as bold as an electrode.
const FONTS: [(&[u8], f32, f32); 4] = [
    (epaint_default_fonts::UBUNTU_LIGHT, 1.44, 1.9),
    (epaint_default_fonts::EMOJI_ICON, 1.44, 0.2),
    (epaint_default_fonts::NOTO_EMOJI_REGULAR, 1.25, 0.8),
    (epaint_default_fonts::HACK_REGULAR, 1.44, 0.8),
];

/// Sets `text` on one line, whose baseline is y = 0.
pub(super) fn lettering(text: &str) -> Outline {
    let mut line = Outline::default();
    let mut x = 0.0;
    // Variation selectors only choose between an emoji's colour and text forms.
    for character in text.chars().filter(|c| !('\u{fe00}'..='\u{fe0f}').contains(c)) {
        let (glyph, advance) = smooth(character).unwrap_or_else(|| dotted(character));
        line = line.and(glyph.moved(x, 0.0));
        x += advance + 1.5;
    }
    line
}

fn smooth(character: char) -> Option<(Outline, f32)> {
    FONTS.into_iter().find_map(|(font, size, pen)| {
        let face = Face::parse(font, 0).ok()?;
        let glyph = face.glyph_index(character)?;
        let scale = CAPITAL * size / f32::from(face.units_per_em());
        let mut pen_path = Pen(PathBuilder::new());
        face.outline_glyph(glyph, &mut pen_path);
        let upright = Transform::from_scale(scale, -scale);
        let path = pen_path.0.finish().and_then(|path| path.transform(upright));
        Some((Outline::of(path, pen), f32::from(face.glyph_hor_advance(glyph)?) * scale))
    })
}

/// Unifont covers the scripts that the outline fonts lack, Chinese among them.
fn dotted(character: char) -> (Outline, f32) {
    const PIXEL: f32 = CAPITAL / 12.0;
    let Some(glyph) = unifont::get_glyph(character) else {
        return (Outline::frame(0.0, -CAPITAL, CAPITAL * 0.7, CAPITAL, 2.0), CAPITAL * 0.8);
    };
    let mut path = PathBuilder::new();
    for (x, y) in (0..glyph.get_width()).flat_map(|x| (0..16).map(move |y| (x, y))) {
        let (left, top) = (x as f32 * PIXEL, (y as f32 - 14.0) * PIXEL);
        let pixel = tiny_skia::Rect::from_xywh(left, top, PIXEL, PIXEL);
        if let (true, Some(pixel)) = (glyph.get_pixel(x, y), pixel) {
            path.push_rect(pixel);
        }
    }
    (Outline::of(path.finish(), 0.6), glyph.get_width() as f32 * PIXEL)
}

struct Pen(PathBuilder);

impl OutlineBuilder for Pen {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
