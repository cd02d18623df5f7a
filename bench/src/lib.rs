//! What the measuring firmware shares. docs/performance.md has the method.
#![no_std]

pub mod graphic;
pub mod hal;
pub mod measure;
pub mod peer;
pub mod reference;
pub mod scenes;
pub mod st7565r;
pub mod tap;

pub use {cortex_m_rt, cortex_m_semihosting};

/// Makes a program that runs under QEMU, and fails if it panics.
#[macro_export]
macro_rules! qemu_main {
    ($body:expr) => {
        #[$crate::cortex_m_rt::entry]
        fn main() -> ! {
            $crate::measure::start_clock();
            $body;
            $crate::measure::exit(true)
        }

        #[panic_handler]
        fn panic(info: &core::panic::PanicInfo) -> ! {
            $crate::cortex_m_semihosting::heprintln!("{}", info);
            $crate::measure::exit(false)
        }
    };
}

/// Makes a program that is only weighed, and never run.
#[macro_export]
macro_rules! weighed_main {
    ($body:expr) => {
        #[$crate::cortex_m_rt::entry]
        fn main() -> ! {
            $body
        }

        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            loop {}
        }
    };
}
