//! Tests an application's screen against a stored picture, with lcd-sim.
//!
//! `cargo test --example test_with_sim`

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_9X15};
use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::Text;
use st7565r::{Error, St7565r, bus::CommandDataBus};

/// The application: a tank's level as a figure and a bar.
pub fn show<B: CommandDataBus>(lcd: &mut St7565r<B>, percent: u8) -> Result<(), Error<B::Error>> {
    let label = format!("Tank {percent:3}%");
    let outline = Rectangle::new(Point::new(12, 34), Size::new(104, 14));
    lcd.clear(Off)?;
    Text::new(&label, Point::new(23, 24), MonoTextStyle::new(&FONT_9X15, On)).draw(lcd)?;
    outline.into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(lcd)?;
    lcd.fill_solid(&Rectangle::new(Point::new(14, 36), Size::new(percent.into(), 10)), On)?;
    lcd.flush()
}

#[cfg(test)]
mod tests {
    use lcd_sim::st7565r::{Module, St7565rModel};
    use lcd_sim::{Model, Screen};
    use st7565r::{Exact, bus::Spi4Wire, modules};

    use super::*;

    /// What the glass shows once the application has shown each of `levels`.
    fn screen_after(levels: &[u8]) -> Screen {
        let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
        let mut memory = Exact::new();
        let bus = Spi4Wire::new(pins.spi, pins.a0);
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
        levels.iter().for_each(|&level| show(&mut lcd, level).unwrap());
        chip.assert_no_reports();
        chip.screen()
    }

    /// Change the 72 to see how a mismatch shows.
    #[test]
    fn the_screen_matches_its_stored_picture() {
        screen_after(&[72]).assert_matches_png("examples/testing/tank.png");
    }

    #[test]
    fn a_falling_level_leaves_nothing_behind() {
        screen_after(&[100, 9]).compare(&screen_after(&[9])).unwrap();
    }
}
