//! Makes the calls of the [`Opaque`](super::Opaque) HAL fail.

use core::hint::black_box;
use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// Counts the HAL's calls, from 0 at the first that fails.
static POSITION: AtomicU32 = AtomicU32::new(0);
/// How many calls fail.
static LENGTH: AtomicU32 = AtomicU32::new(0);

/// A run of HAL calls that fail.
#[derive(Clone, Copy, Debug)]
pub struct Fault {
    /// How many calls succeed before it.
    after: u32,
    length: u32,
}

impl Fault {
    /// A bus that is dead from the first call on.
    pub const DEAD: Self = Self { after: 0, length: Self::FOR_GOOD };
    const FOR_GOOD: u32 = 1 << 30;

    /// Faults at the start, the middle and the end of work that makes `calls` HAL calls: one failed
    /// call at each point, and a bus that stays dead from there.
    pub fn spread_over(calls: u32) -> impl Iterator<Item = Self> {
        let points = [0, 1, calls / 16, calls / 4, calls / 2, calls.saturating_sub(1)];
        let mut next = 0;
        let rising = points.into_iter().filter(move |&point| {
            let is_new = (next..calls).contains(&point);
            next = next.max(point + 1);
            is_new
        });
        rising.flat_map(|after| [1, Self::FOR_GOOD].map(|length| Self { after, length }))
    }

    /// Does `work` with this fault. The HAL works again afterwards.
    pub fn during<T>(self, work: impl FnOnce() -> T) -> T {
        POSITION.store(self.after.wrapping_neg(), Relaxed);
        LENGTH.store(self.length, Relaxed);
        let result = work();
        LENGTH.store(0, Relaxed);
        result
    }
}

/// Does `work`, and counts the HAL calls that it makes.
pub fn count_calls<T>(work: impl FnOnce() -> T) -> (T, u32) {
    POSITION.store(0, Relaxed);
    (work(), POSITION.load(Relaxed))
}

/// The result of one HAL call.
#[inline(always)]
pub fn outcome<T, E>(value: T, error: E) -> Result<T, E> {
    if cfg!(feature = "failing") {
        if next_call_fails() { Err(error) } else { Ok(black_box(value)) }
    } else {
        black_box(Ok(value))
    }
}

/// Out of line, so that the counting does not swell the stack frames that are being measured.
#[inline(never)]
fn next_call_fails() -> bool {
    let position = POSITION.load(Relaxed);
    POSITION.store(position.wrapping_add(1), Relaxed);
    position < LENGTH.load(Relaxed)
}
