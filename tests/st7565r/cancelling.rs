//! Futures that are dropped on a HAL that goes on sending.

use embassy_futures::block_on;
use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use embedded_hal_bus::spi::ExclusiveDevice;
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Model, Spi, poll_then_drop};
use st7565r::bus::Spi4Wire;
use st7565r::{Exact, TestPicture, asynch, modules};

use crate::rig::{assert_shows, test_picture};

/// Lit pixels are `FF`, which as a command enters test mode. The low contrast shows up any command
/// that is taken for its parameter.
#[test]
fn no_pixel_becomes_a_command_and_no_command_a_voltage() {
    let hals: [fn(Spi) -> Spi; 2] = [|spi| spi.with_fifo(8), Spi::with_unstoppable_dma];
    for hal in hals {
        let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
        let (spi, cs) = hal(pins.spi).split();
        let bus = Spi4Wire::new(ExclusiveDevice::new_no_delay(spi, cs).unwrap(), pins.a0);
        let config = modules::LCM12864_14.to_builder().contrast(1).build().unwrap();
        let mut memory: Exact = Exact::new();
        let mut lcd = asynch::St7565r::new(bus, config, &mut memory);
        block_on(lcd.init(&mut pins.rst, &mut pins.delay)).unwrap();
        let configured = chip.v0_millivolts();
        chip.mark();

        for polls in 1.. {
            let Ok(()) = lcd.clear(On);
            if poll_then_drop(lcd.refresh(&mut pins.delay), polls).is_some() {
                assert!(polls > 30, "`refresh` has 37 transfers");
                break;
            }
            // The repair is dropped too, in one of its first transfers.
            assert!(poll_then_drop(lcd.flush(), 1 + polls % 3).is_none());
            let Ok(()) = lcd.clear(Off);
            let Ok(()) = TestPicture.draw(&mut lcd);
            block_on(lcd.flush()).unwrap();

            let reports = chip.board().take_reports();
            assert!(reports.iter().all(|it| it.rule() == "st7565r.column-range"), "{reports:?}");
            assert_shows(&chip, &test_picture());
            assert_eq!(chip.peak_drive_millivolts(), configured);
        }
    }
}
