#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod command;
mod config;
mod controller;
mod i2c;
mod icons;
pub mod modules;
mod sequence;
mod settings;
mod state;
pub mod timing;
mod values;

pub use blocking::St7565r;
pub use config::{Config, ConfigBuilder};
pub use controller::Controller;
pub use lcd_common::blocking::Lcd;
pub use lcd_common::mono::{
    Bitmap, BitmapFont, Blend, Canvas, FontStyle, Memory, Orientation, Pages, Rotation, Surface,
    TestPicture, TextAlign, WholeFrame,
};
pub use lcd_common::power::{NoResetPin, PowerState, ResetPin};
pub use lcd_common::{Error, InvalidValue, Order, checked, gpio};
pub use values::{Bias, Booster, Duty, Indicator, Ratio, Status, Supply};

/// The buses that this chip has, and the traits for bringing your own.
pub mod bus {
    pub use lcd_common::blocking::{CommandDataBus, CommandDataRead};
    #[cfg(feature = "display-interface")]
    pub use lcd_common::bus::DisplayInterface;
    pub use lcd_common::bus::{
        Bus, Kind, Parallel, ParallelPins, ParallelTiming, Readable, Spi4Wire, SpiError, WriteOnly,
        shape,
    };

    pub use crate::i2c::St7567I2c;
}

/// Two frames, so that `flush` sends the fewest bytes possible. A page is eight pixel rows.
pub type Exact<const COLUMNS: usize = 128, const PAGES: usize = 8> =
    lcd_common::mono::Exact<Pages, COLUMNS, PAGES>;

/// One frame. `flush` sends the bytes that drawing has changed. A page is eight pixel rows.
pub type Single<const COLUMNS: usize = 128, const PAGES: usize = 8> =
    lcd_common::mono::Single<Pages, COLUMNS, PAGES>;

/// No frame. `render` draws the scene once for each `PAGES` pages, and sends all of it.
pub type Strip<const COLUMNS: usize = 128, const PAGES: usize = 1> =
    lcd_common::mono::Strip<Pages, COLUMNS, PAGES>;
