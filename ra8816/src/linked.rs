//! Keeps the parts of ROM text that a program never asks for out of its flash.
//!
//! Every flush must be ready to serve these parts, so the linker alone cannot drop them. Each has a
//! flag that only the calls which start it set. In a program without such a call, link-time
//! optimisation sees a constant `false` and drops the part. That saves about 700 bytes on a
//! Cortex-M0, and never changes what the driver does.

use core::sync::atomic::{AtomicBool, Ordering};

pub static CURSOR: Part = Part::new();
pub static MARQUEE: Part = Part::new();
pub static TERMINAL: Part = Part::new();

#[derive(Debug)]
pub struct Part(AtomicBool);

impl Part {
    const fn new() -> Self {
        Self(AtomicBool::new(false))
    }

    #[inline(always)]
    pub fn link(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    #[inline(always)]
    pub fn is_linked(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}
