//! Digits that leave their colon alone, and colons by themselves.

use lcd_common::glass::{Element, Field, GlassError, GlassTarget, Segments, Ticker, glass};

use crate::screen::{OUTPUTS, Screen};

// The first colon is half in its cell and half detached, with a point after it. The second is whole.
glass! {
    const CLOCK on OUTPUTS;
    field TIME = [
        cell[0: A B C D E F G], cell[1: COL A B C D E F G], colon(6, 0), point(6, 1),
        cell[2: A B C D E F G], cell[3: A B C D E F G], colon(6, 2),
        cell[4: A B C D E F G], cell[5: A B C D E F G],
    ];
}

const HOURS: Field = TIME.digits(0, 2).unwrap();

fn colons(screen: &Screen) -> [bool; 3] {
    [screen.line(1) & 1, screen.line(6) & 1, screen.line(6) & 4].map(|bit| bit != 0)
}

#[test]
fn no_call_on_digits_touches_the_colon_after_them() {
    let calls: [fn(&mut Screen); 9] = [
        |screen| screen.number(HOURS, 12, 0).unwrap(),
        |screen| screen.text(HOURS, "1").unwrap(),
        |screen| write!(screen.writer(HOURS), "{:02}", 7).unwrap(),
        |screen| screen.pattern(HOURS, 1, Segments::G).unwrap(),
        |screen| screen.number(HOURS.part(1, 1).unwrap(), 1, 0).unwrap(),
        |screen| screen.erase(HOURS),
        |screen| screen.colon(HOURS, true),
        |screen| screen.colon(HOURS, false),
        |screen| Ticker::new("1:").step(screen, HOURS),
    ];
    for (call, on) in calls.into_iter().flat_map(|call| [(call, false), (call, true)]) {
        let mut screen = Screen::default();
        screen.set_all(on);
        call(&mut screen);
        assert_eq!(colons(&screen), [on; 3]);
    }
}

#[test]
fn digits_keep_their_points_and_inner_colons() {
    let mut screen = Screen::default();
    screen.text(HOURS, "11.").unwrap();
    assert_eq!(screen.names(HOURS), "BC BC _ .");
    screen.set_all(true);
    let four = TIME.digits(0, 4).unwrap();
    screen.text(four, "1111").unwrap();
    assert_eq!(colons(&screen), [false, false, true]);
    screen.text(four.part(0, 2).unwrap(), "11:").unwrap();
    assert_eq!(colons(&screen), [true; 3]);
    screen.erase(four);
    assert_eq!(screen.names(four), "_ _ _ _ _ _ :");
}

#[test]
fn digits_refuse_the_colon_that_is_not_theirs() {
    let mut screen = Screen::default();
    assert_eq!(screen.text(HOURS, "12:"), Err(GlassError::NoMark { mark: ':', cell: 1 }));
    assert_eq!(screen.pattern(HOURS, 1, Segments::COL), Err(GlassError::NotFitted { cell: 1 }));
    assert_eq!(screen.lit(), []);
}

#[test]
fn digits_have_the_dots_of_the_part_without_the_colon() {
    let part = Element::from(TIME.part(0, 2).unwrap()).dots();
    let expected = part.filter(|dot| ![(1, 0), (6, 0)].contains(&(dot.seg(), dot.com())));
    assert_eq!(Element::from(HOURS).dots().collect::<Vec<_>>(), expected.collect::<Vec<_>>());
    assert_eq!([TIME.digits(5, 2), TIME.digits(1, 0), TIME.digits(usize::MAX, 2)], [None; 3]);
}

#[test]
fn colon_switches_every_colon_and_nothing_else() {
    let mut screen = Screen::default();
    screen.text(TIME, "11.1111").unwrap();
    let before = screen.clone();
    screen.colon(TIME, true);
    assert_eq!(screen.names(TIME), "BC BC: : . BC BC : BC BC");
    screen.colon(TIME.part(2, 2).unwrap(), false);
    assert_eq!(colons(&screen), [true, true, false]);
    screen.colon(TIME, false);
    assert_eq!(screen, before);
}
