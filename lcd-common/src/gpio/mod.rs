//! What a GPIO bus needs and embedded-hal 1.0 lacks: bidirectional pins, whole ports, and delays
//! for its short waits.

mod delay;
mod map_error;
mod pin;
mod port;

pub use delay::{BusyWait, NoWait, TickDelay};
pub use map_error::MapError;
pub(crate) use pin::Turn;
pub use pin::{Bidirectional, Direction, IoPin, PinPair};
pub use port::{IoPort, OutputPort, PinPort, PortWidth};
