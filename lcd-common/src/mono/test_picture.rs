//! A picture for bringing up a board.

use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::prelude::{DrawTarget, Drawable, Pixel, Point, Size};
use embedded_graphics_core::primitives::Rectangle;

/// Fills the screen with a picture that shows a wrong setting at a glance.
///
/// - A frame one pixel wide runs along all four edges. An edge that is missing, or noise outside
///   it, means a wrong size or offset; an edge across the middle means a wrong start line.
/// - A large F stands upright at the left. If it does not, a direction is wrong.
/// - Steps lead in from the left and right edges, one for each of the first four columns. Count the
///   missing ones to learn by how much the offset is wrong.
/// - A chequered patch beside a solid one, at the bottom right, helps to set the contrast.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct TestPicture;

impl Drawable for TestPicture {
    type Color = BinaryColor;
    type Output = ();

    // Keeps its locals off the stack while `render` sends.
    #[inline(never)]
    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        let screen = target.bounding_box();
        let side = |pixels: u32| i32::from(u16::try_from(pixels).unwrap_or(u16::MAX));
        let (width, height) = (side(screen.size.width), side(screen.size.height));
        let area = |x: i32, y: i32, width: i32, height: i32| {
            let origin = screen.top_left;
            let corner = Point::new(origin.x.saturating_add(x), origin.y.saturating_add(y));
            Rectangle::new(corner, Size::new(width.max(0) as u32, height.max(0) as u32))
        };
        target.fill_solid(&screen, BinaryColor::On)?;
        target.fill_solid(&area(1, 1, width - 2, height - 2), BinaryColor::Off)?;

        let unit = (width.min(height) / 8).max(1);
        let (patch, patch_y) = (2 * unit, height - 3 - 2 * unit);
        target.fill_solid(&area(8, unit, unit, 5 * unit), BinaryColor::On)?;
        target.fill_solid(&area(8, unit, 3 * unit, unit), BinaryColor::On)?;
        target.fill_solid(&area(8, 3 * unit, 2 * unit, unit), BinaryColor::On)?;
        target.fill_solid(&area(width - 7 - patch, patch_y, patch, patch), BinaryColor::On)?;
        for step in 1..=4 {
            target.fill_solid(&area(0, 3 * step, step + 1, 1), BinaryColor::On)?;
            target.fill_solid(&area(width - 1 - step, 3 * step, step + 1, 1), BinaryColor::On)?;
        }
        (0..patch).try_for_each(|y| {
            let corner = area(width - 7 - 2 * patch, patch_y + y, 0, 0).top_left;
            let row =
                (y % 2..patch).step_by(2).map(|x| Point::new(corner.x.saturating_add(x), corner.y));
            target.draw_iter(row.map(|point| Pixel(point, BinaryColor::On)))
        })
    }
}
