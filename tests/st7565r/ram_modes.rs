//! The three RAM modes: their pictures, their traffic and their size.

use std::convert::Infallible;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::ascii::{FONT_6X10, FONT_10X20};
use embedded_graphics::mono_font::{MonoTextStyle, MonoTextStyleBuilder};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use fastrand::Rng;
use lcd_sim::Model;
use lcd_sim::st7565r::Module;
use st7565r::{Exact, Memory, Pages, Single, St7565r, Strip, WholeFrame, modules};

use crate::reference::{Reference, Stroke};
use crate::rig::{Turn, assert_shows, start};

#[test]
fn the_buffers_keep_to_their_budgets() {
    assert!(size_of::<Exact>() <= 2 * 1024 + 128);
    assert!(size_of::<Single>() <= 1024 + 160);
    assert!(size_of::<Strip>() <= 192);
}

fn check_drawing<M: WholeFrame<Layout = Pages> + Default>() {
    let (mut memory, mut rng) = (M::default(), Rng::with_seed(7565));
    let (chip, mut lcd, _) = start(Module::LCM12864_14, modules::LCM12864_14, &mut memory);
    for turn in Turn::all() {
        lcd.set_orientation(turn.orientation());
        let Ok(()) = lcd.clear(Off);
        let mut picture = Reference::new(lcd.size());
        for _ in 0..12 {
            for _ in 0..rng.u8(..4) {
                let stroke = Stroke::random(&mut rng, lcd.size());
                stroke.draw_with(&mut lcd, St7565r::draw_bitmap);
                picture.apply(&stroke);
            }
            lcd.flush().unwrap();
            assert_shows(&chip, &turn.apply(&picture, &chip));
        }
    }
}

fn check_rendering<M: Memory<Layout = Pages> + Default>() {
    let (mut memory, mut rng) = (M::default(), Rng::with_seed(12864));
    let (chip, mut lcd, _) = start(Module::LCM12864_14, modules::LCM12864_14, &mut memory);
    assert_eq!(chip.snapshot().ram, [[0; 132]; 9]);
    for turn in Turn::all().chain(Turn::all()) {
        lcd.set_orientation(turn.orientation());
        let size =
            if turn.orientation().swaps_axes() { Size::new(64, 128) } else { Size::new(128, 64) };
        let strokes: Vec<_> = (0..6).map(|_| Stroke::random(&mut rng, size)).collect();
        let mut picture = Reference::new(size);
        strokes.iter().for_each(|stroke| picture.apply(stroke));
        lcd.render(|canvas| {
            strokes.iter().for_each(|stroke| stroke.draw(canvas));
            Ok(())
        })
        .unwrap();
        assert_shows(&chip, &turn.apply(&picture, &chip));
    }
}

#[test]
fn random_drawing_equals_the_reference() {
    check_drawing::<Exact>();
    check_drawing::<Single>();
}

#[test]
fn random_scenes_equal_the_reference() {
    check_rendering::<Exact>();
    check_rendering::<Single>();
    check_rendering::<Strip>();
    check_rendering::<Strip<132, 3>>();
}

/// Each workload with the fewest bytes possible, and those that the st7565 crate sends.
const WORKLOADS: [(&str, &str, u64, u64); 7] = [
    ("idle", "image", 1048, 1048),
    ("image", "clear", 1048, 1048),
    ("image", "idle", 0, 0),
    ("idle", "two", 7, 131),
    ("idle", "rect", 618, 618),
    ("idle", "text", 839, 1016),
    ("12:34:56", "12:34:57", 31, 1048),
];

fn draw<D: DrawTarget<Color = BinaryColor, Error = Infallible>>(
    work: &str,
    lcd: &mut D,
) -> Result<(), Infallible> {
    let area = |x, y, width, height| Rectangle::new(Point::new(x, y), Size::new(width, height));
    match work {
        "idle" => {}
        "clear" => lcd.clear(Off)?,
        "two" => lcd.draw_iter([0, 127].map(|x| Pixel(Point::new(x, 0), On)))?,
        "rect" => lcd.fill_solid(&area(13, 11, 100, 40), On)?,
        "image" => {
            let mut noise = [0; 1024];
            Rng::with_seed(1).fill(&mut noise);
            Image::new(&ImageRaw::<BinaryColor>::new(&noise, 128), Point::zero()).draw(lcd)?;
        }
        "text" => {
            let style = MonoTextStyleBuilder::new()
                .font(&FONT_6X10)
                .text_color(On)
                .background_color(Off)
                .build();
            Text::with_baseline(
                &"The quick brown fox 1\n".repeat(6),
                Point::zero(),
                style,
                Baseline::Top,
            )
            .draw(lcd)?;
        }
        time => {
            lcd.clear(Off)?;
            area(0, 0, 128, 64).into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(lcd)?;
            for (text, at, font) in
                [("Boiler 2", (4, 3), &FONT_6X10), (time, (24, 20), &FONT_10X20)]
            {
                Text::with_baseline(text, at.into(), MonoTextStyle::new(font, On), Baseline::Top)
                    .draw(lcd)?;
            }
            lcd.fill_solid(&area(4, 50, 90, 8), On)?;
        }
    }
    Ok(())
}

fn bytes_for<M: WholeFrame<Layout = Pages> + Default>(before: &str, work: &str) -> u64 {
    let mut memory = M::default();
    let (chip, mut lcd, _) = start(Module::LCM12864_14, modules::LCM12864_14, &mut memory);
    let [_, bytes] = [before, work].map(|work| {
        let Ok(()) = draw(work, &mut lcd);
        lcd.flush().unwrap();
        chip.board().take_traffic().bytes()
    });
    bytes
}

#[test]
fn exact_sends_the_fewest_bytes_and_single_no_more_than_the_st7565_crate() {
    for (before, work, fewest, peer) in WORKLOADS {
        assert_eq!(bytes_for::<Exact>(before, work), fewest, "{work}");
        assert!(bytes_for::<Single>(before, work) <= peer, "{work}");
    }
}

#[test]
fn a_strip_draws_the_scene_once_a_page() {
    let (mut memory, mut passes): (Strip, _) = (Strip::new(), 0);
    let (chip, mut lcd, _) = start(Module::LCM12864_14, modules::LCM12864_14, &mut memory);
    chip.board().take_traffic();
    lcd.render(|canvas| {
        passes += 1;
        draw("text", canvas)
    })
    .unwrap();
    assert_eq!((passes, chip.board().traffic().bytes()), (8, 1048));
}
