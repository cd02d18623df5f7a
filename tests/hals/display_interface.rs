//! display-interface's own SPI bus under the ST7565R's driver.

use display_interface_spi::SPIInterface;
use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use lcd_common::bus::DisplayInterface;
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Fault, Model, Screen, poll_then_drop};
use st7565r::{Error, Exact, St7565r, TestPicture, asynch, modules};

fn test_picture() -> Screen {
    let mut screen = Screen::new(128, 64);
    TestPicture.draw(&mut screen).unwrap();
    screen
}

#[test]
fn it_shows_a_picture_and_passes_its_error_on() {
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
    let bus = DisplayInterface::new(SPIInterface::new(pins.spi, pins.a0));
    let mut memory: Exact = Exact::new();
    let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
    lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
    TestPicture.draw(&mut lcd).unwrap();
    chip.board().fail(0, Fault::Before);
    assert!(matches!(lcd.flush(), Err(Error::Bus(error)) if format!("{error:?}") == "DCError"));
    lcd.flush().unwrap();
    chip.screen().compare(&test_picture()).unwrap();
    chip.assert_no_reports();
}

#[test]
fn a_flush_repairs_one_that_was_dropped_over_a_fifo() {
    for polls in 1.. {
        let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
        let bus = DisplayInterface::new(SPIInterface::new(pins.spi.with_fifo(8), pins.a0));
        let mut memory: Exact = Exact::new();
        let mut lcd = asynch::St7565r::new(bus, modules::LCM12864_14, &mut memory);
        block_on(lcd.init(&mut pins.rst, &mut pins.delay)).unwrap();
        TestPicture.draw(&mut lcd).unwrap();
        let has_finished = poll_then_drop(lcd.flush(), polls).is_some();
        block_on(lcd.flush()).unwrap();
        chip.screen().compare(&test_picture()).unwrap();
        if has_finished {
            break;
        }
    }
}
