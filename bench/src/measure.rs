//! Counting instructions and stack, and printing the figures.

use core::hint::black_box;

use cortex_m::peripheral::{SYST, syst::SystClkSource};
use cortex_m_semihosting::{debug, hprintln};

const TICK_MASK: u32 = 0x00FF_FFFF;

/// Starts SysTick on the core clock.
pub fn start_clock() {
    let mut timer = cortex_m::Peripherals::take().unwrap().SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(TICK_MASK);
    timer.clear_current();
    timer.enable_counter();
}

#[inline(never)]
fn ticks(work: &mut dyn FnMut()) -> u32 {
    let start = SYST::get_current();
    black_box(work)();
    start.wrapping_sub(SYST::get_current()) & TICK_MASK
}

/// The instructions that `work` takes. Under `-icount shift=6` there are 128 ticks to 125 of them.
pub fn instructions(mut work: impl FnMut()) -> u32 {
    (ticks(&mut work).saturating_sub(ticks(&mut || {})) * 125 + 64) / 128
}

/// The deepest that `work` takes the stack, in bytes.
#[inline(never)]
pub fn stack(work: &mut dyn FnMut()) -> u32 {
    const PAINT: u32 = 0xC5AC_3E17;
    const WORDS: usize = 768;
    let top = cortex_m::register::msp::read() as *mut u32;
    // SAFETY: these words lie below the stack pointer and above all statics, and interrupts are off.
    unsafe {
        for depth in 1..=WORDS {
            top.sub(depth).write_volatile(PAINT);
        }
        black_box(work)();
        let mut depth = WORDS;
        while depth > 0 && top.sub(depth).read_volatile() == PAINT {
            depth -= 1;
        }
        depth as u32 * 4
    }
}

/// Whose figure a row holds.
#[derive(Clone, Copy, Debug)]
pub enum Side {
    /// This project's driver.
    Ours,
    /// The st7565 crate, or the baseline.
    Peer,
}

/// Prints one figure for `run` to collect.
pub fn report(chip: &str, workload: &str, metric: &str, side: Side, value: u32) {
    hprintln!("{}\t{}\t{}\t{:?}\t{}", chip, workload, metric, side, value);
}

/// Ends the emulation.
pub fn exit(success: bool) -> ! {
    loop {
        debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}
