//! How much the suite does, and its account of that.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::LazyLock;
use std::thread;

use fastrand::Rng;

/// Set by `LCD_LONG_RUN`.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Effort {
    Quick,
    /// `1`: 100 times as much of everything, and all points but the failures of single pins.
    Long,
    /// `all`: those too, which takes many hours.
    All,
}

pub static EFFORT: LazyLock<Effort> =
    LazyLock::new(|| match std::env::var("LCD_LONG_RUN").as_deref() {
        Err(_) | Ok("" | "0") => Effort::Quick,
        Ok("1") => Effort::Long,
        Ok("all") => Effort::All,
        Ok(other) => panic!("LCD_LONG_RUN must be 0, 1 or all, not {other:?}"),
    });

/// `amount` in a quick run, and else 100 times that.
pub fn scaled(amount: u64) -> u64 {
    if *EFFORT == Effort::Quick { amount } else { 100 * amount }
}

/// `budget` in a quick run, and else no limit.
pub fn unless_long(budget: u64) -> u64 {
    if *EFFORT == Effort::Quick { budget } else { u64::MAX }
}

/// How many seeds to try, for so many in a quick run.
pub fn seeds(count: u64) -> impl Iterator<Item = u64> {
    let first = test_rng().u64(..u64::MAX / 2);
    first..first + scaled(count)
}

/// Random numbers that differ from test to test, and never from run to run.
pub fn test_rng() -> Rng {
    let mut hasher = DefaultHasher::new();
    thread::current().name().hash(&mut hasher);
    Rng::with_seed(hasher.finish())
}

/// Prints a line for tools/reliability to add up.
pub fn report(chip: &str, check: &str, tried: usize, all: usize) {
    println!("\ncount {chip} {check} {tried} {all} {}", thread::current().name().unwrap_or(""));
}

/// Says what a test was doing, if it panics meanwhile.
pub struct Doing<F: Fn() -> String>(pub F);

impl<F: Fn() -> String> Drop for Doing<F> {
    fn drop(&mut self) {
        if thread::panicking() {
            eprintln!("during {}", (self.0)());
        }
    }
}
