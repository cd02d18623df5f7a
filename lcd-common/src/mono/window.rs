//! Rectangles by their edges, which makes them quick to intersect.

use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// The pixels from `left` and `top` up to, but not including, `right` and `bottom`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Window {
    pub left: i32,
    pub top: i32,
    pub right: i32,
    pub bottom: i32,
}

impl Window {
    pub const EVERYTHING: Self =
        Self { left: i32::MIN, top: i32::MIN, right: i32::MAX, bottom: i32::MAX };

    /// The pixels of `area`, as far as coordinates reach.
    pub const fn of(area: &Rectangle) -> Self {
        let Point { x: left, y: top } = area.top_left;
        let right = left.saturating_add_unsigned(area.size.width);
        Self { left, top, right, bottom: top.saturating_add_unsigned(area.size.height) }
    }

    /// A quicker `of` for glyphs and lines. One that crosses the end of the number range is empty.
    #[inline(always)]
    pub const fn at(Point { x: left, y: top }: Point, width: i32, height: i32) -> Self {
        Self { left, top, right: left.wrapping_add(width), bottom: top.wrapping_add(height) }
    }

    /// The pixels that lie in both windows, if there are any.
    #[inline(always)]
    pub fn within(self, other: &Self) -> Option<Self> {
        let (left, right) = (self.left.max(other.left), self.right.min(other.right));
        let (top, bottom) = (self.top.max(other.top), self.bottom.min(other.bottom));
        (left < right && top < bottom).then_some(Self { left, top, right, bottom })
    }

    pub const fn top_left(self) -> Point {
        Point::new(self.left, self.top)
    }

    /// The same pixels, for embedded-graphics. No edge may lie beyond its opposite.
    pub const fn rectangle(self) -> Rectangle {
        let width = self.right.wrapping_sub(self.left) as u32;
        let height = self.bottom.wrapping_sub(self.top) as u32;
        Rectangle::new(self.top_left(), Size::new(width, height))
    }

    /// Every pixel, row by row. The window must not be empty.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        let mut next = self.top_left();
        core::iter::from_fn(move || {
            let point = Some(next).filter(|point| point.y < self.bottom)?;
            next.x = point.x.wrapping_add(1);
            if next.x == self.right {
                next = Point::new(self.left, point.y.wrapping_add(1));
            }
            Some(point)
        })
    }
}
