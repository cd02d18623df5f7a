#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
pub mod blocking;
pub mod bus;
mod error;
pub mod glass;
pub mod gpio;
pub mod matrix;
pub mod mono;
pub mod plan;
pub mod power;

pub use error::{Error, InvalidValue};

mod sealed {
    pub trait Sealed {}
}
