//! The driver by itself: its bytes, written out from the datasheet.

mod buses;
mod effects;
mod encodings;
mod graphics;
mod panel;
mod peripherals;
mod power;
mod recorder;
mod text;
