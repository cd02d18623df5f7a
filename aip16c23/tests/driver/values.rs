//! The voltage steps and the configuration's checks.

use aip16c23::{Bias, Config, FrameRate, Layout, Supply};

/// Section 5.8's table is a divider: 8/45 of a bias resistor a step, above three or four of them.
fn divider(resistors: f64, step: u8) -> f64 {
    resistors / (resistors + f64::from(step) * 8.0 / 45.0)
}

#[test]
fn the_ratios_follow_the_divider() {
    for (bias, resistors) in [(Bias::OneThird, 3.0), (Bias::OneQuarter, 4.0)] {
        for step in 0..16 {
            let expected = (divider(resistors, step) * 1000.0).round() as u16;
            assert_eq!(bias.ratio_permille(step), Ok(expected), "{bias:?}, {step}");
        }
        assert!(bias.ratio_permille(16).is_err());
    }
}

#[test]
fn a_voltage_gives_the_nearest_step_or_is_refused() {
    for (bias, lowest) in [(Bias::OneThird, 529), (Bias::OneQuarter, 600)] {
        // 52.9% of 3431 mV is one microvolt short of a whole millivolt.
        for vdd in [2_400, 3_300, 3_431, 5_500] {
            for glass in (0..6_000).chain([u16::MAX]) {
                let distance = |&step: &u8| {
                    let microvolts = u32::from(vdd) * u32::from(bias.ratio_permille(step).unwrap());
                    microvolts.abs_diff(u32::from(glass) * 1000)
                };
                let reachable = glass <= vdd && u32::from(glass) >= u32::from(vdd) * lowest / 1000;
                let expected = (0..16).min_by_key(distance).filter(|_| reachable);
                assert_eq!(bias.contrast_for_millivolts(glass, vdd).ok(), expected);
            }
        }
        assert!(bias.contrast_for_millivolts(2_000, 2_399).is_err());
        assert!(bias.contrast_for_millivolts(5_000, 5_501).is_err());
    }
}

#[test]
fn the_builder_keeps_what_it_is_given() {
    let builder = Config::builder(Layout::Lqfp48_35x8, Supply::InternalOnVlcd);
    let builder = builder.vlcd_millivolts(3_000, 5_000).frame_rate(FrameRate::Hz160);
    assert_eq!(builder.build().unwrap().contrast(), 15);
    let config = builder.bias(Bias::OneThird).build().unwrap();
    assert_eq!((config.layout(), config.supply()), (Layout::Lqfp48_35x8, Supply::InternalOnVlcd));
    assert_eq!((config.bias(), config.frame_rate()), (Bias::OneThird, FrameRate::Hz160));
    assert_eq!(config.contrast(), 11);
    assert_eq!(config.to_builder().build(), Ok(config));
}

#[test]
fn the_builder_says_what_is_wrong() {
    let plain = |supply| Config::builder(Layout::Lqfp64_55x4, supply);
    for (builder, words) in [
        (plain(Supply::Internal).contrast(16), "0 to 15"),
        (plain(Supply::VlcdPin).contrast(0), "internal supplies"),
        (plain(Supply::Vdd).vlcd_millivolts(3_000, 3_300), "internal supplies"),
        (plain(Supply::Internal).vlcd_millivolts(5_000, 3_300), "at most VDD"),
        (Config::builder(Layout::Ht16c23_56x4, Supply::VlcdPin), "SEG55"),
        (Config::builder(Layout::Ht16c23_52x8, Supply::InternalOnVlcd), "SEG55"),
    ] {
        let message = builder.build().unwrap_err().message();
        assert!(message.contains(words), "{message}");
    }
}
