//! The emulated dot-matrix glass, and what is drawn on it.

use defmt::unwrap;
use embedded_graphics::geometry::Size;
use ra8816::{Bias, Bitmap, Config, Ratio, checked};

use crate::plan::noise;

pub const RA8816_GLASS: Config =
    checked!(Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build());

/// A trial's picture, 128 dots wide and as high as `buffer` allows.
pub fn noise_bitmap(trial: u32, buffer: &mut [u8]) -> Bitmap<'_> {
    buffer.iter_mut().zip(0..).for_each(|(byte, index)| *byte = noise(trial, index));
    unwrap!(Bitmap::new(buffer, Size::new(128, buffer.len() as u32 / 16)))
}
