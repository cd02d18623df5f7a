//! Text of any length through the scroll buffer.

use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use lcd_sim::{Model, Screen};
use ra8816::{
    AutoScroll, Error, Font, Interrupts, Marquee, Scroll, ScrollDirection, ScrollInterval, Strip,
};

use crate::expected::{Expected, Look, width_of};
use crate::rig::{GLASS, LARGE, MODULE, Rig, area, assert_shows, start, start_async, start_with};
use crate::wire;

const TEXT: &str = "今天 晴, 25℃\u{E001}ok";
/// With a space before each wide character that would straddle two pieces.
const PADDED: &str = "今天  晴, 25℃\u{E001}ok";
const GLYPHS: [[u16; 16]; 8] = [[0x1248; 16]; 8];
const THROUGH_BUFFER: Scroll = Scroll::new(ScrollDirection::Left).through_buffer();

/// The columns of pixels that pass through `window` in one lap: the text, then a window of blanks.
fn tape(text: &str, look: Look, window: Rectangle) -> Vec<[bool; 16]> {
    let blanks = std::iter::repeat_n(' ', window.size.width as usize / 8);
    let columns = |character| {
        let dots = look.dots(character, &GLYPHS);
        (0..width_of(character)).map(move |x| dots.map(|row| row << x & 0x8000 != 0))
    };
    text.chars().chain(blanks).flat_map(columns).collect()
}

/// `ground` with `tape` in `window`, once it has come in from the right by `moved` pixels.
fn showing(ground: &Screen, tape: &[[bool; 16]], window: Rectangle, moved: usize) -> Screen {
    let mut screen = ground.clone();
    let Ok(()) = screen.draw_iter(window.points().map(|point| {
        let inside = point - window.top_left;
        let column = tape.len() + moved + inside.x as usize - window.size.width as usize;
        Pixel(point, tape[column % tape.len()][inside.y as usize].into())
    }));
    screen
}

#[test]
fn a_stepped_marquee_runs_lap_after_lap_while_the_rest_changes() {
    let small = Look { font: Font::Small, inverse: true, ..Look::default() };
    for (text, padded, look, window, step) in [
        (TEXT, PADDED, Look::default(), area(0, 48, 128, 16), 16),
        (TEXT, PADDED, Look::default(), area(24, 21, 48, 16), 7),
        ("small print", "small print ", small, area(112, 20, 16, 8), 5),
    ] {
        let Rig { chip, mut lcd, mut delay, .. } = start();
        let (tape, mut marquee) = (tape(padded, look, window), Marquee::new(text, look.style()));
        let mut rest = Expected::new(lcd.size());
        lcd.set_user_glyph(1, &GLYPHS[1]).unwrap();
        lcd.set_window(window).unwrap();
        for moved in (step..2 * tape.len() + 32).step_by(step) {
            let count = format!("{moved:3}");
            lcd.draw_text(count.as_str(), Point::zero(), LARGE).unwrap();
            rest.write(&count, 0, 0, Look::default());
            lcd.step_marquee(&mut marquee, step as u8).unwrap();
            if moved == 10 * step {
                chip.scramble_in_step(3);
                lcd.refresh(&mut delay).unwrap();
            }
            assert_shows(&chip, &showing(&rest.screen(), &tape, window, moved));
            assert_eq!(marquee.laps() as usize, moved / tape.len());
        }
    }
}

#[test]
fn most_steps_are_one_register_write_and_need_no_frame() {
    let Rig { chip, mut lcd, .. } = start_with::<Strip>(MODULE, GLASS);
    let (window, mut marquee) = (area(0, 8, 128, 16), Marquee::new("中文字幕", LARGE));
    lcd.set_window(window).unwrap();
    let costs = [(); 48].map(|()| {
        lcd.step_marquee(&mut marquee, 1).unwrap();
        chip.board().take_traffic().bytes()
    });
    assert_eq!(costs[16..].iter().filter(|&&bytes| bytes == 2).count(), 30);
    let tape = tape("中文字幕", Look::default(), window);
    assert_shows(&chip, &showing(&Screen::new(128, 64), &tape, window, 48));
}

#[test]
fn a_fed_marquee_is_paced_by_the_chips_interrupt() {
    for (window, step) in [(area(0, 48, 128, 16), 16), (area(16, 5, 64, 16), 4)] {
        let Rig { chip, mut lcd, .. } = start_async(wire::three_wire(MODULE), GLASS);
        let (tape, blank) = (tape(PADDED, Look::default(), window), Screen::new(128, 64));
        let (mut marquee, mut int) = (Marquee::new(TEXT, LARGE), chip.int_pin());
        block_on(async {
            lcd.set_user_glyph(1, &GLYPHS[1])?;
            lcd.set_window(window).await?;
            lcd.set_interrupts(Interrupts::SCROLL).await?;
            lcd.start_auto_scroll(AutoScroll::new(THROUGH_BUFFER, step, 3)?).await?;
            for moved in (16..tape.len() + 64).step_by(16) {
                lcd.feed_marquee(&mut marquee).await?;
                assert!(!chip.is_interrupting());
                assert_eq!(lcd.wait_for_interrupt(&mut int).await, Ok(Interrupts::SCROLL));
                assert_shows(&chip, &showing(&blank, &tape, window, moved));
            }
            lcd.stop_scroll().await?;
            lcd.flush().await
        })
        .unwrap();
        assert_eq!(marquee.laps(), 1);
        assert_shows(&chip, &blank);
    }
}

#[test]
fn feeding_refuses_a_scroll_whose_interrupts_miss_the_pieces() {
    let Rig { chip, mut lcd, .. } = start();
    let mut marquee = Marquee::new(TEXT, LARGE);
    lcd.set_window(area(0, 0, 128, 16)).unwrap();
    let by = |pixels| AutoScroll::new(THROUGH_BUFFER, pixels, 1).unwrap();
    for auto in
        [by(3), by(12), by(1).starting_at(4), by(1).interrupt_every(ScrollInterval::Pixels8)]
    {
        lcd.start_auto_scroll(auto).unwrap();
        assert!(matches!(lcd.feed_marquee(&mut marquee), Err(Error::Invalid(_))));
    }
    for pixels in [1, 2, 4, 8, 16] {
        lcd.start_auto_scroll(by(pixels)).unwrap();
        lcd.feed_marquee(&mut marquee).unwrap();
    }
    chip.assert_no_reports();
}
