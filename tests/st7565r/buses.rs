//! One story on every bus, blocking and async, at both supply voltages and on every kind of chip.

use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use embedded_hal::spi::MODE_3;
use lcd_sim::Model;
use lcd_sim::st7565r::{Module, Silicon, St7565rModel, Vdd};
use st7565r::bus::{Parallel, ParallelPins, Spi4Wire};
use st7565r::gpio::PinPort;
use st7565r::{Exact, NoResetPin, St7565r, TestPicture, asynch, modules, timing};

use crate::rig::{assert_shows, test_picture};

/// `$wire` makes the model, the bus, the reset pin and the delay.
macro_rules! tell_story {
    ($config:expr, $wire:expr) => {
        tell_story!(@ St7565r<_>, std::convert::identity, $config, $wire);
        tell_story!(@ asynch::St7565r<_>, block_on, $config, $wire);
    };
    (@ $driver:ty, $run:path, $config:expr, $wire:expr) => {{
        let (chip, bus, mut reset, mut delay) = $wire;
        let mut memory = Exact::new();
        let mut lcd = <$driver>::new(bus, $config, &mut memory);
        $run(lcd.init(&mut reset, &mut delay)).unwrap();
        assert!(chip.screen().is_blank());
        assert_eq!(chip.snapshot().ram, [[0; 132]; 9]);

        $run(lcd.sleep(&mut delay)).unwrap();
        assert!(chip.settings().power_save());
        let Ok(()) = TestPicture.draw(&mut lcd);
        $run(lcd.wake(&mut delay)).unwrap();
        assert_shows(&chip, &test_picture());

        $run(lcd.init(&mut reset, &mut delay)).unwrap();
        $run(lcd.flush()).unwrap();
        assert_shows(&chip, &test_picture());

        $run(lcd.set_contrast(17)).unwrap();
        $run(lcd.set_icon(5, true)).unwrap();
        let before = chip.snapshot();
        chip.scramble(7);
        chip.mark();
        $run(lcd.refresh(&mut delay)).unwrap();
        assert_eq!((chip.snapshot().ram, chip.settings().volume), (before.ram, 17));
        assert!(!chip.reset_since_mark());
        assert_shows(&chip, &test_picture());
    }};
}

const LCM: Module = Module::LCM12864_14;

#[test]
fn spi_at_its_fastest_in_both_modes() {
    for (vdd, hertz) in [(Vdd::V3_3, timing::SPI_MAX_HZ_3V3), (Vdd::V2_7, timing::SPI_MAX_HZ_2V7)] {
        for mode in [embedded_hal::spi::MODE_0, MODE_3] {
            tell_story!(modules::LCM12864_14, {
                let (chip, pins) = St7565rModel::spi(LCM.with_vdd(vdd));
                let spi = pins.spi.with_frequency(hertz).with_mode(mode);
                (chip, Spi4Wire::new(spi, pins.a0), pins.rst, pins.delay)
            });
        }
    }
}

#[test]
fn spi_with_no_reset_pin_on_each_kind_of_chip() {
    let config =
        modules::LCM12864_14.to_builder().no_booster_command().stepped_power_up().build().unwrap();
    for silicon in [Silicon::V1_5, Silicon::V1_7, Silicon::WithoutBoosterCommand] {
        tell_story!(config, {
            let (chip, pins) = St7565rModel::spi(LCM.with_silicon(silicon).without_reset_pin());
            (chip, Spi4Wire::new(pins.spi, pins.a0), NoResetPin, pins.delay)
        });
    }
}

#[test]
fn parallel_on_a_port_and_on_single_pins() {
    for (vdd, timing) in [(Vdd::V3_3, timing::PARALLEL_3V3), (Vdd::V2_7, timing::PARALLEL_2V7)] {
        tell_story!(modules::LCM12864_14, {
            let (chip, pins) = St7565rModel::i8080(LCM.with_vdd(vdd));
            let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.wr };
            (
                chip,
                Parallel::i8080(pins.data, control, pins.delay.clone(), timing),
                pins.rst,
                pins.delay,
            )
        });
        tell_story!(modules::LCM12864_14, {
            let (chip, pins) = St7565rModel::m6800(LCM.with_vdd(vdd));
            let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.e };
            let port = PinPort::new(pins.data.into_pins());
            (chip, Parallel::m6800(port, control, pins.delay.clone(), timing), pins.rst, pins.delay)
        });
    }
}
