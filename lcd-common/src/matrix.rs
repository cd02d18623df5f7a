//! A segment chip's dots as pixels, in any colour type: x counts SEG lines from the chip's first,
//! and y is the COM line. Segment drivers build their `DrawTarget` on this.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::clip::{Stream, clip};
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
    fill_contiguous(outputs, area, core::iter::repeat(()), |dot, ()| set(dot));
}

/// Calls `set` for each dot within `area`, with its colour. `colors` runs row by row over all of
/// `area`, visible or not, and may be short or endless.
pub fn fill_contiguous<C>(
    outputs: Outputs,
    area: &Rectangle,
    colors: impl IntoIterator<Item = C>,
    mut set: impl FnMut(Dot, C),
) {
    let fill = move || {
        let Size { width, height } = size(outputs);
        let x = clip(area.top_left.x, area.size.width, 0..width as i32)?;
        let y = clip(area.top_left.y, area.size.height, 0..height as i32)?;
        let mut stream = Stream::new(colors.into_iter(), area.size.width, &x, &y)?;
        let first_seg = *outputs.segs().start();
        for com in y.visible {
            for column in x.visible.clone() {
                set(
                    Dot::new(first_seg.wrapping_add(column as u16), com as u8),
                    stream.colors.next()?,
                );
            }
            stream.end_row()?;
        }
        Some(())
    };
    // It ends early when nothing is visible or the colours run out.
    let _ = fill();
}
