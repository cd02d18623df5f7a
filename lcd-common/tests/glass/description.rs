//! What a tool can read from a description.

use lcd_common::glass::{Dot, Element, Field, PlaceKind, Segments, glass};

use crate::screen::{FOUR, OUTPUTS, SIGNED};

const BASE: u16 = 20;

glass! {
    const PANEL on OUTPUTS;
    field MIXED = [
        minus(0, 0),
        cell[1: _ B _ C+D, (BASE + 1): DP],
        cell[2: A G1 G2],
        cell[BASE: A1 A2 N],
    ];
    group UNIT = [VOLT(5, 0), AMPERE(5, 1)];
    bar BATTERY = [(6, 0), (6, 1)] outline(6, 7);
}

#[test]
fn entries_keep_their_order_and_names() {
    assert_eq!((PANEL.name(), PANEL.outputs()), ("PANEL", OUTPUTS));
    let entries = PANEL.entries().iter().map(|e| (e.name(), e.element(), e.members()));
    let expected: [(_, Element, &[&str]); 3] = [
        ("MIXED", MIXED.into(), &[]),
        ("UNIT", UNIT.into(), &["VOLT", "AMPERE"]),
        ("BATTERY", BATTERY.into(), &[]),
    ];
    assert_eq!(entries.collect::<Vec<_>>(), expected);
}

#[test]
fn places_report_their_kind_and_wiring() {
    use PlaceKind::{Fourteen, Mark, Seven, Sixteen};
    let kinds: Vec<_> = MIXED.places().iter().map(|place| place.kind()).collect();
    assert_eq!(kinds, [Mark, Seven, Fourteen, Sixteen]);
    assert_eq!(MIXED.cells(), 3);
    let expected = [
        (Segments::B, Dot::new(1, 1)),
        (Segments::C, Dot::new(1, 3)),
        (Segments::D, Dot::new(1, 3)),
        (Segments::DP, Dot::new(21, 0)),
    ];
    assert_eq!(MIXED.places()[1].wires().collect::<Vec<_>>(), expected);
}

#[test]
fn a_bars_dots_include_its_outline() {
    let dots: Vec<_> = Element::from(BATTERY).dots().collect();
    assert_eq!(dots, [Dot::new(6, 0), Dot::new(6, 1), Dot::new(6, 7)]);
}

#[test]
fn a_part_takes_the_marks_to_its_right_and_the_first_those_to_the_left() {
    let segs = |part: Option<Field>| {
        let mut segs: Vec<_> = Element::from(part.unwrap()).dots().map(Dot::seg).collect();
        segs.dedup();
        segs
    };
    assert_eq!(segs(FOUR.part(1, 1)), [1, 4]);
    assert_eq!(segs(FOUR.part(2, 2)), [2, 3]);
    assert_eq!(segs(SIGNED.part(0, 1)), [29, 30]);
    assert_eq!(segs(SIGNED.part(1, 2)), [31, 32]);
    assert_eq!([FOUR.part(3, 2), FOUR.part(1, 0), FOUR.part(usize::MAX, 2)], [None; 3]);
}
