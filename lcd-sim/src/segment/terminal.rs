//! A glass as Braille patterns, which hold two by four dots in each character of a terminal.

use embedded_graphics_core::pixelcolor::RgbColor;
use tiny_skia::{Pixmap, Transform};

use super::Dots;
use super::figure::Figure;
use super::paint::{channels, fill};

/// The clear border, in the figure's units.
const MARGIN: f32 = 8.0;

/// Braille dots for each unit of the figure, when the terminal is wide enough.
const LARGEST_SCALE: f32 = 0.4;

/// The bit of each place in a Braille pattern, by row and column.
const BITS: [[u32; 2]; 4] = [[0, 3], [1, 4], [2, 5], [6, 7]];

pub(super) fn braille(figure: &Figure, dots: &Dots, columns: usize) -> String {
    let (width, height) = (figure.width() + 2.0 * MARGIN, figure.height() + 2.0 * MARGIN);
    let scale = (columns.saturating_sub(2) as f32 * 2.0 / width).min(LARGEST_SCALE);
    let (across, down) =
        ((width * scale / 2.0).round() as u32, (height * scale / 4.0).ceil() as u32);
    let Some(mut canvas) = Pixmap::new(across * 2, down * 4) else { return String::new() };
    let transform = Transform::from_scale(scale, scale).pre_translate(MARGIN, MARGIN);
    for (driven_by, outline) in &figure.electrodes {
        if let Some(color) = dots.shown(driven_by) {
            fill(&mut canvas, outline, channels(color), transform);
        }
    }
    let rule = "─".repeat(across as usize);
    let mut text = format!("┌{rule}┐\n");
    for row in 0..down {
        let cells = (0..across).map(|column| cell(&canvas, column * 2, row * 4));
        text.push('│');
        if let Some(ground) = dots.backlight {
            text += &format!("\x1b[48;2;{};{};{}m", ground.r(), ground.g(), ground.b());
            let mut pen = None;
            for (pattern, color) in cells {
                if let Some([r, g, b]) = color.filter(|&color| pen.replace(color) != Some(color)) {
                    text += &format!("\x1b[38;2;{r};{g};{b}m");
                }
                text.push(pattern);
            }
            text += "\x1b[0m";
        } else {
            text.extend(cells.map(|(pattern, _)| pattern));
        }
        text += "│\n";
    }
    text + &format!("└{rule}┘\n")
}

/// The pattern of the cell whose top left is (`x`, `y`), and its colour unless it is empty.
fn cell(canvas: &Pixmap, x: u32, y: u32) -> (char, Option<[u8; 3]>) {
    let places = (0..).zip(BITS).flat_map(|(row, bits)| [(0, row, bits[0]), (1, row, bits[1])]);
    let pixels =
        places.filter_map(|(column, row, bit)| Some((canvas.pixel(x + column, y + row)?, bit)));
    let inked: Vec<_> = pixels.filter(|(pixel, _)| pixel.alpha() >= 112).collect();
    let Some((solid, _)) = inked.iter().max_by_key(|(pixel, _)| pixel.alpha()) else {
        return (' ', None);
    };
    let solid = solid.demultiply();
    let pattern = inked.iter().fold(0x2800, |pattern, (_, bit)| pattern | 1 << bit);
    (char::from_u32(pattern).unwrap_or(' '), Some([solid.red(), solid.green(), solid.blue()]))
}
