//! The exact bytes on 4-wire SPI, written out from the datasheet.

mod config;
mod frame;
mod mock;
mod power;
mod settings;
mod status;
