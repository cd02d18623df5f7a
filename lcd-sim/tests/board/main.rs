//! The board, its buses and its pictures, apart from any one chip's rules.

mod i2c;
mod pictures;
mod pins;
mod playback;
mod spi;
mod strobes;
mod trace;
