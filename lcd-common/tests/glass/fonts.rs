//! Fonts and substitutes.

use lcd_common::glass::{GlassError, GlassTarget, SegmentFont, Shape, glass, segments};

use crate::screen::{FOUR, OUTPUTS, Screen, shown};

glass! {
    const WATCH on OUTPUTS;
    // The first cell has a centre line on one dot. The second has both sides tied, and a leg.
    field DAY = [cell[0: A B C D E F G J+M], cell[1: A B+C D E+F G N]];
    field MIXED = [cell[2: A B C D E F G], cell[3: A B C D E F G1 G2, 4: H J K L M N]];
    field HALF = [cell[5: _ B C], cell[6: A B C D E F G], cell[7: A B C D E F G], cell[8: A B C D E F G]];
}

const WEEKDAYS: SegmentFont = SegmentFont::new(&[
    Shape::new('M', segments!(A B C E F)),
    Shape::new('M', segments!(A B C E F J M)).on_cell(0),
    Shape::new('W', segments!(B C D E F J M)).on_cell(0),
    Shape::new('R', segments!(A B C E F G N)).on_cell(1),
]);

#[test]
fn a_cell_with_tied_and_extra_segments_takes_shapes_of_its_own() {
    assert_eq!(shown(DAY, "MO"), Err(GlassError::CannotShow { character: 'M', cell: 0 }));
    for (text, expected) in [
        ("MO", "ABCEFJM ABCDEF"),
        ("Mo", "ABCEFJM ABCDEF"),
        ("we", "BCDEFJM ADEFG"),
        ("FR", "AEFG ABCEFGN"),
        ("MM", "ABCEFJM ABCEF"),
    ] {
        assert_eq!(shown(DAY.font(&WEEKDAYS), text).unwrap(), expected);
    }
}

#[test]
fn a_shape_stays_with_its_cell_in_a_part_of_the_field() {
    const MARKED: SegmentFont = SegmentFont::new(&[
        Shape::new('1', segments!(E F)).on_cell(2),
        Shape::new('1', segments!(A)).on_cell(258),
        Shape::new('1', segments!(D)).on_cell(usize::MAX),
    ]);
    let right = FOUR.part(1, 3).unwrap().part(1, 2).unwrap();
    for field in [FOUR.font(&MARKED).part(2, 2).unwrap(), right.font(&MARKED)] {
        assert_eq!(shown(field, "11").unwrap(), "EF BC");
        let mut screen = Screen::default();
        screen.number(field, 11, 0).unwrap();
        assert_eq!(screen.names(field), "EF BC");
    }
}

#[test]
fn a_font_replaces_shapes_in_every_call_where_the_cell_can_light_them() {
    const HOOKED: SegmentFont = SegmentFont::new(&[
        Shape::new('7', segments!(A K M)),
        Shape::new('7', segments!(A B C F)),
        Shape::new('1', segments!(J M)),
    ]);
    let field = MIXED.font(&HOOKED);
    let calls: [&dyn Fn(&mut Screen) -> bool; 6] = [
        &|screen| screen.text(field, "77").is_ok(),
        &|screen| screen.number(field, 77, 0).is_ok(),
        &|screen| screen.fit(field, 771, 1).is_ok(),
        &|screen| screen.rounded(field, 771, 1, 0).is_ok(),
        &|screen| screen.float(field, 77.0, 0).is_ok(),
        &|screen| screen.hex(field, 0x77).is_ok(),
    ];
    for call in calls {
        let mut screen = Screen::default();
        assert!(call(&mut screen));
        assert_eq!(screen.names(field), "ABCF AKM");
    }
    assert_eq!(shown(field, "11").unwrap(), "BC JM");
}

#[test]
fn a_font_adds_any_characters_also_through_a_writer() {
    const EXTRA: SegmentFont = SegmentFont::new(&[
        Shape::new('П', segments!(A B C E F)),
        Shape::new('🔔', segments!(A D G)),
        Shape::new('℃', segments!(A F G)),
        Shape::new('!', segments!(B DP)),
        Shape::new('\u{2126}', segments!(C D E G)),
        Shape::new(':', segments!(A D)),
    ]);
    let mut screen = Screen::default();
    write!(screen.writer(FOUR.font(&EXTRA)), "П🔔:℃!").unwrap();
    assert_eq!(screen.names(FOUR), "ABCEF ADG : AFG B.");
    assert_eq!(shown(MIXED.font(&EXTRA), "\u{3A9}:").unwrap(), "CDEG AD");
}

#[test]
fn stand_ins_serve_only_where_the_true_letter_cannot() {
    assert_eq!(shown(FOUR, "12.5V"), Err(GlassError::CannotShow { character: 'V', cell: 3 }));
    let field = FOUR.font(&SegmentFont::STAND_INS);
    assert_eq!(shown(field, "12.5V").unwrap(), "BC ABDEG. _ ACDFG BCDEF");
    assert!(('A'..='Z').chain('a'..='z').all(|letter| shown(field, &letter.to_string()).is_ok()));
    assert_eq!(shown(MIXED.font(&SegmentFont::STAND_INS), "kW").unwrap(), "ACEFG BCEFLN");
}

#[test]
fn small_letters_serve_only_starbursts() {
    assert_eq!(shown(MIXED, "lm").unwrap(), "DEF BCEFHK");
    let field = MIXED.font(&SegmentFont::SMALL_LETTERS);
    assert_eq!(shown(field, "lm").unwrap(), "DEF CEG1G2M");
    assert_eq!(shown(field, "LM").unwrap(), "DEF BCEFHK");
}

#[test]
fn a_font_of_ones_own_goes_before_the_shipped_ones() {
    const ALL: SegmentFont = WEEKDAYS.with_stand_ins().with_small_letters();
    assert_eq!(shown(MIXED.font(&ALL), "Mi").unwrap(), "ABCEF M");
    assert_eq!(shown(MIXED.font(&ALL), "K").unwrap(), "ACEFG _");
    assert_eq!(SegmentFont::new(&[]).with_stand_ins(), SegmentFont::STAND_INS);
    assert_ne!(MIXED.font(&ALL), MIXED.font(&WEEKDAYS));
}

#[test]
fn a_substitute_is_the_last_resort() {
    assert_eq!(shown(FOUR.substitute('_'), "1W中o").unwrap(), "BC D _ D CDEG");
    // It moves off the half digit, so that only the W is lost.
    assert_eq!(shown(HALF.substitute(' '), "LoW").unwrap(), "_ DEF CDEG _");
    assert_eq!(shown(HALF.substitute('−'), "1.1").unwrap(), "BC G BC _");
    let refused = Err(GlassError::CannotShow { character: '2', cell: 0 });
    assert_eq!(shown(HALF.substitute('-'), "2345"), refused);
}

#[test]
fn numbers_never_use_the_substitute() {
    let (mut screen, field) = (Screen::default(), HALF.substitute(' '));
    assert!(screen.number(field, 2345, 0).is_err() && screen.number(field, 15, 1).is_err());
    assert!(screen.float(field, 2345.0, 0).is_err() && screen.hex(field, 0x2345).is_err());
    assert_eq!(screen.lit(), []);
}
