#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod command;
mod config;
mod frame;
mod layout;
mod settings;
mod supplies;
pub mod timing;
mod values;

pub use blocking::Aip16c23;
pub use config::{Config, ConfigBuilder};
pub use layout::Layout;
pub use lcd_common::blocking::Lcd;
pub use lcd_common::power::PowerState;
pub use lcd_common::{Error, InvalidValue, checked, glass};
pub use supplies::SupplySwitches;
pub use values::{Bias, Blink, FrameRate, Supply};

/// The bus that this chip has, and the traits for bringing your own.
pub mod bus {
    pub use lcd_common::blocking::{I2cBus, I2cRead};
    pub use lcd_common::bus::{Bus, I2c, shape};
}
