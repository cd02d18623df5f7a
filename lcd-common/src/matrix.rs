//! A segment chip's dots as pixels, in any colour type: x counts SEG lines from the chip's first,
//! and y is the COM line. Segment drivers build their `DrawTarget` on this.

use core::ops::Range;

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::glass::{Dot, Outputs};

/// The number of SEG lines by the number of COM lines.
pub fn size(outputs: Outputs) -> Size {
    let (first, last) = outputs.segs().into_inner();
    Size::new((u32::from(last) + 1).saturating_sub(first.into()), outputs.coms().into())
}

/// The dot that shows `point`, if there is one.
pub fn dot_at(outputs: Outputs, point: Point) -> Option<Dot> {
    let seg = outputs.segs().start().checked_add(point.x.try_into().ok()?)?;
    let dot = Dot::new(seg, point.y.try_into().ok()?);
    outputs.contains(dot).then_some(dot)
}

/// Calls `set` for each dot within `area`.
pub fn fill_solid(outputs: Outputs, area: &Rectangle, mut set: impl FnMut(Dot)) {
    let (columns, rows) = clip(outputs, area);
    for y in rows {
        columns.clone().filter_map(|x| dot_at(outputs, Point::new(x, y))).for_each(&mut set);
    }
}

/// Calls `set` for each dot within `area`, with its colour. `colors` runs row by row over all of
/// `area`, visible or not, and may be short or endless.
pub fn fill_contiguous<C>(
    outputs: Outputs,
    area: &Rectangle,
    colors: impl IntoIterator<Item = C>,
    mut set: impl FnMut(Dot, C),
) {
    let (columns, rows) = clip(outputs, area);
    let mut colors = colors.into_iter();
    let mut taken = 0_u64;
    for y in rows {
        let row_start = u64::from(y.abs_diff(area.top_left.y)).wrapping_mul(area.size.width.into());
        for x in columns.clone() {
            let index = row_start.wrapping_add(x.abs_diff(area.top_left.x).into());
            let Some(color) = nth(&mut colors, index.wrapping_sub(taken)) else { return };
            taken = index.wrapping_add(1);
            if let Some(dot) = dot_at(outputs, Point::new(x, y)) {
                set(dot, color);
            }
        }
    }
}

/// `Iterator::nth` for counts that a small `usize` cannot hold.
fn nth<I: Iterator>(items: &mut I, mut n: u64) -> Option<I::Item> {
    loop {
        let step = usize::try_from(n).unwrap_or(usize::MAX);
        let item = items.nth(step)?;
        match n.wrapping_sub(step as u64).checked_sub(1) {
            Some(rest) => n = rest,
            None => return Some(item),
        }
    }
}

fn clip(outputs: Outputs, area: &Rectangle) -> (Range<i32>, Range<i32>) {
    let axis = |start: i32, length: u32, limit: u32| {
        start.max(0)..start.saturating_add_unsigned(length).min(limit as i32)
    };
    let Size { width, height } = size(outputs);
    (axis(area.top_left.x, area.size.width, width), axis(area.top_left.y, area.size.height, height))
}
