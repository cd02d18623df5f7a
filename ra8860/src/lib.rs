#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod color;
mod command;
mod config;
mod error;
mod frame;
pub mod modules;
mod pen;
mod settings;
mod state;
pub mod timing;
mod values;

pub use blocking::Ra8860;
pub use color::{Color, Color8, Color16};
pub use config::{Config, ConfigBuilder};
pub use error::ChipError;
pub use lcd_common::blocking::Lcd;
pub use lcd_common::power::{NoResetPin, PowerState, ResetPin};
pub use lcd_common::{Error, InvalidValue, Order, checked, glass, gpio};
pub use pen::Pen;
pub use values::{Backlight, BlinkInterval, Divider, Duty, FrameRate, Led, LedPolarity, Supply};

/// The buses that this chip has, and the traits for bringing your own.
pub mod bus {
    pub use lcd_common::blocking::{BitFrameBus, BitFrameRead, I2cBus, I2cRead};
    pub use lcd_common::bus::{
        A0Line, BitFrame, Bus, I2c, Kind, Readable, Serial, SerialPins, SerialTiming, SpiError,
        SpiFrames, SpiWiring, WriteOnly, shape,
    };

    pub use crate::blocking::{Interface, ReadInterface};
}
