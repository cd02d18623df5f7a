//! The test picture has what its description promises.

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use lcd_common::mono::TestPicture;

#[test]
fn it_has_a_frame_an_f_steps_and_patches() {
    let mut display = MockDisplay::new();
    display.set_allow_overdraw(true);
    let screen = Rectangle::new(Point::zero(), Size::new(32, 16));
    let Ok(()) = TestPicture.draw(&mut display.clipped(&screen));
    display.assert_pattern(&[
        "################################",
        "#..............................#",
        "#.......######.................#",
        "##......######................##",
        "#.......##.....................#",
        "#.......##.....................#",
        "###.....####.................###",
        "#.......####...................#",
        "#.......##.....................#",
        "####....##.......#.#.####...####",
        "#.......##........#.#####......#",
        "#.......##.......#.#.####......#",
        "#####.............#.#####..#####",
        "#..............................#",
        "#..............................#",
        "################################",
    ]);
}

#[test]
fn its_f_and_patches_grow_with_the_screen() {
    let mut display = MockDisplay::new();
    display.set_allow_overdraw(true);
    let Ok(()) = TestPicture.draw(&mut display);
    let is_on = |x, y| display.get_pixel(Point::new(x, y)).is_some_and(|color| color.is_on());
    // In units of an eighth of the screen, from one unit in.
    let f = ["###", "#..", "##.", "#..", "#.."];
    for (x, y) in (8..32).flat_map(|x| (8..45).map(move |y| (x, y))) {
        let expected = f[y as usize / 8 - 1].as_bytes()[x as usize / 8 - 1] == b'#';
        assert_eq!(is_on(x, y), expected, "({x}, {y})");
    }
    // The solid patch is two units square, 7 pixels from the right edge and 3 from the bottom.
    for (x, y) in (41..58).flat_map(|x| (40..63).map(move |y| (x, y))) {
        assert_eq!(is_on(x, y), x < 57 && (45..61).contains(&y), "({x}, {y})");
    }
}
