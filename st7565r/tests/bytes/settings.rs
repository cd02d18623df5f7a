use st7565r::{Bias, Booster, Error, Indicator, Ratio, St7565r, Supply, modules};

use crate::mock::{Bus, Expect};

type Outcome = Result<(), Error<<Bus as st7565r::bus::Bus>::Error>>;
type Call = fn(&mut St7565r<Bus>) -> Outcome;

fn assert_refused(outcome: Outcome, words: &str) {
    assert!(
        matches!(&outcome, Err(Error::Invalid(rule)) if rule.message().contains(words)),
        "{outcome:?}"
    );
}

#[test]
fn each_call_sends_its_command() {
    let calls: &[(Call, &[u8])] = &[
        (|lcd| lcd.set_display_on(false), &[0xAE]),
        (|lcd| lcd.set_display_on(true), &[0xAF]),
        (|lcd| lcd.set_contrast(17), &[0x81, 0x11]),
        (|lcd| lcd.set_contrast(63), &[0x81, 0x3F]),
        (|lcd| lcd.set_v0_millivolts(9000), &[0x81, 40]),
        (|lcd| lcd.set_ratio(Ratio::X3_0), &[0x20]),
        (|lcd| lcd.set_ratio(Ratio::X6_5), &[0x27]),
        (|lcd| lcd.set_bias(Bias::OneNinth), &[0xA2]),
        (|lcd| lcd.set_bias(Bias::OneSeventh), &[0xA3]),
        (|lcd| lcd.set_booster(Booster::UpToX4), &[0xF8, 0x00]),
        (|lcd| lcd.set_booster(Booster::X5), &[0xF8, 0x01]),
        (|lcd| lcd.set_booster(Booster::X6), &[0xF8, 0x03]),
        (|lcd| lcd.set_supply(Supply::Internal), &[0x2F]),
        (|lcd| lcd.set_supply(Supply::ExternalVout), &[0x2B]),
        (|lcd| lcd.set_supply(Supply::ExternalV0), &[0x29]),
        (|lcd| lcd.set_supply(Supply::External), &[0x28]),
        (|lcd| lcd.set_inverse(true), &[0xA7]),
        (|lcd| lcd.set_inverse(false), &[0xA6]),
        (|lcd| lcd.set_all_points(true), &[0xA5]),
        (|lcd| lcd.set_all_points(false), &[0xA4]),
        (|lcd| lcd.set_scroll(8), &[0x48]),
        (|lcd| lcd.set_scroll(63), &[0x7F]),
        (|lcd| lcd.set_indicator(Indicator::Off), &[0xAD, 0x00]),
        (|lcd| lcd.set_indicator(Indicator::SlowBlink), &[0xAD, 0x01]),
        (|lcd| lcd.set_indicator(Indicator::FastBlink), &[0xAD, 0x02]),
        (|lcd| lcd.set_indicator(Indicator::Steady), &[0xAD, 0x03]),
        (|lcd| lcd.send_no_operation(), &[0xE3]),
        (|lcd| lcd.send_raw_command(&[0x81, 0x05]), &[0x81, 0x05]),
    ];
    for (call, bytes) in calls {
        Expect::nothing().command(bytes).after_init(|lcd| {
            call(lcd).unwrap();
            lcd.flush().unwrap();
        });
    }
}

#[test]
fn contrast_17_in_the_configuration_is_the_same_81_11() {
    let config = modules::LCM12864_14.to_builder().contrast(17).build().unwrap();
    let settings = [0xA2, 0xA0, 0xC8, 0xF8, 0x00, 0x24, 0x81, 0x11, 0x2F, 0x40, 0xA6];
    Expect::nothing().after_init_with(config, &settings, |lcd| assert_eq!(lcd.config(), config));
}

#[test]
fn a_refused_value_sends_and_changes_nothing() {
    Expect::nothing().after_init(|lcd| {
        assert_refused(lcd.set_contrast(64), "0 to 63");
        assert_refused(lcd.set_v0_millivolts(11_000), "another regulator ratio");
        assert_refused(lcd.set_v0_millivolts(13_501), "absolute maximum");
        assert_refused(lcd.set_scroll(64), "0 to 63");
        assert_refused(lcd.set_icon(128, true), "width");
        assert_eq!(lcd.config(), modules::LCM12864_14);
    });
}

#[test]
fn no_order_of_calls_passes_the_absolute_maximum() {
    Expect::nothing().command(&[0x81, 62]).command(&[0x81, 61]).command(&[0x27]).after_init(
        |lcd| {
            lcd.set_contrast(62).unwrap();
            assert_refused(lcd.set_ratio(Ratio::X6_5), "absolute maximum");
            lcd.set_contrast(61).unwrap();
            lcd.set_ratio(Ratio::X6_5).unwrap();
            assert_refused(lcd.set_contrast(62), "absolute maximum");
            assert_eq!((lcd.config().ratio(), lcd.config().contrast()), (Ratio::X6_5, 61));
        },
    );
}

#[test]
fn a_clone_never_gets_the_booster_command() {
    let config = modules::LCM12864_14.to_builder().no_booster_command().build().unwrap();
    let settings = [0xA2, 0xA0, 0xC8, 0xA2, 0xA2, 0x24, 0x81, 0x28, 0x2F, 0x40, 0xA6];
    Expect::nothing().after_init_with(config, &settings, |lcd| {
        assert_refused(lcd.set_booster(Booster::X5), "no booster command");
    });
}

#[test]
fn all_points_and_display_off_never_meet_as_power_save() {
    let expect = Expect::nothing().command(&[0xA5]).command(&[0xA4, 0xAE]).command(&[0xA4]);
    expect.command(&[0xAF, 0xA5]).after_init(|lcd| {
        lcd.set_all_points(true).unwrap();
        lcd.set_display_on(false).unwrap();
        lcd.set_all_points(true).unwrap();
        lcd.set_display_on(true).unwrap();
    });
}

#[test]
fn an_icon_is_d0_of_page_8() {
    let on = Expect::nothing().command(&[0xB8, 0x17, 0x0F]).data(&[0x01]);
    on.command(&[0xB8, 0x17, 0x0F]).data(&[0x00]).after_init(|lcd| {
        lcd.set_icon(127, true).unwrap();
        lcd.set_icon(127, false).unwrap();
        lcd.flush().unwrap();
    });
}
