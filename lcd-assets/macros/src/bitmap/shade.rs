//! Decides which pixels of a picture become lit dots.

use image::{GrayAlphaImage, LumaA};

use crate::dots::Dots;

/// Floyd and Steinberg's shares of a pixel's error, in sixteenths, and the neighbours that get them.
const ERROR_SHARES: [(isize, usize, i32); 4] = [(1, 0, 7), (-1, 1, 3), (0, 1, 5), (1, 1, 1)];

pub struct Shading {
    /// Whether light pixels are lit, and not dark ones.
    pub inverts: bool,
    /// A pixel is dark if its brightness, from 0 to 255, is below this.
    pub threshold: u8,
    pub dithers: bool,
}

impl Shading {
    pub fn apply(&self, image: &GrayAlphaImage) -> Dots {
        let (width, height) = (image.width() as usize, image.height() as usize);
        let mut errors = vec![vec![0; width]; height + 1];
        Dots::from_fn(width, height, |x, y| {
            let LumaA([brightness, opacity]) = *image.get_pixel(x as u32, y as u32);
            if opacity == 0 {
                return false;
            }
            let brightness = self.on_paper(brightness, opacity) + errors[y][x] / 16;
            let is_dark = brightness < self.threshold.into();
            if self.dithers {
                let error = brightness - if is_dark { 0 } else { 255 };
                for (right, down, share) in ERROR_SHARES {
                    if let Some(neighbour) = errors[y + down].get_mut(x.wrapping_add_signed(right))
                    {
                        *neighbour += error * share;
                    }
                }
            }
            is_dark != self.inverts
        })
    }

    /// The brightness of a pixel on paper of the shade that is not lit.
    fn on_paper(&self, brightness: u8, opacity: u8) -> i32 {
        let (paper, opacity) = (if self.inverts { 0 } else { 255 }, i32::from(opacity));
        (i32::from(brightness) * opacity + paper * (255 - opacity)) / 255
    }
}
