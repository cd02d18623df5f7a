//! The AiP16C23 driver against the chip's model.
//!
//! Most files are compiled twice. Their parent names the driver, and `finish`, which runs one of
//! its calls to the end.
#![allow(clippy::duplicate_mod, reason = "one source tests the blocking and the async driver")]

mod shared_bus;
mod supply_faults;

#[path = "."]
mod blocking {
    use aip16c23::Aip16c23;

    mod buses;
    mod glass;
    mod modes;
    mod power;
    pub mod rig;

    fn finish<T>(result: T) -> T {
        result
    }
}

#[path = "."]
mod asynch {
    use aip16c23::asynch::Aip16c23;
    use embassy_futures::block_on as finish;

    mod buses;
    mod glass;
    mod modes;
    mod power;
    pub mod rig;
}
