//! Presets for known modules.
//!
//! The LCM12864-14 follows its maker's sheet. The figures for the others are those with which the
//! u8g2 library, the st7565 crate, Marlin and Pimoroni's library set them up. Contrast varies
//! between batches: adjust it with [`Config::to_builder`]. A preset that names no controller is for
//! an ST7565R.

use crate::Order::{Normal, Reversed};
use crate::{Bias, Config, ConfigBuilder, Controller, Ratio, Supply, checked};

/// Glass that is upright with `A0 C8`.
const fn reversed_commons(width: u8, height: u8, ratio: Ratio, contrast: u8) -> ConfigBuilder {
    Config::builder(width, height).common_order(Reversed).ratio(ratio).contrast(contrast)
}

/// Glass that is upright with `A1 C0`.
const fn reversed_segments(width: u8, height: u8, ratio: Ratio, contrast: u8) -> ConfigBuilder {
    reversed_commons(width, height, ratio, contrast).segment_order(Reversed).common_order(Normal)
}

/// LCM12864-14, 128x64, at its rated 9.0 V.
pub const LCM12864_14: Config = checked!(reversed_commons(128, 64, Ratio::X5_0, 40).build());

/// EA DOGM128, 128x64.
pub const DOGM128: Config = checked!(reversed_segments(128, 64, Ratio::X6_5, 24).build());

/// EA DOGL128, 128x64, with 12 V from the board.
pub const DOGL128_EXTERNAL_12V: Config = checked!(
    reversed_commons(128, 64, Ratio::X6_5, 22)
        .column_offset(4)
        .supply(Supply::ExternalVout)
        .build()
);

/// EA DOGM132, 132x32.
pub const DOGM132: Config = checked!(reversed_segments(132, 32, Ratio::X4_5, 31).build());

/// Newhaven NHD-C12832, 128x32.
pub const NHD_C12832: Config =
    checked!(reversed_segments(128, 32, Ratio::X4_5, 10).column_offset(4).build());

/// Newhaven NHD-C12864, 128x64.
pub const NHD_C12864: Config =
    checked!(reversed_segments(128, 64, Ratio::X5_5, 42).column_offset(4).build());

/// JLX12864, 128x64.
pub const JLX12864: Config = NHD_C12864;

/// ERC12864, 128x64.
pub const ERC12864: Config = checked!(reversed_commons(128, 64, Ratio::X6_5, 5).build());

/// GMG12864, 128x64.
pub const GMG12864: Config = checked!(reversed_commons(128, 64, Ratio::X6_5, 17).build());

/// Topway LM6059, 128x64.
pub const LM6059: Config = checked!(
    reversed_commons(128, 64, Ratio::X6_5, 24)
        .column_offset(1)
        .bias(Bias::OneSeventh)
        .start_line(32)
        .build()
);

/// Topway LM6063, 128x64.
pub const LM6063: Config = checked!(reversed_segments(128, 64, Ratio::X6_5, 12).build());

/// EA DOGS102, 102x64, with a UC1701.
pub const DOGS102: Config =
    checked!(reversed_segments(102, 64, Ratio::X6_5, 14).controller(Controller::Uc1701).build());

/// The Mini12864 of 3D printers, 128x64, with a UC1701.
pub const MINI12864: Config =
    checked!(reversed_commons(128, 64, Ratio::X4_5, 39).controller(Controller::Uc1701).build());

/// Pimoroni GFX HAT, 128x64, with an ST7567.
pub const GFX_HAT: Config = checked!(
    reversed_commons(128, 64, Ratio::X4_5, 58)
        .controller(Controller::St7567)
        .bias(Bias::OneSeventh)
        .build()
);

/// ENH-DG128064, 128x64, with an ST7567.
pub const ENH_DG128064: Config =
    checked!(reversed_segments(128, 64, Ratio::X4_5, 50).controller(Controller::St7567).build());

/// The 128x64 module with four pins and an ST7567S. It takes [`St7567I2c`](crate::bus::St7567I2c)
/// and [`NoResetPin`](crate::NoResetPin).
pub const ST7567S_I2C_12864: Config =
    checked!(reversed_commons(128, 64, Ratio::X5_5, 32).controller(Controller::St7567s).build());
