//! The ST7565R, in every RAM mode and orientation.

use embedded_graphics::prelude::*;
use lcd_sim::st7565r::{Module, St7565rModel};
use lcd_sim::{Model, Pin, Spi};
use st7565r::bus::Spi4Wire;
use st7565r::{Exact, Memory, Orientation, Pages, Single, St7565r, Strip, modules};

use crate::step::{Step, assert_twins_flush_alike, assert_twins_render_alike, orientations};

fn start<M: Memory<Layout = Pages> + Default>(
    orientation: Orientation,
) -> (St7565rModel, St7565r<'static, Spi4Wire<Spi, Pin>, M>) {
    let (chip, mut pins) = St7565rModel::spi(Module::LCM12864_14);
    let mut lcd = St7565r::new(
        Spi4Wire::new(pins.spi, pins.a0),
        modules::LCM12864_14,
        Box::leak(Box::default()),
    );
    lcd.set_orientation(orientation);
    lcd.init(&mut pins.rst, &mut pins.delay).unwrap();
    (chip, lcd)
}

#[test]
fn on_whole_frames() {
    for orientation in orientations() {
        assert_twins_flush_alike!(start::<Exact>(orientation));
        assert_twins_flush_alike!(start::<Single>(orientation));
    }
}

#[test]
fn on_a_strip() {
    for orientation in orientations() {
        assert_twins_render_alike!(start::<Strip>(orientation), Size::new(64, 64));
    }
}
