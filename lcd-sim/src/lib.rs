#![doc = include_str!("../README.md")]

pub mod aip16c23;
mod board;
mod decode;
mod error;
mod fittings;
mod mcu;
mod model;
mod noise;
mod picture;
pub mod ra8816;
pub mod ra8860;
mod raio;
mod register_device;
mod reset;
pub mod segment;
pub mod st7565r;

pub use board::{Answer, Board, Fault, Report, Severity, Traffic, Transfer, Wire};
pub use error::Error;
pub use mcu::{
    Delay, I2c, Pin, Port, Spi, SpiBus, SpiWord, Wiring6800, Wiring8080, poll_then_drop,
};
pub use mcu::{Wiring3Wire, Wiring4WireA, Wiring4WireB, WiringI2c};
pub use model::Model;
pub use picture::{Backlight, Mismatch, Picture, Screen};
pub use register_device::RegisterDevice;
