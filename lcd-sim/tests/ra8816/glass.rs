use std::time::Duration;

use lcd_sim::ra8816::{Module, Rom};

use crate::rig::{GB_128X64, Rig};

/// With one dot at (1, 2).
fn marked(module: Module) -> Rig {
    let mut rig = Rig::with(module);
    rig.at(0, 2).data(&[0x40]);
    rig
}

#[test]
fn the_directions_must_match_the_wiring() {
    let mut rig = marked(GB_128X64.with_reversed_segments());
    assert_eq!(rig.dots(), [(126, 2)]);
    rig.set(&[(0x11, 0xF1)]);
    assert_eq!(rig.dots(), [(1, 2)]);
    let mut rig = marked(GB_128X64.with_reversed_commons());
    assert_eq!(rig.dots(), [(1, 61)]);
    rig.set(&[(0x11, 0xF2)]);
    assert_eq!(rig.dots(), [(1, 2)]);
}

#[test]
fn a_wrong_width_or_first_pad_shifts_the_picture() {
    let mut rig = Rig::with(GB_128X64.with_first_segment(8));
    rig.at(2, 0).data(&[0x80]);
    assert_eq!(rig.dots(), [(8, 0)]);
    rig.set(&[(0x02, 0x8B), (0x11, 0xF1)]);
    assert_eq!(rig.dots(), [(119, 0)]);
    rig.set(&[(0x02, 0x0B), (0x11, 0xF0)]);
    assert_eq!(rig.dots(), []);
}

#[test]
fn commons_reach_the_pads_as_in_table_5_3() {
    for (height, duty, pad_of_last_first_half, pad_of_second_half) in
        [(32, 0x78, 15, 48), (48, 0x79, 23, 40), (54, 0x7A, 26, 37)]
    {
        let half = height / 2;
        let dots_on = |glass_height| {
            let mut rig = Rig::with(Module::new(128, glass_height, Rom::Gb));
            rig.set(&[(0x02, duty)]);
            rig.at(0, half - 1).data(&[0x80]);
            rig.at(0, half).data(&[0x40]);
            rig.dots()
        };
        assert_eq!(dots_on(height), [(0, u32::from(half) - 1), (1, u32::from(half))]);
        assert_eq!(dots_on(64), [(0, pad_of_last_first_half), (1, pad_of_second_half)]);
    }
}

#[test]
fn icons_follow_sdir_only_with_idir() {
    let mut rig = Rig::with(GB_128X64.with_icon_row());
    rig.at(1, 0x50).data(&[0x80]);
    for (directions, lit) in [(0xF0, 8), (0xF8, 8), (0xF1, 8), (0xF9, 119)] {
        rig.set(&[(0x11, directions)]);
        let screen = rig.chip.screen();
        assert_eq!((0..128).filter(|&x| screen.icon(x)).collect::<Vec<_>>(), [lit]);
    }
    assert_eq!(rig.dots(), []);
}

#[test]
fn inversion_covers_the_screen_or_the_window() {
    let mut rig = marked(GB_128X64);
    rig.set(&[(0x13, 0x10)]);
    assert_eq!(rig.dots().len(), 128 * 64 - 1);
    rig.set(&[(0x08, 0x00), (0x09, 0x02), (0x0A, 0x00), (0x0B, 0x80)]);
    assert_eq!(rig.dots(), [0, 2, 3, 4, 5, 6, 7].map(|x| (x, 2)));
}

#[test]
fn blinking_covers_the_screen_or_the_window() {
    let mut rig = marked(GB_128X64.with_frame_time(Duration::from_millis(10)));
    rig.at(1, 2).data(&[0x80]);
    rig.set(&[(0x13, 0x81)]);
    rig.wait_ms(159);
    assert_eq!(rig.dots(), [(1, 2), (8, 2)]);
    rig.wait_ms(1);
    assert_eq!(rig.dots(), []);
    rig.set(&[(0x0B, 0x3F), (0x13, 0xC1)]);
    assert_eq!(rig.dots(), [(8, 2)]);
    rig.wait_ms(160);
    assert_eq!(rig.dots(), [(1, 2), (8, 2)]);
}

#[test]
fn a_window_in_use_must_lie_on_the_panel() {
    for effect in [(0x13, 0xC0), (0x13, 0x10), (0x0C, 0x01), (0x0E, 0x21)] {
        for (top, width) in [(0x00, 0x10), (0x01, 0x0F)] {
            let mut rig = Rig::new();
            rig.set(&[(0x09, top), (0x0A, width), (0x0B, 0xBF)]);
            rig.set(&[effect]);
            rig.ignored("window");
        }
    }
}

#[test]
fn v0_shows_in_the_picture_of_a_glass_that_has_a_best_one() {
    for (module, fades) in [(GB_128X64, false), (GB_128X64.with_best_v0(8037), true)] {
        let mut rig = marked(module);
        let before = rig.chip.screen().picture();
        rig.set(&[(0x10, 0x20)]);
        assert_eq!(rig.chip.screen().picture() != before, fades);
    }
}
