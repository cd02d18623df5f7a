//! What the LCD drivers of this family share.
#![no_std]

pub mod glass;
pub mod gpio;
