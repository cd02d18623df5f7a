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
