//! The graphic workloads. Every driver runs this same drawing code.

use core::convert::Infallible;
use core::hint::black_box;

use embedded_graphics::image::{Image, ImageRaw};
use embedded_graphics::pixelcolor::BinaryColor::{self, Off, On};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{PrimitiveStyle, Rectangle};
use lcd_common::blocking::CommandDataBus;
use lcd_common::checked;
use lcd_common::mono::{Bitmap, Canvas, Pages, Rows, Surface, WholeFrame};
use ra8816::Ra8816;
use st7565r::St7565r;

use super::label::{Face, Label};
use super::reference::{Reference, SIZE, Sink};
use crate::NOISE;

/// The noise, for a driver's own bitmap call.
static BITMAP: Bitmap = checked!(Bitmap::new(&NOISE, SIZE));

/// The same picture as vertical pages, which is how `bitmap!` packs it.
static PAGED_BITMAP: Bitmap = checked!(Bitmap::from_pages(&PAGED_NOISE, SIZE));
static PAGED_NOISE: [u8; 1024] = {
    let (mut pages, mut pixel) = ([0; 1024], 0);
    while pixel < 128 * 64 {
        let (x, y) = (pixel % 128, pixel / 128);
        pages[y / 8 * 128 + x] |= (NOISE[pixel / 8] >> (7 - x % 8) & 1) << (y % 8);
        pixel += 1;
    }
    pages
};

/// What a workload draws on.
pub trait Screen: DrawTarget<Color = BinaryColor, Error = Infallible> + Sized {
    /// Draws a bitmap of the noise by the quickest way that the driver has.
    fn blit(&mut self, _: &Bitmap<'_>) {
        NoiseImage::draw(self);
    }

    /// Draws `label` by the quickest way that the driver has.
    #[inline(always)]
    fn print(&mut self, label: Label<'_>) {
        label.draw_with_mono_font(self);
    }
}

impl Screen for Reference {}
impl Screen for Sink {}

/// The methods of `Screen` for our drivers and their canvas.
macro_rules! quickest_calls {
    () => {
        fn blit(&mut self, noise: &Bitmap<'_>) {
            self.draw_bitmap(black_box(noise), black_box(Point::zero()));
        }

        #[inline(always)]
        fn print(&mut self, label: Label<'_>) {
            self.draw_string(label.text, label.at, label.packed_style());
        }
    };
}

impl<S: Surface> Screen for Canvas<'_, S> {
    quickest_calls!();
}

impl<B: CommandDataBus, M: WholeFrame<Layout = Pages>> Screen for St7565r<'_, B, M> {
    quickest_calls!();
}

impl<B: CommandDataBus, M: WholeFrame<Layout = Rows>> Screen for Ra8816<'_, B, M> {
    quickest_calls!();
}

/// Draws `label` in the packed font if `IS_PACKED` and the driver can, else with embedded-graphics.
#[inline(always)]
fn print<const IS_PACKED: bool>(screen: &mut impl Screen, label: Label<'_>) {
    if IS_PACKED { screen.print(label) } else { label.draw_with_mono_font(screen) }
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
    visitor.visit::<Blit<false>>();
    visitor.visit::<Blit<true>>();
    visitor.visit::<Clear>();
    visitor.visit::<Rect>();
    visitor.visit::<Paragraph<false>>();
    visitor.visit::<Paragraph<true>>();
    visitor.visit::<Dash<false>>();
    visitor.visit::<Dash<true>>();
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

struct Blit<const IS_PAGED: bool>;

impl<const IS_PAGED: bool> Scene for Blit<IS_PAGED> {
    const NAME: &str = if IS_PAGED { "blit-pages" } else { "blit" };

    fn draw(screen: &mut impl Screen) {
        screen.blit(if IS_PAGED { &PAGED_BITMAP } else { &BITMAP });
    }
}

struct Clear;

impl Scene for Clear {
    const NAME: &str = "clear";

    fn prepare(screen: &mut impl Screen) {
        screen.blit(&BITMAP);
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

struct Paragraph<const IS_PACKED: bool>;

impl<const IS_PACKED: bool> Scene for Paragraph<IS_PACKED> {
    const NAME: &str = if IS_PACKED { "text-font" } else { "text" };

    fn draw(screen: &mut impl Screen) {
        for line in 0..6 {
            let text = black_box("The quick brown fox 1");
            print::<IS_PACKED>(screen, Label::new(text, 0, 10 * line, Face::Small).opaque());
        }
    }
}

/// A dashboard, with its text in packed fonts or in embedded-graphics' own.
#[derive(Debug)]
pub struct Dash<const IS_PACKED: bool>;

impl<const IS_PACKED: bool> Dash<IS_PACKED> {
    /// Clears the screen, and draws the dashboard as it is at `time`.
    pub fn draw_at(time: &str, screen: &mut impl Screen) {
        let Ok(()) = screen.clear(Off);
        let Ok(()) =
            screen.bounding_box().into_styled(PrimitiveStyle::with_stroke(On, 1)).draw(screen);
        print::<IS_PACKED>(screen, Label::new("Boiler 2", 4, 3, Face::Small));
        print::<IS_PACKED>(screen, Label::new(time, 24, 20, Face::Large));
        let bar = Rectangle::new(Point::new(4, 50), Size::new(90, 8));
        let Ok(()) = bar.into_styled(PrimitiveStyle::with_fill(On)).draw(screen);
    }
}

impl<const IS_PACKED: bool> Scene for Dash<IS_PACKED> {
    const NAME: &str = if IS_PACKED { "dash-font" } else { "dash" };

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
        Dash::<false>::prepare(screen);
    }

    fn draw(screen: &mut impl Screen) {
        Label::new(black_box("7"), 94, 20, Face::Large).opaque().draw_with_mono_font(screen);
    }

    fn draw_whole(screen: &mut impl Screen) {
        Dash::<false>::draw(screen);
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
