//! The tests of the project that `.ci/packages` makes outside the checkout. Each of our chips is
//! started by its blocking driver, and then taken over by its async one.
#![cfg(test)]

use std::error::Error;

use embassy_futures::block_on;
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::prelude::*;
use lcd_sim::{Board, Model, RegisterDevice};

type Outcome = Result<(), Box<dyn Error>>;

const PIXEL: Pixel<BinaryColor> = Pixel(Point::new(5, 1), BinaryColor::On);

#[test]
fn st7565r() -> Outcome {
    use lcd_sim::st7565r::{Module, St7565rModel};
    use st7565r::{Exact, St7565r, asynch, bus::Spi4Wire, modules::LCM12864_14};

    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
    let mut memory: Exact = Exact::new();
    let mut lcd = St7565r::new(Spi4Wire::new(pins.spi, pins.a0), LCM12864_14, &mut memory);
    lcd.init(&mut pins.rst, &mut pins.delay)?;

    let (bus, memory) = lcd.release();
    let mut lcd = asynch::St7565r::new(bus, LCM12864_14, memory);
    lcd.resume()?;
    PIXEL.draw(&mut lcd)?;
    block_on(lcd.flush())?;
    assert_eq!(Vec::from_iter(chip.screen().lit_pixels()), [(5, 1)]);
    chip.assert_no_reports();
    Ok(())
}

#[test]
fn ra8816() -> Outcome {
    use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
    use ra8816::{Bias, Config, Exact, Ra8816, Ratio, asynch, bus::I2c};

    let (chip, mut pins) = Ra8816Model::i2c(Module::new(128, 64, Rom::Gb), 0x20);
    let glass = Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12);
    let config = glass.i2c_address(0x20).build()?;
    let mut memory: Exact = Exact::new();
    let mut lcd = Ra8816::new(I2c::new(pins.i2c), config, &mut memory);
    lcd.init(&mut pins.rst, &mut pins.delay)?;

    let (bus, memory) = lcd.release();
    let mut lcd = asynch::Ra8816::new(bus, config, memory);
    lcd.resume()?;
    PIXEL.draw(&mut lcd)?;
    block_on(lcd.flush())?;
    assert_eq!(Vec::from_iter(chip.screen().lit_pixels()), [(5, 1)]);
    chip.assert_no_reports();
    Ok(())
}

#[test]
fn ra8860() -> Outcome {
    use lcd_sim::ra8860::{Module, Ra8860Model};
    use ra8860::{Color16, Ra8860, asynch, bus::I2c, glass::Dot, modules::DATASHEET_DEMO};

    let (chip, mut pins) = Ra8860Model::i2c(Module::new(80), 0);
    let mut lcd = Ra8860::new(I2c::new(pins.i2c), DATASHEET_DEMO);
    lcd.init(&mut pins.rst, &mut pins.delay)?;

    let mut lcd = asynch::Ra8860::new(lcd.release(), DATASHEET_DEMO);
    lcd.resume()?;
    Pixel(PIXEL.0, Color16::Red).draw(&mut lcd)?;
    block_on(lcd.flush())?;
    assert_eq!(chip.dots().lit(), [Dot::new(5, 1)]);
    chip.assert_no_reports();
    Ok(())
}

#[test]
fn aip16c23() -> Outcome {
    use aip16c23::{Aip16c23, Config, Layout, Supply, asynch, bus::I2c, glass::Dot};
    use lcd_sim::aip16c23::{Aip16c23Model, Module, Package};

    let (chip, mut pins) = Aip16c23Model::i2c(Module::new(Package::Lqfp64));
    let config = Config::builder(Layout::Lqfp64_55x4, Supply::VlcdPin).build()?;
    let mut lcd = Aip16c23::new(I2c::new(pins.i2c), config);
    lcd.init(&mut pins.delay)?;

    let mut lcd = asynch::Aip16c23::new(lcd.release(), config);
    lcd.resume()?;
    PIXEL.draw(&mut lcd)?;
    block_on(lcd.flush())?;
    assert_eq!(chip.dots().lit(), [Dot::new(5, 1)]);
    chip.assert_no_reports();
    Ok(())
}

#[test]
fn a_packed_font() {
    use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
    use embedded_graphics::text::{Baseline, Text};
    use lcd_assets::{BitmapFont, FontStyle, font};
    use lcd_sim::Screen;

    static FONT: BitmapFont = font!(FONT_6X10);
    let (mut ours, mut theirs) = (Screen::new(24, 12), Screen::new(24, 12));
    FontStyle::new(&FONT).draw(&mut ours, "Ag", PIXEL.0).unwrap();
    let style = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
    Text::with_baseline("Ag", PIXEL.0, style, Baseline::Top).draw(&mut theirs).unwrap();
    assert!(ours == theirs && !ours.is_blank());
}

#[test]
fn ssd1306_runs_on_the_same_traits() {
    use ssd1306::{I2CDisplayInterface, Ssd1306, prelude::*};

    let board = Board::new();
    let device = RegisterDevice::i2c_on(&board, 0x3C);
    let interface = I2CDisplayInterface::new(board.i2c());
    let mut oled = Ssd1306::new(interface, DisplaySize128x64, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    oled.init().unwrap();
    oled.clear(BinaryColor::On).unwrap();
    oled.flush().unwrap();
    // Its pixels follow a byte of 40h.
    assert_eq!(device.registers()[0x40], 0xFF);
}

#[test]
fn mipidsi_runs_on_the_same_traits() {
    use lcd_sim::st7565r::{Module, St7565rModel};
    use mipidsi::{Builder, interface::SpiInterface, models::ST7789};

    // Only the wires are of use here: the chip at their end makes nothing of these bytes.
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
    let mut buffer = [0; 64];
    let interface = SpiInterface::new(pins.spi, pins.a0, &mut buffer);
    let mut tft = Builder::new(ST7789, interface).display_size(8, 8).init(&mut pins.delay).unwrap();
    chip.board().take_traffic();
    tft.clear(Rgb565::RED).unwrap();
    assert!(chip.board().traffic().bytes() >= 8 * 8 * 2);
}
