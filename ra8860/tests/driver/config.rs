//! What the builder works out, and what it refuses.

use ra8860::{Color8, Config, Divider, Error, Supply};

use crate::script::{builder, from_new};

#[test]
fn v0_follows_section_7_7_2() {
    let v0 = |contrast| builder().contrast(contrast).build().unwrap().v0_millivolts();
    assert_eq!([0, 8, 32, 63].map(v0), [4_200, 5_000, 7_400, 10_500].map(Some));
    assert_eq!(builder().v0_millivolts(7_400).build().unwrap().contrast(), 32);
    assert_eq!(builder().v0_millivolts(1).contrast(5).build().unwrap().contrast(), 5);
}

#[test]
fn v0_is_unknown_where_the_board_has_a_part_in_it() {
    assert!(builder().supply(Supply::ExternalVout).v0_millivolts(5_000).build().is_ok());
    let supplies =
        [Supply::ExternalVref, Supply::ExternalVoutAndVref, Supply::ExternalV0, Supply::External];
    let boards = supplies.map(|supply| builder().supply(supply));
    for board in boards.into_iter().chain([builder().divider(Divider::External)]) {
        assert_eq!(board.vout_millivolts(4_500).build().unwrap().v0_millivolts(), None);
        assert!(board.v0_millivolts(5_000).build().is_err());
    }
}

#[test]
fn v0_stays_below_vout() {
    let fits = |v0, vout| builder().v0_millivolts(v0).vout_millivolts(vout).build().is_ok();
    assert!(fits(6_500, 6_600) && fits(6_600, 6_601) && fits(10_500, u16::MAX));
    assert!(!fits(6_600, 6_600) && !fits(4_200, 3_300));
    from_new(builder().vout_millivolts(6_600), "", |lcd, _| {
        lcd.resume().unwrap();
        assert!(matches!(lcd.set_contrast(24), Err(Error::Invalid(_))));
    });
}

#[test]
fn seg_numbers_run_on_from_chip_to_chip() {
    let config = Config::<Color8, 3>::builder().segments([80, 7, 24]).build().unwrap();
    assert_eq!(
        [0, 1, 2, 3].map(|chip| config.first_seg(chip)),
        [Some(0), Some(80), Some(87), None]
    );
    assert_eq!(config.outputs().segs(), 0..=110);
    assert_eq!(Config::<Color8, 8>::builder().build().unwrap().outputs().segs(), 0..=639);
}
