//! Four layouts of the kinds found in shipping products. Expected dots are worked out on paper.

use lcd_common::glass::{GlassError, GlassTarget, Outputs, glass};

use crate::screen::Screen;

fn lines<const N: usize>(screen: &Screen, segs: [u16; N]) -> [u8; N] {
    segs.map(|seg| screen.line(seg))
}

mod one_byte_a_digit {
    use super::*;

    // Bits 7 to 1 are a, b, f, g, c, e, d; bit 0 is a point, a colon or an icon.
    glass! {
        const GLASS on Outputs::new("a chip at 1/8 duty", 4..=54, 8);
        field CLOCK = [
            cell[4: _ D E C G F B A], cell[5: COL D E C G F B A],
            cell[6: _ D E C G F B A], cell[7: _ D E C G F B A],
        ];
        field BACKWARDS = [cell[10: _ D E C G F B A], cell[9: DP D E C G F B A], cell[8: _ D E C G F B A]];
        icon BELL = (4, 0);
    }

    #[test]
    fn fields_run_either_way() {
        let mut screen = Screen::default();
        screen.text(CLOCK, "12:34").unwrap();
        screen.number(BACKWARDS, 567, 1).unwrap();
        assert_eq!(lines(&screen, [4, 5, 6, 7]), [0x48, 0xD7, 0xDA, 0x78]);
        assert_eq!(lines(&screen, [8, 9, 10]), [0xC8, 0xBF, 0xBA]);
    }

    #[test]
    fn an_icon_in_a_digits_byte_stays_until_everything_is_cleared() {
        let mut screen = Screen::default();
        screen.icon(BELL, true);
        screen.number(CLOCK, 8888, 0).unwrap();
        assert_eq!(screen.line(4), 0xFF);
        screen.number(CLOCK, 1, 0).unwrap();
        assert_eq!(screen.line(4), 0x01);
        screen.set_all(false);
        assert_eq!(screen.lit(), []);
    }
}

mod split_nibbles {
    use super::*;

    // Each digit has an odd SEG (a high nibble) and the even SEG of another byte, in three orders.
    glass! {
        const GLASS on Outputs::new("a chip at 1/4 duty", 0..=54, 4);
        field READING = [
            minus(0, 2),
            cell[1: F G E D, 2: A B C DP],
            cell[3: D E G F, 8: DP C B A],
            cell[5: A F E _, 6: B G C D],
        ];
        group UNIT = [VOLT(5, 3), AMPERE(9, 0), OHM(9, 1)];
        bar BATTERY = [(10, 2), (10, 0), (10, 1)] outline(10, 3);
    }

    #[test]
    fn three_bit_orders_and_a_sign_of_its_own() {
        let mut screen = Screen::default();
        screen.number(READING, -247, 1).unwrap();
        let expected = [0b0100, 0b1110, 0b0011, 0b1100, 0b0111, 0b0001, 0b0101];
        assert_eq!(lines(&screen, [0, 1, 2, 3, 8, 5, 6]), expected);
        assert_eq!(screen.text(READING, "247."), Err(GlassError::NoMark { mark: '.', cell: 2 }));
    }

    #[test]
    fn one_unit_is_lit() {
        let mut screen = Screen::default();
        screen.select(VOLT);
        assert_eq!(screen.lit(), [(5, 3)]);
        screen.select(OHM);
        assert_eq!(screen.lit(), [(9, 1)]);
        screen.erase(UNIT);
        assert_eq!(screen.lit(), []);
    }

    #[test]
    fn the_battery_keeps_its_outline() {
        let mut screen = Screen::default();
        for (level, line) in [(3, 0b1111), (2, 0b1101), (1, 0b1100), (0, 0b1000)] {
            screen.bar(BATTERY, level);
            assert_eq!(screen.line(10), line);
        }
        screen.erase(BATTERY);
        assert_eq!(screen.lit(), []);
    }
}

mod shared_lines {
    use super::*;

    glass! {
        const GLASS on Outputs::new("a chip at 1/8 duty", 4..=38, 8);
        field UPPER = [cell[6: B C], cell[4: F G E D, 5: A B C]];
        field LOWER = [cell[4: _ _ _ _ D E G F, 5: _ _ _ _ _ C B A]];
        field WORD = [
            cell[10: A B C D E F G1 G2, 11: J M N],
            cell[12: A B C D E F G1 G2, 13: H K L N],
            cell[14: A B C D E F G1 G2, 15: H J K L M N],
        ];
    }

    #[test]
    fn two_digits_share_two_lines() {
        let mut screen = Screen::default();
        screen.number(UPPER, 14, 0).unwrap();
        screen.number(LOWER, 2, 0).unwrap();
        assert_eq!(lines(&screen, [4, 5, 6]), [0b0111_0011, 0b1100_0110, 0b11]);
    }

    #[test]
    fn a_leading_digit_shows_only_a_one() {
        let mut screen = Screen::default();
        for (value, character) in [(20, '2'), (-1, '-')] {
            let refused = Err(GlassError::CannotShow { character, cell: 0 });
            assert_eq!(screen.number(UPPER, value, 0), refused);
        }
        // Neither the 2 of 2.5 nor a point is there, but 3 can be shown.
        assert_eq!(screen.fit(UPPER, 25, 1), Ok(0));
        assert_eq!(lines(&screen, [4, 5, 6]), [0b1010, 0b0111, 0]);
    }

    #[test]
    fn starbursts_show_what_their_segments_allow() {
        let mut screen = Screen::default();
        screen.text(WORD, "TWX").unwrap();
        let expected = [0b0000_0001, 0b011, 0b0011_0110, 0b1100, 0, 0b10_1101];
        assert_eq!(lines(&screen, [10, 11, 12, 13, 14, 15]), expected);
        let refused = Err(GlassError::CannotShow { character: 'W', cell: 0 });
        assert_eq!(screen.text(WORD, "W--"), refused);
        // Without a centre line, T falls back on the t of seven segments.
        screen.text(WORD, " T").unwrap();
        assert_eq!(lines(&screen, [12, 13]), [0b1111_1000, 0]);
        // A zero is struck through where both diagonals are fitted.
        screen.text(WORD, "00").unwrap();
        assert_eq!(lines(&screen, [10, 11, 12, 13]), [0b11_1111, 0, 0b11_1111, 0b0110]);
    }
}

mod three_commons {
    use super::*;

    glass! {
        const GLASS on Outputs::new("a chip at 1/3 duty", 0..=23, 3);
        field DIGIT = [cell[0: F E, 1: A G D, 2: B C DP]];
        ring DIAL = [
            (7, 1), (0, 2), (20, 0), (9, 2), (9, 0), (3, 1),
            (15, 2), (4, 0), (23, 1), (11, 1), (5, 2), (7, 0),
        ];
    }

    #[test]
    fn a_digit_spans_three_lines() {
        let mut screen = Screen::default();
        screen.text(DIGIT, "5.").unwrap();
        assert_eq!(lines(&screen, [0, 1, 2]), [0b001, 0b111, 0b110]);
    }

    #[test]
    fn the_ring_lights_one_mark_or_an_arc_that_wraps() {
        let mut screen = Screen::default();
        screen.arc(DIAL, 10, 4);
        assert_eq!(screen.lit(), [(0, 2), (5, 2), (7, 0), (7, 1)]);
        screen.ring(DIAL, 14);
        assert_eq!(screen.lit(), [(20, 0)]);
        screen.arc(DIAL, usize::MAX, usize::MAX);
        assert_eq!(screen.lit().len(), 12);
        screen.arc(DIAL, 3, 0);
        assert_eq!(screen.lit(), []);
    }
}
