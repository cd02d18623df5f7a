//! Programs that run only on the emulator, which judges them from outside.
#![no_std]

pub mod cancel;
pub mod glass;
pub mod plan;
pub mod spi;
pub mod timing;
