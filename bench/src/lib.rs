//! What the measuring firmware shares. docs/performance.md has the method.
#![no_std]

pub mod audit;
pub mod graphic;
pub mod hal;
pub mod measure;
pub mod segment;
pub mod tap;

pub use {cortex_m_rt, cortex_m_semihosting};

/// A full screen of xorshift noise.
pub static NOISE: [u8; 1024] = {
    let (mut bytes, mut state, mut index) = ([0; 1024], 0x2545_F491_u32, 0);
    while index < bytes.len() {
        state ^= state << 13;
        state ^= state >> 17;
        state ^= state << 5;
        bytes[index] = (state >> 8) as u8;
        index += 1;
    }
    bytes
};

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
