use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::digital::State::{High, Low};
use st7565r::Controller::{self, Nt7534, St7565p, St7567, St7567a, St7567s, Uc1701};
use st7565r::{Booster, Config, ConfigBuilder, Error, Exact, Indicator, Ratio, St7565r, modules};

use crate::mock::{Bus, Expect, with_reset};

/// What one chip's datasheet asks for, on the glass of an LCM12864-14.
struct Sheet {
    controller: Controller,
    reset_wait_ms: u32,
    before_voltage: &'static [u8],
    power_save: &'static [u8],
    show: &'static [u8],
    leave_test_mode: &'static [u8],
    booster_codes: [Option<u8>; 3],
    has_indicator: bool,
}

const ST7565P: Sheet = Sheet {
    controller: St7565p,
    reset_wait_ms: 1,
    before_voltage: &[0xA2, 0xA0, 0xC8, 0xF8, 0x00],
    power_save: &[0xAE, 0xA5],
    show: &[0xA4, 0xAF],
    leave_test_mode: &[0x00, 0xE3],
    booster_codes: [Some(0), Some(1), Some(3)],
    has_indicator: false,
};
const ST7567S: Sheet =
    Sheet { controller: St7567s, booster_codes: [Some(0), Some(1), None], ..ST7565P };
const ST7567A: Sheet =
    Sheet { controller: St7567a, leave_test_mode: &[0x00, 0xFE, 0xE3], ..ST7567S };
const UC1701: Sheet = Sheet {
    controller: Uc1701,
    reset_wait_ms: 6,
    before_voltage: &[0xA2, 0xA0, 0xC8, 0xFA, 0x90],
    leave_test_mode: &[0x00],
    booster_codes: [None; 3],
    ..ST7565P
};
const SHEETS: [Sheet; 6] = [
    ST7565P,
    Sheet { controller: St7567, booster_codes: [Some(0), Some(1), Some(2)], ..ST7565P },
    ST7567S,
    ST7567A,
    UC1701,
    Sheet {
        controller: Nt7534,
        before_voltage: &[0xA2, 0xA0, 0xC8],
        power_save: &[0xAC, 0xAE, 0xA5],
        show: &[0xA4, 0xAD, 0x00, 0xAF],
        leave_test_mode: &[0x00, 0xF0],
        booster_codes: [None; 3],
        has_indicator: true,
        ..ST7565P
    },
];

fn on(controller: Controller) -> ConfigBuilder {
    modules::LCM12864_14.to_builder().controller(controller)
}

impl Sheet {
    fn settings(&self) -> Vec<u8> {
        [self.before_voltage, &[0x24, 0x81, 0x28, 0x2F, 0x40, 0xA6]].concat()
    }

    fn settings_again(&self) -> Vec<u8> {
        [&[0x00, 0xEE], &self.settings()[..]].concat()
    }

    fn after_init(&self, expect: Expect, run: impl FnOnce(&mut St7565r<Bus>)) {
        let init = Expect::nothing().command(&self.settings()).blank_ram().command(self.show);
        init.then(expect).during(|bus| {
            let mut memory = Exact::new();
            let mut lcd = St7565r::new(bus, on(self.controller).build().unwrap(), &mut memory);
            with_reset(&[Low, High], &[1, self.reset_wait_ms], |reset, delay| {
                lcd.init(reset, delay).unwrap();
            });
            run(&mut lcd);
        });
    }
}

#[test]
fn init_sleep_wake_and_refresh_follow_each_sheet() {
    for sheet in SHEETS {
        let nap = Expect::nothing().command(sheet.power_save).command(sheet.show);
        let refresh = nap.command(sheet.leave_test_mode).command(&sheet.settings_again());
        sheet.after_init(refresh.blank_ram().command(sheet.show), |lcd| {
            lcd.sleep(&mut NoopDelay).unwrap();
            lcd.wake(&mut NoopDelay).unwrap();
            lcd.refresh(&mut NoopDelay).unwrap();
        });
    }
}

