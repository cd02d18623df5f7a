//! A grid of dots, and its packed forms.

/// Lit and unlit dots.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dots {
    pub width: usize,
    pub height: usize,
    /// Row by row.
    lit: Vec<bool>,
}

impl Dots {
    /// Asks `is_lit(x, y)` for each dot, row by row.
    pub fn from_fn(
        width: usize,
        height: usize,
        mut is_lit: impl FnMut(usize, usize) -> bool,
    ) -> Self {
        let lit = (0..width * height).map(|index| is_lit(index % width, index / width)).collect();
        Self { width, height, lit }
    }

    /// Dots beyond the edges are unlit.
    fn is_lit(&self, x: usize, y: usize) -> bool {
        x < self.width && y < self.height && self.lit[y * self.width + x]
    }

    /// The smallest grid that has all the lit dots, with the x and y of its corner in this one.
    pub fn cropped(&self) -> Option<(Self, usize, usize)> {
        let has_dots_in_column = |&x: &usize| (0..self.height).any(|y| self.is_lit(x, y));
        let has_dots_in_row = |&y: &usize| (0..self.width).any(|x| self.is_lit(x, y));
        let (left, right) =
            ((0..self.width).find(has_dots_in_column)?, (0..self.width).rfind(has_dots_in_column)?);
        let (top, bottom) =
            ((0..self.height).find(has_dots_in_row)?, (0..self.height).rfind(has_dots_in_row)?);
        let dots = Self::from_fn(right + 1 - left, bottom + 1 - top, |x, y| {
            self.is_lit(left + x, top + y)
        });
        Some((dots, left, top))
    }

    /// The bytes for `Bitmap::from_pages`.
    pub fn pages(&self) -> Vec<u8> {
        let column = |x, top| (0..8).map(|bit| u8::from(self.is_lit(x, top + bit)) << bit).sum();
        (0..self.height)
            .step_by(8)
            .flat_map(|top| (0..self.width).map(move |x| column(x, top)))
            .collect()
    }

    /// The bytes for `Bitmap::new`.
    pub fn rows(&self) -> Vec<u8> {
        let byte =
            |left, y| (0..8).map(|bit| u8::from(self.is_lit(left + bit, y)) << (7 - bit)).sum();
        (0..self.height)
            .flat_map(|y| (0..self.width).step_by(8).map(move |left| byte(left, y)))
            .collect()
    }
}
