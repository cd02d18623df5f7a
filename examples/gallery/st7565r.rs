//! A boiler's dashboard on an LCM12864-14.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, Polyline, PrimitiveStyle, Rectangle};
use lcd_assets::{Bitmap, BitmapFont, FontStyle, TextAlign, font};
use lcd_sim::Model;
use lcd_sim::st7565r::{Module, St7565rModel};
use st7565r::bus::Spi4Wire;
use st7565r::{Canvas, Exact, St7565r, modules};

use crate::exhibit::{Exhibit, Outcome};
use crate::input::Input;

static TINY: BitmapFont = font!(FONT_5X8, chars = "24 h");
static SMALL: BitmapFont = font!(FONT_6X10, chars = ' '..='ÿ');
static LARGE: BitmapFont = font!(FONT_10X20, chars = ['0'..='9', "-.°C"]);

const CAPTION_WIDTH: usize = 126;
const CAPTION_COLUMNS: usize = CAPTION_WIDTH / 6;

/// Draws the dashboard, and all of it again a second later.
pub fn show(input: &Input) -> Outcome {
    let caption = Caption::new(
        input.text.as_deref().unwrap_or("Heating to 72\u{B0}C      Pump at 3/4 speed"),
    )?;
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
    chip.board().start_trace();

    let mut memory: Exact = Exact::new();
    let mut lcd = St7565r::new(Spi4Wire::new(pins.spi, pins.a0), modules::LCM12864_14, &mut memory);
    lcd.init(&mut pins.rst, &mut pins.delay)?;
    chip.board().take_traffic();

    let mut frame_at = |time| -> Outcome<_> {
        lcd.render(|canvas| dashboard(canvas, time, &caption))?;
        Ok(chip.board().take_traffic())
    };
    Ok(Exhibit {
        title: "ST7565R: LCM12864-14 on 4-wire SPI at 4 MHz",
        first_frame: frame_at("12:34:56")?,
        update_name: "redrawn a second later",
        update: frame_at("12:34:57")?,
        terminal: chip.screen().to_string(),
        picture: chip.screen().picture(),
        board: chip.board().clone(),
    })
}

fn dashboard(lcd: &mut Canvas<Exact>, time: &str, caption: &Caption) -> Result<(), Infallible> {
    let thin = PrimitiveStyle::with_stroke(On, 1);
    let small = FontStyle::new(&SMALL);
    lcd.draw_string("Boiler 2", Point::new(2, 0), small);
    lcd.draw_string(time, Point::new(126, 0), small.align(TextAlign::Right));
    lcd.invert_rectangle(&Rectangle::new(Point::zero(), Size::new(128, 10)));

    lcd.draw_string("68.4°C", Point::new(1, 11), FontStyle::new(&LARGE));
    Rectangle::new(Point::new(2, 32), Size::new(58, 7)).into_styled(thin).draw(lcd)?;
    lcd.fill_solid(&Rectangle::new(Point::new(4, 34), Size::new(41, 3)), On)?;

    lcd.draw_string("24 h", Point::new(71, 12), FontStyle::new(&TINY));
    let history = [3, 4, 3, 7, 11, 10, 8, 12, 17, 15, 19, 22].into_iter().zip(0..);
    let history: Vec<Point> =
        history.map(|(rise, hour)| Point::new(70 + 5 * hour, 37 - rise)).collect();
    Polyline::new(&history).into_styled(thin).draw(lcd)?;
    Polyline::new(&[(67, 13), (67, 38), (126, 38)].map(Point::from)).into_styled(thin).draw(lcd)?;

    Line::new(Point::new(0, 41), Point::new(127, 41)).into_styled(thin).draw(lcd)?;
    caption.draw(lcd);
    Ok(())
}

/// The user's text, in a font that has all of it. It is not known at compile time, so beyond Latin-1
/// its glyphs come from the whole of Unifont.
enum Caption {
    Latin(String),
    Unicode(Vec<&'static unifont::Glyph>),
}

impl Caption {
    fn new(text: &str) -> Result<Self, String> {
        let glyph = |character: char| {
            unifont::get_glyph(character)
                .filter(|_| !character.is_control())
                .ok_or_else(|| format!("the fonts lack {character:?} (U+{:04X})", character as u32))
        };
        let glyphs = text.chars().map(glyph).collect::<Result<Vec<_>, _>>()?;
        let (caption, needed, room, unit) = if text.chars().all(|character| character <= '\u{FF}') {
            let characters: Vec<char> = text.chars().collect();
            let lines: Vec<_> = characters.chunks(CAPTION_COLUMNS).map(String::from_iter).collect();
            (Self::Latin(lines.join("\n")), characters.len(), 2 * CAPTION_COLUMNS, "characters")
        } else {
            let width = glyphs.iter().map(|glyph| glyph.get_width()).sum();
            (Self::Unicode(glyphs), width, 128, "pixels")
        };
        if needed > room {
            return Err(format!(
                "the text needs {needed} {unit}, and the screen has room for {room}"
            ));
        }
        Ok(caption)
    }

    fn draw(&self, lcd: &mut Canvas<Exact>) {
        match self {
            Self::Latin(lines) => {
                _ = lcd.draw_string(lines, Point::new(1, 43), FontStyle::new(&SMALL))
            }
            Self::Unicode(glyphs) => {
                let mut corner = Point::new(0, 45);
                for glyph in glyphs {
                    let rows = match glyph {
                        unifont::Glyph::Halfwidth(rows) => rows.to_vec(),
                        unifont::Glyph::Fullwidth(rows) => rows.map(u16::to_be_bytes).concat(),
                    };
                    let size = Size::new(glyph.get_width() as u32, 16);
                    lcd.draw_bitmap(
                        &Bitmap::new(&rows, size).expect("a glyph has 16 rows"),
                        corner,
                    );
                    corner += size.x_axis();
                }
            }
        }
    }
}
