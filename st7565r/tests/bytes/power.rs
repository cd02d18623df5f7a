use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::State::{High, Low};
use st7565r::{Error, Exact, NoResetPin, PowerState, St7565r, Supply, modules};

use crate::mock::{Expect, SETTINGS, SHOW, with_reset};

const POWER_SAVE: [u8; 4] = [0xAC, 0x00, 0xAE, 0xA5];

fn everything_again() -> Expect {
    Expect::nothing().command(&[&[0x00, 0xEE][..], &SETTINGS].concat()).blank_ram()
}

#[test]
fn init_writes_all_ram_before_display_on() {
    Expect::nothing().command(&SETTINGS).blank_ram().command(&SHOW).during(|bus| {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        with_reset(&[Low, High], &[1, 1], |reset, delay| lcd.init(reset, delay).unwrap());
        assert_eq!(lcd.power_state(), PowerState::Awake);
    });
}

#[test]
fn without_a_pin_init_waits_for_the_board_and_resets_by_command() {
    let reset = Expect::nothing().command(&[0x00, 0xEE]).command(&[0xE2]).command(&[0xA4, 0xAE]);
    reset.command(&SETTINGS).blank_ram().command(&SHOW).during(|bus| {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        with_reset(&[], &[101, 1], |_, delay| lcd.init(&mut NoResetPin, delay).unwrap());
    });
}

#[test]
fn power_down_before_init_sends_nothing() {
    Expect::nothing().during(|bus| {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        with_reset(&[], &[60], |_, delay| lcd.power_down(&mut NoResetPin, delay).unwrap());
        with_reset(&[Low], &[60], |reset, delay| lcd.power_down(reset, delay).unwrap());
    });
}

#[test]
fn the_steps_return_with_the_internal_supply() {
    let config = modules::LCM12864_14.to_builder().stepped_power_up().build().unwrap();
    let steps = Expect::nothing().command(&SETTINGS[..8]).command(&[0x2C]).command(&[0x2E]);
    let init = steps.command(&SETTINGS).blank_ram().command(&SHOW);
    init.clone().command(&[0x28]).command(&[0x2F]).then(init).during(|bus| {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus, config, &mut memory);
        with_reset(&[Low, High], &[1, 1, 50, 50], |reset, delay| lcd.init(reset, delay).unwrap());
        lcd.set_supply(Supply::External).unwrap();
        let external = lcd.config().to_builder().build().unwrap();
        assert_eq!(external.to_builder().supply(Supply::Internal).build(), Ok(config));
        lcd.set_supply(Supply::Internal).unwrap();
        with_reset(&[Low, High], &[1, 1, 50, 50], |reset, delay| lcd.init(reset, delay).unwrap());
    });
}

#[cfg(feature = "async")]
#[test]
fn async_init_sends_the_same() {
    Expect::nothing().command(&SETTINGS).blank_ram().command(&SHOW).during(|bus| {
        let mut memory: Exact = Exact::new();
        let mut lcd = st7565r::asynch::St7565r::new(bus, modules::LCM12864_14, &mut memory);
        with_reset(&[Low, High], &[1, 1], |reset, delay| {
            embassy_futures::block_on(lcd.init(reset, delay)).unwrap();
        });
    });
}

#[test]
fn a_stepped_power_up_waits_50_ms_twice() {
    let config = modules::LCM12864_14.to_builder().stepped_power_up().build().unwrap();
    let steps = Expect::nothing().command(&SETTINGS[..8]).command(&[0x2C]).command(&[0x2E]);
    let external = [0xA2, 0xA0, 0xC8, 0xF8, 0x00, 0x24, 0x81, 0x28, 0x2B, 0x40, 0xA6];
    let first = steps.command(&SETTINGS).blank_ram().command(&SHOW).command(&[0x2B]);
    first.command(&external).blank_ram().command(&SHOW).during(|bus| {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus, config, &mut memory);
        with_reset(&[Low, High], &[1, 1, 50, 50], |reset, delay| lcd.init(reset, delay).unwrap());
        // The steps would start a booster that the board no longer wants.
        lcd.set_supply(Supply::ExternalVout).unwrap();
        with_reset(&[Low, High], &[1, 1], |reset, delay| lcd.init(reset, delay).unwrap());
    });
}

#[test]
fn sleep_and_wake() {
    Expect::nothing().command(&POWER_SAVE).command(&SHOW).after_init(|lcd| {
        lcd.sleep(&mut NoopDelay).unwrap();
        assert_eq!((lcd.flush(), lcd.set_contrast(1)), (Err(Error::Asleep), Err(Error::Asleep)));
        lcd.wake(&mut NoopDelay).unwrap();
        assert_eq!((lcd.power_state(), lcd.config().contrast()), (PowerState::Awake, 40));
    });
}

#[test]
fn power_down_holds_reset_for_60_ms() {
    Expect::nothing().command(&POWER_SAVE).after_init(|lcd| {
        with_reset(&[Low], &[60], |reset, delay| lcd.power_down(reset, delay).unwrap());
        assert_eq!(lcd.wake(&mut NoopDelay), Err(Error::NotInitialized));
    });
}

#[test]
fn refresh_leaves_test_mode_and_has_no_reset_and_no_display_off() {
    let leave_test_mode = Expect::nothing().command(&[0x00, 0xE3]);
    let all = leave_test_mode.then(everything_again()).command(&SHOW);
    all.after_init(|lcd| lcd.refresh(&mut NoopDelay).unwrap());
}

#[test]
fn software_reset_is_followed_by_the_settings() {
    let reset = Expect::nothing().command(&[0x00, 0xEE]).command(&[0xE2]);
    reset.command(&[&[0x00, 0xEE][..], &SETTINGS].concat()).command(&SHOW).after_init(|lcd| {
        with_reset(&[], &[1], |_, delay| lcd.software_reset(delay).unwrap());
        lcd.flush().unwrap();
    });
}

#[test]
fn resume_sends_nothing_until_the_first_flush() {
    everything_again().command(&SHOW).during(|bus| {
        let mut memory: Exact = Exact::new();
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        assert_eq!(lcd.flush(), Err(Error::NotInitialized));
        assert_eq!(lcd.refresh(&mut NoopDelay), Err(Error::NotInitialized));
        lcd.resume().unwrap();
        lcd.flush().unwrap();
        lcd.flush().unwrap();
    });
}

#[test]
fn a_memory_that_is_too_small_is_refused() {
    Expect::nothing().during(|bus| {
        let mut memory = Exact::<128, 4>::new();
        let mut lcd = St7565r::new(bus, modules::LCM12864_14, &mut memory);
        assert!(matches!(lcd.init(&mut NoResetPin, &mut NoopDelay), Err(Error::Invalid(_))));
        assert!(matches!(lcd.resume(), Err(Error::Invalid(_))));
    });
}
