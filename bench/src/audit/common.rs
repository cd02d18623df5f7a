//! The buses, and the calls that several drivers get from lcd-common.

use core::convert::Infallible;
use core::fmt::{self, Write};
use core::hint::black_box as any;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use lcd_common::bus::{
    I2c, Parallel, ParallelPins, ParallelTiming, Readable, Serial, SerialPins, SerialTiming,
};
use lcd_common::glass::{
    Align, Dot, Element, GlassTarget, Outputs, SegmentFont, Segments, Shape, Ticker, Walk, glass,
    segments,
};
use lcd_common::gpio::{Bidirectional, PinPort};
use lcd_common::mono::Bitmap;

use super::Opaque;
use crate::NOISE;
use crate::measure::stack;

/// A pin that turns round.
pub type Flex = Bidirectional<Opaque>;

/// A readable 8080 or 6800 bus of `N` lines.
pub fn parallel<const N: usize>() -> Parallel<PinPort<Flex, N>, Opaque, Opaque, Readable> {
    let port = PinPort::new([(); N].map(|()| Bidirectional::new(Opaque, |_, _| ())));
    let pins = ParallelPins { cs: any(Some(Opaque)), a0: Opaque, strobe: Opaque };
    let timing = any(ParallelTiming::new(1, 1));
    any(Parallel::i8080(port, pins, Opaque, timing).with_read_pin(Opaque))
}

/// A readable bus of any serial kind.
pub fn serial<const CHIPS: usize>() -> Serial<Flex, Opaque, Opaque, CHIPS> {
    let pins =
        SerialPins { cs: [Opaque; CHIPS], sck: Opaque, sda: Bidirectional::open_drain(Opaque) };
    any(Serial::three_wire(pins, Opaque, SerialTiming::new(1, 1)))
}

/// I2C with any transfer limit.
pub fn i2c() -> I2c<Opaque> {
    let mut bus = I2c::new(Opaque);
    bus.set_transfer_limit(any(31)).ok();
    any(bus)
}

/// A bitmap of 16 by 16 pixels.
pub fn bitmap() -> Option<Bitmap<'static>> {
    Bitmap::new(any(NOISE.get(..32)?), any(Size::new(16, 16))).ok()
}

/// An argument for `write!` that brings none of the panic code of `core`'s own types.
#[derive(Debug)]
pub struct Digits;

impl fmt::Display for Digits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(any("12"))
    }
}

/// The calls of `DrawTarget`, clipped and not. Gives the deepest stack.
pub fn draw<D: DrawTarget<Error = Infallible>>(lcd: &mut D, color: D::Color) -> u32 {
    let mut deepest = 0;
    for x in [1, -1] {
        let area = any(Rectangle::new(Point::new(x, 0), Size::new(9, 2)));
        let (colors, pixels) = ([color; 18], [Pixel(area.top_left, color)]);
        let depths = [
            stack(&mut || _ = lcd.clear(any(color))),
            stack(&mut || _ = lcd.fill_solid(&area, any(color))),
            stack(&mut || _ = lcd.fill_contiguous(&area, any(&colors[..]).iter().copied())),
            stack(&mut || _ = lcd.draw_iter(any(&pixels[..]).iter().copied())),
        ];
        deepest = depths.into_iter().fold(deepest, u32::max);
    }
    any(lcd.bounding_box());
    deepest
}

glass! {
    pub const GLASS on Outputs::new("either segment chip", 0..=15, 2);
    field READING = [cell[0: A B, 1: F G, 2: E C, 3: D DP], cell[4: A B, 5: F G, 6: E C, 7: D MINUS], colon(8, 1)];
    icon BELL = (8, 0);
    group UNIT = [CELSIUS[(9, 0), (14, 0)], KELVIN[(9, 1), (14, 0)]];
    bar LEVEL = [(10, 0), (10, 1)] outline(11, 0);
    ring DIAL = [(12, 0), (12, 1), (13, 0)];
}

const FONT: SegmentFont =
    SegmentFont::new(&[Shape::new('7', segments!(A B C F)).on_cell(1)]).with_stand_ins();

/// The calls of `GlassTarget`. Gives the deepest stack.
pub fn write<T: GlassTarget>(lcd: &mut T) -> u32 {
    let field = any(READING).align(any(Align::Right)).zero_pad(any(2));
    let field = field.font(any(&FONT)).substitute(any('-'));
    let field = field.part(any(0), any(2)).unwrap_or(field);
    let field = field.digits(any(0), any(2)).unwrap_or(field);
    any(Shape::new(any('7'), any(Segments::A)).on_cell(any(1)));
    any(SegmentFont::new(any(&[])).with_stand_ins().with_small_letters());
    any((any(KELVIN).dot(), any(KELVIN).dots()));
    // No cell has a shape for `%`, so it goes through every table, as far as the substitute.
    let mut ticker = Ticker::new(any("%.℃"));
    let calls: [&mut dyn FnMut(&mut T); 23] = [
        &mut |lcd| lcd.set_dot(any(Dot::new(1, 1)), any(true)),
        &mut |lcd| lcd.set_all(any(true)),
        &mut |lcd| lcd.erase(any(Element::from(field))),
        &mut |lcd| _ = any(lcd.number(field, any(12), any(1))),
        &mut |lcd| _ = any(lcd.fit(field, any(1234), any(3))),
        &mut |lcd| _ = any(lcd.rounded(field, any(1234), any(3), any(1))),
        &mut |lcd| _ = any(lcd.float(field, any(1.25), any(1))),
        &mut |lcd| _ = any(lcd.fit_float(field, any(1.25), any(3))),
        &mut |lcd| _ = any(lcd.hex(field, any(0xAB))),
        &mut |lcd| _ = any(lcd.text(field, any("H.i"))),
        &mut |lcd| _ = any(write!(lcd.writer(field), "{Digits}")),
        &mut |lcd| _ = any(lcd.text(field, any("%,7"))),
        &mut |lcd| _ = any(write!(lcd.writer(field), "%,{Digits}")),
        &mut |lcd| _ = any(lcd.writer(field).write_str(any("%,7"))),
        &mut |lcd| any(&mut ticker).step(lcd, field),
        &mut |lcd| lcd.colon(field, any(true)),
        &mut |lcd| _ = any(lcd.pattern(field, any(0), Segments::from_seven(any(0x3F)))),
        &mut |lcd| lcd.icon(any(BELL), any(true)),
        &mut |lcd| lcd.select(any(UNIT).choice(any(0)).unwrap_or(KELVIN)),
        &mut |lcd| lcd.bar(any(LEVEL), any(1)),
        &mut |lcd| lcd.ring(any(DIAL), any(4)),
        &mut |lcd| lcd.arc(any(DIAL), any(2), any(2)),
        &mut |lcd| _ = any(any(Walk::new()).step(lcd)),
    ];
    calls.into_iter().fold(0, |deepest, call| deepest.max(stack(&mut || call(lcd))))
}
