use st7565r::{Config, Duty, Ratio, Supply};

const RATIOS: [(Ratio, f64); 8] = [
    (Ratio::X3_0, 3.0),
    (Ratio::X3_5, 3.5),
    (Ratio::X4_0, 4.0),
    (Ratio::X4_5, 4.5),
    (Ratio::X5_0, 5.0),
    (Ratio::X5_5, 5.5),
    (Ratio::X6_0, 6.0),
    (Ratio::X6_5, 6.5),
];

#[test]
fn v0_follows_the_datasheets_formula_both_ways() {
    for (ratio, factor) in RATIOS {
        let exact = |contrast: i32| factor * 2100.0 * f64::from(99 + contrast) / 162.0;
        for contrast in 0..64 {
            let expected = (exact(contrast) <= 13_500.0).then(|| exact(contrast).round() as u16);
            assert_eq!(ratio.v0_millivolts(contrast as u8).ok(), expected);
        }
        for millivolts in (0..=14_000_u16).chain([u16::MAX]) {
            let miss = |contrast: i32| (exact(contrast) - f64::from(millivolts)).abs();
            let half_step = (exact(1) - exact(0)) / 2.0;
            match ratio.contrast_for_millivolts(millivolts) {
                Ok(contrast) => {
                    assert!(miss(contrast.into()) <= half_step + 1e-6 && millivolts <= 13_500);
                    assert!(ratio.v0_millivolts(contrast).is_ok());
                }
                Err(_) => {
                    assert!(!(exact(0)..=exact(63).min(13_500.0)).contains(&millivolts.into()))
                }
            }
        }
    }
}

#[test]
fn the_builder_says_which_rule_is_broken() {
    for (builder, words) in [
        (Config::builder(0, 64), "width"),
        (Config::builder(133, 64), "width"),
        (Config::builder(128, 0), "height"),
        (Config::builder(128, 66), "height"),
        (Config::builder(128, 33).duty(Duty::OneIn33), "duty"),
        (Config::builder(128, 64).column_offset(5), "offset"),
        (Config::builder(128, 64).start_line(64), "start line"),
        (Config::builder(128, 64).contrast(64), "contrast"),
        (Config::builder(128, 64).ratio(Ratio::X6_5).contrast(62), "absolute maximum"),
        (Config::builder(128, 64).v0_millivolts(5000), "ratio"),
        (Config::builder(128, 64).supply(Supply::ExternalV0).stepped_power_up(), "internal supply"),
    ] {
        let refusal = builder.build().unwrap_err();
        assert!(refusal.message().contains(words), "{refusal}");
    }
    assert!(Config::builder(132, 65).start_line(63).build().is_ok());
    assert!(Config::builder(1, 1).column_offset(131).build().is_ok());
}

#[test]
fn the_later_of_contrast_and_millivolts_counts() {
    let builder = Config::builder(128, 64);
    assert_eq!(builder.contrast(3).v0_millivolts(9000).build().unwrap().contrast(), 40);
    assert_eq!(builder.v0_millivolts(9000).contrast(3).build().unwrap().contrast(), 3);
}
