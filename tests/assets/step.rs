//! One random drawing call, made in the quick way or pixel by pixel.

use std::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use fastrand::Rng;
use lcd_assets::{Bitmap, Blend, bitmap};
use lcd_common::mono::{Orientation, Rotation};

use crate::sample::Sample;

static FLAGS: [Bitmap; 2] = [
    bitmap!("lcd-assets/tests/files/flag/palette.png"),
    bitmap!("lcd-assets/tests/files/flag/palette.png", order = rows),
];

#[derive(Debug)]
pub enum Step {
    Draw(Sample),
    Write(Sample),
    Picture(&'static Bitmap<'static>, Point, Blend),
    Invert(Rectangle),
}

/// Makes a step's call on a driver or a canvas, which share the calls but no trait.
macro_rules! draw_quickly {
    ($step:expr, $target:expr) => {
        match $step {
            Step::Draw(sample) => {
                _ = $target.draw_string(&sample.text, sample.position, sample.style())
            }
            Step::Write(sample) => {
                sample.write_to($target.string_writer(sample.position, sample.style()))
            }
            Step::Picture(bitmap, at, blend) => $target.draw_bitmap_with(bitmap, *at, *blend),
            Step::Invert(area) => $target.invert_rectangle(area),
        }
    };
}
pub(crate) use draw_quickly;

impl Step {
    pub fn random(rng: &mut Rng, screen: Size) -> Self {
        let sample = Sample::random(rng, screen);
        let blends = [Blend::Opaque, Blend::Inverted, Blend::Transparent, Blend::Erase, Blend::Xor];
        match rng.u8(..6) {
            0 | 1 => Self::Draw(sample),
            2 => Self::Write(sample),
            3 => Self::Invert(Rectangle::new(
                sample.position,
                Size::new(rng.u32(..40), rng.u32(..20)),
            )),
            _ => Self::Picture(
                rng.choice(&FLAGS).unwrap(),
                sample.position,
                rng.choice(blends).unwrap(),
            ),
        }
    }

    /// `pixel` reads the target's frame.
    pub fn draw_pixels<D>(&self, target: &mut D, pixel: impl Fn(&D, Point) -> Option<BinaryColor>)
    where
        D: DrawTarget<Color = BinaryColor, Error = Infallible>,
    {
        let flipped = |point| Some(Pixel(point, pixel(target, point)?.invert()));
        let pixels: Vec<_> = match *self {
            Self::Draw(ref sample) | Self::Write(ref sample) => {
                sample.draw_with_embedded_graphics(target);
                return;
            }
            Self::Invert(area) => area.points().filter_map(flipped).collect(),
            Self::Picture(bitmap, at, blend) => {
                let dots = bitmap
                    .bounding_box()
                    .points()
                    .map(|point| (at + point, bitmap.pixel(point).unwrap()));
                dots.filter_map(|(point, dot)| match (blend, dot) {
                    (Blend::Opaque, _) | (Blend::Transparent, BinaryColor::On) => {
                        Some(Pixel(point, dot))
                    }
                    (Blend::Inverted, _) | (Blend::Erase, BinaryColor::On) => {
                        Some(Pixel(point, dot.invert()))
                    }
                    (Blend::Xor, BinaryColor::On) => flipped(point),
                    _ => None,
                })
                .collect()
            }
        };
        let Ok(()) = target.draw_iter(pixels);
    }
}

pub fn orientations() -> impl Iterator<Item = Orientation> {
    let rotations = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
    rotations.into_iter().map(Orientation::new).flat_map(|turn| [turn, turn.mirrored()])
}

/// Runs twins that `$start` gives, as a model and its driver, through random steps with a flush after each few.
macro_rules! assert_twins_flush_alike {
    ($start:expr) => {{
        let (mut rng, (quick_chip, mut quick), (slow_chip, mut slow)) =
            (fastrand::Rng::with_seed(1), $start, $start);
        for _ in 0..6 {
            let steps = [(); 3].map(|()| Step::random(&mut rng, quick.size()));
            for step in &steps {
                $crate::step::draw_quickly!(step, quick);
                step.draw_pixels(&mut slow, |lcd, point| lcd.pixel(point));
            }
            quick.flush().unwrap();
            slow.flush().unwrap();
            $crate::step::assert_alike!(quick_chip, slow_chip, steps);
        }
    }};
}
pub(crate) use assert_twins_flush_alike;

/// The same with `render`, for any RAM mode.
macro_rules! assert_twins_render_alike {
    ($start:expr, $size:expr) => {{
        let (mut rng, (quick_chip, mut quick), (slow_chip, mut slow)) =
            (fastrand::Rng::with_seed(2), $start, $start);
        let steps = [(); 12].map(|()| Step::random(&mut rng, $size));
        let quickly = quick.render(|canvas| {
            steps.iter().for_each(|step| $crate::step::draw_quickly!(step, canvas));
            Ok(())
        });
        let slowly = slow.render(|canvas| {
            steps
                .iter()
                .for_each(|step| step.draw_pixels(canvas, |canvas, point| canvas.pixel(point)));
            Ok(())
        });
        quickly.and(slowly).unwrap();
        $crate::step::assert_alike!(quick_chip, slow_chip, steps);
    }};
}
pub(crate) use assert_twins_render_alike;

macro_rules! assert_alike {
    ($quick:ident, $slow:ident, $steps:ident) => {
        assert!(!$slow.screen().is_blank());
        if let Err(mismatch) = $quick.screen().compare(&$slow.screen()) {
            panic!("after {:?}: {mismatch}", $steps);
        }
        assert_eq!(
            $quick.board().take_traffic().bytes(),
            $slow.board().take_traffic().bytes(),
            "{:?}",
            $steps
        );
        $quick.assert_no_reports();
    };
}
pub(crate) use assert_alike;
