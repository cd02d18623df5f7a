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

/// The `firmware` workload on a graphic driver of the crate `$chip`, in the RAM mode of the variant.
#[macro_export]
macro_rules! graphic_firmware {
    ($chip:ident, |$memory:ident| $driver:expr) => {{
        use $crate::graphic::scenes::draw_opaque;

        if cfg!(feature = "strip") {
            $crate::graphic_firmware!(@loop $chip::Strip, $memory, $driver, |lcd| {
                lcd.render(|canvas| {
                    draw_opaque(canvas);
                    Ok(())
                })
            })
        } else if cfg!(feature = "single") {
            $crate::graphic_firmware!(@framed $chip::Single, $memory, $driver)
        } else {
            $crate::graphic_firmware!(@framed $chip::Exact, $memory, $driver)
        }
    }};
    (@framed $mode:ty, $memory:ident, $driver:expr) => {
        $crate::graphic_firmware!(@loop $mode, $memory, $driver, |lcd| {
            draw_opaque(&mut lcd);
            lcd.flush()
        })
    };
    (@loop $mode:ty, $memory:ident, $driver:expr, |$lcd:ident| $frame:expr) => {{
        let $memory = &mut <$mode>::new();
        let mut $lcd = $driver;
        $lcd.init(&mut $crate::hal::Register, &mut $crate::hal::Register).ok();
        loop {
            $frame.ok();
        }
    }};
}
