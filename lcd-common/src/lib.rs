#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "async")]
pub mod asynch;
pub mod blocking;
pub mod bus;
mod clip;
mod error;
mod forward;
pub mod glass;
pub mod gpio;
#[doc(hidden)]
pub mod matrix;
pub mod mono;
mod order;
pub mod plan;
pub mod power;
#[doc(hidden)]
pub mod state;

pub use error::{Error, InvalidValue};
pub use order::Order;

mod sealed {
    pub trait Sealed {}
}