#[test]
fn the_reset_command_is_prepared_and_awaited_as_the_chip_needs() {
    let commands = |transfers: &[&[u8]]| {
        transfers.iter().fold(Expect::nothing(), |all, bytes| all.command(bytes))
    };
    for (sheet, before, wait_ms) in [
        (ST7567S, commands(&[&[0x00, 0xEE]]), 10),
        (ST7567A, commands(&[&[0x00, 0xFE, 0xE3], &[0x00, 0xEE]]), 10),
        (UC1701, commands(&[&[0x00], &[0x00, 0xEE], &[0xA4, 0xAE, 0x28]]), 6),
    ] {
        let all = before.command(&[0xE2]).command(&sheet.settings_again()).command(sheet.show);
        sheet.after_init(all, |lcd| {
            with_reset(&[], &[wait_ms], |_, delay| lcd.software_reset(delay).unwrap());
        });
    }
}

#[test]
fn a_booster_factor_has_the_chips_code_or_is_refused() {
    for sheet in SHEETS {
        let factors = [Booster::UpToX4, Booster::X5, Booster::X6];
        for (booster, code) in factors.into_iter().zip(sheet.booster_codes) {
            let built = on(sheet.controller).booster(booster).build();
            let booster_first = modules::LCM12864_14.to_builder().booster(booster);
            assert_eq!(booster_first.controller(sheet.controller).build(), built);
            assert_eq!(built.is_ok(), code.is_some());

            let sent = code.map(|code| Expect::nothing().command(&[0xF8, code]));
            sheet.after_init(sent.unwrap_or_default(), |lcd| {
                let before = lcd.config();
                assert_eq!(lcd.set_booster(booster), built.map(drop).map_err(Error::Invalid));
                assert_eq!(lcd.config(), built.unwrap_or(before));
            });
        }
    }
    let boosted = modules::LCM12864_14.to_builder().booster(Booster::X5).build().unwrap();
    assert!(boosted.to_builder().controller(Nt7534).build().is_err());
}

#[test]
fn the_indicator_is_refused_where_there_is_none() {
    for sheet in SHEETS {
        let sent = sheet.has_indicator.then(|| Expect::nothing().command(&[0xAD, 0x03]));
        sheet.after_init(sent.unwrap_or_default(), |lcd| {
            let is_refused = matches!(lcd.set_indicator(Indicator::Steady), Err(Error::Invalid(_)));
            assert_eq!(is_refused, !sheet.has_indicator);
        });
    }
}

#[test]
fn each_chip_has_its_own_limits() {
    // At ratio 6.5, contrast 57 is 13.14 V, 58 is 13.23 V, and 63 is 13.65 V.
    for (controller, millivolts, highest_contrast, spi_period_ns) in [
        (Controller::St7565r, 13_500, 61, 50),
        (St7565p, 14_500, 63, 50),
        (St7567, 14_000, 63, 50),
        (St7567a, 14_000, 63, 50),
        (St7567s, 14_000, 63, 50),
        (Uc1701, 13_200, 57, 30),
        (Nt7534, 15_000, 63, 120),
    ] {
        assert_eq!(controller.max_v0_millivolts(), millivolts);
        assert_eq!(controller.spi_max_hz_3v3(), 1_000_000_000 / spi_period_ns);
        let top = on(controller).ratio(Ratio::X6_5);
        assert_eq!(top.contrast(highest_contrast).build().unwrap().controller(), controller);
        assert!(top.contrast(highest_contrast + 1).build().is_err());
        let darkest = top.v0_millivolts(millivolts.min(13_650)).build().unwrap();
        assert_eq!(darkest.contrast(), highest_contrast);
        assert!(top.v0_millivolts(millivolts + 1).build().is_err());
    }
    assert_eq!(Config::builder(8, 8).build().unwrap().controller(), Controller::St7565r);
}
