//! The MCU's side of the wires: embedded-hal pins, buses and delays, blocking and async.

mod delay;
mod i2c;
mod pin;
mod port;
mod read_only;
mod serial_wiring;
mod spi;
mod spi_backlog;
mod spi_bus;
mod task;
mod wiring;

pub use delay::Delay;
pub use i2c::I2c;
pub use pin::Pin;
pub use port::Port;
pub(crate) use serial_wiring::FrameWiring;
pub use serial_wiring::{Wiring3Wire, Wiring4WireA, Wiring4WireB, WiringI2c};
pub use spi::Spi;
pub use spi_bus::{SpiBus, SpiWord};
pub use task::poll_then_drop;
pub use wiring::{Wiring6800, Wiring8080};
