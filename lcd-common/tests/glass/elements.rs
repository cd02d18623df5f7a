//! Icons, bars and the segment walk.

use lcd_common::glass::{Dot, GlassTarget, Outputs, Walk, glass};

use crate::screen::{FOUR, OUTPUTS, Screen};

glass! {
    const SYMBOLS on OUTPUTS;
    icon LOGO = [(1, 0), (7, 3)];
    bar SIGNAL = [(2, 1), (2, 0)];
    group DAY = [SATURDAY(3, 0), SUNDAY(3, 1)];
    group SCALE = [CELSIUS[(4, 0), (4, 1), (4, 2)], FAHRENHEIT[(4, 0), (4, 1), (4, 3),], ANGLE(4, 0)];
}

#[test]
fn an_icon_switches_all_its_dots() {
    let mut screen = Screen::default();
    screen.icon(LOGO, true);
    assert_eq!(screen.lit(), [(1, 0), (7, 3)]);
    screen.icon(LOGO, false);
    assert_eq!(screen.lit(), []);
}

#[test]
fn a_bar_stops_at_full() {
    let mut screen = Screen::default();
    for (level, line) in [(usize::MAX, 0b11), (1, 0b10), (0, 0b00)] {
        screen.bar(SIGNAL, level);
        assert_eq!(screen.line(2), line);
    }
}

#[test]
fn members_of_a_group_can_be_counted() {
    assert_eq!([0, 1, 2].map(|index| DAY.choice(index)), [Some(SATURDAY), Some(SUNDAY), None]);
}

#[test]
fn the_walk_lights_each_dot_alone_and_starts_again() {
    let (mut screen, mut walk) = (Screen::default(), Walk::new());
    screen.set_all(true);
    for (seg, com) in (0..64).flat_map(|seg| (0..8).map(move |com| (seg, com))) {
        assert_eq!(walk.step(&mut screen), Some(Dot::new(seg, com)));
        assert_eq!(screen.lit(), [(seg, com)]);
    }
    assert_eq!(walk.step(&mut screen), None);
    assert_eq!(screen.lit(), []);
    assert_eq!(walk.step(&mut screen).unwrap().to_string(), "(SEG0, COM0)");
}

#[test]
fn outputs_at_the_ends_of_their_types_can_be_listed() {
    assert_eq!(Outputs::new("", u16::MAX..=u16::MAX, u8::MAX).dots().count(), 255);
    assert_eq!(Outputs::new("", 4..=5, 0).dots().count(), 0);
}

#[test]
fn members_may_have_several_dots_and_share_some() {
    let mut screen = Screen::default();
    for (member, line) in
        [(CELSIUS, 0b0111), (FAHRENHEIT, 0b1011), (ANGLE, 0b0001), (CELSIUS, 0b0111)]
    {
        screen.select(member);
        assert_eq!(screen.line(4), line);
    }
    screen.erase(SCALE);
    assert_eq!(screen.lit(), []);
    assert_eq!(SCALE.dots(), [0, 1, 2, 3].map(|com| Dot::new(4, com)));
    assert_eq!([1, 2, 3].map(|index| SCALE.choice(index)), [Some(FAHRENHEIT), Some(ANGLE), None]);
    assert_eq!(FAHRENHEIT.dots(), [0, 1, 3].map(|com| Dot::new(4, com)));
    assert_eq!((FAHRENHEIT.dot(), SUNDAY.dot()), (Dot::new(4, 0), Dot::new(3, 1)));
}

#[test]
fn the_constants_of_a_glass_serve_as_patterns() {
    assert!(matches!(DAY.choice(1), Some(SUNDAY)) && !matches!(DAY.choice(0), Some(SUNDAY)));
    assert!(matches!(FOUR.part(0, 4), Some(FOUR)) && !matches!(FOUR.part(0, 3), Some(FOUR)));
}
