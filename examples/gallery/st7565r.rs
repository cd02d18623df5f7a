//! A boiler's dashboard on an LCM12864-14.

use std::convert::Infallible;

use embedded_graphics::mono_font::iso_8859_1::{FONT_5X8, FONT_6X10, FONT_10X20};
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, Polyline, PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use lcd_sim::Model;
use lcd_sim::st7565r::{Module, St7565rModel};
use st7565r::bus::Spi4Wire;
use st7565r::{Exact, St7565r, modules};

use crate::exhibit::{Exhibit, Outcome};
use crate::input::Input;

const CAPTION_WIDTH: usize = 126;
const CAPTION_COLUMNS: usize = CAPTION_WIDTH / 6;

/// Draws the dashboard, then clears and draws it again a second later.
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
        dashboard(&mut lcd, time, &caption)?;
        lcd.flush()?;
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

fn dashboard<D>(lcd: &mut D, time: &str, caption: &Caption) -> Result<(), Infallible>
where
    D: DrawTarget<Color = BinaryColor, Error = Infallible>,
{
    let thin = PrimitiveStyle::with_stroke(On, 1);
    lcd.clear(Off)?;
    lcd.fill_solid(&Rectangle::new(Point::zero(), Size::new(128, 10)), On)?;
    label(lcd, "Boiler 2", (2, 0), &FONT_6X10, Off)?;
    label(lcd, time, (79, 0), &FONT_6X10, Off)?;

    label(lcd, "68.4\u{B0}C", (1, 11), &FONT_10X20, On)?;
    Rectangle::new(Point::new(2, 32), Size::new(58, 7)).into_styled(thin).draw(lcd)?;
    lcd.fill_solid(&Rectangle::new(Point::new(4, 34), Size::new(41, 3)), On)?;

    label(lcd, "24 h", (71, 12), &FONT_5X8, On)?;
    let history = [3, 4, 3, 7, 11, 10, 8, 12, 17, 15, 19, 22].into_iter().zip(0..);
    let history: Vec<Point> =
        history.map(|(rise, hour)| Point::new(70 + 5 * hour, 37 - rise)).collect();
    Polyline::new(&history).into_styled(thin).draw(lcd)?;
    Polyline::new(&[(67, 13), (67, 38), (126, 38)].map(Point::from)).into_styled(thin).draw(lcd)?;

    Line::new(Point::new(0, 41), Point::new(127, 41)).into_styled(thin).draw(lcd)?;
    caption.draw(lcd)
}

fn label<D>(
    lcd: &mut D,
    text: &str,
    at: (i32, i32),
    font: &MonoFont,
    color: BinaryColor,
) -> Result<(), Infallible>
where
    D: DrawTarget<Color = BinaryColor, Error = Infallible>,
{
    Text::with_baseline(text, at.into(), MonoTextStyle::new(font, color), Baseline::Top)
        .draw(lcd)?;
    Ok(())
}

/// The user's text, in a font that has all of it.
enum Caption {
    Latin(Vec<String>),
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
            let lines = characters.chunks(CAPTION_COLUMNS).map(String::from_iter).collect();
            (Self::Latin(lines), characters.len(), 2 * CAPTION_COLUMNS, "characters")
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

    fn draw<D>(&self, lcd: &mut D) -> Result<(), Infallible>
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        match self {
            Self::Latin(lines) => {
                let mut rows = lines.iter().zip([43, 53]);
                rows.try_for_each(|(line, y)| label(lcd, line, (1, y), &FONT_6X10, On))
            }
            Self::Unicode(glyphs) => {
                let mut cell = Rectangle::new(Point::new(0, 45), Size::new(0, 16));
                glyphs.iter().try_for_each(|glyph| {
                    let width = glyph.get_width();
                    cell.top_left.x += cell.size.width as i32;
                    cell.size.width = width as u32;
                    lcd.fill_contiguous(
                        &cell,
                        (0..16 * width).map(|n| glyph.get_pixel(n % width, n / width).into()),
                    )
                })
            }
        }
    }
}
