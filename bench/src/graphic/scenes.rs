//! The graphic workloads. Every driver runs this same drawing code.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::mono_font::ascii::{FONT_6X10, FONT_10X20};
use embedded_graphics::mono_font::{MonoTextStyle, MonoTextStyleBuilder};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use embedded_graphics::text::{Baseline, Text};
use lcd_common::blocking::CommandDataBus;
use lcd_common::checked;
use lcd_common::mono::{Bitmap, Canvas, Pages, Rows, Surface, WholeFrame};
use ra8816::Ra8816;
use st7565r::St7565r;

use super::reference::{Reference, SIZE, Sink};
use crate::NOISE;

/// The noise, for a driver's own bitmap call.
static BITMAP: Bitmap = checked!(Bitmap::new(&NOISE, SIZE));

/// What a workload draws on.
pub trait Screen: DrawTarget<Color = BinaryColor, Error = Infallible> + Sized {
    /// Draws [`BITMAP`] by the quickest way that the driver has.
    fn blit(&mut self) {
        NoiseImage::draw(self);
    }
}

impl Screen for Reference {}
impl Screen for Sink {}

impl<S: Surface> Screen for Canvas<'_, S> {
    fn blit(&mut self) {
        self.draw_bitmap(black_box(&BITMAP), black_box(Point::zero()));
    }
}

impl<B: CommandDataBus, M: WholeFrame<Layout = Pages>> Screen for St7565r<'_, B, M> {
    fn blit(&mut self) {
        self.draw_bitmap(black_box(&BITMAP), black_box(Point::zero()));
    }
}

impl<B: CommandDataBus, M: WholeFrame<Layout = Rows>> Screen for Ra8816<'_, B, M> {
    fn blit(&mut self) {
        self.draw_bitmap(black_box(&BITMAP), black_box(Point::zero()));
    }
}

/// A workload.
pub trait Scene {
    /// Its name in the table.
    const NAME: &str;

    /// Draws what is on the glass before the clock starts.
    fn prepare(_: &mut impl Screen) {}

    /// Draws the part that is timed.
    fn draw(screen: &mut impl Screen);

    /// Draws the same picture on a blank screen.
    fn draw_whole(screen: &mut impl Screen) {
        Self::draw(screen);
    }
}

/// Something to do with each workload.
pub trait Visitor {
    /// Does it with one.
    fn visit<S: Scene>(&mut self);
}

/// Takes `visitor` through all workloads.
pub fn visit_all(visitor: &mut impl Visitor) {
    visitor.visit::<NoiseImage>();
    visitor.visit::<Blit>();
    visitor.visit::<Clear>();
    visitor.visit::<Rect>();
    visitor.visit::<Paragraph>();
    visitor.visit::<Dash>();
    visitor.visit::<Digit>();
    visitor.visit::<Two>();
    visitor.visit::<Idle>();
}

struct NoiseImage;

impl Scene for NoiseImage {
    const NAME: &str = "image";

    fn draw(screen: &mut impl Screen) {
        let raw = ImageRaw::<BinaryColor>::new(black_box(&NOISE), 128);
        let Ok(()) = Image::new(&raw, Point::zero()).draw(screen);
    }
}

struct Blit;

impl Scene for Blit {
    const NAME: &str = "blit";

    fn draw(screen: &mut impl Screen) {
        screen.blit();
    }
}

struct Clear;

impl Scene for Clear {
    const NAME: &str = "clear";

    fn prepare(screen: &mut impl Screen) {
        screen.blit();
    }

    fn draw(screen: &mut impl Screen) {
        let Ok(()) = screen.clear(black_box(Off));
    }
}

struct Rect;

impl Scene for Rect {
    const NAME: &str = "rect";

    fn draw(screen: &mut impl Screen) {
        let area = Rectangle::new(Point::new(13, 11), Size::new(100, 40));
        let Ok(()) = screen.fill_solid(black_box(&area), On);
    }
}

struct Paragraph;

impl Scene for Paragraph {
    const NAME: &str = "text";

    fn draw(screen: &mut impl Screen) {
        let style = MonoTextStyleBuilder::new()
            .font(&FONT_6X10)
            .text_color(On)
            .background_color(Off)
            .build();
        for line in 0..6 {
            let at = Point::new(0, 10 * line);
            let Ok(_) =
                Text::with_baseline(black_box("The quick brown fox 1"), at, style, Baseline::Top)
                    .draw(screen);
        }
    }
}

struct Dash;

impl Dash {
    fn draw_at(time: &str, screen: &mut impl Screen) {
        let Ok(()) = screen.clear(Off);
        let Ok(()) =
            screen.bounding_box().into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(screen);
        for (text, at, font) in
            [("Boiler 2", Point::new(4, 3), &FONT_6X10), (time, Point::new(24, 20), &FONT_10X20)]
        {
            let Ok(_) = Text::with_baseline(text, at, MonoTextStyle::new(font, On), Baseline::Top)
                .draw(screen);
        }
        let bar = Rectangle::new(Point::new(4, 50), Size::new(90, 8));
        let Ok(()) = bar.into_styled(PrimitiveStyle::with_fill(On)).draw(screen);
    }
}

impl Scene for Dash {
    const NAME: &str = "dash";

    fn prepare(screen: &mut impl Screen) {
        Self::draw_at("12:34:56", screen);
    }

    fn draw(screen: &mut impl Screen) {
        Self::draw_at(black_box("12:34:57"), screen);
    }
}

/// The change of [`Dash`], by a program that draws only the digit.
struct Digit;

impl Scene for Digit {
    const NAME: &str = "digit";

    fn prepare(screen: &mut impl Screen) {
        Dash::prepare(screen);
    }

    fn draw(screen: &mut impl Screen) {
        let style = MonoTextStyleBuilder::new()
            .font(&FONT_10X20)
            .text_color(On)
            .background_color(Off)
            .build();
        let Ok(_) = Text::with_baseline(black_box("7"), Point::new(94, 20), style, Baseline::Top)
            .draw(screen);
    }

    fn draw_whole(screen: &mut impl Screen) {
        Dash::draw(screen);
    }
}

struct Two;

impl Scene for Two {
    const NAME: &str = "two";

    fn draw(screen: &mut impl Screen) {
        for x in [0, 127] {
            let Ok(()) = Pixel(Point::new(black_box(x), 0), On).draw(screen);
        }
    }
}

struct Idle;

impl Scene for Idle {
    const NAME: &str = "idle";

    fn draw(_: &mut impl Screen) {}
}

/// One pass of the loop that the flash figures weigh, with arguments that the optimiser cannot see.
#[inline(always)]
pub fn draw_opaque(screen: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>) {
    let Ok(()) = screen.clear(black_box(Off));
    let area = Rectangle::new(Point::new(13, 11), Size::new(100, 40));
    let Ok(()) = screen.fill_solid(black_box(&area), black_box(On));
    let Ok(()) = Pixel(black_box(Point::new(1, 2)), black_box(On)).draw(screen);
}
