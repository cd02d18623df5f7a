//! The exact bytes on 4-wire SPI and I2C, written out from the datasheets.

mod config;
mod frame;
mod i2c;
mod look_alikes;
mod mock;
mod power;
mod settings;
mod status;
