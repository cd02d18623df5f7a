//! Long messages.

use lcd_common::glass::{Element, Field, GlassTarget, Ticker, glass};

use crate::screen::{OUTPUTS, SIGNED, Screen, TWELVE};

glass! {
    const ROWS on OUTPUTS;
    field ONE_POINT = [cell[0: A B C D E F G DP], cell[1: A B C D E F G], cell[2: A B C D E F G]];
    field NO_POINTS = [cell[3: A B C D E F G], cell[4: A B C D E F G]];
    field HALF = [cell[5: _ B C], cell[6: A B C D E F G]];
}

/// Each step of one lap, on a field that starts fully lit.
fn lap(field: Field, text: &str, read: impl Fn(&Screen) -> String) -> Vec<String> {
    let (mut screen, mut ticker) = (Screen::default(), Ticker::new(text));
    Element::from(field).dots().for_each(|dot| screen.set_dot(dot, true));
    let steps = std::iter::from_fn(|| {
        (ticker.laps() == 0).then(|| {
            ticker.step(&mut screen, field);
            read(&screen)
        })
    });
    steps.take(1000).collect()
}

#[test]
fn a_point_is_left_out_while_it_passes_cells_without_one() {
    let steps = lap(ONE_POINT, "1.2,3", |screen| screen.digits(0..3));
    assert_eq!(steps, ["  1", " 12", "1.23", "2.3 ", "3  ", "   "]);
}

#[test]
fn a_mark_that_the_field_lacks_takes_a_cell() {
    let read = |screen: &Screen| screen.digits(3..5);
    assert_eq!(lap(NO_POINTS, "1.2", read), [" 1", "1 ", " 2", "2 ", "  "]);
    assert_eq!(lap(NO_POINTS.substitute('-'), "1:W", read), [" 1", "1-", "--", "- ", "  "]);
}

#[test]
fn what_a_cell_cannot_show_is_blank_there() {
    let steps = lap(HALF, "21W℃", |screen| screen.names(HALF));
    assert_eq!(steps, ["_ ABDEG", "_ BC", "BC _", "_ ABFG", "_ ADEF", "_ _", "_ _"]);
}

#[test]
fn a_minus_travels_with_its_number() {
    assert_eq!(lap(SIGNED, "-1", Screen::signed), ["|  -", "| -1", "|-1 ", "|1  ", "|   "]);
}

#[test]
fn it_starts_again_and_counts_its_laps() {
    let (mut screen, mut ticker) = (Screen::default(), Ticker::new(String::from("7")));
    let steps = [(); 6].map(|()| {
        ticker.step(&mut screen, NO_POINTS);
        (screen.digits(3..5), ticker.laps())
    });
    let expected = [(" 7", 0), ("7 ", 0), ("  ", 1), (" 7", 1), ("7 ", 1), ("  ", 2)];
    assert_eq!(steps, expected.map(|(text, laps)| (text.to_owned(), laps)));
    assert_eq!(ticker.release(), "7");
    assert_eq!(lap(NO_POINTS, "", |screen| screen.digits(3..5)), ["  "]);
}

#[test]
fn a_long_text_passes_as_a_window_on_its_cells() {
    let mut rng = fastrand::Rng::with_seed(12);
    let text: Vec<_> = (0..300).filter_map(|_| rng.choice(["1", "2.", "E", " ", "-"])).collect();
    let cells = [vec![" "; 11], text.clone(), vec![" "; 12]].concat();
    let expected: Vec<_> = cells.windows(12).map(<[_]>::concat).collect();
    assert_eq!(lap(TWELVE, &text.concat(), Screen::twelve), expected);
}
