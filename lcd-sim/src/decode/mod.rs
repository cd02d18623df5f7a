//! The chip's side of each bus: edges in, bytes out, with the timing checked on the way.

pub(crate) mod frame;
pub(crate) mod i2c;
pub(crate) mod parallel;
