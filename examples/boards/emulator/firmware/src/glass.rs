//! The glass of the emulated RA8816.

use ra8816::{Bias, Config, Ratio, checked};

pub const RA8816_GLASS: Config =
    checked!(Config::builder(128, 64).bias(Bias::OneSixth).ratio(Ratio::X5_0).contrast(12).build());
