//! Reset, recovery and power-down.

use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_hal::digital::OutputPin;
use lcd_sim::st7565r::{self as sim, Module, St7565rModel};
use lcd_sim::{Fault, Model};
use st7565r::bus::{Parallel, ParallelPins, Spi4Wire};
use st7565r::{
    Error, Exact, NoResetPin, PowerState, Ratio, St7565r, Supply, TestPicture, modules, timing,
};

use crate::rig::{assert_shows, start, test_picture};

const LCM: Module = Module::LCM12864_14;

#[test]
fn refresh_ends_test_mode_and_never_raises_the_voltage_on_the_way() {
    let config = modules::LCM12864_14.to_builder().contrast(5).build().unwrap();
    for stray in [0xFF, 0xF0, 0x81, 0xF8, 0xAC, 0xE0] {
        let mut memory: Exact = Exact::new();
        let (chip, mut lcd, mut delay) = start(LCM, config, &mut memory);
        let Ok(()) = TestPicture.draw(&mut lcd);
        lcd.send_raw_command(&[stray]).unwrap();
        chip.mark();
        lcd.refresh(&mut delay).unwrap();
        chip.board().take_reports();
        assert_shows(&chip, &test_picture());
        assert_eq!(chip.peak_drive_millivolts(), chip.v0_millivolts());
    }
}

#[test]
fn the_reset_command_never_raises_the_voltage() {
    for ratio in [Ratio::X3_0, Ratio::X4_5, Ratio::X5_0, Ratio::X6_0, Ratio::X6_5] {
        for contrast in [0, 31, 32, 61] {
            let config = modules::LCM12864_14.to_builder().ratio(ratio).contrast(contrast);
            let mut memory: Exact = Exact::new();
            let (chip, mut lcd, mut delay) = start(LCM, config.build().unwrap(), &mut memory);
            let configured = chip.v0_millivolts();
            chip.mark();
            lcd.software_reset(&mut delay).unwrap();
            lcd.init(&mut NoResetPin, &mut delay).unwrap();
            assert_eq!(chip.peak_drive_millivolts(), configured, "{ratio:?}, {contrast}");
            assert!(chip.is_showing());
            chip.assert_no_reports();
        }
    }
}

#[test]
fn power_down_on_a_dead_bus_still_pulls_reset_and_waits() {
    let (chip, mut pins) = St7565rModel::spi(LCM);
    let mut memory: Exact = Exact::new();
    let mut lcd = St7565r::new(Spi4Wire::new(pins.spi, pins.a0), modules::LCM12864_14, &mut memory);
    lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
    let start = chip.board().now();
    chip.board().fail(1, Fault::Before);
    assert!(matches!(lcd.power_down(&mut pins.rst, &mut pins.delay), Err(Error::Bus(_))));
    assert!(!chip.board().is_high(pins.rst.wire()) && !chip.is_showing());
    assert!(chip.board().now() - start >= Duration::from_millis(60));
    assert_eq!(lcd.power_state(), PowerState::Uninitialized);
}

#[test]
fn without_a_pin_power_down_stops_a_chip_that_a_failed_call_left_running() {
    let (chip, mut pins) = St7565rModel::spi(LCM.without_reset_pin());
    let mut memory: Exact = Exact::new();
    let mut lcd = St7565r::new(Spi4Wire::new(pins.spi, pins.a0), modules::LCM12864_14, &mut memory);
    chip.board().fail(12, Fault::Before);
    lcd.init(&mut NoResetPin, &mut pins.delay).unwrap_err();
    chip.board().fail(0, Fault::Before);
    lcd.power_down(&mut NoResetPin, &mut pins.delay).unwrap_err();
    assert!(chip.settings().power == 0b111 && !chip.settings().power_save());
    lcd.power_down(&mut NoResetPin, &mut pins.delay).unwrap();
    assert!(chip.settings().power_save());
}

#[test]
fn an_external_v0_must_be_off_during_init_and_power_down() {
    let config = modules::LCM12864_14.to_builder().supply(Supply::ExternalV0).build().unwrap();
    for (on_in_init, on_in_power_down) in [(false, false), (true, false), (false, true)] {
        let (chip, mut pins) = St7565rModel::spi(LCM.with_supply(sim::Supply::ExternalV0));
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(Spi4Wire::new(pins.spi, pins.a0), config, &mut memory);
        chip.set_external_supply(on_in_init);
        lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
        chip.set_external_supply(true);
        assert!(chip.is_showing());
        chip.set_external_supply(on_in_power_down);
        lcd.power_down(&mut pins.rst, &mut pins.delay).unwrap();
        let shorted = (on_in_init || on_in_power_down).then_some("st7565r.external-supply");
        assert_eq!(chip.board().broken_rules(), shorted.as_slice());
    }
}

#[test]
fn the_bus_is_idle_before_the_reset_pulse() {
    let (chip, mut pins) = St7565rModel::i8080(LCM);
    pins.wr.set_low().unwrap();
    pins.cs.set_low().unwrap();
    let control = ParallelPins { cs: Some(pins.cs.clone()), a0: pins.a0, strobe: pins.wr.clone() };
    let bus = Parallel::i8080(pins.data, control, pins.delay.clone(), timing::PARALLEL_3V3);
    let mut memory: Exact = Exact::new();
    let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);

    // A reset pin of another board fails at once, so `init` gets no further than the pulse.
    let (other, mut broken) = St7565rModel::spi(LCM);
    other.board().fail(0, Fault::Before);
    assert!(matches!(lcd.init(&mut broken.rst, &mut pins.delay), Err(Error::Pin(_))));
    assert!(chip.board().is_high(pins.cs.wire()) && chip.board().is_high(pins.wr.wire()));
}
