//! What the `api-` programs share. Each makes every blocking call of a driver with arguments that
//! the optimiser cannot see. It links only if none can panic, and prints the deepest stack.
//! In the variant `failing`, the HAL fails at various points of each call.

pub mod common;
mod fault;
mod hal;

use core::hint::black_box;

use cortex_m_semihosting::hio;

pub use hal::Opaque;

use crate::measure::stack;
use fault::Fault;

/// Makes a program whose panic handler calls a function that does not exist.
#[macro_export]
macro_rules! audited_main {
    ($chip:literal, $deepest_stack:expr) => {
        #[$crate::cortex_m_rt::entry]
        fn main() -> ! {
            $crate::audit::report($chip, $deepest_stack);
            $crate::measure::exit(true)
        }

        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            unsafe extern "C" {
                safe fn this_firmware_can_panic() -> !;
            }
            this_firmware_can_panic()
        }
    };
}

/// Makes each call on a driver that has just been started with `$start`, and again on one that has
/// been resumed, where the call has the most to repair. Gives the deepest stack.
#[macro_export]
macro_rules! deepest_of {
    ($lcd:ident, $start:expr; $($call:expr;)*) => {{
        let mut deepest = 0;
        $(
            deepest = deepest.max($crate::audit::measure(
                $lcd,
                &mut |$lcd, is_resumed| {
                    core::hint::black_box($start.is_ok() && is_resumed && $lcd.resume().is_ok());
                },
                &mut |$lcd| _ = core::hint::black_box(&$call),
                &mut |$lcd| {
                    if cfg!(feature = "failing") {
                        core::hint::black_box(&$lcd.refresh(&mut $crate::audit::Opaque));
                    }
                },
            ));
        )*
        deepest
    }};
}

#[doc(hidden)]
#[inline(never)]
pub fn measure<L>(
    lcd: &mut L,
    start: &mut dyn FnMut(&mut L, bool),
    call: &mut dyn FnMut(&mut L),
    refresh: &mut dyn FnMut(&mut L),
) -> u32 {
    let stack_of =
        |lcd: &mut L, work: &mut dyn FnMut(&mut L)| stack(&mut || black_box(&mut *work)(lcd));
    let mut deepest = 0;
    for is_resumed in [false, true] {
        black_box(&mut *start)(lcd, is_resumed);
        let (depth, hal_calls) = fault::count_calls(|| stack_of(lcd, call));
        deepest = deepest.max(depth);
        if !cfg!(feature = "failing") {
            continue;
        }

        // The call fails, and is tried again. Then it fails once more, and `refresh` follows.
        for fault in Fault::spread_over(hal_calls) {
            black_box(&mut *start)(lcd, is_resumed);
            deepest = deepest.max(fault.during(|| stack_of(lcd, call)));
            deepest = deepest.max(stack_of(lcd, call));
            deepest = deepest.max(fault.during(|| stack_of(lcd, call)));
            deepest = deepest.max(stack_of(lcd, refresh));
        }

        // The call finds the damage that another has left.
        black_box(&mut *start)(lcd, is_resumed);
        Fault::DEAD.during(|| black_box(&mut *refresh)(lcd));
        deepest = deepest.max(stack_of(lcd, call));
    }
    deepest
}

/// Prints the figure for `run` and `check`, without the panic code of `core::fmt`.
pub fn report(chip: &str, deepest_stack: u32) {
    if cfg!(feature = "planted-panic") {
        black_box([0_u8; 4][black_box(3)]);
    }
    if cfg!(feature = "planted-float") {
        black_box(black_box(1.5_f32) * 3.0);
    }
    let digits =
        [1000, 100, 10, 1].map(|unit: u32| deepest_stack.checked_div(unit).unwrap_or(0) % 10);
    let digits = digits.map(|digit| b'0' + digit as u8);
    let workload = if cfg!(feature = "failing") { "\tstack-failing" } else { "\tstack" };
    if let Ok(mut out) = hio::hstdout() {
        for piece in [chip.as_bytes(), workload.as_bytes(), b"\tram\tOurs\t", &digits, b"\n"] {
            out.write_all(piece).ok();
        }
    }
}
