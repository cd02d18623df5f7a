//! Every call for fonts and pictures, on both graphic drivers and on any `DrawTarget`.
#![no_std]
#![no_main]

use core::fmt::Write;
use core::hint::black_box as any;

use embedded_graphics::image::{GetPixel, ImageDrawable};
use embedded_graphics::text::{Baseline, renderer::TextRenderer};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};
use lcd_assets::{Bitmap, BitmapFont, Blend, FontStyle, TextAlign, font};
use lcd_bench::NOISE;
use lcd_bench::audit::{Opaque, common, common::Digits, report};
use lcd_bench::graphic::ra8816::MODULE;
use lcd_bench::measure::stack;
use lcd_common::mono::{Orientation, Rotation};
use ra8816::{Ra8816, TextMemory};
use st7565r::{St7565r, bus::Spi4Wire, modules};

static FONT: BitmapFont = font!(FONT_6X10, chars = "12°");

const AT: Point = Point::new(30, 3);
const AREA: Rectangle = Rectangle::new(AT, Size::new(9, 9));

/// The plainest style, and the one that takes the most work.
fn styles() -> [FontStyle<'static>; 2] {
    let plain = FontStyle::new(any(&FONT));
    let placed = plain.clip(any(AREA)).align(any(TextAlign::Center)).line_spacing(any(1));
    any([plain, any(placed).opaque().inverse()])
}

/// A picture in each of the three orders.
fn bitmaps() -> [Option<Bitmap<'static>>; 3] {
    let (bytes, size) = (any(NOISE.get(..32).unwrap_or_default()), any(Size::new(16, 16)));
    any([Bitmap::new, Bitmap::from_xbm, Bitmap::from_pages].map(|new| new(bytes, size).ok()))
}

/// The deepest stack of each kind of call.
#[derive(Default)]
struct Deepest {
    drawing: u32,
    /// Under `write!`, with the frames of `core::fmt`.
    writing: u32,
}

/// Makes the quick calls on `$target`, upright and turned, and notes the `$deepest` stack. `$target` is
/// the driver `$lcd` itself, or the canvas of its `render`.
macro_rules! measure {
    ($deepest:ident, $target:ident of $lcd:expr) => {{
        let (lcd, deepest) = (&mut $lcd, &mut *$deepest);
        any(lcd.init(&mut Opaque, &mut Opaque).is_ok());
        for rotation in [Rotation::Deg0, Rotation::Deg90] {
            lcd.set_orientation(any(Orientation::new(rotation)));
            let mut note = |depth: u32| deepest.drawing = deepest.drawing.max(depth);
            for style in &styles() {
                note($target!(lcd, |on| on.draw_string(any("1\n°"), any(AT), *style)));
                let depth =
                    $target!(lcd, |on| write!(on.string_writer(any(AT), *style), "{Digits}\n"));
                deepest.writing = deepest.writing.max(depth);
            }
            for bitmap in bitmaps().iter().flatten() {
                note($target!(lcd, |on| on.draw_bitmap(bitmap, any(AT))));
                note($target!(lcd, |on| on.draw_bitmap_with(bitmap, any(AT), any(Blend::Xor))));
            }
            note($target!(lcd, |on| on.invert_rectangle(any(&AREA))));
        }
    }};
}

macro_rules! driver {
    ($lcd:ident, |$on:ident| $call:expr) => {
        stack(&mut || {
            let $on = &mut *$lcd;
            any(&$call);
        })
    };
}

macro_rules! canvas {
    ($lcd:ident, |$on:ident| $call:expr) => {
        stack(&mut || {
            any(&$lcd.render(|$on| {
                any(&$call);
                Ok(())
            }));
        })
    };
}

/// Makes the calls that need no driver of ours, and gives the deepest stack.
fn on_any_target(target: &mut impl DrawTarget<Color = BinaryColor>) -> u32 {
    let mut deepest = 0;
    let mut call = |call: &mut dyn FnMut()| deepest = deepest.max(stack(call));
    for style in &styles() {
        call(&mut || _ = any((style.measure(any("1\n2")), style.bounding_box(any("1"), any(AT)))));
        call(&mut || {
            _ = any((style.measure_fmt(format_args!("{Digits}")), any(&FONT).contains(any('1'))))
        });
        call(&mut || _ = any(style.draw(target, any("1\n°"), any(AT))));
        call(&mut || _ = any(write!(style.writer(target, any(AT)), "{Digits}")));
        let baseline = any(Baseline::Middle);
        call(&mut || _ = any(style.draw_string(any("1"), any(AT), baseline, target)));
        call(&mut || _ = any(style.draw_whitespace(any(3), any(AT), baseline, target)));
        call(&mut || {
            _ = any((style.measure_string(any("1"), any(AT), baseline), style.line_height()))
        });
    }
    for bitmap in bitmaps().iter().flatten() {
        call(&mut || _ = any(bitmap.draw_in_colors(target, any(AT), BinaryColor::On, any(None))));
        call(&mut || _ = any((bitmap.draw(target), bitmap.pixel(any(AT)))));
        call(&mut || _ = any(bitmap.draw_sub_image(target, any(&AREA))));
    }
    deepest
}

#[inline(never)]
fn on_st7565r(deepest: &mut Deepest) {
    use st7565r::{Exact, Single, Strip};
    let (spi, module) = (|| Spi4Wire::new(Opaque, Opaque), any(modules::LCM12864_14));
    let (mut exact, mut single, mut strip) = (<Exact>::new(), <Single>::new(), <Strip>::new());
    measure!(deepest, driver of St7565r::new(spi(), module, &mut exact));
    measure!(deepest, driver of St7565r::new(spi(), module, &mut single));
    measure!(deepest, canvas of St7565r::new(spi(), module, &mut strip));
    report("assets-any-target", on_any_target(&mut St7565r::new(spi(), module, &mut exact)));
}

#[inline(never)]
fn on_ra8816(deepest: &mut Deepest) {
    use ra8816::{Exact, Single, Strip};
    let (bus, module, mut text) = (common::parallel::<8>, any(MODULE), TextMemory::new());
    let (mut exact, mut single, mut strip) = (<Exact>::new(), <Single>::new(), <Strip>::new());
    measure!(deepest, driver of Ra8816::new(bus(), module, &mut exact));
    measure!(deepest, driver of Ra8816::new(bus(), module, &mut single));
    measure!(deepest, canvas of Ra8816::new(bus(), module, &mut strip));

    let over_text = &mut Deepest::default();
    measure!(over_text, canvas of Ra8816::new(bus(), module, &mut single).with_text(&mut text, Opaque));
    report("assets-rom-text", over_text.drawing);
    deepest.writing = deepest.writing.max(over_text.writing);
}

fn audit() -> u32 {
    let mut deepest = Deepest::default();
    on_st7565r(&mut deepest);
    on_ra8816(&mut deepest);
    report("assets-write", deepest.writing);
    deepest.drawing
}

lcd_bench::audited_main!("assets", audit());
