//! What the LCD drivers of this family share.
#![no_std]

pub mod gpio;
