//! The other controllers, on their models.

use embedded_graphics::prelude::*;
use lcd_sim::Model;
use lcd_sim::st7565r::{Module, Silicon, St7565rModel};
use st7565r::bus::{Parallel, ParallelPins, Spi4Wire, St7567I2c};
use st7565r::{
    Config, Controller, Exact, NoResetPin, Order, Rotation, St7565r, TestPicture, modules, timing,
};

use crate::rig::{assert_shows, start, test_picture};

const CHIPS: [(Controller, Silicon); 7] = [
    (Controller::St7565r, Silicon::V1_7),
    (Controller::St7565p, Silicon::St7565p),
    (Controller::St7567, Silicon::St7567),
    (Controller::St7567a, Silicon::St7567a),
    (Controller::St7567s, Silicon::St7567s),
    (Controller::Uc1701, Silicon::Uc1701),
    (Controller::Nt7534, Silicon::Nt7534),
];

fn each_chip() -> impl Iterator<Item = (Config, Module)> {
    CHIPS.into_iter().map(|(controller, silicon)| {
        let config = modules::LCM12864_14.to_builder().controller(controller).build().unwrap();
        (config, Module::LCM12864_14.with_silicon(silicon))
    })
}

#[test]
fn each_lives_a_whole_life_at_its_fastest_spi_clock() {
    for (config, module) in each_chip() {
        let (chip, mut pins) = St7565rModel::spi(module);
        let spi = pins.spi.with_frequency(config.controller().spi_max_hz_3v3());
        let (mut memory, mut delay): (Exact, _) = (Exact::new(), pins.delay.one_tick_early(32_768));
        let mut lcd = St7565r::new(Spi4Wire::new(spi, pins.a0), config, &mut memory);
        lcd.init(&mut pins.rst, &mut delay).unwrap();
        lcd.sleep(&mut delay).unwrap();
        assert!(chip.settings().power_save());
        let Ok(()) = TestPicture.draw(&mut lcd);
        lcd.wake(&mut delay).unwrap();
        lcd.software_reset(&mut delay).unwrap();
        assert_shows(&chip, &test_picture());
        lcd.power_down(&mut pins.rst, &mut delay).unwrap();
        chip.switch_off();
        chip.assert_no_reports();
    }
}

#[test]
fn the_status_means_the_same_on_each() {
    for (config, module) in each_chip() {
        let (chip, mut pins) = St7565rModel::i8080(module);
        let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.wr };
        let bus = Parallel::i8080(pins.data, control, pins.delay.clone(), timing::PARALLEL_3V3);
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus.with_read_pin(pins.rd), config, &mut memory);
        lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
        for (rotation, order, on) in
            [(Rotation::Deg0, Order::Normal, true), (Rotation::Deg180, Order::Reversed, false)]
        {
            lcd.set_orientation(rotation);
            lcd.flush().unwrap();
            lcd.set_display_on(on).unwrap();
            let status = lcd.read_status().unwrap();
            assert_eq!((status.segment_order(), status.is_display_on()), (order, on));
        }
        chip.assert_no_reports();
    }
}

#[test]
fn the_four_pin_module_works_at_each_address() {
    for address in 0x3C..=0x3F {
        let (chip, mut pins) = St7565rModel::i2c(Module::ST7567S_I2C_12864, address);
        let mut bus = St7567I2c::new(pins.i2c.with_limit(31));
        bus.set_address(address).unwrap();
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus, modules::ST7567S_I2C_12864, &mut memory);
        lcd.init(&mut NoResetPin, &mut pins.delay).unwrap();
        let Ok(()) = TestPicture.draw(&mut lcd);
        lcd.flush().unwrap();
        assert_shows(&chip, &test_picture());
    }
}

#[test]
fn only_a_reset_ends_the_uc1701s_test_mode() {
    let mut memory: Exact = Exact::new();
    let (chip, mut lcd, mut delay) = start(Module::MINI12864, modules::MINI12864, &mut memory);
    let Ok(()) = TestPicture.draw(&mut lcd);
    lcd.flush().unwrap();
    lcd.send_raw_command(&[0xFF]).unwrap();
    lcd.refresh(&mut delay).unwrap();
    assert!(chip.settings().test_mode);
    lcd.software_reset(&mut delay).unwrap();
    chip.board().take_reports();
    assert_shows(&chip, &test_picture());
}
