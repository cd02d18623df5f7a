//! Draws a scene in every RAM mode, layout and turn, and compares it with a plain grid of pixels.
//! The tests of lcd-assets use it too.

use std::convert::Infallible;
use std::fmt::{self, Debug};

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use lcd_common::mono::{
    Canvas, Exact, Memory, Pages, Rotation, Rows, Single, Strip, Surface, View,
};

/// Neither side is a whole number of bytes.
pub const PANEL: Size = Size::new(45, 29);

/// A target that only knows pixels. It prints as rows of `#` and `.`.
#[derive(Clone, PartialEq, Eq)]
pub struct Grid(Vec<Vec<bool>>);

impl Grid {
    pub fn from_fn(size: Size, mut is_lit: impl FnMut(Point) -> bool) -> Self {
        let mut row = |y| (0..size.width as i32).map(|x| is_lit(Point::new(x, y))).collect();
        Self((0..size.height as i32).map(&mut row).collect())
    }

    pub fn blank(size: Size) -> Self {
        Self::from_fn(size, |_| false)
    }

    /// Something to draw over, so that a pixel that should stay as it is can be told from both colours.
    pub fn speckled(size: Size) -> Self {
        let mut rng = fastrand::Rng::with_seed(1);
        Self::from_fn(size, |_| rng.bool())
    }

    pub fn from_art(rows: &[&str]) -> Self {
        Self(rows.iter().map(|row| row.chars().map(|dot| dot == '#').collect()).collect())
    }

    pub fn get(&mut self, point: Point) -> Option<&mut bool> {
        self.0.get_mut(usize::try_from(point.y).ok()?)?.get_mut(usize::try_from(point.x).ok()?)
    }

    pub fn copy_to(&self, target: &mut impl DrawTarget<Color = BinaryColor, Error = Infallible>) {
        let Ok(()) = target
            .fill_contiguous(&self.bounding_box(), self.0.concat().into_iter().map(Into::into));
    }
}

impl Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let art = |row: &Vec<bool>| {
            row.iter().map(|&lit| if lit { '#' } else { '.' }).collect::<String>()
        };
        self.0.iter().try_for_each(|row| write!(f, "\n{}", art(row)))
    }
}

impl OriginDimensions for Grid {
    fn size(&self) -> Size {
        Size::new(self.0[0].len() as u32, self.0.len() as u32)
    }
}

impl DrawTarget for Grid {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(pixel) = self.get(point) {
                *pixel = color.is_on();
            }
        }
        Ok(())
    }
}

/// Something to draw, and what it should give.
pub trait Scene: Debug {
    fn draw(&self, canvas: &mut Canvas<impl Surface>);

    /// Draws the same without the code under test.
    fn draw_expected(&self, grid: &mut Grid);
}

pub fn assert_on_every_screen(scene: &impl Scene) {
    for rotation in [Rotation::Deg0, Rotation::Deg90] {
        let mut view = View::new(PANEL.width as u8, PANEL.height as u8);
        view.set_orientation(rotation.into(), &mut Strip::<Pages, 45, 1>::new());
        let ground = Grid::speckled(view.size());
        let mut expected = ground.clone();
        scene.draw_expected(&mut expected);
        let shown = [
            ("exact pages", shown::<Exact<Pages, 45, 4>>(scene, view, &ground)),
            ("single pages", shown::<Single<Pages, 45, 4>>(scene, view, &ground)),
            ("a strip of pages", shown::<Strip<Pages, 45, 1>>(scene, view, &ground)),
            ("exact rows", shown::<Exact<Rows, 6, 29>>(scene, view, &ground)),
            (
                "single rows behind a margin",
                shown::<Single<Rows, 7, 29>>(scene, view.with_margin(5), &ground),
            ),
            ("a strip of rows", shown::<Strip<Rows, 6, 10>>(scene, view, &ground)),
        ];
        for (memory, shown) in shown {
            assert_eq!(shown, expected, "on {memory} at {rotation:?}: {scene:?}");
        }
    }
}

fn shown<M: Memory + Default>(scene: &impl Scene, view: View, ground: &Grid) -> Grid {
    let (mut memory, mut shown) = (M::default(), Grid::blank(view.size()));
    let lines = if <M::Layout as lcd_common::mono::Layout>::IS_PAGED { 4 } else { 29 };
    for first_line in (0..lines).step_by(M::LINES) {
        memory.move_to(first_line);
        let mut canvas = Canvas::new(&mut memory, view);
        ground.copy_to(&mut canvas);
        scene.draw(&mut canvas);
        let held = ground
            .bounding_box()
            .points()
            .filter_map(|point| Some(Pixel(point, canvas.pixel(point)?)));
        let Ok(()) = shown.draw_iter(held);
    }
    shown
}
