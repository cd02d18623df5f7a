//! The RA8816, in every RAM mode and orientation, and over ROM text.

use embedded_graphics::prelude::*;
use lcd_assets::{FontStyle, font};
use lcd_sim::ra8816::{Module, Ra8816Model, Rom};
use lcd_sim::{Delay, Model, Pin, Port};
use ra8816::bus::{Parallel, ParallelPins};
use ra8816::{
    Bias, Config, Exact, Font, Memory, Orientation, Ra8816, Ratio, RomText, Rows, Single, Strip,
    TextStyle, timing,
};

use crate::step::{Step, assert_twins_flush_alike, assert_twins_render_alike, orientations};

type Lcd<M> = Ra8816<'static, Parallel<Port<8>, Pin, Delay>, M, RomText<'static, Delay>>;

/// The glass has ROM text on it, where the orientation allows any.
fn start<M: Memory<Layout = Rows> + Default>(
    width: u8,
    orientation: Orientation,
) -> (Ra8816Model, Lcd<M>) {
    let (chip, mut pins) = Ra8816Model::i8080(Module::new(width, 32, Rom::Gb));
    let mut delay = chip.board().delay();
    let control = ParallelPins { cs: Some(pins.cs), a0: pins.a0, strobe: pins.wr };
    let bus = Parallel::i8080(pins.data, control, pins.delay, timing::PARALLEL);
    let config = Config::builder(width, 32)
        .bias(Bias::OneSixth)
        .ratio(Ratio::X5_0)
        .contrast(12)
        .build()
        .unwrap();
    let mut lcd = Ra8816::new(bus, config, Box::leak(Box::default()))
        .with_text(Box::leak(Box::default()), delay.clone());
    lcd.set_orientation(orientation);
    lcd.init(&mut pins.rst, &mut delay).unwrap();
    if !orientation.swaps_axes() {
        lcd.draw_text("温度Ab", Point::new(8, 0), TextStyle::new(Font::Large)).unwrap();
        lcd.draw_text("inverse", Point::new(0, 20), TextStyle::new(Font::Small).inverse()).unwrap();
    }
    (chip, lcd)
}

#[test]
fn on_whole_frames() {
    for orientation in orientations() {
        assert_twins_flush_alike!(start::<Exact<10, 32>>(80, orientation));
        assert_twins_flush_alike!(start::<Single<10, 32>>(80, orientation));
    }
}

#[test]
fn on_glass_that_ends_inside_a_byte() {
    for orientation in orientations() {
        assert_twins_flush_alike!(start::<Exact<11, 32>>(76, orientation));
    }
}

#[test]
fn on_a_strip() {
    for orientation in orientations() {
        assert_twins_render_alike!(start::<Strip<10, 8>>(80, orientation), Size::new(40, 40));
    }
}

#[test]
fn text_without_a_background_leaves_the_rom_text_that_its_dots_miss() {
    let (chip, mut lcd) = start::<Exact<10, 32>>(80, Orientation::UPRIGHT);
    lcd.flush().unwrap();
    let before = chip.screen();
    // The cells lie over all of the first character, but the only dots are those of an underline below it.
    let font = font!(FONT_10X20, chars = " _");
    lcd.draw_string(" _", Point::new(3, 0), FontStyle::new(&font));
    lcd.flush().unwrap();
    let changed: Vec<_> =
        chip.screen().lit_pixels().filter(|&(x, y)| !before.pixel(x, y)).collect();
    assert!(!changed.is_empty() && changed.iter().all(|&(_, y)| y == 16), "{changed:?}");
    assert!(before.lit_pixels().all(|(x, y)| chip.screen().pixel(x, y)));
}
