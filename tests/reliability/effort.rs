//! How much the suite does, and its account of that.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::LazyLock;
use std::thread;

use fastrand::Rng;

/// Whether to sweep every call whole, and run 100 times as many programs.
pub static IS_LONG: LazyLock<bool> =
    LazyLock::new(|| std::env::var_os("LCD_LONG_RUN").is_some_and(|value| value != "0"));

/// How many seeds to try, for so many in the default run.
pub fn seeds(count: u64) -> impl Iterator<Item = u64> {
    let first = test_rng().u64(..u64::MAX / 2);
    first..first + if *IS_LONG { 100 * count } else { count }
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
